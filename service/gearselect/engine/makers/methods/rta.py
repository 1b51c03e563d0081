"""Fresadora Sant'Ana's procedure for the RTA cycloidal bevel reducers."""

from typing import Annotated, ClassVar

from pydantic import Field

from gearselect.engine.answers.findings import Check, Factor, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_factor
from gearselect.engine.makers.gears import Size
from gearselect.engine.makers.methods.base import (
    Method,
    Overhung,
    RadialResult,
    ServiceFactor,
    engine_gap,
    multiply,
    not_rated,
    position_unknown,
    starts_gap,
)
from gearselect.engine.makers.tables import Positive, Sourced, SourcedGrid, SourcedSteps, Steps
from gearselect.engine.requests.duty import Duty
from gearselect.engine.requests.units import KW_PER
from gearselect.engine.requests.words import LoadClass


def equivalent_radial_force(force_n: float, distance_mm: float, arm_mm: float) -> float:
    """Refer a radial force to the shaft's shoulder, where RTA rates it.

    Fex = F (b + X) / b. Fresadora Sant'Ana, RTA, section 4.

    >>> equivalent_radial_force(30_000, distance_mm=40, arm_mm=240)
    35000.0
    """
    return force_n * (arm_mm + distance_mm) / arm_mm


class HoursFactor(Sourced):
    classes: Annotated[dict[LoadClass, Steps], Field(min_length=3)]


class Floor(Sourced):
    above_starts: Positive
    from_f1: Positive
    product: Positive


class AxialShare(Sourced):
    share: Positive


class Rta(Method):
    factors_a_brake: ClassVar[bool] = False

    f1: HoursFactor
    f2: SourcedGrid
    floor: Floor
    f3: SourcedSteps
    motor_efficiency: SourcedGrid
    axial_force: AxialShare

    def service_factor(self, duty: Duty, load_class: LoadClass) -> ServiceFactor:
        """ft = f1 f2 f3. Section 2.4."""
        starts, floor = duty.starts_per_hour, self.floor
        f1 = self.f1.classes[load_class].at(duty.hours_per_day)
        f2 = recurring_factor("f2", self.f2.at(starts, f1), self.f2.source)
        if starts > floor.above_starts and f1 >= floor.from_f1 and f1 * f2.value < floor.product:
            f2 = recurring_factor("f2", floor.product / f1, floor.source)
        f3 = recurring_factor("f3", self.f3.at(duty.input_speed_rpm), self.f3.source)
        gap = engine_gap(duty) or starts_gap(starts, self.f2.rows[-1])
        return multiply((recurring_factor("f1", f1, self.f1.source), f2, f3), load_class, gap)

    def motor_share(self, duty: Duty, motor_kw: float) -> tuple[Factor, Check | None] | None:
        """The maker's formula counts only ηm of an electric motor's power. Section 2.5 b."""
        if duty.prime_mover != "electric":
            return None
        table = self.motor_efficiency
        cv = round(motor_kw / KW_PER["cv"], 9)  # so that 3 cv stays in the band that ends at 3
        share = recurring_factor(
            "motor_efficiency", table.at(duty.input_speed_rpm, cv), table.source
        )
        most = table.columns[-1]
        if cv <= most:
            return share, None
        return share, Check(
            "motor", "consult", cv, most, "cv", "motor_past_table", {}, table.source
        )

    def radial(self, size: Size, load: Overhung) -> RadialResult:
        """Fex ≤ Fo. Section 4."""
        if load.rated_n is None:
            return RadialResult(None, not_rated("radial", load.radial_n, "N", load.source))
        distance = load.at_mm
        if distance is None or size.bearing_b_mm is None:
            return position_unknown(load, load.rated_n, "radial_no_constants")
        lever = equivalent_radial_force(1, distance, size.bearing_b_mm)
        demand = load.radial_n * lever
        params: Params = {"force": load.radial_n, "b": size.bearing_b_mm, "distance": distance}
        status = judge(demand, load.rated_n)
        check = Check(
            "radial", status, demand, load.rated_n, "N", "radial_rta", params, load.source
        )
        return RadialResult(load.rated_n / lever, check)

    def axial(self, load: Overhung) -> Check:
        """Past a share of the radial force, the maker must be asked. Section 4."""
        rule = self.axial_force
        limit = rule.share * load.radial_n
        status = judge(load.axial_n, limit, "consult")
        params: Params = {"share_pct": rule.share * 100}
        return Check("axial", status, load.axial_n, limit, "N", "axial_rta", params, rule.source)
