"""From a catalog's files to the indexed Catalog that the engine reads."""

import tomllib
from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from gearselect.catalog.gear_rows import GearMaker
from gearselect.catalog.lint import conflicts, lint
from gearselect.catalog.rows import GearRow, Record, Row, parse, records
from gearselect.catalog.variators import read_variators
from gearselect.engine.answers.findings import Note
from gearselect.engine.answers.recurring import recurring_note
from gearselect.engine.makers.catalog_facts import LATER_KEYS, About, Dimension, MotorFlange, Oil
from gearselect.engine.makers.gear_index import GearIndex
from gearselect.engine.makers.gears import Size, size_key
from gearselect.engine.makers.methods import METHODS
from gearselect.engine.makers.methods.base import Method
from gearselect.engine.makers.methods.siti import Siti
from gearselect.engine.makers.snapshot import Catalog
from gearselect.engine.makers.tables import Printed
from gearselect.engine.makers.variators import Variator, VariatorOil
from gearselect.engine.requests.words import MethodName
from gearselect.sheets.model import FileError, Finding

# A catalog as it is stored: the text of each file, by name.
Files = Mapping[str, str]
Model = TypeVar("Model", bound=Printed)

# The bundled catalog that holds each method's tables.
HOMES: dict[MethodName, str] = {"rta": "rta", "stm": "stm", "siti": "siti-md", "magma": "magma"}
GEAR_TABLES = ("ratings", "thermal", "static_efficiency")
TABLE_ROWS: dict[str, type] = {
    **dict.fromkeys(GEAR_TABLES, GearRow),
    "sizes": Size,
    "dimensions": Dimension,
    "motor_flanges": MotorFlange,
    "oils": Oil,
    "variators": Variator,
    "variator_oil": VariatorOil,
}
# Tables that are shown as printed even though a calculation reads them.
_SHOWN = ("variators", "variator_oil")


