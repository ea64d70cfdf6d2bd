"""Coverage and false alarms with levelling and a total station. Exits 1 if a rate misses.

An argument multiplies the number of surveys.
"""

import numpy as np
from support import rates
from support.mixed import axes_at, only, town
from support.simulated import Listener
from validate import conclude, run_script, show

from gnssadjust import core
from gnssadjust.core import ObservationKind as Kind
from gnssadjust.core.adjustment.distributions import interval_factor

SURVEYS = {
    "with GNSS": lambda network: network,
    "no GNSS": lambda network: only(network, Kind.DIRECTION, Kind.SLOPE, Kind.ZENITH, Kind.LEVEL),
    "levelling": lambda network: only(network, Kind.LEVEL),
}
MISJUDGED = {Kind.SLOPE: 2.0, Kind.DIRECTION: 0.6, Kind.ZENITH: 1.5, Kind.LEVEL: 1.5}


def coverage(name, result, truth, rng, at_least=False):
    station = rng.choice(np.flatnonzero(result.role == core.Role.FREE))
    error = axes_at(truth[[station]])[0] @ (result.solution.positions[station] - truth[station])
    error[2] = result.working[station, 2] - core.GRS80.geodetic(truth[station])[2]
    for label, stated, _, held in rates._coverage(name, result.absolute, station, error):
        if result.solved[station, 0] or "vertical" in label:
            yield (
                (f"{label} misses", 1 - stated, True, not held)
                if at_least
                else (label, stated, False, held)
            )


def with_value(network, row, change):
    found, value = network.observations, network.observations.value.copy()
    value[row] += change / (3600 if found.kind[row] in (Kind.DIRECTION, Kind.ZENITH) else 1)
    return network.with_observations(value=value)


def adjustment(stations, make):
    def survey(rng):
        network, truth = town(stations, rng.integers(2**31), gnss=0.3)
        network, settings = make(network), core.Settings(variance=core.Variance.A_PRIORI)
        result = core.adjust(network, monitor=Listener())
        yield from coverage("station", result, truth, rng)
        yield "chi-square fails", 0.05, False, not result.chi2_passed
        tested = result.observations
        yield "anything is flagged", 0.05, True, tested.outlier.any() or result.outlier.any()
        row = rng.choice(np.flatnonzero(tested.checks.checked))
        yield "one w-test at 5 % fails", 0.05, False, abs(tested.checks.w[row]) > 1.96
        bias = tested.detectable_bias[row] / np.sqrt(result.variance_scale)
        biased = core.adjust(with_value(network, row, bias), settings, Listener(), result)
        caught = abs(biased.observations.checks.w[row]) > interval_factor(result.test_alpha)
        yield "the detectable bias is caught", 0.8, False, caught
        loops = core.check_closures(network).levelling
        yield "a levelling loop fails", 0.05, True, loops.failed_count

    return survey


def procedure(stations, make):
    """The stated sigmas are wrong by another factor for each kind."""

    def survey(rng):
        network, truth = town(stations, rng.integers(2**31), gnss=0.3)
        network = make(network)
        found = network.observations
        misjudged = np.array([MISJUDGED[kind] for kind in found.kind])
        network = network.with_observations(sigma=found.sigma / misjudged)
        result = core.run_procedure(network, monitor=Listener())
        yield from coverage("final", result.final, truth, rng, at_least=True)
        yield "an observation is removed", 0.05, True, result.outliers.observations
        yield "control is suspect", 0.05, True, result.control.suspect.any()
        yield "the verdict is failed", 0.05, True, not core.judge(result).passed

        checks = result.minimal.observations.checks
        if not checks.checked.any():  # a few lines between benchmarks may form no loop
            return
        row = rng.choice(np.flatnonzero(checks.checked))
        spoilt = with_value(network, row, 20 * checks.bias_sigma[row])
        result = core.run_procedure(spoilt, monitor=Listener())
        removed = row in [each.row for each in result.outliers.observations]
        named = {each.row for found in core.judge(result).findings for each in found.suspects}
        named |= {r.suspect.row for each in result.outliers.observations for r in each.rivals}
        yield "a 20-sigma blunder is not named", 0.01, True, not (removed or row in named)

    return survey


def main(times=1):
    missed = 0
    for run, trials in ((adjustment, 200 * times), (procedure, 60 * times)):
        for stations in (9, 40):
            columns = {
                name: rates._count(run(stations, make), trials, stations)
                for name, make in SURVEYS.items()
            }
            missed += show(f"The {run.__name__}: {stations} stations, {trials} surveys", columns)
    return conclude(missed)


if __name__ == "__main__":
    run_script(main)
