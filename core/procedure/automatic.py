"""Sizing the terms of the automatic error model, by the residuals and by what is usual.

A weak prior settles what the residuals cannot. No term is dropped by a test, because one that a
small network cannot see may still be there.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment import Adjustment
from ..arrays import Floats
from ..monitor import Monitor
from ..network import Network
from . import reml
from .error_model import SetupModel
from .outliers import Retest
from .snooping import LARGE, adjusted_as, minimal_adjustment
from .steps import FALL, FAR_FALL, Steps, newton_step
from .terms import (
    AXES,
    FLOOR,
    POOR,
    SET_UP,
    SHARED_LENGTH,
    SHARED_STATED,
    SOLUTIONS,
    STATED,
    TERMS,
    A,
    B,
    Design,
    Variances,
    median,
    paired,
)

ONE_LOOP = 6  # degrees of freedom below which a blunder cannot be told from noise
SPREAD = 1.5  # of the priors, in the logarithm of a variance: about a factor of two in sigma
EVENNESS = 0.5  # degrees of freedom with which like terms are drawn to equal shares
SETTLED = 0.02  # the squared length of the next step, in standard errors
FINE, ROUGH = 0.012, 0.15  # or, in a large network, the share by which it changes the variances
STEPS, LAST_STEPS = 30, 5  # the last ones leave the baselines alone, so that the fit can settle
LEAST_DOF = 3.0  # of a model that is mostly prior; fewer would make any interval useless


@dataclass(frozen=True)
class Terms:
    """What the automatic model consists of. Pairs are horizontal (per axis) and vertical."""

    occupation: tuple[float, float]  # m: the median sigma of an occupation; 0 with no sessions
    length_share: tuple[float, float]  # of a baseline's variance: constant and length
    stated_share: tuple[float, float]  # its stated covariance
    occupation_share: tuple[float, float]  # its two occupations
    times_stated: tuple[float, float]  # the median ratio of the model's sigmas to those stated
    groups: dict[str, float]  # factors on their stated sigmas, against the others'
    fitted: bool  # false where the network is too small, and the prior stands
    occupations_tested: bool  # whether sessions check one another, and so gave their own variance


@dataclass(frozen=True, eq=False)
class Fit:
    adjustment: Adjustment
    terms: Terms
    # (m, 2, p) how the log variances change with independent errors of the estimate, of one sigma
    changes: Floats | None
    settled: bool


class Automatic:
    """Fits for one network. In a large one, each starts where the last one ended."""

    def __init__(self, network: Network, setup: SetupModel, confidence: float) -> None:
        self.design, self.confidence = Design(network, setup), confidence
        self.theta = self.design.start()

    def fit(
        self, network: Network, latest: Adjustment | None, tests: Retest | None, monitor: Monitor
    ) -> Fit:
        """The model for the baselines in use; ``latest`` is any adjustment of the network.

        Once the variances are good to some percent, ``tests`` may switch baselines at each step.
        """
        design, latest = self.design, tests.begin() if tests else latest
        design.take_measure(network)
        if latest is None or latest.dof <= LARGE:
            self.theta = design.start()  # cheap, and the answer then depends on nothing earlier
        usual, steps, near = design.as_usual(), Steps(len(self.theta)), False
        for iteration in range(STEPS):
            monitor.tick(1 - 0.75**iteration)
            fitted = design.at(self.theta)
            used = design.with_floors(fitted)
            result = latest = self._adjust(used, latest, monitor)
            if result.dof < ONE_LOOP or not result.has_misfit or not len(design.typical):
                prior = usual if result.has_misfit else design.as_stated()
                result = self._adjust(prior, result, monitor)
                return Fit(result, self._terms(result, prior, None), None, True)
            testing = near and iteration < STEPS - LAST_STEPS
            revised = tests.revised(result) if tests and testing else None

            shares = np.zeros((len(fitted.own), 2, len(self.theta)), np.float32, "F")
            changes, added = self._changes(result, fitted, shares), design.added(fitted)
            staying = result.solution.ties.in_use((revised or result.network).baselines)
            score = reml.score(result, changes, len(self.theta), monitor, added, staying)
            typical = shares[design.typical].mean(axis=0, dtype=float)
            excess = self._level(fitted) - self._level(usual)
            # In a large network, terms that a first guess lets fall far take long to climb back.
            fall = FALL if result.dof > LARGE and not near else FAR_FALL
            step, root = newton_step(*score, *self._prior(excess, shares), fall)

            size = float(np.sum((step @ root) ** 2))
            near |= size < ROUGH**2 / 2 * result.dof
            # In a large network, a standard error is far less than any accuracy is stated to.
            settled = size < SETTLED + FINE**2 / 2 * max(result.dof - LARGE, 0)
            if revised:
                design.take_measure(revised)
                usual = design.as_usual()
            elif settled:
                break
            self.theta = self.theta * steps.factors(step, root, typical.sum(axis=0))

        monitor.tick()
        spread = np.linalg.inv(root).T
        up = typical[1] @ spread
        dof = np.full(len(shares), max(2 / (up @ up), LEAST_DOF))  # Satterthwaite's
        result = replace(result, network=result.network.with_baselines(model_dof=dof))
        return Fit(result, self._terms(result, used, typical), shares @ spread, settled)

    def _adjust(
        self, variances: Variances, latest: Adjustment | None, monitor: Monitor
    ) -> Adjustment:
        network = self.design.weighted(variances)
        if latest:
            return adjusted_as(network, latest, monitor)
        return minimal_adjustment(network, self.confidence, monitor)

    def _level(self, variances: Variances) -> Floats:
        """The mean logarithm of the baselines' whole variances, horizontal and vertical."""
        return np.log(paired(self.design.whole(variances))[self.design.typical]).mean(axis=0)

    def _changes(
        self, result: Adjustment, fitted: Variances, shares: Floats
    ) -> Iterator[reml.Change]:
        """Each parameter's part in the rows of the solution; notes its ``shares`` on the way."""
        design, ties = self.design, result.solution.ties.chosen
        whole = paired(design.whole(fitted))

        def rows(variances: Variances) -> Floats:
            return np.hstack([variances.own.T, variances.occupation.T.take(ties, 1)[AXES]]).T

        twice = 2 * rows(fitted).clip(1e-30)
        for parameters, part in design.parts(self.theta):
            shares[:, 0, parameters[0]], shares[:, 1, parameters[1]] = (
                paired(design.whole(part)) / whole
            ).T
            yield reml.Change(parameters, rows(part) / twice, design.added(part))

    def _prior(self, excess: Floats, shares: Floats) -> tuple[Floats, Floats]:
        """The gradient and the curvature of the log prior, by log θ."""
        theta, design = self.theta, self.design
        size, rows = len(theta), design.typical[design.vectors[design.typical]]
        pull, firmness, each = np.zeros(size), 1e-3 * np.eye(size), np.eye(size)

        def near(offset: float, slope: Floats, spread: float = SPREAD) -> None:
            # Its pull is limited, so that enough data can always overrule it.
            weight = 1 / (spread**2 * np.hypot(1, offset / (1.5 * spread)))
            pull[:] -= weight * offset * slope
            firmness[:] += weight * max(1.0, abs(offset)) * np.outer(slope, slope)

        for way, first in enumerate((0, TERMS)):
            if len(rows):
                near(excess[way], shares[rows, way].mean(axis=0, dtype=float))
            set_up, poor = first + SET_UP, first + POOR
            near(np.log(theta[set_up] / max(design.default[way], FLOOR)), each[set_up])
            near(np.log(2 * theta[poor] / (theta[first + A] + theta[first + B])), each[poor])
            for like in (np.arange(first, poor), np.arange(set_up, first + TERMS)):
                apart = each[like] - theta[like] @ each[like] / theta[like].sum()
                pull += EVENNESS / 2 * apart.sum(axis=0)
                firmness += EVENNESS / 2 * apart.T @ apart
        near(np.log(theta[SOLUTIONS]), each[SOLUTIONS], 2 * SPREAD)
        for k in range(SOLUTIONS + 1, size):
            near(np.log(theta[k]), each[k])
        return pull, firmness

    def _terms(self, result: Adjustment, used: Variances, shares: Floats | None) -> Terms:
        """``shares`` are (2, p), of the parameters in a typical baseline's variances."""
        design, rows, tied = self.design, self.design.typical, self.design.tied.any()
        length, stated = np.zeros((2, 2))
        if shares is not None:
            share = (shares[:, :TERMS] + shares[:, TERMS:SOLUTIONS]).T
            length, stated = share[A] + share[B], share[STATED] + share[POOR] + shares[:, SOLUTIONS]
            if not tied:  # then nothing tells an occupation's error from a baseline's
                length += share[SET_UP] + share[SHARED_LENGTH]
                stated += share[SHARED_STATED]
        known = rows[design.errors.has_stated[rows]]
        times = median(paired(design.whole(used))[known] / paired(design.stated)[known])
        return Terms(
            occupation=_pair(median(result.network.baselines.setup[design.tied]) * tied),
            length_share=_pair(length),
            stated_share=_pair(stated),
            occupation_share=_pair((1 - length - stated) * (tied and shares is not None)),
            times_stated=_pair(np.sqrt(times) * (1 if len(known) else np.nan)),
            groups=dict(zip(design.names, np.sqrt(self.theta[SOLUTIONS + 1 :]).tolist())),
            fitted=shares is not None,
            occupations_tested=shares is not None
            and bool((design.in_loops[1] & design.ties).any()),
        )


def _pair(values: Floats) -> tuple[float, float]:
    return float(values[0]), float(values[1])
