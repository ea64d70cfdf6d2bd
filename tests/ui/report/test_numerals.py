"""How numbers are printed, and which rows of a long table are."""

import numpy as np
import pytest

from gnssadjust.ui.report.numerals import decimal, percent, sexagesimal
from gnssadjust.ui.report.tables import SHORT, WORST, largest, worst_rows


@pytest.mark.parametrize(
    ("degrees", "sides", "text"),
    [
        (37 + 16 / 60 + 31.85301 / 3600, "NS", "37°16′31.85301″N"),
        (36 + 59 / 60 + 59.999996 / 3600, "NS", "37°00′00.00000″N"),
        (36 + 59 / 60 + 59.999994 / 3600, "NS", "36°59′59.99999″N"),
        (-(5 / 60 + 1.5 / 3600), "EW", "0°05′01.50000″W"),
        (-1e-12, "NS", "0°00′00.00000″N"),
        (-180, "EW", "180°00′00.00000″W"),
        (np.nan, "NS", "–"),
    ],
)
def test_seconds_round_and_carry(degrees, sides, text):
    assert sexagesimal(degrees, sides) == text


def test_decimals_have_no_negative_zero_and_no_nan():
    values = (-0.04, 0.04, -0.06, 0.06, np.nan, np.inf)
    assert [decimal(x, 1, signed=True) for x in values] == ["0.0", "0.0", "-0.1", "+0.1", "–", "–"]


def test_a_confidence_is_never_rounded_up_to_certainty():
    assert [percent(x) for x in (0.9, 0.95, 0.9999999)] == ["90", "95", "99.99999"]


def test_a_short_table_is_whole_and_unknown_scores_come_last():
    assert worst_rows(np.array([1.0, np.nan, 3.0])).tolist() == [2, 0, 1]
    assert len(worst_rows(np.zeros(SHORT))) == SHORT


def test_a_long_table_keeps_the_worst_rows_and_those_that_failed():
    score = np.arange(501.0)
    assert len(worst_rows(score[1:])) == 500
    assert worst_rows(score).tolist() == list(range(500, 500 - WORST, -1))
    assert worst_rows(score, wanted=score < 50).tolist() == list(range(49, -1, -1))
    assert len(worst_rows(score, wanted=True)) == WORST


@pytest.mark.parametrize("limit", [0, 3, 40, 95, 100, 200])
def test_the_largest_keep_their_order_among_equals_and_nan_comes_last(limit):
    score = np.random.default_rng(0).integers(0, 9, 100).astype(float)
    score[::10] = np.nan
    expected = sorted(range(100), key=lambda k: np.nan_to_num(-score[k], nan=1))
    assert largest(score, limit).tolist() == expected[:limit]
