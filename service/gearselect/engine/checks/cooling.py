"""Whether a unit sheds its losses: by its own thermal rating, STM's, or a heat balance."""

import math
from bisect import bisect_right
from operator import itemgetter

from msgspec import Struct

from gearselect.engine.answers.findings import Check, Factor, Note, Status, doubt, judge, stricter
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import made_once, recurring_factor
from gearselect.engine.makers.gears import ANY_SPEED, Gear, efficiency_at, rated_torque
from gearselect.engine.makers.methods.base import lent, not_rated
from gearselect.engine.makers.reference import HeatBalance, ThermalFactors
from gearselect.engine.makers.snapshot import Catalog, Snapshot
from gearselect.engine.makers.tables import interpolate
from gearselect.engine.requests.duty import Housing, Site
from gearselect.engine.requests.units import power_from_torque
from gearselect.engine.requests.words import OilBase


class Heat(Struct, frozen=True):
    check: Check
    rated_kw: float | None = None
    factors: tuple[Factor, ...] = ()
    oil_c: float | None = None
    notes: tuple[Note, ...] = ()


class Correction(Struct, frozen=True):
    value: float
    factors: tuple[Factor, ...]


class Trial(Struct, frozen=True):
    """One gear on one site."""

    site: Site
    snapshot: Snapshot
    catalog: Catalog
    gear: Gear
    correction: Correction


def shed_heat(area_m2: float, k: float, oil_c: float, ambient_c: float) -> float:
    """The heat that a housing gives off, in kW. Q = A k ΔT. Carboila, eq. 1.44.

    >>> round(shed_heat(0.08, k=0.010, oil_c=95, ambient_c=30), 3)
    0.052
    """
    return area_m2 * k * (oil_c - ambient_c)


def oil_temperature(loss_kw: float, area_m2: float, k: float, ambient_c: float) -> float:
    """The temperature at which the housing sheds all the losses: Carboila's eq. 1.44, for T.

    >>> round(oil_temperature(0.04, area_m2=0.08, k=0.010, ambient_c=30))
    80
    """
    return ambient_c + loss_kw / (area_m2 * k)


def _oil_limit(rule: HeatBalance, catalog: Catalog) -> tuple[float, str]:
    """The hottest oil, and its source: the unit's own maker's, where that is the lower."""
    seals = catalog.about.oil.seals if catalog.about.oil else None
    if seals and seals.standard_c[1] < rule.max_oil_c:
        return seals.standard_c[1], f"{rule.source}; {seals.source}"
    return rule.max_oil_c, rule.source


def _heat_balance(trial: Trial, housing: Housing, area_m2: float, input_kw: float | None) -> Heat:
    """P1 (1 − η) ≤ A k (the oil's limit − ambient). Carboila, section 1.5.9."""
    site, reference = trial.site, trial.snapshot.reference
    rule, printed = reference.heat_balance, efficiency_at(trial.gear, site.input_speed_rpm)
    (max_oil_c, source), efficiency = _oil_limit(rule, trial.catalog), housing.efficiency or printed
    if input_kw is None or efficiency is None:
        return Heat(_no_efficiency(input_kw, rule.source))
    factors = (recurring_factor("fan", rule.fan if site.fan else 1, rule.source),)
    k = rule.k_kw_m2k * factors[0].value
    shed = max(shed_heat(area_m2, k, max_oil_c, site.ambient_c), 0)
    loss = input_kw * (1 - efficiency)
    oil_c = oil_temperature(loss, area_m2, k, site.ambient_c)
    allowed = shed / (1 - efficiency) if efficiency < 1 else None
    params: Params = {"loss": loss, "shed": shed, "area": area_m2, "k": k, "oil": oil_c}
    params |= {"max_oil": max_oil_c, "efficiency": efficiency}
    status = judge(oil_c, max_oil_c)
    check = Check("thermal", status, input_kw, allowed, "kW", "heat_balance", params, source)
    if printed and judge(efficiency, printed + reference.margins.efficiency) == "fail":
        check = doubt(check, "efficiency_too_high", {"printed": printed})
    elif not printed and efficiency > reference.margins.best_efficiency:
        check = doubt(check, "efficiency_unlikely", {})
    carried_kw = _carried_kw(trial)
    if carried_kw and judge(input_kw, trial.catalog.method.peak.multiple * carried_kw) == "fail":
        check = doubt(check, "power_past_gears", {"most": carried_kw})
    return Heat(check, None, factors, oil_c)


def _no_efficiency(input_kw: float | None, source: str) -> Check:
    return Check("thermal", "not_rated", input_kw, None, "kW", "no_efficiency", {}, source)


def correction(site: Site, table: ThermalFactors, oil_base: OilBase) -> Correction:
    return _correction(table, site.ambient_c, site.fan, site.minutes_per_hour, oil_base)


@made_once
def _correction(
    table: ThermalFactors, ambient_c: float, fan: bool, minutes: float, oil_base: OilBase
) -> Correction:
    """Ptc / Ptn = ft fa fu fl. STM, table 1.12."""
    factors = (
        Factor("ft", table.ft.at(ambient_c), table.source),
        Factor("fa", table.fan if fan else 1, table.source),
        Factor("fu", table.fu.at(minutes), table.source),
        Factor("fl", table.mineral_oil if oil_base == "mineral" else 1, table.source),
    )
    return Correction(math.prod([factor.value for factor in factors]), factors)


def _exempt(site: Site, table: ThermalFactors, gear: Gear) -> tuple[str, Params] | None:
    if site.hours_per_day <= table.exempt_hours:
        return "thermal_exempt_hours", {"hours": table.exempt_hours}
    up_to = gear.size.thermal_exempt_to_rpm
    if up_to and site.input_speed_rpm <= up_to:
        return "thermal_exempt_size", {"speed": up_to}
    return None


