"""The operating point: one gear under one duty. Every check is a function of it."""

from collections.abc import Sequence

from msgspec import Struct
from msgspec.structs import replace

from gearselect.engine.answers.findings import Check, Note
from gearselect.engine.checks.case import Case, Terms
from gearselect.engine.checks.cooling import Heat
from gearselect.engine.checks.worms import static_range
from gearselect.engine.makers.gears import Gear, efficiency_at, rated_torque
from gearselect.engine.makers.motors import named_size, standard_motor, usual_frame
from gearselect.engine.makers.snapshot import Catalog
from gearselect.engine.requests.duty import Duty
from gearselect.engine.requests.units import KW_PER, power_from_torque, torque_from_power

Findings = Sequence[Check | Note | Heat]


class Point(Struct, frozen=True):
    """A figure that the catalog does not give, or that hangs on one, is None."""

    case: Case
    duty: Duty
    terms: Terms
    catalog: Catalog
    gear: Gear
    input_rpm: float
    output_rpm: float
    efficiency: float | None
    rated_nm: float | None
    source: str  # cites that rating
    # The load as the maker's torque check counts it, and as the shafts feel it.
    load_nm: float
    highest_nm: float
    # The power that heats the unit, at the output and at the input. With only the motor known,
    # the first is None.
    output_kw: float | None
    input_kw: float | None
    # What the motor must give: without the unit's losses, and with them.
    lossless_kw: float | None
    required_kw: float | None
    standard_kw: float | None
    # The motor that is checked: the given one, or else the standard. Its nameplate power, its
    # frame, and its rated torque at the output, which an inverter keeps below the base speed.
    fitted_kw: float | None
    frame: int | None
    delivered_nm: float | None


def delivered(motor_kw: float, efficiency: float | None, output_rpm: float) -> float:
    """A motor's torque at the output. With no efficiency known, all its power arrives."""
    return torque_from_power(motor_kw * (efficiency or 1), output_rpm)


def starts_hard(case: Case, catalog: Catalog) -> bool:
    """Whether a motor that runs the load may yet fail to start it, and its torque is not given."""
    if not (case.held or (case.lifts and catalog.about.gear_type == "worm")):
        return False
    given = case.duty.dynamics
    return not (given and given.motor_start_torque)


def _kw_to_start(
    case: Case, catalog: Catalog, gear: Gear, efficiency: float, load_nm: float
) -> float:
    """The nameplate power that breaks the load away; a worm's, at its worst static efficiency."""
    static = static_range(case.snapshot, catalog, gear, efficiency)
    start_nm = load_nm / (gear.ratio * (static.worst if static else efficiency))
    return power_from_torque(start_nm / case.reference.motor_rules.start_multiple, case.base_rpm)


def _motor(case: Case, series: str, nameplate_kw: float | None) -> tuple[float | None, int | None]:
    """The standard motor in kW, and the frame of the motor that is checked."""
    reference, given_kw = case.reference, case.motor_kw
    standard_kw = fitted_kw = nameplate_kw and standard_motor(
        nameplate_kw, reference.motors[series], KW_PER[series]
    )
    if given_kw:
        named_kw = named_size(given_kw, series, reference)
        fitted_kw = named_kw or given_kw
        # A given motor that is enough keeps its name, though it be a little above that size.
        if named_kw and nameplate_kw and given_kw >= nameplate_kw:
            standard_kw = min(named_kw, standard_kw or named_kw)
    frame = case.duty.motor_frame
    if frame is None and fitted_kw and case.poles:
        frame = usual_frame(fitted_kw, case.poles, reference)
    return standard_kw, frame


def operating_point(case: Case, terms: Terms, gear: Gear) -> Point:
    duty, catalog = case.duty, terms.catalog
    input_rpm = duty.input_speed_rpm
    output_rpm, efficiency = input_rpm / gear.ratio, efficiency_at(gear, input_rpm)
    rated_nm = rated_torque(gear.torque_nm, input_rpm) if gear.torque_nm else None
    output_kw = input_kw = lossless_kw = required_kw = nameplate_kw = None
    if load := case.load_at(case.top_rpm / gear.ratio):
        load_nm, highest_nm = load.mean_nm, load.highest_nm
        output_kw = power_from_torque(load.heat_nm, output_rpm)
        lossless_kw = power_from_torque(load.motor_nm, output_rpm) * terms.motor_margin
        if efficiency:
            input_kw, required_kw = output_kw / efficiency, lossless_kw / efficiency
            nameplate_kw = required_kw / case.power_share
            if starts_hard(case, catalog):
                to_start = _kw_to_start(case, catalog, gear, efficiency, highest_nm)
                nameplate_kw = max(nameplate_kw, to_start)
    else:
        assert case.motor_kw, "Duty's rules require a load or a motor"
        nameplate_kw = case.motor_kw
        input_kw = required_kw = nameplate_kw * case.power_share
        highest_nm = delivered(input_kw, efficiency, output_rpm)
        discount = catalog.method.motor_share(duty, nameplate_kw)
        load_nm = highest_nm * discount[0].value if discount else highest_nm
    standard_kw, frame = _motor(case, catalog.method.motor_series, nameplate_kw)
    fitted_kw, source = case.motor_kw or standard_kw, catalog.source("ratings", gear, input_rpm)
    delivered_nm = fitted_kw and delivered(fitted_kw, efficiency, case.base_rpm / gear.ratio)
    return Point(
        case, duty, terms, catalog, gear, input_rpm, output_rpm, efficiency, rated_nm, source,
        load_nm, highest_nm, output_kw, input_kw, lossless_kw, required_kw, standard_kw,
        fitted_kw, frame, delivered_nm,
    )  # fmt: skip


def with_motor_of(point: Point, other: Point) -> Point:
    """The point with the motor of the same gear's point at another speed."""
    motor = {name: getattr(other, name) for name in ("standard_kw", "fitted_kw", "frame")}
    base_rpm, fitted_kw = point.case.base_rpm / point.gear.ratio, other.fitted_kw
    delivered_nm = fitted_kw and delivered(fitted_kw, point.efficiency, base_rpm)
    return replace(point, **motor, delivered_nm=delivered_nm)
