"""Verification: one named unit against a duty, whatever the verdict."""

from dataclasses import dataclass
from typing import ClassVar

from gearselect.engine.answers.errors import refuse
from gearselect.engine.answers.findings import Assumption
from gearselect.engine.answers.recurring import assume
from gearselect.engine.checks.case import Case
from gearselect.engine.makers.snapshot import Snapshot
from gearselect.engine.requests.duty import Duty, Housing, ReducerName
from gearselect.engine.requests.forms import Rule
from gearselect.engine.sizing.assess import assess
from gearselect.engine.sizing.candidate import Candidate


class VerifyRequest(Housing, Duty, ReducerName):
    """A unit and its duty. The output speed follows from the unit's ratio."""

    rules: ClassVar[tuple[Rule, ...]] = (*Duty.rules, *Housing.rules)


@dataclass(frozen=True)
class Verification(Candidate):
    """One unit with all its checks."""

    assumptions: list[Assumption]
    """The defaults that were applied."""
    catalog_version: str
    """Changes whenever any catalog or price does."""


def verify(request: VerifyRequest, snapshot: Snapshot) -> Verification:
    catalog, gear = snapshot.reducer(request)
    assumptions = request.assumptions()
    if "output_shafts" not in request.model_fields_set:
        assumptions.append(assume("output_shafts", catalog.about.output_shafts))
        if catalog.about.output_shafts == 2:
            assumptions += request.defaults("torque_split_pct")
    if catalog.about.output_shafts == request.output_shafts == 1 and request.torque_split_pct != 50:
        raise refuse("/torque_split_pct", "only_with", field="output_shafts: 2")
    case = Case(request, snapshot, request.input_speed_rpm / gear.ratio, housing=request)
    candidate = assess(case, case.terms(catalog), gear)
    return Verification(
        **vars(candidate), assumptions=assumptions, catalog_version=snapshot.version
    )
