"""Answers as JSON: rounded for reading, with their messages spelled out in one language.

This takes nearly as long as the selection itself, so a `Recurring` part is spelled out only once.
"""

from collections import defaultdict
from decimal import Decimal
from functools import cache
from typing import Any, get_args, get_type_hints

import orjson

from gearselect.engine.answers.findings import Recurring, Said
from gearselect.engine.answers.language import Language, Params, readable

_MOST_REMEMBERED = 8192
# By each part's id. The part is kept beside its text, so that no other object can get that id.
_remembered: dict[Language, dict[int, tuple[orjson.Fragment, Recurring]]] = defaultdict(dict)


def _may_be_float(hint: object) -> bool:
    return hint is float or any(_may_be_float(part) for part in get_args(hint))


@cache
def _number_fields(kind: Any) -> list[str]:
    return [name for name, hint in get_type_hints(kind).items() if _may_be_float(hint)]


def _rounded(params: Params) -> Params:
    params = params.copy()
    for name, value in params.items():
        if type(value) is float:
            params[name] = readable(value)
    return params


def _spell(part: Any, language: Language) -> object:
    if type(part) is Decimal:
        return format(part, "f")
    plain: dict[str, Any] = vars(part).copy()
    for name in _number_fields(part.__class__):
        if type(value := plain[name]) is float:
            plain[name] = readable(value)
    if "params" in plain:
        plain["params"] = _rounded(plain["params"])
    if isinstance(part, Said):
        plain["message"] = part.say(language)
    return plain


def _remember(part: Recurring, language: Language) -> orjson.Fragment:
    if sum(map(len, _remembered.values())) >= _MOST_REMEMBERED:
        for known in _remembered.values():
            known.clear()
    text = orjson.Fragment(orjson.dumps(_spell(part, language)).decode())
    _remembered[language][id(part)] = text, part
    return text


def encode(answer: object, language: Language) -> bytes:
    known = _remembered[language]

    def plain(part: Any) -> object:
        if found := known.get(id(part)):
            return found[0]
        return _remember(part, language) if isinstance(part, Recurring) else _spell(part, language)

    return orjson.dumps(answer, plain, orjson.OPT_PASSTHROUGH_DATACLASS)
