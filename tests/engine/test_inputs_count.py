"""The first law of a verdict: every input counts, on the routes that judge a reducer.

Each field's value is tried in each setting. The answer must change, or a note must say that the
field played no part, or the request must be refused. A new field fails here until it has a value.
"""

import pytest

from gearselect.engine.sizing.alternatives import AlternativesRequest
from gearselect.engine.sizing.equivalents import EquivalentsRequest
from gearselect.engine.sizing.radial_check import RadialRequest
from gearselect.engine.sizing.selection import SelectRequest
from gearselect.engine.sizing.thermal_check import ThermalRequest
from gearselect.engine.sizing.verification import VerifyRequest
from support.calls import kw, newtons, nm
from support.duties import every_check
from support.inputs import Job, ask, check_counts, paths, with_value


def inside(name, values):
    return {f"{name}.{path}": value for path, value in values.items()}


def unit(catalog, size, ratio):
    return {"catalog": catalog, "size": size, "ratio": ratio, "input_speed_rpm": 1400}


RTA, STM, RMG = unit("rta", "10-1000", 30), unit("stm", "28", 20), unit("rmg", "063", 30)
W63, TWIN = unit("bonfiglioli", "W 63", 30), unit("siti-md", "160", 30)
NO_EFFICIENCY = unit("rmg", "040", 20)
NAME = {"catalog": "siti-i", "size": ("20-2000", "075"), "ratio": (40, 45)}

STEP = {"radial_force": newtons(900), "speed_rpm": 40, "hours": 2}
SHAFTS = [
    {"radial_force": newtons(500)},
    {"radial_force": newtons(500), "distance_mm": 20},
    {"element": "sprocket", "pitch_diameter_mm": 100},
    {"spectrum": [STEP, STEP | {"radial_force": newtons(100)}]},
    {"axial_force": newtons(50)},
]
SHAFT = {"radial_force": newtons(700), "element": "v_belt", "pitch_diameter_mm": 150}
SHAFT |= inside("spectrum", {"radial_force": newtons(600), "speed_rpm": 10, "hours": 9})
SHAFT |= {"axial_force": newtons(80), "distance_mm": 35, "shaft_length_mm": 120}

MASSES = {"motor_inertia_kgm2": 0.002, "load_inertia_kgm2": 1}
MOTOR = {"motor_start_torque": nm(5), "motor_max_torque": nm(6), "brake_torque": nm(4)}
COST = {"energy_price_per_kwh": 0.2, "currency": "EUR", "days_per_year": 250, "years": 5}
WORK = {"duration_s": 10, "output_torque": nm(10)}
SITE = {"input_speed_rpm": 900, "hours_per_day": (1, 24), "ambient_c": 45, "minutes_per_hour": 15}
SITE |= {"fan": True, "oil_base": ("mineral", "pag")}
HOUSING = {"housing_area_m2": 0.2, "efficiency": 0.6}
DUTY = {
    **SITE,
    **{"output_torque": nm(12), "output_power": kw(0.07), "motor_power": kw(0.18)},
    **{"starts_per_hour": (150, 900), "load_class": "heavy", "application": "crane-hoist"},
    **{"service_factor": 1.7, "prime_mover": "single_cylinder_engine", "brake_motor": True},
    **inside("shaft_load", SHAFT),
    **inside("input_shaft_load", SHAFT),
    **{"self_locking": True, "output_shafts": (1, 2), "torque_split_pct": 55},
    **inside("dynamics", {"motor_inertia_kgm2": 0.004, "load_inertia_kgm2": 3}),
    **inside("dynamics", {"motor_start_torque": nm(4), "motor_max_torque": nm(7)}),
    **inside("dynamics", {"brake_torque": nm(3), "load_drives": True}),
    **inside("dynamics", {"brake_release_s": 0.1, "brake_delay_s": 0.1}),
    **{"motor_frame": 90, "motor_weight_kg": 9},
    **inside("running_cost", {"energy_price_per_kwh": 1, "currency": "BRL"}),
    **inside("running_cost", {"days_per_year": 100, "years": 2}),
    **inside("cycle", {"duration_s": 40, "output_torque": nm(14), "speed_pct": 50}),
    **{"peak_torque": nm(25), "lifts": True, "external_brake": True},
    **inside("inverter", {"base_speed_rpm": 1750, "min_speed_rpm": 600}),
    **{"mounting": "vertical", "max_backlash_arcmin": 20, "explosive_atmosphere": True},
}
PLAIN = {"output_torque": nm(10), "hours_per_day": 8, "load_class": "uniform"}
DUTIES = [
    PLAIN,
    PLAIN | {"output_torque": None, "output_power": kw(0.05), "motor_frame": 71},
    PLAIN | {"output_torque": None, "motor_power": kw(0.12)},
    PLAIN | {"output_torque": None, "cycle": [WORK, WORK | {"output_torque": nm(4)}]},
    PLAIN | {"load_class": None, "application": "fan", "inverter": {"base_speed_rpm": 1400}},
    PLAIN | {"load_class": None, "service_factor": 1.2},
    PLAIN | {"dynamics": MASSES},
    PLAIN | {"dynamics": MASSES | MOTOR, "running_cost": COST},
    PLAIN | {"lifts": True},
    *(PLAIN | {"shaft_load": load, "input_shaft_load": load} for load in SHAFTS),
]
# No catalog rates its input shaft, so the place of a force on it decides nothing.
ON_INPUT = ("input_shaft_load.distance_mm", "input_shaft_load.shaft_length_mm")
WISH = {"output_speed_rpm": 70, "ratio": 20, "speed_tolerance_pct": 0.1, "catalogs": ["rmg"]}
WISH |= {"limit": 1, "sort": ("price", "cost"), "max_oversize": 1.5, "detail": "brief"}
WISHED = [
    PLAIN | {"input_speed_rpm": 1400, "output_speed_rpm": 47, "running_cost": COST},
    PLAIN | {"input_speed_rpm": 1400, "ratio": 31, "running_cost": COST},
]

