"""One whole drive: a motor, a unit and perhaps a chain, with the duty that its unit then has."""

import math
from dataclasses import dataclass
from decimal import ROUND_CEILING, Context
from typing import Any, NamedTuple

from gearselect.engine.answers.findings import Answer, Note, judge
from gearselect.engine.checks.case import Case
from gearselect.engine.checks.dynamics import momentary_nm
from gearselect.engine.checks.overhung import (
    Rating,
    check_output_shaft,
    element_force,
    printed_rating,
)
from gearselect.engine.checks.point import Point, operating_point
from gearselect.engine.makers.gears import Gear
from gearselect.engine.makers.snapshot import Catalog
from gearselect.engine.requests.duty import Duty, ShaftLoad
from gearselect.engine.requests.validation import validate
from gearselect.engine.requests.words import Element
from gearselect.engine.sizing.assess import assess
from gearselect.engine.sizing.candidate import Candidate
from gearselect.engine.sizing.search import times_required
from gearselect.engine.sizing.verification import VerifyRequest

_SIX_UP = Context(prec=6, rounding=ROUND_CEILING)
_AT_MID_SHAFT = validate(ShaftLoad, {"radial_force": {"value": 0, "unit": "N"}})


class Teeth(NamedTuple):
    ratio: float
    driver: int
    driven: int


class Plan(NamedTuple):
    """A drive that looks right on its rating, before any check."""

    catalog: Catalog
    gear: Gear
    motor_rpm: float
    teeth: Teeth | None

    @property
    def machine_rpm(self) -> float:
        return self.motor_rpm / self.gear.ratio / (self.teeth.ratio if self.teeth else 1)


@dataclass(frozen=True)
class OutputStage(Answer):
    """A chain between the unit and the machine. The chain itself is not sized."""

    element: Element
    """What sits on the unit's shaft."""
    driver_teeth: int
    """Of the sprocket on the unit."""
    driven_teeth: int
    """Of the sprocket on the machine."""
    ratio: float
    """Driven teeth ÷ driver teeth."""
    efficiency: float
    """As a fraction."""
    min_pitch_diameter_mm: float | None
    """The smallest sprocket that fits the unit's shaft and its rating, in mm; null if unrated."""


@dataclass(frozen=True)
class Drive(Answer):
    """A motor, a unit and perhaps a chain, which together turn the machine."""

    poles: int | None
    """The motor's poles; null where its speed is no induction motor's."""
    motor_speed_rpm: float
    """The motor's speed, in rpm."""
    stage: OutputStage | None
    """The chain on the output; null for a direct drive."""
    machine_speed_rpm: float
    """The speed of the machine's shaft, in rpm."""
    speed_error_pct: float
    """How much faster than wanted the machine runs, in per cent."""
    times_required: float
    """The unit's rating ÷ what is required of it."""
    candidate: Candidate
    """The unit, checked against its own share of the duty."""
    notes: list[Note]
    """What to know about the chain."""
    duty: dict[str, Any]
    """The /verify request that gives this candidate."""


def _up(figure: float) -> float:
    """Six digits, rounded up, so that a request is short and never asks for less.

    >>> _up(260.4166667), _up(900.0)
    (260.417, 900.0)
    """
    return float(_SIX_UP.create_decimal(f"{figure:.12g}"))


def _nm(torque_nm: float) -> dict[str, object]:
    return {"value": _up(torque_nm), "unit": "Nm"}


def _unit_duty(case: Case, request: Duty, plan: Plan) -> dict[str, Any]:
    """The machine's duty as the unit sees it: at the machine's real speed, through the chain."""
    duty = request.model_dump(include=set(Duty.model_fields), exclude_unset=True)
    duty |= {"input_speed_rpm": plan.motor_rpm}
    ratio = plan.teeth.ratio if plan.teeth else 1
    through = ratio * case.reference.chain.efficiency if plan.teeth else 1
    real, wanted = case.load_at(plan.machine_rpm), case.load_at(case.wanted_rpm)
    if request.cycle and real and wanted:
        for phase, given in zip(duty["cycle"], request.cycle, strict=True):
            if given.output_torque:
                phase["output_torque"] = _nm(
                    given.torque_nm * real.mean_nm / wanted.mean_nm / through
                )
    elif real:
        duty.pop("output_power", None)
        duty["output_torque"] = _nm(real.mean_nm / through)
    if request.peak_torque:
        duty["peak_torque"] = _nm(request.peak_torque.nm / through)
    if request.dynamics:
        duty["dynamics"]["load_inertia_kgm2"] = _up(request.dynamics.load_inertia_kgm2 / ratio**2)
    if plan.teeth:
        duty.pop("shaft_load", None)  # that is on the machine's own shaft
    gear = plan.gear
    return {"catalog": plan.catalog.about.id, "size": gear.size.size, "ratio": gear.ratio, **duty}


