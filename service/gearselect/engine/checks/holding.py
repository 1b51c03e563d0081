"""Whether a load is held at rest: by a brake, or by a worm that locks."""

from gearselect.engine.answers.findings import Check, Status, doubt, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_check, recurring_warning
from gearselect.engine.checks.point import Findings, Point
from gearselect.engine.checks.worms import holds, static_range


def _locks(point: Point) -> Check:
    name, rule, catalog = "self_locking", point.case.reference.locking, point.catalog
    if catalog.about.gear_type != "worm":
        return Check(name, "fail", None, None, "", "never_locks", {}, rule.source)
    static = static_range(point.case.snapshot, catalog, point.gear)
    if static is None:
        return Check(name, "not_rated", None, None, "", "worm_ratio_unknown", {}, rule.source)
    status = holds(static.best, rule)
    if not static.printed and status == "pass":
        status = "consult"
    code = f"locking_{status}" if static.printed else f"locking_typical_{status}"
    source = f"{static.source}; {rule.source}"
    return Check(name, status, static.best, rule.holds_below, "", code, {}, source)


def self_locking(point: Point) -> Findings:
    if not point.duty.self_locking:
        return ()
    check = _locks(point)
    return [doubt(check, "locking_shocks", {}) if point.terms.load_class == "heavy" else check]


def holding(point: Point) -> Findings:
    """No gear holds a hanging load, not even a worm that locks."""
    duty, name = point.duty, "holding"
    if not point.case.lifts:
        return ()
    status: Status = "pass" if duty.brake_motor or duty.external_brake else "consult"
    source = point.case.reference.sources["holding"]
    return [recurring_check(name, status, None, None, "", f"holding_{status}", source)]


def least_brake(point: Point) -> float | None:
    """The brake that a lifted load needs on the motor's shaft: margin × T2 / (i η), in Nm."""
    if not (point.case.lifts and point.efficiency):
        return None
    lifting_nm = point.highest_nm / (point.gear.ratio * point.efficiency)
    return point.case.reference.brake.margin * lifting_nm


def brake_hold(point: Point) -> Findings:
    """The hanging load turns the motor with T2 η / i. A brake that only equals that slips."""
    given, reference, eta = point.duty.dynamics, point.case.reference, point.efficiency or 1
    if not (point.case.lifts and given and given.brake_torque):
        return ()
    name, brake, least = "brake_hold", given.brake_torque.nm, least_brake(point)
    turning, source = point.highest_nm * eta / point.gear.ratio, reference.sources["dynamics"]
    if brake > turning and least is None:
        return [Check(name, "not_rated", None, brake, "Nm", "no_efficiency", {}, source)]
    if brake > turning and least and judge(least, brake) == "fail":
        params: Params = {"efficiency": eta, "margin": reference.brake.margin}
        source = reference.brake.source
        return [Check(name, "consult", least, brake, "Nm", "brake_margin", params, source)]
    status: Status = "pass" if brake > turning else "fail"
    return [Check(name, status, turning, brake, "Nm", name, {"efficiency": eta}, source)]


def worm_is_no_brake(point: Point) -> Findings:
    relied_on = point.duty.self_locking or point.case.lifts
    if relied_on and point.catalog.about.gear_type == "worm":
        return [recurring_warning("worm_is_no_brake")]
    return ()
