"""CSV text in which a user's cell can never act as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

# Apostrophes already there are counted in, so that `unguard` restores any text exactly.
_FORMULA = re.compile(r"'*(\s*[=+\-@]|[\t\r])")
_LONE_RETURN = re.compile(r"\r(?!\n)")
_PLAIN_NUMBER = re.compile(r"[+-]?[0-9][0-9.,]*|-")


def guard(cell: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run.

    >>> guard("=1+1"), guard("-10"), unguard(guard("'@x"))
    ("'=1+1", '-10', "'@x")
    """
    return f"'{cell}" if _FORMULA.match(cell) and not _PLAIN_NUMBER.fullmatch(cell) else cell


def unguard(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def csv_text(rows: Iterable[Sequence[str]], separator: str = ",", newline: str = "\n") -> str:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, lineterminator=newline)
    # A lone carriage return would go unquoted, and start a new row with whatever follows it.
    writer.writerows(
        (guard(_LONE_RETURN.sub("\n", cell)) if "\r" in cell else guard(cell) for cell in row)
        for row in rows
    )
    return text.getvalue()
