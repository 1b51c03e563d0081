"""The Python functions, which answer as the routes do."""

import subprocess
import sys

import pytest

import gearselect
from support.calls import RTA_DUTY, kw, newtons


def test_each_job_works_with_no_server():
    assert gearselect.select(**RTA_DUTY).candidates[0].required_torque_nm == pytest.approx(2640)
    load = {"radial_force": newtons(30_000), "distance_mm": 40}
    shaft = gearselect.radial_check(catalog="rta", size="30-3000", ratio=159, shaft_load=load)
    assert shaft.allowed_radial_force_n == pytest.approx(42_000 * 240 / 280)
    unit = {"catalog": "stm", "size": "63", "ratio": 20, "input_speed_rpm": 1400}
    assert gearselect.thermal(**unit, input_power=kw(50)).verdict == "fail"
    assert gearselect.read_rta_code("rta 30 3000 0159 hea m s").code == "RTA 30-3000-0159-HEA-M-S"
    assert (
        gearselect.lubricant(gear_type="worm", ambient_min_c=5, ambient_max_c=30).oil_base == "pag"
    )


def test_bad_input_raises_with_a_pointer():
    with pytest.raises(gearselect.InputError, match="/hours_per_day") as refused:
        gearselect.select(**RTA_DUTY | {"hours_per_day": 25})
    assert [(one.pointer, one.code) for one in refused.value.errors] == [
        ("/hours_per_day", "too_large")
    ]
    with pytest.raises(gearselect.NotFoundError, match="rta"):
        gearselect.select(**RTA_DUTY, catalogs=["nobody"])


def test_importing_it_loads_no_server_or_database():
    program = "import sys, gearselect; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert {"fastapi", "redis", "sqlalchemy", "openpyxl", "reportlab"}.isdisjoint(loaded)
