"""SITI's procedure, which the thesis also applies to Bonfiglioli, Chiaravalli and RMG."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from gearselect.engine.answers.findings import Check, Status, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_factor
from gearselect.engine.makers.gears import Size
from gearselect.engine.makers.methods.base import (
    Method,
    Overhung,
    RadialResult,
    ServiceFactor,
    engine_gap,
    lent,
    multiply,
    not_rated,
    position_unknown,
    starts_gap,
)
from gearselect.engine.makers.tables import Bounds, Grid, Positive, Sourced, interpolate
from gearselect.engine.requests.duty import Duty
from gearselect.engine.requests.words import LOAD_CLASSES, LoadClass


class ServiceTable(Sourced):
    brake_motor: Positive
    classes: Annotated[dict[LoadClass, Grid], Field(min_length=3)]

    def read(self, duty: Duty, load_class: LoadClass) -> ServiceFactor:
        """sf by class, starts and hours. A class with no row for the starts yields to a heavier."""
        starts = duty.starts_per_hour
        for row_class in LOAD_CLASSES[LOAD_CLASSES.index(load_class) :]:
            grid = self.classes[row_class]
            if starts <= grid.rows[-1]:
                break
        factors = [recurring_factor("sf", grid.at(starts, duty.hours_per_day), self.source)]
        if duty.brake_motor:
            factors.append(recurring_factor("brake_motor", self.brake_motor, self.source))
        return multiply(factors, row_class, engine_gap(duty) or starts_gap(starts, grid.rows[-1]))


class Overhang(Sourced):
    positions: Bounds
    factors: tuple[Positive, ...]
    axial_share: Positive

    @model_validator(mode="after")
    def _one_factor_a_position(self) -> Self:
        if len(self.factors) != len(self.positions):
            raise ValueError("there must be one factor for each position")
        return self


class MidShaftMethod(Method):
    """A procedure whose radial ratings hold at mid-shaft. SITI, Cargas radiales externas."""

    overhang: Overhang

    def radial(self, size: Size, load: Overhung) -> RadialResult:
        """The mid-shaft rating, times a factor for the load's place along the shaft."""
        if load.rated_n is None:
            return RadialResult(None, not_rated("radial", load.radial_n, "N", load.source))
        rule = self.overhang
        if load.distance_mm is None:
            position = 0.5
        elif load.length_mm is None:
            return position_unknown(load, load.rated_n, "radial_length_unknown")
        else:
            position = load.distance_mm / load.length_mm
        factor = interpolate(tuple(zip(rule.positions, rule.factors, strict=True)), position)
        allowed = load.rated_n * factor
        covered: Status = judge(position, rule.positions[-1], "consult")
        code = "radial_position" if covered == "pass" else "radial_too_far_out"
        params: Params = {"rated": load.rated_n, "factor": factor, "position": position}
        params |= lent(rule.source, load.maker)
        status = judge(load.radial_n, allowed, within=covered)
        source = f"{load.source}; {rule.source}"
        check = Check("radial", status, load.radial_n, allowed, "N", code, params, source)
        return RadialResult(allowed, check)

    def axial(self, load: Overhung) -> Check:
        """Up to a share of the radial rating."""
        if load.rated_n is None:
            return super().axial(load)
        rule = self.overhang
        limit = rule.axial_share * load.rated_n
        status = judge(load.axial_n, limit)
        params: Params = {"share_pct": rule.axial_share * 100, "rated": load.rated_n}
        params |= lent(rule.source, load.maker)
        return Check("axial", status, load.axial_n, limit, "N", "axial_share", params, rule.source)


class Siti(MidShaftMethod):
    service: ServiceTable

    def service_factor(self, duty: Duty, load_class: LoadClass) -> ServiceFactor:
        return self.service.read(duty, load_class)
