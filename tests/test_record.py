import pickle
from dataclasses import FrozenInstanceError, replace
from datetime import date

import pytest

from vestgate.model.company import Company
from vestgate.model.disclosure import Event
from vestgate.model.where import KeyOrigin, Where

EVENT = Event(start=date(2026, 6, 1))


def test_a_record_is_equal_by_its_facts_and_not_by_its_place():
    placed = replace(EVENT, origin=KeyOrigin(Where("a.yaml"), {}))
    assert (placed, hash(placed)) == (EVENT, hash(EVENT))
    assert replace(EVENT, name="重组") != EVENT != Company()
    assert pickle.loads(pickle.dumps(placed)) == EVENT
    assert repr(EVENT) == "Event(name='', start=datetime.date(2026, 6, 1), disclosed=None)"


def test_a_record_is_frozen_and_takes_only_its_own_fields():
    with pytest.raises(FrozenInstanceError):
        EVENT.name = "重组"
    with pytest.raises(TypeError, match="start"):
        Event()
    with pytest.raises(TypeError, match="colour"):
        Company(colour="red")


def test_records_made_from_columns_are_those_that_the_class_makes():
    days = [date(2026, 6, 1), date(2026, 7, 1)]
    made = Event.from_columns({"start": days, "name": ["", "重组"]})
    assert made == [EVENT, Event(start=days[1], name="重组")]
    assert Event.from_columns({"start": []}) == []
    with pytest.raises(TypeError, match="start"):
        Event.from_columns({"name": ["重组"]})
