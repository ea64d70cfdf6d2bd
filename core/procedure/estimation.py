"""Estimating an error model from the residuals, as far as the network can carry one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace
from enum import IntEnum

import numpy as np
from scipy import sparse

from ..adjustment import Adjustment, distributions
from ..arrays import Floats
from ..errors import name_list
from ..language import tr
from ..monitor import Monitor
from ..network import Network, Weighting
from . import reml
from .automatic import ONE_LOOP, Automatic, Terms
from .districts import group_rows, hold_one
from .error_model import (
    LengthModel,
    ScaleModel,
    SetupModel,
    StatedErrors,
    as_stated,
    whole_variances,
)
from .outliers import Retest
from .screening import KindFactor
from .snooping import minimal_adjustment

# Degrees of freedom needed for one, two and four figures; a sigma from 12 is good to about 20 %.
ONE_FIGURE, TWO_FIGURES, FOUR_FIGURES = 3, 12, 36
DEFAULT = np.array(astuple(LengthModel()))
# Times the usual errors: worse than carrier-phase baselines get without a blunder. In a small
# network the tests single out few blunders, so less is believed.
IMPLAUSIBLE, IMPLAUSIBLE_IN_SMALL = 10, 4


class Form(IntEnum):
    """The error model to estimate."""

    FOUR = 0  # a and b, horizontal and vertical
    TIED = 1  # vertical twice horizontal, as in the paper
    GROUP_SCALES = 2  # factors on each group's stated sigmas
    AUTOMATIC = 3  # constant, length, stated and occupation terms, as far as each shows
    STATED = 4  # nothing is estimated


@dataclass(frozen=True)
class GroupScale:
    name: str
    baselines: int
    model: ScaleModel
    sigma: ScaleModel  # the standard errors of its factors


@dataclass(frozen=True, eq=False)
class Estimate:
    network: Network  # as given, weighted by the model
    adjustment: Adjustment  # minimally constrained, under the model
    # Under the automatic and the stated form, the a + b·L that best describes the weights.
    model: LengthModel | None  # None where factors per group were estimated
    sigma: LengthModel | None  # standard errors; None where nothing was estimated
    groups: list[GroupScale]
    notices: list[str]  # why the model is simpler than asked for, or doubtful
    implausible: bool = False  # the errors are so large that a blunder has probably been absorbed
    form: Form | None = None  # None for a model that was given
    terms: Terms | None = None  # of the automatic model
    kinds: Sequence[KindFactor] = ()  # of the observations

    @property
    def fitted(self) -> bool:
        """Whether the weights come from these residuals, so that a χ² test of them says nothing."""
        return self.sigma is not None or bool(self.groups or self.kinds)


class Estimator:
    """Estimates for one network, each starting from the last while baselines go off and on."""

    def __init__(
        self,
        network: Network,
        form: Form,
        confidence: float,
        setup: SetupModel,
        start: LengthModel | None = None,
    ) -> None:
        self.form, self.confidence, self.start = form, confidence, start
        self.automatic = Automatic(hold_one(network), setup, confidence)

    def as_usual(self, network: Network) -> Network:
        """The network weighted by the prior of the automatic model, for the first tests."""
        design = self.automatic.design
        return replace(network, baselines=design.weighted(design.as_usual(rounded=True)).baselines)

    def estimate(
        self,
        network: Network,
        monitor: Monitor,
        latest: Adjustment | None = None,
        tests: Retest | None = None,
    ) -> Estimate:
        """``latest`` is an adjustment of it. The automatic model lets ``tests`` revise it."""
        held = hold_one(network)
        if self.form == Form.AUTOMATIC:
            fit = self.automatic.fit(held, latest, tests, monitor)
            monitor.tick()
            model, sigma = self._description(fit.adjustment, fit.changes)
            monitor.tick()
            notices = [] if fit.settled else [_unsettled()]
            found = Estimate(held, fit.adjustment, model, sigma, [], notices, terms=fit.terms)
        elif self.form == Form.STATED:
            StatedErrors(held, scaling=True).require_stated()
            stated = as_stated(held, np.ones(len(held.baselines), bool))
            result = minimal_adjustment(stated, self.confidence, monitor)
            found = Estimate(held, result, self._description(result)[0], None, [], [])
        else:
            fitter = _Fitter(held, self.form, self.confidence, monitor)
            found = (
                fitter.scales() if self.form == Form.GROUP_SCALES else fitter.lengths(self.start)
            )
            self.start = found.model
        network = replace(network, baselines=found.adjustment.network.baselines)
        return replace(found, network=network, form=self.form)

    def _description(
        self, result: Adjustment, changes: Floats | None = None
    ) -> tuple[LengthModel, LengthModel | None]:
        """The a + b·L nearest to the baselines' whole sigmas, and its standard errors."""
        from scipy.optimize import nnls  # late: importing it would slow every other run

        baselines = result.network.baselines
        rows = np.flatnonzero(baselines.used_vectors)
        if not len(rows):
            return LengthModel(), None
        variance = whole_variances(result.network, self.automatic.design.errors.axes)[rows]
        figures, errors = [], []
        for way, axes in enumerate((slice(2), slice(2, 3))):
            sigma = np.sqrt(variance[:, axes].sum(axis=1))
            design = np.column_stack([np.full(len(rows), 1e-3), 1e-6 * baselines.length[rows]])
            # Weights from the fit itself: those from the sigmas would favour the small ones.
            fitted = np.full(len(rows), np.median(sigma))
            for _ in range(4):
                found = nnls(design / fitted[:, None], sigma / fitted)[0]
                fitted = (design @ found).clip(1e-5)
            figures += found.tolist()
            if changes is not None:
                change = changes[rows, way] * (sigma / fitted)[:, None] / 2
                moves = np.linalg.lstsq(design / fitted[:, None], change, rcond=1e-3)[0]
                errors += np.linalg.norm(moves, axis=1).tolist()
        return LengthModel(*figures), LengthModel(*errors) if errors else None

    def judged(self, estimate: Estimate, monitor: Monitor) -> Estimate:
        """The final estimate, whose notices are given as warnings."""
        estimate = self._against_usual(estimate)
        for notice in estimate.notices:
            monitor.warn(notice)
        return estimate

    def _against_usual(self, estimate: Estimate) -> Estimate:
        """A model must not swallow a blunder: hold it against the errors that are usual."""
        result, prior, notices = estimate.adjustment, self.automatic.design, estimate.notices
        rows = prior.vectors & result.network.baselines.enabled
        if not (rows.any() and result.has_misfit) or self.form == Form.STATED:
            return estimate
        usual = prior.whole(prior.as_usual())[rows]
        fitted = whole_variances(result.network, prior.errors.axes)[rows]
        excess = float(np.sqrt(np.median(fitted / usual, axis=0).max()))
        if not estimate.fitted:
            excess *= np.sqrt(result.variance_factor)
        limit: float = IMPLAUSIBLE if result.dof >= TWO_FIGURES else IMPLAUSIBLE_IN_SMALL
        if result.dof < ONE_LOOP:
            limit = np.sqrt(
                distributions.variance_factor_limits(1 - self.confidence, result.dof)[1]
            )
        if estimate.fitted and result.dof < FOUR_FIGURES and self.form != Form.AUTOMATIC:
            notices.append(
                tr(
                    "With so little redundancy the model is itself uncertain, so the errors that "
                    "follow from it may be somewhat too small, above all in height."
                )
            )
        if excess > limit and estimate.fitted:
            text = tr(
                "The estimated errors are {times:.0f} times those usual for GNSS baselines. They "
                "have probably absorbed a blunder that the tests could not single out: look at "
                "the failing loops before using these coordinates."
            )
            notices.append(text.format(times=excess))
        return replace(estimate, implausible=bool(excess > limit))


