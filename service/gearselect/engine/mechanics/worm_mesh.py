"""A cylindrical worm and its wheel, after Carboila's section 1.5, with the errata applied.

Angles are in radians inside this module: γ is the lead angle, and φ = atan μ the friction angle.
"""

import math
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from gearselect.engine.answers.errors import refuse
from gearselect.engine.answers.findings import (
    Answer,
    Assumption,
    Check,
    Note,
    Status,
    Verdict,
    unused,
    verdict_of,
)
from gearselect.engine.answers.language import Params
from gearselect.engine.answers.recurring import assume
from gearselect.engine.checks.limits import speed_check
from gearselect.engine.checks.worms import holds
from gearselect.engine.makers.snapshot import Snapshot
from gearselect.engine.requests.forms import WHOLE, Form, Length, Speed
from gearselect.engine.requests.units import Torque

Reversibility = Literal["irreversible", "uncertain", "reversible"]
Friction = Annotated[float, Field(ge=0, le=1)]

_DEDENDUM = 1.2  # modules: one, and a clearance of 0.2
_BY_STATUS: dict[Status, Reversibility] = {
    "pass": "irreversible",
    "consult": "uncertain",
    "fail": "reversible",
}


def lead_angle(starts: int, module_mm: float, diameter_mm: float) -> float:
    """tan γ = z1 mt / dm1. Carboila, eq. 1.5.

    >>> round(math.degrees(lead_angle(2, module_mm=4, diameter_mm=40)), 2)
    11.31
    """
    return math.atan(starts * module_mm / diameter_mm)


def forward_efficiency(gamma: float, phi: float) -> float:
    """With the worm driving: η = tan γ / tan(γ + φ). Carboila, eq. 1.29.

    >>> round(forward_efficiency(math.atan(0.2), math.atan(0.05)), 3)
    0.792
    """
    return math.tan(gamma) / math.tan(gamma + phi)


def back_efficiency(gamma: float, phi: float) -> float:
    """With the wheel driving: η = tan(γ − φ) / tan γ, or 0 if it locks. Carboila, eq. 1.30.

    >>> round(back_efficiency(math.atan(0.2), math.atan(0.05)), 4), back_efficiency(0.04, 0.05)
    (0.7426, 0.0)
    """
    return max(math.tan(gamma - phi) / math.tan(gamma), 0.0)


def sliding_speed(diameter_mm: float, speed_rpm: float, gamma: float) -> float:
    """The worm's pitch-line speed along its thread, in m/s: π dm1 n1 / (60000 cos γ).

    It follows from the helix of Carboila's eq. 1.3.

    >>> round(sliding_speed(40, speed_rpm=1400, gamma=math.atan(0.2)), 2)
    2.99
    """
    return math.pi * diameter_mm * speed_rpm / (60_000 * math.cos(gamma))


def tooth_forces(
    torque_nm: float, wheel_mm: float, gamma: float, phi: float, alpha: float
) -> tuple[float, float, float]:
    """The worm's and the wheel's tangential forces and the separating one, with the worm driving.

    Ft2 = 2000 T2 / dm2; Ft1 = Ft2 tan(γ + φ); Fr = Ft1 tan αn / sin(γ + φ).
    Carboila, eq. 1.32, 1.35 and 1.39.

    >>> forces = tooth_forces(300, 160, math.atan(0.2), math.atan(0.05), math.radians(20))
    >>> [round(force) for force in forces]
    [947, 3750, 1408]
    """
    wheel = 2000 * torque_nm / wheel_mm
    worm = wheel * math.tan(gamma + phi)
    return worm, wheel, worm * math.tan(alpha) / math.sin(gamma + phi)


class WormMeshRequest(Form):
    """A worm, its wheel, and the friction between them."""

    starts: Annotated[int, Field(ge=1, le=20), WHOLE]
    """The worm's number of threads."""
    teeth: Annotated[int, Field(ge=5, le=1000), WHOLE]
    """The wheel's number of teeth."""
    axial_module_mm: Annotated[float, Field(ge=0.01, le=100)]
    """The worm's axial module, in mm."""
    worm_diameter_mm: Length
    """The worm's reference diameter, in mm."""
    friction: Friction
    """The coefficient of friction while running."""
    static_friction: Friction | None = None
    """The coefficient of friction at rest. Default: `friction`, which errs towards reversible."""
    pressure_angle_deg: Annotated[float, Field(ge=5, le=45)] = 20
    """The normal pressure angle, in degrees."""
    profile_shift: Annotated[float, Field(ge=-1, le=1)] = 0
    """The wheel's profile shift, in modules."""
    output_torque: Torque | None = None
    """The torque at the wheel, for the tooth forces."""
    input_speed_rpm: Speed | None = None
    """The worm's speed in rpm, for the sliding speed."""


