"""Every check of a gear under a duty, in the order in which an answer shows them."""

from collections.abc import Callable
from functools import lru_cache

from gearselect.engine.checks import (
    breakaway,
    dynamics,
    flange,
    heat,
    holding,
    motor,
    shafts,
    site,
    torque,
    unused,
)
from gearselect.engine.checks.point import Findings, Point

Checker = Callable[[Point], Findings]

CHECKS: tuple[Checker, ...] = (
    site.supplied_dry,
    torque.torque,
    torque.service_factor,
    torque.application_name,
    torque.load_from_cycle,
    torque.fan_law,
    torque.peak,
    site.input_speed,
    site.ambient,
    site.oil_and_seals,
    motor.motor_as_load,
    motor.motor_power,
    motor.motor_overload,
    motor.motor_factor,
    motor.on_inverter,
    torque.overload,
    torque.oversized,
    torque.rating_speed,
    shafts.output_shafts,
    shafts.output_shaft_load,
    shafts.input_shaft_load,
    heat.thermal,
    holding.self_locking,
    holding.holding,
    holding.worm_is_no_brake,
    flange.motor_fit,
    flange.motor_weight,
    dynamics.starting,
    breakaway.motor_start,
    dynamics.braking,
    holding.brake_hold,
    dynamics.inertia,
    dynamics.run_up,
    site.mounting,
    site.backlash,
    site.atmosphere,
    torque.borrowed_method,
    unused.unused_fields,
)

# The fields of a duty without one of which a check finds nothing. Most duties have few of them,
# and a selection is much quicker for not asking. A check that is not listed here always runs.
_ONLY_WITH: dict[Checker, set[str]] = {
    torque.application_name: {"application"},
    torque.load_from_cycle: {"cycle"},
    torque.fan_law: {"application"},
    torque.peak: {"cycle", "peak_torque"},
    motor.motor_as_load: {"motor_power"},
    motor.motor_power: {"motor_power"},
    motor.on_inverter: {"inverter"},
    shafts.output_shaft_load: {"shaft_load"},
    shafts.input_shaft_load: {"input_shaft_load"},
    holding.self_locking: {"self_locking"},
    holding.holding: {"lifts"},
    holding.worm_is_no_brake: {"lifts", "self_locking"},
    flange.motor_weight: {"motor_weight_kg"},
    dynamics.starting: {"dynamics"},
    breakaway.motor_start: {"dynamics", "lifts", "cycle"},
    dynamics.braking: {"dynamics"},
    holding.brake_hold: {"dynamics"},
    dynamics.inertia: {"dynamics"},
    dynamics.run_up: {"dynamics"},
    site.mounting: {"mounting"},
    site.backlash: {"max_backlash_arcmin"},
    site.atmosphere: {"explosive_atmosphere"},
    unused.unused_fields: {"external_brake", "running_cost", "brake_motor", "dynamics"},
}


@lru_cache(maxsize=256)
def checks_for(given: frozenset[str]) -> tuple[Checker, ...]:
    """The checks that may find something in a duty with these fields."""
    return tuple(one for one in CHECKS if one not in _ONLY_WITH or _ONLY_WITH[one] & given)
