"""Parts that the load has no say in. Each is made once, and then shared by many answers."""

from collections.abc import Callable
from functools import lru_cache
from typing import ParamSpec, TypeVar, cast

from gearselect.engine.answers.findings import Assumption, Check, Factor, Note, Recurring, Status
from gearselect.engine.answers.language import Param, Params

P = ParamSpec("P")
R = TypeVar("R")


def made_once(make: Callable[P, R]) -> Callable[P, R]:
    """For a function that makes a recurring part. It keeps its arguments, so give no catalog."""
    return cast(Callable[P, R], lru_cache(maxsize=2048)(make))


class _Shared(Recurring):
    """Each reader gets its own `params`, so that changing them changes no other answer."""

    @property
    def params(self) -> Params:
        return dict(vars(self)["params"])

    @params.setter
    def params(self, params: Params) -> None:  # only __init__ gets past the dataclass's guard
        vars(self)["params"] = params


class RecurringCheck(_Shared, Check):
    pass


class RecurringNote(_Shared, Note):
    pass


@made_once
def recurring_check(
    name: str,
    status: Status,
    demand: float | None,
    limit: float | None,
    unit: str,
    code: str,
    source: str,
    /,
    **params: Param,
) -> Check:
    return RecurringCheck(name, status, demand, limit, unit, code, params, source)


@made_once
def recurring_note(code: str, /, **params: Param) -> Note:
    return RecurringNote(code, params)


@made_once
def recurring_warning(code: str, /, **params: Param) -> Note:
    return RecurringNote(code, params, warning=True)


@made_once
def recurring_factor(name: str, value: float, source: str) -> Factor:
    return Factor(name, value, source)


@made_once
def assume(name: str, value: bool | float | str | None) -> Assumption:
    return Assumption(name, value, f"assumed_{name.rpartition('.')[2]}")
