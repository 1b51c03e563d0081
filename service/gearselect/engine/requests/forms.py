"""The manners that every request shares: strict numbers, forgiving words, null as not given."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Literal, Self, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator
from pydantic_core import PydanticCustomError

from gearselect.engine.answers.findings import Assumption
from gearselect.engine.answers.language import Param
from gearselect.engine.answers.recurring import assume

# Stands for the value of a field that was given twice, so that no form accepts it.
REPEATED = object()


def fold(text: str) -> str:
    """Text without letter case, accents or surrounding spaces.

    >>> fold(" KLÜBER ")
    'kluber'
    """
    if not text.isascii():
        plain = unicodedata.normalize("NFKD", text)
        text = "".join(letter for letter in plain if not unicodedata.combining(letter))
    return text.strip().casefold()


def any_case(words: Any) -> BeforeValidator:
    """Read a Literal's words whatever their letter case or surrounding spaces."""
    known = {fold(word): word for word in get_args(words)}
    return BeforeValidator(lambda word: known.get(fold(word), word) if type(word) is str else word)


def _whole(number: object) -> object:
    # JSON does not tell 10 from 10.0, and some clients can write only the second.
    return int(number) if isinstance(number, float) and number.is_integer() else number


WHOLE = BeforeValidator(_whole)

# The ranges are far wider than any reducer, and keep every quotient in the engine finite.
Speed = Annotated[float, Field(ge=0.001, le=100_000)]
Ratio = Annotated[float, Field(ge=0.1, le=1_000_000)]
Length = Annotated[float, Field(ge=0.01, le=100_000)]
Celsius = Annotated[float, Field(ge=-100, le=200)]
Efficiency = Annotated[float, Field(ge=0.01, le=1)]
Inertia = Annotated[float, Field(ge=1e-9, le=1e12)]
Name = Annotated[str, Field(min_length=1, max_length=100)]


def broken(code: str, *fields: str, **params: Param) -> PydanticCustomError:
    """An error for a form's validator to raise against some of the form's fields."""
    return PydanticCustomError("rule", "{code}", {"code": code, "at": fields, "params": params})


@dataclass(frozen=True)
class Rule:
    """A rule between fields, stated once for both the validator and the published schema."""

    kind: Literal["at_least_one", "at_most_one", "needs"]
    fields: tuple[str, ...]

    def enforce(self, given: set[str]) -> None:
        if self.kind == "at_least_one":
            if given.isdisjoint(self.fields):
                raise broken("one_needed", self.fields[0], fields=list(self.fields))
        elif self.kind == "at_most_one":
            if len(given.intersection(self.fields)) > 1:
                twice = [name for name in self.fields if name in given]
                raise broken("given_twice", *twice, fields=twice)
        elif self.fields[0] in given and not given.issuperset(self.fields):
            lacking = [name for name in self.fields if name not in given]
            raise broken("needed_with", *lacking, field=self.fields[0])


def at_least_one(*fields: str) -> Rule:
    return Rule("at_least_one", fields)


def at_most_one(*fields: str) -> Rule:
    return Rule("at_most_one", fields)


def exactly_one(*fields: str) -> tuple[Rule, Rule]:
    return at_least_one(*fields), at_most_one(*fields)


def needs(field: str, *others: str) -> Rule:
    return Rule("needs", (field, *others))


class Form(BaseModel):
    """A request, or a part of one."""

    model_config = ConfigDict(
        frozen=True,
        strict=True,
        extra="forbid",
        allow_inf_nan=False,
        str_strip_whitespace=True,
        use_attribute_docstrings=True,
    )
    rules: ClassVar[tuple[Rule, ...]] = ()

    @model_validator(mode="before")
    @classmethod
    def _drop_nulls(cls, data: Any) -> Any:
        if isinstance(data, dict) and None in data.values():
            known = cls.model_fields
            return {k: v for k, v in data.items() if v is not None or k not in known}
        return data

    @model_validator(mode="after")
    def _enforce_rules(self) -> Self:
        given = self.model_fields_set
        for rule in self.rules:
            rule.enforce(given)
        return self

    def defaults(self, *names: str, inside: str = "") -> list[Assumption]:
        """An assumption for each of these fields that the caller left out."""
        given = self.model_fields_set
        return [assume(inside + name, getattr(self, name)) for name in names if name not in given]


def parts_of(annotation: Any) -> Iterator[Any]:
    """A type, and all the types and marks inside it."""
    yield annotation
    for inner in get_args(annotation):
        yield from parts_of(inner)


def forms_in(annotation: Any) -> Iterator[type[Form]]:
    return (one for one in parts_of(annotation) if isinstance(one, type) and issubclass(one, Form))
