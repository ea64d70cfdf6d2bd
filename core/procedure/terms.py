"""The terms of the automatic error model, and the covariances that they add up to.

Horizontally and vertically apart, a baseline has an own variance of (a + b·L)² plus a factor on its
stated one. Each of its occupations adds a constant, a part in L² and a part of the stated variance,
the last two after the occupation's best baseline. Groups may differ in their stated variances.
The parameters θ are the variances of the terms at a typical baseline, and then some factors.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..adjustment.weights import solution_rows
from ..arrays import Flags, Floats, Ints, by_element, diagonal_matrices
from ..network import Network, Weighting
from ..network.occupations import NONE, find_occupations, in_loops
from .districts import group_rows
from .error_model import LengthModel, SetupModel, StatedErrors

A, B, STATED, POOR, SET_UP, SHARED_LENGTH, SHARED_STATED = range(7)  # the last three are shared
TERMS, AXES = 7, [0, 0, 1]  # east and north have the horizontal parameters, up the vertical ones
SOLUTIONS = 2 * TERMS  # one factor on solutions such as SINEX; the groups' factors follow
START = (0.2, 0.1, 0.15, 0.2, 0.05, 0.04, 0.04)  # the terms' shares of a typical variance
# Small differences between stated variances are mostly noise, and large ones mostly real. So what
# a stated variance has beyond this many times the typical one gets a second factor.
POORER = 3
SHARED = 0.35  # of a baseline's variance at each end, before the residuals have been seen
ROUNDING = 0.1  # in the logarithm of a variance, so a sigma is at most 2.5 % off
FLOOR = 1e-8  # m²: baselines computed from one session's positions close exactly
GROUP_SIZE, GROUPS = 8, 16  # the fewest baselines for a factor of their own; the most such groups


@dataclass(frozen=True, eq=False)
class Variances:
    """In m²; or the parts of them that are due to one parameter."""

    own: Floats  # (m, 3) east, north, up of each baseline
    occupation: Floats  # (k, 2) per horizontal axis, and up


class Design:
    """What each term is for one network, whose baselines may go off and on."""

    def __init__(self, network: Network, setup: SetupModel) -> None:
        baselines, pairs = network.baselines, network.correlations
        self.errors = errors = StatedErrors(network, scaling=True)
        self.solution = solution_rows(network) & errors.modelled
        self.vectors = errors.modelled & ~self.solution
        self.occupations = found = find_occupations(baselines)

        # An occupation is folded into its only baseline, unless that would spoil correlations.
        correlated = np.isin(np.arange(len(baselines)), [pairs.row, pairs.column])
        ends = errors.modelled[:, None] & (found.at != NONE)
        in_session = correlated & (baselines.session != "")
        self.tied = ends & (found.shared(errors.modelled) | in_session[:, None])
        self.folded = ends & ~self.tied & ~correlated[:, None]
        self._all_ends = np.where(self.tied | self.folded, found.at, NONE).T.copy()
        self._folded_ends = np.where(self.folded, found.at, NONE).T.copy()

        self.usual = by_element(LengthModel().sigma(np.nan_to_num(baselines.length)) ** 2)
        self.stated = by_element(np.where(errors.has_stated[:, None], errors.sigma**2, self.usual))
        self.given = by_element(network.stations.setup[found.station] ** 2)
        self.default = 1e-6 * np.square([setup.centring, setup.height])
        self.names, self._group = _groups(network, self.vectors)
        self._occupation_group = np.zeros(len(found), int)
        self._occupation_group[found.at[ends]] = self._group[np.nonzero(ends)[0]]
        self.take_measure(network)

    def take_measure(self, network: Network) -> None:
        """Find what is typical of the baselines in use, and what checks them."""
        errors, baselines = self.errors, network.baselines
        errors.network, length = network, np.nan_to_num(baselines.length)
        self.typical = np.flatnonzero(errors.modelled & baselines.used_vectors)
        known = self.typical[errors.has_stated[self.typical] & self.vectors[self.typical]]
        self._optimism = median(self.usual[known] / self.stated[known])
        realistic = self._stated_times(self._optimism)
        self._unit = median(realistic[self.typical])
        self._shape = realistic / self._unit
        self._length = length / median(length[self.typical, None].clip(1.0))[0]
        self.in_loops = in_loops(network, self.occupations)
        self.ties = self.occupations.count(self.tied & baselines.enabled[:, None]) > 0
        self._best = self._least(np.column_stack([self._length**2, paired(self._shape)]))

    def start(self) -> Floats:
        terms = np.outer(paired(self._unit[None])[0], START).ravel()
        return np.concatenate([terms, np.ones(1 + len(self.names))])

    def as_stated(self) -> Variances:
        """For a network with no redundancy: the stated covariances, and the default set-up."""
        return Variances(self.stated, np.where(np.isnan(self.given), self.default, self.given))

    def as_usual(self, rounded: bool = False) -> Variances:
        """The prior: no baseline is better than it says, or than the default a + b·L.

        A ``rounded`` one seldom changes when a few baselines are switched off.
        """
        steps = np.round(np.log(self._optimism) / ROUNDING)
        realistic = self._stated_times(np.exp(ROUNDING * steps) if rounded else self._optimism)
        whole = np.maximum(np.maximum(self.stated, realistic), self.usual)
        shared = SHARED * self._least(np.column_stack([whole[:, :2].min(axis=1), whole[:, 2]]))
        own = np.where(self.solution[:, None], self.stated, whole - _summed(shared, self._all_ends))
        return Variances(own, np.maximum(self.as_stated().occupation, shared))

    def at(self, theta: Floats) -> Variances:
        own = by_element(np.repeat(FLOOR * ~self.solution[:, None], 3, axis=1))
        occupation = np.nan_to_num(self.given)
        for parameters, part in self.parts(theta):
            if parameters[0] > SOLUTIONS:  # the groups' factors are within the terms already
                break
            own, occupation = own + part.own, occupation + part.occupation
        return Variances(own, occupation)

    def parts(self, theta: Floats) -> Iterator[tuple[tuple[int, int], Variances]]:
        """A horizontal and a vertical parameter, and how the variances change with their logs."""
        factors, vectors = np.append(1.0, theta[SOLUTIONS + 1 :]), self.vectors[:, None]
        pairs = theta[:SOLUTIONS].reshape(2, TERMS).T
        triples = pairs[:, AXES]
        stated = triples[STATED] * self._shape * (factors[self._group, None] * vectors)
        shared = pairs[SHARED_STATED] * self._best[:, 1:] * factors[self._occupation_group, None]
        no_own, no_occupation = np.zeros_like(stated), np.zeros_like(shared)
        a = np.outer(np.sqrt(triples[A]), self.vectors).T
        b = np.outer(np.sqrt(triples[B]), self._length * self.vectors).T
        poor = triples[POOR] * (self._shape - POORER).clip(0) * vectors
        for term, own in enumerate(((a + b) * a, (a + b) * b, stated, poor)):
            yield (term, TERMS + term), Variances(own, no_occupation)
        set_up = pairs[SET_UP] * np.isnan(self.given)
        length = np.outer(pairs[SHARED_LENGTH], self._best[:, 0]).T
        for term, occupation in enumerate((set_up, length, shared), SET_UP):
            yield (term, TERMS + term), Variances(no_own, occupation)
        # One factor for all axes: any other would depend on which station a solution lists first.
        if self.solution.any():
            own = theta[SOLUTIONS] * self.stated * self.solution[:, None]
            yield (SOLUTIONS, SOLUTIONS), Variances(own, no_occupation)
        for group in range(1, len(factors)):
            own = stated * (self._group == group)[:, None]
            occupation = shared * (self._occupation_group == group)[:, None]
            yield (SOLUTIONS + group, SOLUTIONS + group), Variances(own, occupation)

    def whole(self, variances: Variances) -> Floats:
        """(m, 3) each baseline's with its occupations'."""
        return variances.own + _summed(variances.occupation, self._all_ends)

    def added(self, variances: Variances) -> Floats:
        """(m, 3) what the occupations that are folded into it add to each baseline."""
        return _summed(variances.occupation, self._folded_ends)

    def with_floors(self, variances: Variances) -> Variances:
        """What nothing checks gets at least its stated sigmas, times the usual factor of the rest.

        The residuals cannot say that it is poorer than the rest, but its processor may.
        """
        own, occupation, whole = (
            variances.own.copy("F"),
            variances.occupation,
            self.whole(variances),
        )
        used, (checked, tested) = (
            self.vectors & self.errors.network.baselines.enabled,
            self.in_loops,
        )
        if (used & checked).any():
            lack = median((whole / self._shape)[used & checked]) * self._shape - whole
            own[used & ~checked] += lack[used & ~checked].clip(0)
        stated = self._best[:, 1:]
        ties = self.ties & (stated > 0).all(axis=1) & np.isnan(self.given).all(axis=1)
        if (ties & tested).any():
            least = median(occupation[ties & tested] / stated[ties & tested]) * stated
            occupation = np.maximum(occupation, least * (ties & ~tested)[:, None])
        return Variances(own, occupation)

    def weighted(self, variances: Variances) -> Network:
        added = diagonal_matrices(self.added(variances))
        network = self.errors.with_sigmas(np.sqrt(variances.own), Weighting.AUTOMATIC, added)
        setup = np.sqrt(variances.occupation)[self.occupations.at] * self.tied[:, :, None]
        return network.with_baselines(setup=setup)

    def _stated_times(self, factors: Floats) -> Floats:
        return np.where(self.errors.has_stated[:, None], self.stated * factors, self.usual)

    def _least(self, values: Floats) -> Floats:
        """Of each occupation's vectors; 0 in a solution."""
        least = self.occupations.least(np.where(self.vectors[:, None], values, np.inf))
        return np.nan_to_num(least, posinf=0.0)


def _summed(values: Floats, ends: Ints) -> Floats:
    """(m, 3) the sum of (k, 2) values of the occupations at the (2, m) ends."""
    padded = (np.append(way, 0.0) for way in values.T)
    flat, up = (way.take(ends[0]) + way.take(ends[1]) for way in padded)
    return np.array([flat, flat, up]).T


def _groups(network: Network, vectors: Flags) -> tuple[list[str], Ints]:
    """The groups with a factor of their own, and each row's number among them, from 1."""
    rows = group_rows(network)
    large = [name for name in rows if vectors[rows[name]].sum() >= GROUP_SIZE]
    names = sorted(large, key=lambda name: -len(rows[name]))[: GROUPS if len(large) > 1 else 0]
    number = np.zeros(len(vectors), int)
    for k, name in enumerate(names, 1):
        number[rows[name]] = k
    return names, number


def paired(variances: Floats) -> Floats:
    """(k, 3) east, north, up → (k, 2) per horizontal axis, and up."""
    return np.array([(variances[:, 0] + variances[:, 1]) / 2, variances[:, 2]]).T


def median(values: Floats) -> Floats:
    """Of each column; ones where there is no row."""
    return np.median(values, axis=0) if len(values) else np.ones(values.shape[1])
