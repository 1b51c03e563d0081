"""How hot an oil may run, how often it is changed, and which seals suit."""

import math
from dataclasses import dataclass, field
from typing import Literal

from gearselect.engine.answers.findings import Assumption, Check, Note, Status
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import assume
from gearselect.engine.makers.catalog_facts import OilRules, Seals
from gearselect.engine.makers.reference import Reference
from gearselect.engine.requests.words import OilBase

Seal = Literal["nbr", "fkm", "nbr_low_temperature"]


@dataclass
class Findings:
    """What the steps of a lubricant's choice have to report."""

    checks: list[Check] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)

    def consult(self, name: str, code: str, source: str, params: Params | None = None) -> None:
        self.checks.append(Check(name, "consult", None, None, "", code, params or {}, source))


def change_interval(
    rules: OilRules, base: OilBase, oil_c: float | None, continuous: bool, found: Findings
) -> tuple[float | None, float | None]:
    """Hours and months between changes, from the maker's table."""
    intervals = rules.mineral if base == "mineral" else rules.synthetic
    if intervals is None:
        return None, None
    table = intervals.continuous if continuous else intervals.intermittent or intervals.continuous
    if oil_c is None:
        found.assumptions.append(assume("oil_temperature_c", None))
        return min(table.values), intervals.months
    return table.at(oil_c), intervals.months


def _hottest_printed(rules: OilRules | None, base: OilBase | None) -> float:
    """Where the maker's table of intervals ends, or its range for a lasting synthetic fill."""
    if rules is None:
        return math.inf
    if base != "mineral" and rules.lifetime_oil_c:
        return rules.lifetime_oil_c[1]
    intervals = rules.mineral if base == "mineral" else rules.synthetic
    return intervals.continuous.bounds[-1] if intervals else math.inf


def hottest_mineral(rules: OilRules | None, reference: Reference) -> float:
    return min(_hottest_printed(rules, "mineral"), reference.oil_limits.mineral_max_c)


def temperature_check(
    oil_c: float, base: OilBase | None, rules: OilRules | None, reference: Reference, sealed: bool
) -> Check:
    """The oil against its maker's limits, or else borrowed ones.

    `sealed` is a unit whose seals the answer cannot choose: it has the standard ones.
    """
    general, own = reference.oil_limits, _hottest_printed(rules, base)
    if base in ("mineral", None):  # an unknown base may be mineral
        high = hottest_mineral(rules, reference)
    elif own < math.inf:
        high = own
    else:
        high = general.standard_seals_max_c if sealed else general.synthetic_max_c
    source, code = (rules.source, "") if rules and high == own else (general.source, "_borrowed")
    low, limit = reference.cold_oil.ambient_c[0], high
    if rules and rules.lifetime_oil_c and oil_c < rules.lifetime_oil_c[0]:
        low = limit = rules.lifetime_oil_c[0]
        source, code = rules.source, ""
    elif oil_c < low:
        limit, source, code = low, reference.cold_oil.source, "_borrowed"
    status: Status = "pass" if low <= oil_c <= high else "consult"
    code = f"oil_temperature{code}_{status}"
    return Check("oil_temperature", status, oil_c, limit, "°C", code, {}, source)


def seal_for(
    rule: Seals, coldest_c: float, hottest_c: float, input_rpm: float | None, found: Findings
) -> Seal:
    """SITI, Anillos de retención: NBR, or FKM when hot or fast, or a special NBR when cold."""
    low, high = rule.standard_c
    cold = coldest_c < low
    hot = hottest_c > high or (input_rpm or 0) >= rule.fkm_from_rpm
    if hot and cold:
        found.consult("seal", "no_seal_covers", rule.source)
    seal: Seal = "fkm" if hot else "nbr_low_temperature" if cold else "nbr"
    params: Params = {"low": low, "high": high, "speed": rule.fkm_from_rpm, "source": rule.source}
    found.notes.append(Note(f"seal_{seal}", params, warning=seal != "nbr"))
    return seal
