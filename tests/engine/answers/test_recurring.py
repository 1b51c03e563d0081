"""Parts that many answers share must not let one answer speak through another."""

import copy
import json
import pickle
from dataclasses import FrozenInstanceError, asdict

import pytest

import gearselect
from gearselect.api.encoding import encode
from gearselect.engine.answers.recurring import recurring_note
from gearselect.locales import language
from support.calls import RTA_DUTY


def parts_of(answer):
    return [part for one in answer.candidates for part in (*one.checks, *one.notes)]


def test_changing_an_answer_changes_no_later_one():
    first = gearselect.select(**RTA_DUTY)
    before = asdict(first)
    for part in parts_of(first):
        part.params.clear()
    assert asdict(gearselect.select(**RTA_DUTY)) == before


def test_no_part_takes_new_params():
    for part in parts_of(gearselect.select(**RTA_DUTY)):
        with pytest.raises(FrozenInstanceError):
            part.params = {}


def test_an_answer_can_be_copied_and_pickled():
    answer = gearselect.select(**RTA_DUTY)
    assert copy.deepcopy(answer) == pickle.loads(pickle.dumps(answer)) == answer


def test_each_part_keeps_its_own_text_when_there_are_more_than_are_remembered():
    for speed in range(20_000):
        note = recurring_note("rating_below", speed=speed)
        assert json.loads(encode(note, language("en")))["params"] == {"speed": speed}


def test_a_shared_part_is_spelled_in_each_language_and_system():
    note = recurring_note("rating_above", speed=1400.5, rated=100.0)
    spoken = [language("en"), language("pt"), language("en", "us")]
    english, portuguese, us = (json.loads(encode(note, one))["message"] for one in spoken)
    assert "1400.5 rpm" in english
    assert "1400,5 rpm" in portuguese
    assert ("Nm" in english, "Nm" in us) == (True, False)
