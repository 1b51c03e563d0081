"""The duty: what a caller says about the load, the drive and the site."""

from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from gearselect.engine.answers.findings import Assumption
from gearselect.engine.answers.recurring import assume
from gearselect.engine.requests.forms import (
    WHOLE,
    Celsius,
    Efficiency,
    Form,
    Inertia,
    Length,
    Name,
    Ratio,
    Rule,
    Speed,
    at_least_one,
    at_most_one,
    broken,
    needs,
)
from gearselect.engine.requests.units import Force, Power, Torque
from gearselect.engine.requests.words import Element, LoadClass, Mounting, OilBase, PrimeMover

HoursPerDay = Annotated[float, Field(ge=0.001, le=24)]
MinutesPerHour = Annotated[float, Field(ge=0.001, le=60)]
Seconds = Annotated[float, Field(ge=0, le=60)]


class LoadStep(Form):
    """One step of a varying radial load."""

    radial_force: Force
    """The radial force during this step."""
    speed_rpm: Speed
    """The shaft's speed during this step, in rpm."""
    hours: Annotated[float, Field(ge=1e-6, le=1e6)]
    """How long the step lasts, in hours. Only the proportions between steps matter."""


class ShaftLoad(Form):
    """Forces on a shaft. Give one of `radial_force`, `element` and `spectrum`, or thrust alone."""

    rules: ClassVar[tuple[Rule, ...]] = (
        at_least_one("radial_force", "element", "spectrum", "axial_force"),
        at_most_one("radial_force", "element", "spectrum"),
        needs("element", "pitch_diameter_mm"),
        needs("pitch_diameter_mm", "element"),
    )

    radial_force: Force | None = None
    """The radial force, where it is known."""
    element: Element | None = None
    """What sits on the shaft. The force then follows from the torque."""
    pitch_diameter_mm: Length | None = None
    """The element's pitch diameter, in mm."""
    spectrum: Annotated[list[LoadStep], Field(min_length=1, max_length=100)] | None = None
    """A varying radial load, which is checked by its cubic mean."""
    axial_force: Force | None = None
    """The axial force. Default: none."""
    distance_mm: Annotated[float, Field(ge=0, le=100_000)] | None = None
    """From the shaft's shoulder to the radial force, in mm. Default: mid-shaft."""
    shaft_length_mm: Length | None = None
    """The length of the shaft's end, in mm. Default: the catalog's, where it prints one."""

    @property
    def is_radial(self) -> bool:
        return bool(self.radial_force or self.element or self.spectrum)

    def assumptions(self) -> list[Assumption]:
        if not self.is_radial:
            return []
        return self.defaults("distance_mm", "axial_force", inside="shaft_load.")


class Dynamics(Form):
    """The masses to start and stop, and the torques that do it."""

    rules: ClassVar[tuple[Rule, ...]] = (
        needs("motor_start_torque", "motor_max_torque"),
        needs("motor_max_torque", "motor_start_torque"),
    )

    motor_inertia_kgm2: Inertia
    """Of the rotor, brake and all else on the motor's shaft, in kg·m²."""
    load_inertia_kgm2: Annotated[float, Field(ge=0, le=1e12)]
    """Of the machine, referred to the reducer's output shaft, in kg·m²."""
    motor_start_torque: Torque | None = None
    """The motor's locked-rotor torque."""
    motor_max_torque: Torque | None = None
    """The motor's breakdown torque."""
    brake_torque: Torque | None = None
    """The dynamic torque of the brake on the motor's shaft."""
    load_drives: bool = False
    """Whether the load drives on while braking, as a hoist's does when lowering."""
    brake_release_s: Seconds = 0
    """How long the brake takes to let go, in seconds."""
    brake_delay_s: Seconds = 0
    """How long the brake takes to bite, in seconds."""

    @model_validator(mode="after")
    def _breakdown_is_the_most(self) -> Self:
        start, most = self.motor_start_torque, self.motor_max_torque
        if start and most and most.nm < start.nm * 0.999_999:
            raise broken("below_other", "motor_max_torque", field="motor_start_torque")
        return self

    def assumptions(self) -> list[Assumption]:
        if self.brake_torque is None:
            return []
        return self.defaults("load_drives", "brake_release_s", "brake_delay_s", inside="dynamics.")


