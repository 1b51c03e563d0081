"""Reading a column's header: the words that name its field, and the unit in it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from gearselect.engine.forms import fold
from gearselect.sheets.model import FileError, Finding, Sheet, column_letter, place_of
from gearselect.sheets.numbers import is_blank

# In order of precedence: a header's field is the first whose pattern it holds. None is a
# look-alike that must not be taken for a later field.
Vocabulary = tuple[tuple[str | None, str], ...]

SPEED = "speed|rpm|rot\\w*|veloc\\w*|vel|giros?|rev\\w*|min 1|1 min|r min"
INPUT = "input|entrada|ent|motor"
OUTPUT = "output|out|saida|salida|sal"
RATIO = "ratios?|reduc(ao|cao|oes|cion|tion)|relac(ao|ion)|rel|red|razao|i|ir|iex"
SIZE = "sizes?|tamanhos?|tamanos?|tam|talla|medida|grandeza"
MODEL = "models?|modelos?|frame|carcaca|gearbox|reducer|redutor|reductor|designa\\w+"
TORQUE = "torque|[mt] ?n? ?2 ?(n|m|max|nom)?|momento|par|binario|conjugado|coppia|torsion"


def both(one: str, other: str) -> str:
    """A pattern for headers that have a word of each kind, in any order."""
    return rf"^(?=.*\b({one})\b)(?=.*\b({other})\b).*"


# How each unit is spelled in a header, once punctuation has become spaces.
UNITS: dict[str, dict[str, str]] = {
    "torque": {
        "kNm": "k ?n ?m",
        "daNm": "da ?n ?m",
        "kgf.m": "kgf? ?x? ?m|m ?kgf?|kp ?m",
        "lbf.in": "lb[fs]? ?in(ch)?|in(ch)? ?lb[fs]?|lbf? ?pol",
        "lbf.ft": "lb[fs]? ?ft|ft ?lb[fs]?",
        "Nm": "n ?x? ?m",
    },
    "power": {"kW": "kw1?", "cv": "cv1?|ps", "hp": "hp1?", "W": "w|watts?"},
    "force": {"kN": "kn", "daN": "dan", "kgf": "kgf?|kp", "lbf": "lb[fs]?", "N": "n"},
    "mass": {"kg": "kgs?", "lb": "lbs?"},
    "length": {"mm": "mm", "cm": "cm", "in": "in|inch(es)?|pol|pulg\\w*"},
}


def words_of(header: str) -> str:
    """A header as lower-case words without accents or punctuation.

    >>> words_of("Torque de saída (kgf.m)"), words_of("n₁ [min⁻¹]"), words_of("InputSpeed")
    ('torque de saida kgf m', 'n1 min 1', 'input speed')
    """
    spaced = re.sub("(?<=[a-z]{3})(?=[A-Z][a-z])", " ", header[:200])
    return " ".join(re.findall("[a-z0-9η]+", fold(spaced)))


def holds(words: str, pattern: str) -> bool:
    return re.search(rf"\b(?:{pattern})\b", words) is not None


@lru_cache(maxsize=4096)
def field_of(header: str, vocabulary: Vocabulary) -> str | None:
    words = words_of(header)
    return next((name for name, pattern in vocabulary if holds(words, pattern)), None)


def unit_of(text: str, kind: str) -> str | None:
    """The unit of this kind that a header or a cell's suffix names.

    >>> unit_of("Output Torque (lb-in)", "torque"), unit_of("Bore in mm", "length")
    ('lbf.in', 'mm')
    """
    words = words_of(text)
    return next((unit for unit, pattern in UNITS[kind].items() if holds(words, pattern)), None)


def is_named(wanted: str, header: str, column: int) -> bool:
    """Whether a --map option means this column: by its header, or by its letter in capitals."""
    return words_of(wanted) == words_of(header) != "" or wanted == column_letter(column)


@dataclass(frozen=True)
class Table:
    """A plain table: one header row, then one item a row."""

    sheet: Sheet
    label: str
    header_row: int
    columns: dict[str, int]

    def header(self, name: str) -> str:
        return self.sheet.rows[self.header_row][self.columns[name]]

    def rows(self) -> Iterator[tuple[int, dict[str, str]]]:
        """The number and the filled cells of each row. Repeated headers are passed over."""
        head = self.sheet.rows[self.header_row]
        for number, row in enumerate(self.sheet.rows[self.header_row + 1 :], self.header_row + 2):
            cells = {name: row[at] for name, at in self.columns.items() if at < len(row)}
            cells = {name: cell for name, cell in cells.items() if not is_blank(cell)}
            if cells and row[: len(head)] != head:
                yield number, cells

    def overflows(self, number: int) -> bool:
        return overflows(
            self.sheet, self.sheet.rows[number - 1], len(self.sheet.rows[self.header_row])
        )


OVERFLOW = "has more cells than the header; is a decimal comma or a name missing its quotes?"


def overflows(sheet: Sheet, row: Sequence[str], width: int) -> bool:
    """Whether a text file's row runs past its header, so that its cells may have slipped."""
    return sheet.name is None and any(cell.strip() for cell in row[width:])


def find_table(
    sheet: Sheet, file: str, vocabulary: Vocabulary, mapped: Mapping[str, str]
) -> Table | None:
    """The table under the row, of the first thirty, that names the most fields."""
    best: list[tuple[str, int]] = []
    header_row = 0
    for number, row in enumerate(sheet.rows[:30]):
        named = []
        for at, cell in enumerate(row):
            name = next(
                (name for name, wanted in mapped.items() if is_named(wanted, cell, at)), None
            )
            if name is None and (name := field_of(cell, vocabulary)) in mapped:
                continue
            if name:
                named.append((name, at))
        if len(dict(named)) > max(len(dict(best)), 1):
            best, header_row = named, number
    columns, label = dict(best), sheet.label(file)
    if clashes := [(name, at) for name, at in best if columns[name] != at]:
        raise FileError(
            *(
                Finding(
                    place_of(label, header_row + 1, at),
                    f"this and column {column_letter(columns[name])} both look like {name}; "
                    f"choose with --map {name}=COLUMN",
                )
                for name, at in clashes
            )
        )
    return Table(sheet, label, header_row, columns) if columns else None
