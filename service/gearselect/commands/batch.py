"""gearselect batch: a spreadsheet of duties in, the same with a unit beside each row out."""

from collections import Counter
from dataclasses import replace
from pathlib import Path

from gearselect.catalog.importing.options import Account, Options
from gearselect.commands.duty_columns import NUMBERS, VOCABULARY, request_of, units_of
from gearselect.commands.output import accounting, safe
from gearselect.engine.errors import InputError, refuse
from gearselect.engine.language import readable
from gearselect.engine.selection import Selection, SelectRequest, select
from gearselect.engine.snapshot import Snapshot
from gearselect.engine.validation import validate
from gearselect.sheets.headers import OVERFLOW, Table, find_table
from gearselect.sheets.model import FileError, Finding, Numeric, Sheet, column_letter
from gearselect.sheets.numbers import decimal_mark, ratio_part
from gearselect.sheets.reading import read_sheets
from gearselect.sheets.writing import write_sheets

_OF_THE_CANDIDATE = (
    *("verdict", "catalog", "designation", "size", "ratio", "output_speed_rpm", "service_factor"),
    *("required_torque_nm", "rated_torque_nm", "sku", "price", "currency", "lead_time_days"),
)
# Prefixed, so that a file of results can be run again without its results being read as duties.
RESULT_COLUMNS = [
    f"selected_{name}" for name in (*_OF_THE_CANDIDATE, "motor_kw", "remarks", "catalog_version")
]


def _cell(value: object) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    return Numeric(readable(value) if isinstance(value, float) else value)


def _no_unit(verdict: str, remarks: str, version: str) -> list[str]:
    return [verdict, *[""] * len(_OF_THE_CANDIDATE), remarks, version]


def _result(answer: Selection) -> list[str]:
    if not answer.candidates:
        misses = (f"{miss.catalog}: {miss.message}" for miss in answer.rejected)
        return _no_unit("nothing_fits", " ".join(misses), answer.catalog_version)
    best = answer.candidates[0]
    doubts = [check.message for check in best.checks if check.status != "pass"]
    remarks = " ".join(doubts) if best.verdict != "pass" else ""
    values = [getattr(best, name) for name in _OF_THE_CANDIDATE]
    return [
        _cell(value) for value in (*values, best.motor.standard_kw, remarks, answer.catalog_version)
    ]


def _answer_table(
    table: Table, snapshot: Snapshot, options: Options, account: Account, tally: Counter[str]
) -> tuple[Sheet, str | None]:
    rows, units = list(table.rows()), units_of(table, options.units)
    for at, header in enumerate(table.sheet.rows[table.header_row]):
        name = next(
            (name for name, place in table.columns.items() if place == at), "kept, not read"
        )
        unit = f" in {units[name]}" if units.get(name) else ""
        if header.strip():
            account.read_as(f'column {column_letter(at)}, "{header}": {name}{unit}')
    figures = (ratio_part(cells[name]) for _, cells in rows for name in NUMBERS if name in cells)
    mark = options.decimal or decimal_mark(figures)

    width = max(map(len, table.sheet.rows))
    out = [list(row) for row in table.sheet.rows]
    results = {table.header_row + 1: RESULT_COLUMNS}
    for number, cells in options.progress(rows, "Selecting"):
        try:
            if table.overflows(number):
                raise refuse("", "unreadable_cell", reason=f"the row {OVERFLOW}")
            request = validate(SelectRequest, {**request_of(cells, units, mark), "limit": 1})
            results[number] = _result(select(request, snapshot))
        except InputError as error:
            results[number] = _no_unit("problem", str(error), snapshot.version)
            account.findings.append(Finding(f"{table.label}, row {number}", str(error), False))
        tally[results[number][0]] += 1
    for number, result in results.items():
        out[number - 1] += [""] * (width - len(out[number - 1])) + result
    return replace(table.sheet, rows=out), mark


def run_batch(snapshot: Snapshot, path: Path, output: Path | None, options: Options) -> None:
    sheets = read_sheets(path, options.encoding)
    suffix = ".xlsx" if sheets[0].name is not None else ".tsv" if path.suffix == ".tsv" else ".csv"
    output = output or path.with_name(f"{path.stem}-selected{suffix}")
    if output.exists() and output.samefile(path):
        raise FileError(Finding("--output", "is the input file; choose another"))
    if output.suffix.lower() in (".xls", ".ods", ".xlsm"):
        raise FileError(Finding("--output", "can be .xlsx, .csv or .tsv"))
    tally: Counter[str] = Counter()
    mark = "," if sheets[0].separator == ";" else "."
    with accounting(path.name) as account:
        for place, sheet in enumerate(sheets):
            if table := find_table(sheet, path.name, VOCABULARY, options.mapped):
                sheets[place], found = _answer_table(table, snapshot, options, account, tally)
                mark = found or mark
        if not tally:
            text = (
                "has no table of duties; head its columns with /select's field names, or use --map"
            )
            raise FileError(Finding(path.name, text))
    write_sheets(output, sheets, mark)
    counts = ", ".join(
        f"{count} {verdict.replace('_', ' ')}" for verdict, count in tally.most_common()
    )
    print(f"Wrote {safe(output)}: {counts}.")
