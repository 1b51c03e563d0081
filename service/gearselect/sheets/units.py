"""The unit that a header or a cell names."""

import re
from functools import lru_cache

from gearselect.sheets.headers import holds, words_of

# How each unit is spelled, once punctuation has become spaces. Longer spellings come first.
UNITS: dict[str, dict[str, str]] = {
    "torque": {
        "kNm": "k ?n ?m",
        "daNm": "da ?n ?m",
        "kgf.m": "kgf? ?x? ?m|m ?kgf?|kp ?m",
        "lbf.ft": "lb[fs]? ?ft|ft ?lb[fs]?",
        "lbf.in": "lb[fs]? ?in(ch)?|in(ch)? ?lb[fs]?|lbf? ?pol",
        "Nm": "n ?x? ?m",
    },
    "power": {"kW": "k ?w1?", "cv": "cv1?|ps", "hp": "hp1?", "W": "w|watts?"},
    "force": {"kN": "k ?n", "daN": "da ?n", "kgf": "kgf?|kp", "lbf": "lb[fs]?", "N": "n"},
    "mass": {"kg": "kgs?", "lb": "lbs?"},
    "length": {"mm": "(in )?mm", "cm": "(in )?cm", "in": "in|inch(es)?|pol|pulg\\w*"},
}
# Units that are not read. They must not pass for "no unit", which the table may then settle.
_OTHERS = {
    "torque": "(kgf?|kp|gf?|n) ?x? ?[cm]m|mn ?m|oz\\w*|tf? ?m",
    "power": "mw|kva|btu|kcal",
    "force": "tf?|tons?|kips?|gf",
    "mass": "g|t|tons?|oz",
    "length": "m|ft",
}
_SCALED = r"x? ?1 ?000(?! rpm)|x ?10+|10+ ?x|10 ?[2-6]|thousands?|mil"
_PLAIN = "rpm|r min|1 min|min 1|h|h (d|day|dia)|1 h|c|f|days?|dias?|weeks?|semanas?"
_SIGN = re.compile(r"[%€£]|(R|US)?\$|EUR|USD|BRL|GBP")
_ANY = "|".join([_PLAIN, *(one for kind in UNITS.values() for one in kind.values())])


@lru_cache(maxsize=4096)
def _units_in(text: str, kind: str) -> tuple[str, ...]:
    # The n of a symbol such as R n2 is no newton.
    words, found = re.sub(r"\b[a-z] n ?[12]\b", "", words_of(text)), []
    for unit, pattern in UNITS[kind].items():
        words, count = re.subn(rf"\b(?:{pattern})\b", "|", words)
        found += [unit] if count else []
    return tuple(found)


def is_unclear(text: str, kind: str) -> bool:
    """Whether a header names two units, a multiple of one, or one that is not read.

    >>> [is_unclear(text, "torque") for text in ("Nm (lb-in)", "Nm x 1000", "kgf.cm", "M2")]
    [True, True, True, False]
    """
    units, words = _units_in(text, kind), words_of(text)
    return len(units) > 1 or holds(words, _SCALED) or (not units and holds(words, _OTHERS[kind]))


def unit_of(text: str, kind: str) -> str | None:
    """The one unit of this kind that a header or a cell's suffix names.

    >>> unit_of("Torque in lb-ft", "torque"), unit_of("Bore in mm", "length")
    ('lbf.ft', 'mm')
    """
    return None if is_unclear(text, kind) else next(iter(_units_in(text, kind)), None)


def is_unit(cell: str) -> bool:
    """Whether a cell holds a unit and nothing else, as those of a row under a header may."""
    return bool(_SIGN.fullmatch(cell.strip(" []()")) or re.fullmatch(_ANY, words_of(cell)))
