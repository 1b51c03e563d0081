"""The input speeds and the ambients that a maker covers. They hold whatever the load."""

from gearselect.engine.answers.findings import Check, Status, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_check
from gearselect.engine.makers.gears import Size
from gearselect.engine.makers.methods.base import lent
from gearselect.engine.makers.reference import Reference
from gearselect.engine.makers.snapshot import Catalog


def speed_check(
    input_rpm: float, reference: Reference, catalog: Catalog, size: Size | None = None
) -> Check:
    highest, lowest = catalog.method.speed_limit(size), reference.lowest_speed
    least = lowest.get(catalog.about.method) or lowest["stm"]
    status, limit = judge(input_rpm, highest.max_rpm, highest.beyond), highest.max_rpm
    code, source = "input_speed" if status == "pass" else f"input_speed_{status}", highest.source
    if input_rpm < least.rpm:
        status, limit, code, source = "consult", least.rpm, "input_speed_low", least.source
    params = lent(source, catalog.about.maker)
    return recurring_check("input_speed", status, input_rpm, limit, "rpm", code, source, **params)


def ambient_check(ambient_c: float, reference: Reference, catalog: Catalog) -> Check:
    covered = catalog.about.ambient or reference.ambient
    low, high = covered.range_c
    status: Status = "pass" if low <= ambient_c <= high else "consult"
    code = "ambient" if status == "pass" else "ambient_outside"
    limit = low if ambient_c < low else high
    source = covered.source
    params: Params = {"low": low, "high": high, **lent(source, catalog.about.maker)}
    return recurring_check("ambient", status, ambient_c, limit, "°C", code, source, **params)
