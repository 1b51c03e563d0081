"""A duty cycle, reduced to the few torques that wear the gear, heat it and size its motor."""

import math
from collections.abc import Sequence
from itertools import accumulate, groupby

from msgspec import Struct

from gearselect.engine.makers.reference import Reference
from gearselect.engine.requests.duty import Phase


class Load(Struct, frozen=True):
    """The machine's torque at the output, in Nm, as each part of the drive feels it."""

    mean_nm: float  # wears the teeth
    highest_nm: float  # is started, held and pulled with
    heat_nm: float  # heats the unit
    motor_nm: float  # sizes the motor
    steady_nm: float  # lasts so long that it is no peak


def steady(torque_nm: float) -> Load:
    return Load(torque_nm, torque_nm, torque_nm, torque_nm, torque_nm)


def power_mean(steps: Sequence[tuple[float, float]], exponent: float) -> float:
    """(Σ T^p w / Σ w)^(1/p) over steps of (torque, weight).

    >>> round(power_mean([(2000, 2), (800, 8)], 6.61)), round(power_mean([(2000, 2), (800, 8)], 2))
    (1570, 1145)
    """
    most = max(torque for torque, _ in steps)  # dividing by it keeps the powers finite
    shares = sum((torque / most) ** exponent * weight for torque, weight in steps)
    return float(most * (shares / sum(weight for _, weight in steps)) ** (1 / exponent))


def _longest_s(phases: Sequence[Phase], torque_nm: float, least_rest_s: float) -> float:
    """The longest run at this torque or more. Phases join up, also across the cycle's end."""
    runs = groupby([*phases, *phases], lambda one: one.speed_pct > 0 and one.torque_nm >= torque_nm)
    longest = lasting = 0.0
    for at_least, run in runs:
        seconds = sum(one.duration_s for one in run)
        if at_least:
            lasting += seconds
        elif seconds >= least_rest_s:
            lasting = 0
        longest = max(longest, lasting)
    return longest


def cycle_load(phases: Sequence[Phase], reference: Reference) -> Load:
    running, motor, rule = (
        [one for one in phases if one.speed_pct],
        reference.motor_rules,
        reference.cycles,
    )
    mean = power_mean(
        [(one.torque_nm, one.speed_pct * one.duration_s) for one in running], rule.exponent
    )
    rms = power_mean([(one.torque_nm, one.duration_s) for one in running], 2)
    lasts = {one.torque_nm: _longest_s(phases, one.torque_nm, rule.least_rest_s) for one in running}
    covered = (
        nm if seconds > motor.overload_s else nm / motor.overload for nm, seconds in lasts.items()
    )
    steady_nm = max((nm for nm, seconds in lasts.items() if seconds > rule.steady_s), default=0)
    highest = max(one.torque_nm for one in phases)
    return Load(mean, highest, max(rms, steady_nm), max(rms, *covered), steady_nm)


def starts_per_hour(phases: Sequence[Phase]) -> float:
    """One start after each pause. SITI, Fórmulas para las condiciones dinámicas."""
    before = [phases[-1], *phases[:-1]]
    pairs = zip(before, phases, strict=True)
    starts = sum(1 for last, one in pairs if one.speed_pct and not last.speed_pct)
    return starts * 3600 / math.fsum(one.duration_s for one in phases)


def minutes_per_hour(phases: Sequence[Phase], reference: Reference) -> float:
    """A long cycle heats the unit as if it never paused."""
    whole = math.fsum(one.duration_s for one in phases)
    if whole > reference.cycles.longest_s:
        return 60
    return 60 * math.fsum(one.duration_s for one in phases if one.speed_pct) / whole


def running_hours(phases: Sequence[Phase]) -> float:
    return min(math.fsum(one.duration_s for one in phases if one.speed_pct) / 3600, 24)


def slow_share(phases: Sequence[Phase], reference: Reference) -> float:
    """The lowest speed that is more than a creep, as a share of the full one."""
    running = sorted((one.speed_pct, one.duration_s) for one in phases if one.speed_pct)
    allowed_s = reference.cycles.most_creep * math.fsum(seconds for _, seconds in running)
    spent = accumulate(seconds for _, seconds in running)
    return (
        next(pct for (pct, _), so_far in zip(running, spent, strict=True) if so_far > allowed_s)
        / 100
    )