def _unsettled() -> str:
    return tr(
        "The estimate of the error model did not settle, so its figures are rough. Remove "
        "outliers first, or give a model."
    )


class _Fitter:
    """The forms whose sigmas are linear in their figures."""

    def __init__(self, held: Network, form: Form, confidence: float, monitor: Monitor) -> None:
        self.network, self.form, self.confidence, self.monitor = held, form, confidence, monitor
        self.stated = StatedErrors(held)
        self.used = self.stated.modelled & held.baselines.enabled
        self.notices: list[str] = []
        self.latest: Adjustment | None = None
        self.latest_sigma: Floats = np.zeros(0)

    def lengths(self, start: LengthModel | None) -> Estimate:
        length = np.nan_to_num(self.network.baselines.length)
        full = np.stack([LengthModel(*unit).sigma(length).ravel() for unit in np.eye(4)], axis=1)
        figures = DEFAULT if start is None else np.array(astuple(start))
        first = self._adjust(full @ figures)
        ties = self._ties(first, full)
        if ties is None:
            return self._estimate(self._adjust(full @ DEFAULT), LengthModel(), None, [])
        found = self._fit(sparse.csr_matrix(full @ ties), ties.T @ figures / (ties**2).sum(axis=0))
        errors = np.sqrt(np.diag(ties @ found.covariance @ ties.T))
        model, sigma = (
            LengthModel(*(ties @ found.parameters).tolist()),
            LengthModel(*errors.tolist()),
        )
        return self._estimate(found.adjustment, model, sigma, [])

    def _ties(self, first: Adjustment, full: Floats) -> Floats | None:
        """(4, p): the four figures in terms of those that can be estimated; None for none."""
        redundancy = np.nan_to_num(first.checks.redundancy) * self.used[:, None]
        dof, tied = round(redundancy.sum()), self.form == Form.TIED
        if not self.used.any():
            self.notices.append(
                tr(
                    "a + b·L does not apply to solutions and observed positions, so they keep "
                    "their stated covariances. Choose the automatic model to weight them."
                )
            )
            return None
        if dof < ONE_FIGURE or not first.has_misfit:
            self.notices.append(
                tr(
                    "The network has no misfit to estimate an error model from, so the default "
                    "model is used. Judge for yourself whether it suits these baselines."
                )
            )
            return None
        if dof < TWO_FIGURES:
            text = tr(
                "The network is too small ({dof} degrees of freedom) for four figures. One common "
                "factor on the default model was estimated, and it is only a rough one."
            )
            self.notices.append(text.format(dof=dof))
            return DEFAULT[:, None]
        ties = np.vstack([np.eye(2), 2 * np.eye(2)]) if tied else np.eye(4)
        # a can be told from b if its standard error would be below the whole sigma.
        shares = full @ ties / (full @ DEFAULT)[:, None]
        information = 2 * shares.T @ (redundancy.clip(0).reshape(-1, 1) * shares)
        a_error = np.sqrt(
            np.abs(np.linalg.inv(information + 1e-12 * np.eye(len(information)))[-2, -2])
        )
        median = np.median(self.network.baselines.length[self.used])
        separable = a_error * ties[2, -2] < 1e3 * LengthModel().sigma(median)[2]
        if dof >= FOUR_FIGURES and separable:
            return ties
        text = tr(
            "The network is too small, or its lengths too alike, to separate a from b ({dof} "
            "degrees of freedom). They were kept in the default proportion of 10 mm to 1 ppm."
        )
        self.notices.append(text.format(dof=dof))
        return DEFAULT[:, None] if tied else DEFAULT[:, None] * np.repeat(np.eye(2), 2, axis=0)

    def scales(self) -> Estimate:
        self.stated.require_stated()
        sigma, groups = self.stated.sigma, group_rows(self.network)
        first = self._adjust(sigma.ravel())
        redundancy = np.nan_to_num(first.redundancy) * self.used
        if round(redundancy.sum()) < ONE_FIGURE or not first.has_misfit:
            self.notices.append(
                tr(
                    "The network has no misfit to estimate factors from, so the stated sigmas are "
                    "kept."
                )
            )
            return self._estimate(first, None, None, [])

        # A group with too little redundancy of its own shares the factors of the largest one.
        own = {name: round(redundancy[rows].sum()) for name, rows in groups.items()}
        largest = max(own, key=own.__getitem__)
        weak = [name for name in groups if own[name] < TWO_FIGURES and name != largest]
        if weak:
            text = tr(
                "These groups are too small for factors of their own, and share those of "
                "{largest}: {names}."
            )
            self.notices.append(text.format(largest=largest, names=name_list(weak)))
        strong = [
            largest,
            *(name for name in groups if own[name] >= TWO_FIGURES and name != largest),
        ]
        label = np.zeros(len(sigma), int)
        for number, name in enumerate(strong):
            label[groups[name]] = number
        split = int(round(redundancy[label == 0].sum()) >= TWO_FIGURES or len(strong) > 1)
        if not split:
            self.notices.append(
                tr(
                    "The network is too small for two factors, so one serves horizontally and "
                    "vertically."
                )
            )
        column = (1 + split) * label[:, None] + [0, 0, split]
        basis = sparse.csr_matrix((sigma.ravel(), column.ravel(), np.arange(sigma.size + 1)))
        found = self._fit(basis, np.ones(basis.shape[1]))
        errors = np.sqrt(np.diag(found.covariance))
        scales = [
            GroupScale(
                name,
                int(self.used[rows].sum()),
                *(ScaleModel(*x[column[rows[0], 1:]].tolist()) for x in (found.parameters, errors)),
            )
            for name, rows in groups.items()
        ]
        return self._estimate(found.adjustment, None, None, scales)

    def _fit(self, basis: sparse.csr_matrix, start: Floats) -> reml.Fit:
        used = sparse.diags(np.repeat(self.used, 3).astype(float)) @ basis
        found = reml.fit(used, start, lambda x: self._adjust(basis @ x), self.monitor)
        if not found.converged:
            self.notices.append(_unsettled())
        return found

    def _adjust(self, sigma: Floats) -> Adjustment:
        if self.latest is None or not np.allclose(sigma, self.latest_sigma, rtol=1e-12, atol=0):
            weighting = Weighting.SCALED if self.form == Form.GROUP_SCALES else Weighting.LENGTH
            network = self.stated.with_sigmas(sigma.reshape(-1, 3), weighting)
            self.latest = minimal_adjustment(network, self.confidence, self.monitor, self.latest)
            self.latest_sigma = sigma
        return self.latest

    def _estimate(
        self,
        result: Adjustment,
        model: LengthModel | None,
        sigma: LengthModel | None,
        groups: list[GroupScale],
    ) -> Estimate:
        return Estimate(self.network, result, model, sigma, groups, self.notices)
