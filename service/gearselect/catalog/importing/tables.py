"""Finding the rating tables on a sheet, and the cells of each rating in them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from gearselect.catalog.importing.layout import (
    Column,
    Layout,
    Row,
    field_named,
    read_layout,
    texts_of,
)
from gearselect.catalog.importing.options import Account, Options
from gearselect.catalog.importing.vocabulary import bare_speed, stated_speed
from gearselect.sheets.headers import OVERFLOW, overflows
from gearselect.sheets.model import Finding, Sheet, column_letter, place_of
from gearselect.sheets.numbers import tidy
from gearselect.sheets.writing import unguard

_STARTS_AS_NUMBER = re.compile(r"\W*(i\s*=\s*)?[0-9]")
_UNNAMED_SHEET = re.compile(r"(sheet|planilha|plan|folha|hoja|tabelle|feuil|foglio) ?[0-9]*", re.I)
_DITTO = ("", '"', "''", "〃", "idem")


@dataclass(frozen=True, slots=True)
class Line:
    """One rating's cells, as they were typed."""

    table: str
    row: int
    block: dict[str, Column]
    cells: dict[str, str]
    size: str
    speed: int | None  # from a heading, title or sheet's name


def _is_figure(cell: str) -> bool:
    return cell.isdigit() or _STARTS_AS_NUMBER.match(cell) is not None


def _names_columns(cells: list[str], options: Options) -> bool:
    """Whether a row is a header: it names a ratio or torque, and holds no figures but speeds."""
    texts = texts_of(cells)
    figures = [text for text in texts if _is_figure(text) and not stated_speed(text)[0]]
    if len(texts) < 2 or not all(map(bare_speed, figures)):
        return False
    fields = {
        field_named(stated_speed(tidy(cell))[1], at, options)
        for at, cell in enumerate(cells)
        if tidy(cell) and not _is_figure(cell)
    }
    return not fields.isdisjoint({"ratio", "nominal_ratio", "torque"})


def _holds_figures(cells: list[str]) -> bool:
    """Whether a row under a header starts its figures, and is not a row of units or speeds."""
    figures = [text for text in texts_of(cells) if _is_figure(text)]
    plain = [
        text for text in figures if not stated_speed(text)[0] and not re.match("\\W*1/min", text)
    ]
    return bool(plain) and (not all(map(bare_speed, plain)) or _is_figure(cells[0]))


def _sections(rows: list[Row], options: Options) -> Iterator[tuple[list[Row], list[Row]]]:
    """Each table's rows up to its first figures, and from there to the next table's."""
    head: list[Row] = []
    body: list[Row] = []
    headed = False
    for row in rows:
        cells = row[1]
        plainly_data = body and sum(cell.isdigit() and len(cell) < 3 for cell in cells) > 0
        if not plainly_data and _names_columns(cells, options):
            if body:
                # The titles and speeds just above a new header belong to it.
                cut = len(body)
                while cut and (
                    len(texts_of(body[cut - 1][1])) < 2 or not _holds_figures(body[cut - 1][1])
                ):
                    cut -= 1
                yield head, body[:cut]
                head, body = body[cut:], []
            head.append(row)
            headed = True
        elif body or (headed and (len(texts_of(cells)) < 2 or _holds_figures(cells))):
            body.append(row)
        else:
            head.append(row)
    if body:
        yield head, body


def _describe(layout: Layout, account: Account) -> None:
    used = {column.at: name for block in layout.blocks.values() for name, column in block.items()}
    for column in layout.columns:
        if column.header or column.at in used:
            meaning = used.get(column.at, "not used")
            if len(layout.blocks) > 1 and column.at in used and column.speed:
                meaning += f" at {column.speed} rpm"
            account.read_as(f'column {column_letter(column.at)}, "{column.header}": {meaning}')


def _only_speed(texts: list[str]) -> int | None:
    speeds = {speed for text in texts if (speed := stated_speed(text)[0])}
    return speeds.pop() if len(speeds) == 1 else None


