"""The verdict, and the accuracies behind it, on simulated fieldwork and on public networks."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support import dense, fieldwork, published, shared, simulated
from support.fieldwork import FAULTY, SOUND, Fieldwork
from support.simulated import Listener

from gnssadjust import core
from gnssadjust.core import Form, Outcome, Question
from gnssadjust.core.verdict import observations, sentences
from gnssadjust.core.verdict.findings import Kind

LOOSE = core.Tolerance(mm=500)


def run(network, **settings):
    result = core.run_procedure(network, core.ProcedureSettings(LOOSE, **settings), Listener())
    return result, core.judge(result)


def kinds(verdict, failure=None):
    return [each.kind for each in verdict.findings if failure in (None, each.failure)]


def said(result):
    return " ".join(statement.text for statement in core.summarise(result))


def test_the_accuracies_hold_across_the_kinds_of_survey():
    surveys = (each for make in SOUND.values() for each in fieldwork.own(make, range(3)))
    flat, up, passed, _ = fieldwork.rates(surveys)
    assert 0.90 <= flat <= 0.98 and 0.90 <= up <= 0.98 and passed >= 0.85


@pytest.mark.parametrize("kind", FAULTY)
def test_no_faulty_survey_passes_with_a_checked_station_far_off(kind):
    assert fieldwork.rates(fieldwork.own(FAULTY[kind], range(2)))[3] == 0


def test_a_sound_survey_passes_without_reservations_unless_its_sessions_are_ignored():
    work = Fieldwork(3).together(rounds=3)
    assert run(work.network())[1].outcome == Outcome.PASSED
    assert kinds(run(work.network(sessions=False))[1]) == [Kind.NO_SESSIONS]
    assert kinds(run(work.network(), model=Form.FOUR)[1]) == [Kind.SHARED_SESSIONS]
    assert Kind.SHARED_SESSIONS in kinds(core.judge(core.adjust(work.network())))
    result, verdict = run(Fieldwork(3).in_pairs().network(sessions=False))
    assert verdict.outcome == Outcome.PASSED and "assumed to be independent" in said(result)


@pytest.mark.parametrize("form", [Form.AUTOMATIC, Form.FOUR])
def test_a_wrong_height_is_one_fault_that_two_other_visits_outvote(form):
    work = FAULTY["wrong height, one of three visits"](0)
    (station, session), (result, verdict) = work.fault, run(work.network(), model=form)
    rows = [
        k
        for k, row in enumerate(work.rows)
        if row.session == session and station in (row.start, row.end)
    ]
    assert [each.row for each in result.outliers.removed] == rows
    (fault,) = result.outliers.faults
    assert f"antenna height error at M{station} in session {session}: 3 baselines" in fault.reason
    assert verdict.passed and result.final.station_checked[station]


@pytest.mark.parametrize("sessions", [True, False])
def test_two_visits_that_contradict_each_other_fail_until_the_surveyor_chooses(sessions):
    work = FAULTY["wrong mark, one of two visits"](0)
    (station, session), network = work.fault, work.network(sessions)
    finding = run(network)[1].findings[0]
    assert finding.failure and finding.in_doubt and finding.stations.tolist() == [station]
    assert finding.figures["size"] == pytest.approx(np.linalg.norm([1.2, 1.5, 0.2]), abs=0.05)
    right = [
        k
        for k, row in enumerate(work.rows)
        if row.session != session and station in (row.start, row.end)
    ]
    result, verdict = run(network, outliers=core.OutlierSettings(keep=tuple(right)))
    assert verdict.outcome == Outcome.RESERVED and verdict.in_doubt(28)[station]
    assert_allclose(result.final.xyz, work.truth, rtol=0, atol=0.05)


@pytest.mark.parametrize("seed", [0, 1])
def test_a_wrong_name_is_told_from_the_right_one(seed):
    work = FAULTY["wrong name, one of two visits"](seed)
    result, _ = run(work.network())
    assert (
        f"fits in place of M{work.fault[0]} in session {work.fault[1]}"
        in result.outliers.faults[0].reason
    )


@pytest.mark.parametrize("which", [0, -1])
def test_the_control_decides_between_two_visits_to_it(which):
    work = Fieldwork(2).together()
    station = next(k for k in range(5) if sum(k in marks for marks in work.sessions) == 2)
    result, verdict = run(work.misplace(station, [0, 0, 0.4], which).network())
    assert kinds(verdict) == [Kind.HARMLESS_RIVALS] and not result.control.suspect.any()


def test_a_wrong_base_still_joins_the_point_that_only_it_reaches():
    work = Fieldwork(0, 12, 3e3, 1)
    for last in (11, 11, 12):
        work.session(list(range(last)), radial=True)
    result, verdict = run(work.misplace(0, [0, 0, 0.5]).network())
    assert len(result.outliers.loosened) == 11 and not result.outliers.removed
    assert kinds(verdict) == [Kind.UNCHECKED, Kind.LITTLE_CONTROL]
    assert_allclose(result.final.xyz, work.truth, rtol=0, atol=0.03)


def test_with_no_redundancy_the_stated_errors_and_the_set_up_stand():
    work = Fieldwork(0, 4, 3e3, 1)
    for point in (1, 2, 3):
        work.session([0, point], poorer=5, honest=True)
    network, setup = work.network(), [[0, 0], [np.nan] * 2, [0.01, 0.02], [0, 0]]
    network = replace(network, stations=replace(network.stations, setup=np.array(setup)))
    result, verdict = run(network, final=core.Settings(tolerance_h=1))
    added = np.array([[0.001, 0.001, 0.002], [0.01, 0.01, 0.02], [0, 0, 0]])
    expected = np.hypot([row.stated for row in work.rows], added)
    assert_allclose(result.final.absolute.sigma[1:], expected, rtol=1e-3)
    assert (verdict.outcome, verdict.passed) == (Outcome.UNTESTED, None)
    assert "rest on the error model alone" in said(result)
    assert "rest on the stated covariances alone" in said(run(network, model=Form.STATED)[0])


@pytest.mark.parametrize("form", Form)
@pytest.mark.parametrize("blunder", [[0.05, 0, 0], [0, 0, 0.06], [0.1, 0.1, 0.1]])
def test_a_single_loop_that_misses_fails_and_loses_no_side(form, blunder):
    work = Fieldwork(0, 3, 2e3, 1).session([0, 1]).session([1, 2]).session([2, 0])
    for row in work.rows:
        row.error, row.stated = np.zeros(3), np.full(3, 0.003)
    result, verdict = run(work.misplace(2, blunder).network(), model=form)
    assert verdict.outcome == Outcome.FAILED and not result.outliers.removed


def test_duplicates_change_nothing_but_are_listed():
    once, twice = (
        run(work.network())[0] for work in (Fieldwork(1).in_pairs(2), SOUND["every row twice"](1))
    )
    count = len(once.final.network.baselines)
    assert [each.reason for each in twice.outliers.removed[-count:]] == [
        f"A duplicate of baseline {k + 1}: the same vector would count twice." for k in range(count)
    ]
    assert_allclose(twice.final.absolute.radius, once.final.absolute.radius, rtol=0.02)
    assert Kind.DUPLICATES in kinds(core.judge(core.adjust(twice.closures.network)))


def test_many_like_blunders_do_not_hide_each_other():
    network, rng = simulated.triangulated(150, seed=1), np.random.default_rng(0)
    rows = rng.choice(len(network.baselines), 60, replace=False)
    size = rng.uniform(8, 12, (60, 1)) * rng.choice([-1, 1], (60, 1))
    network = simulated.biased(
        network, rows, size * np.eye(3)[rng.integers(3, size=60)] * [0.003, 0.003, 0.008]
    )
    found = core.remove_outliers(network, core.OutlierSettings(max_share=0.3), Listener()).removed
    assert len({each.row for each in found} & set(rows)) >= 48


def test_control_as_good_as_allowed_passes_although_it_strains_the_baselines():
    work = Fieldwork(4).in_pairs()
    for row in work.rows:
        row.error = row.error / 5
    work.published += (
        np.array([[4, -3, 9], [-3, 2, -8], [0, 4, 7], [3, 0, -9], [-4, -3, 0]]) / 1e3 @ work.axes
    )
    result, verdict = run(work.network())
    assert result.final.chi2_passed is False and verdict.answer(Question.CONTROL) == Outcome.PASSED


@pytest.mark.parametrize(
    ("moves", "kind", "passed"),
    [
        ([[0.2, 0, 0]], Kind.RELEASED, True),
        ([[0.2, 0, 0]] * 3, Kind.RIVAL_CONTROL, False),
        (0.2 * np.eye(3), Kind.MOST_CONTROL, False),
    ],
)
def test_bad_control(moves, kind, passed):
    work = Fieldwork(5).in_pairs()
    work.published[: len(moves)] += moves
    verdict = run(work.network())[1]
    assert kinds(verdict) == [kind] or kinds(verdict, True) == [kind]
    assert verdict.passed is passed and verdict.answer(Question.OBSERVATIONS) == Outcome.PASSED


def test_vectors_on_wrong_axes_fail_although_every_loop_closes():
    network = Fieldwork(0, control=1).in_pairs().network()
    assert Kind.IMPOSSIBLE in kinds(
        run(network.with_baselines(vector=network.baselines.vector[:, [2, 0, 1]]))[1], True
    )


def solutions(order, scatter=0.001, raised=0.0):
    """Three days' positions of six stations, each written from the first of ``order``."""
    rng, truth = np.random.default_rng(0), Fieldwork(0, 6, control=1).truth
    days = truth + rng.normal(0, scatter, (3, 6, 3))
    days[1, 0] += raised * dense.axes(truth[0])[2]
    writing = np.eye(6)[order] - np.outer(np.arange(6) > 0, np.eye(6)[order[0]])
    joint, (i, j) = 1e-6 * writing @ writing.T, np.triu_indices(6, 1)
    baselines = core.Baselines.of(
        [core.ORIGIN, *[order[0]] * 5] * 3,
        order * 3,
        writing @ days,
        np.tile(np.diag(joint), 3)[:, None, None] * np.eye(3),
        session=np.repeat(["1", "2", "3"], 6),
    )
    rows = [(6 * np.arange(3)[:, None] + k).ravel() for k in (i, j)]
    pairs = core.Correlations(*rows, np.tile(joint[i, j], 3)[:, None, None] * np.eye(3))
    return core.Network(core.Stations.of("ABCDEF"), baselines, pairs), days


