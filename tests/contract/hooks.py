"""What Schemathesis is taught: real units to ask about, and which refusals are excused."""

import re
import zlib
from pathlib import Path

import schemathesis

from gearselect.catalog.bundled import bundled_snapshot

SNAPSHOT = bundled_snapshot()
CONFIG = (Path(__file__).parents[2] / "schemathesis.toml").read_text(encoding="utf-8")
EXCUSED = {
    found[1]: set(re.findall(r"`(\w+)`", block))
    for block in CONFIG.split("\n\n")
    if (found := re.search(r'include-operation-id = "(\w+)"', block))
}


def is_valid(case):
    return case.meta is not None and case.meta.generation.mode.is_positive


@schemathesis.check
def refused_only_as_excused(ctx, response, case):
    if response.status_code == 422 and is_valid(case):
        codes = {error["code"] for error in response.json()["errors"]}
        excused = EXCUSED.get(case.operation.definition.raw["operationId"], set())
        assert codes <= excused, f"A request that fits the schema was refused: {codes - excused}"


@schemathesis.check
def a_bad_line_gets_a_problem(ctx, response, case):
    part = case.meta and case.meta.components.get("body")
    if case.path == "/select/batch" and response.status_code == 200 and part:
        problems = [one for one in response.json()["results"] if "problem" in one]
        assert part.mode.is_positive or problems, "A batch that breaks the schema had no problem"


@schemathesis.hook
def map_case(ctx, case):
    """A random name ends at 404, so most valid requests get a real one and reach the engine."""
    body = case.body
    if not (is_valid(case) and isinstance(body, dict)):
        return case
    luck = zlib.crc32(ascii(body).encode())
    if luck % 5 == 0:
        return case

    def pick(choices):
        return list(choices)[luck // 5 % len(choices)]

    is_rta = case.path == "/code/rta" or body.get("order")
    catalog = SNAPSHOT.catalogs["rta" if is_rta else pick(SNAPSHOT.catalogs)]
    gear = pick([gear for gears in catalog.gears.values() for gear in gears])
    real = {
        "catalog": catalog.about.id,
        "catalogs": [catalog.about.id],
        "size": gear.size.size,
        "ratio": gear.ratio,
        "application": pick(SNAPSHOT.applications),
    }
    case.body = body | {name: value for name, value in real.items() if body.get(name) is not None}
    return case
