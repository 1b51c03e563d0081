"""STM's procedure for its RI, UI and WI worm reducers."""

from dataclasses import replace
from math import inf
from typing import Annotated, Self

from pydantic import Field, model_validator

from gearselect.engine.answers.findings import Check, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import made_once, recurring_factor
from gearselect.engine.makers.gears import Size
from gearselect.engine.makers.methods.base import (
    ServiceFactor,
    SpeedLimit,
    engine_gap,
    lent,
    multiply,
    starts_gap,
)
from gearselect.engine.makers.methods.siti import MidShaftMethod
from gearselect.engine.makers.tables import Grid, Positive, Printed, Sourced, SourcedSteps
from gearselect.engine.requests.duty import Duty
from gearselect.engine.requests.forms import Efficiency
from gearselect.engine.requests.words import GearType, LoadClass, PrimeMover


class ServiceTable(Sourced):
    brake_motor_starts: Positive
    engines: dict[PrimeMover, Positive]
    classes: Annotated[dict[LoadClass, Grid], Field(min_length=3)]


class LargeSizes(Printed):
    above_mm: Positive
    max_rpm: Positive


class BevelBoxes(Sourced):
    efficiency: Efficiency


class MotorWeights(Sourced):
    frames: tuple[int, ...]
    max_kg: tuple[Positive, ...]

    @model_validator(mode="after")
    def _one_weight_a_frame(self) -> Self:
        if len(self.frames) != len(self.max_kg):
            raise ValueError("there must be one weight for each frame")
        return self


@made_once
def _consult_above(max_rpm: float, source: str) -> SpeedLimit:
    return SpeedLimit(source=source, max_rpm=max_rpm, beyond="consult")


class Stm(MidShaftMethod):
    service: ServiceTable
    # These two are for worms only.
    ambient: SourcedSteps | None
    large_sizes: LargeSizes | None
    motor_weight: MotorWeights
    bevel: BevelBoxes | None = None

    def for_gears(self, gear_type: GearType) -> Self:
        if gear_type == "worm":
            return self
        return replace(self, ambient=None, large_sizes=None)

    def general_efficiency(self, gear_type: GearType, maker: str) -> float | None:
        if gear_type == "bevel" and self.bevel and not lent(self.bevel.source, maker):
            return self.bevel.efficiency
        return None

    def service_factor(self, duty: Duty, load_class: LoadClass) -> ServiceFactor:
        """FS from table 1.3, times the factors for an engine and for ambient. Section 1.3."""
        table, grid = self.service, self.service.classes[load_class]
        starts = duty.starts_per_hour * (table.brake_motor_starts if duty.brake_motor else 1)
        factors = [recurring_factor("FS", grid.at(duty.hours_per_day, starts), table.source)]
        gap = starts_gap(starts, grid.columns[-1])
        if duty.prime_mover in table.engines:
            factors.append(
                recurring_factor("engine", table.engines[duty.prime_mover], table.source)
            )
        else:
            gap = gap or engine_gap(duty)
        if warm := self.ambient:
            factors.append(recurring_factor("ambient", warm.at(duty.ambient_c), warm.source))
        return multiply(factors, load_class, gap)

    def speed_limit(self, size: Size | None) -> SpeedLimit:
        """Section 1.2. A size of unknown centre distance may be a large one."""
        rule = self.large_sizes
        if rule is None or size is None or (size.centre_distance_mm or inf) <= rule.above_mm:
            return self.speed
        return _consult_above(rule.max_rpm, self.speed.source)

    def motor_weight_check(self, frame: int, weight_kg: float, source: str) -> Check:
        """Section 1.11, item 8: a heavier motor needs STM's agreement."""
        table = self.motor_weight
        limit = dict(zip(table.frames, table.max_kg, strict=True)).get(frame)
        status = "consult" if limit is None else judge(weight_kg, limit, "consult")
        code = "motor_frame_unknown" if limit is None else "motor_weight"
        params: Params = {"frame": frame}
        return Check("motor_weight", status, weight_kg, limit, "kg", code, params, table.source)
