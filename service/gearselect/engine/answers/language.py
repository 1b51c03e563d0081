"""Turning a code and its parameters into a sentence, and a number into one fit for reading."""

from collections.abc import Mapping
from math import floor
from string import Formatter
from typing import Any

from gearselect.engine.answers.texts import TEXTS

Param = float | str | list[str]
Params = dict[str, Param]

# These parameters hold a word from a fixed list, which the sentence shows in its own language.
_WORD_PARAMS = frozenset({"load_class", "oil_base", "old_base", "prime_mover", "gear_type"})


def readable(number: float) -> float:
    """Round to four significant digits or more, and drop a trailing `.0`.

    >>> [readable(x) for x in (2640.0000001, 463.8545, 7.232704, -0.173333, 0.00123456)]
    [2640, 463.85, 7.233, -0.1733, 0.001235]
    """
    if number >= 10.0:
        if number > 1e15:  # as a whole number it might not fit the 64 bits of a JSON writer
            return number
        scale = 100.0 if number < 1000.0 else 10.0
    elif number >= 0.1:
        scale = 10_000.0 if number < 1.0 else 1000.0
    elif number > 0.0:
        return float(f"{number:.4g}")
    else:
        return -readable(-number) if number else 0
    rounded = floor(number * scale + 0.5) / scale  # a third of the time that round() takes
    return int(rounded) if rounded.is_integer() else rounded


class Language:
    """One language's templates, and its way of writing numbers."""

    units = "si"  # the system that its sentences show figures in

    def __init__(self, tag: str, texts: Mapping[str, str], decimal_mark: str) -> None:
        self.tag, self.texts, self.decimal_mark = tag, texts, decimal_mark
        self._patterns = {code: _parsed(template) for code, template in texts.items()}

    def number(self, number: float) -> str:
        return str(readable(number)).replace(".", self.decimal_mark)

    def convert(self, figure: float, unit: str) -> tuple[float, str]:
        """A figure and its unit, in this language's system of units."""
        return figure, unit

    def unit(self, unit: str) -> str:
        return self.convert(0, unit)[1]

    def amount(self, figure: float, unit: str) -> str:
        figure, unit = self.convert(figure, unit)
        return f"{self.number(figure)} {unit}".strip()

    def word(self, word: str) -> str:
        return self.texts[f"word_{word}"]

    def say(self, code: str, params: Mapping[str, Any] = {}) -> str:
        """Fill in a code's template.

        >>> ENGLISH.say("too_large", {"limit": 24.0})
        'Must be at most 24.'
        """
        pattern, names = self._patterns[code]
        shown = []
        for name in names:
            value = params[name]
            if type(value) is float:
                shown.append(self.number(value))
            elif type(value) is str:
                shown.append(self.word(value) if name in _WORD_PARAMS else value)
            else:
                shown.append(", ".join(value) if type(value) is list else self.number(value))
        return pattern % tuple(shown)


def _parsed(template: str) -> tuple[str, tuple[str, ...]]:
    """A template as a %-pattern, which is quicker to fill, and its parameters in order."""
    parts = [(text.replace("%", "%%"), name) for text, name, _, _ in Formatter().parse(template)]
    pattern = "".join(f"{text}%s" if name else text for text, name in parts)
    return pattern, tuple(name for _, name in parts if name)


ENGLISH = Language("en", TEXTS, ".")
