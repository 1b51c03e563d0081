"""Imports and batches, at full size and at a tenth of it."""

import csv
import json
import time
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import openpyxl

from benchmarks.processes import GEARSELECT, measured, running
from benchmarks.serving import SERVE
from benchmarks.workload import duties, rating_rows

_TARGET_S = 15


def _write(path: Path, rows: Iterable[Sequence[object]]) -> str:
    if path.suffix == ".csv":
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(rows)
    else:
        book = openpyxl.Workbook(write_only=True)
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
        book.save(path)
    return str(path)


def import_ratings(file: Path, count: int, database: str) -> tuple[float, float]:
    command = [GEARSELECT, "catalog", "import", _write(file, rating_rows(count)), "--id", "large"]
    return measured(command, GEARSELECT_DATABASE_URL=database)


def _batch_file(file: Path, count: int, database: str) -> tuple[float, float]:
    found = [duty | {"output_torque": duty["output_torque"]["value"]} for duty in duties(count)]
    header = ["output_torque (Nm)", *list(found[0])[1:]]
    rows = [header, *(list(duty.values()) for duty in found)]
    return measured([GEARSELECT, "batch", _write(file, rows)], GEARSELECT_DATABASE_URL=database)


def _batch_request(
    folder: Path, count: int, database: str, waits: list[float]
) -> tuple[float, float]:
    """One batch, while another caller asks twenty times a second."""
    lines = duties(count)
    body = json.dumps({"lines": [{"id": str(n), **duty} for n, duty in enumerate(lines)]}).encode()
    with (
        running(SERVE, folder / "batch.log", GEARSELECT_DATABASE_URL=database) as server,
        ThreadPoolExecutor() as pool,
    ):
        started = time.perf_counter()
        batch = pool.submit(lambda: (server.post("/select/batch", body), time.perf_counter()))
        while not batch.done():
            asked = time.perf_counter()
            server.post("/select", json.dumps(lines[len(waits) % count]).encode())
            waits.append(time.perf_counter() - asked)
            time.sleep(0.05)
        answer, ended = batch.result()
        if answer.count(b'"candidates":[{') != count:
            raise RuntimeError("the batch left lines unanswered")
        return ended - started, server.memory_mb("VmHWM")


def _row(label: str, small: tuple[float, float], full: tuple[float, float]) -> str:
    growth = [large / tenth for tenth, large in zip(small, full, strict=True)]
    met = full[0] < _TARGET_S and max(growth) <= 10
    cells = [f"{seconds:.1f} s, {megabytes:.0f} MB" for seconds, megabytes in (small, full)]
    cells += [f"{growth[0]:.1f} ×, {growth[1]:.1f} ×", "met" if met else "MISSED"]
    return f"| {label} | {' | '.join(cells)} |"


def bulk(folder: Path, no_database: str) -> Iterator[str]:
    yield "| Job | A tenth | Full size | Growth of time, memory | Target |\n|---|--:|--:|--:|---|"
    for ending in ("csv", "xlsx"):
        file, database = folder / f"ratings.{ending}", f"sqlite:///{folder}/{ending}.db"
        runs = [import_ratings(file, count, database) for count in (5000, 50_000)]
        yield _row(f"Import 50,000 rows of {ending}", *runs)
    waits: list[float] = []
    runs = [_batch_request(folder, count, no_database, waits) for count in (1000, 10_000)]
    yield _row("POST /select/batch, 10,000 lines", *runs)
    for ending in ("csv", "xlsx"):
        runs = [_batch_file(folder / f"duties.{ending}", n, no_database) for n in (1000, 10_000)]
        yield _row(f"`gearselect batch`, 10,000 rows of {ending}", *runs)
    waits.sort()
    median, worst = 1000 * waits[len(waits) // 2], 1000 * waits[-1]
    yield f"\nDuring the batches other callers waited {median:.0f} ms, at worst {worst:.0f} ms."