@dataclass(frozen=True)
class WormGeometry(Answer):
    """The dimensions of eq. 1.3 to 1.24."""

    diameter_quotient: float
    """The worm's diameter in modules."""
    axial_pitch_mm: float
    """From one thread to the next, in mm."""
    lead_mm: float
    """The advance of one thread in a turn, in mm."""
    normal_module_mm: float
    """The module across the thread, in mm."""
    normal_tooth_thickness_mm: float
    """The thread's thickness across itself, in mm."""
    worm_tip_diameter_mm: float
    """The worm's outer diameter, in mm."""
    worm_root_diameter_mm: float
    """The worm's root diameter, in mm."""
    worm_length_mm: float
    """The length of the thread, in mm."""
    wheel_diameter_mm: float
    """The wheel's reference diameter, in mm."""
    wheel_tip_diameter_mm: float
    """The wheel's diameter at its throat, in mm."""
    wheel_root_diameter_mm: float
    """The wheel's root diameter, in mm."""
    wheel_outer_diameter_mm: float
    """The wheel's largest diameter, in mm."""
    wheel_width_mm: float
    """The wheel's face width, in mm."""


@dataclass(frozen=True)
class WormMesh(Answer):
    """How a worm mesh runs. Bearings, seals and churning are not included."""

    ratio: float
    """Teeth ÷ starts."""
    lead_angle_deg: float
    """The thread's lead angle, in degrees."""
    friction_angle_deg: float
    """The arc tangent of `friction`, in degrees."""
    centre_distance_mm: float
    """Between the two axes, in mm."""
    geometry: WormGeometry
    """The other dimensions."""
    efficiency: float
    """With the worm driving, as a fraction."""
    back_efficiency: float
    """With the wheel driving, as a fraction; 0 where the mesh locks."""
    static_efficiency: float
    """With the worm driving from rest, as a fraction."""
    static_reversibility: Reversibility
    """Whether the load can turn the worm from rest."""
    dynamic_reversibility: Reversibility
    """Whether the load can keep the worm turning."""
    sliding_speed_m_s: float | None
    """Between the flanks, in m/s."""
    input_torque_nm: float | None
    """At the worm, in Nm."""
    worm_tangential_n: float | None
    """On the worm, in N; also the wheel's axial force."""
    wheel_tangential_n: float | None
    """On the wheel, in N; also the worm's axial force."""
    separating_n: float | None
    """Pushing the two apart, in N."""
    verdict: Verdict
    """The checks, summed up."""
    checks: list[Check]
    """Whether the mesh lies within the range that the source covers."""
    notes: list[Note]
    """What else to know."""
    source: str
    """Where the formulas come from."""
    assumptions: list[Assumption]
    """The defaults that were applied."""
    catalog_version: str
    """Changes whenever any catalog or price does."""


def _geometry(request: WormMeshRequest, gamma: float) -> WormGeometry:
    """Carboila, eq. 1.3 to 1.11 and 1.14 for the worm; eq. 1.16 to 1.18, 1.21, 1.22 for the wheel.

    >>> mesh = WormMeshRequest(
    ...     starts=2, teeth=48, axial_module_mm=4, worm_diameter_mm=32, friction=0.05
    ... )
    >>> found = _geometry(mesh, lead_angle(2, module_mm=4, diameter_mm=32))
    >>> found.worm_length_mm, found.wheel_tip_diameter_mm, found.wheel_width_mm
    (70.0, 200.0, 24.0)
    """
    module, worm, shift = request.axial_module_mm, request.worm_diameter_mm, request.profile_shift
    wheel = request.teeth * module
    wheel_tip = wheel + 2 * module * (1 + shift)
    return WormGeometry(
        diameter_quotient=worm / module,
        axial_pitch_mm=math.pi * module,
        lead_mm=math.pi * module * request.starts,
        normal_module_mm=module * math.cos(gamma),
        normal_tooth_thickness_mm=math.pi * module * math.cos(gamma) / 2,
        worm_tip_diameter_mm=worm + 2 * module,
        worm_root_diameter_mm=worm - 2 * _DEDENDUM * module,
        worm_length_mm=2.5 * module * math.sqrt(request.teeth + 1),
        wheel_diameter_mm=wheel,
        wheel_tip_diameter_mm=wheel_tip,
        wheel_root_diameter_mm=wheel - 2 * module * (_DEDENDUM - shift),
        wheel_outer_diameter_mm=wheel_tip + module,
        wheel_width_mm=2 * module * math.sqrt(worm / module + 1),
    )


