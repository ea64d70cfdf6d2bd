"""The whole procedure, from raw baselines to final coordinates."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment import Adjustment, Datum, Settings, adjust
from ..adjustment.datum import constraints_for, with_control_heights
from ..arrays import positive_definite
from ..language import tr
from ..monitor import LOG, Monitor
from ..network import Network, Role
from .closures import Closures, Tolerance, check_closures
from .comparison import Differences, compare_groups
from .control import ControlCheck, ControlSettings, check_control
from .districts import hold_one
from .error_model import LengthModel, apply_error_model
from .estimation import Estimate, Form, estimate_error_model
from .outliers import Outliers, OutlierSettings, find_outliers, retest, warn_of_doubts
from .snooping import minimal_adjustment

MAX_PASSES = 8  # of estimating the model and testing again; two or three are usual


@dataclass(frozen=True)
class ProcedureSettings:
    """The choices of each step. The confidence of ``final`` serves them all."""

    tolerance: Tolerance = Tolerance()
    outliers: OutlierSettings = OutlierSettings()
    model: Form | LengthModel = Form.FOUR  # what to estimate, or a model to take as given
    control: ControlSettings = ControlSettings()
    final: Settings = Settings()


@dataclass(frozen=True, eq=False)
class Procedure:
    """The result of every step."""

    closures: Closures
    outliers: Outliers
    estimate: Estimate
    overlaps: Differences
    control: ControlCheck | None  # None where the datum is free, or rests on stations marked datum
    final: Adjustment

    @property
    def minimal(self) -> Adjustment:
        return self.outliers.adjustment


def run_procedure(
    network: Network, settings: ProcedureSettings = ProcedureSettings(), monitor: Monitor = LOG
) -> Procedure:
    """Check closures, remove outliers, find the error model, check the control, and adjust."""
    confidence, datum = settings.final.confidence, settings.final.datum
    # A fault in the control should stop the run now, not after the long steps.
    constraints = constraints_for(with_control_heights(network), datum, monitor.quiet())
    # Stations that only mark a datum are no control, so there is nothing to test them against.
    marked = (network.stations.role == Role.DATUM) & (constraints.role[:-1] != Role.FREE)
    closures = check_closures(network, settings.tolerance, monitor.part(0.0, 0.05))

    baselines = network.baselines
    if not positive_definite(baselines.covariance[baselines.enabled]).all():
        monitor.note(
            tr("Some baselines have no covariance, so the first tests use a + b·L for all.")
        )
        given = settings.model if isinstance(settings.model, LengthModel) else LengthModel()
        network = apply_error_model(network, given)
    first_pass = replace(settings.outliers, confidence=confidence)
    outliers = find_outliers(network, first_pass, monitor.part(0.05, 0.45))
    outliers, estimate = _calibrate(outliers, settings.model, monitor.part(0.45, 0.8))
    warn_of_doubts(outliers, monitor)

    network, minimal, control = outliers.network, outliers.adjustment, None
    overlaps = compare_groups(network, monitor.part(0.8, 0.85), minimal.xyz)
    if datum != Datum.FREE and not marked.any():
        turning = settings.final.rotation_scale
        testing = replace(settings.control, confidence=confidence, rotation_scale=turning)
        control = check_control(network, testing, monitor.part(0.85, 0.92), minimal)
        network = control.network
    final = adjust(network, settings.final, monitor.part(0.92, 1.0))

    tied = np.unique(baselines.end[network.baselines.enabled & baselines.is_position])
    held = len(np.union1d(np.flatnonzero(final.role != Role.FREE), tied))
    if held < 3 and datum == Datum.CONSTRAINED:
        text = tr(
            "Control stations held: {count}. It takes at least three to check the position, "
            "orientation and scale of a network."
        )
        monitor.warn(text.format(count=held))
    return Procedure(closures, outliers, estimate, overlaps, control, final)


def _calibrate(
    outliers: Outliers, model: Form | LengthModel, monitor: Monitor
) -> tuple[Outliers, Estimate]:
    """Find the error model and test all baselines under it, until neither changes."""
    confidence = outliers.settings.confidence
    if isinstance(model, LengthModel):
        network = apply_error_model(outliers.network, model)
        start = minimal_adjustment(hold_one(network), confidence, monitor, outliers.adjustment)
        outliers = retest(outliers, start, monitor)
        return outliers, Estimate(outliers.network, outliers.adjustment, model, None, [], [])

    latest, seen = None, set()
    for number in range(MAX_PASSES):
        monitor.tick(1 - 0.5**number)
        seen.add(outliers.network.baselines.enabled.tobytes())
        estimate = estimate_error_model(
            outliers.network, model, confidence, monitor.quiet(), latest
        )
        outliers, latest = retest(outliers, estimate.adjustment, monitor), estimate.model
        if outliers.network.baselines.enabled.tobytes() in seen:
            break
    else:
        monitor.warn(
            tr("The error model and the list of outliers were still changing slightly at the end.")
        )
    for notice in estimate.notices:
        monitor.warn(notice)
    return outliers, replace(estimate, network=outliers.network, adjustment=outliers.adjustment)
