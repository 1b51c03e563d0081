"""Starting and braking: the peaks through the gear, and how long each takes."""

from dataclasses import dataclass

from gearselect.engine.answers.findings import Answer, Check, Note, doubt, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.checks.breakaway import breakaway
from gearselect.engine.checks.point import Findings, Point
from gearselect.engine.checks.torque import against_peak_multiple
from gearselect.engine.requests.duty import Dynamics
from gearselect.engine.requests.units import torque_from_power


def start_peak(
    start_nm: float, max_nm: float, load_nm: float, ratio: float, eta: float, j: float, j0: float
) -> float:
    """The output torque while the motor accelerates. J is the load's inertia at the motor's shaft.

    T2acc = (0.45 (T1s + T1max) i η − T2n) J / (J + J0 η) + T2n. STM, section 1.11, item 9.

    >>> round(start_peak(6, 7, load_nm=10, ratio=20, eta=0.72, j=0.002, j0=0.001), 2)
    64.59
    """
    return (0.45 * (start_nm + max_nm) * ratio * eta - load_nm) * j / (j + j0 * eta) + load_nm


def brake_peak(
    brake_nm: float, load_nm: float, ratio: float, eta: float, j: float, j0: float
) -> float:
    """The output torque while the motor's brake acts.

    T2dec = (T1f i / η − T2n) J / (J + J0 / η) + T2n. STM, section 1.11, item 10.

    >>> round(brake_peak(2, load_nm=10, ratio=20, eta=0.8, j=0.002, j0=0.0016), 2)
    30.0
    """
    return (brake_nm * ratio / eta - load_nm) * j / (j + j0 / eta) + load_nm


def inertia_factor(motor_kgm2: float, added_kgm2: float) -> float:
    """FI = (JE + Jadd) / JE. SITI, Fórmulas para las condiciones dinámicas.

    >>> inertia_factor(0.5, added_kgm2=1.0)
    3.0
    """
    return (motor_kgm2 + added_kgm2) / motor_kgm2


def speed_change_time(inertia_kgm2: float, speed_rpm: float, net_nm: float) -> float:
    """Seconds between rest and a speed under a net torque.

    t = J n / (9.55 M). SITI, Fórmulas para las condiciones dinámicas.

    >>> round(speed_change_time(0.0191, speed_rpm=1400, net_nm=4), 2)
    0.7
    """
    return inertia_kgm2 * speed_rpm / (9.55 * net_nm)


def revolutions_to_stop(speed_rpm: float, braking_s: float, delay_s: float = 0) -> float:
    """U = n (tB + t2) / 120. As tB includes the delay t2, the delay counts at full speed.

    SITI, Fórmulas para las condiciones dinámicas.

    >>> revolutions_to_stop(1200, braking_s=0.5, delay_s=0.1)
    6.0
    """
    return speed_rpm * (braking_s + delay_s) / 120


@dataclass(frozen=True)
class Motion(Answer):
    """How the drive starts and stops. What cannot be worked out is null."""

    inertia_factor: float
    """All inertia at the motor's shaft ÷ the motor's own."""
    run_up_time_s: float | None = None
    """From rest to full speed, in seconds."""
    braking_time_s: float | None = None
    """From full speed to rest, in seconds."""
    revolutions_to_stop: float | None = None
    """Turns of the motor's shaft while braking."""
    output_revolutions_to_stop: float | None = None
    """Turns of the output shaft while braking."""


def _inertias(point: Point, given: Dynamics) -> tuple[float, float]:
    """The load's inertia and the motor's, both at the motor's shaft."""
    return given.load_inertia_kgm2 / point.gear.ratio**2, given.motor_inertia_kgm2


def _peak_check(name: str, peak: float | None, point: Point, given: Dynamics) -> Check:
    j, j0 = _inertias(point, given)
    params: Params = {"j": j, "j0": j0, "efficiency": point.efficiency or 0}
    return against_peak_multiple(name, peak, point, params)


def _start_peak(point: Point, given: Dynamics) -> float | None:
    start, most, eta = given.motor_start_torque, given.motor_max_torque, point.efficiency
    if not (start and most and eta):
        return None
    return start_peak(
        start.nm, most.nm, point.highest_nm, point.gear.ratio, eta, *_inertias(point, given)
    )