def _range_checks(request: WormMeshRequest, snapshot: Snapshot, degrees: float) -> list[Check]:
    angles = [worm.lead_angle_deg for worm in snapshot.typical_worms if worm.lead_angle_deg]
    low, high = min(angles), max(angles)
    status: Status = "pass" if low <= degrees <= high else "consult"
    params: Params = {"low": low, "high": high}
    code, limit = f"lead_angle_{status}", low if degrees < low else high
    source = snapshot.reference.sources["typical_worms"]
    checks = [Check("lead_angle", status, degrees, limit, "°", code, params, source)]
    if request.input_speed_rpm:
        yardstick = snapshot.catalogs[snapshot.reference.thermal.yardstick]
        checks.append(speed_check(request.input_speed_rpm, snapshot.reference, yardstick))
    return checks


def _notes(request: WormMeshRequest, may_lock: bool) -> list[Note]:
    """Only a mesh that may lock tempts a designer to leave the brake out."""
    notes = [Note("worm_is_no_brake", warning=may_lock)]
    if "pressure_angle_deg" in request.model_fields_set and request.output_torque is None:
        notes.append(unused("pressure_angle_deg"))
    return notes


def worm_mesh(request: WormMeshRequest, snapshot: Snapshot) -> WormMesh:
    module, diameter = request.axial_module_mm, request.worm_diameter_mm
    gamma, phi = lead_angle(request.starts, module, diameter), math.atan(request.friction)
    geometry = _geometry(request, gamma)
    if geometry.worm_root_diameter_mm <= 0:
        raise refuse("/worm_diameter_mm", "worm_has_no_core", least=2 * _DEDENDUM * module)
    assumptions = request.defaults("pressure_angle_deg", "profile_shift")
    if request.static_friction is None:
        assumptions.append(assume("static_friction", request.friction))
    elif request.static_friction < request.friction:
        raise refuse("/static_friction", "below_other", field="friction")
    phi_at_rest = math.atan(request.static_friction or request.friction)
    for pointer, angle in (("/friction", phi), ("/static_friction", phi_at_rest)):
        if gamma + angle >= math.pi / 2 - 1e-9:
            raise refuse(pointer, "worm_jams", angle=math.degrees(gamma))

    rule = snapshot.reference.locking
    running, at_rest = forward_efficiency(gamma, phi), forward_efficiency(gamma, phi_at_rest)
    worm_n = wheel_n = separating_n = None
    if request.output_torque:
        alpha, wheel = math.radians(request.pressure_angle_deg), geometry.wheel_diameter_mm
        forces = tooth_forces(request.output_torque.nm, wheel, gamma, phi, alpha)
        worm_n, wheel_n, separating_n = forces
    speed, checks = request.input_speed_rpm, _range_checks(request, snapshot, math.degrees(gamma))
    return WormMesh(
        ratio=request.teeth / request.starts,
        lead_angle_deg=math.degrees(gamma),
        friction_angle_deg=math.degrees(phi),
        centre_distance_mm=(diameter + geometry.wheel_diameter_mm) / 2
        + request.profile_shift * module,
        geometry=geometry,
        efficiency=running,
        back_efficiency=back_efficiency(gamma, phi),
        static_efficiency=at_rest,
        static_reversibility=_BY_STATUS[holds(at_rest, rule)],
        dynamic_reversibility="irreversible" if running < rule.running_below else "reversible",
        sliding_speed_m_s=speed and sliding_speed(diameter, speed, gamma),
        input_torque_nm=worm_n and worm_n * diameter / 2000,
        worm_tangential_n=worm_n,
        wheel_tangential_n=wheel_n,
        separating_n=separating_n,
        verdict=verdict_of(checks),
        checks=checks,
        notes=_notes(request, may_lock=holds(at_rest, rule) != "fail"),
        source=snapshot.reference.sources["worm_mesh"],
        assumptions=assumptions,
        catalog_version=snapshot.version,
    )
