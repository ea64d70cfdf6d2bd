"""All steps, from raw baselines to final coordinates."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ... import core
from ...core.language import tr
from ..parameters import (
    adjustment,
    closures,
    control,
    define,
    differences,
    error_model,
    frames,
    network,
    outliers,
    specification,
)
from .base import Algorithm, Group, Outcome, Output, Parameter, Request
from .import_baselines import ImportBaselines

if TYPE_CHECKING:
    from ..run.job import JobRun
    from ..run.values import Values


class RunProcedure(Algorithm):
    ID = "runprocedure"
    GROUP = Group.WHOLE

    def displayName(self) -> str:
        return tr("Run the whole procedure")

    def report_title(self) -> str:
        return tr("GNSS Network Adjustment")

    def about(self) -> list[str]:
        return [
            tr("Takes raw baselines to final coordinates in one run. Start here."),
            tr(
                "It checks loop closures, removes outliers district by district and then merged, "
                "estimates the error model, tests all baselines and occupations again, compares "
                "the districts, checks the control, and adjusts on the good control."
            ),
            tr(
                "The report lists each decision with its evidence. To overrule one, name the "
                "baselines or the control to keep, or give the error model, under the advanced "
                "parameters."
            ),
        ]

    def keywords(self) -> str:
        return tr("least squares, network adjustment, automatic, national, control network")

    def parameters(self) -> list[Parameter]:
        return [
            *network.parameters(mixed=True),
            *frames.option(),
            *closures.parameters(advanced=True),
            *outliers.parameters(),
            *error_model.estimation(),
            *error_model.length_figures(
                tr("Give the four figures to use a known error model instead of estimating one."),
                optional=True,
            ),
            *control.parameters(),
            adjustment.datum(),
            adjustment.variance(),
            adjustment.rotation_scale(),
            *adjustment.accuracy(),
            *specification.parameters(),
        ]

    def outputs(self) -> list[Output]:
        return [
            *adjustment.outputs(tr("Adjusted stations"), tr("Adjusted baselines")),
            *closures.outputs(by_default=False),
            differences.output(tr("District differences"), by_default=False),
            define.layer(
                "OUTPUT_CONTROL",
                tr("Control differences"),
                tr("Each control station against the network, with its test."),
                "point",
                control.tested,
            ),
            network.correlations(),
            define.file(
                "OUTPUT_JOB",
                tr("Job"),
                tr(
                    "One GeoPackage with the inputs, settings and results, to run again or to mail."
                ),
                "GeoPackage (*.gpkg)",
                lambda o: define.ABSENT,
                by_default=False,
            ),
            *adjustment.figures(),
            *closures.figures(),
            closures.left(),
            outliers.removed(),
            *error_model.figures(),
            *differences.figures(),
            control.suspects(),
            specification.passed(),
        ]

    def job(
        self, found: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> JobRun | None:
        from ..run.job import JobRun

        if "OUTPUT_JOB" not in found.outputs:
            return None
        return JobRun(self, ImportBaselines().create(), found).first(context)

    def compute(self, request: Request) -> Outcome:
        given, transformed = frames.read(request, need_covariance=False)
        settings = core.ProcedureSettings(
            closures.tolerance(request),
            outliers.settings(request, given.network),
            error_model.length_model(request) or error_model.chosen_form(request),
            control.settings(request, given.network),
            adjustment.settings(request),
            error_model.set_up_model(request),
        )
        assess = specification.assessor(request, given.network)
        result = core.run_procedure(given.network, settings, request.computing, request.districts)
        request.districts[:] = result.outliers.districts
        result = frames.weigh(request, given, transformed, result)
        return Outcome(
            result,
            given,
            assessment=assess(result),
            closures=result.closures,
            closures_left=result.closures_left,
            removed=result.outliers.removed,
            loosened=result.outliers.loosened,
            estimate=result.estimate,
            differences=result.overlaps,
            control=result.control,
            **adjustment.parts(request, result.final),
        )
