"""What must hold for any duty, tried on seeded random ones."""

from dataclasses import replace
from math import cos, hypot, radians, sin, tan

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import gearselect
from gearselect.engine.makers.gear_index import GearIndex
from gearselect.engine.mechanics.loads import machine_load
from gearselect.engine.mechanics.machine import LoadRequest
from gearselect.engine.mechanics.worm_mesh import WormMeshRequest, worm_mesh
from gearselect.engine.requests.validation import validate
from support.calls import kw, newtons, nm
from support.duties import (
    CLASSES,
    DRIVES,
    GEARS,
    RANK,
    SNAPSHOT,
    conditions,
    every_check,
    judged,
    peak_nm,
    selected,
    units,
)


def next_of(words, word):
    return words[min(words.index(word) + 1, len(words) - 1)]


HARSHER = {
    "output_torque": lambda torque, more: nm(torque["value"] * more),
    "hours_per_day": lambda hours, more: min(hours * more, 24),
    "starts_per_hour": lambda starts, more: starts * more + 1,
    "minutes_per_hour": lambda minutes, more: min(minutes * more, 60),
    "ambient_c": lambda ambient, more: ambient + 10 * more,
    "load_class": lambda name, _: next_of(CLASSES, name),
    "prime_mover": lambda name, _: next_of(DRIVES, name),
    "brake_motor": lambda *_: True,
    "shaft_load": lambda load, more: load and load | {"distance_mm": load["distance_mm"] * more},
}


@pytest.mark.parametrize("field", HARSHER)
@settings(max_examples=150)
@given(units, conditions, st.floats(0.05, 1), st.floats(1, 3), st.none() | st.floats(10, 30_000))
def test_a_harsher_duty_never_gets_a_better_verdict_or_a_lower_demand(
    field, unit, duty, share, more, force_n
):
    load = force_n and {"radial_force": newtons(force_n), "distance_mm": 20, "shaft_length_mm": 60}
    duty = duty | {"output_torque": nm(peak_nm(unit) * share), "shaft_load": load}
    before = judged(unit, **duty)
    after = judged(unit, **duty | {field: HARSHER[field](duty[field], more)})
    assert after.required_torque_nm >= before.required_torque_nm * (1 - 1e-12)
    assert RANK[after.verdict] >= RANK[before.verdict]


def outcome(answer):
    found = [(one.designation, one.verdict) for one in answer.candidates]
    return found, [(one.catalog, one.code) for one in answer.rejected]


def demands(answer):
    return [check.demand or 0 for one in answer.candidates for check in one.checks]


# One unit in SI, by definition; hp and cv as the contract rounds them.
NM = {"daNm": 10, "kgf.m": 9.80665, "lbf.in": 0.1129848290276167, "lbf.ft": 1.3558179483314004}
KW = {"W": 0.001, "cv": 0.7355, "hp": 0.7457}
N = {"kN": 1000, "daN": 10, "kgf": 9.80665, "lbf": 4.4482216152605}


def in_unit(table):
    return st.sampled_from(sorted(table)).map(
        lambda unit: lambda value: {"value": value / table[unit], "unit": unit}
    )


@given(units, conditions, st.floats(0.05, 1), st.tuples(in_unit(NM), in_unit(KW), in_unit(N)))
def test_the_same_duty_in_other_units_gets_the_same_answer(unit, duty, share, others):
    torque_nm, ratio = peak_nm(unit) * share, unit[1].ratio
    motor_kw = 2 * torque_nm * duty["input_speed_rpm"] / ratio / 9550

    def answer(torque, power, force):
        return selected(
            **duty,
            ratio=ratio,
            output_torque=torque(torque_nm),
            motor_power=power(motor_kw),
            shaft_load={"radial_force": force(torque_nm * 5)},
        )

    plain, other = answer(nm, kw, newtons), answer(*others)
    assert outcome(other) == outcome(plain)
    assert demands(other) == pytest.approx(demands(plain), rel=1e-9)


@given(units, conditions, st.floats(0.02, 1), st.floats(0, 60), st.integers(1, 12), st.booleans())
def test_select_gives_what_verifying_every_unit_would(unit, duty, share, tolerance, limit, locking):
    """So /verify passes all that /select passes, and the index hides nothing."""
    wanted = unit[1].ratio * 1.0137
    duty = duty | {"output_torque": nm(peak_nm(unit) * share), "self_locking": locking}
    best = {}
    for catalog, gears in GEARS.items():
        for gear in sorted(gears, key=lambda gear: abs(wanted / gear.ratio - 1)):
            if catalog != "siti-md" and abs(wanted / gear.ratio - 1) * 100 <= tolerance:
                found = judged((catalog, gear), **duty)
                if found.verdict != "fail":
                    best.setdefault((catalog, gear.size.size), found)
    expected = sorted((RANK[one.verdict], one.rated_torque_nm) for one in best.values())[:limit]
    answer = selected(**duty, ratio=wanted, speed_tolerance_pct=tolerance, limit=limit)
    assert [(RANK[one.verdict], one.rated_torque_nm) for one in answer.candidates] == expected
    assert all(one.checks == best[one.catalog, one.size].checks for one in answer.candidates)
    assert {one.catalog for one in answer.rejected} == set(GEARS) - {name for name, _ in best}


curves = st.dictionaries(st.sampled_from([500, 900, 1400, 2800]), st.floats(1, 1e4), min_size=1)


