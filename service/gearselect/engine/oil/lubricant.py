"""A unit's oil: its kind, the products that match, its upkeep and its seals."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass

from gearselect.engine.answers.findings import (
    Answer,
    Assumption,
    Check,
    Note,
    Verdict,
    unused,
    verdict_of,
)
from gearselect.engine.answers.language import Params
from gearselect.engine.makers.catalog_facts import (
    About,
    Fill,
    Oil,
    OilRules,
    supplied_dry,
    usual_oil,
)
from gearselect.engine.makers.gears import Size
from gearselect.engine.makers.snapshot import Catalog, Snapshot
from gearselect.engine.oil.choice import fluid, gear_oil, mixing_note
from gearselect.engine.oil.in_use import oil_in_use
from gearselect.engine.oil.products import Product, known_brand, name_key, products
from gearselect.engine.oil.request import LubricantRequest
from gearselect.engine.oil.upkeep import (
    Findings,
    Seal,
    change_interval,
    seal_for,
    temperature_check,
)
from gearselect.engine.oil.variator_fluid import fill_notes
from gearselect.engine.requests.words import OilBase

__all__ = ["Lubricant", "LubricantRequest", "lubricant"]


@dataclass(frozen=True)
class Lubricant(Answer):
    """The oil for a unit. What its maker does not print is null."""

    oil_base: OilBase | None
    """`mineral`, `pao` (polyalphaolefin) or `pag` (polyglycol)."""
    iso_vg: int | None
    """The ISO viscosity grade; null where none covers the site, and for variator fluids."""
    products: list[Product]
    """Oils of that base and grade, those of the maker's own list first."""
    greases: list[Product]
    """Greases for bearings that have a nipple."""
    change_interval_h: float | None
    """Hours of service between changes."""
    change_interval_months: float | None
    """The most months between changes, however little the unit runs."""
    first_change_h: float | None
    """Hours of service before the first change."""
    lifetime_fill: bool
    """Whether the unit comes filled with this oil for life."""
    quantity_l: float | None
    """The quantity, in litres."""
    seal: Seal | None
    """The shaft seals' material for the temperature and speed."""
    verdict: Verdict
    """The checks, summed up."""
    checks: list[Check]
    """Whether the oil covers the site and its own temperature."""
    notes: list[Note]
    """What else to know."""
    assumptions: list[Assumption]
    """The defaults that were applied."""
    catalog_version: str
    """Changes whenever any catalog or price does."""


def _before_starting(
    request: LubricantRequest, about: About, size: Size, snapshot: Snapshot
) -> Iterator[Note]:
    if dry := supplied_dry(about, size):
        yield dry
    elif not size.filled:
        yield Note("fill_unknown", warning=True)
    low, high = (about.ambient or snapshot.reference.ambient).range_c
    if about.gear_type != "variator" and (
        request.ambient_min_c < low or request.ambient_max_c > high
    ):
        yield Note("site_beyond_unit", {"low": low, "high": high}, warning=True)
    if rule := about.running_in:
        params: Params = {"min_h": rule.hours[0], "max_h": rule.hours[1], "source": rule.source}
        params |= {"min_pct": rule.power_pct[0], "max_pct": rule.power_pct[1]}
        yield Note("running_in", params)


def _lasts_for_life(chosen: Oil, fill: Fill | None, source: str, found: Findings) -> bool:
    if fill is None or not fill.lifetime:
        return False
    if chosen != Oil("", "", "gear", fill.oil_base, fill.iso_vg):
        found.consult("lifetime_fill", "replaces_lifetime_fill", source)
        return False
    return all(check.status == "pass" for check in found.checks if check.name == "oil_temperature")


def _intervals(
    request: LubricantRequest, rules: OilRules | None, base: OilBase | None, found: Findings
) -> tuple[float | None, float | None, float | None]:
    """Hours and months between changes, and hours to the first."""
    table = rules and base and (rules.mineral if base == "mineral" else rules.synthetic)
    if table and table.intermittent:
        found.assumptions += request.defaults("continuous")
    elif "continuous" in request.model_fields_set:
        found.unused.append("continuous")
    if rules is None or base is None:
        return None, None, None
    between = change_interval(rules, base, request.oil_temperature_c, request.continuous, found)
    return *between, rules.first_change_h.get(base)


