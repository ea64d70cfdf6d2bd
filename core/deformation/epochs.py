"""Each epoch by itself: cleaned and weighted under a minimal datum, and then their variance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy import special

from ..adjustment import Adjustment, Datum, Settings, distributions
from ..arrays import Flags, positive_definite
from ..errors import InputError, NumericalError
from ..language import tr
from ..monitor import Monitor
from ..network import Network
from ..network.occupations import duplicates
from ..procedure.districts import hold_one
from ..procedure.error_model import SetupModel
from ..procedure.estimation import Estimate
from ..procedure.mixed import remove_outliers
from ..procedure.outliers import DUPLICATE, Decision, Outliers, OutlierSettings
from ..procedure.sequence import ProcedureSettings, clean
from ..procedure.snooping import minimal_adjustment


@dataclass(frozen=True, eq=False)
class Epoch:
    adjustment: Adjustment  # minimally constrained
    outliers: Outliers | None = None  # None where none was looked for, or none was flagged
    estimate: Estimate | None = None  # None where the weights are those that it came with

    @property
    def duplicates(self) -> list[Decision]:
        removed = self.outliers.removed if self.outliers else []
        return [decision for decision in removed if decision.step == DUPLICATE]

    @property
    def checked(self) -> Flags:
        """The stations that no single blunder could move against their neighbours unseen."""
        return replace(self.adjustment, settings=Settings(Datum.FREE)).station_checked


def of_epoch(number: int, text: object) -> str:
    """A message about the earlier (0) or the later (1) epoch."""
    return (tr("Earlier epoch: {text}"), tr("Later epoch: {text}"))[number].format(text=text)


class EpochLog(Monitor):
    """Says which epoch a message is about; in a ``with`` block, an error too."""

    def __init__(self, whole: Monitor, number: int) -> None:
        self._whole, self._number = whole, number

    def note(self, text: str) -> None:
        self._whole.note(of_epoch(self._number, text))

    def warn(self, text: str) -> None:
        self._whole.warn(of_epoch(self._number, text))

    def uses(self, path: Path) -> None:
        self._whole.uses(path)

    def tick(self, fraction: float | None = None) -> None:
        self._whole.tick(fraction)

    def __enter__(self) -> EpochLog:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, (InputError, NumericalError)):
            raise type(error)(of_epoch(self._number, error)) from None


def prepare(
    networks: Sequence[Network],
    as_given: Sequence[bool],
    setup: SetupModel,
    confidence: float,
    monitors: Sequence[EpochLog],
) -> list[Epoch]:
    """Weights stand if those of both epochs pass their tests; else the automatic model's serve.

    One office's covariances that fail in one epoch pass in the other only by luck.
    """
    settled = [kept or network.baselines.automatic for network, kept in zip(networks, as_given)]
    epochs: list[Epoch | None] = [None, None]
    refuted = False
    for k, monitor in enumerate(monitors):
        with monitor:
            if as_given[k]:
                epochs[k] = Epoch(minimal_adjustment(hold_one(networks[k]), confidence, monitor))
            elif settled[k] or not refuted:
                epochs[k] = _under_own_weights(networks[k], confidence, monitor)
        refuted = refuted or epochs[k] is None
    settings = ProcedureSettings(final=Settings(confidence=confidence), setup=setup)
    done = []
    for epoch, network, stands, monitor in zip(epochs, networks, settled, monitors):
        if epoch is None or (refuted and not stands):
            with monitor:
                outliers, estimate = clean(network, settings, monitor)
            epoch = Epoch(outliers.adjustment, outliers, estimate)
        done.append(epoch)
    return done


def _under_own_weights(network: Network, confidence: float, monitor: Monitor) -> Epoch | None:
    """None if they are missing, fail the χ² test, or know nothing of shared occupations."""
    baselines, pairs = network.baselines, network.correlations
    if not positive_definite(baselines.covariance[baselines.enabled]).all():
        return None
    result = minimal_adjustment(hold_one(network), confidence, monitor)
    plain = baselines.enabled & ~baselines.setup.any(axis=(1, 2))
    plain[pairs.row] = plain[pairs.column] = False
    if not result.automatic and (result.occupations.shared(plain).any() or _refuted(result)):
        return None
    if not (result.outlier.any() or duplicates(network)):
        return Epoch(result)
    outliers = remove_outliers(network, OutlierSettings(confidence=confidence), monitor.quiet())
    cleaned = outliers.adjustment
    return None if _refuted(cleaned) and not cleaned.automatic else Epoch(cleaned, outliers)


def _refuted(result: Adjustment) -> bool:
    return result.has_misfit and not result.chi2_passed


@dataclass(frozen=True)
class Pooled:
    """The variance of unit weight of both epochs, which no movement inflates."""

    variance: float
    dof: int | None  # None where it is taken as known
    dof_flat: int | None  # of the horizontal variances alone
    dof_up: int | None
    plausible: bool  # it does not differ from one significantly
    ratio: float  # of the larger variance factor to the smaller; NaN unless both have one
    ratio_critical: float

    @classmethod
    def of(cls, epochs: Sequence[Epoch], alpha: float) -> Pooled:
        results = [epoch.adjustment for epoch in epochs if epoch.adjustment.has_misfit]
        if not results:
            return cls(1.0, None, None, None, True, np.nan, np.nan)
        results.sort(key=lambda result: -result.unit_sigma)
        factors, dofs = [r.unit_sigma**2 for r in results], [r.dof for r in results]
        variance = float(np.average(factors, weights=dofs))
        whole, flat, up = (sum(r.error_dof[k] or 0 for r in results) or None for k in range(3))
        low, high = distributions.variance_factor_limits(alpha, sum(dofs))
        ratio = critical = np.nan
        if len(results) == 2 and not any(result.automatic for result in results):
            ratio, critical = factors[0] / factors[1], float(special.fdtri(*dofs, 1 - alpha / 2))
        return cls(variance, whole, flat, up, low <= variance <= high, ratio, critical)

    def critical(self, alpha: float, rank: int, dof: int | None) -> float:
        """The limit of a quadratic form over its rank and the variance: F, or χ² over the rank."""
        return float(distributions.quadratic_critical(alpha, rank, dof)) ** 2

    def non_centrality(self, critical: float, power: float) -> float:
        """The true quadratic form in three dimensions that is caught with the given power."""
        if self.dof is None:
            return float(special.chndtrinc(3 * critical, 3, 1 - power))
        return float(special.ncfdtrinc(3, self.dof, 1 - power, critical))
