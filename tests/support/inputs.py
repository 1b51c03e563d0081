"""Trying each field of a request in several settings, to see that it counts."""

from dataclasses import asdict
from typing import NamedTuple

import gearselect
from gearselect.engine.requests.duty import PhaseTorque
from gearselect.engine.requests.forms import forms_in
from gearselect.engine.requests.units import Force, Power, Torque


class Job(NamedTuple):
    form: type
    # Requests that take different paths through the job.
    settings: list[dict]
    # For each field, a value to try. A tuple has several, where one may be a setting's own choice.
    values: dict[str, object]
    # Fields that are always named as unused.
    never_used: tuple[str, ...] = ()
    # Fields that choose a table's band, so that another value may well give the same answer.
    banded: tuple[str, ...] = ()

    def values_of(self, path):
        values = self.values[path]
        return values if isinstance(values, tuple) else (values,)


# Notes that say why a field played no part, in place of the general one.
OWN_NOTES = {"acceleration_unused": "acceleration_time_s", "friction_unused": "friction"}


def paths(form):
    for name, info in form.model_fields.items():
        inner = [
            one
            for one in forms_in(info.annotation)
            if one not in (Torque, PhaseTorque, Power, Force)
        ]
        yield from [f"{name}.{path}" for one in inner for path in paths(one)] or [name]


def with_value(request, path, value):
    if isinstance(request, list):
        return [with_value(request[0], path, value), *request[1:]]
    name, _, rest = path.partition(".")
    return request | {name: with_value(request.get(name, {}), rest, value) if rest else value}


def ask(job, request):
    """The answer without its assumptions, which only tell what was not given. None if refused."""
    try:
        return asdict(getattr(gearselect, job)(**request)) | {"assumptions": []}
    except gearselect.InputError:
        return None


def effect(job, setting, path, value):
    request = with_value(setting, path, value)
    before, after = ask(job, setting), ask(job, request)
    if request == setting or before is None or after is None:
        return "not tried"
    if {path, path.partition(".")[0]} & set(unused_in(after)):
        assert without_notes(after) == without_notes(before), "it did play a part"
        return "named"
    if after != before:
        return "counts"
    # A check that was asked for and is not rated says what is missing.
    unrated = any(one["status"] == "not_rated" for one in after.get("checks", []))
    return "named" if unrated and after["verdict"] != "pass" and "." in path else "silent"


def without_notes(answer):
    if isinstance(answer, list):
        return [without_notes(one) for one in answer]
    if not isinstance(answer, dict):
        return answer
    return {name: without_notes(part) for name, part in answer.items() if name != "notes"}


def unused_in(answer):
    """The fields that the answer's own notes name as unused."""
    notes = answer.get("notes", [])
    return [
        name for one in notes for name in one["params"].get("fields", [OWN_NOTES.get(one["code"])])
    ]


def check_counts(job, tried, path):
    """In no setting is the field passed over in silence, and in some it changes the answer."""
    counted = False
    for setting in tried.settings:
        effects = {effect(job, setting, path, value) for value in tried.values_of(path)}
        assert effects != {"silent"} or path in tried.banded, str(setting)
        counted |= "counts" in effects
    assert counted or path in tried.never_used, "it counts in no setting"
