"""What every answer is made of: checks, factors, notes and assumptions."""

from collections.abc import Container, Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

from pydantic import ConfigDict, computed_field

from gearselect.engine.answers.frozen import frozen
from gearselect.engine.answers.language import ENGLISH, Language, Params

Status = Literal["pass", "fail", "consult", "not_rated"]
Verdict = Literal["pass", "conditional", "fail"]

# A load exactly at its limit passes, also after a conversion has disturbed its last digits.
SLACK = 1 + 1e-9

# Made whether or not the caller asked, so a missing figure costs no verdict unless they did.
_UNASKED = frozenset({"thermal", "motor_fit"})
_GRAVITY: dict[Status, int] = {"pass": 0, "not_rated": 1, "consult": 2, "fail": 3}


class Answer:
    """Base of the frozen dataclasses that callers receive. Their docstrings become the schema."""

    __pydantic_config__ = ConfigDict(
        use_attribute_docstrings=True, json_schema_serialization_defaults_required=True
    )


class Said(Answer):
    """An answer's part with a message, which is spelled out only when somebody reads it."""

    def say(self, language: Language) -> str:
        raise NotImplementedError

    @computed_field  # type: ignore[prop-decorator]
    @property
    def message(self) -> str:
        """The same for people, in the language that Accept-Language chose."""
        return self.say(ENGLISH)


class Recurring:
    """Marks a part that the load has no say in, so that the same one recurs in many answers."""


@frozen
class Check(Said):
    """One demand held against one limit."""

    name: str
    """What is checked, such as `torque`, `radial` or `thermal`."""
    status: Status
    """`consult`: outside what the maker covers. `not_rated`: the catalog has no such figure."""
    demand: float | None
    """What the duty asks, in `unit`."""
    limit: float | None
    """What the maker allows, in `unit`."""
    unit: str
    """The unit of demand and limit; empty for a pure number."""
    code: str
    """Names the message, and never changes."""
    params: Params
    """The message's figures besides demand and limit."""
    source: str
    """The publication and table behind the limit."""

    def say(self, language: Language) -> str:
        said = language.say(self.code, {"demand": self.demand, "limit": self.limit, **self.params})
        if "lender" in self.params:
            return f"{said} {language.say('borrowed_limit', self.params)}"
        return said


@frozen
class Factor(Answer, Recurring):
    """A multiplier read from a table."""

    name: str
    """The maker's symbol for it, or what it accounts for."""
    value: float
    """The multiplier."""
    source: str
    """The publication and table that it was read from."""


@dataclass(frozen=True)
class Note(Said):
    """Something to know that changes no verdict."""

    code: str
    """Names the message, and never changes."""
    params: Params = field(default_factory=dict)
    """The message's figures."""
    warning: bool = False
    """Whether a buyer must act on it."""

    def say(self, language: Language) -> str:
        return language.say(self.code, self.params)


@frozen
class Assumption(Said, Recurring):
    """A default that stood in for something the request left out."""

    field: str
    """The request field that was left out."""
    value: bool | float | str | None
    """The value taken; null where it differs from unit to unit or is no single value."""
    code: str
    """Names the message, and never changes."""

    def say(self, language: Language) -> str:
        return language.say(self.code, {"value": self.value})


def unused(*fields: str) -> Note:
    """Says that fields which the caller gave played no part."""
    return Note("unused", {"fields": list(fields)})


def judge(demand: float, limit: float, beyond: Status = "fail", within: Status = "pass") -> Status:
    """Hold a demand against its limit.

    >>> judge(2750, 2750), judge(2751, 2750), judge(2751, 2750, within="consult")
    ('pass', 'fail', 'fail')
    """
    return within if demand <= limit * SLACK else beyond


def doubt(check: Check, code: str, params: Params) -> Check:
    """Make a check `consult` at best."""
    if check.status != "pass":
        return check
    return replace(check, status="consult", code=code, params={**check.params, **params})


def stricter(one: Check, other: Check) -> Check:
    """The worse status; with both alike, the one that takes more of its limit, or else `one`."""
    if one.status != other.status:
        return one if _GRAVITY[one.status] > _GRAVITY[other.status] else other
    if one.demand is None or other.demand is None or not other.limit:
        return one
    taken = one.demand / one.limit if one.limit else 0
    return other if other.demand / other.limit > taken * SLACK else one


def verdict_of(checks: Iterable[Check], asked: Container[str] = ()) -> Verdict:
    """Sum up checks. `asked` names the routine checks that the caller wanted in their own right."""
    verdict: Verdict = "pass"
    for check in checks:
        status = check.status
        if status == "fail":
            return "fail"
        if status == "consult" or (
            status == "not_rated" and (check.name not in _UNASKED or check.name in asked)
        ):
            verdict = "conditional"
    return verdict
