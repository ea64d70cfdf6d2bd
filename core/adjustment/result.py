"""``adjust`` and its result."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Flags, Floats, Ints, propagate, times
from ..errors import name_list
from ..geodesy import local_axes
from ..language import tr
from ..monitor import LOG, Monitor
from ..network import GeoidGuess, Network, Role, take
from ..network.occupations import Occupations, confirmed, find_occupations, times_occupied
from ..network.topology import joined, observed, pair_keys, parts
from ..solver.machine import one_blas_thread
from . import distributions
from .cofactors import Cofactors
from .datum import with_control_heights
from .inherited import inherited_covariances, inherited_moves, uncertain_control
from .precision import Precision, medians, precision_of
from .residuals import Checks, check_baselines
from .settings import Datum, Settings, Variance
from .similarity import RotationScale, rotation_scale_of
from .solution import Solution, solve
from .terrestrial.checks import ObservationChecks, check_observations, exposed
from .terrestrial.solution import solve_mixed
from .terrestrial.statistics import ObservationStatistics

PRIOR_DOF = 4  # the weight that an automatic model has against the residuals, in the tests
# Estimated weights are a little wrong, and least squares then flatters itself.
# Variances are raised by DOUBT over the model's degrees of freedom; simulated surveys set the size.
DOUBT, MOST_DOUBT = 4.0, 0.10


def adjust(
    network: Network,
    settings: Settings = Settings(),
    monitor: Monitor = LOG,
    like: Adjustment | None = None,
) -> Adjustment:
    """Adjust a network by least squares.

    ``like`` is an earlier adjustment of the same stations and baselines; its ordering and positions
    are reused, and its factor is dropped until it is needed again.
    Two observations of one vector, 10 mm apart, put the new station half way between them:

    >>> from gnssadjust.core import Baselines, Network, Role, Stations
    >>> xyz = [[6378137, 0, 0], [np.nan] * 3]
    >>> stations = Stations.of(["A", "B"], xyz, [Role.FIXED, Role.FREE])
    >>> vectors, covariance = [[0, 100.00, 0], [0, 100.01, 0]], [0.005**2 * np.eye(3)] * 2
    >>> result = adjust(Network(stations, Baselines.of([0, 0], [1, 1], vectors, covariance)))
    >>> print(f"{result.xyz[1, 1]:.3f} m, {result.dof} degrees of freedom")
    100.005 m, 3 degrees of freedom
    """
    network = with_control_heights(network)
    with one_blas_thread():
        solution = (solve_mixed if network.is_mixed else solve)(
            network, settings, monitor.part(0.0, 0.55), like.solution if like else None
        )
        cofactors = Cofactors(solution, monitor.part(0.55, 0.85))
        checks = check_baselines(solution, cofactors, monitor.part(0.85, 1.0))
        inherited = inherited_covariances(solution, settings, monitor)
    result = Adjustment(network, settings, solution, cofactors, checks, inherited)
    if network.has_geoid:
        outside = network.stations.ids[result.observed & np.isnan(result.geoid_used)]
        if len(outside):
            text = tr("Outside the geoid grid, so without an elevation: {names}.")
            if network.geoid is None:
                text = tr("Without a geoid_h, so without an elevation: {names}.")
            monitor.warn(text.format(names=name_list(outside)))
    return result


@dataclass(frozen=True, eq=False)
class Adjustment:
    """Coordinates and statistics, each worked out when first read.

    Arrays follow the network's stations or baselines. Units are metres and m²; triples are
    X, Y, Z unless they are said to be local (east, north, up); NaN is "cannot be computed".
    """

    network: Network
    settings: Settings
    solution: Solution
    cofactors: Cofactors
    all_checks: Checks  # of the baselines, then of the ties, then of the weighted stations
    # Covariances due to held control: of the stations, and local between the ends of the baselines.
    inherited: tuple[Floats, Floats] | None = None
    # If the baselines are not in the datum's frame: what each would change by, and each station.
    untransformed: tuple[Floats, Floats] | None = None

    # The network as a whole

    @cached_property
    def dof(self) -> int:
        return self.solution.dof

    @cached_property
    def vtpv(self) -> float:
        return self.solution.vtpv if self.dof else 0.0

    @property
    def variance_factor(self) -> float:
        return self.vtpv / self.dof if self.dof else float("nan")

    @property
    def chi2_limits(self) -> tuple[float, float]:
        """The variance factors that the two-sided χ² test accepts."""
        if not self.dof:
            return float("nan"), float("nan")
        return distributions.variance_factor_limits(self.settings.alpha, self.dof)

    @property
    def chi2_passed(self) -> bool | None:
        """None where there is no redundancy to test."""
        low, high = self.chi2_limits
        return low <= self.variance_factor <= high if self.dof else None

    @cached_property
    def has_misfit(self) -> bool:
        """False where the residuals are mere rounding, and so say nothing about the variance."""
        used = self.solution.residuals[self.solution.network.baselines.enabled]
        checks = self.observations.checks
        others = np.abs(checks.residual / checks.sigma)[checks.used].max(initial=0) > 1e-5
        return self.dof > 0 and bool(np.abs(used).max(initial=0) > 1e-8 or others)

    @cached_property
    def automatic(self) -> bool:
        """Whether the automatic error model gives the weights."""
        return self.network.baselines.automatic

    @property
    def test_dof(self) -> int:
        """The degrees of freedom of ``unit_sigma``."""
        return self.dof + PRIOR_DOF * self.automatic

    @cached_property
    def error_dof(self) -> tuple[int | None, int | None, int | None]:
        """How well the variances are known: in all, horizontally and up. None is exactly."""
        if not self.automatic:
            if not self.has_misfit:
                return None, None, None
            heights = self.observations.height_dof if self.network.is_mixed else None
            return self.dof, self.dof, min(self.dof, heights or self.dof)
        stated = self.network.baselines.model_dof[self.network.baselines.enabled]
        if not (stated > 0).any():
            return None, None, None
        up = max(1, round(float(stated[stated > 0].min())))
        return 3 * up, 2 * up, up

    def variance_with(self, more: Floats, dof: int) -> Floats:
        """s² if vᵀPv and the degrees of freedom were greater by these.

        An automatic model has already weighed the residuals against what is usual. They can still
        raise its variances, as control that strains the network does, but not lower them.
        """
        variance = (self.vtpv + self.test_dof - self.dof + more) / max(self.test_dof + dof, 1)
        return np.maximum(variance, float(self.automatic))

    @property
    def a_posteriori(self) -> bool:
        return self.settings.variance == Variance.A_POSTERIORI and self.has_misfit

    @property
    def variance_scale(self) -> float:
        """The number by which the a priori covariances were multiplied."""
        if not self.a_posteriori:
            return 1.0
        dof = self.error_dof[2] if self.automatic else None
        return self.unit_sigma**2 * (1 + min(DOUBT / dof, MOST_DOUBT) if dof else 1)

    @property
    def unit_sigma(self) -> float:
        """s, by which the tests are divided; 1 where there is no misfit to estimate it from."""
        return float(np.sqrt(self.variance_with(np.zeros(()), 0))) if self.has_misfit else 1.0

    @cached_property
    def test_alpha(self) -> float:
        """The level of each component's test, such that all together keep the confidence."""
        used = self.all_checks.normalised[self.solution.network.baselines.enabled]
        tests = np.isfinite(used).sum() + self.observations.checks.checked.sum()
        return distributions.each_test_alpha(self.settings.confidence, int(tests))

    @property
    def tau_critical(self) -> float:
        return distributions.tau_critical(self.test_alpha, self.test_dof if self.dof else 0)

    @cached_property
    def rotation_scale(self) -> RotationScale | None:
        if not self.settings.rotation_scale:
            return None
        level = self.settings.alpha, self.error_dof[0] if self.a_posteriori else None
        return rotation_scale_of(self.solution, self.cofactors, self.variance_scale, *level)

    @property  # kept, it would refer back, and hold every trial adjustment in memory
    def observations(self) -> ObservationStatistics:
        """Of the levelling and total-station observations."""
        return ObservationStatistics(self, self._observation_checks)

    @cached_property
    def _observation_checks(self) -> ObservationChecks:
        return check_observations(self.solution, self.cofactors)

    # Stations

    @property
    def solved(self) -> Flags:
        """(n, 2) whether a station is observed horizontally, and vertically."""
        sights = self.solution.sights
        return sights.solved if sights else np.repeat(self.observed[:, None], 2, axis=1)

    @property
    def observed(self) -> Flags:
        return self.solution.constraints.observed[:-1]

    @property
    def role(self) -> Ints:
        """As held in this run."""
        return self.solution.constraints.role[:-1]

    @property
    def wholly_held(self) -> Flags:
        """Stations with nothing left to adjust."""
        free = self.solved & np.column_stack(
            [self.role != Role.HORIZONTAL, self.role != Role.VERTICAL]
        )
        return (self.role == Role.FIXED) | (self.observed & ~free.any(axis=1))

    @property
    def adjusted(self) -> Flags:
        """Stations that are observed, and not wholly held."""
        return self.observed & ~self.wholly_held

    @property
    def xyz(self) -> Floats:
        """NaN for a station that nothing observes, or of which only a part is known."""
        xyz = self.solution.positions[:-1]
        return xyz + 0 * self.geodetic.sum(axis=1, keepdims=True) if self.solution.sights else xyz

    @property
    def places(self) -> Floats:
        """``xyz`` for a map: a height that is not known is borrowed."""
        xyz = self.solution.positions[:-1]
        return xyz + 0 * self.geodetic[:, :1] if self.solution.sights else xyz

    @cached_property
    def working(self) -> Floats:
        """``geodetic`` as the equations have it, with stand-ins for what is not known."""
        return self.network.ellipsoid.geodetic(self.solution.positions[:-1])

    @cached_property
    def geodetic(self) -> Floats:
        """Latitude, longitude (degrees) and ellipsoidal height."""
        if (sights := self.solution.sights) is None:
            return self.working
        known = sights.known[:, [0, 0, 1]]
        known[:, 2] &= self.network.geoid_guess != GeoidGuess.ZERO
        known[:, 2] &= known[:, 0] | (self.network.geoid is None)  # else N is a neighbour's
        return np.where(known, self.working, np.nan)

    @cached_property
    def geoid_used(self) -> Floats:
        height = np.full(len(self.xyz), np.nan)
        height[self.observed] = self.network.geoid_heights(
            self.observed, self.working[self.observed]
        )
        return height

    @property
    def geoid_height(self) -> Floats:
        return self.geoid_used + 0 * self.geodetic[:, 2]

    @property
    def elevation(self) -> Floats:
        """Above the geoid."""
        known = self.solution.sights.known[:, 1] if self.solution.sights else True
        return np.where(known, self.working[:, 2] - self.geoid_used, np.nan)

    @cached_property
    def covariance(self) -> Floats:
        stations = np.arange(len(self.xyz))
        blocks = self.variance_scale * self.cofactors.between(stations, stations)
        if self.inherited:
            blocks += self.inherited[0]
        return np.where(self.observed[:, None, None], blocks, np.nan)

    def joint_covariance(self, stations: Ints, monitor: Monitor = LOG) -> Floats:
        """The full (3k, 3k) covariance of some stations; NaN for one that nothing observes."""
        stations = np.asarray(stations, dtype=int)
        if not len(stations):
            return np.zeros((0, 0))
        batches = np.array_split(stations, 1 + len(stations) // 32)
        columns = [self.cofactors.columns(batch, monitor)[stations] for batch in batches]
        matrix = self.variance_scale * np.concatenate(columns, axis=2).reshape(
            3 * len(stations), -1
        )
        if self.inherited:
            for moves in inherited_moves(self.solution, uncertain_control(self.solution), monitor):
                chosen = moves[stations].reshape(len(matrix), -1)
                matrix += chosen @ chosen.T
        matrix[~np.repeat(self.observed[stations], 3)] = np.nan
        return (matrix + matrix.T) / 2

    @cached_property
    def absolute(self) -> Precision:
        local = propagate(local_axes(self.working), self.covariance)
        role = self.role.copy()
        if self.inherited:
            role[uncertain_control(self.solution)] = Role.FREE
        local[role == Role.HORIZONTAL, :2, :2] = local[role == Role.VERTICAL, 2, 2] = 0
        return self.precision(local, self.solved if self.solution.sights else None)

    @cached_property
    def shift(self) -> Floats:
        """Local: adjusted minus given, in the directions that were given."""
        stations = self.network.stations
        known = np.isfinite(stations.geodetic)
        given = self.network.ellipsoid.geocentric(np.where(known, stations.geodetic, self.working))
        given[stations.positioned] = stations.xyz[stations.positioned]
        shift = times(local_axes(self.working), self.solution.positions[:-1] - given)
        if self.solution.sights:  # a benchmark may have an elevation and no position
            shift[~known[:, 2], 2] = (self.elevation - stations.elevation)[~known[:, 2]]
            known[:, 2] = True
        return np.where(known & self.solved[:, [0, 0, 1]], shift, np.nan)

    @cached_property
    def local_accuracy(self) -> Floats:
        """(n, 2) the median relative radius and vertical error to a station's neighbours."""
        baselines, pairs = self.network.baselines, self.pairs
        ends = np.stack([baselines.start[pairs], baselines.end[pairs]])
        errors = [self.relative.radius[pairs], self.relative.vertical[pairs]]
        if self.solution.sights:
            ends, more = np.hstack([ends, self.observations.pairs]), self.observations.relative
            errors = [np.append(errors[0], more.radius), np.append(errors[1], more.vertical)]
        return np.column_stack([medians(ends, each, len(self.xyz)) for each in errors])

    @cached_property
    def occupations(self) -> Occupations:
        return self.solution.ties.occupations or find_occupations(self.network.baselines)

    @cached_property
    def occupied(self) -> Ints:
        """The sessions in use at each station; a baseline without a session counts as one."""
        return times_occupied(self.network, self.occupations)

    @cached_property
    def station_checked(self) -> Flags:
        """Whether checked baselines and occupations alone tie a station to the datum."""
        network, baselines = self.network, self.network.baselines
        if self.solution.sights:
            return self.observed & ~exposed(self)
        checked, held = observed(network, self.checked), None
        if self.settings.datum != Datum.FREE:
            held = self.role != Role.FREE
            anchors = np.append(held, True)
            anchors[baselines.end[baselines.enabled & baselines.is_position]] = True
            part = parts(network, self.checked)
            checked &= joined(part, anchors)
        if (baselines.session == "").all():
            return checked[:-1]
        return checked[:-1] & confirmed(network, self.occupations, held)

    @cached_property
    def within_tolerance(self) -> Flags | None:
        """None without tolerances. A station that nothing observes is not within them."""
        limit_h, limit_v = self.settings.tolerance_h, self.settings.tolerance_v
        if not (limit_h or limit_v):
            return None
        within = np.column_stack([self.absolute.radius, self.absolute.vertical]) <= [
            limit_h or np.inf,
            limit_v or np.inf,
        ]
        return self.observed & (within | ~self.solved).all(axis=1)

    @property
    def tolerance_passed(self) -> bool | None:
        within = self.within_tolerance
        return None if within is None else bool(within[self.observed].all())

    @property
    def misfitting_control(self) -> Ints:
        """The weighted stations whose given position fails the τ test."""
        rows = self.solution.control_rows
        return self.solution.network.baselines.end[rows][self._tau_ratios[rows] > 1]

    # Baselines

    @cached_property
    def checks(self) -> Checks:
        """Residuals are from mark to mark here, and so include those of the occupations."""
        checks = take(self.all_checks, slice(len(self.network.baselines)))
        if not len(self.solution.ties):
            return checks
        axes = self.solution.axes[: len(self.residuals)]
        return replace(checks, residual=times(axes, self.residuals))

    @cached_property
    def residuals(self) -> Floats:
        """Adjusted minus observed, also for the baselines that are switched off."""
        ties, residuals = self.solution.ties, self.solution.residuals
        if not len(ties):
            return residuals[: len(ties.at)]
        return residuals[: len(ties.at)] - ties.moved(residuals[ties.rows])[: len(ties.at)]

    @cached_property
    def checked(self) -> Flags:
        """In use, and with some redundancy."""
        return self.network.baselines.enabled & (self.checks.rank > 0)

    @cached_property
    def redundancy(self) -> Floats:
        total = self.checks.redundancy.sum(axis=1)
        return self._if_used(np.where(self.checked | (np.abs(total) > 1e-6), total, 0.0))

    @cached_property
    def tau(self) -> Floats:
        """Local."""
        return self._if_used(self.checks.normalised / self.unit_sigma)

    @cached_property
    def test_3d(self) -> Floats:
        """√(vᵀQ_v⁻¹v / 3), with Q_v scaled like the other covariances."""
        mean = self.checks.quadratic.clip(0) / self.checks.rank.clip(1)
        return self._if_used(np.sqrt(mean / self.variance_scale))

    @cached_property
    def tau_ratio(self) -> Floats:
        """The largest τ of a baseline and of its two occupations, over the critical value."""
        ties, ratios = self.solution.ties, self._tau_ratios
        if not len(ties):
            return ratios[: len(ties.at)]
        start, end = ties.at_ends(ratios[ties.rows], np.nan).T
        return self._if_used(np.fmax(ratios[: len(ties.at)], np.fmax(start, end)))

    @cached_property
    def outlier(self) -> Flags:
        return self.tau_ratio > 1

    @cached_property
    def pairs(self) -> Ints:
        """One enabled baseline, the first, for each observed pair of stations."""
        baselines = self.network.baselines
        rows = np.flatnonzero(baselines.used_vectors)
        return np.sort(rows[np.unique(pair_keys(self.network)[rows], return_index=True)[1]])

    @cached_property
    def relative(self) -> Precision:
        """Of the end against the start."""
        scale = np.where(self.network.baselines.is_position, np.nan, self.variance_scale)
        local = scale[:, None, None] * self.checks.relative
        return self.precision(local + self.inherited[1] if self.inherited else local)

    @property
    def ppm(self) -> Floats:
        """The relative semi-major axis over the length."""
        length = self.network.baselines.length
        return 1e6 * self.relative.semi_major / np.where(length > 0, length, np.nan)

    @property
    def detection_factor(self) -> float:
        alpha = self.settings.bias_alpha or self.test_alpha
        return distributions.detection_factor(alpha, self.settings.power)

    @cached_property
    def detectable_bias(self) -> Floats:
        """Local: the smallest bias that Baarda's test catches with the stated power."""
        factor = self.detection_factor * np.sqrt(self.variance_scale)
        return self._if_used(factor * self.checks.bias_sigma)

    @cached_property
    def bias_effect(self) -> Floats:
        """(m, 2, 3) how far each detectable bias would move the end, and the start."""
        influence = self.checks.influence.copy()
        influence[self.network.baselines.is_position, 1] = 0
        return influence * self.detectable_bias[:, None, :]

    @cached_property
    def _tau_ratios(self) -> Floats:
        largest = np.fmax.reduce(np.abs(self.all_checks.normalised), axis=1)
        used = self.solution.network.baselines.enabled
        return np.where(used, largest / (self.unit_sigma * self.tau_critical), np.nan)

    def precision(self, local: Floats, solved: Flags | None = None) -> Precision:
        """Ellipses and intervals for (k, 3, 3) east/north/up covariances of this adjustment.

        They are NaN horizontally, or vertically, where (k, 2) ``solved`` is false.
        """
        if solved is not None:
            local = np.where(solved[:, [0, 0, 1], None], local, np.nan)
        _, flat, up = self.error_dof if self.a_posteriori else (None, None, None)
        return precision_of(local, self.settings.alpha, flat, up)

    def _if_used(self, values: Floats) -> Floats:
        return np.where(self.network.baselines.enabled, values.T, np.nan).T
