"""Look-ups in printed tables: curves that interpolate, and bands that step."""

import math
from bisect import bisect_left
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Self, dataclass_transform

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, model_validator

# Points (x, y) in rising x, most often (input speed, figure).
Curve = tuple[tuple[float, float], ...]


def interpolate(curve: Curve, x: float) -> float:
    """Read a curve linearly between its points. Beyond either end, the end's value holds.

    >>> interpolate(((900, 18), (1400, 15)), 1150)
    16.5
    >>> interpolate(((900, 18), (1400, 15)), 500)
    18
    """
    x0, y0 = curve[0]
    if x <= x0:
        return y0
    for x1, y1 in curve:
        if x < x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        x0, y0 = x1, y1
    return y0


def _read_bound(bound: object) -> object:
    if isinstance(bound, str) and bound.startswith("<"):
        return math.nextafter(float(bound[1:]), -math.inf)
    return bound


def _rising(bounds: tuple[float, ...]) -> tuple[float, ...]:
    if not all(low < high for low, high in pairwise(bounds)):
        raise ValueError("bounds must rise")
    return bounds


Bounds = Annotated[
    tuple[Annotated[float, BeforeValidator(_read_bound)], ...],
    Field(min_length=1),
    AfterValidator(_rising),
]
Positive = Annotated[float, Field(ge=1e-6, le=1e12)]


def band(bounds: tuple[float, ...], x: float) -> int:
    """The band that holds x. A bound belongs to the band that ends there; past the end, the last.

    >>> [band((3, 8, 15, 24), hours) for hours in (3, 3.1, 8, 10, 30)]
    [0, 1, 1, 2, 3]
    """
    return bisect_left(bounds, x, 0, len(bounds) - 1)


@dataclass_transform(frozen_default=True, kw_only_default=True, eq_default=False)
class Printed:
    """Figures read from a catalog's TOML file, which pydantic checks as it loads.

    Each subclass is a frozen dataclass, whose fields are much quicker to read than a model's.
    A table equals only itself, so it is a cheap key for the parts that are made from it.
    """

    __pydantic_config__ = ConfigDict(extra="forbid")

    def __init_subclass__(cls) -> None:
        dataclass(frozen=True, kw_only=True, eq=False)(cls)


class Sourced(Printed):
    source: str


class Steps(Printed):
    """One value for each band."""

    bounds: Bounds
    values: tuple[Positive, ...]

    @model_validator(mode="after")
    def _one_value_a_band(self) -> Self:
        if len(self.values) != len(self.bounds):
            raise ValueError("there must be one value for each bound")
        return self

    def at(self, x: float) -> float:
        return self.values[band(self.bounds, x)]


class Grid(Printed):
    """One value for each band of rows and band of columns."""

    rows: Bounds
    columns: Bounds
    values: tuple[tuple[Positive, ...], ...]

    @model_validator(mode="after")
    def _one_value_a_cell(self) -> Self:
        if [len(row) for row in self.values] != [len(self.columns)] * len(self.rows):
            raise ValueError("there must be one value for each row and column")
        return self

    def at(self, row: float, column: float) -> float:
        return self.values[band(self.rows, row)][band(self.columns, column)]


class SourcedSteps(Steps, Sourced):
    pass


class SourcedGrid(Grid, Sourced):
    pass