def _brake_peak(point: Point, given: Dynamics) -> float | None:
    brake, eta = given.brake_torque, point.efficiency
    if not (brake and eta):
        return None
    return brake_peak(brake.nm, point.highest_nm, point.gear.ratio, eta, *_inertias(point, given))


def momentary_nm(point: Point) -> float:
    """The highest torque that ever goes through the output shaft."""
    given, jam = point.duty.dynamics, point.duty.peak_torque
    peaks = (_start_peak(point, given), _brake_peak(point, given)) if given else ()
    return max([point.highest_nm, jam.nm if jam else 0, *filter(None, peaks)])


def starting(point: Point) -> Findings:
    given, case = point.duty.dynamics, point.case
    if not (given and given.motor_max_torque):
        return ()
    check = _peak_check("start_peak", _start_peak(point, given), point, given)
    rated_nm = torque_from_power(case.motor_kw or 0, case.base_rpm)
    if judge(rated_nm, given.motor_max_torque.nm) == "fail":
        params: Params = {"most": given.motor_max_torque.nm, "rated": rated_nm}
        return [doubt(check, "motor_torques_too_low", params)]
    return [check]


def braking(point: Point) -> Findings:
    given = point.duty.dynamics
    if given and given.brake_torque:
        return [_peak_check("brake_peak", _brake_peak(point, given), point, given)]
    return [Note("braking_unchecked", warning=True)] if given and point.duty.brake_motor else ()


def inertia(point: Point) -> Findings:
    """A heavy load keeps turning: against a worm that stops dead, or with a peak unchecked."""
    given, eta, reference = point.duty.dynamics, point.efficiency, point.case.reference
    if given is None:
        return ()
    j, j0 = _inertias(point, given)
    name, times, locking, rule = "inertia", j / j0, reference.locking, reference.starting
    may_lock = point.catalog.about.gear_type == "worm" and (eta or 0) < locking.running_below
    if may_lock and judge(times, 1) == "fail":
        return [Check(name, "consult", times, 1, "", "inertia_locking", {}, locking.source)]
    braking_known = given.brake_torque or not point.duty.brake_motor
    if given.motor_start_torque and braking_known and eta and point.rated_nm:
        return [Check(name, "pass", times, None, "", "inertia_peak_checked", {}, rule.source)]
    status = judge(times, rule.most_inertia, "consult")
    return [Check(name, status, times, rule.most_inertia, "", f"inertia_{status}", {}, rule.source)]


def run_up(point: Point) -> Findings:
    """Ratings are for steady running, and a motor on the mains bears a start only so long."""
    duty, rule, name = point.duty, point.case.reference.starting, "run_up"
    times = motion(point, duty.dynamics) if duty.dynamics else None
    if times is None or not (times.run_up_time_s or times.braking_time_s):
        return ()
    start_s = times.run_up_time_s or 0
    if start_s > rule.longest_s and duty.inverter is None:
        return [
            Check(name, "consult", start_s, rule.longest_s, "s", "run_up_long", {}, rule.source)
        ]
    changing_s = (start_s + (times.braking_time_s or 0)) * duty.starts_per_hour
    share, most = 100 * changing_s / (60 * duty.minutes_per_hour), 100 * rule.most_share
    status = judge(share, most, "consult")
    return [Check(name, status, share, most, "%", f"run_up_{status}", {}, rule.source)]


def motion(point: Point, given: Dynamics) -> Motion:
    """The start if the motor's torques are given, and the stop if the brake's is."""
    eta, load, ratio = point.efficiency, point.highest_nm, point.gear.ratio
    (j, j0), speed = _inertias(point, given), point.input_rpm
    run_up, stop, turns = None, None, None
    if eta and (start := given.motor_start_torque):
        net = start.nm - load / (ratio * eta)
        if net > 0 and breakaway(point, start.nm).status != "fail":
            run_up = speed_change_time(j + j0, speed, net) + given.brake_release_s
    if eta and (brake := given.brake_torque):
        net = brake.nm + (-load * eta / ratio if given.load_drives else load / (ratio * eta))
        if net > 0:
            stop = speed_change_time(j + j0, speed, net) + given.brake_delay_s
            turns = revolutions_to_stop(speed, stop, given.brake_delay_s)
    return Motion(inertia_factor(j0, j), run_up, stop, turns, turns and turns / ratio)