class _Reader:
    """Reads one sheet from top to bottom, remembering what a blank cell stands for."""

    def __init__(self, sheet: Sheet, table: str, options: Options, account: Account) -> None:
        self.sheet, self.table, self.options, self.account = sheet, table, options, account
        self.speed = stated_speed(sheet.name or "")[0]
        named = sheet.name and not self.speed and not _UNNAMED_SHEET.fullmatch(sheet.name.strip())
        self.own_size = options.size or (tidy(sheet.name or "") if named else "")
        self.size = ""
        self.above: dict[str, str] = {}

    def fault(self, row: int, text: str, fatal: bool = True) -> None:
        self.account.findings.append(Finding(place_of(self.table, row), text, fatal))

    def interlude(self, layout: Layout, number: int, cells: list[str]) -> bool:
        """Take in a row with one text. Returns whether it may head figures that we cannot place."""
        text, size_at = texts_of(cells)[0], layout.column("size")
        if speed := stated_speed(text)[0]:
            self.speed = speed
        elif size_at is not None and size_at < len(cells) and tidy(cells[size_at]):
            self.size, self.above = text, {}
        else:
            return True
        return False

    def lines(self, layout: Layout, body: list[Row]) -> Iterator[Line]:
        size_at, stray = layout.column("size"), None
        self.speed = _only_speed(layout.titles) or self.speed
        # Merged in the original, these are blank in all but their first row.
        carried = [
            name
            for name in ("input_speed", "ratio", "nominal_ratio")
            if layout.column(name) is not None
        ]
        if "input_speed" not in carried:
            carried = []
        for number, cells in self.options.progress(body, "Reading"):
            filled = [cell for cell in cells if cell.strip()]
            if len(set(filled)) < 2 and not (len(filled) > 1 and _is_figure(filled[0])):
                stray = number if self.interlude(layout, number, cells) else stray
                continue
            if not any(map(_is_figure, filled)):
                continue
            if stray:
                text = (
                    "this line between the figures is not understood; if it names a size, "
                    "give the table a size column"
                )
                self.fault(stray, text, fatal=size_at is None)
                stray = None
            if overflows(self.sheet, cells, layout.width):
                self.fault(number, OVERFLOW)
                continue
            cells = cells + [""] * (layout.width - len(cells))
            if size_at is not None and (named := tidy(unguard(cells[size_at]))) not in (
                *_DITTO,
                self.size,
            ):
                self.size = named
                self.above = {"input_speed": self.above.get("input_speed", "")}
            size = self.own_size if size_at is None else self.size
            for speed, block in layout.blocks.items():
                own = {name: cells[column.at] for name, column in block.items()}
                for name in carried:
                    if own[name].strip() in _DITTO and (
                        name != "nominal_ratio" or not cells[block["ratio"].at].strip()
                    ):
                        own[name] = self.above.get(name, "")
                    self.above[name] = own[name]
                yield Line(self.table, number, block, own, size, speed or self.speed)


def find_lines(sheet: Sheet, file: str, options: Options, account: Account) -> list[Line]:
    table = sheet.label(file)
    rows = [(number, cells) for number, cells in enumerate(sheet.rows, 1) if any(map(tidy, cells))]
    reader = _Reader(sheet, table, options, account)
    lines: list[Line] = []
    titles: list[str] | None = None
    for head, body in _sections(rows, options):
        if layout := read_layout(head, table, options, account.findings):
            _describe(layout, account)
            others = [text for text in layout.titles if not stated_speed(text)[0]]
            if layout.column("size") is None:
                account.read_as("size: from --size" if options.size else "size: the sheet's name")
                if titles is not None and not set(others) <= set(titles):
                    reader.fault(
                        head[-1][0], "a second table under another title needs a size column"
                    )
                titles = others if titles is None else titles
            lines += reader.lines(layout, body)
    if not lines and sheet.name is not None:
        account.read_as(f'sheet "{sheet.name}": no rating table')
    return lines
