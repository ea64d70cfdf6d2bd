"""Testing published control against the baselines.

Every control station becomes an observed position with its stated uncertainty, and is tested like a
baseline: against what all the others and the network say of it. No station is privileged by being
held. The variance factor comes from the minimal adjustment, which bad control cannot inflate.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import distributions
from ..adjustment import Adjustment, Datum, Settings, adjust
from ..adjustment.datum import constraints_for, held_heights, with_control_heights
from ..arrays import Flags, Floats, Ints, diagonal_matrices, propagate, trace, transposed
from ..errors import name_list
from ..geodesy import local_axes
from ..language import tr
from ..monitor import LOG, Monitor
from ..network import ORIGIN, Network, Role, Stations
from .comparison import Differences, compare_positions
from .districts import hold_one
from .error_model import PER_AXIS
from .snooping import minimal_adjustment

ROUNDING = 1e-4  # m: no published coordinate is better than its last digit
UNKNOWN = 30.0  # m: the sigma in a direction in which a station is not control


@dataclass(frozen=True)
class ControlSettings:
    confidence: float = 0.95
    # For control that states no uncertainty, in metres. Taken as perfect, even reference stations
    # fail against good baselines by a few millimetres.
    sigma_h: float = 0.005  # two-dimensional
    sigma_v: float = 0.010
    keep: tuple[int, ...] = ()  # stations that stay control whatever the test says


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
    released: Flags  # suspect, and no longer held

    @property
    def suspect_ids(self) -> list[str]:
        return list(self.differences.ids[self.suspect])


def check_control(
    network: Network,
    settings: ControlSettings = ControlSettings(),
    monitor: Monitor = LOG,
    minimal: Adjustment | None = None,
) -> ControlCheck:
    """Test each control station against the rest; release the worst, and test again."""
    completed = with_control_heights(network)
    constraints = constraints_for(completed, Datum.CONSTRAINED, monitor.quiet())
    minimal = minimal or minimal_adjustment(hold_one(network), settings.confidence, monitor)
    stations = np.flatnonzero(constraints.role[:-1] != Role.FREE)
    role, published = network.stations.role[stations], completed.stations.geodetic[stations]
    level = role == Role.VERTICAL
    published[level, 2] = held_heights(
        completed, stations[level], minimal.geodetic[stations[level]]
    )
    published[level, :2] = published[role == Role.HORIZONTAL, 2] = np.nan
    weighted = _as_observed(completed, minimal, stations, published, settings)

    count, part = len(stations), constraints.part[stations]
    gives = np.isfinite(published[:, 1:])  # horizontally, vertically
    tied = part == constraints.part[ORIGIN]  # observed positions check control as well
    keep, active = np.isin(stations, settings.keep), np.ones(count, bool)
    misfit, statistic, critical = (np.full(shape, np.nan) for shape in ((count, 3), count, count))
    suspect, order, result = np.zeros(count, bool), list[int](), None
    dof = minimal.dof if minimal.has_misfit else None
    while True:
        givers = np.column_stack([np.bincount(part, x & active)[part] for x in gives.T])
        checkable = gives & (givers + tied[:, None] > 1)
        rank = (checkable @ [2, 1]) * active
        if not rank.any():
            break
        roles = np.zeros(len(network.stations), int)
        roles[stations[active]] = Role.WEIGHTED
        result = adjust(weighted.with_roles(roles), Settings(), monitor.quiet(), result)
        own, tested = slice(len(network.baselines), None), rank > 0
        quadratic = np.zeros(count)
        quadratic[active] = result.all_checks.quadratic[own].clip(0) / minimal.unit_sigma**2
        misfit[tested] = result.all_checks.misfit[own][tested[active]]
        misfit[tested] *= np.where(checkable[tested][:, [0, 0, 1]], 1, np.nan)
        alpha = distributions.each_test_alpha(settings.confidence, int(tested.sum()))
        statistic[tested] = np.sqrt(quadratic[tested] / rank[tested])
        critical[tested] = distributions.quadratic_critical(alpha, rank[tested], dof)
        excess = np.where(tested & ~keep, np.nan_to_num(statistic / critical), 0)
        if excess.max() <= 1:
            break
        # Two that only check each other fail alike: both are suspect, and the first stays held.
        worst = np.flatnonzero(excess > (1 - 1e-4) * excess.max())
        suspect[worst], active[worst[-1]] = True, False
        order.extend(k for k in worst[::-1].tolist() if k not in order)

    suspect |= keep & (statistic > critical)
    rest = np.argsort(-np.nan_to_num(statistic / critical), kind="stable").tolist()
    rows = np.array([*order, *(k for k in rest if k not in order)], dtype=int)
    ranked, roles = stations[rows], network.stations.role.copy()
    roles[stations[~active]] = Role.FREE
    ids, ellipsoid = network.stations.ids[ranked], network.ellipsoid
    check = ControlCheck(
        network.with_roles(roles),
        minimal,
        ranked,
        compare_positions(ids, minimal.geodetic[ranked], published[rows], ellipsoid),
        misfit[rows],
        statistic[rows],
        critical[rows],
        suspect[rows],
        ~active[rows],
    )
    _warn(check, keep[rows], monitor)
    return check


def _as_observed(
    network: Network, minimal: Adjustment, rows: Ints, published: Floats, settings: ControlSettings
) -> Network:
    """The network with a full position and covariance for each control station."""
    stations, given = network.stations, np.isfinite(published)
    geodetic = np.where(given, published, minimal.geodetic[rows])
    axes = local_axes(geodetic)
    local = propagate(axes, stations.covariance[rows])
    default = np.array([settings.sigma_h, settings.sigma_h, settings.sigma_v]) * PER_AXIS
    local[~(trace(local) > 0)] = np.diag(default**2)
    baselines = network.baselines
    typical = minimal.unit_sigma**2 * np.median(trace(baselines.covariance[baselines.enabled]))
    floor = max(ROUNDING**2, 1e-5 * typical)  # keeps the test clear of rounding in coarse networks
    local = local * given[:, :, None] * given[:, None, :]
    local += diagonal_matrices(np.where(given, floor, max(UNKNOWN**2, 1e4 * typical)))

    xyz, covariance = np.full_like(stations.xyz, np.nan), np.full_like(stations.covariance, np.nan)
    xyz[rows] = np.where(
        given.all(axis=1)[:, None], stations.xyz[rows], network.ellipsoid.geocentric(geodetic)
    )
    covariance[rows] = propagate(transposed(axes), local) / minimal.unit_sigma**2
    full = Stations.of(stations.ids, xyz, covariance=covariance, ellipsoid=network.ellipsoid)
    return replace(network, stations=full)


def _warn(check: ControlCheck, keep: Flags, monitor: Monitor) -> None:
    ids, suspect = check.differences.ids, check.suspect
    findings = [
        (check.released, tr("Suspect control, no longer held: {names}.")),
        (suspect & keep, tr("Kept as you asked, although they fail the test: {names}.")),
        (
            suspect & ~check.released & ~keep,
            tr(
                "Control station {names} is suspect too: it disagrees with the last one released, "
                "and nothing can tell which is wrong. It stays held only because one must be. "
                "Tie in more control before using these coordinates."
            ),
        ),
        (np.isnan(check.statistic), tr("No other control can check: {names}.")),
    ]
    for chosen, text in findings:
        if chosen.any():
            monitor.warn(text.format(names=name_list(ids[chosen])))
    if suspect.sum() > max(2, 0.2 * len(ids)):
        text = tr(
            "{count} of {total} control stations fail. So many are rarely wrong: the control is "
            "probably less precise than assumed (give its uncertainty), or in another frame or "
            "epoch."
        )
        monitor.warn(text.format(count=suspect.sum(), total=len(ids)))
