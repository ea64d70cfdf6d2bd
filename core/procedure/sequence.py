"""The whole procedure, from raw baselines to final coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..adjustment import Adjustment, Datum, Settings, adjust
from ..adjustment.datum import with_control_heights
from ..adjustment.terrestrial.datum import constraints_of
from ..arrays import positive_definite
from ..language import tr
from ..monitor import LOG, Monitor
from ..network import Network, Role
from ..solver.machine import one_blas_thread
from .closures import Closures, Tolerance, check_closures
from .comparison import Differences, compare_groups
from .control import ControlCheck, ControlSettings, check_control
from .district_search import DistrictRun
from .districts import hold_one
from .error_model import LengthModel, SetupModel, apply_error_model
from .estimation import Estimate, Estimator, Form
from .frames import Transformation
from .mixed import clean_mixed
from .outliers import (
    Outliers,
    OutlierSettings,
    Retest,
    concluded,
    find_outliers,
    retest,
    without_faults,
)
from .snooping import LARGE, minimal_adjustment

MAX_PASSES = 12  # of estimating the model and testing again; two or three are usual


@dataclass(frozen=True)
class ProcedureSettings:
    """The choices of each step. The confidence of ``final`` serves them all."""

    tolerance: Tolerance = Tolerance()
    outliers: OutlierSettings = OutlierSettings()
    model: Form | LengthModel = Form.AUTOMATIC  # what to estimate, or a model to take as given
    control: ControlSettings = ControlSettings()
    final: Settings = Settings()
    setup: SetupModel = SetupModel()  # of an occupation, where the sessions cannot show it


@dataclass(frozen=True, eq=False)
class Procedure:
    """The result of every step."""

    closures: Closures  # of the baselines as given
    outliers: Outliers
    estimate: Estimate
    overlaps: Differences
    control: ControlCheck | None  # None where the datum is free, or rests on stations marked datum
    final: Adjustment
    closures_left: Closures  # after the removals
    transformation: Transformation | None = None  # that came before it

    @property
    def minimal(self) -> Adjustment:
        return self.outliers.adjustment


@one_blas_thread()
def run_procedure(
    network: Network,
    settings: ProcedureSettings = ProcedureSettings(),
    monitor: Monitor = LOG,
    earlier: Sequence[DistrictRun] = (),
) -> Procedure:
    """Check closures, remove outliers, find the error model, check the control, and adjust.

    ``earlier`` may be the ``outliers.districts`` of another run: a district that has not changed
    since is not searched again. On the simulated example:

    >>> from gnssadjust.core import judge, make_example
    >>> result = run_procedure(make_example().network)
    >>> len(result.outliers.removed), result.control.suspect_ids, judge(result).outcome.value
    (23, ['CORS11'], 'reserved')
    """
    confidence, datum = settings.final.confidence, settings.final.datum
    # A fault in the control should stop the run now, not after the long steps.
    constraints = constraints_of(with_control_heights(network), datum, monitor.quiet())
    # Stations that only mark a datum are no control, so there is nothing to test them against.
    marked = (network.stations.role == Role.DATUM) & (constraints.role[:-1] != Role.FREE)
    closures = check_closures(network, settings.tolerance, monitor.part(0.0, 0.05))

    outliers, estimate = clean(network, settings, monitor.part(0.05, 0.8), earlier)
    left = closures
    outliers.adjustment.solution.factor.release()  # what follows needs only its statistics
    monitor.tick(0.8)
    if outliers.removed or outliers.loosened or outliers.observations:
        left = check_closures(
            _on_their_marks(outliers.adjustment), settings.tolerance, monitor.quiet()
        )

    network, minimal, control = outliers.network, outliers.adjustment, None
    overlaps = compare_groups(network, monitor.part(0.8, 0.85), minimal.places)
    if datum != Datum.FREE and not marked.any():
        turning = settings.final.rotation_scale
        testing = replace(settings.control, confidence=confidence, rotation_scale=turning)
        control = check_control(network, testing, monitor.part(0.85, 0.92), minimal)
        network = control.network
    final = adjust(network, settings.final, monitor.part(0.92, 1.0))
    return Procedure(closures, outliers, estimate, overlaps, control, final, left)


def clean(
    network: Network,
    settings: ProcedureSettings,
    monitor: Monitor,
    earlier: Sequence[DistrictRun] = (),
) -> tuple[Outliers, Estimate]:
    """Remove outliers, find the error model and test again under it, until neither changes."""
    model, confidence = settings.model, settings.final.confidence
    search = replace(settings.outliers, confidence=confidence)
    if network.is_mixed:
        weigh = model != Form.STATED
        return clean_mixed(
            network, search, weigh, lambda n, m: clean(n, settings, m, earlier), monitor
        )
    if isinstance(model, LengthModel):
        network = _weighted(network, model, monitor)
        outliers = find_outliers(network, search, monitor.part(0, 0.5), earlier=earlier)
        held = hold_one(apply_error_model(outliers.network, model))
        start = minimal_adjustment(held, confidence, monitor, outliers.adjustment)
        outliers = concluded(retest(outliers, start, monitor), monitor)
        return outliers, Estimate(outliers.network, outliers.adjustment, model, None, [], [])

    monitor.tick(0.0)
    estimator = Estimator(network, model, confidence, settings.setup)
    monitor.tick()
    outliers, estimate = _first_pass(network, estimator, search, earlier, monitor)
    seen = set()
    for number in range(MAX_PASSES):
        monitor.tick(1 - 0.5 ** (number + 2))
        if number:
            estimate = estimator.estimate(network, monitor.quiet(), outliers.adjustment)
        seen.add(_in_use(estimate.network))
        outliers = retest(outliers, estimate.adjustment, monitor)
        if _in_use(network := without_faults(outliers)) in seen:
            break
    else:
        monitor.warn(
            tr("The error model and the list of outliers were still changing slightly at the end.")
        )
    outliers = concluded(outliers, monitor, estimate.adjustment)
    if _in_use(network) != _in_use(estimate.network):
        estimate = estimator.estimate(network, monitor.quiet(), outliers.adjustment)
        outliers = replace(outliers, network=estimate.network, adjustment=estimate.adjustment)
    estimate = replace(estimate, network=outliers.network, adjustment=outliers.adjustment)
    return outliers, estimator.judged(estimate, monitor)


def _first_pass(
    network: Network,
    estimator: Estimator,
    search: OutlierSettings,
    earlier: Sequence[DistrictRun],
    monitor: Monitor,
) -> tuple[Outliers, Estimate]:
    """The outliers that show under the first weights, and the model without them."""
    automatic = estimator.form == Form.AUTOMATIC
    if automatic:  # stated covariances know nothing of occupations, and would condemn sound ones
        network = estimator.as_usual(network)
    network = _weighted(network, LengthModel(), monitor)
    outliers = find_outliers(network, search, monitor.part(0, 0.5), automatic, earlier)
    network = without_faults(outliers)
    monitor.tick(0.5)
    if not automatic or outliers.adjustment.dof <= LARGE:
        return outliers, estimator.estimate(network, monitor.quiet(), outliers.adjustment)
    # In a large network, further rounds of tests share their adjustments with the estimation.
    tests = Retest(outliers, network, monitor)
    del outliers  # whose adjustment would stay in memory beside the later ones
    estimate = estimator.estimate(network, monitor.quiet(), tests=tests)
    return tests.outcome(estimate.adjustment), estimate


def _in_use(network: Network) -> tuple[bytes, bytes]:
    return network.baselines.enabled.tobytes(), network.baselines.off_mark.tobytes()


def _weighted(network: Network, model: LengthModel, monitor: Monitor) -> Network:
    """The network with a covariance for every baseline, for the first tests."""
    baselines = network.baselines
    if positive_definite(baselines.covariance[baselines.enabled]).all():
        return network
    monitor.note(tr("Some baselines have no covariance, so the first tests use a + b·L for all."))
    return apply_error_model(network, model)


def _on_their_marks(result: Adjustment) -> Network:
    """The network with the offsets of the occupations that are off taken out of the vectors."""
    baselines, ties = result.network.baselines, result.solution.ties
    offset = ties.at_ends(result.solution.residuals[ties.rows]) * baselines.off_mark[:, :, None]
    return result.network.with_baselines(vector=baselines.vector - offset[:, 1] + offset[:, 0])
