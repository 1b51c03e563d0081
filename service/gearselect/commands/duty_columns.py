"""Reading a spreadsheet's row as a /select request."""

import re
from collections.abc import Mapping
from typing import Any

from gearselect.engine.errors import refuse
from gearselect.engine.forms import fold
from gearselect.locales import TAGS, language
from gearselect.sheets.headers import (
    INPUT,
    OUTPUT,
    RATIO,
    SPEED,
    TORQUE,
    Table,
    Vocabulary,
    both,
    unit_of,
)
from gearselect.sheets.numbers import NumberError, read_number, read_ratio, tidy

_POWER = "power|potencia|pot|kw|cv|hp"

# The request's own field names match too, since their underscores read as spaces.
VOCABULARY: Vocabulary = (
    (None, "selected \\w+|price|preco|precio"),
    ("speed_tolerance_pct", "toleran\\w+"),
    ("torque_split_pct", "split"),
    ("output_shafts", "output shafts|eixos de saida|ejes de salida"),
    ("radial_force", "radial|overhung|ohl|fr ?2?"),
    ("axial_force", "axial"),
    ("pitch_diameter_mm", "pitch diameter|diametro primitivo"),
    ("shaft_length_mm", "shaft length|comprimento do eixo|longitud del eje"),
    ("distance_mm", "distance|distancia"),
    ("element", "element|elemento"),
    ("brake_motor", "brake|freio|motofreio|freno|autofreno"),
    ("self_locking", "self ?locking|irrevers\\w+"),
    ("prime_mover", "prime mover"),
    ("oil_base", "oil base"),
    ("fan", "^(fan|ventilador)$"),
    ("output_torque", TORQUE),
    ("motor_power", both(_POWER, "motor|p1")),
    ("output_power", f"{_POWER}|p ?2"),
    ("output_speed_rpm", f"n ?2|ns|{both(SPEED, OUTPUT)}"),
    ("input_speed_rpm", f"n ?1|ne|{both(SPEED, INPUT)}"),
    ("ratio", RATIO),
    ("starts_per_hour", "starts|partidas|arranques"),
    ("minutes_per_hour", "minutes|minutos"),
    ("hours_per_day", "hours|horas|h (d|day|dia)"),
    ("service_factor", "service factor|fac?tor (de )?servi\\w+|fs|sf"),
    ("load_class", "class|classe|clase|tipo de carga|load type|shocks?|choques?"),
    ("application", "application|aplicacao|aplicacion"),
    ("ambient_c", "ambient\\w*"),
    ("catalogs", "catalog\\w*"),
    ("sort", "^sort$"),
)
QUANTITIES = {
    "output_torque": "torque",
    "output_power": "power",
    "motor_power": "power",
    "radial_force": "force",
    "axial_force": "force",
}
_WORDS = ("load_class", "application", "prime_mover", "oil_base", "element", "sort")
_FLAGS = ("brake_motor", "self_locking", "fan")
NUMBERS = tuple(
    name for name, _ in VOCABULARY if name and name not in (*_WORDS, *_FLAGS, "catalogs")
)
_ON_THE_SHAFT = (
    *("radial_force", "axial_force", "element"),
    *("pitch_diameter_mm", "distance_mm", "shaft_length_mm"),
)
_TRUTH = dict.fromkeys(
    ["true", "yes", "y", "x", "1", "sim", "si", "s", "verdadeiro", "verdadero"], True
)
_TRUTH |= dict.fromkeys(["false", "no", "n", "0", "nao", "falso"], False)
_CLASSES = {"uniforme": "uniform", "moderado": "moderate", "moderada": "moderate"}
_CLASSES |= dict.fromkeys(["pesado", "pesada", "forte", "fuerte"], "heavy")
_CLASSES |= {
    fold(language(tag).word(word)): word for tag in TAGS for word in set(_CLASSES.values())
}
# What may stand beside a plain number without changing it.
_SUFFIXES = {"_rpm": "rpm", "_c": "°?c|oc", "_pct": "%", "_mm": "mm", "_day": "h"}


def _number(name: str, cell: str, unit: str | None, mark: str | None) -> object:
    if name == "ratio":
        return float(read_ratio(cell, mark))
    figure, around = read_number(cell, mark)
    if name in QUANTITIES:
        unit = unit_of(around, QUANTITIES[name]) if around else unit
        if unit is None:
            raise NumberError(
                f'"{tidy(cell)}" has no known unit; put one in the header, or give '
                f"--unit {name}=UNIT"
            )
        return {"value": float(figure), "unit": unit}
    allowed = next((suffix for end, suffix in _SUFFIXES.items() if name.endswith(end)), "")
    if not re.fullmatch(f"({allowed})?", around):
        raise NumberError(f'"{tidy(cell)}" is not a plain number')
    return float(figure)


def units_of(table: Table, given: Mapping[str, str]) -> dict[str, str | None]:
    named = (name for name in table.columns if name in QUANTITIES)
    return {
        name: given.get(name) or unit_of(table.header(name), QUANTITIES[name]) for name in named
    }


def request_of(
    cells: Mapping[str, str], units: Mapping[str, str | None], mark: str | None
) -> dict[str, Any]:
    """A row's cells as the fields of a request. What is still wrong, validation will name."""
    request: dict[str, Any] = {}
    for name, cell in cells.items():
        value: object
        if name == "catalogs":
            value = re.findall(r"[^\s,;|]+", cell)
        elif name in _FLAGS:
            value = _TRUTH.get(fold(tidy(cell)), cell)
        elif name == "load_class":
            value = _CLASSES.get(fold(tidy(cell)), tidy(cell))
        elif name in _WORDS:
            value = tidy(cell)
        else:
            try:
                value = _number(name, cell, units.get(name), mark)
            except NumberError as error:
                raise refuse(f"/{name}", "unreadable_cell", reason=str(error)) from error
        (request.setdefault("shaft_load", {}) if name in _ON_THE_SHAFT else request)[name] = value
    return request
