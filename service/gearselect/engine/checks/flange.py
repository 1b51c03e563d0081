"""Whether the motor can be bolted to the unit."""

import math
from dataclasses import replace

from gearselect.engine.answers.findings import Check, Note, Status, doubt
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import RecurringCheck, RecurringNote, made_once
from gearselect.engine.checks.point import Findings, Point
from gearselect.engine.makers.methods.base import lent
from gearselect.engine.makers.motors import mains_and_poles, usual_frame


def _printed_as_gearmotor(point: Point) -> bool:
    motor_kw, poles, reference = point.fitted_kw, point.case.poles, point.case.reference
    return any(
        math.isclose(printed_kw, motor_kw, rel_tol=reference.motor_rules.same_size)
        and (mains_and_poles(rpm, reference) or (0, 0))[1] == poles
        and usual_frame(printed_kw, poles, reference) == point.frame
        for rpm, printed_kw in point.gear.gearmotors
        if motor_kw and poles
    )


def _fit(point: Point, frame: int, listed: frozenset[int], complete: bool) -> tuple[Status, str]:
    if frame in listed:
        return "pass", "motor_fit"
    if complete and point.duty.motor_frame:
        return "fail", "motor_fit_fail"
    if _printed_as_gearmotor(point):
        return "pass", "motor_fit_printed"
    if not complete:
        return "not_rated", "motor_fit_not_rated"
    if frame > max(listed, default=0):
        return "consult", "motor_fit_too_large"
    return "pass", "motor_fit_smaller"


def _too_small(point: Point, frame: int) -> Params | None:
    """Motors are built one frame smaller than usual, but not two."""
    case, motor_kw = point.case, point.fitted_kw
    if not (motor_kw and case.poles):
        return None
    frames = case.reference.motor_frames.poles[case.poles].values
    usual = usual_frame(motor_kw, case.poles, case.reference) or frames[-1]
    smaller = [one for one in frames if frame < one < usual]
    return {"power": motor_kw, "usual": usual} if smaller else None


@made_once
def _said(
    status: Status, code: str, listed: frozenset[int], frame: int | None, source: str
) -> tuple[Check] | tuple[Check, Note]:
    params: Params = {"frames": ", ".join(map(str, sorted(listed))) or "–"}
    params |= {"frame": frame} if frame else {}
    check = RecurringCheck("motor_fit", status, None, None, "", code, params, source)
    if frame and code == "motor_fit_smaller":
        larger = min(one for one in listed if one > frame)
        return check, RecurringNote("motor_needs_adapter", {"frame": frame, "larger": larger})
    return (check,)


def motor_fit(point: Point) -> Findings:
    duty, gear = point.duty, point.gear
    asked = duty.motor_frame
    # A motor that drives through a belt stands on its own feet.
    if not asked and (
        gear.frames is None or duty.prime_mover != "electric" or duty.input_shaft_load
    ):
        return ()
    about = point.catalog.about
    listed, source = gear.frames or frozenset(), point.catalog.source("motor_flanges", gear)
    partial = about.partial_flanges or gear.size.size in about.partial_flange_sizes
    complete, frame = gear.frames is not None and not partial, point.frame
    if frame is None:
        if complete and point.case.poles and point.required_kw:
            return _said("consult", "motor_past_frames", listed, None, source)
        return _said("not_rated", "motor_frame_open", listed, None, source)
    status, code = _fit(point, frame, listed, complete)
    found = _said(status, code, listed, frame, source)
    if asked and (doubts := _too_small(point, frame)):
        return [doubt(found[0], "motor_frame_too_small", doubts)]
    return found


def motor_weight(point: Point) -> Findings:
    frame, weight, catalog = point.duty.motor_frame, point.duty.motor_weight_kg, point.catalog
    if not (frame and weight):
        return ()
    check = catalog.method.motor_weight_check(frame, weight, catalog.about.publication)
    return [replace(check, params=check.params | lent(check.source, catalog.about.maker))]
