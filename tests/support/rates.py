"""Simulated surveys that count how often the statistics hold the truth or raise an alarm.

Each survey adds one case to each rate, for a station or baseline drawn at random, so that the
cases are independent and the binomial limits apply.
"""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np
from scipy import stats
from support import dense, simulated
from support.simulated import Listener, with_control

from gnssadjust.core import OutlierSettings, remove_outliers
from gnssadjust.core.adjustment import Datum, Settings, Variance, adjust, distributions
from gnssadjust.core.example import make_example
from gnssadjust.core.geodesy import GRS80
from gnssadjust.core.network import Role
from gnssadjust.core.procedure.control import ControlSettings, check_control
from gnssadjust.core.procedure.error_model import LengthModel, apply_error_model
from gnssadjust.core.procedure.evidence import OutlierTest
from gnssadjust.core.procedure.sequence import run_procedure

CHANCE = 1e-4  # that a sound rate falls outside its limits; some 250 are checked
CONTROL_SIGMA = np.array([0.004, 0.004, 0.009])
DATUMS = {
    "fixed": ({"fixed": [0, 1]}, {}),
    "minimal": ({"fixed": [0, 1]}, {"datum": Datum.MINIMAL}),
    "free": ({}, {"datum": Datum.FREE}),
    "weighted": ({"weighted": [0, 1, 2]}, {}),
    "part held": ({"horizontal": [0, 1], "vertical": [2, 3]}, {}),
    "rotation": ({"fixed": [0, 1, 2, 3]}, {"rotation_scale": True}),
    "correlated": ({"fixed": [0]}, {}),
}


@dataclass(frozen=True)
class Rate:
    name: str
    stated: float
    hits: int
    trials: int
    at_most: bool  # tests that share observations alarm less often than independent ones

    @property
    def limits(self):
        low, high = stats.binom.interval(1 - CHANCE, self.trials, self.stated)
        return (0.0 if self.at_most else low / self.trials), high / self.trials

    @property
    def observed(self):
        return self.hits / self.trials

    @property
    def met(self):
        return self.limits[0] <= self.observed <= self.limits[1]


def _count(survey, trials, seed):
    """``survey`` yields a name, the stated rate, whether it is a ceiling, and what happened."""
    rng, cases = np.random.default_rng(seed), defaultdict(list)
    for _ in range(trials):
        for *key, happened in survey(rng):
            cases[tuple(key)].append(bool(happened))
    return [Rate(name, p, sum(hits), len(hits), most) for (name, p, most), hits in cases.items()]


def _coverage(kind, precision, index, error):
    azimuth = np.radians(precision.azimuth[index])
    along = error[0] * np.sin(azimuth) + error[1] * np.cos(azimuth)
    across = error[0] * np.cos(azimuth) - error[1] * np.sin(azimuth)
    reach = np.hypot(along / precision.semi_major[index], across / precision.semi_minor[index])
    yield f"{kind} ellipse", 0.95, False, reach <= 1
    yield f"{kind} circle", 0.95, False, np.hypot(*error[:2]) <= precision.radius[index]
    yield f"{kind} vertical", 0.95, False, abs(error[2]) <= precision.vertical[index]


def _station_coverage(kind, result, truth, rng):
    station = rng.choice(np.flatnonzero(np.isin(result.role, (Role.FREE, Role.DATUM))))
    error = GRS80.axes_at(truth[station]) @ (result.xyz - truth)[station]
    yield from _coverage(kind, result.absolute, station, error)


def _published(network, rows, rng):
    return simulated.displaced(network, rows, CONTROL_SIGMA * rng.normal(size=(len(rows), 3)))