class Inverter(Form):
    """A frequency inverter that feeds the motor. `input_speed_rpm` is then the top speed."""

    base_speed_rpm: Speed
    """The motor's nameplate speed, in rpm."""
    min_speed_rpm: Speed | None = None
    """The lowest speed at which the motor works, in rpm. Default: it keeps to one speed."""


class PhaseTorque(Torque):
    """A torque with its unit, which may be 0."""

    value: Annotated[float, Field(ge=0, le=1e9)]
    """The torque, in `unit`, whichever way it acts."""


class Phase(Form):
    """One stretch of a duty cycle."""

    duration_s: Annotated[float, Field(ge=0.001, le=1e7)]
    """How long it lasts, in seconds."""
    output_torque: PhaseTorque | None = None
    """The torque that the machine needs. In a pause, the torque that is held. Default: none."""
    speed_pct: Annotated[float, Field(ge=0, le=100)] = 100
    """Its speed, in per cent of the output speed. 0 is a pause."""

    @model_validator(mode="after")
    def _work_has_a_torque(self) -> Self:
        if self.speed_pct and self.output_torque is None:
            raise broken("needed_with", "output_torque", field="speed_pct > 0")
        return self

    @property
    def torque_nm(self) -> float:
        return self.output_torque.nm if self.output_torque else 0

    @property
    def works(self) -> bool:
        """Whether it turns a load. Less than a plain torque's least is a rounding error."""
        return min(self.speed_pct, self.output_torque.value if self.output_torque else 0) >= 1e-6


class RunningCost(Form):
    """What the reducer's losses cost."""

    energy_price_per_kwh: Annotated[float, Field(ge=0, le=1_000_000)]
    """The price of one kWh, in `currency`."""
    currency: Annotated[str, Field(pattern=r"^\s*[A-Za-z]{3}\s*$")]
    """An ISO 4217 code, such as EUR. Purchase prices count only in this currency."""
    days_per_year: Annotated[float, Field(ge=0, le=366)]
    """Working days in a year."""
    years: Annotated[float, Field(ge=0, le=100)]
    """The years over which the cost is summed, with no discounting."""


class ReducerName(Form):
    """Names one unit of one catalog."""

    catalog: Name
    """A catalog's id, from GET /catalogs."""
    size: Name
    """A size of that catalog. Spaces and leading zeros do not matter."""
    ratio: Ratio
    """The unit's exact or nominal ratio: input speed ÷ output speed."""


class Site(Form):
    """Where and how the unit runs, as far as its heat depends on it."""

    input_speed_rpm: Speed
    """The speed of the reducer's input shaft, in rpm."""
    hours_per_day: HoursPerDay = 24
    """Hours of work a day."""
    ambient_c: Celsius = 30
    """The air's temperature around the unit, in °C."""
    minutes_per_hour: MinutesPerHour = 60
    """Minutes of running in each working hour."""
    fan: bool = False
    """Whether a fan blows over the housing."""
    oil_base: OilBase | None = None
    """The oil's base. Default: the unit's own fill."""

    def assumptions(self) -> list[Assumption]:
        return self.defaults("hours_per_day", "ambient_c", "minutes_per_hour", "fan", "oil_base")


class Housing(Form):
    """What a heat balance needs to know about a unit."""

    rules: ClassVar[tuple[Rule, ...]] = (needs("efficiency", "housing_area_m2"),)

    housing_area_m2: Annotated[float, Field(ge=0.0001, le=1000)] | None = None
    """The housing's free surface in m². Given this, a heat balance joins the thermal check."""
    efficiency: Efficiency | None = None
    """The efficiency for the heat balance, as a fraction. Default: the catalog's."""


_COUPLED_INPUT = assume("input_shaft_load", None)
_COUPLED_OUTPUT = assume("shaft_load", None)
_FULL_POWER = assume("inverter", None)


