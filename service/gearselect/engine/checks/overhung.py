"""Forces on the output shaft, held against the radial rating by the maker's rule."""

from collections.abc import Sequence

from msgspec import Struct
from msgspec.structs import replace

from gearselect.engine.answers.findings import Check, Note, doubt, judge, stricter, unused
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_note
from gearselect.engine.makers.gears import Gear, Size
from gearselect.engine.makers.methods.base import Method, Overhung, RadialResult, lent
from gearselect.engine.makers.reference import Reference
from gearselect.engine.makers.snapshot import Catalog
from gearselect.engine.makers.tables import interpolate
from gearselect.engine.requests.duty import ShaftLoad


def element_force(torque_nm: float, diameter_mm: float, k: float) -> float:
    """The radial force of a sprocket, gear or pulley, in N.

    F = 2000 T K / D. SITI, Cargas radiales externas; Cestari, Magma, Carga radial.

    >>> element_force(200, diameter_mm=100, k=1.25)
    5000.0
    """
    return 2000 * torque_nm * k / diameter_mm


def cubic_mean(steps: Sequence[tuple[float, float, float]]) -> float:
    """The steady force that wears a bearing as a varying one does. Steps are (N, rpm, hours).

    Req = (Σ R³ n h / Σ n h)^(1/3). SITI, Corrección para cargas variables.

    >>> round(cubic_mean([(1000, 50, 7), (2000, 50, 1)]))
    1233
    """
    turns = sum(speed * hours for _, speed, hours in steps)
    return float(
        (sum(force**3 * speed * hours for force, speed, hours in steps) / turns) ** (1 / 3)
    )


def radial_force(load: ShaftLoad, method: Method, torque_nm: float) -> tuple[float, float]:
    """The force to check, and its peak."""
    if load.spectrum:
        steps = [(step.radial_force.n, step.speed_rpm, step.hours) for step in load.spectrum]
        return cubic_mean(steps), max(force for force, _, _ in steps)
    if load.element and load.pitch_diameter_mm:
        k = method.elements.factors[load.element]
        force = element_force(torque_nm, load.pitch_diameter_mm, k)
    else:
        force = load.radial_force.n if load.radial_force else 0
    return force, force


class Rating(Struct, frozen=True):
    """A radial rating, with the reasons to doubt it."""

    force_n: float | None
    source: str
    # The lowest that it may be, where the ratio or the speed is not known.
    lowest_n: float | None = None
    # The highest speed printed, if the unit runs faster.
    printed_to_rpm: float | None = None
    # For a gearmotor's rating: the torque at which it is printed, and the force trusted above it.
    up_to: tuple[float, float] | None = None
    notes: tuple[Note, ...] = ()


def printed_rating(catalog: Catalog, gear: Gear, input_rpm: float, reference: Reference) -> Rating:
    source = catalog.source("radial", gear)
    if not gear.radial_n:
        return Rating(None, source)
    rated, top_rpm, up_to = interpolate(gear.radial_n, input_rpm), gear.radial_n[-1][0], None
    if gear.radial_at_nm:
        up_to = interpolate(gear.radial_at_nm, input_rpm), rated * reference.margins.radial_share
    return Rating(rated, source, None, top_rpm if input_rpm > top_rpm else None, up_to)


class ShaftResult(Struct, frozen=True):
    load: Overhung
    allowed_n: float | None
    checks: list[Check]
    notes: list[Note]


def _on_worse_shaft(
    method: Method, size: Size, load: Overhung, given_mm: float | None
) -> tuple[Overhung, RadialResult]:
    """`load` is on the catalog's shaft. A caller's length counts only where it is no better."""
    own = method.radial(size, load)
    if given_mm is None:
        return load, own
    moved = replace(load, length_mm=given_mm)
    given = method.radial(size, moved)
    if size.shaft_length_mm:
        return (load, own) if stricter(given.check, own.check) is own.check else (moved, given)
    if own.check.status != "pass" and load.rated_n and judge(load.peak_n, load.rated_n) == "fail":
        params: Params = {"force": load.peak_n, "rated": load.rated_n, "length": given_mm}
        return moved, replace(given, check=doubt(given.check, "radial_length_unconfirmed", params))
    return moved, given


