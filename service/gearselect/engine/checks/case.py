"""A duty made ready for many gears: what does not depend on the gear is worked out once."""

from msgspec import Struct
from msgspec.structs import astuple

from gearselect.engine.answers.findings import SLACK, Check
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import recurring_check, recurring_factor
from gearselect.engine.checks import cycle
from gearselect.engine.checks.cooling import Correction, correction
from gearselect.engine.checks.cycle import Load, steady
from gearselect.engine.checks.limits import ambient_check, speed_check
from gearselect.engine.makers.catalog_facts import usual_oil
from gearselect.engine.makers.machines import class_with
from gearselect.engine.makers.methods.base import ServiceFactor
from gearselect.engine.makers.motors import mains_and_poles
from gearselect.engine.makers.reference import Reference
from gearselect.engine.makers.snapshot import Catalog, Snapshot
from gearselect.engine.requests.duty import Duty, Housing
from gearselect.engine.requests.units import torque_from_power
from gearselect.engine.requests.words import LoadClass


class Service(Struct, frozen=True):
    load_class: LoadClass | None
    used: ServiceFactor
    # The maker's own factor, where a given one replaces it and the duty has a class.
    replaced: float | None = None


class Terms(Struct, frozen=True):
    """What a duty comes to with one catalog, whichever gear is tried."""

    catalog: Catalog
    load_class: LoadClass | None
    service: ServiceFactor
    replaced_factor: float | None
    motor_margin: float  # what the motor must give beyond the load's power
    speed: Check
    ambient: Check
    correction: Correction


def _implied(duty: Duty, lifts: bool, reference: Reference) -> Duty:
    """The duty with the fields that follow from its others."""
    changes: dict[str, object] = {}
    if given := duty.dynamics:
        changes["brake_motor"] = duty.brake_motor or given.brake_torque is not None
        changes["dynamics"] = given.model_copy(update={"load_drives": lifts})
    if duty.cycle:
        changes["hours_per_day"] = max(cycle.running_hours(duty.cycle), duty.hours_per_day)
        changes["starts_per_hour"] = max(cycle.starts_per_hour(duty.cycle), duty.starts_per_hour)
        said = duty.minutes_per_hour if "minutes_per_hour" in duty.model_fields_set else 0
        changes["minutes_per_hour"] = max(cycle.minutes_per_hour(duty.cycle, reference), said)
    return duty.model_copy(update=changes) if changes else duty


def _service(duty: Duty, load_class: LoadClass | None, catalog: Catalog) -> Service:
    # With no class, the mildest still shows where the maker's table ends.
    own, given = catalog.method.service_factor(duty, load_class or "uniform"), duty.service_factor
    if given is None:
        return Service(load_class, own)
    name, gap = "service_factor", own.check
    if gap.status == "pass":
        params: Params = {"own": own.value} if load_class else {}
        code = "service_factor_beside" if load_class else "service_factor_given"
        check = recurring_check(name, "pass", given, None, "", code, name, **params)
    else:
        params = {key: value for key, value in gap.params.items() if key != "load_class"}
        code = f"given_{gap.code}"
        check = recurring_check(name, gap.status, given, None, "", code, gap.source, **params)
    used = ServiceFactor(given, (recurring_factor("given", given, name),), check)
    return Service(load_class, used, own.value if load_class else None)


class Case:
    """A duty at one input speed. What several catalogs have in common is worked out only once.

    `wanted_rpm` is the output speed for which the load is given.
    """

    def __init__(
        self, duty: Duty, snapshot: Snapshot, wanted_rpm: float, housing: Housing | None = None
    ) -> None:
        reference, inverter = snapshot.reference, duty.inverter
        self.snapshot, self.reference, self.wanted_rpm = snapshot, reference, wanted_rpm
        self.housing = housing if housing and housing.housing_area_m2 else None
        self.asked = ["thermal"] * bool(self.housing) + ["motor_fit"] * bool(duty.motor_frame)
        self.application = None
        if duty.application is not None:
            self.application = snapshot.application(duty.application)
        self.lifts = bool(
            duty.lifts
            or (duty.dynamics and duty.dynamics.load_drives)
            or (self.application and self.application.lifts)
        )
        self.duty = _implied(duty, self.lifts, reference)
        self.fan_law = bool(
            self.application and self.application.id in reference.fan_law.applications
        )
        # The fields that were given or follow from others.
        self.given = frozenset(self.duty.model_fields_set)
        if self.lifts:
            self.given |= {"lifts"}
        self.power_kw = duty.output_power.kw if duty.output_power else None
        self.load = steady(duty.output_torque.nm) if duty.output_torque else None
        self.slow_rpm, self.held = duty.input_speed_rpm, False
        if duty.cycle:
            self.load = load = cycle.cycle_load(duty.cycle, reference)
            # A load that is held at rest may be past what the motor must give while it runs.
            self.held = load.highest_nm > load.motor_nm * reference.motor_rules.overload * SLACK
            self.slow_rpm *= cycle.slow_share(duty.cycle, reference)

        self.motor_kw = duty.motor_power.kw if duty.motor_power else None
        self.base_rpm = inverter.base_speed_rpm if inverter else duty.input_speed_rpm
        # Under its base speed a motor holds its torque, so it gives only this share of its power.
        self.power_share = min(1, duty.input_speed_rpm / self.base_rpm)
        motor = duty.prime_mover == "electric" and mains_and_poles(self.base_rpm, reference)
        self.poles = motor[1] if motor else None

        self.top_rpm, self.low_end = duty.input_speed_rpm, None
        if inverter and (lowest := inverter.min_speed_rpm) and lowest < self.top_rpm:
            slow = duty.model_copy(update={"input_speed_rpm": lowest})
            self.low_end = Case(slow, snapshot, wanted_rpm, housing)
            self.low_end.top_rpm, self.low_end.slow_rpm = self.top_rpm, lowest

        self._by_method: dict[int, Service] = {}
        self._with_mineral = correction(self.duty, reference.thermal, "mineral")
        self._with_synthetic = correction(self.duty, reference.thermal, "pag")

    def service(self, catalog: Catalog) -> Service:
        if (method := id(catalog.method)) not in self._by_method:
            listed = self.application and class_with(self.application, catalog.about.method)
            self._by_method[method] = _service(self.duty, listed or self.duty.load_class, catalog)
        return self._by_method[method]

    def terms(self, catalog: Catalog) -> Terms:
        duty, reference = self.duty, self.reference
        oil = duty.oil_base or usual_oil(catalog.about.oil, catalog.about.gear_type)
        corrected = self._with_mineral if oil == "mineral" else self._with_synthetic
        speed = speed_check(duty.input_speed_rpm, reference, catalog)
        ambient = ambient_check(duty.ambient_c, reference, catalog)
        service = self.service(catalog)
        load_class, used, replaced = service.load_class, service.used, service.replaced
        margin = max(used.value, 1) if catalog.method.factors_the_motor else 1
        return Terms(catalog, load_class, used, replaced, margin, speed, ambient, corrected)

    def load_at(self, output_rpm: float) -> Load | None:
        """The machine's torques, where the output turns so at the top speed. None for no load.

        A power counts at the lower of the wanted and the real speed.
        """
        load = self.load
        if self.power_kw:
            load = steady(torque_from_power(self.power_kw, min(output_rpm, self.wanted_rpm)))
        if load and self.fan_law and output_rpm > self.wanted_rpm:
            return Load(*(nm * (output_rpm / self.wanted_rpm) ** 2 for nm in astuple(load)))
        return load