class Duty(Site):
    """The load and how it is driven."""

    rules: ClassVar[tuple[Rule, ...]] = (
        at_most_one("output_torque", "output_power", "cycle"),
        at_least_one("output_torque", "output_power", "motor_power", "cycle"),
        at_most_one("load_class", "application"),
        at_least_one("load_class", "application", "service_factor"),
        needs("motor_weight_kg", "motor_frame"),
    )

    output_torque: Torque | None = None
    """The torque that the machine needs, with no service factor."""
    output_power: Power | None = None
    """The power that the machine needs, in place of its torque."""
    motor_power: Power | None = None
    """The motor's nameplate power. Alone it is the demand; beside a load it is checked."""
    hours_per_day: HoursPerDay
    """Hours of work a day."""
    starts_per_hour: Annotated[float, Field(ge=0, le=100_000)] = 1
    """Starts in an hour. A `cycle` may imply more."""
    minutes_per_hour: MinutesPerHour = 60
    """Minutes of running in each working hour. Default: 60, or what a `cycle` implies."""
    load_class: LoadClass | None = None
    """How hard the machine's shocks are."""
    application: Name | None = None
    """An id from GET /applications, in place of `load_class`."""
    service_factor: Annotated[float, Field(ge=0.1, le=100)] | None = None
    """A factor that replaces the maker's whole service factor."""
    prime_mover: PrimeMover = "electric"
    """What drives the reducer."""
    brake_motor: bool = False
    """Whether the motor has a brake."""
    shaft_load: ShaftLoad | None = None
    """Forces on the output shaft. Default: none, as with a coupling."""
    input_shaft_load: ShaftLoad | None = None
    """Forces from a belt or chain on the input shaft. Default: none."""
    self_locking: bool = False
    """Whether the load must not turn the unit backwards from rest."""
    output_shafts: Annotated[int, Field(ge=1, le=2), WHOLE] = 1
    """The number of output shafts."""
    torque_split_pct: Annotated[float, Field(ge=0, le=100)] = 50
    """With two output shafts, the share of the torque on one of them, in per cent."""
    dynamics: Dynamics | None = None
    """Inertias and motor torques, to check the peaks of starting and braking."""
    motor_frame: Annotated[int, Field(ge=1, le=1000), WHOLE] | None = None
    """The IEC frame size of a flanged motor: its shaft height in mm."""
    motor_weight_kg: Annotated[float, Field(ge=0.001, le=100_000)] | None = None
    """The weight of a flanged motor, in kg."""
    running_cost: RunningCost | None = None
    """An energy price and a span of time, to cost each unit's losses."""
    cycle: Annotated[list[Phase], Field(min_length=1, max_length=100)] | None = None
    """The phases of a load that varies, in place of one torque. Its pauses set the starts."""
    peak_torque: Torque | None = None
    """A momentary torque at the output: a jam, a breakaway or an emergency stop."""
    lifts: bool = False
    """Whether the load hangs on the unit, as a hoist's does. Some applications imply it."""
    external_brake: bool = False
    """Whether a brake or backstop outside the motor holds the load."""
    inverter: Inverter | None = None
    """The inverter that feeds the motor. Default: none."""
    mounting: Mounting = "standard"
    """How the unit stands."""
    max_backlash_arcmin: Annotated[float, Field(ge=0.001, le=21_600)] | None = None
    """The most backlash allowed at the output, in minutes of arc."""
    explosive_atmosphere: bool = False
    """Whether gas or dust around the unit could explode."""

    @model_validator(mode="after")
    def _parts_agree(self) -> Self:
        if self.cycle and not any(phase.works for phase in self.cycle):
            raise broken("only_pauses", "cycle")
        if self.inverter and self.prime_mover != "electric":
            raise broken("only_with", "inverter", "prime_mover", field='prime_mover: "electric"')
        if self.inverter and (self.inverter.min_speed_rpm or 0) > self.input_speed_rpm:
            lowest, top = "inverter/min_speed_rpm", "input_speed_rpm"
            raise broken("upside_down", lowest, top, low=lowest.replace("/", "."), high=top)
        return self

    def assumptions(self) -> list[Assumption]:
        found = super().assumptions()
        if self.service_factor is None:
            found += self.defaults("starts_per_hour", "prime_mover", "brake_motor")
        implied = {"starts_per_hour", "minutes_per_hour"} if self.cycle else set()
        if self.dynamics and self.dynamics.brake_torque:
            implied.add("brake_motor")
        if implied:
            found = [one for one in found if one.field not in implied]
        found += self.defaults("self_locking")
        if self.output_shafts == 2:
            found += self.defaults("torque_split_pct")
        found += self.shaft_load.assumptions() if self.shaft_load else [_COUPLED_OUTPUT]
        if self.input_shaft_load is None:
            found.append(_COUPLED_INPUT)
        if self.dynamics:
            found += self.dynamics.assumptions()
        if self.inverter is None:
            found.append(_FULL_POWER)
        return found + self.defaults("mounting")
