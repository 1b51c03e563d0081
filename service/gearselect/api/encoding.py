"""Answers as JSON: rounded for reading, with their messages spelled out in one language."""

from decimal import Decimal
from typing import Any

import orjson

from gearselect.engine.checks import Said
from gearselect.engine.language import Language, readable


def _rounded(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: readable(v) if type(v) is float else v for name, v in fields.items()}


def encode(answer: object, language: Language) -> bytes:
    # Candidates share many of their checks and factors, so each object is spelled out once.
    spelled: dict[int, dict[str, Any]] = {}

    def plain(part: object) -> object:
        if fields := spelled.get(id(part)):
            return fields
        if isinstance(part, Decimal):
            return format(part, "f")
        fields = spelled[id(part)] = _rounded(vars(part))
        if isinstance(part, Said):
            if params := fields.get("params"):
                fields["params"] = _rounded(params)
            fields["message"] = part.say(language)
        return fields

    return orjson.dumps(answer, plain, orjson.OPT_PASSTHROUGH_DATACLASS)
