"""Whether the motor suits the load and the reducer."""

from dataclasses import replace

from gearselect.engine.answers.findings import SLACK, Check, Note, Status, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_note
from gearselect.engine.checks.point import Findings, Point
from gearselect.engine.checks.torque import against_peak_multiple


def motor_as_load(point: Point) -> Findings:
    """With only the motor known, the load is what it delivers, as the maker counts that."""
    motor_kw, full_nm, catalog = point.case.motor_kw, point.highest_nm, point.catalog
    if motor_kw is None or point.output_kw is not None:
        return ()
    gives_kw = motor_kw * point.case.power_share
    params: Params = {"motor": gives_kw, "efficiency": point.efficiency or 1, "torque": full_nm}
    found: list[Check | Note] = [Note("load_from_motor", params)]
    if discount := catalog.method.motor_share(point.duty, motor_kw):
        share, past_table = discount
        found.append(Note("motor_share", {"share": share.value, "source": share.source}))
        if limit := point.rated_nm:
            name, demand = "motor_torque", full_nm * point.terms.service.value
            status, source = judge(demand, limit, "consult"), point.source
            found.append(Check(name, status, demand, limit, "Nm", name, {}, source))
        if past_table:
            found.append(past_table)
    return found


def motor_power(point: Point) -> Findings:
    """With the efficiency unknown, the need has no losses in it: only falling short is sure."""
    case, rated = point.case, point.rated_nm
    if case.motor_kw is None or point.lossless_kw is None:
        return ()
    needed_kw, gives_kw = point.required_kw or point.lossless_kw, case.motor_kw * case.power_share
    within: Status = "pass" if point.efficiency else "not_rated"
    code = "motor" if point.efficiency else "motor_no_efficiency"
    status, source = judge(needed_kw, gives_kw, within=within), point.source
    check = Check("motor", status, needed_kw, gives_kw, "kW", code, {}, source)
    if rated and (delivered := point.delivered_nm) and judge(delivered, rated) == "fail":
        return [check, Note("motor_oversized", {"torque": delivered, "rated": rated}, warning=True)]
    return [check]


def motor_overload(point: Point) -> Findings:
    """In a jam the unit takes all that the motor can give."""
    delivered, rated = point.delivered_nm, point.rated_nm
    if delivered is None or rated is None:
        return ()
    if point.case.motor_kw is None:
        # The standard motor is only a proposal, so it costs no verdict.
        too_strong = delivered > point.catalog.method.peak.multiple * rated * SLACK
        if too_strong:
            return [Note("motor_oversized", {"torque": delivered, "rated": rated}, warning=True)]
        return ()
    check = against_peak_multiple("motor_overload", delivered, point, {})
    if check.status == "pass":
        return [check]
    return [replace(check, status="consult", code="motor_overload_consult")]


def on_inverter(point: Point) -> Findings:
    case, notes = point.case, []
    if point.duty.inverter is None:
        return ()
    if case.power_share < 1:
        params: Params = {"speed": point.input_rpm, "base": case.base_rpm}
        notes.append(Note("inverter_power", {**params, "share_pct": 100 * case.power_share}))
    slowest = min(case.slow_rpm, point.duty.inverter.min_speed_rpm or case.slow_rpm)
    if slowest < case.reference.motor_rules.self_cooled_from * case.base_rpm:
        notes.append(Note("forced_cooling", {"speed": slowest, "base": case.base_rpm}, True))
    return notes


def motor_factor(point: Point) -> Findings:
    if point.output_kw is None or point.terms.motor_margin == 1:
        return ()
    return [recurring_note("motor_includes_factor")]
