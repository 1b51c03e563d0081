"""Whether the maker covers the speed, the surroundings and the way in which the unit stands."""

from gearselect.engine.answers.findings import Check, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_warning
from gearselect.engine.checks.limits import speed_check
from gearselect.engine.checks.point import Findings, Point
from gearselect.engine.makers import catalog_facts
from gearselect.engine.makers.methods.base import not_rated


def supplied_dry(point: Point) -> Findings:
    note = catalog_facts.supplied_dry(point.catalog.about, point.gear.size)
    return [note] if note else ()


def oil_and_seals(point: Point) -> Findings:
    """What the duty changes about the unit as it is supplied."""
    duty, rules, notes = point.duty, point.catalog.about.oil, []
    if rules is None:
        return ()
    if (
        rules.fill
        and duty.oil_base
        and (change := catalog_facts.change_of_base(rules.fill.oil_base, duty.oil_base))
    ):
        notes.append(change)
    if (seals := rules.seals) and duty.input_speed_rpm >= seals.fkm_from_rpm:
        high, speed = seals.standard_c[1], seals.fkm_from_rpm
        notes.append(recurring_warning("seal_fkm", high=high, speed=speed, source=seals.source))
    return notes


def input_speed(point: Point) -> Findings:
    case, method, size = point.case, point.catalog.method, point.gear.size
    check, speed = point.terms.speed, point.input_rpm
    if method.speed_limit(size) is not method.speed:
        check = speed_check(speed, case.reference, point.catalog, size)
    if case.slow_rpm < speed and check.status == "pass":
        slow = speed_check(case.slow_rpm, case.reference, point.catalog, size)
        return [check if slow.status == "pass" else slow]
    return [check]


def ambient(point: Point) -> Findings:
    return [point.terms.ambient]


def mounting(point: Point) -> Findings:
    wanted, about, name = point.duty.mounting, point.catalog.about, "mounting"
    if wanted == "standard":
        return ()
    if wanted == "vertical" and (covered := about.vertical_mounting):
        return [Check(name, "pass", None, None, "", "mounting_covered", {}, covered.source)]
    return [Check(name, "consult", None, None, "", f"mounting_{wanted}", {}, about.publication)]


def backlash(point: Point) -> Findings:
    allowed, most = point.duty.max_backlash_arcmin, point.gear.size.backlash_max_arcmin
    if allowed is None:
        return ()
    name, source = "backlash", point.catalog.source("sizes")
    if most is None:
        return [not_rated(name, None, "arcmin", source)]
    return [Check(name, judge(most, allowed), most, allowed, "arcmin", name, {}, source)]


def atmosphere(point: Point) -> Findings:
    """A certificate is for one build in one zone, which no table settles."""
    about, name = point.catalog.about, "atmosphere"
    if not point.duty.explosive_atmosphere:
        return ()
    if (atex := about.atex) is None:
        return [Check(name, "consult", None, None, "", name, {}, about.publication)]
    params: Params = {"marks": atex.marks, "low": atex.range_c[0], "high": atex.range_c[1]}
    params |= {"excluded": atex.excluded, "limited": atex.category_3_only}
    return [Check(name, "consult", None, None, "", "atmosphere_marks", params, atex.source)]
