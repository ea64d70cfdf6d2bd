"""Estimating an error model from the residuals, as far as the network can carry one."""

from __future__ import annotations

from dataclasses import astuple, dataclass, replace
from enum import IntEnum
from typing import Any

import numpy as np
from scipy import sparse

from ..adjustment import Adjustment
from ..arrays import Floats
from ..errors import name_list
from ..language import tr
from ..monitor import LOG, Monitor
from ..network import Network, Weighting
from . import reml
from .districts import group_rows, hold_one
from .error_model import LengthModel, ScaleModel, StatedErrors
from .snooping import minimal_adjustment

# Degrees of freedom needed for one, two and four figures; a sigma from 12 is good to about 20 %.
ONE_FIGURE, TWO_FIGURES, FOUR_FIGURES = 3, 12, 36
DEFAULT = np.array(astuple(LengthModel()))
IMPLAUSIBLE = (
    10  # times the default model: worse than carrier-phase baselines get without a blunder
)


class Form(IntEnum):
    FOUR = 0  # a and b, horizontal and vertical
    TIED = 1  # vertical twice horizontal, as in the paper
    GROUP_SCALES = 2  # factors on each group's stated sigmas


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
    model: LengthModel | None  # None where factors per group were estimated
    sigma: LengthModel | None  # standard errors; None where nothing was estimated
    groups: list[GroupScale]
    notices: list[str]  # why the model is simpler than asked for, or doubtful
    implausible: bool = False  # the errors are so large that a blunder has probably been absorbed


def estimate_error_model(
    network: Network,
    form: Form = Form.FOUR,
    confidence: float = 0.95,
    monitor: Monitor = LOG,
    start: LengthModel | None = None,
) -> Estimate:
    """Fit a model by restricted maximum likelihood, and apply it. Remove outliers first."""
    fitter = _Fitter(network, form, confidence, monitor)
    estimate = fitter.scales() if form == Form.GROUP_SCALES else fitter.lengths(start)
    for notice in estimate.notices:
        monitor.warn(notice)
    return estimate


class _Fitter:
    def __init__(self, network: Network, form: Form, confidence: float, monitor: Monitor) -> None:
        self.network, self.form, self.confidence, self.monitor = network, form, confidence, monitor
        self.stated = StatedErrors(hold_one(network))
        self.used = self.stated.modelled & network.baselines.enabled
        self.notices: list[str] = []
        self.latest: Adjustment | None = None
        self.latest_sigma: Floats = None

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

    def _ties(self, first: Adjustment, full: Floats) -> Floats:
        """(4, p): the four figures in terms of those that can be estimated; None for none."""
        redundancy = np.nan_to_num(first.checks.redundancy) * self.used[:, None]
        dof, tied = round(redundancy.sum()), self.form == Form.TIED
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

    def _fit(self, basis: Any, start: Floats) -> reml.Fit:
        used = sparse.diags(np.repeat(self.used, 3).astype(float)) @ basis
        found = reml.fit(
            used, start, self.stated.axes, lambda x: self._adjust(basis @ x), self.monitor
        )
        if not found.converged:
            self.notices.append(
                tr(
                    "The estimate of the error model did not settle, so its figures are rough. "
                    "Remove outliers first, or give a model."
                )
            )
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
        network = replace(self.network, baselines=result.network.baselines)
        fitted = self.latest_sigma.reshape(-1, 3)[self.used]
        ratio = fitted / LengthModel().sigma(network.baselines.length[self.used])
        excess = float(np.median(ratio, axis=0).max()) if sigma or groups else 0.0
        if excess and result.dof < FOUR_FIGURES:
            self.notices.append(
                tr(
                    "With so little redundancy the model is itself uncertain, so the errors that "
                    "follow from it may be somewhat too small, above all in height."
                )
            )
        if excess > IMPLAUSIBLE:
            text = tr(
                "The estimated errors are {times:.0f} times those usual for GNSS baselines. They "
                "have probably absorbed a blunder that the tests could not single out: look at "
                "the failing loops before using these coordinates."
            )
            self.notices.append(text.format(times=excess))
        return Estimate(network, result, model, sigma, groups, self.notices, excess > IMPLAUSIBLE)