def _radial(
    method: Method, size: Size, load: Overhung, given_mm: float | None
) -> tuple[Overhung, RadialResult]:
    load, result = _on_worse_shaft(method, size, load, given_mm)
    check, allowed = result.check, result.allowed_n
    end_mm = min(filter(None, (given_mm, size.shaft_length_mm)), default=None)
    if end_mm and load.distance_mm and judge(load.distance_mm, end_mm) == "fail":
        check = doubt(check, "radial_past_end", {"distance": load.distance_mm, "length": end_mm})
    if allowed and judge(load.peak_n, allowed) == "fail":
        check = doubt(check, "radial_peak", {"peak": load.peak_n, "allowed": allowed})
    return load, RadialResult(allowed, check)


def _judged(given: ShaftLoad, method: Method, size: Size, load: Overhung) -> ShaftResult:
    load, radial = _radial(method, size, load, given.shaft_length_mm if given.is_radial else None)
    checks = [radial.check] if given.is_radial else []
    if load.axial_n or not checks:
        checks.append(method.axial(load))
    return ShaftResult(load, radial.allowed_n, checks, [])


def _notes(
    given: ShaftLoad, catalog: Catalog, size: Size, load: Overhung, torque_nm: float
) -> list[Note]:
    notes, elements = [], catalog.method.elements
    if given.element and given.pitch_diameter_mm:
        params: Params = {"torque": torque_nm, "diameter": given.pitch_diameter_mm}
        params |= {"force": load.radial_n, "k": elements.factors[given.element]}
        notes.append(Note("element_force", params))
        if lender := lent(elements.source, catalog.about.maker):
            notes.append(recurring_note("borrowed_element", **lender))
    if given.spectrum:
        notes.append(Note("cubic_mean", {"force": load.radial_n, "peak": load.peak_n}))
    said, printed = given.shaft_length_mm, size.shaft_length_mm
    if not given.is_radial:
        placed = sorted(given.model_fields_set & {"distance_mm", "shaft_length_mm"})
        idle = [f"shaft_load.{name}" for name in placed]
        notes += [unused(*idle)] if idle else []
    elif said and printed and said != printed:
        lengths: Params = {"given": said, "printed": printed, "used": load.length_mm or said}
        notes.append(Note("two_shaft_lengths", lengths))
    return notes


def check_output_shaft(
    given: ShaftLoad,
    catalog: Catalog,
    size: Size,
    rating: Rating,
    torque_nm: float | None,
    peak_nm: float = 0,
) -> ShaftResult:
    """Hold a shaft load against a rating. The torque is None only where the caller gave none.

    `peak_nm` is a momentary torque, whose pull counts as a spectrum's peak does.
    """
    method, length = catalog.method, size.shaft_length_mm
    force, peak = radial_force(given, method, torque_nm or 0)
    if given.element:
        peak = max(peak, radial_force(given, method, peak_nm)[0])
    axial = given.axial_force.n if given.axial_force else 0
    distance = given.distance_mm if given.is_radial else None
    maker = catalog.about.maker
    load = Overhung(force, peak, axial, distance, length, rating.force_n, rating.source, maker)
    found = _judged(given, method, size, load)
    checks = found.checks
    notes = [*rating.notes, *_notes(given, catalog, size, found.load, torque_nm or 0)]

    def doubt_past(lower_n: float, code: str, params: Params) -> list[Check]:
        """Doubt each check that would not pass with a lower rating."""
        lower = _judged(given, method, size, replace(load, rated_n=lower_n)).checks
        return [
            check if other.status == "pass" else doubt(check, code, params)
            for check, other in zip(checks, lower, strict=True)
        ]

    if rating.lowest_n:
        checks = doubt_past(rating.lowest_n, "radial_above_lowest", {"lowest": rating.lowest_n})
    if rating.up_to:
        printed_nm, trusted_n = rating.up_to
        params: Params = {"printed": printed_nm, "trusted": trusted_n}
        if torque_nm is None:
            notes.append(Note("radial_holds_up_to", params, warning=True))
        elif judge(torque_nm, printed_nm) == "fail":
            checks = doubt_past(trusted_n, "radial_above_torque", {**params, "torque": torque_nm})
    if rating.printed_to_rpm:
        checks = [doubt(one, "radial_too_fast", {"speed": rating.printed_to_rpm}) for one in checks]
    return ShaftResult(found.load, found.allowed_n, checks, notes)
