"""Writing tables in which a user's text can never act as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from pathlib import Path

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

from gearselect.sheets.model import Dated, Numeric, Sheet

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


def _write_xlsx(path: Path, sheets: list[Sheet]) -> None:
    book = openpyxl.Workbook(write_only=True)
    for sheet in sheets:
        worksheet = book.create_sheet(sheet.name)
        worksheet.sheet_state = "hidden" if sheet.hidden else "visible"
        for row in sheet.rows:
            cells = []
            for text in row:
                if isinstance(text, Numeric):
                    per_cent = text.endswith("%")
                    cell = WriteOnlyCell(
                        worksheet, float(text.rstrip("%")) / (100 if per_cent else 1)
                    )
                    if per_cent:
                        cell.number_format = "0.0%"
                elif isinstance(text, Dated):
                    moment = datetime.fromisoformat(text)
                    cell = WriteOnlyCell(worksheet, moment if " " in text else moment.date())
                else:
                    cell = WriteOnlyCell(worksheet, ILLEGAL_CHARACTERS_RE.sub("", text) or None)
                    cell.data_type = "s"  # openpyxl would take a leading = for a formula
                cells.append(cell)
            worksheet.append(cells)
    book.save(path)


def write_sheets(path: Path, sheets: list[Sheet], decimal_mark: str) -> None:
    """Write a workbook, or by any other file name a text table like the one that was read."""
    if path.suffix.lower() == ".xlsx":
        _write_xlsx(path, sheets)
        return
    separator = "\t" if path.suffix.lower() == ".tsv" else sheets[0].separator or ","
    rows = (
        [cell.replace(".", decimal_mark) if isinstance(cell, Numeric) else cell for cell in row]
        for sheet in sheets
        if not sheet.hidden
        for row in sheet.rows
    )
    # Excel takes a CSV file for UTF-8 only if it has a byte-order mark.
    path.write_text(csv_text(rows, separator, "\r\n"), encoding="utf-8-sig", newline="")
