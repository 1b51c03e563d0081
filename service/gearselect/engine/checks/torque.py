"""Whether the teeth carry the load, by the maker's service factor."""

import math
from bisect import bisect_left

from gearselect.engine.answers.findings import SLACK, Check, Note, doubt, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_note, recurring_warning
from gearselect.engine.checks.point import Findings, Point
from gearselect.engine.makers.gears import ANY_SPEED
from gearselect.engine.makers.machines import taken_as
from gearselect.engine.makers.methods.base import lent, not_rated


def torque(point: Point) -> Findings:
    factor, rated = point.terms.service.value, point.rated_nm
    required, source = point.load_nm * factor, point.source
    if rated is None:
        return [not_rated("torque", required, "Nm", source)]
    params: Params = {"load": point.load_nm, "factor": factor}
    return [
        Check("torque", judge(required, rated), required, rated, "Nm", "torque", params, source)
    ]


def service_factor(point: Point) -> Findings:
    service = point.terms.service
    doubted = point.duty.service_factor is not None and _against_the_maker(point)
    return [doubted or service.check, *service.notes]


def _against_the_maker(point: Point) -> Check | None:
    """A given factor replaces the maker's table, but not the rating itself."""
    name, load, rated, own = (
        "service_factor",
        point.load_nm,
        point.rated_nm,
        point.terms.replaced_factor,
    )
    if rated is None:
        return None
    given, peak = point.terms.service.value, point.catalog.method.peak
    params: Params = {"load": load, "rated": rated}
    if judge(load, peak.multiple * rated) == "fail":
        params |= {"multiple": peak.multiple, **lent(peak.source, point.catalog.about.maker)}
        return Check(name, "fail", given, None, "", "given_factor_past_peak", params, peak.source)
    if judge(load * (own or 1), rated) == "pass":
        return None
    if own is None:
        return Check(
            name, "consult", given, None, "", "given_factor_past_rating", params, point.source
        )
    params |= {"own": own, "needed": load * own}
    return Check(name, "consult", given, None, "", "given_factor_low", params, point.source)


def against_peak_multiple(name: str, peak_nm: float | None, point: Point, params: Params) -> Check:
    """Hold a momentary torque against the multiple of the rating that the maker allows."""
    rule = point.catalog.method.peak
    if peak_nm is None or point.rated_nm is None:
        code = "no_efficiency" if peak_nm is None else "torque_not_rated"
        return Check(name, "not_rated", peak_nm, None, "Nm", code, {}, rule.source)
    limit = rule.multiple * point.rated_nm
    params = {**params, "multiple": rule.multiple, **lent(rule.source, point.catalog.about.maker)}
    status = judge(peak_nm, limit, rule.beyond)
    return Check(name, status, peak_nm, limit, "Nm", name, params, rule.source)


def peak(point: Point) -> Findings:
    duty = point.duty
    if not (duty.cycle or duty.peak_torque):
        return ()
    most = max(point.highest_nm, duty.peak_torque.nm if duty.peak_torque else 0)
    check, load = against_peak_multiple("peak", most, point, {}), point.case.load
    rated = (point.rated_nm or math.inf) / min(point.terms.service.value, 1)
    if duty.cycle and load and judge(load.steady_nm, rated) == "fail":
        return [
            doubt(check, "peak_lasts", {"torque": load.steady_nm, "rated": point.rated_nm or 0})
        ]
    return [check]


def load_from_cycle(point: Point) -> Findings:
    duty, rule = point.duty, point.case.reference.cycles
    if not duty.cycle:
        return ()
    params: Params = {"load": point.load_nm, "exponent": rule.exponent, "highest": point.highest_nm}
    params |= {"hours": duty.hours_per_day}
    params |= {"starts": duty.starts_per_hour, "minutes": duty.minutes_per_hour}
    return [Note("load_from_cycle", params)]


def fan_law(point: Point) -> Findings:
    case = point.case
    faster = case.top_rpm / point.gear.ratio / case.wanted_rpm
    if not case.fan_law or point.output_kw is None or faster <= SLACK:
        return ()
    return [Note("fan_law", {"faster_pct": 100 * (faster - 1), "load": point.load_nm})]


def oversized_note(times: float) -> Note:
    """In whole multiples, so that the same few notes serve all answers."""
    return recurring_warning("oversized", times=int(times))


def oversized(point: Point) -> Findings:
    on_load, margins = (point.rated_nm or 0) / point.load_nm, point.case.reference.margins
    times = on_load / point.terms.service.value
    # A tiny given factor does not make a load light.
    if times <= margins.oversized * SLACK or on_load <= margins.well_sized:
        return ()
    return [oversized_note(times)]


def application_name(point: Point) -> Findings:
    name, entry = point.duty.application, point.case.application
    return [note] if name and entry and (note := taken_as(name, entry)) else ()


def overload(point: Point) -> Findings:
    """A factor under 1 lets a load pass that the rating does not cover."""
    load, rated = point.load_nm, point.rated_nm
    if rated and load * point.terms.service.value <= rated * SLACK < load:
        return [Note("load_above_rating", warning=True)]
    return ()


def rating_speed(point: Point) -> Findings:
    """Says how the rating was read, where this input speed is not a printed one."""
    curve, speed = point.gear.torque_nm, point.input_rpm
    if not curve or curve[0][0] == ANY_SPEED:
        return ()
    if speed > curve[-1][0]:
        return [recurring_note("rating_above", speed=curve[-1][0], rated=curve[-1][1])]
    if speed < curve[0][0]:
        return [recurring_note("rating_below", speed=curve[0][0])]
    place = bisect_left(curve, (speed, 0))
    (n0, t0), (n1, t1) = curve[place - 1], curve[place]
    if n1 == speed:
        return ()
    return [recurring_note("rating_between", n0=n0, t0=t0, n1=n1, t1=t1)]


def borrowed_method(point: Point) -> Findings:
    return [point.catalog.borrowed] if point.catalog.borrowed else ()
