"""The store and the running service, on SQLite and on a real PostgreSQL."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import create_engine, text
from sqlmodel import SQLModel

from gearselect.catalog.store import Price, Store, StoreError
from support.calls import RTA_DUTY, client_with, named, newtons, nm
from support.servers import BIN, Postgres, environment, eventually, service

DUTY = {"output_torque": nm(100), "ratio": 30, "input_speed_rpm": 1400}
DUTY |= {"hours_per_day": 8, "service_factor": 1}


@pytest.fixture(scope="module")
def postgres():
    server = Postgres()
    server.start()
    yield server
    server.stop()
    shutil.rmtree(server.folder)


@pytest.fixture(params=["sqlite", "postgresql"])
def url(request, tmp_path):
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path}/new folder/store.db"
    return request.getfixturevalue("postgres").new_database()


def engine_of(url):
    return create_engine(url.replace("postgresql:", "postgresql+psycopg:"))


def start_import(url, folder, name, torque_nm):
    file = folder / f"{name}-{torque_nm}.csv"
    file.write_text(f"Size,i,n1 (rpm),M2 (Nm)\nA,30,1400,{torque_nm}\nB,30,1400,{torque_nm + 1}\n")
    command = [BIN / "gearselect", "catalog", "import", file, "--id", name]
    return subprocess.Popen(command, env=environment(database_url=url), stdout=subprocess.DEVNULL)


def ratings(http, name):
    answer = http.post("/select", json=DUTY | {"catalogs": [name]}).json()
    return [one["rated_torque_nm"] for one in answer.get("candidates", [])]


def test_saving_an_id_again_replaces_it_and_keeps_its_prices(url):
    store = Store(url)
    assert (store.revision(), store.read().catalogs) == (None, {})
    assert not store.save_catalog("acme", {"a.csv": "Padrão'); --", "b.csv": "b"})
    store.save_prices([Price(catalog="acme", size="1", ratio=0, sku="007", price="0.10")], False)
    first = store.read()
    assert store.save_catalog("acme", {"a.csv": "new"})
    second = store.read()
    assert first.catalogs == {"acme": {"a.csv": "Padrão'); --", "b.csv": "b"}}
    assert second.catalogs == {"acme": {"a.csv": "new"}}
    assert [(one.sku, one.price) for one in second.prices] == [("007", "0.10")]
    assert first.revision != second.revision
    store.remove_catalog("acme")
    assert (store.read().catalogs, store.read().prices) == ({}, [])


def test_the_migrations_build_the_schema_of_the_models(url):
    Store(url).save_catalog("acme", {"a.csv": "a"})
    with engine_of(url).connect() as connection:
        context = MigrationContext.configure(
            connection, opts={"version_table": "gearselect_version"}
        )
        assert compare_metadata(context, SQLModel.metadata) == []


def test_a_store_from_a_newer_version_is_not_written_to(url):
    store = Store(url)
    store.save_catalog("acme", {"a.csv": "a"})
    with engine_of(url).begin() as connection:
        connection.execute(text("UPDATE gearselect_version SET version_num = '9999'"))
    with pytest.raises(StoreError, match="newer gearselect"):
        store.save_catalog("acme", {"a.csv": "b"})
    assert store.read().catalogs == {"acme": {"a.csv": "a"}}


# Imports a file, and stops for good once the new rows are written but not yet committed.
HALFWAY = """
import sys, time
from sqlalchemy import Engine, event
from gearselect.cli import main

@event.listens_for(Engine, "after_cursor_execute")
def stop(connection, cursor, statement, *_):
    if statement.startswith("INSERT INTO catalog_file"):
        print("halfway", flush=True)
        time.sleep(600)