def test_solutions_are_tested_alike_in_any_order_of_their_stations():
    results = [
        run(solutions(order, raised=0.05)[0])[0]
        for order in ([0, 1, 2, 3, 4, 5], [3, 5, 0, 1, 2, 4])
    ]
    days = solutions([0, 1, 2, 3, 4, 5])[1]
    for result in results:
        assert "antenna height error at A in session 2" in result.outliers.faults[0].reason
        assert result.final.occupied.tolist() == [2, 3, 3, 3, 3, 3]
        assert_allclose(
            result.final.xyz, [days[::2, 0].mean(axis=0), *days.mean(axis=0)[1:]], rtol=0, atol=1e-5
        )
    assert_allclose(*(result.final.absolute.sigma for result in results), rtol=0.02)


def test_solutions_get_the_errors_that_their_scatter_shows():
    network, days = solutions([0, 1, 2, 3, 4, 5], scatter=0.005)
    sigma = run(network)[0].final.absolute.sigma
    assert np.sqrt((sigma**2).mean()) == pytest.approx(
        np.sqrt(days.var(axis=0, ddof=1).mean() / 3), rel=0.15
    )


@pytest.mark.parametrize(
    ("name", "passed"), [("skye", True), ("gnss-network", True), ("dsg", False)]
)
def test_public_networks(name, passed):
    assert (
        core.passed(core.run_procedure(published.network(name, "over"), monitor=Listener()))
        is passed
    )