def adjustment_rates(stations, datum, trials):
    """Coverage, false alarms and the power at the detectable bias, under one datum."""
    roles, options = DATUMS[datum]
    design = with_control(simulated.triangulated(stations, seed=3), **roles)
    if datum == "weighted":  # held control is exact here, and so states no sigmas
        design = simulated.with_uncertainty(design, CONTROL_SIGMA)
    truth, start, end = design.stations.xyz, design.baselines.start, design.baselines.end
    if datum == "correlated":
        design = simulated.correlated(design, 3)
    root = np.linalg.cholesky(dense.full_covariance(design))
    first = adjust(design, Settings(variance=Variance.A_PRIORI, **options))
    moving = np.flatnonzero(first.relative.sigma.min(axis=1) > 1e-4)

    def survey(rng):
        noise = (root @ rng.normal(size=len(root))).reshape(-1, 3)
        network = design.with_baselines(vector=simulated.true_vectors(design) + noise)
        network = _published(network, np.flatnonzero(design.stations.role == Role.WEIGHTED), rng)
        result = adjust(network, Settings(**options), like=first)
        yield from _station_coverage("absolute", result, truth, rng)
        yield from _station_coverage(
            "a priori", replace(result, settings=first.settings), truth, rng
        )
        row, error = rng.choice(moving), result.xyz - truth
        axes = GRS80.axes_at((truth[start[row]] + truth[end[row]]) / 2)
        local = axes @ (error[end[row]] - error[start[row]])
        yield from _coverage("relative", result.relative, row, local)

        row, axis, dof = rng.integers(len(start)), rng.integers(3), result.dof
        yield "chi-square alarm", 0.05, False, not result.chi2_passed
        tau, w = abs(result.tau[row, axis]), abs(result.checks.w[row, axis])
        yield "one tau test", 0.05, False, tau > distributions.tau_critical(0.05, dof)
        yield "one Baarda test", 0.05, False, w > distributions.interval_factor(0.05)
        limit = distributions.vector_critical(0.05, dof)
        yield "one 3D test", 0.05, False, result.test_3d[row] > limit
        yield "any baseline flagged", 0.05, True, result.outlier.any()
        if result.rotation_scale:
            yield "false rotation", 0.05, False, result.rotation_scale.significant[rng.integers(7)]

        bias = np.eye(3)[axis] * first.detectable_bias[row, axis]
        w = adjust(simulated.biased(network, row, bias), first.settings, like=first).checks.w
        caught = abs(w[row, axis]) > stats.norm.isf(first.test_alpha / 2)
        yield "detectable bias caught", 0.80, False, caught

    return _count(survey, trials, [stations, list(DATUMS).index(datum)])


def alarm_rates(stations, trials):
    """How often a sound network loses a baseline, or has control called suspect."""
    design = simulated.triangulated(stations, seed=3)
    count = min(stations // 2 + 1, 12)
    rows, exact = np.arange(count), ControlSettings(sigma_h=0, sigma_v=0)
    fixed = with_control(design, fixed=rows)
    mixed = with_control(design, fixed=rows[::3], horizontal=rows[1::3], vertical=rows[2::3])

    def survey(rng):
        vector = simulated.observed_again(design, rng).baselines.vector
        network = fixed.with_baselines(vector=vector)
        for test in OutlierTest:
            removed = remove_outliers(network, OutlierSettings(test), Listener()).removed
            yield f"baseline removed, {test.name.lower()} test", 0.05, True, removed
        yield (
            "exact control suspect",
            0.05,
            True,
            check_control(network, exact, Listener()).suspect.any(),
        )
        for kind, control in (("uncertain", fixed), ("part-held", mixed)):
            network = simulated.with_uncertainty(control, CONTROL_SIGMA)
            network = _published(network.with_baselines(vector=vector), rows, rng)
            check = check_control(network, monitor=Listener())
            yield f"{kind} control suspect", 0.05, True, check.suspect.any()

    return _count(survey, trials, stations)


def procedure_rates(stations, trials):
    """Coverage after the whole procedure, whose error model is itself an estimate."""
    design = apply_error_model(simulated.triangulated(stations, seed=3, control=3, spacing=2e4))

    def survey(rng):
        final = run_procedure(simulated.observed_again(design, rng), monitor=Listener()).final
        yield from _station_coverage("procedure:", final, design.stations.xyz, rng)

    return _count(survey, trials, stations)


def example_trial(seed):
    """What the procedure makes of the example with one seed."""
    example = make_example(seed)
    result = run_procedure(example.network, monitor=Listener())
    removed = {decision.row for decision in result.outliers.removed}
    median = np.median(example.network.baselines.length)
    ratio = result.estimate.model.sigma(median) / LengthModel().sigma(median)
    suspects = set(result.control.stations[result.control.suspect].tolist())
    return {
        "found": len(removed & set(example.blunders)) / len(example.blunders),
        "lost": len(removed - set(example.blunders)),
        "horizontal": ratio[0],
        "vertical": ratio[2],
        "displaced": example.displaced in suspects,
        "accused": bool(suspects - {example.displaced}),
    }