def read_toml(text: str, place: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise FileError(Finding(place, str(error))) from error


_checker: Callable[[type], TypeAdapter[Any]] = cache(TypeAdapter)
# Where pydantic speaks of Python and not of the file.
_PLAINLY = {"unexpected_keyword_argument": "is no known key", "dataclass_type": "must be a table"}


def check_toml(model: type[Model], data: dict[str, Any], place: str) -> Model:
    try:
        checked: Model = _checker(model).validate_python(data)
    except ValidationError as error:
        problems = (
            (".".join(map(str, one["loc"])), _PLAINLY.get(one["type"], one["msg"]))
            for one in error.errors()
        )
        raise FileError(*(Finding(f"{place}, {key}", text) for key, text in problems)) from error
    return checked


def _with_later_keys(about: About, given: Container[str], bundled: Mapping[str, Catalog]) -> About:
    """An older copy of a bundled catalog must not lose a warning for want of a key."""
    lacking = [key for key in LATER_KEYS if key not in given]
    for original in (catalog.about for catalog in bundled.values()):
        if (original.maker, original.publication) == (about.maker, about.publication):
            return replace(about, **{key: getattr(original, key) for key in lacking})
    return about


def _method(
    about: About, files: Files, label: str, bundled: Mapping[str, Catalog]
) -> tuple[Method, Note | None]:
    """The catalog's own procedure, or else the bundled one of its method."""
    place = f"{label}/procedure.toml"
    if "procedure.toml" not in files:
        home = bundled.get(HOMES[about.method])
        if home is None:
            raise FileError(Finding(place, "is missing"))
        same_maker = home.about.maker == about.maker
        borrowed = recurring_note("borrowed_method", maker=home.about.maker)
        return home.method, None if same_maker else borrowed
    data = read_toml(files["procedure.toml"], place)
    if about.method == "magma" and "service" not in data:
        lender = bundled[HOMES["siti"]].method
        assert isinstance(lender, Siti)
        data |= {"service": lender.service, "service_borrowed": True}
    return check_toml(METHODS[about.method], data, place), None


def _sizes(rows: list[tuple[Record, Size]], findings: list[Finding]) -> dict[str, Size]:
    sizes: dict[str, Size] = {}
    for record, size in rows:
        if sizes.setdefault(size_key(size.size), size) is not size:
            findings.append(record.finding("size", f'size "{size.size}" is listed twice'))
    return sizes


def _missing_files(about: About, files: Files, label: str) -> list[Finding]:
    tables = {name.removesuffix(".csv") for name in files if name.endswith(".csv")}
    # Radial ratings may be cited on their own while standing in ratings.csv.
    cited = (set(about.sources) - {"radial"}) | {"ratings", "sizes"}
    return [Finding(f"{label}/{name}.csv", "is missing") for name in sorted(cited - tables)] + [
        Finding(f"{label}/catalog.toml", f"[sources] does not cite {name}.csv")
        for name in sorted(tables - set(about.sources))
    ]


def build_catalog(
    files: Files, label: str, bundled: Mapping[str, Catalog], linted: bool = True
) -> tuple[Catalog, list[Finding]]:
    """Build a catalog and return it with its warnings, or raise FileError with all its faults."""
    place = f"{label}/catalog.toml"
    if "catalog.toml" not in files:
        raise FileError(Finding(place, "is missing"))
    keys = read_toml(files["catalog.toml"], place)
    about = _with_later_keys(check_toml(About, keys, place), keys, bundled)
    method, borrowed = _method(about, files, label, bundled)
    findings = _missing_files(about, files, label)

    def rows_of(name: str) -> Iterable[Record]:
        text = files.get(f"{name}.csv")
        return () if text is None else records(text, f"{label}/{name}.csv", findings)

    def table(name: str, kind: type[Row]) -> list[tuple[Record, Row]]:
        return parse(kind, rows_of(name), findings)

    sizes = _sizes(table("sizes", Size), findings)
    gear_rows = [pair for name in GEAR_TABLES for pair in table(name, GearRow)]
    if linted:
        findings += lint(gear_rows, about.gear_type == "worm")[1] + conflicts(gear_rows)
    grouped: dict[str, dict[float, list[GearRow]]] = {key: defaultdict(list) for key in sizes}
    for record, row in gear_rows:
        if (by_ratio := grouped.get(size_key(row.size))) is None:
            findings.append(record.finding("size", f'size "{row.size}" is not in sizes.csv'))
        else:
            by_ratio[row.ratio].append(row)
    dimensions = tuple(row for _, row in table("dimensions", Dimension))
    flanges = tuple(row for _, row in table("motor_flanges", MotorFlange))
    oils = tuple(row for _, row in table("oils", Oil))
    names = sorted(name.removesuffix(".csv") for name in files if name.endswith(".csv"))
    shown = {
        name: list(rows_of(name)) for name in names if name in _SHOWN or name not in TABLE_ROWS
    }
    tables = {name: [record.cells for record in rows] for name, rows in shown.items()}
    # The first release stored these two unchecked, so a bad stored row is only left out.
    faults = findings if linted else []
    variators = read_variators(shown.get("variators", ()), faults)
    fluid = tuple(row for _, row in parse(VariatorOil, shown.get("variator_oil", ()), faults))
    if not gear_rows and not findings:
        findings.append(Finding(f"{label}/ratings.csv", "has no rows"))
    if any(finding.fatal for finding in findings):
        raise FileError(*findings)

    method = method.for_gears(about.gear_type)
    makes = GearMaker(about, method, flanges, tables.get("gearmotors", []))
    gears = {
        size.size: tuple(makes.gear(size, rows) for _, rows in sorted(grouped[key].items()))
        for key, size in sizes.items()
    }
    index = GearIndex(gear for of_size in gears.values() for gear in of_size)
    catalog = Catalog(
        about,
        method,
        borrowed,
        sizes,
        gears,
        index,
        dimensions,
        flanges,
        oils,
        tables,
        variators,
        fluid,
    )
    return catalog, findings
