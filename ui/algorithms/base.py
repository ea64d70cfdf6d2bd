"""What all our algorithms share towards Processing."""

from __future__ import annotations

from enum import Enum
from functools import partial
from html import escape
from typing import TYPE_CHECKING, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProjUtils,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, GnssAdjustError
from ...core.language import tr
from ..dependencies import missing_packages
from ..metadata import ICON
from ..parameters.define import Output, Parameter, in_order
from ..parameters.request import Outcome, Request
from ..run.naming import with_labels
from ..run.worker import without_collector

if TYPE_CHECKING:
    from ..run.job import JobRun
    from ..run.values import Values


class Group(Enum):
    """In working order; the toolbox sorts by name, hence the numbers."""

    WHOLE, PREPARE, CHECK = "whole", "prepare", "check"
    WEIGHT, CONTROL, ADJUST = "weight", "control", "adjust"

    @property
    def title(self) -> str:
        return {
            Group.WHOLE: tr("0 All steps at once"),
            Group.PREPARE: tr("1 Prepare"),
            Group.CHECK: tr("2 Check the baselines"),
            Group.WEIGHT: tr("3 Error model"),
            Group.CONTROL: tr("4 Check control and districts"),
            Group.ADJUST: tr("5 Adjust, compare and export"),
        }[self]


class Algorithm(QgsProcessingAlgorithm):
    ID: ClassVar[str]
    GROUP: ClassVar[Group]
    DRAWN: ClassVar[dict[str, int]] = {}  # inputs, besides stations, whose geometry is read
    JOBS: ClassVar[tuple[str, ...]] = ()  # inputs of baselines for which a job may stand
    # A run from the dialog leaves its results here; scripts, models and the panel leave none.
    _results: dict[str, object] | None = None

    def about(self) -> list[str]:
        """Paragraphs of help: what it does, and when to use it."""
        raise NotImplementedError

    def keywords(self) -> str:
        """Search tags, separated by commas."""
        raise NotImplementedError

    def parameters(self) -> list[Parameter]:
        raise NotImplementedError

    def outputs(self) -> list[Output]:
        """Layers and files, and the numbers, flags and texts that it gives to models."""
        raise NotImplementedError

    def figures(self) -> list[QgsProcessingOutputDefinition]:
        return [each for each, _ in self.outputs() if not isinstance(each, Parameter)]

    def report_title(self) -> str:
        return self.displayName()

    def compute(self, request: Request) -> Outcome:
        """Runs on a thread of its own, so it must not touch QGIS."""
        raise NotImplementedError

    def job(
        self, found: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> JobRun | None:
        """The job that this run keeps, if any."""
        return None

    def name(self) -> str:
        return self.ID

    def group(self) -> str:
        return self.GROUP.title

    def groupId(self) -> str:
        return self.GROUP.value

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def tags(self) -> list[str]:
        return [
            tag.strip()
            for tag in f"{tr('gnss, gps, survey, baseline')}, {self.keywords()}".split(",")
        ]

    def shortDescription(self) -> str:
        return self.about()[0]

    def shortHelpString(self) -> str:
        return "\n\n".join(escape(paragraph, quote=False) for paragraph in self.about())

    def createInstance(self) -> Algorithm:
        instance = type(self)()
        instance._results = None if self._results is None else {}
        return instance

    def createCustomParametersWidget(self, parent: object = None) -> None:
        """Processing's own dialog serves. This is the only sign that one is about to open."""
        from .dialog import offer_layers  # late: qgis_process has no widgets

        offer_layers(self)
        self._results = {}

    def labels(self) -> dict[str, str]:
        return {each.name(): each.description() for each in self.parameterDefinitions()}

    def initAlgorithm(self, configuration: dict[str, object] | None = None) -> None:
        for parameter in in_order(self.parameters()):
            self.addParameter(parameter)
        for output, _ in self.outputs():
            (self.addParameter if isinstance(output, Parameter) else self.addOutput)(output)

    @without_collector()  # the first call loads the libraries
    def checkParameterValues(
        self, parameters: dict[str, object], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        if message := missing_packages(load=True):
            return False, message
        from ..run.values import first_fault

        fault = first_fault(self.parameterDefinitions(), parameters, context)
        return not fault, fault

    def prepareAlgorithm(
        self,
        parameters: dict[str, object],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        if self._results is not None:
            from .dialog import withdraw_verdict

            withdraw_verdict()
        return True

    @without_collector()
    def processAlgorithm(
        self,
        parameters: dict[str, object],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, object]:
        sound, message = self.checkParameterValues(parameters, context)
        if sound:
            from ...core.geodesy.proj import search_for_grids
            from ..run.course import run

            search_for_grids(QgsProjUtils.searchPaths())
            try:
                results = run(self, parameters, context, feedback)
                if self._results is not None:
                    self._results = results
                return results
            except Cancelled:
                message = tr("Cancelled. No output was written.")
            except GnssAdjustError as error:
                message = with_labels(self.labels(), str(error))
        raise QgsProcessingException(message)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, object]:
        if self._results:
            from .dialog import announce

            # Later, or QGIS's own "Task complete" would cover it.
            QTimer.singleShot(300, partial(announce, self.displayName(), self._results))
        return {}
