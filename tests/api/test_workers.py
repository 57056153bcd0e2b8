import multiprocessing
import os
import random

import pytest

from vestgate.api.workers import Parcel, with_workers


def packed(number):
    return Parcel([number, os.getpid()])


def opened(parcels):
    return [parcel.open() for parcel in parcels], os.getpid()


def dies_in_a_worker(number):
    if number == 7 and multiprocessing.parent_process():
        os._exit(1)
    return number


def fails(number):
    raise LookupError(number)


@pytest.mark.parametrize("count", [1, 2, 3])
def test_a_step_gets_its_parcels_whichever_worker_made_them(count):
    numbers = random.Random(count).sample(range(300), 300)
    groups = [numbers[start : start + 5] for start in range(0, 300, 5)]

    def work(workers):
        made = dict(workers.map(packed, range(300)))
        return dict(workers.map(opened, [[made[number] for number in group] for group in groups], lambda own: own))

    outcomes = with_workers(count, work)
    for at, group in enumerate(groups):
        contents, home = outcomes[at]
        makers = [maker for _, maker in contents]
        assert [number for number, _ in contents] == group
        assert makers.count(home) == max(map(makers.count, makers))
        assert (home == os.getpid()) == (count == 1)
    assert not multiprocessing.active_children()


def test_the_work_is_done_afresh_when_a_worker_is_lost():
    done = with_workers(2, lambda workers: sorted(workers.map(dies_in_a_worker, range(50))))
    assert done == list(enumerate(range(50)))


def test_an_error_in_a_worker_is_raised_once(capfd):
    with pytest.raises(LookupError):
        with_workers(2, lambda workers: list(workers.map(fails, range(5))))
    assert capfd.readouterr().err == ""