def _covered(site: Site, table: ThermalFactors, gear: Gear) -> bool:
    speed, lowest, highest = site.input_speed_rpm, gear.thermal_kw[0][0], gear.thermal_kw[-1][0]
    too_slow = speed < lowest != ANY_SPEED and gear.size.thermal_exempt_to_rpm is None
    too_fast = speed > highest and highest < table.two_pole_rpm
    return not (too_slow or too_fast or site.ambient_c > table.ft.bounds[-1])


def _yardstick(snapshot: Snapshot, distance_mm: float | None, ratio: float) -> Gear | None:
    """STM's worm of the same or next smaller centre distance, at the same or next higher ratio."""
    place = bisect_right(snapshot.yardsticks, distance_mm, key=itemgetter(0)) if distance_mm else 0
    if place:
        for other in snapshot.yardsticks[place - 1][1]:
            if other.ratio >= ratio:
                return other
    return None


def _carried_kw(trial: Trial) -> float | None:
    """The input power at the gear's rated torque."""
    gear, speed = trial.gear, trial.site.input_speed_rpm
    if not (gear.torque_nm and (efficiency := efficiency_at(gear, speed))):
        return None
    return power_from_torque(rated_torque(gear.torque_nm, speed), speed / gear.ratio) / efficiency


def _thermal_limit(trial: Trial, input_kw: float | None) -> Heat:
    """Hold the input power against the gear's own thermal rating."""
    site, snapshot, catalog, gear = trial.site, trial.snapshot, trial.catalog, trial.gear
    corrected = trial.correction
    table, source = snapshot.reference.thermal, catalog.source("thermal", gear)
    rated = interpolate(gear.thermal_kw, site.input_speed_rpm)
    if input_kw is None:
        return Heat(_no_efficiency(None, source), rated)
    allowed = rated * corrected.value
    if exempt := _exempt(site, table, gear):
        most = _carried_kw(trial) or snapshot.reference.margins.exemption * rated
        if judge(input_kw, most) == "pass":
            return Heat(Check("thermal", "pass", input_kw, None, "kW", *exempt, source))
        code = "thermal_exemption_ends"
        return Heat(
            Check("thermal", "not_rated", input_kw, None, "kW", code, {"most": most}, source)
        )
    within: Status = "pass" if _covered(site, table, gear) else "consult"
    code = "thermal" if within == "pass" else "thermal_outside_table"
    params: Params = {"rated": rated, "factor": corrected.value}
    params |= lent(table.source, catalog.about.maker)
    status = judge(input_kw, allowed, within=within)
    check = Check("thermal", status, input_kw, allowed, "kW", code, params, source)
    return Heat(check, rated, corrected.factors)


def _estimate(trial: Trial, input_kw: float | None) -> Heat:
    site, snapshot, catalog, gear = trial.site, trial.snapshot, trial.catalog, trial.gear
    table, about, corrected = snapshot.reference.thermal, catalog.about, trial.correction
    distance = gear.size.centre_distance_mm or about.heat_like_mm.get(gear.size.size)
    other = _yardstick(snapshot, distance, gear.ratio) if about.gear_type == "worm" else None
    if other is None or input_kw is None or _exempt(site, table, other):
        return Heat(not_rated("thermal", input_kw, "kW", catalog.source("ratings")))
    rated = interpolate(other.thermal_kw, site.input_speed_rpm)
    allowed = rated * corrected.value
    status = judge(input_kw, allowed, beyond="consult", within="not_rated")
    code = "thermal_estimate" if status == "not_rated" else "thermal_estimate_exceeded"
    params: Params = {"like": other.designation, "rated": rated, "factor": corrected.value}
    source = snapshot.catalogs[table.yardstick].source("thermal")
    check = Check("thermal", status, input_kw, allowed, "kW", code, params, source)
    return Heat(check, None, corrected.factors)


def heat_of(
    trial: Trial, housing: Housing | None, input_kw: float | None, balance_kw: float | None = None
) -> Heat:
    """The thermal check of a gear that takes in this power.

    `balance_kw` is the input power at the caller's own efficiency, where that differs.
    """
    has_rating = bool(trial.gear.thermal_kw)
    input_kw, balance_kw = input_kw or balance_kw, balance_kw or input_kw
    printed = (_thermal_limit if has_rating else _estimate)(trial, input_kw)
    if not (housing and housing.housing_area_m2):
        return printed
    balance = _heat_balance(trial, housing, housing.housing_area_m2, balance_kw)
    notes: tuple[Note, ...] = ()
    if printed.check.limit is not None and balance.check.limit is not None:
        code = "rating_and_balance" if has_rating else "estimate_and_balance"
        notes = (Note(code, {"table": printed.check.limit, "balance": balance.check.limit}),)
    # An estimate that is kept to proves nothing, so it yields to the balance.
    counts = has_rating or printed.check.status == "consult"
    worse = (
        printed if counts and stricter(balance.check, printed.check) is printed.check else balance
    )
    return Heat(worse.check, printed.rated_kw, worse.factors, balance.oil_c, notes)


def idle_fields(site: Site, heat: Heat) -> list[str]:
    """The fields, off their defaults, that could have moved this thermal check and did not."""
    if heat.notes or (heat.factors and heat.oil_c is None):
        return []
    idle = []
    if site.fan and heat.oil_c is None:
        idle.append("fan")
    if site.oil_base:
        idle.append("oil_base")
    if site.minutes_per_hour != 60:
        idle.append("minutes_per_hour")
    return idle
