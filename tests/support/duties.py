"""Seeded units and duties for property tests, over the bundled catalogs and three imported ones."""

from dataclasses import replace
from unittest.mock import patch

from hypothesis import strategies as st

from gearselect.catalog.build import build_catalog
from gearselect.catalog.bundled import bundled_snapshot
from gearselect.engine.checks.checklist import CHECKS
from gearselect.engine.requests.validation import validate
from gearselect.engine.sizing.selection import SelectRequest, select
from gearselect.engine.sizing.verification import VerifyRequest, verify

# Made up. Each lacks other figures: the first has them all, and the last only its torques.
_RATINGS = {
    ("worm", "stm"): "size,ratio,input_speed_rpm,torque_nm,efficiency,radial_n,thermal_kw\n"
    "A,20,1400,100,0.75,3000,0.8\nA,20,900,120,0.72,3400,0.7\nA,60,1400,90,0.48,4000,0.4\n"
    "B,20,1400,400,0.8,7000,2.5\n",
    ("bevel", "stm"): "size,ratio,torque_nm,efficiency\nA,20,150,0.95\nB,30,900,0.95\n",
    ("helical", "siti"): "size,ratio,torque_nm\nA,20,200\nB,60,2000\n",
}


def imported(gear_type, method, ratings, maker="Acme"):
    about = f'id = "{gear_type}"\nname = "X"\nmaker = "{maker}"\npublication = "A test"\n'
    about += (
        f'method = "{method}"\ngear_type = "{gear_type}"\n[sources]\nratings = "R"\nsizes = "S"\n'
    )
    files = {"catalog.toml": about, "ratings.csv": ratings, "sizes.csv": "size\nA\nB\n"}
    return build_catalog(files, gear_type, bundled_snapshot().catalogs)[0]


def with_catalogs(*catalogs):
    bundled = bundled_snapshot()
    return replace(
        bundled, catalogs={**bundled.catalogs, **{one.about.id: one for one in catalogs}}
    )


SNAPSHOT = with_catalogs(*(imported(*kind, ratings) for kind, ratings in _RATINGS.items()))
GEARS = {
    name: [gear for gears in catalog.gears.values() for gear in gears if gear.torque_nm]
    for name, catalog in SNAPSHOT.catalogs.items()
}
RANK = {"pass": 0, "conditional": 1, "fail": 2}
CLASSES = ["uniform", "moderate", "heavy"]
DRIVES = ["electric", "multi_cylinder_engine", "single_cylinder_engine"]

# A catalog is drawn first, so that the small ones are tried as often as the large.
units = st.sampled_from(sorted(GEARS)).flatmap(
    lambda name: st.tuples(st.just(name), st.sampled_from(GEARS[name]))
)
speeds = st.sampled_from([400, 900, 1150, 1400, 1750, 2800, 3400]) | st.floats(300, 3600)
hours = st.sampled_from([0.5, 2, 3, 4, 8, 10, 15, 16, 24]) | st.floats(0.1, 24)
starts = st.sampled_from([0, 1, 5, 10, 20, 40, 50, 80, 100, 160, 161, 200]) | st.floats(0, 600)
conditions = st.fixed_dictionaries(
    {
        "input_speed_rpm": speeds,
        "hours_per_day": hours,
        "starts_per_hour": starts,
        "load_class": st.sampled_from(CLASSES),
        "prime_mover": st.sampled_from(["electric", *DRIVES]),
        "brake_motor": st.booleans(),
        "ambient_c": st.floats(20, 70),
        "minutes_per_hour": st.floats(1, 60),
    }
)
# Duties that most units cover, so that one more field decides the verdict.
mild = st.fixed_dictionaries(
    {
        "input_speed_rpm": st.sampled_from([900, 1150, 1400]),
        "hours_per_day": st.sampled_from([2, 8, 24]),
        "load_class": st.sampled_from(CLASSES),
    }
)


def name_of(unit):
    catalog, gear = unit
    return {"catalog": catalog, "size": gear.size.size, "ratio": gear.ratio}


def judged(unit, **duty):
    return verify(validate(VerifyRequest, name_of(unit) | duty), SNAPSHOT)


def selected(**duty):
    return select(validate(SelectRequest, duty), SNAPSHOT)


def every_check():
    """Within this, no check is left out for want of its fields."""
    return patch("gearselect.engine.sizing.assess.checks_for", lambda _: CHECKS)


def peak_nm(unit):
    return max(torque for _, torque in unit[1].torque_nm)
