"""Standard induction motors: their sizes, poles and frames."""

from bisect import bisect_left

from gearselect.engine.answers.findings import SLACK
from gearselect.engine.makers.reference import Reference
from gearselect.engine.requests.units import KW_PER

# A size in cv is up to this much above its twin in kW: 0.25 cv is 0.184 kW, and not 0.18.
_CV_ABOVE_KW = 1.025


def standard_motor(
    required_kw: float, series: tuple[float, ...], kw_per_unit: float
) -> float | None:
    """The next motor of a series, in kW.

    >>> standard_motor(1.262, (1.1, 1.5, 2.2), 1), standard_motor(3, (1.1, 1.5, 2.2), 1)
    (1.5, None)
    """
    place = bisect_left(series, required_kw / kw_per_unit / SLACK)
    return series[place] * kw_per_unit if place < len(series) else None


def named_size(motor_kw: float, series: str, reference: Reference) -> float | None:
    """The standard size, in kW, that a given motor goes by: 2 hp is the 2 cv or 1.5 kW motor."""
    near = reference.motor_rules.same_size
    size = standard_motor(motor_kw / (1 + near), reference.motors[series], KW_PER[series])
    return size if size and motor_kw >= size * (1 - near) else None


def mains_and_poles(speed_rpm: float, reference: Reference) -> tuple[int, int] | None:
    """The frequency and poles of a motor that runs at this speed; the fewer poles, if two fit."""
    slip = reference.motor_rules.most_slip
    for poles in reference.motor_frames.poles:
        for hz in reference.motor_speeds.rpm:
            synchronous = 120 * hz / poles
            if synchronous * (1 - slip) <= speed_rpm <= synchronous:
                return hz, poles
    return None


def usual_frame(motor_kw: float, poles: int, reference: Reference) -> int | None:
    """None for a motor beyond the table."""
    table = reference.motor_frames.poles[poles]
    place = bisect_left(table.bounds, motor_kw / _CV_ABOVE_KW)
    return int(table.values[place]) if place < len(table.values) else None
