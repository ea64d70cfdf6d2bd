"""The steps of the procedure for a network that may hold observations beside its baselines.

The baselines go through each step alone, as ever. Then all is tested together: see ``screening``.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..adjustment import Adjustment
from ..adjustment.datum import with_control_heights
from ..adjustment.terrestrial.start import rough_positions
from ..language import tr
from ..monitor import LOG, Monitor
from ..network import Network, Role
from ..network.observations import ANGULAR, BEARINGS, Kind
from ..solver.machine import one_blas_thread
from .error_model import LengthModel, SetupModel
from .estimation import Estimate, Estimator, Form
from .evidence import OBSERVED, OutlierTest, Suspect, with_suspects
from .outliers import (
    JOINT,
    Decision,
    Outliers,
    OutlierSettings,
    concluded,
    explanation,
    find_outliers,
    warn_of_spared,
)
from .screening import Screening, kind_factors, reweighted
from .snooping import Finding, minimal_adjustment

Cleaner = Callable[[Network, Monitor], tuple[Outliers, Estimate]]


@one_blas_thread()
def remove_outliers(
    network: Network, settings: OutlierSettings = OutlierSettings(), monitor: Monitor = LOG
) -> Outliers:
    """Switch off duplicates, and whatever fails its test under a minimal datum.

    That may be a baseline, an occupation or an observation. No station is disconnected.
    One of six observations of a vector is 10 cm out:

    >>> stations = core.Stations.of(["A", "B"], [[6378137, 0, 0], [np.nan] * 3])
    >>> vectors = [[0, 100 + mm / 1000, 0] for mm in (0, 3, -2, 100, 1, -4)]
    >>> repeats = core.Baselines.of([0] * 6, [1] * 6, vectors, [0.003**2 * np.eye(3)] * 6)
    >>> [each.row for each in remove_outliers(Network(stations, repeats)).removed]
    [3]
    """
    if not network.is_mixed:
        return concluded(find_outliers(network, settings, monitor), monitor)
    given, (network, alone) = network, _prepared(network)
    first = remove_outliers(alone, settings, monitor.part(0, 0.4)) if alone else None
    network = replace(network, baselines=first.network.baselines) if first else network
    given, weigh = replace(given, baselines=network.baselines), settings.test != OutlierTest.BAARDA
    if first and weigh:  # stated covariances are seldom to scale
        scale, pairs = first.adjustment.unit_sigma**2, network.correlations
        network = network.with_baselines(
            covariance=scale * network.baselines.covariance,
            stated=scale * network.baselines.stated,
            setup=scale**0.5 * network.baselines.setup,
        )
        network = replace(network, correlations=replace(pairs, stated=scale * pairs.stated))
    found = _screened(network, first, settings, weigh, monitor)
    now = found.network
    given = given.with_baselines(enabled=now.baselines.enabled, off_mark=now.baselines.off_mark)
    given = given.with_observations(enabled=now.observations.enabled)
    result = minimal_adjustment(_with_datum(given), settings.confidence, monitor, found.adjustment)
    return replace(found, network=given, adjustment=result)


@one_blas_thread()
def estimate_error_model(
    network: Network,
    form: Form = Form.AUTOMATIC,
    confidence: float = 0.95,
    monitor: Monitor = LOG,
    start: LengthModel | None = None,
    setup: SetupModel = SetupModel(),
) -> Estimate:
    """Fit a model by restricted maximum likelihood, and apply it. Remove outliers first.

    ``confidence`` is a fraction of one, and a model's figures are mm and ppm.
    ``setup`` (mm) is what the automatic model expects of an occupation before it sees the data.
    Observations get a factor for each kind.

    >>> cleaned = remove_outliers(core.make_example().network).network
    >>> model = estimate_error_model(cleaned, Form.TIED).model
    >>> print(f"{model.a_h:.0f} mm + {model.b_h:.1f} ppm")
    4 mm + 0.4 ppm
    """
    if not network.is_mixed:
        estimator = Estimator(network, form, confidence, setup, start)
        return estimator.judged(estimator.estimate(network, monitor), monitor)
    given, (network, alone) = network, _prepared(network)
    asked = form, confidence, monitor, start, setup
    first = estimate_error_model(alone, *asked) if alone else None
    network = _unfactored(replace(network, baselines=first.network.baselines) if first else network)
    result = minimal_adjustment(_with_datum(network), confidence, monitor)
    result = result if form == Form.STATED else reweighted(result, monitor)
    network = replace(given, baselines=network.baselines, observations=result.network.observations)
    return _estimate(first, network, result, form != Form.STATED)


def clean_mixed(
    network: Network, settings: OutlierSettings, weigh: bool, clean: Cleaner, monitor: Monitor
) -> tuple[Outliers, Estimate]:
    """``clean`` does the same for baselines alone. With ``weigh``, each kind gets its factor."""
    given, (network, alone) = network, _prepared(network)
    first, model = clean(alone, monitor.part(0, 0.5)) if alone else (None, None)
    network = replace(network, baselines=first.network.baselines) if first else network
    found = _screened(_unfactored(network), first, settings, weigh, monitor)
    network = replace(
        given, baselines=found.network.baselines, observations=found.network.observations
    )
    return replace(found, network=network), _estimate(model, network, found.adjustment, weigh)


def on_their_own(network: Network) -> Network | None:
    """The baselines without the observations, which may be all that places them; None if none."""
    if not network.baselines.enabled.any():
        return None
    stations = network.stations
    xyz = np.where(stations.positioned[:, None], stations.xyz, rough_positions(network))
    role = np.where(stations.positioned, stations.role, Role.FREE)
    stations = replace(stations, xyz=xyz, geodetic=network.ellipsoid.geodetic(xyz), role=role)
    return replace(network.baselines_alone(), stations=stations)


def _prepared(network: Network) -> tuple[Network, Network | None]:
    network = with_control_heights(network)
    return network, on_their_own(network)


def _unfactored(network: Network) -> Network:
    return network.with_observations(factor=np.ones(len(network.observations)))


def _with_datum(network: Network) -> Network:
    """Tests need no control: without any, what is given of the stations serves."""
    stations = network.stations
    if (stations.role != Role.FREE).any():
        return network
    placed, high = np.isfinite(stations.geodetic[:, 0]), np.isfinite(stations.geodetic[:, 2])
    high |= np.isfinite(stations.elevation) & network.has_geoid
    roles = np.array([Role.FREE, Role.HORIZONTAL, Role.VERTICAL, Role.FIXED])
    return network.with_roles(roles[placed + 2 * high])


def _estimate(
    first: Estimate | None, network: Network, result: Adjustment, weigh: bool
) -> Estimate:
    first = first or Estimate(network, result, None, None, [], [])
    kinds = kind_factors(result) if weigh and result.has_misfit else []
    return replace(first, network=network, adjustment=result, kinds=kinds)


def _screened(
    network: Network,
    first: Outliers | None,
    settings: OutlierSettings,
    weigh: bool,
    monitor: Monitor,
) -> Outliers:
    keep = [
        *map(Suspect, settings.keep),
        *(Suspect(r, OBSERVED) for r in settings.keep_observations),
    ]
    used = int(network.observations.enabled.sum())
    limit = max(1, int(settings.max_share * used + 1e-9)) if settings.max_share else 0
    tested = _with_datum(with_suspects(network))
    done = Screening(tested, settings.test, settings.confidence, keep, monitor).run(limit, weigh)
    result, now = done.adjustment, done.adjustment.network
    network = network.with_baselines(enabled=now.baselines.enabled, off_mark=now.baselines.off_mark)
    network = replace(network, observations=now.observations)

    vectors = [Decision(**vars(f), step=JOINT) for f in done.removed if f.end != OBSERVED]
    joint = Outliers(network, settings, result, [], [], [], limit, vectors)
    joint = concluded(joint, monitor.quiet()) if vectors else joint
    joint = replace(joint, remaining=done.remaining, spared=done.spared)
    warn_of_spared(now, done.spared, monitor)
    own = [_decision(joint.adjustment, f) for f in done.removed if f.end == OBSERVED]
    joint = replace(joint, observations=sorted(own, key=lambda decision: decision.row))
    if first is None:
        return joint
    lists = ("removed", "faults", "loosened", "remaining", "spared")
    both = {name: getattr(first, name) + getattr(joint, name) for name in lists}
    limit = first.limit if first.stopped else limit
    return replace(joint, restored=first.restored, districts=first.districts, limit=limit, **both)


def _decision(result: Adjustment, finding: Finding) -> Decision:
    found, row = result.network.observations, finding.row
    misfit = -float(result.observations.checks.residual[row])
    if found.kind[row] not in ANGULAR:
        cause = tr("It is {size:+.4f} m off what the others give.").format(size=misfit)
    else:
        cause = tr("It is {size:+.1f}″ off what the others give.").format(size=misfit)
    if found.kind[row] in BEARINGS and abs(misfit) > 179.9 * 3600:
        cause = tr("It is half a turn off: probably read in the other face.")
    elif found.kind[row] == Kind.LEVEL and abs(misfit - 2 * found.value[row]) < 0.05 * abs(misfit):
        cause = tr("It fits with the opposite sign: from_id and to_id are probably swapped.")
    decision = Decision(**vars(finding), step=JOINT)
    return replace(
        decision, reason=explanation(result.network, decision, cause if misfit == misfit else None)
    )
