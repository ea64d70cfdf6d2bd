"""A short run of the simulations behind ``make validate``."""

import pytest
from support import rates


def assert_met(found):
    assert found
    assert [rate for rate in found if not rate.met] == []


@pytest.mark.parametrize("datum", rates.DATUMS)
def test_coverage_false_alarms_and_power(datum):
    assert_met(rates.adjustment_rates(7, datum, 40))


def test_the_same_in_a_larger_network():
    assert_met(rates.adjustment_rates(100, "fixed", 40))


def test_sound_baselines_and_control_are_left_alone():
    assert_met(rates.alarm_rates(12, 20))
