"""A run puts off Python's search for cycles, so its arrays must be freed without it."""

import gc

import pytest
from support import mixed
from support.inprocess import Failed, run


@pytest.fixture
def no_collector():
    gc.collect()
    gc.disable()
    yield
    gc.set_debug(0)
    gc.garbage.clear()
    gc.enable()


def test_the_collector_is_on_again_after_a_run_and_after_a_failure(small):
    run("adjustnetwork", **small)
    assert gc.isenabled()
    with pytest.raises(Failed):
        run("adjustnetwork", BASELINES=small["STATIONS"])
    assert gc.isenabled()


def test_a_collector_that_was_off_stays_off(small, no_collector):
    run("adjustnetwork", **small)
    assert not gc.isenabled()


@pytest.mark.parametrize("terrestrial", [False, True])
def test_the_procedure_leaves_nothing_of_the_core_in_a_cycle(terrestrial, no_collector):
    from gnssadjust import core

    network = mixed.town(30)[0] if terrestrial else core.make_example().network
    core.judge(core.run_procedure(network))
    gc.set_debug(gc.DEBUG_SAVEALL)
    gc.collect()
    assert not {type(x) for x in gc.garbage if "gnssadjust" in str(type(x).__module__)}
