"""Holding one gear against a duty. Every job that judges a reducer comes through here."""

import math

from msgspec import Struct

from gearselect.engine.answers.findings import Check, Note, Verdict, stricter, verdict_of
from gearselect.engine.answers.language import Params
from gearselect.engine.checks.case import Case, Terms
from gearselect.engine.checks.checklist import checks_for
from gearselect.engine.checks.cooling import Heat
from gearselect.engine.checks.dynamics import motion
from gearselect.engine.checks.holding import least_brake
from gearselect.engine.checks.point import Point, operating_point, with_motor_of
from gearselect.engine.makers.gears import Gear
from gearselect.engine.requests.units import KW_PER
from gearselect.engine.sizing.candidate import Candidate, Motor
from gearselect.engine.sizing.running_cost import running_cost


class Found(Struct, frozen=True):
    """What the checks found at one operating point."""

    point: Point
    checks: list[Check]
    notes: list[Note]
    heat: Heat
    verdict: Verdict


def assess(case: Case, terms: Terms, gear: Gear) -> Candidate:
    return candidate_of(examine(case, terms, gear))


def examine(case: Case, terms: Terms, gear: Gear) -> Found:
    """Build the operating point, run every check on it, and sum up."""
    found = _run(operating_point(case, terms, gear))
    if slow := case.low_end:
        return _worse_end(found, _run(operating_point(slow, slow.terms(terms.catalog), gear)))
    return found


def _run(point: Point) -> Found:
    checks: list[Check] = []
    notes: list[Note] = []
    findings: list[Check | Note | Heat] = []
    for check in checks_for(point.case.given):
        findings += check(point)
    for found in findings:
        if isinstance(found, Check):
            checks.append(found)
        elif isinstance(found, Note):
            notes.append(found)
        else:
            heat = found
    return Found(point, checks, notes, heat, verdict_of(checks, point.case.asked))


def _worse_end(top: Found, low: Found) -> Found:
    """Of an inverter's two ends, each check's worse, and the motor that covers both."""
    at_top = {check.name: check for check in top.checks}
    worse = at_top | {one.name: stricter(at_top.get(one.name, one), one) for one in low.checks}
    said = {note.code for note in top.notes}
    notes = top.notes + [note for note in low.notes if note.warning and note.code not in said]
    ends: Params = {"low": low.point.input_rpm, "high": top.point.input_rpm}
    slower = [name for name, check in worse.items() if check is not at_top.get(name)]
    notes.append(
        Note("low_end_is_worse", {**ends, "checks": slower}) if slower else Note("both_ends", ends)
    )
    point = top.point
    if point.standard_kw and (low.point.standard_kw or math.inf) > point.standard_kw:
        point = with_motor_of(point, low.point)
        # What hangs on the motor's size holds for the larger motor.
        worse |= {one.name: one for one in low.checks if one.name in ("motor_fit", "motor_start")}
    heat = low.heat if "thermal" in slower else top.heat
    checks = list(worse.values())
    return Found(point, checks, notes, heat, verdict_of(checks, point.case.asked))


def _motor(point: Point) -> Motor:
    standard_kw, in_cv = point.standard_kw, point.catalog.method.motor_series == "cv"
    standard_cv = standard_kw / KW_PER["cv"] if standard_kw and in_cv else None
    return Motor(point.required_kw, standard_kw, standard_cv, point.case.poles, point.frame)


def candidate_of(found: Found) -> Candidate:
    point, heat = found.point, found.heat
    case, duty, gear, service = point.case, point.duty, point.gear, point.terms.service
    about, rated_nm, load_nm = point.catalog.about, point.rated_nm, point.load_nm
    speed_error_pct = round(1e11 * (point.output_rpm / case.wanted_rpm - 1)) / 1e9
    required_nm, on_load = load_nm * service.value, rated_nm and rated_nm / load_nm
    on_motor = rated_nm and point.delivered_nm and rated_nm / point.delivered_nm
    dynamics = motion(point, duty.dynamics) if duty.dynamics else None
    article, cost = case.snapshot.article(point.catalog, gear), None
    if duty.running_cost and point.input_kw and point.efficiency:
        cost = running_cost(duty.running_cost, duty, point.input_kw, point.efficiency, article)
    # In the order of the fields. So many keywords would take as long as all the rest of this.
    return Candidate(
        about.id, about.maker, about.gear_type,
        gear.size.size, gear.designation, gear.ratio, gear.nominal_ratio,
        article.sku, article.price, article.currency, article.lead_time_days,
        point.output_rpm, speed_error_pct,
        load_nm, service.value, on_load, on_motor, required_nm, rated_nm,
        point.efficiency, gear.size.weight_kg, _motor(point), least_brake(point),
        found.verdict, found.checks, service.factors, heat.factors, found.notes,
        heat.oil_c, dynamics, cost,
    )  # fmt: skip