@pytest.mark.parametrize(
    ("files", "fixed", "outcome"),
    [
        ("formats/trimble_tdef/myrtleford_2019.asc", "BEEC MYRT WNGA HOTH MIMI", Outcome.RESERVED),
        ("cases/failed-loop", "", Outcome.FAILED),
        ("cases/single-loop", "", Outcome.FAILED),
        ("cases/zero-sigma", "", Outcome.RESERVED),
        ("cases/sinex-first-station", "", Outcome.PASSED),
    ],
)
def test_public_files(files, fixed, outcome):
    options = core.TableOptions(fixed=tuple(fixed.split()), need_covariance=False)
    network = core.build_network(
        core.read_files([shared(files)], Listener()), options, Listener()
    ).network
    assert core.judge(core.run_procedure(network, monitor=Listener())).outcome == outcome


def test_every_kind_of_finding_has_its_sentences():
    usual = sentences._texts()
    assert (usual | observations.mixed_texts(usual)).keys() == set(Kind)


def test_the_search_ends_when_an_occupation_that_fails_cannot_go():
    work = (
        Fieldwork(0, 8, control=1)
        .together(among=list(range(7)))
        .session([0, 7, 1])
        .session([2, 7, 3])
    )
    network = work.misplace(7, [1, 0, 0]).network()
    ends = np.column_stack([network.baselines.start, network.baselines.end])
    result, _ = run(network.with_baselines(off_mark=ends == 7))
    assert result.final.observed.all() and not result.final.station_checked[7]
