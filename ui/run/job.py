"""A run that keeps a job: the first one, or another from what the job holds."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Callable, Collection
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, cast

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)

from ...core.errors import InputError, name_list
from ...core.files.folders import expand
from ...core.language import tr
from ...core.monitor import Monitor
from .. import compat, styles
from ..job import inputs, overview
from ..job.file import (
    COMPANION,
    Held,
    Job,
    Setting,
    draft_job,
    is_job,
    make_whole,
    read_job,
    read_rows,
    too_new,
)
from ..layers.baselines import correlations
from ..layers.content import Content
from ..parameters.define import Parameter
from ..parameters.request import Outcome, listed_names
from ..report.run import Run
from ..storage.destinations import JOB_TABLES, tables_of
from ..storage.drafts import Drafts
from ..storage.loaded import loaded_from, reload
from ..storage.sinks import qgis_layout
from .command import command_line
from .job_request import FILES, KEPT, JobRequest
from .values import Values, first_fault, plain_request, read_values
from .worker import Log

INPUTS = ("source", "raster", "file", "multilayer")  # the types of parameter that a job copies
_OF_THE_RUN = ("STRICT", *KEPT)  # those to keep become decisions


def settings_of(*algorithms: QgsProcessingAlgorithm) -> dict[str, Parameter]:
    """The parameters that a job holds. The first algorithm to have one defines it."""
    found: dict[str, Parameter] = {}
    for each in (x for algorithm in algorithms for x in algorithm.parameterDefinitions()):
        if not each.isDestination() and each.name() not in _OF_THE_RUN:
            found.setdefault(each.name(), each)
    return found


def job_layers(procedure: QgsProcessingAlgorithm) -> list[Parameter]:
    """The results that a job holds: those layers that the procedure writes by default."""
    outputs = procedure.destinationParameterDefinitions()
    return [each for each in outputs if each.type() == "sink" and each.createByDefault()]


def table_of(output: str) -> str:
    return output.removeprefix("OUTPUT_").lower()


class JobRun:
    """``procedure`` computes, and ``importer`` has the parameters for reading further files."""

    def __init__(
        self, procedure: QgsProcessingAlgorithm, importer: QgsProcessingAlgorithm, found: Values
    ) -> None:
        self._algorithms, self._found = (procedure, importer), found
        self._definitions = settings_of(procedure, importer)
        self._defaults: dict[str, Any] = {
            **plain_request(importer, {}).values,
            **plain_request(procedure, {}).values,
        }
        fills = {each.name(): fill for each, fill in procedure.outputs()}
        self._layers = {x.name(): (x.dataType(), fills[x.name()]) for x in job_layers(procedure)}
        self._fresh: dict[str, Any] = {}  # the values that this run gives
        self._before: Job | None = None
        self._contents: dict[str, object] = {}
        self._loaded: dict[str, list[str]] = {}

    def first(self, context: QgsProcessingContext) -> JobRun:
        place = self._found.outputs["OUTPUT_JOB"]
        if place.path is None or not place.is_geopackage:
            raise InputError(tr("OUTPUT_JOB is a GeoPackage, so its name must end in .gpkg."))
        needed = {*map(table_of, self._layers), "correlations", *JOB_TABLES}
        listed = {name.lower() for name in tables_of(place.path)} if place.path.is_file() else set()
        if (taken := needed & listed) and not is_job(place.path):
            text = tr(
                "{path} is not a job, and a job would replace its tables {names}. Choose a new "
                "file."
            )
            raise InputError(text.format(path=place.path, names=", ".join(sorted(taken))))
        self._job, values = Job(place.path), self._found.values
        self._fresh = {name: values[name] for name in self._definitions if name in values}
        self._replaced = len(read_job(place.path, False).choices) if is_job(place.path) else 0
        return self._watching(context)

    def again(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> JobRun:
        found, self._replaced = self._found, 0
        self._before = before = read_job(Path(found.values["JOB"]))
        self._job = replace(before, settings=dict(before.settings), record=list(before.record))
        self._check(before)
        found.inputs = [place for place in found.inputs if place.parameter != "JOB"]
        changed = self._parsed(found.values["SETTINGS"])
        for algorithm in self._algorithms:
            names = [name for name in changed if name not in self._fresh]
            given = [x for x in map(algorithm.parameterDefinition, names) if x is not None]
            # A job's files may stand in for a table that is otherwise needed.
            if fault := first_fault([x for x in given if changed[x.name()]], changed, context):
                raise InputError(fault)
            more = read_values(algorithm, changed, context, feedback, given)
            self._fresh |= more.values
            found.inputs += more.inputs
            found.notes += more.notes
        self._job.inputs = self._without(
            [each for each in before.inputs if each.parameter not in changed]
        )
        return self._watching(context)

    def request(self, wanted: Collection[str], log: Log, tidy: ExitStack) -> JobRequest:
        """For the computation's thread. The job's files stay unpacked until ``tidy`` closes."""
        job, asked = self._job, self._found.values
        kinds = {name: each.type() for name, each in self._definitions.items()}
        folder = Path(tidy.enter_context(tempfile.TemporaryDirectory(prefix="gnssadjust-")))
        values = dict(self._defaults)
        values |= {name: each.value for name, each in job.settings.items()}
        values |= inputs.unpack(job.inputs, kinds, folder, log) | self._fresh
        self._added = list(expand([Path(path) for path in asked.get(FILES) or ()]))
        values[FILES] = [*(values[FILES] or ()), *self._added]
        if self._replaced:
            text = tr("{path} was a job with decisions in it. They are replaced with the rest.")
            log.warn(text.format(path=job.path.name))
        self._request = JobRequest(values, {*wanted, *self._layers}, log, job, asked)
        return self._request

    def take(self, outcome: Outcome, log: Log) -> None:
        """For the computation's thread: all that the job is to hold."""
        job, request, result = self._job, self._request, outcome.adjustment
        self._crs = outcome.crs
        self._correlations = correlations(result.network)
        for name, (_, fill) in self._layers.items():
            self._contents[name] = fill(outcome)
            log.tick()
        if self._added and not any(path in log.files for path in self._added):
            raise InputError(tr("No stations or baselines were found. Choose other files."))
        given = {
            name: (self._definitions[name].type(), value)
            for name, value in (self._fresh | {FILES: self._added}).items()
            if value and self._definitions[name].type() in INPUTS
        }
        folder = max((each.folder for each in job.inputs), default=0) + 1
        added = inputs.pack(given, log.files, result.geodetic[:, :2], folder, request.time, log)
        known = {each.data for each in job.inputs if each.kind != COMPANION}
        added = [each for each in added if each.parameter != FILES or each.data not in known]
        job.inputs, job.run = [*job.inputs, *added], job.run + 1
        for name, definition in self._definitions.items():
            if definition.type() not in INPUTS:
                job.settings[name] = Setting(request[name], request[name] == self._defaults[name])
        now = overview.overview(outcome.verdict, result, outcome.given.network)
        for finding in now["findings"]:
            finding["next_step"] = log.labelled(finding["next_step"])
        now["changes"] = overview.changes(self._before, now, result, log) if self._before else []
        job.overview = now | {
            "warnings": list(log.warnings),
            "decisions": request.decisions,
            "given": request.given,
            "layers": {
                table_of(name): content.style
                for name, content in self._contents.items()
                if isinstance(content, Content)
            },
        }

    def heading(self, heading: Callable[..., Run]) -> Callable[..., Run]:
        """The report tells of the job's settings, and of how to run the job again."""
        rows = []
        for name, definition in self._definitions.items():
            held = [x.name for x in self._job.inputs if x.parameter == name]
            value = "; ".join(held) if definition.type() in INPUTS else self._request[name]
            if definition.type() == "enum":
                value = f"{value} ({definition.options()[value]})"
            if value not in (None, ""):
                text = str(value).lower() if isinstance(value, bool) else str(value)
                rows.append((name, definition.description(), text))
        path = self._job.path
        words = ["run", "gnssadjust:runjob", "--", f"JOB={path.name}", "OUTPUT_REPORT=report.html"]
        tables = {name: f"{path.name}, {table_of(name)}" for name in self._layers}
        outputs = cast(partial[Run], heading).keywords["outputs"] | tables
        return partial(
            heading,
            parameters=rows,
            defaults=[name for name, each in self._job.settings.items() if each.is_default],
            command=command_line(words),
            outputs=outputs,
            decisions=self._request.decisions,
        )

    def draft(self, drafts: Drafts, monitor: Monitor) -> None:
        draft_job(drafts, self._job, self._before)
        for name, content in self._contents.items():
            place, shape = self._job.place(table_of(name)), compat.SHAPE_OF[self._layers[name][0]]
            if isinstance(content, Content):
                layout = qgis_layout(content, shape, self._crs)
                style = "" if shape == "none" else styles.as_qml(content, *layout)
                drafts.add_layer(place, shape, content, self._crs, style, monitor)
            else:
                drafts.drop(place)
        place = self._job.place("correlations")  # without them the baselines are not whole
        if len(self._correlations):
            drafts.add_layer(place, "none", self._correlations, self._crs, "", monitor)
        else:
            drafts.drop(place)

    def check_unchanged(self) -> None:
        facts = dict(read_rows(self._job.path, "job", "name", "value"))
        if self._before and facts.get("run") != str(self._before.run):
            raise InputError(tr("Another run has changed the job meanwhile. Run this one again."))

    def finish(self, feedback: QgsProcessingFeedback) -> dict[str, str]:
        """Once the job is published."""
        make_whole(self._job.path)
        reload(styles.restylers(self._contents, self._loaded), self._project)
        for line in self._job.overview["changes"]:
            feedback.pushInfo(line)
        return {"OUTPUT_JOB": str(self._job.path)}

    def _watching(self, context: QgsProcessingContext) -> JobRun:
        self._project = context.project() or QgsProject.instance()
        for name in self._layers:
            self._loaded[name] = loaded_from(self._job.place(table_of(name)), self._project)
        return self

    def _check(self, job: Job) -> None:
        """Refuse what only a later release knows, unless it was left at its default."""
        strange = [each.parameter for each in job.inputs if each.parameter not in self._definitions]
        for name, setting in job.settings.items():
            definition = self._definitions.get(name)
            if definition is None:
                strange += [name] * (not setting.is_default)
            elif definition.type() in INPUTS or (
                setting.value not in (None, "")
                and definition.type() != "crs"
                and not definition.checkValueIsAcceptable(setting.value)
            ):
                strange.append(f"{name}={setting.value}")
        if strange:
            raise too_new(job.path, name_list(strange))

    def _parsed(self, text: str) -> dict[str, object]:
        try:
            changed = dict(json.loads(text or "{}"))
        except (ValueError, TypeError):
            message = tr('SETTINGS is not a JSON object. Write it as {"CONFIDENCE": 99}.')
            raise InputError(message) from None
        if unknown := changed.keys() - (self._definitions.keys() - {FILES}):
            message = tr(
                "SETTINGS names {names}, which is no setting of a job. Check the spelling."
            )
            raise InputError(message.format(names=name_list(sorted(unknown))))
        return changed

    def _without(self, held: list[Held]) -> list[Held]:
        """Less the files that the run is to take out, and the companions that they alone need."""
        for name in listed_names(self._found.values["REMOVE_FILES"]):
            found = [x for x in held if name in (x.name, f"{x.folder}/{x.name}")]
            found = [x for x in found if x.kind != COMPANION]
            if len({x.folder for x in found}) != 1:
                names = name_list(f"{x.folder}/{x.name}" for x in held if x.kind != COMPANION)
                text = tr("“{name}” is not one file of the job. Name one of: {names}.")
                raise InputError(text.format(name=name, names=names))
            held = [each for each in held if each not in found]
        needed = {each.folder for each in held if each.kind != COMPANION}
        return [each for each in held if each.folder in needed]
