"""The radial check of one size, with the force allowed along its shaft."""

from dataclasses import dataclass
from typing import ClassVar

from msgspec.structs import replace

from gearselect.engine.answers.errors import refuse
from gearselect.engine.answers.findings import (
    Answer,
    Assumption,
    Check,
    Factor,
    Note,
    Verdict,
    judge,
    unused,
    verdict_of,
)
from gearselect.engine.answers.recurring import recurring_factor
from gearselect.engine.checks.overhung import Rating, check_output_shaft, printed_rating
from gearselect.engine.makers.gears import ANY_SPEED, Gear, Size, rated_torque
from gearselect.engine.makers.methods.base import Method, Overhung
from gearselect.engine.makers.snapshot import Catalog, Snapshot
from gearselect.engine.requests.duty import ShaftLoad
from gearselect.engine.requests.forms import Form, Name, Ratio, Rule, Speed, at_most_one
from gearselect.engine.requests.units import Force, Power, Torque, torque_from_power

_POINTS_ALONG_SHAFT = 20


def element_factors(load: ShaftLoad, method: Method) -> list[Factor]:
    if load.element is None:
        return []
    return [recurring_factor("K", method.elements.factors[load.element], method.elements.source)]


@dataclass(frozen=True)
class ShaftPoint(Answer):
    """The radial force allowed at one place on the shaft."""

    distance_mm: float
    """From the shoulder, in mm."""
    allowed_radial_force_n: float
    """In N."""


def allowed_along_shaft(method: Method, size: Size, load: Overhung) -> list[ShaftPoint]:
    """The allowed force from the shoulder outwards, as far as the maker covers it."""
    reach = max(load.length_mm or 0, load.distance_mm or 0)
    points = []
    for step in range(_POINTS_ALONG_SHAFT + 1 if reach else 0):
        distance = reach * step / _POINTS_ALONG_SHAFT
        found = method.radial(size, replace(load, radial_n=0, peak_n=0, distance_mm=distance))
        if found.allowed_n is not None and found.check.status == "pass":
            points.append(ShaftPoint(distance, found.allowed_n))
    return points


class RadialRequest(Form):
    """A load on the output shaft of one size."""

    rules: ClassVar[tuple[Rule, ...]] = (at_most_one("output_torque", "output_power"),)

    catalog: Name
    """A catalog's id, from GET /catalogs."""
    size: Name
    """A size of that catalog. Spaces and leading zeros do not matter."""
    shaft_load: ShaftLoad
    """The forces on the output shaft."""
    rated_radial_force: Force | None = None
    """The maker's radial rating, where the catalog lacks it. A lower one in the catalog wins."""
    ratio: Ratio | None = None
    """The unit's exact or nominal ratio, where the radial rating depends on it."""
    input_speed_rpm: Speed | None = None
    """The input speed in rpm, where the radial rating depends on it."""
    output_torque: Torque | None = None
    """The output torque: it sets an `element`'s pull, and some ratings hold only up to one."""
    output_power: Power | None = None
    """The power in place of the torque, with `ratio` and `input_speed_rpm`."""


@dataclass(frozen=True)
class RadialAnswer(Answer):
    """Whether the output shaft carries the load."""

    catalog: str
    """The catalog's id."""
    size: str
    """The size, as the maker prints it."""
    radial_force_n: float
    """The radial force on the shaft, in N; for a spectrum, its cubic mean."""
    allowed_radial_force_n: float | None
    """The most that is allowed at the load's distance, in N."""
    distance_mm: float | None
    """The load's distance from the shoulder, in mm; null at the middle of an unknown shaft."""
    along_shaft: list[ShaftPoint]
    """The allowed force at other distances; empty where it cannot be worked out."""
    verdict: Verdict
    """The checks, summed up."""
    checks: list[Check]
    """The radial check and the axial one, for the forces that were given."""
    factors: list[Factor]
    """The element's factor K, if there is an element."""
    notes: list[Note]
    """How the force was worked out."""
    assumptions: list[Assumption]
    """The defaults that were applied."""
    catalog_version: str
    """Changes whenever any catalog or price does."""


def _gear_for(request: RadialRequest, catalog: Catalog, size: Size) -> Gear | None:
    """The gear whose radial rating applies. Asks for what the look-up needs and lacks."""
    gears = catalog.gears[size.size]
    optional = catalog.about.open_ratios or request.rated_radial_force is not None
    if request.ratio is None:
        if not optional and any(gear.radial_n for gear in gears):
            raise refuse("/ratio", "needed_for_rating")
        return None
    if catalog.about.open_ratios or not gears:
        gear = catalog.find_gear(size, request.ratio)
    else:
        gear = catalog.gear(size, request.ratio)
    by_speed = gear and gear.radial_n and gear.radial_n[-1][0] != ANY_SPEED
    if by_speed and request.input_speed_rpm is None and request.rated_radial_force is None:
        raise refuse("/input_speed_rpm", "needed_for_rating")
    return gear


