"""Whether a variator suits a load over a range of speeds. STM, sections 1.3 and 1.8."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from gearselect.engine.answers.findings import Check, Factor, Note, Status, judge
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_factor
from gearselect.engine.checks.limits import ambient_check
from gearselect.engine.makers.machines import class_with
from gearselect.engine.makers.methods.base import ServiceFactor, multiply
from gearselect.engine.makers.reference import ApplicationRow
from gearselect.engine.makers.snapshot import Catalog, Snapshot
from gearselect.engine.makers.variators import Variator, variator_torque
from gearselect.engine.requests.variator import VariatorRequest

Findings = Iterable[Check | Note]


class Trial(NamedTuple):
    """One variator under one duty."""

    request: VariatorRequest
    snapshot: Snapshot
    catalog: Catalog
    unit: Variator
    application: ApplicationRow | None
    # The maker's own factor; that of the mildest class, where the request has none.
    table: ServiceFactor
    # The weaker end of the wanted range.
    rated_nm: float
    rated_at_rpm: float

    @property
    def factors(self) -> tuple[Factor, ...]:
        given = self.request.service_factor
        return (
            (recurring_factor("given", given, "service_factor"),) if given else self.table.factors
        )

    @property
    def factor(self) -> float:
        return self.request.service_factor or self.table.value

    @property
    def load_nm(self) -> float:
        return self.request.output_torque.nm

    @property
    def source(self) -> str:
        return self.catalog.source("variators")

    @property
    def required_kw(self) -> float:
        """The printed torque at top speed takes the whole motor, and less power its share."""
        unit = self.unit
        fastest = min(self.request.max_speed_rpm, unit.max_speed_rpm)
        share = self.load_nm * fastest / (unit.torque_at_max_speed_nm * unit.max_speed_rpm)
        return unit.input_power_kw * share


def trial_of(
    request: VariatorRequest,
    entry: ApplicationRow | None,
    snapshot: Snapshot,
    catalog: Catalog,
    unit: Variator,
) -> Trial:
    shocks = class_with(entry, catalog.about.method) if entry else request.load_class or "uniform"
    table = catalog.method.service_factor(request.duty(unit.input_speed_rpm), shocks)
    if catalog.about.method == "stm":  # its ambient factor is for worms
        kept = [factor for factor in table.factors if factor.name != "ambient"]
        gap = Note(table.check.code, table.check.params) if table.check.status != "pass" else None
        table = multiply(kept, shocks, gap)
    wanted = (request.max_speed_rpm, request.min_speed_rpm)
    ends = (min(max(rpm, unit.min_speed_rpm), unit.max_speed_rpm) for rpm in wanted)
    rated, rpm = min((variator_torque(unit, rpm), rpm) for rpm in ends)
    return Trial(request, snapshot, catalog, unit, entry, table, rated, rpm)


def torque(trial: Trial) -> Findings:
    required, rated = trial.load_nm * trial.factor, trial.rated_nm
    params: Params = {"load": trial.load_nm, "factor": trial.factor, "speed": trial.rated_at_rpm}
    status = judge(required, rated)
    yield Check("torque", status, required, rated, "Nm", "variator_torque", params, trial.source)


def speed_range(trial: Trial) -> Findings:
    request, unit = trial.request, trial.unit
    low, high = (
        (request.min_speed_rpm, unit.min_speed_rpm),
        (request.max_speed_rpm, unit.max_speed_rpm),
    )
    yield Check("min_speed", judge(*low[::-1]), *low, "rpm", "variator_min_speed", {}, trial.source)
    yield Check("max_speed", judge(*high), *high, "rpm", "variator_max_speed", {}, trial.source)


def input_speed(trial: Trial) -> Findings:
    """Another motor speed moves the whole range, and no rating is printed for that."""
    if asked := trial.request.input_speed_rpm:
        printed, rule = trial.unit.input_speed_rpm, trial.snapshot.reference.variators
        status = judge(abs(asked / printed - 1), rule.input_speed_margin, "consult")
        code = f"variator_input_{status}"
        yield Check("input_speed", status, asked, printed, "rpm", code, {}, trial.source)


def service_factor(trial: Trial) -> Findings:
    """A given factor replaces the table's, but not where the table ends or asks for more."""
    request, table, name = trial.request, trial.table, "service_factor"
    needed = trial.load_nm * table.value
    if request.service_factor is None or table.check.status != "pass":
        yield table.check
    elif request.load_class or trial.application:
        params: Params = {"needed": needed, "rated": trial.rated_nm}
        status, source = judge(needed, trial.rated_nm, "consult"), table.check.source
        code = f"variator_factor_{status}"
        yield Check(name, status, table.value, trial.factor, "", code, params, source)
    else:
        yield Check(name, "pass", trial.factor, None, "", "service_factor_given", {}, name)
    yield from table.notes


def overload(trial: Trial) -> Findings:
    """A factor under 1 lets a load pass that the rating does not cover."""
    load, rated, peak = trial.load_nm, trial.rated_nm, trial.catalog.method.peak
    if judge(load * trial.factor, rated) == "fail" or judge(load, rated) == "pass":
        return
    yield Note("load_above_rating", warning=True)
    if trial.request.service_factor:
        status = judge(load, rated * peak.multiple, within="consult")
        yield Check("overload", status, load, rated, "Nm", "variator_overload", {}, peak.source)


def motor(trial: Trial) -> Findings:
    needed, fitted = trial.required_kw, trial.unit.input_power_kw
    yield Check("motor", judge(needed, fitted), needed, fitted, "kW", "motor", {}, trial.source)
    if (mover := trial.request.prime_mover) != "electric":
        code, params = "variator_prime_mover", {"prime_mover": mover}
        yield Check("prime_mover", "consult", None, None, "", code, {**params}, trial.source)


def starts(trial: Trial) -> Findings:
    rule, asked = trial.snapshot.reference.variators, trial.request.starts_per_hour / 60
    status = judge(asked, most := rule.starts_per_minute, "consult")
    yield Check(
        "starts", status, asked, most, "1/min", f"variator_starts_{status}", {}, rule.source
    )


def ambient(trial: Trial) -> Findings:
    yield ambient_check(trial.request.ambient_c, trial.snapshot.reference, trial.catalog)


def holding(trial: Trial) -> Findings:
    """A motor's brake would hold the load only through friction wheels, so it does not count."""
    if trial.request.lifts or (trial.application and trial.application.lifts):
        status: Status = "pass" if trial.request.external_brake else "consult"
        source = trial.snapshot.reference.variators.source
        yield Check("holding", status, None, None, "", f"variator_holding_{status}", {}, source)


CHECKS: tuple[Callable[[Trial], Findings], ...] = (
    torque,
    speed_range,
    input_speed,
    service_factor,
    overload,
    motor,
    starts,
    ambient,
    holding,
)
