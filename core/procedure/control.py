"""Testing published control against the baselines.

Every control station becomes an observed position with its stated uncertainty, and is tested like a
baseline: against what all the others and the network say of it. No station is privileged by being
held. The variance factor comes from the minimal adjustment, which bad control cannot inflate.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment import Adjustment, Datum, Settings, adjust, distributions
from ..adjustment.datum import (
    Constraints,
    check_rotation_scale,
    held_heights,
    with_control_heights,
)
from ..adjustment.joint import MOST_ROWS, JointTests
from ..adjustment.terrestrial.datum import constraints_of, holds
from ..arrays import Flags, Floats, Ints, diagonal_matrices, propagate, trace, transposed
from ..errors import DatumError, InputError, NumericalError, name_list
from ..geodesy import local_axes
from ..language import tr
from ..monitor import LOG, Monitor
from ..network import ORIGIN, Network, Role, Stations
from ..network.observations import ABSENT
from ..solver.machine import one_blas_thread
from .comparison import Differences, compare_positions
from .error_model import PER_AXIS
from .snooping import minimal_adjustment

WHOLE = (Role.FIXED, Role.WEIGHTED)
ROUNDING = 1e-4  # m: no published coordinate is better than its last digit
MUCH = 20  # control stations, from which it pays to release several between two adjustments
NEARLY = 0.5  # of the limit: such a station may fail once its neighbours are released
UNKNOWN = 30.0  # m: the sigma in a direction in which a station is not control
BLIND = 1e-3  # a smaller redundancy checks nothing
DRIFT = 0.01 * UNKNOWN  # m: a stand-in coordinate that is off by less leaves no mark on a test


@dataclass(frozen=True)
class ControlSettings:
    """``confidence`` is a fraction of one, sigmas are metres, and ``keep`` are rows of stations."""

    confidence: float = 0.95
    # For control that states no uncertainty, in metres. Taken as perfect, even reference stations
    # fail against good baselines by a few millimetres.
    sigma_h: float = 0.005  # two-dimensional
    sigma_v: float = 0.010
    keep: tuple[int, ...] = ()  # stations that stay control whatever the test says
    rotation_scale: bool = False  # allow for a rotation and scale between baselines and control

    def __post_init__(self) -> None:
        if not (0 <= self.sigma_h < np.inf and 0 <= self.sigma_v < np.inf):
            raise InputError(tr("The uncertainty of the control must be zero or more."))


@dataclass(frozen=True, eq=False)
class ControlCheck:
    """Arrays follow ``stations``: the observed control, worst first."""

    network: Network  # as given, with the released stations free
    adjustment: Adjustment  # minimally constrained
    stations: Ints
    differences: Differences  # minimally constrained minus published
    misfit: Floats  # (k, 3) east, north, up: what the other control gives, minus published
    statistic: Floats  # √F; NaN where no other control can check the station
    critical: Floats
    suspect: Flags
    released: Flags  # suspect, and no longer held in the directions that were tested
    kept: Flags  # held at the user's wish, although it fails against the rest
    # How the control that stays fits as a whole, with its allowed uncertainty: √F and its limit.
    strain: tuple[float, float]
    settings: ControlSettings

    @property
    def suspect_ids(self) -> list[str]:
        return list(self.differences.ids[self.suspect])


@one_blas_thread()
def check_control(
    network: Network,
    settings: ControlSettings = ControlSettings(),
    monitor: Monitor = LOG,
    minimal: Adjustment | None = None,
) -> ControlCheck:
    """Test each control station against the rest; release the worst, and test again.

    ``minimal`` is the network's minimally constrained adjustment, if it is already at hand.
    Misfits are metres east, north and up. Remove outliers first: they make good control fail.

    >>> cleaned = core.remove_outliers(core.make_example().network).network
    >>> check_control(core.estimate_error_model(cleaned).network).suspect_ids
    ['CORS11']
    """
    completed = with_control_heights(network)
    constraints = constraints_of(completed, Datum.CONSTRAINED, monitor.quiet())
    role = constraints.role[:-1]
    # Without full control, only the part-held stations can put the network in its place.
    if minimal is None or not np.isin(role[minimal.role != Role.FREE], WHOLE).all():
        minimal = minimal_adjustment(completed.with_roles(role), settings.confidence, monitor)
    if settings.rotation_scale:
        check_rotation_scale(completed, constraints, minimal.solution.positions)
    trial = _Trial(completed, constraints, minimal, settings)
    while trial.test(monitor) and trial.release_worst():
        pass

    rows = trial.worst_first()
    ranked, roles = trial.stations[rows], network.stations.role.copy()
    released = trial.set_aside & ~trial.keep
    roles[trial.stations[released]] = trial.roles(trial.gives)[released]
    published = trial.published(minimal.working)[rows]
    ids = network.stations.ids[ranked]
    found = compare_positions(ids, minimal.working[ranked], published, network.ellipsoid)
    check = ControlCheck(
        network.with_roles(roles),
        minimal,
        ranked,
        replace(found, geodetic=found.geodetic + 0 * minimal.geodetic[ranked, :1]),  # if placed
        trial.misfit[rows],
        trial.statistic[rows],
        trial.critical[rows],
        trial.suspect[rows],
        released[rows],
        (trial.set_aside & trial.keep)[rows],
        trial.strain(),
        settings,
    )
    _warn(check, trial.keep[rows], monitor)
    return check


class _Trial:
    """The control under test. Arrays follow ``stations``; pairs are horizontal and vertical."""

    def __init__(
        self,
        network: Network,
        constraints: Constraints,
        minimal: Adjustment,
        settings: ControlSettings,
    ) -> None:
        self.network, self.constraints = network, constraints
        self.minimal, self.settings = minimal, settings
        self.stations = np.flatnonzero(constraints.role[:-1] != Role.FREE)
        self.role, count = constraints.role[self.stations], len(self.stations)
        self.gives = np.column_stack([self.role != Role.VERTICAL, self.role != Role.HORIZONTAL])
        self.keep = np.isin(self.stations, settings.keep)
        self.misfit = np.full((count, 3), np.nan)
        self.statistic, self.critical = np.full((2, count), np.nan)
        self.suspect, self.set_aside = np.zeros((2, count), bool)
        self.quadratic, self.allowed = np.zeros((2, count))  # of the latest test
        self.blind = np.zeros((count, 2), bool)  # observations tie it, but cannot check it
        self.order: list[int] = []
        self.latest: Adjustment | None = None
        self.active = np.zeros(0, int)  # the stations in it
        self.joint: tuple[JointTests, Ints] | None = None  # of its worst ones

    def published(self, adjusted: Floats) -> Floats:
        """Latitude, longitude and height; NaN where a station is not control."""
        published, level = self.network.stations.geodetic[self.stations], self.role == Role.VERTICAL
        marks = self.stations[level]
        published[level, 2] = held_heights(self.network, marks, adjusted[marks])
        published[level, :2] = published[self.role == Role.HORIZONTAL, 2] = np.nan
        return published

    def roles(self, gives: Flags) -> Ints:
        partly = gives @ [Role.HORIZONTAL, Role.VERTICAL]
        return np.where(gives.all(axis=1), self.role, partly)

    def test(self, monitor: Monitor) -> bool:
        """Test the control that is left; false if none of it can be checked."""
        checkable, rank = self._checkable(self.gives)
        tested = rank > 0
        if not tested.any():
            return False
        quadratic, misfit = self._updated(monitor) or self._afresh(monitor)
        if self.network.is_mixed:
            checkable, rank = self._checkable(self.gives)
            tested = rank > 0
        self.quadratic = np.where(tested, quadratic, np.nan) / self.minimal.unit_sigma**2
        alpha = distributions.each_test_alpha(self.settings.confidence, int(tested.sum()))
        dof, rank = self.minimal.error_dof[0], rank.clip(1)
        critical = distributions.quadratic_critical(alpha, rank, dof)
        self.allowed = rank * critical**2

        rows = tested & (~self.suspect | (self.quadratic > self.allowed))
        self.misfit[rows] = np.where(checkable[:, [0, 0, 1]], misfit, np.nan)[rows]
        self.statistic[rows] = np.sqrt(self.quadratic / rank)[rows]
        self.critical[rows] = critical[rows]
        return True

    def release_worst(self) -> bool:
        """Take the worst station out of the test; false if none fails, or none can be spared.

        One that the user keeps goes out too, or the others would be blamed in its place.
        """
        failing = self.quadratic > self.allowed
        if not failing.any():
            return False
        # Gross errors are ranked by the fall in vᵀPv, whatever the number of directions tested.
        excess = np.where(failing, self.quadratic - self.allowed, -np.inf)
        rounding = 1e-4 * self.quadratic[np.argmax(excess)]
        tied = np.flatnonzero(excess >= excess.max() - rounding)
        worst = int(min(tied[::-1], key=self.keep.__getitem__))  # of equals, the first stays held

        checkable, rank = self._checkable(self.gives)
        left = self.gives.copy()
        left[worst] &= ~checkable[worst]  # a direction that it alone gives must stay held
        # Those that fail about as badly, and that only the worst could check, are as suspect.
        alike = self.quadratic > self.quadratic[worst] - self.allowed[worst] - rounding
        twins = np.flatnonzero(failing & alike & (self._checkable(left)[1] < rank))
        self.suspect[[worst, *twins]] = True
        self.order.extend([worst, *twins.tolist()])
        if not self._enough(left):
            return False
        self.gives, self.set_aside[worst] = left, True
        return True

    def strain(self) -> tuple[float, float]:
        parts = len(np.unique(self.constraints.part[self.stations]))
        turning = 4 * self.settings.rotation_scale
        rank = int((self.gives @ [2, 1]).sum()) - 3 * parts - turning
        if sights := self.minimal.solution.sights:
            held = int((holds(self.minimal.role) @ [2, 1]).sum()) + len(sights.pins)
            rank += 3 * parts - held
        if self.latest is None or rank < 1 or not self._checkable(self.gives)[1].any():
            return float("nan"), float("nan")
        rise = max(self.latest.vtpv - self.minimal.vtpv, 0) / self.minimal.unit_sigma**2
        alpha, dof = 1 - self.settings.confidence, self.minimal.error_dof[0]
        return float(np.sqrt(rise / rank)), float(
            distributions.quadratic_critical(alpha, rank, dof)
        )

    def worst_first(self) -> Ints:
        rest = np.argsort(-np.nan_to_num(self.statistic / self.critical), kind="stable").tolist()
        return np.array(list(dict.fromkeys([*self.order, *rest])), dtype=int)

    def _checkable(self, gives: Flags) -> tuple[Flags, Ints]:
        """Where other control can check a station, and in how many directions."""
        part = self.constraints.part[self.stations]
        tied = part == self.constraints.part[ORIGIN]  # observed positions check control as well
        givers = np.column_stack([np.bincount(part, x)[part] for x in gives.T])
        if self.network.is_mixed:  # so do observed heights and coordinates
            found = self.network.observations
            tied |= np.isin(part, self.constraints.part[found.start[found.end == ABSENT]])
        checkable = gives & (givers + tied[:, None] > 1) & ~self.blind
        rank = checkable @ [2, 1]
        if self.settings.rotation_scale and not tied.any():
            rank = rank.clip(0, max((gives @ [2, 1]).sum() - 3 * len(np.unique(part)) - 4, 0))
        return checkable, rank

    def _enough(self, gives: Flags) -> bool:
        if self.network.is_mixed:  # only the equations know what a backsight still needs
            roles = self.network.stations.role.copy()
            roles[self.stations] = self.roles(gives)
            try:
                adjust(self.network.with_roles(roles), Settings(), LOG.quiet(), self.latest)
            except DatumError:
                return False
            except NumericalError:  # other control is far out too
                pass
        if self.settings.rotation_scale:
            role = self.constraints.role.copy()
            role[self.stations] = self.roles(gives)
            constraints = replace(self.constraints, role=role)
            try:
                check_rotation_scale(self.network, constraints, self.minimal.solution.positions)
            except DatumError:
                return False
        return True

    def _afresh(self, monitor: Monitor) -> tuple[Floats, Floats]:
        """Each station's fall in vᵀPv, and its misfit."""
        result, self.joint = self._adjust(monitor), None
        self.active = np.flatnonzero(self.gives.any(axis=1))
        checks, own = result.all_checks, result.solution.control_rows
        quadratic, misfit = np.zeros(len(self.role)), np.zeros((len(self.role), 3))
        quadratic[self.active], misfit[self.active] = (
            checks.quadratic[own].clip(0),
            checks.misfit[own],
        )
        if self.network.is_mixed:
            east, north, up = checks.redundancy[own].T
            self.blind[self.active] = np.column_stack([east + north, up]) < BLIND
        return quadratic, misfit

    def _updated(self, monitor: Monitor) -> tuple[Floats, Floats] | None:
        """The same for the worst of much control, as long as one of them still fails."""
        whole = self.gives[self.active].all(axis=1) | ~self.gives[self.active].any(axis=1)
        if (
            self.latest is None
            or self.network.is_mixed
            or len(self.active) < MUCH
            or not (whole & np.isin(self.role[self.active], WHOLE)).all()
        ):
            return None
        if self.joint is None:
            most = min(MOST_ROWS, len(self.active) // 2)
            if not 1 < (self.quadratic > self.allowed).sum() <= most:
                return None
            ratio = np.nan_to_num(self.quadratic / self.allowed)
            nearest = np.argsort(-ratio)[:most]
            failing = np.sort(nearest[ratio[nearest] > NEARLY])
            solution = self.latest.solution
            rows = solution.control_rows.start + np.searchsorted(self.active, failing)
            self.joint = JointTests(solution, rows, monitor), failing
        joint, stations = self.joint
        for index in np.flatnonzero(self.set_aside[stations] & joint.checked()).tolist():
            joint.take_out(index)
        quadratic, misfit = np.zeros(len(self.role)), np.zeros((len(self.role), 3))
        quadratic[stations], misfit[stations], _ = joint.tests()
        failing_still = quadratic / self.minimal.unit_sigma**2 > self.allowed
        return (quadratic, misfit) if failing_still[stations].any() else None

    def _adjust(self, monitor: Monitor) -> Adjustment:
        """Adjust with the control as observed positions.

        Where a station is not control, its adjusted coordinate stands in. Gross control puts
        that far out, so it is renewed until it stays where it is.
        """
        active = self.gives.any(axis=1)
        rows, given = self.stations[active], self.gives[active][:, [0, 0, 1]]
        options = Settings(rotation_scale=self.settings.rotation_scale)
        result = self.latest or self.minimal
        for _ in range(5):
            published = self.published(result.working)[active]
            geodetic = np.where(given, published, result.working[rows])
            network = _as_observed(self.network, self.minimal, rows, geodetic, given, self.settings)
            like = result if network.is_mixed else self.latest
            result = self.latest = adjust(network, options, monitor.quiet(), like)
            drift = result.all_checks.residual[result.solution.control_rows][~given]
            if np.abs(drift).max(initial=0) < DRIFT:
                break
        return result


def _as_observed(
    network: Network,
    minimal: Adjustment,
    rows: Ints,
    geodetic: Floats,
    given: Flags,
    settings: ControlSettings,
) -> Network:
    """The network with only these stations as control, each with a full position and covariance."""
    stations, axes = network.stations, local_axes(geodetic)
    local = propagate(axes, stations.covariance[rows])
    default = np.array([settings.sigma_h, settings.sigma_h, settings.sigma_v]) * PER_AXIS
    local[~(trace(local) > 0)] = np.diag(default**2)
    baselines = network.baselines
    variances = trace(baselines.covariance[baselines.enabled])
    typical = minimal.unit_sigma**2 * float(np.median(variances)) if len(variances) else 0.0
    floor = max(ROUNDING**2, 1e-5 * typical)  # keeps the test clear of rounding in coarse networks
    local = local * given[:, :, None] * given[:, None, :]
    local += diagonal_matrices(np.where(given, floor, max(UNKNOWN**2, 1e4 * typical)))

    xyz, covariance = np.full_like(stations.xyz, np.nan), np.full_like(stations.covariance, np.nan)
    xyz[rows] = np.where(
        np.all(given, axis=1)[:, None], stations.xyz[rows], network.ellipsoid.geocentric(geodetic)
    )
    covariance[rows] = propagate(transposed(axes), local) / minimal.unit_sigma**2
    role = np.where(np.isnan(xyz[:, 0]), Role.FREE, Role.WEIGHTED)
    full = Stations.of(stations.ids, xyz, role, covariance=covariance, ellipsoid=network.ellipsoid)
    if network.is_mixed:  # which needs the rough heights and the plumb lines
        rough = np.where(np.isnan(xyz), stations.geodetic, full.geodetic)
        full = replace(stations, xyz=xyz, geodetic=rough, role=role, covariance=covariance)
    return replace(network, stations=full)


def _warn(check: ControlCheck, keep: Flags, monitor: Monitor) -> None:
    ids, suspect = check.differences.ids, check.suspect
    role, left = check.network.stations.role[check.stations], suspect & ~check.released & ~keep
    findings = [
        (check.released & (role == Role.FREE), tr("Suspect control, no longer held: {names}.")),
        (
            check.released & (role == Role.HORIZONTAL),
            tr("Suspect in height, and now held only horizontally: {names}."),
        ),
        (
            check.released & (role == Role.VERTICAL),
            tr("Suspect in position, and now held only vertically: {names}."),
        ),
        (suspect & keep, tr("Kept as you asked, although they fail the test: {names}.")),
        (
            left,
            tr(
                "Suspect control that stays held: {names}. There is too little control to tell "
                "which station is wrong. Tie in more before using these coordinates."
            ),
        ),
        (np.isnan(check.statistic), tr("No other control can check: {names}.")),
    ]
    for chosen, text in findings:
        if chosen.any():
            monitor.warn(text.format(names=name_list(ids[chosen])))
    if check.adjustment.outlier.any() or check.adjustment.observations.outlier.any():
        monitor.warn(
            tr(
                "Some baselines are flagged as outliers. They can hide bad control, or make good "
                "control fail: remove them first."
            )
        )
    if suspect.sum() > max(2, 0.2 * len(ids)):
        text = tr(
            "{count} of {total} control stations fail. So many are rarely wrong: the control is "
            "probably less precise than assumed (give its uncertainty), or in another frame or "
            "epoch."
        )
        monitor.warn(text.format(count=suspect.sum(), total=len(ids)))