def _torque(request: RadialRequest, gear: Gear | None) -> float | None:
    """The output torque, where the request tells it. An element's pull cannot do without."""
    power, ratio, speed = request.output_power, request.ratio, request.input_speed_rpm
    if request.output_torque:
        return request.output_torque.nm
    if power and ratio and speed:
        return torque_from_power(power.kw, speed / (gear.ratio if gear else ratio))
    if request.shaft_load.element is None:
        return None
    if power is None:
        raise refuse("/output_torque", "needed_with", field="element")
    raise refuse("/input_speed_rpm" if ratio else "/ratio", "needed_with", field="output_power")


def _catalog_rating(
    request: RadialRequest, snapshot: Snapshot, catalog: Catalog, size: Size, gear: Gear | None
) -> Rating:
    """The printed rating; where the ratio or the speed is not known, the span of those printed."""
    if gear and (request.input_speed_rpm or len(gear.radial_n) < 2):
        return printed_rating(catalog, gear, request.input_speed_rpm or 0, snapshot.reference)
    gears = [gear] if gear else catalog.gears[size.size]
    printed = [
        printed_rating(catalog, one, request.input_speed_rpm or speed, snapshot.reference)
        for one in gears
        for speed, _ in one.radial_n
    ]
    if not printed:
        return Rating(None, catalog.source("radial"))
    lowest = min(printed, key=lambda one: one.force_n or 0)
    highest = max(one.force_n or 0 for one in printed)
    # A partial catalog may have higher ratings than those that it lists.
    capped = request.rated_radial_force and (gear or not catalog.about.partial)
    return replace(lowest, force_n=highest if capped else None, lowest_n=lowest.force_n)


def _rating(request: RadialRequest, printed: Rating) -> Rating:
    """The lower of the catalog's rating and a supplied one."""
    if request.rated_radial_force is None:
        return printed
    if (supplied := request.rated_radial_force.n) == 0:
        raise refuse("/rated_radial_force/value", "not_positive")
    if printed.force_n is None or supplied <= printed.force_n:
        return replace(printed, force_n=supplied, source="rated_radial_force")
    note = Note("catalog_rating_is_lower", {"rated": printed.force_n, "given": supplied})
    return replace(printed, notes=(note,))


def _notes(
    request: RadialRequest,
    catalog: Catalog,
    gear: Gear | None,
    rating: Rating,
    torque_nm: float | None,
) -> list[Note]:
    notes, overloaded = [catalog.borrowed] if catalog.borrowed else [], False
    if gear and gear.torque_nm and torque_nm:
        rated = rated_torque(gear.torque_nm, request.input_speed_rpm or 0)
        if overloaded := judge(torque_nm, rated) == "fail":
            notes.append(Note("torque_over_rating", {"torque": torque_nm, "rated": rated}, True))
    idle = []
    if not (torque_nm and (request.shaft_load.element or rating.up_to or overloaded)):
        idle += ["output_torque", "output_power"]
    if not (torque_nm and request.output_power and not idle):
        curve = gear.radial_n if gear else ()
        idle += [] if gear else ["ratio"]
        idle += (
            [] if rating.lowest_n or (curve and curve[-1][0] != ANY_SPEED) else ["input_speed_rpm"]
        )
    given = [name for name in idle if name in request.model_fields_set]
    return [*notes, unused(*given)] if given else notes


def radial_check(request: RadialRequest, snapshot: Snapshot) -> RadialAnswer:
    catalog = snapshot.catalog(request.catalog)
    size, load = catalog.size(request.size), request.shaft_load
    gear = _gear_for(request, catalog, size)
    rating = _rating(request, _catalog_rating(request, snapshot, catalog, size, gear))
    torque_nm = _torque(request, gear)
    found = check_output_shaft(load, catalog, size, rating, torque_nm)
    return RadialAnswer(
        catalog=catalog.about.id,
        size=size.size,
        radial_force_n=found.load.radial_n,
        allowed_radial_force_n=found.allowed_n,
        distance_mm=found.load.at_mm,
        along_shaft=allowed_along_shaft(catalog.method, size, found.load),
        verdict=verdict_of(found.checks),
        checks=found.checks,
        factors=element_factors(load, catalog.method),
        notes=found.notes + _notes(request, catalog, gear, rating, torque_nm),
        assumptions=load.assumptions(),
        catalog_version=snapshot.version,
    )