JOBS = {
    "verify": Job(
        VerifyRequest,
        [one | duty for one in (RTA, STM, W63, TWIN, NO_EFFICIENCY) for duty in DUTIES]
        + [unit("rmg", "40", 30) | PLAIN | {"housing_area_m2": 0.1}],
        DUTY | NAME | HOUSING,
        ON_INPUT,
        banded=("hours_per_day", "brake_motor", "minutes_per_hour"),
    ),
    # Their duty is /verify's, as the fourth law's tests show.
    "select": Job(SelectRequest, WISHED, WISH),
    "alternatives": Job(AlternativesRequest, WISHED, WISH | {"mains_hz": 60}, ("sort",)),
    "thermal": Job(
        ThermalRequest,
        [
            one | {"input_power": kw(0.1)} | housing
            for one in (RTA, STM, RMG, unit("stm", "40", 20))
            for housing in ({}, {"housing_area_m2": 0.1, "efficiency": 0.7})
        ],
        SITE | NAME | HOUSING | {"input_power": kw(0.15)},
        banded=("hours_per_day",),
    ),
    "radial_check": Job(
        RadialRequest,
        [
            one | {"shaft_load": load} | ({"output_torque": nm(50)} if "element" in load else {})
            for one in (RTA, W63, unit("rmg", "40", 30), {"catalog": "magma", "size": "10"})
            for load in SHAFTS
        ],
        NAME
        | inside("shaft_load", SHAFT)
        | {"input_speed_rpm": 2800, "rated_radial_force": newtons(800)}
        | {"output_torque": nm(100), "output_power": kw(0.5)},
        banded=("input_speed_rpm",),
    ),
    "equivalents": Job(
        EquivalentsRequest,
        [RMG, unit("rmg", "40", 30)],
        NAME
        | {"input_speed_rpm": 900, "speed_tolerance_pct": 0.1, "catalogs": ["rta"]}
        | {"limit": 1, "max_oversize": 1.5},
    ),
}


@pytest.mark.parametrize("job", JOBS)
def test_every_field_has_a_value_to_try(job):
    shared = DUTY.keys() if job in ("select", "alternatives") else set()
    assert set(paths(JOBS[job].form)) - shared == JOBS[job].values.keys()


@pytest.mark.parametrize(
    ("job", "path"), [(job, path) for job in JOBS for path in JOBS[job].values]
)
def test_a_field_changes_the_answer_or_is_named_as_unused(job, path):
    check_counts(job, JOBS[job], path)


# It holds at rest three times what it runs with, so its motor may fail to start.
HELD = PLAIN | {
    "output_torque": None,
    "cycle": [WORK, WORK | {"output_torque": nm(30), "speed_pct": 0}],
}


@pytest.mark.parametrize("path", DUTY)
def test_a_check_that_is_left_out_would_find_nothing(path):
    values = JOBS["verify"].values_of(path)
    settings = [one | duty for one in (STM, TWIN, NO_EFFICIENCY) for duty in (*DUTIES, HELD)]
    requests = [with_value(one, path, value) for one in settings for value in values]
    quick = [ask("verify", one) for one in requests]
    with every_check():
        assert quick == [ask("verify", one) for one in requests]
    assert any(quick)