@given(
    st.lists(st.tuples(st.floats(1, 300), curves), min_size=1, max_size=30),
    st.floats(1, 300),
    st.floats(1, 30),
    st.sampled_from([500, 900, 1400, 2800]),
)
def test_the_index_yields_gears_weakest_first_whatever_their_curves(rows, low, width, speed):
    model = GEARS["rmg"][0]
    gears = [
        replace(model, ratio=ratio, torque_nm=tuple(sorted(({speed: 50} | curve).items())))
        for ratio, curve in rows
    ]
    inside = sorted(dict(one.torque_nm)[speed] for one in gears if low <= one.ratio <= low * width)
    found = GearIndex(gears).weakest_first(low, low * width, speed, least_nm=40)
    assert [rating for rating, _ in found] == pytest.approx([one for one in inside if one >= 40])


@given(units, conditions, st.floats(0.05, 2), st.floats(0.01, 100))
def test_no_reducer_gives_out_more_power_than_it_takes_in(unit, duty, share, motor_kw):
    loaded = judged(unit, **duty, output_torque=nm(peak_nm(unit) * share))
    if loaded.motor.required_kw is not None:
        assert loaded.load_torque_nm * loaded.output_speed_rpm / 9550 < loaded.motor.required_kw
    driven = judged(unit, **duty, motor_power=kw(motor_kw))
    assert driven.load_torque_nm * driven.output_speed_rpm / 9550 <= motor_kw * (1 + 1e-9)


@given(st.floats(1, 1e4), st.floats(0.01, 5), st.floats(0, 90), st.floats(0.01, 1))
def test_a_conveyor_takes_at_least_the_power_that_its_load_gains(mass, speed, incline, friction):
    machine = {"machine": "conveyor", "mass_kg": mass, "speed_m_s": speed, "incline_deg": incline}
    request = validate(LoadRequest, machine | {"friction": friction, "drum_diameter_mm": 300})
    gained_kw = mass * 9.80665 * sin(radians(incline)) * speed / 1000
    assert machine_load(request, SNAPSHOT).output_power_kw >= gained_kw * 0.999


@given(
    st.integers(1, 4), st.integers(20, 100), st.floats(1, 12), st.floats(7, 18), st.floats(0, 0.2)
)
def test_mesh_forces_balance(starts, teeth, module, quotient, friction):
    mesh = {"starts": starts, "teeth": teeth, "axial_module_mm": module, "friction": friction}
    mesh |= {"worm_diameter_mm": module * quotient, "output_torque": nm(300)}
    found = worm_mesh(validate(WormMeshRequest, mesh), SNAPSHOT)
    lead = radians(found.lead_angle_deg)
    # The thesis takes the thread as an inclined plane. So the two tangential forces come to a
    # force across it, and that force's friction along it; the flank's slope pushes the pair apart.
    across = found.wheel_tangential_n * cos(lead) + found.worm_tangential_n * sin(lead)
    along = found.worm_tangential_n * cos(lead) - found.wheel_tangential_n * sin(lead)
    assert along == pytest.approx(across * friction, abs=1e-6)
    assert found.separating_n == pytest.approx(hypot(across, along) * tan(radians(20)))
    input_nm = found.worm_tangential_n * module * quotient / 2000
    assert 300 / (input_nm * teeth / starts) == pytest.approx(found.efficiency)
    assert found.efficiency <= 1 + 1e-12


orders = st.fixed_dictionaries(
    {
        "output_shaft": st.sampled_from(["hollow", "solid", "special"]),
        "input": st.sampled_from(["motor", "shaft", "special_shaft", "lantern"]),
        "fixing": st.sampled_from(["none", "foot", "flange", "flange_opposite", "torque_arm"]),
        "face": st.sampled_from(["F1", "F2", "F3", "F4", "F5"]),
        "output_torque": st.integers(1, 20_000).map(nm),
        "motor_power": st.builds(
            dict, value=st.sampled_from([0.33, 1.5, 2, 12.5]), unit=st.sampled_from(["kW", "cv"])
        ),
        "input_speed_rpm": st.integers(100, 2200),
    }
)
postures = st.sampled_from(
    [
        *({"position": "horizontal", "shaft_direction": way} for way in ("left", "right", "up")),
        {"position": "motor_up", "shaft_direction": "horizontal"},
        {"position": "motor_down", "shaft_direction": "horizontal"},
        {"position": "inclined_motor_up", "shaft_direction": "down", "angle_deg": 30},
        {"position": "inclined_motor_down", "shaft_direction": "left", "angle_deg": 12.5},
    ]
)


@given(st.sampled_from(GEARS["rta"]), orders, postures, st.sampled_from([str, str.lower]))
def test_an_order_code_survives_a_round_trip(gear, order, posture, typed):
    pair = order["fixing"], order["output_shaft"]
    assume(pair not in [("foot", "hollow"), ("torque_arm", "solid")])
    written = gearselect.rta_code(size=gear.size.size, ratio=gear.ratio, **order, **posture)
    read = gearselect.read_rta_code(typed(written.code))
    assert (read.code, read.size, read.ratio) == (written.code, gear.size.size, written.ratio)
    for name, value in (order | posture).items():
        if name != "angle_deg":  # the code has no place for it
            found = getattr(read, name)
            assert (vars(found) if isinstance(value, dict) else found) == value


@given(
    units,
    conditions,
    st.floats(0.02, 1.2),
    st.sampled_from([None, *SNAPSHOT.applications]),
    st.none() | st.floats(0.5, 3),
)
def test_the_checks_that_a_plain_duty_skips_would_find_nothing(unit, duty, share, machine, factor):
    plain = {name: duty[name] for name in ("input_speed_rpm", "hours_per_day", "ambient_c")}
    plain |= {"application": machine, "load_class": None if machine else duty["load_class"]}
    plain |= {"service_factor": factor, "output_torque": nm(peak_nm(unit) * share)}
    quick = judged(unit, **plain)
    with every_check():
        whole = judged(unit, **plain)
    assert quick == whole