def _offered(
    chosen: Oil, brand: str | None, own: list[Catalog], snapshot: Snapshot, found: Findings
) -> tuple[list[Product], list[Product]]:
    """The oils and the greases. The unit's own maker speaks first, then the fullest list."""
    general = snapshot.catalogs[snapshot.reference.thermal.yardstick]
    oils = products([*own, general, *snapshot.catalogs.values()], chosen, snapshot)
    greases = [] if chosen.use == "food" else products(own, Oil("", "", "grease"), snapshot)
    if brand is None:
        return oils, greases
    brand = known_brand(brand, snapshot)
    wanted = [oil for oil in oils if name_key(oil.brand) == name_key(brand)]
    if not oils:
        found.unused += [] if greases else ["brand"]
    elif not wanted:
        params: Params = {"brand": brand, "choices": sorted({oil.brand for oil in oils})}
        found.consult("brand", "brand_has_none", general.source("oils"), params)
    return wanted, [grease for grease in greases if name_key(grease.brand) == name_key(brand)]


def _seal(
    request: LubricantRequest, snapshot: Snapshot, rules: OilRules | None, found: Findings
) -> Seal | None:
    oil_c = request.oil_temperature_c
    rule = snapshot.reference.seals if request.gear_type else rules and rules.seals
    if rule:
        temperatures = [request.ambient_min_c, request.ambient_max_c]
        temperatures += [] if oil_c is None else [oil_c]
        if oil_c is None or request.input_speed_rpm is None:
            found.assumptions.append(Assumption("seal", None, "assumed_seal_conditions"))
        return seal_for(rule, min(temperatures), max(temperatures), request.input_speed_rpm, found)
    if request.input_speed_rpm:
        found.unused.append("input_speed_rpm")
    if rules and rules.standard_seals:
        found.notes.append(Note("seals_as_supplied", {"seals": rules.standard_seals}))
    if rules and (limit := rules.special_seals_above_c) and (oil_c or 0) > limit:
        found.consult("seal", "special_seals", rules.source, {"above": limit})
    return None


def lubricant(request: LubricantRequest, snapshot: Snapshot) -> Lubricant:
    reference, found = snapshot.reference, Findings()
    catalog = None if request.catalog is None else snapshot.catalog(request.catalog)
    size, rules, gear_type = None, None, request.gear_type
    if catalog and (variator := catalog.variator_size(request.size or "")):
        gear_type = "variator"
        found.notes += fill_notes(catalog, variator)
    elif catalog:
        size, rules = catalog.size(request.size or ""), catalog.about.oil
        gear_type = catalog.about.gear_type
        found.notes += _before_starting(request, catalog.about, size, snapshot)
    assert gear_type, "the request's rules require a catalog or a gear type"

    current, known = oil_in_use(request, gear_type == "variator", snapshot, found)
    if gear_type == "variator":
        chosen = fluid(request, current, reference, found)
    else:
        chosen = gear_oil(request, usual_oil(rules, gear_type), current, rules, reference, found)
    fill = rules.fill if rules and size and size.filled else None
    if mixing := mixing_note(chosen, current, fill, known):
        found.notes.append(mixing)
    if (oil_c := request.oil_temperature_c) is not None:
        sealed = catalog is not None and not (rules and rules.seals)
        found.checks.append(temperature_check(oil_c, chosen.oil_base, rules, reference, sealed))

    lifetime = rules is not None and _lasts_for_life(chosen, fill, rules.source, found)
    hours, months, first = _intervals(request, None if lifetime else rules, chosen.oil_base, found)
    if rules and rules.regrease:
        found.notes.append(Note("regrease", asdict(rules.regrease)))
    oils, greases = _offered(chosen, request.brand, [catalog] if catalog else [], snapshot, found)
    seal = _seal(request, snapshot, rules, found)
    if found.unused:
        found.notes.append(unused(*found.unused))
    return Lubricant(
        oil_base=chosen.oil_base,
        iso_vg=chosen.iso_vg,
        products=oils,
        greases=greases,
        change_interval_h=hours,
        change_interval_months=months,
        first_change_h=first,
        lifetime_fill=lifetime,
        quantity_l=size.oil_l if size else None,
        seal=seal,
        verdict=verdict_of(found.checks),
        checks=found.checks,
        notes=found.notes,
        assumptions=found.assumptions,
        catalog_version=snapshot.version,
    )