main(["catalog", "import", sys.argv[1], "--id", "acme"])
"""


@pytest.mark.parametrize("earlier", [True, False], ids=["replacing", "first"])
def test_an_import_killed_halfway_changes_nothing(url, tmp_path, earlier):
    if earlier:
        assert start_import(url, tmp_path, "acme", 200).wait() == 0
    before = Store(url).read()
    (tmp_path / "new.csv").write_text("Size,i,n1 (rpm),M2 (Nm)\nA,30,1400,900\n")
    command = [sys.executable, "-c", HALFWAY, tmp_path / "new.csv"]
    env = environment(database_url=url)
    with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True) as importing:
        try:
            assert "halfway\n" in importing.stdout
            assert Store(url).read() == before
        finally:
            importing.kill()
    assert Store(url).read() == before
    assert start_import(url, tmp_path, "acme", 300).wait() == 0


def test_imports_at_once_into_an_empty_store_each_land_whole(url, tmp_path):
    jobs = [("acme", 200), ("acme", 300), ("other", 400)]
    running = [start_import(url, tmp_path, *job) for job in jobs]
    assert [one.wait() for one in running] == [0, 0, 0]
    with client_with(database_url=url) as http:
        assert ratings(http, "acme") in ([200, 201], [300, 301])
        assert ratings(http, "other") == [400, 401]


def test_a_running_service_follows_the_store_and_outlives_it(url, tmp_path, request):
    with service(database_url=url) as running:
        http = running.http
        bundled = http.post("/select", json=RTA_DUTY).json()["catalog_version"]
        for torque in (200, 300):
            assert start_import(url, tmp_path, "acme", torque).wait() == 0
            eventually(lambda torque=torque: ratings(http, "acme") == [torque, torque + 1])
        again = http.post("/select", json=RTA_DUTY)
        assert again.headers["x-cache"] == "miss"
        assert again.json()["catalog_version"] != bundled

        if url.startswith("sqlite"):
            file = tmp_path / "new folder/store.db"
            moved = file.rename(tmp_path / "moved.db")
            bring_back = lambda: moved.rename(file)  # noqa: E731
        else:
            request.getfixturevalue("postgres").stop()
            bring_back = request.getfixturevalue("postgres").start
        try:
            eventually(lambda: any(line["level"] == "warning" for line in running.log()))
            fresh = http.post("/select", json=DUTY | {"catalogs": ["acme"], "limit": 1})
            assert fresh.json()["candidates"][0]["rated_torque_nm"] == 300
            assert http.get("/readyz").status_code == 200
        finally:
            bring_back()
        Store(url).remove_catalog("acme")
        eventually(lambda: http.get("/readyz").json()["catalog_version"] == bundled)


@pytest.mark.parametrize("trouble", ["no server", "no database file", "no folder"])
def test_the_bundled_catalogs_serve_without_a_usable_store(tmp_path, trouble):
    (tmp_path / "junk").write_text("This is no database. " * 100)
    url = {
        "no server": f"postgresql:///store?host={tmp_path}",
        "no database file": f"sqlite:///{tmp_path}/junk",
        "no folder": f"sqlite:///{tmp_path}/junk/store.db",
    }[trouble]
    with client_with(database_url=url) as http:
        assert http.post("/select", json=RTA_DUTY).json()["candidates"][0]["size"] == "30-3000"
    with pytest.raises(StoreError, match="GEARSELECT_DATABASE_URL"):
        Store(url).save_catalog("acme", {})


def test_serving_writes_nothing_to_the_home_folder(tmp_path):
    env = environment(database_url="") | {"HOME": str(tmp_path), "XDG_DATA_HOME": ""}
    with service(env=env) as running:
        assert running.http.post("/select", json=RTA_DUTY).status_code == 200
    assert list(tmp_path.iterdir()) == []


# One database for each version of the schema, as that version wrote it. Never rewrite one.
@pytest.mark.parametrize("name", ["0001.db"])
def test_a_database_of_each_version_opens_whole_and_can_be_written_to(tmp_path, name):
    url = f"sqlite:///{shutil.copy(Path(__file__).with_name('stores') / name, tmp_path)}"
    for _ in range(2):  # as it is, and after a write has migrated it
        with client_with(database_url=url) as http:
            unit = {
                "catalog": "acme",
                "size": "Padrão 50",
                "shaft_load": {"radial_force": newtons(1)},
            }
            found = http.post("/verify", json=DUTY | unit).json()
            load = {"radial_force": newtons(1), "distance_mm": 60}
            shaft = {"catalog": "my-magma", "size": "08", "ratio": 10, "input_speed_rpm": 1750}
            magma = http.post("/radial-check", json=shaft | {"shaft_load": load}).json()
        assert (found["maker"], found["rated_torque_nm"], found["efficiency"]) == ("Acme", 140, 0.7)
        assert (found["sku"], found["price"], found["currency"]) == ("000530", "412.50", "EUR")
        assert named(found["checks"], "radial")["limit"] == 3200
        # Magma's example: 607 × 182 / (137 + 60) = 560.8 kgf.
        assert magma["allowed_radial_force_n"] == pytest.approx(560.8 * 9.80665, rel=1e-3)
        Store(url).save_prices([Price(catalog="rta", size="30-3000", ratio=0, sku="1")], False)
