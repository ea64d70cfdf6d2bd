"""The datum and accuracy of an adjustment, and its layers and figures."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ... import core
from ...core.language import tr
from .. import layers
from . import network, observations, verdict
from .define import (
    ABSENT,
    Output,
    Parameter,
    choice,
    figure,
    flag,
    layer,
    number,
    switch,
    with_errors,
)
from .request import Outcome, Request

if TYPE_CHECKING:
    from ...core.arrays import Floats


def datum() -> Parameter:
    return choice(
        "DATUM",
        tr("Datum"),
        tr(
            "Constrained gives final coordinates. Minimal and free show the baselines' own "
            "quality, undistorted by the control; free keeps the mean position of the stations "
            "marked datum, or of all that have a position."
        ),
        [
            tr("Constrained: hold all control"),
            tr("Minimal: hold the first control station"),
            tr("Free: inner constraints"),
        ],
    )


def variance() -> Parameter:
    return choice(
        "VARIANCE",
        tr("Scale of the errors"),
        tr(
            "Choose a priori when the covariances are known to be realistic, or the network is "
            "very small."
        ),
        [
            tr("A posteriori: multiply by the variance factor"),
            tr("A priori: trust the covariances"),
        ],
    )


def rotation_scale() -> Parameter:
    return switch(
        "ROTATION_SCALE",
        tr("Estimate rotation and scale"),
        tr(
            "Use it when the baselines and the control are in different frames. It takes three "
            "control stations."
        ),
    )


def accuracy() -> list[Parameter]:
    """How precision and reliability are stated and drawn."""
    return [
        verdict.confidence(),
        number(
            "TOLERANCE_H",
            tr("Horizontal tolerance (m)"),
            tr(
                "Give it to pass or fail each station on its circular radius at the confidence "
                "level."
            ),
            None,
        ),
        number(
            "TOLERANCE_V",
            tr("Vertical tolerance (m)"),
            tr(
                "Give it to pass or fail each station on its vertical error at the confidence "
                "level."
            ),
            None,
        ),
        number(
            "POWER",
            tr("Power for detectable biases (%)"),
            tr(
                "How often a bias of the detectable size is caught. Change it if a specification "
                "says so."
            ),
            80.0,
            (50, 99.99),
        ),
        number(
            "BIAS_ALPHA",
            tr("Significance for detectable biases (%)"),
            tr("If empty, that of the outlier tests. Give 0.1 for Baarda's classical figures."),
            None,
            (1e-4, 50),
        ),
        enlargement(tr("Enlargement of the ellipses")),
        verdict.strict(),
    ]


def enlargement(label: str) -> Parameter:
    help_text = tr(
        "0 picks a round number that suits the network. Give one to compare maps of several runs."
    )
    return number("ELLIPSE_SCALE", label, help_text, 0.0)


def design_settings(request: Request) -> core.Settings:
    """From ``datum``, ``rotation_scale`` and ``accuracy``."""
    return core.Settings(
        datum=core.Datum(request["DATUM"]),
        confidence=verdict.level(request),
        rotation_scale=request["ROTATION_SCALE"],
        power=request["POWER"] / 100,
        bias_alpha=request["BIAS_ALPHA"] and request["BIAS_ALPHA"] / 100,
        tolerance_h=request["TOLERANCE_H"],
        tolerance_v=request["TOLERANCE_V"],
    )


def settings(request: Request) -> core.Settings:
    return replace(design_settings(request), variance=core.Variance(request["VARIANCE"]))


def parts(request: Request, result: core.Adjustment) -> dict[str, object]:
    """What an ``Outcome`` needs for ``outputs`` and the figures."""
    from ...core.adjustment.ellipses import automatic_scale

    result.solution.factor.release()  # layers and the report need its memory, and only statistics
    scale = request["ELLIPSE_SCALE"] or automatic_scale(result)
    return {"adjustment": result, "network": result.network, "scale": scale}


def tested_baselines(o: Outcome) -> object:
    return layers.baselines.adjusted_baselines(o.given, o.adjustment, [*o.removed, *o.loosened])


def outputs(station_label: str, baseline_label: str, planned: bool = False) -> list[Output]:
    def stations(o: Outcome) -> object:
        return layers.stations.adjusted_stations(o.given, o.adjustment, o.verdict, o.scale, planned)

    def planned_baselines(o: Outcome) -> object:
        return layers.baselines.planned_baselines(o.given, o.adjustment)

    return [
        network.stations(station_label, fill=stations),
        network.baselines(baseline_label, fill=planned_baselines if planned else tested_baselines),
        observations.output(planned),
        layer(
            "OUTPUT_ELLIPSES",
            tr("Error ellipses"),
            tr("Enlarged, one per station: how well it is placed against the control."),
            "polygon",
            lambda o: layers.ellipses.absolute_ellipses(o.crs, o.adjustment, o.scale, o.monitor),
        ),
        layer(
            "OUTPUT_RELATIVE_ELLIPSES",
            tr("Relative error ellipses"),
            tr("Enlarged, one per observed pair: how well the two are placed against each other."),
            "polygon",
            lambda o: layers.ellipses.relative_ellipses(o.crs, o.adjustment, o.scale, o.monitor),
            by_default=False,
        ),
        verdict.report(),
    ]


def dof() -> Output:
    return figure("DOF", tr("Degrees of freedom"), lambda o: o.adjustment.dof)


def design_figures() -> list[Output]:
    def unchecked(o: Outcome) -> object:
        vectors = o.network.baselines.enabled & ~o.adjustment.checked
        return vectors.sum() + o.adjustment.observations.unchecked.sum()

    return [
        dof(),
        figure("UNCHECKED_COUNT", tr("Baselines and observations that nothing checks"), unchecked),
        figure(
            "MAX_RADIUS",
            tr("Largest circular radius (m)"),
            lambda o: _largest(o.adjustment.absolute.radius),
        ),
        figure(
            "MAX_VERTICAL",
            tr("Largest vertical error (m)"),
            lambda o: _largest(o.adjustment.absolute.vertical),
        ),
        figure(
            "DETECTION_FACTOR",
            tr("Detectable bias over its sigma"),
            lambda o: o.adjustment.detection_factor,
        ),
        flag(
            "TOLERANCE_PASSED",
            tr("Every station is within the tolerances"),
            lambda o: o.adjustment.tolerance_passed,
        ),
        *verdict.figures(),
    ]


def _largest(values: Floats) -> float:
    import numpy as np

    return float(np.fmax.reduce(values))


def test_figures() -> list[Output]:
    return [
        figure("VTPV", tr("Weighted sum of squared residuals"), lambda o: o.adjustment.vtpv),
        figure("VARIANCE_FACTOR", tr("Variance factor"), lambda o: o.adjustment.variance_factor),
        figure(
            "OUTLIER_COUNT",
            tr("Baselines and observations flagged as outliers"),
            lambda o: o.adjustment.outlier.sum() + o.adjustment.observations.outlier.sum(),
        ),
        figure("TAU_CRITICAL", tr("Critical value of tau"), lambda o: o.adjustment.tau_critical),
        flag("CHI2_PASSED", tr("Chi-square test passed"), lambda o: o.adjustment.chi2_passed),
    ]


def figures() -> list[Output]:
    def similarity(name: str, error: bool, o: Outcome) -> object:
        if (found := o.adjustment.rotation_scale) is None:
            return ABSENT
        k = {"ROTATION_X": 0, "ROTATION_Y": 1, "ROTATION_Z": 2, "SCALE": 6}[name]
        return (found.sigma if error else found.value)[k]

    rotation = tr("Rotation about {axis} (arcseconds)")
    labels = {f"ROTATION_{axis}": rotation.format(axis=axis) for axis in "XYZ"}
    return [
        *design_figures(),
        *test_figures(),
        *with_errors(similarity, **labels, SCALE=tr("Scale (ppm)")),
    ]
