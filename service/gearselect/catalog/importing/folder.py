"""The catalog format as a folder: exporting it, and reading it back after a user's edits."""

import re
from pathlib import Path

import tomli_w

from gearselect.catalog.build import TABLE_ROWS, Files, read_toml
from gearselect.catalog.importing.options import Account, Options
from gearselect.sheets.model import FileError, Finding, place_of
from gearselect.sheets.numbers import NumberError, decimal_mark, read_number, read_ratio, tidy
from gearselect.sheets.reading import MOST_BYTES, decode, read_bytes, read_sheets
from gearselect.sheets.writing import csv_text, unguard

_TEXT_COLUMNS = frozenset(
    [
        "size",
        "series",
        "part",
        "symbol",
        "value",
        "frame",
        "flange",
        "ratios",
        "brand",
        "name",
        "oil_base",
        "use",
        "filled",
        "bushing",
    ]
)
_TABLE_NAME = re.compile(r"[a-z0-9_-]+\.csv")


def export_folder(files: Files, folder: Path) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise FileError(
            Finding(str(folder), "exists and is not empty; choose another with --output")
        )
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        # Excel needs a byte-order mark to take a CSV file for UTF-8.
        marked = name.endswith(".csv") and not text.isascii()
        (folder / name).write_text(text, encoding="utf-8-sig" if marked else "utf-8", newline="")


def _clean_table(path: Path, options: Options, account: Account) -> str:
    """A table as the format has it, however a spreadsheet has saved it since."""
    sheet = read_sheets(path, options.encoding)[0]
    rows = [[unguard(cell).strip() for cell in row] for row in sheet.rows]
    while not any(rows[0]):
        del rows[0]
    header = rows[0] = [tidy(name).lower() for name in rows[0]]
    while not header[-1]:
        header.pop()
    for row in rows[1:]:
        # Empty rows stay, so that a fault is reported at the row that the user sees.
        if not any(row[len(header) :]):
            row[:] = (row + [""] * len(header))[: len(header)]
    numeric = [
        at
        for at, name in enumerate(header)
        if path.stem in TABLE_ROWS and name not in _TEXT_COLUMNS
    ]
    mark = options.decimal or decimal_mark(row[at] for row in rows[1:] for at in numeric)
    mark = mark or ("." if sheet.separator == "," else None)  # the format's own
    for number, row in enumerate(rows[1:], 2):
        for at in (at for at in numeric if row[at]):
            try:
                if header[at].endswith("ratio"):
                    row[at] = read_ratio(row[at], mark)
                    continue
                figure, around = read_number(row[at], mark)
                if around:
                    raise NumberError(f'"{row[at][:40]}" is not a plain number')
                row[at] = figure
            except NumberError as error:
                place = place_of(f"{path.parent.name}/{path.name}", number, at)
                account.findings.append(Finding(place, str(error)))
    return csv_text(rows)


def import_folder(folder: Path, options: Options, account: Account) -> Files:
    paths = [path for path in sorted(folder.iterdir()) if _TABLE_NAME.fullmatch(path.name)]
    if sum(path.stat().st_size for path in paths) > MOST_BYTES:
        raise FileError(Finding(str(folder), f"is over the limit of {MOST_BYTES // 10**6} MB"))
    if not (folder / "catalog.toml").is_file():
        raise FileError(Finding(str(folder), "has no catalog.toml, so it is no exported catalog"))
    files = {path.name: _clean_table(path, options, account) for path in paths}
    for name in ("catalog.toml", "procedure.toml"):
        if (folder / name).exists():
            files[name] = decode(read_bytes(folder / name), name, options.encoding)[0]
    account.refuse_if_faulty()

    about = read_toml(files["catalog.toml"], f"{folder.name}/catalog.toml")
    given = {name: getattr(options, name) for name in ("id", "maker", "method", "gear_type")}
    if options.method not in (None, about.get("method")):
        files.pop("procedure.toml", None)  # it holds the other method's tables
        account.read_as(f"procedure.toml: not used, as --method is {options.method}")
    changes = {name: value for name, value in given.items() if value not in (None, about.get(name))}
    if changes:
        files["catalog.toml"] = tomli_w.dumps(about | changes)
    account.read_as(f"files: {', '.join(sorted(files))}")
    return files