def _rated_sprocket(point: Point) -> float | None:
    """The pitch diameter at which the pull just meets the rating at mid-shaft, in mm."""
    catalog, gear, torque_nm = point.catalog, point.gear, point.highest_nm
    rating = printed_rating(catalog, gear, point.input_rpm, point.case.reference)
    if rating.up_to and judge(torque_nm, rating.up_to[0]) == "fail":
        rating = Rating(rating.up_to[1], rating.source)
    allowed_n = check_output_shaft(_AT_MID_SHAFT, catalog, gear.size, rating, torque_nm).allowed_n
    k = catalog.method.elements.factors["sprocket"]
    return allowed_n and element_force(momentary_nm(point), 1, k) / allowed_n


def _sprocket_mm(point: Point, teeth: Teeth, rated_mm: float | None) -> int:
    """The smallest that can be built and that the shaft bears; with no rating, a usual one."""
    chain, size = point.case.reference.chain, point.gear.size
    on_shaft = chain.over_shaft * (size.shaft_diameter_mm or size.bore_mm or 0)
    finest = chain.least_pitch_mm / math.sin(math.pi / teeth.driver)
    return math.ceil(
        max(rated_mm or chain.usual_mm * math.cbrt(point.highest_nm), on_shaft, finest)
    )


def _unit_case(case: Case, plan: Plan, duty: dict[str, Any]) -> Case:
    return Case(validate(VerifyRequest, duty), case.snapshot, plan.motor_rpm / plan.gear.ratio)


def _chain_notes(case: Case, smallest_mm: float | None, diameter_mm: float) -> list[Note]:
    code = "sprocket_at_least" if smallest_mm else "sprocket_assumed"
    notes = [Note("chain_not_sized", warning=True), Note(code, {"diameter": diameter_mm}, True)]
    if case.lifts or case.duty.self_locking:
        notes.append(Note("chain_holds_load", warning=True))
    if case.duty.shaft_load:
        notes.append(Note("shaft_load_on_machine", warning=True))
    return notes


def drive_of(case: Case, request: Duty, plan: Plan) -> Drive:
    """Check a plan in full. `case` is the machine's, and `request` what the caller said of it."""
    duty, chain, stage, notes = _unit_duty(case, request, plan), case.reference.chain, None, []
    unit = _unit_case(case, plan, duty)
    terms = unit.terms(plan.catalog)
    if teeth := plan.teeth:
        point = operating_point(unit, terms, plan.gear)
        rated_mm = _rated_sprocket(point)
        diameter_mm = _sprocket_mm(point, teeth, rated_mm)
        smallest_mm = diameter_mm if rated_mm else None
        duty["shaft_load"] = {"element": "sprocket", "pitch_diameter_mm": diameter_mm}
        unit, notes = _unit_case(case, plan, duty), _chain_notes(case, smallest_mm, diameter_mm)
        stage = OutputStage(
            "sprocket", teeth.driver, teeth.driven, teeth.ratio, chain.efficiency, smallest_mm
        )
    candidate = assess(unit, terms, plan.gear)
    return Drive(
        poles=unit.poles,
        motor_speed_rpm=plan.motor_rpm,
        stage=stage,
        machine_speed_rpm=plan.machine_rpm,
        speed_error_pct=round(100 * (plan.machine_rpm / case.wanted_rpm - 1), 9),
        times_required=times_required(candidate),
        candidate=candidate,
        notes=notes,
        duty=duty,
    )
