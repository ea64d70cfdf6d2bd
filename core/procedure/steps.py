"""Newton's steps for the parameters of the automatic error model, as shares of each."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .terms import SHARED_STATED, SOLUTIONS, STATED, TERMS, A, B

FALL, FAR_FALL = 0.1, 0.005  # to what share of itself a term may fall in a step; if it is well seen
IN_SIGMA = [A, B, TERMS + A, TERMS + B]
IN_GROUPS = [STATED, SHARED_STATED, TERMS + STATED, TERMS + SHARED_STATED]  # times their factors
FACTORS = slice(SOLUTIONS + 1, None)
NEGLECTED = 0.5  # the most that the steps of such a term and of a factor may multiply to


def newton_step(
    seen: Floats, expected: Floats, information: Floats, pull: Floats, firmness: Floats, fall: float
) -> tuple[Floats, Floats]:
    """The step from the score and the prior; and the Cholesky factor of its curvature."""
    from scipy.optimize import nnls  # late: importing it would slow every other run

    # Far from the answer the average information misleads; this makes it Fisher's.
    seen_, expected_ = seen.clip(0) + 1e-3, expected.clip(0) + 1e-3
    balance = np.sqrt((expected_ / seen_).clip(1e-4, 1e4))
    root = np.linalg.cholesky(information * np.outer(balance, balance) + firmness)
    least = (1 / (1 + expected_)).clip(fall, FALL)  # no term is to fall to where nothing sees it
    target = root.T @ (1 - least) + np.linalg.solve(root, seen - expected + pull)
    return nnls(root.T, target, maxiter=50 * len(seen))[0] + least - 1, root


class Steps:
    """Takes the steps so that the variances change as Newton's method meant them to."""

    def __init__(self, size: int) -> None:
        self.last: Floats = np.zeros(size)
        self.pace = 1.0

    def factors(self, step: Floats, root: Floats, shares: Floats) -> Floats:
        """What to multiply the parameters by; ``shares`` are theirs in a typical variance."""
        weights = shares[IN_GROUPS] + 1e-12
        weights /= weights.sum()
        neglected = weights @ np.abs(step[IN_GROUPS]) * np.abs(step[FACTORS]).max(initial=0)
        step = step * np.sqrt(NEGLECTED / max(neglected, NEGLECTED))

        before = self.last @ root
        swings = (step @ root) @ before < -(before @ before) / 2
        self.pace = self.pace / 2 if swings else min(1.0, 2 * self.pace)
        step = self.last = self.pace * step

        factors = 1 + step
        # A small a or b enters the variances as itself, not as its square.
        factors[IN_SIGMA] += step[IN_SIGMA].clip(0) ** 2 / 4
        # The step adds the changes of a term and of its factors, which the model multiplies.
        factors[FACTORS] = (1 + step[FACTORS] / (weights @ factors[IN_GROUPS])).clip(0.2, 5)
        return factors
