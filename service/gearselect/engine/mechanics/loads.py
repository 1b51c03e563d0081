"""From the machine to the torque, speed and inertia at the reducer's output shaft."""

from collections.abc import Iterator
from dataclasses import dataclass

from gearselect.engine.answers.findings import Answer, Assumption, Note, unused
from gearselect.engine.answers.recurring import assume
from gearselect.engine.makers.snapshot import Snapshot
from gearselect.engine.mechanics.formulas import accelerating_torque
from gearselect.engine.mechanics.machine import MACHINE_FIELDS, LoadRequest
from gearselect.engine.mechanics.machine_shaft import (
    MachineShaft,
    bearing_force,
    incline_of,
    machine_shaft,
)
from gearselect.engine.requests.units import torque_from_power
from gearselect.engine.requests.words import Element


@dataclass(frozen=True)
class Amount(Answer):
    """A figure with its unit, as requests take it."""

    value: float
    """The figure, in `unit`."""
    unit: str
    """Its unit."""


@dataclass(frozen=True)
class ShaftElement(Answer):
    """A `shaft_load` for /select."""

    element: Element | None = None
    """What a stage puts on the shaft."""
    pitch_diameter_mm: float | None = None
    """Its pitch diameter, in mm."""
    radial_force: Amount | None = None
    """The pull of a drum or wheel on the shaft."""
    axial_force: Amount | None = None
    """The thrust of a screw on the shaft."""


@dataclass(frozen=True)
class LoadDuty(Answer):
    """The machine's part of a /select request. Add the input speed, hours and load class."""

    output_torque: Amount | None
    """The torque; null where only the power is known."""
    output_power: Amount | None
    """The power, where the torque is not known."""
    output_speed_rpm: float | None
    """The speed, in rpm."""
    brake_motor: bool | None
    """True where the load needs a brake."""
    shaft_load: ShaftElement | None
    """The stage's element on the reducer's shaft, or the force of a drum that sits on it."""
    peak_torque: Amount | None
    """The torque while accelerating."""
    lifts: bool | None
    """True where the load hangs on the drive, so that its brake and its start are checked."""


@dataclass(frozen=True)
class Load(Answer):
    """What the machine asks of the reducer's output shaft."""

    output_torque_nm: float | None
    """In steady motion, in Nm; null for a pump or fan with no speed."""
    output_speed_rpm: float | None
    """In rpm; null for a pump or fan with no speed."""
    output_power_kw: float
    """In steady motion, in kW."""
    peak_torque_nm: float | None
    """While accelerating, in Nm; null with no acceleration time, or no inertia."""
    load_inertia_kgm2: float | None
    """Of the moving mass or the rotor, at the reducer's output shaft, in kg·m²."""
    needs_brake: bool
    """Whether the load can drive the motor."""
    duty: LoadDuty
    """The same figures, ready for /select."""
    notes: list[Note]
    """How they were worked out, and what to watch."""
    source: str
    """Where the formulas come from."""
    assumptions: list[Assumption]
    """The defaults that were applied."""
    catalog_version: str
    """Changes whenever any catalog or price does."""


def _assumptions(request: LoadRequest) -> list[Assumption]:
    found = request.defaults("machine_efficiency", "stage")
    optional = MACHINE_FIELDS[request.machine][1]
    if "incline_deg" in optional and request.incline_deg is None:
        found.append(assume("incline_deg", incline_of(request)))
    if "falls" in optional:
        found += request.defaults("falls", "counterweight_kg")
    if "drum_on_shaft" in optional and request.stage is None:
        found += request.defaults("drum_on_shaft")
    return found + request.defaults("acceleration_time_s")


def _belt_factor(snapshot: Snapshot) -> float:
    """The hardest pull that any maker gives a flat belt, as a multiple of its driving force."""
    return max(one.method.elements.factors["flat_belt"] for one in snapshot.catalogs.values())


def _shaft_load(request: LoadRequest, shaft: MachineShaft, belt: float) -> ShaftElement | None:
    if (stage := request.stage) and stage.element:
        return ShaftElement(stage.element, stage.pitch_diameter_mm)
    if not request.drum_on_shaft:
        return None
    force = Amount(bearing_force(request, shaft, belt), "N")
    if request.machine == "screw":
        return ShaftElement(axial_force=force)
    return ShaftElement(radial_force=force)


def _advice(
    request: LoadRequest, shaft: MachineShaft, peak: float | None, belt: float
) -> Iterator[Note]:
    """What the duty cannot know, or takes on the safe side."""
    if not shaft.power_kw:
        yield Note("load_sized_by_peak" if peak else "load_is_zero", warning=True)
    if request.acceleration_time_s and peak is None:
        yield Note("acceleration_unused", warning=True)
    if request.stage and shaft.speed_rpm is None and shaft.inertia_kgm2 is None:
        yield unused("stage.ratio")
    if request.stage and not request.stage.element:
        yield Note("stage_pull_unknown", warning=True)
    if request.drum_on_shaft and request.machine == "conveyor":
        yield Note("drum_carries_belt", {"factor": belt})
    if request.drum_on_shaft and request.machine == "travel":
        yield Note("wheel_carries_mass")
    upright = request.machine == "screw" and abs(incline_of(request)) == 90
    if upright or request.machine == "turntable":
        yield Note("load_axis_vertical")


def machine_load(request: LoadRequest, snapshot: Snapshot) -> Load:
    shaft, stage, belt = machine_shaft(request), request.stage, _belt_factor(snapshot)
    # Losses are added even to a load that drives, where they would help: the safe side.
    efficiency = request.machine_efficiency * (stage.efficiency if stage else 1)
    ratio = stage.ratio if stage else 1
    power = shaft.power_kw / efficiency
    speed = shaft.speed_rpm and shaft.speed_rpm * ratio
    torque = speed and torque_from_power(power, speed)
    inertia = shaft.inertia_kgm2 and shaft.inertia_kgm2 / ratio**2
    peak = None
    if speed and inertia and (seconds := request.acceleration_time_s):
        peak = (torque or 0) + accelerating_torque(inertia, speed, seconds) / efficiency
    sizing = torque or peak
    duty = LoadDuty(
        output_torque=Amount(sizing, "Nm") if sizing else None,
        output_power=Amount(power, "kW") if torque is None else None,
        output_speed_rpm=speed,
        brake_motor=shaft.needs_brake or None,
        shaft_load=_shaft_load(request, shaft, belt),
        peak_torque=Amount(peak, "Nm") if peak else None,
        lifts=shaft.needs_brake or None,
    )
    return Load(
        output_torque_nm=torque,
        output_speed_rpm=speed,
        output_power_kw=power,
        peak_torque_nm=peak,
        load_inertia_kgm2=inertia,
        needs_brake=shaft.needs_brake,
        duty=duty,
        notes=[*shaft.notes, *_advice(request, shaft, peak, belt)],
        source=snapshot.reference.sources["loads"],
        assumptions=_assumptions(request),
        catalog_version=snapshot.version,
    )
