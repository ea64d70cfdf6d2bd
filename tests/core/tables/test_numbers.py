import numpy as np
import pytest

from gnssadjust.core.tables.angles import parse_angle, unpack_angles
from gnssadjust.core.tables.cells import guard_formula, unguard_formula
from gnssadjust.core.tables.numbers import Marks, State, parse_numbers


def parse(cells, *others):
    return parse_numbers(cells, lambda: Marks.of([cells, *others]))


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1.234", " -2e-3 ", "+5"], [1.234, -0.002, 5]),
        (["1,234", "0,005"], [1.234, 0.005]),
        (["1,234", "4055449,033"], [1.234, 4055449.033]),
        (["1,234", "12,345.678"], [1234, 12345.678]),
        (["1.234", "12.345,678", "5,678"], [1234, 12345.678, 5.678]),
        (["4 055 449,03", "4\u202f055,5", "1'234.5"], [4055449.03, 4055.5, 1234.5]),
        (["−1.5", "–2", "1.5E−3", "1.5D-03", "１２.５"], [-1.5, -2, 0.0015, 0.0015, 12.5]),
        (["2,5e-06", 3, 4.5, None, "NULL"], [2.5e-6, 3, 4.5, np.nan, np.nan]),
    ],
)
def test_notations(cells, expected):
    np.testing.assert_array_equal(parse(cells)[0], expected)


def test_the_rest_of_the_table_settles_a_doubt():
    assert parse(["1,234"], ["0,5"])[0] == [1.234]
    assert parse(["1,234"], ["2,345.6"])[0] == [1234]


@pytest.mark.parametrize(
    ("cell", "others"),
    [("1,234", []), ("1,234", ["0.5"]), ("1.234", ["0,5"]), ("40.554.490.331", ["0,5"])],
)
def test_a_doubt_that_remains_is_not_guessed(cell, others):
    assert parse([cell], others)[1] == [State.AMBIGUOUS]


@pytest.mark.parametrize("cell", ["1_000", "inf", "1e999", "12,34.5", "1 2", "10²", "5 mm", True])
def test_what_is_no_number(cell):
    assert parse([cell, "1.5"])[1].tolist() == [State.TEXT, State.NUMBER]


@pytest.mark.parametrize(
    ("text", "sign"),
    [
        ("37°30'36\"N", 1),
        ("37 30 36.0 S", -1),
        ("S37°30′36′′", -1),
        ("-37:30:36", -1),
        ("37-30-36,0", 1),
        ("37d30m36s", 1),
        ("37d30m36sS", -1),
        ("북위 37도 30분 36초", 1),
        ("37°30.6'", 1),
        ("37.51°S", -1),
    ],
)
def test_degrees_minutes_and_seconds(text, sign):
    assert parse_angle(text, "NS") == pytest.approx(sign * 37.51, abs=1e-12)


def test_angles_near_zero_and_wrong_ones():
    assert parse_angle("-0 30 00", "EW") == -0.5
    assert unpack_angles(np.array([37.3036, -0.3])) == pytest.approx([37.51, -0.5], abs=1e-12)
    for text in ("37 61 00", "37.5 30 00", "127 30 00 E", "-37 30 00 S", "1 2 3 4"):
        assert parse_angle(text, "NS") is None


def test_formulas_are_guarded_and_restored():
    for text in ("=A1", "+A", "-x", "@SUM(1)"):
        assert guard_formula(text) == "'" + text
        assert unguard_formula(guard_formula(text)) == text
    for text in ("-1.5", "'s-Hertogenbosch", "A=1", ""):
        assert guard_formula(text) == unguard_formula(text) == text
