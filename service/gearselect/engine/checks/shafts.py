"""Whether the shafts carry their torque, and the radial and axial forces on them."""

from gearselect.engine.answers.findings import Check, judge, unused
from gearselect.engine.checks.dynamics import momentary_nm
from gearselect.engine.checks.overhung import check_output_shaft, printed_rating, radial_force
from gearselect.engine.checks.point import Findings, Point
from gearselect.engine.makers.methods.base import not_rated


def _other_shafts(point: Point) -> bool:
    duty, has = point.duty, point.catalog.about.output_shafts
    return duty.output_shafts > has or (
        duty.output_shafts < has and "output_shafts" in duty.model_fields_set
    )


def _share_pct(point: Point) -> float:
    """The share of the torque on the shaft that takes most."""
    if point.catalog.about.output_shafts == 1 or _other_shafts(point):
        return 100.0
    return max(point.duty.torque_split_pct, 100 - point.duty.torque_split_pct)


def output_shafts(point: Point) -> Findings:
    about, wanted = point.catalog.about, point.duty.output_shafts
    if wanted == about.output_shafts == 1:
        return ()
    if _other_shafts(point):
        name, source = "output_shafts", about.publication
        return [Check(name, "fail", wanted, about.output_shafts, "", name, {}, source)]
    name, share, limit = "torque_split", _share_pct(point), about.max_shaft_share_pct
    source = point.source
    if limit is None:
        return [not_rated(name, share, "%", source)]
    return [Check(name, judge(share, limit), share, limit, "%", name, {}, source)]


def output_shaft_load(point: Point) -> Findings:
    load, gear, speed = point.duty.shaft_load, point.gear, point.input_rpm
    if load is None:
        return ()
    share = _share_pct(point) / 100
    torques = point.highest_nm * share, momentary_nm(point) * share
    rating = printed_rating(point.catalog, gear, speed, point.case.reference)
    found = check_output_shaft(load, point.catalog, gear.size, rating, *torques)
    return [*found.checks, *found.notes]


def input_shaft_load(point: Point) -> Findings:
    """No catalog rates its input shaft."""
    load, catalog = point.duty.input_shaft_load, point.catalog
    if load is None:
        return ()
    input_nm = point.highest_nm / (point.gear.ratio * (point.efficiency or 1))
    force, _ = radial_force(load, catalog.method, input_nm)
    if not load.is_radial and load.axial_force:
        force = load.axial_force.n
    source = catalog.about.publication
    check = Check("input_radial", "consult", force, None, "N", "input_radial", {}, source)
    idle = {"distance_mm", "shaft_length_mm", "axial_force" if load.is_radial else ""}
    named = [f"input_shaft_load.{name}" for name in sorted(idle & load.model_fields_set)]
    return [check, unused(*named)] if named else [check]
