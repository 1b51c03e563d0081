"""What the makers' procedures have in common, and where each may differ."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Annotated, ClassVar, Literal, Self

from msgspec import Struct
from pydantic import Field

from gearselect.engine.answers.findings import Check, Factor, Note, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_check
from gearselect.engine.makers.gears import Size
from gearselect.engine.makers.tables import Positive, Printed, Sourced
from gearselect.engine.requests.duty import Duty
from gearselect.engine.requests.words import Element, GearType, LoadClass

# The makers whose limits stand in for others', as each of their citations begins.
_LENDERS = ("Cestari", "Fresadora Sant'Ana", "SITI", "STM")


def lent(source: str, maker: str) -> Params:
    """A check's parameter that names whose limit it uses, if that is not this maker.

    >>> lent("STM, Generalidades, 1.11", "SITI"), lent("STM, Generalidades, 1.11", "STM S.p.A.")
    ({'lender': 'STM'}, {})
    """
    owner = source.partition(",")[0]
    return {"lender": owner} if owner in _LENDERS and owner.lower() not in maker.lower() else {}


class ServiceFactor(Struct, frozen=True):
    """A duty's service factor, the factors that multiply to it, and whether the table covers it."""

    value: float
    factors: tuple[Factor, ...]
    check: Check
    notes: tuple[Note, ...] = ()


def multiply(
    factors: Sequence[Factor], load_class: LoadClass, gap: Note | None = None
) -> ServiceFactor:
    """Multiply a table's factors. `gap` says why the table does not cover the duty."""
    value = math.prod([factor.value for factor in factors])
    params: Params = {"load_class": load_class, **gap.params} if gap else {"load_class": load_class}
    code = gap.code if gap else "service_factor"
    status: Literal["consult", "pass"] = "consult" if gap else "pass"
    source = factors[0].source
    check = recurring_check("service_factor", status, value, None, "", code, source, **params)
    return ServiceFactor(value, tuple(factors), check)


def engine_gap(duty: Duty) -> Note | None:
    """For a maker that prints no factor for combustion engines."""
    if duty.prime_mover.endswith("engine"):
        return Note("no_engine_factor", {"prime_mover": duty.prime_mover})
    return None


def starts_gap(starts: float, most: float) -> Note | None:
    return Note("too_many_starts", {"starts": starts, "most": most}) if starts > most else None


class Overhung(Struct, frozen=True):
    """A load on the output shaft, and the radial rating that it meets."""

    radial_n: float
    peak_n: float  # above radial_n only for a spectrum
    axial_n: float
    distance_mm: float | None  # None is mid-shaft
    length_mm: float | None
    rated_n: float | None
    source: str
    maker: str

    @property
    def at_mm(self) -> float | None:
        """The distance given, or else mid-shaft; None if the shaft's length is unknown too."""
        if self.distance_mm is None and self.length_mm:
            return self.length_mm / 2
        return self.distance_mm


class RadialResult(Struct, frozen=True):
    allowed_n: float | None  # at the load's own distance
    check: Check


def not_rated(name: str, demand: float | None, unit: str, source: str) -> Check:
    return Check(name, "not_rated", demand, None, unit, f"{name}_not_rated", {}, source)


def position_unknown(load: Overhung, rated_n: float, code: str) -> RadialResult:
    """The rating cannot be moved to the load's position: exceeding it fails, the rest consults."""
    status = judge(load.radial_n, rated_n, within="consult")
    check = Check("radial", status, load.radial_n, rated_n, "N", code, {}, load.source)
    return RadialResult(rated_n, check)


class Elements(Sourced):
    factors: Annotated[dict[Element, Positive], Field(min_length=4)]


class SpeedLimit(Sourced):
    max_rpm: Positive
    beyond: Literal["fail", "consult"]


class PeakLimit(Sourced):
    multiple: Positive
    beyond: Literal["fail", "consult"]


class Method(Printed, ABC):
    """One maker's tables, and the steps that read them."""

    # Whether the motor must cover the service factor too.
    factors_the_motor: ClassVar[bool] = False
    # Whether a brake motor raises the service factor.
    factors_a_brake: ClassVar[bool] = True

    motor_series: Literal["kW", "cv"]
    speed: SpeedLimit
    peak: PeakLimit
    elements: Elements

    @abstractmethod
    def service_factor(self, duty: Duty, load_class: LoadClass) -> ServiceFactor: ...

    @abstractmethod
    def radial(self, size: Size, load: Overhung) -> RadialResult: ...

    def for_gears(self, gear_type: GearType) -> Self:
        """The procedure without the rules that are for other types of gear."""
        return self

    def general_efficiency(self, gear_type: GearType, maker: str) -> float | None:
        """What the maker prints for all its gears of a type, for a table with no efficiencies."""
        return None

    def axial(self, load: Overhung) -> Check:
        return not_rated("axial", load.axial_n, "N", load.source)

    def speed_limit(self, size: Size | None) -> SpeedLimit:
        """The highest input speed of a size; with none named, of any."""
        return self.speed

    def motor_share(self, duty: Duty, motor_kw: float) -> tuple[Factor, Check | None] | None:
        """The share of a motor's nameplate power that counts as demand, if not all of it."""
        return None

    def motor_weight_check(self, frame: int, weight_kg: float, source: str) -> Check:
        return not_rated("motor_weight", weight_kg, "kg", source)
