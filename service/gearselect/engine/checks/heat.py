"""Whether the reducer overheats under its duty."""

from gearselect.engine.answers.findings import unused
from gearselect.engine.checks.cooling import Trial, heat_of, idle_fields
from gearselect.engine.checks.point import Findings, Point


def _counts_elsewhere(field: str, point: Point) -> bool:
    duty, given, oil = point.duty, point.duty.dynamics, point.catalog.about.oil
    if field == "oil_base":
        return bool(oil and oil.fill and oil.fill.oil_base != duty.oil_base)
    timed = given and (given.motor_start_torque or given.brake_torque)
    return field == "minutes_per_hour" and bool(duty.cycle or duty.running_cost or timed)


def thermal(point: Point) -> Findings:
    case, duty, balance_kw = point.case, point.duty, None
    if case.housing and case.housing.efficiency and point.output_kw is not None:
        balance_kw = point.output_kw / case.housing.efficiency
    trial = Trial(duty, case.snapshot, point.catalog, point.gear, point.terms.correction)
    heat = heat_of(trial, case.housing, point.input_kw, balance_kw)
    idle = [name for name in idle_fields(duty, heat) if not _counts_elsewhere(name, point)]
    found: Findings = [heat.check, heat, *heat.notes]
    return [*found, unused(*idle)] if idle else found
