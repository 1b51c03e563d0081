"""The input speeds and the ambients that a maker covers. They hold whatever the load."""

from gearselect.engine.answers.findings import Check, Status, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import RecurringCheck, made_once
from gearselect.engine.makers.catalog_facts import AmbientRange
from gearselect.engine.makers.gears import Size
from gearselect.engine.makers.methods.base import SpeedLimit, lent
from gearselect.engine.makers.reference import LowestSpeed, Reference
from gearselect.engine.makers.snapshot import Catalog


def speed_check(
    input_rpm: float, reference: Reference, catalog: Catalog, size: Size | None = None
) -> Check:
    least = reference.lowest_speed.get(catalog.about.method) or reference.lowest_speed["stm"]
    return _speed(input_rpm, least, catalog.method.speed_limit(size), catalog.about.maker)


@made_once
def _speed(input_rpm: float, least: LowestSpeed, highest: SpeedLimit, maker: str) -> Check:
    status, limit = judge(input_rpm, highest.max_rpm, highest.beyond), highest.max_rpm
    code, source = "input_speed" if status == "pass" else f"input_speed_{status}", highest.source
    if input_rpm < least.rpm:
        status, limit, code, source = "consult", least.rpm, "input_speed_low", least.source
    params = lent(source, maker)
    return RecurringCheck("input_speed", status, input_rpm, limit, "rpm", code, params, source)


def ambient_check(ambient_c: float, reference: Reference, catalog: Catalog) -> Check:
    return _ambient(ambient_c, catalog.about.ambient or reference.ambient, catalog.about.maker)


@made_once
def _ambient(ambient_c: float, covered: AmbientRange, maker: str) -> Check:
    low, high = covered.range_c
    status: Status = "pass" if low <= ambient_c <= high else "consult"
    code = "ambient" if status == "pass" else "ambient_outside"
    limit = low if ambient_c < low else high
    params: Params = {"low": low, "high": high, **lent(covered.source, maker)}
    return RecurringCheck("ambient", status, ambient_c, limit, "°C", code, params, covered.source)
