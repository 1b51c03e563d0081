"""The bundled files, read here with the csv module alone and held against physics."""

import csv
import os
import shutil
import subprocess
import sys
from collections import defaultdict
from itertools import pairwise

import pytest

from gearselect.catalog.bundled import BUNDLED, FOLDER, load_snapshot
from gearselect.sheets.model import FileError
from support.calls import RTA_DUTY, client, get
from support.servers import ROOT, environment


def rows_of(path):
    with path.open(encoding="utf-8", newline="") as file:
        return [{name: cell for name, cell in row.items() if cell} for row in csv.DictReader(file)]


def span(text, factor=1):
    """The least and the most that a printed figure can stand for."""
    half = 0.5 * 10 ** -len(text.partition(".")[2])
    return (float(text) - half) * factor, (float(text) + half) * factor


def figure(row, **factors):
    return next((span(row[name], per) for name, per in factors.items() if name in row), None)


def implied_efficiency(row):
    """The range of T2 n2 / (9550 P1), or None where the row has no torque or no power."""
    torque = figure(row, torque_nm=1, torque_kgfm=9.80665)
    power = figure(row, input_power_kw=1, input_power_cv=0.7355)
    if not (torque and power):
        return None
    speed = figure(row, output_speed_rpm=1) or [float(row["input_speed_rpm"]) / float(row["ratio"])]
    return torque[0] * speed[0] / 9550 / power[1], torque[1] * speed[-1] / 9550 / power[0]


def faults_of(row):
    if "output_speed_rpm" in row:
        slowest, fastest = span(row["output_speed_rpm"])
        speed = float(row["input_speed_rpm"]) / float(row["ratio"])
        # Bonfiglioli prints the speed of a loaded motor: 1370 rpm for a nominal 1400.
        if not slowest * 0.97 <= speed <= fastest * 1.03:
            yield "speed"
    if not 0 < float(row.get("efficiency", 0.5)) < 1:
        yield "efficiency"
    if implied := implied_efficiency(row):
        least, most = span(row["efficiency"]) if "efficiency" in row else (0.18, 0.95)
        if implied[0] > most * 1.02 or implied[1] < least * 0.98:
            yield "power"


RATING_FILES = sorted([*FOLDER.glob("*/ratings.csv"), *FOLDER.glob("*/gearmotors.csv")])


@pytest.mark.parametrize("path", RATING_FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_every_rating_row_agrees_with_physics(path):
    rows = rows_of(path)
    assert rows
    assert [(row, faults) for row in rows if (faults := list(faults_of(row)))] == []


def test_the_physics_above_would_notice_a_slip():
    row = {"ratio": "10", "input_speed_rpm": "1400", "output_speed_rpm": "140"}
    row |= {"torque_nm": "135", "input_power_kw": "2.47", "efficiency": "0.800"}
    assert list(faults_of(row)) == []
    assert list(faults_of(row | {"torque_nm": "153"})) == ["power"]
    assert list(faults_of(row | {"ratio": "15"})) == ["speed"]


def test_rta_ratings_rise_with_the_frame():
    # RTA prints no powers to check its torques by.
    by_ratio = defaultdict(list)
    for row in sorted(rows_of(FOLDER / "rta/ratings.csv"), key=lambda row: row["size"]):
        by_ratio[row["ratio"]].append(float(row["torque_nm"]))
    assert len(by_ratio) == 33  # the rows of its selection table
    assert all(low < high for torques in by_ratio.values() for low, high in pairwise(torques))


def test_all_eight_catalogs_are_listed_and_say_what_they_lack():
    catalogs = get("/catalogs")["catalogs"]
    assert [one["id"] for one in catalogs] == [
        *("rta", "siti-md", "siti-i", "rmg", "chiaravalli", "bonfiglioli", "stm", "magma")
    ]
    assert all(one["publication"] and one["lacks"] for one in catalogs)


@pytest.mark.parametrize("name", BUNDLED)
def test_each_table_is_cited_and_each_correction_explained(name):
    catalog = get(f"/catalogs/{name}")
    assert {path.stem for path in (FOLDER / name).glob("*.csv")} <= set(catalog["sources"])
    assert catalog["errata"]
    assert all(one["printed"] and one["used"] and one["why"] for one in catalog["errata"])


def test_every_application_has_three_names():
    rows = rows_of(FOLDER / "_reference/applications.csv")
    assert [row["id"] for row in rows if not {"en", "pt", "es"} <= set(row)] == []


@pytest.mark.parametrize("word", ["crusher", "BRITADOR", "trituradora"])
def test_applications_are_found_in_any_language(word):
    found = get("/applications", q=word)["applications"]
    assert "heavy" in {one["load_class"] for one in found if "crusher" in one["id"]}


@pytest.mark.parametrize(
    ("words", "best"),
    [("belt conveyor", "conveyor-belt"), ("talha", "crane-hoist"), ("polipasto", "crane-hoist")],
)
def test_the_best_match_comes_first_and_is_suggested_for_an_unknown_name(words, best):
    assert get("/applications", q=words)["applications"][0]["id"] == best
    duty = RTA_DUTY | {"load_class": None, "application": f"{words} no. 2"}
    reply = client().post("/select", json=duty)
    assert reply.json()["errors"][0]["params"]["choices"][0] == best


def damage(folder, name, old, new):
    text = (folder / name).read_text(encoding="utf-8")
    assert old in text
    (folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "old", "new", "place"),
    [
        ("siti-md/ratings.csv", "140,135,", "140,1135,", "row 3"),
        ("rta/ratings.csv", ",260,", ",26O,", "row 2"),
        ("rta/ratings.csv", ",260,", ",-260,", "row 2"),
        ("rta/ratings.csv", ",260,", ",nan,", "row 2"),
        ("rta/ratings.csv", ",330,0.96,13000", ",330", "row 3"),
        ("rta/ratings.csv", "10-1000,14", "10-1009,14", "row 3"),
        ("rta/ratings.csv", "torque_nm", "torgue_nm", "row 1"),
        ("rmg/catalog.toml", 'name = "RMG"', 'name = "RMG', "line 2"),
        ("rmg/catalog.toml", 'method = "siti"', 'method = "city"', "method"),
        ("rmg/catalog.toml", 'name = "RMG"', 'name = "RMG"\nnmae = 1', "nmae: is no known key"),
        ("rmg/catalog.toml", 'name = "RMG"', 'name = "RMG"\natex = 1', "atex: must be a table"),
    ],
)
def test_a_damaged_file_is_named_with_its_row(tmp_path, name, old, new, place):
    folder = shutil.copytree(FOLDER, tmp_path / "catalogs")
    damage(folder, name, old, new)
    with pytest.raises(FileError) as refused:
        load_snapshot(folder)
    assert name in str(refused.value)
    assert place in str(refused.value)


def test_a_damaged_file_stops_the_start(tmp_path):
    package = shutil.copytree(ROOT / "service/gearselect", tmp_path / "gearselect")
    folder = shutil.copytree(FOLDER, package / "catalogs")
    damage(folder, "siti-md/ratings.csv", "140,135,", "140,1135,")
    program = "import sys, gearselect.cli; sys.exit(gearselect.cli.main(['serve', '--port', '0']))"
    ended = subprocess.run(
        [sys.executable, "-c", program],
        env=environment() | {"PYTHONPATH": os.fspath(tmp_path)},
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert ended.returncode == 1
    assert "siti-md/ratings.csv, row 3" in ended.stderr
    assert "Traceback" not in ended.stderr
