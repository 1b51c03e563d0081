"""Turning a code and its parameters into a sentence, and a number into one fit for reading."""

from collections.abc import Mapping
from dataclasses import dataclass

from gearselect.engine.texts import TEXTS

Param = float | str | list[str]
Params = dict[str, Param]

# These parameters hold a word from a fixed list, which the sentence shows in its own language.
_WORD_PARAMS = frozenset({"load_class", "oil_base", "old_base", "prime_mover", "gear_type"})


def readable(number: float) -> float:
    """Round to four significant digits or more, and drop a trailing `.0`.

    >>> [readable(x) for x in (2640.0000001, 463.8545, 7.232704, 0.173333, 0.00123456)]
    [2640, 463.85, 7.233, 0.1733, 0.001235]
    """
    whole = round(number)
    if whole == number:
        return whole
    size = abs(number)
    if size < 0.1:
        return float(f"{number:.4g}")
    scale = 10 if size >= 1000 else 100 if size >= 10 else 1000 if size >= 1 else 10_000
    rounded = round(number * scale) / scale
    return whole if rounded == whole else rounded


@dataclass(frozen=True, eq=False)
class Language:
    tag: str
    texts: Mapping[str, str]
    decimal_mark: str

    def number(self, number: float) -> str:
        return str(readable(number)).replace(".", self.decimal_mark)

    def word(self, word: str) -> str:
        return self.texts[f"word_{word}"]

    def say(self, code: str, params: Mapping[str, Param | None] | None = None) -> str:
        """Fill in a code's template.

        >>> ENGLISH.say("too_large", {"limit": 24.0})
        'Must be at most 24.'
        """
        if not params:
            return self.texts[code]
        shown = {}
        for name, value in params.items():
            if isinstance(value, str):
                shown[name] = self.word(value) if name in _WORD_PARAMS else value
            elif isinstance(value, list):
                shown[name] = ", ".join(value)
            elif value is not None:
                shown[name] = self.number(value)
        return self.texts[code].format_map(shown)


ENGLISH = Language("en", TEXTS, ".")
