"""The course of every run: read the parameters, compute apart, write the outputs, sum up."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, field

import numpy as np
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from ...core.errors import GnssAdjustError, InputError
from ...core.geodesy.crs import Crs
from ...core.language import tr
from ...core.monitor import LOG, Monitor
from ...core.solver.machine import one_blas_thread
from ...core.verdict.statements import Statement
from ...core.verdict.summary import summarise
from .. import compat, styles
from ..layers.content import Content
from ..parameters.define import ABSENT, Fill, Parameter
from ..parameters.request import Outcome, Request
from ..report.run import Run
from ..storage.drafts import Drafts, reported
from ..storage.loaded import loaded_from, reload
from ..storage.places import Place, check_places
from ..storage.sinks import fill_sink, flush, qgis_layout
from .record import record
from .values import Values, read_values
from .worker import Log, run_apart


@dataclass
class Products:
    """What the computation hands back: plain data, safe to drop on any thread."""

    crs: Crs
    summary: list[Statement]
    figures: dict[str, object] = field(default_factory=dict)
    layers: dict[str, Content] = field(default_factory=dict)


def run(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, object],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> dict[str, object]:
    log = Log(feedback, algorithm.labels())
    found = read_values(algorithm, parameters, context, feedback)
    check_places(found.inputs, list(found.outputs.values()))
    job = algorithm.job(found, context, feedback)
    project = context.project() or QgsProject.instance()
    loaded = {name: loaded_from(place, project) for name, place in found.outputs.items()}
    for note in found.notes:
        log.note(note)
    heading = record(algorithm, found) if "OUTPUT_REPORT" in found.outputs else None
    fills = {
        output.name(): fill
        for output, fill in algorithm.outputs()
        if output.name() in found.outputs or not isinstance(output, Parameter)
    }

    def compute() -> Products:
        wanted = set(found.outputs)
        with one_blas_thread(), ExitStack() as tidy:
            request = job.request(wanted, log, tidy) if job else Request(found.values, wanted, log)
            outcome = algorithm.compute(request)
            outcome.monitor = log.part(0.7, 0.7)
            log.tick()
            if job:
                job.take(outcome, log)
            told = job.heading(heading) if job and heading else heading
            return _products(outcome, found, fills, told, drafts, log)

    with Drafts() as drafts:
        products = run_apart(compute, log)
        if job:
            job.draft(drafts, log.quiet())
        results, last = _write_layers(algorithm, parameters, context, found, products, drafts, log)
        if job:
            job.check_unchanged()
        results |= drafts.publish(last)
    if job:
        results |= job.finish(feedback)
    reload(styles.restylers(products.layers, loaded), project)
    for name, content in products.layers.items():
        if found.outputs[name].drafted:
            _load_on_completion(
                algorithm.parameterDefinition(name), parameters[name], results[name], context
            )
        styles.style_on_loading(results[name], content, context)

    for statement in products.summary:
        say = feedback.pushWarning if statement.concern else feedback.pushInfo
        say(log.labelled(statement.text))
    if found.values.get("STRICT") and products.figures["PASSED"] is False:
        text = tr("A test failed, and STRICT is set. The outputs were written.")
        concerns = (statement.text for statement in products.summary if statement.concern)
        raise GnssAdjustError("\n".join([text, *log.warnings, *concerns]))
    return products.figures | results


def _products(
    outcome: Outcome,
    found: Values,
    fills: dict[str, Fill],
    heading: Callable[..., Run] | None,
    drafts: Drafts,
    log: Log,
) -> Products:
    products = Products(outcome.crs, summarise(outcome.result, outcome.verdict))
    for name, fill in fills.items():
        log.tick(0.7)
        if isinstance(made := fill(outcome), Content):
            products.layers[name] = made
        elif callable(made):
            drafts.add_file(found.outputs[name], made)
        elif made is not ABSENT:
            products.figures[name] = _plain(made)
    if heading:
        from ..report.document import render_report  # late: only a report needs it

        told = heading(
            crs=outcome.crs,
            notes=log.notes,
            warnings=log.warnings,
            ellipse_scale=outcome.scale,
            given=outcome.given,
            assessment=outcome.assessment,
            verdict=outcome.verdict,
        )
        page = render_report(told, outcome.result, log.part(0.7, 0.8))
        drafts.add_file(
            found.outputs["OUTPUT_REPORT"], lambda path: path.write_text(page, encoding="utf-8")
        )
    return products


def _write_layers(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, object],
    context: QgsProcessingContext,
    found: Values,
    products: Products,
    drafts: Drafts,
    log: Log,
) -> tuple[dict[str, str], Monitor]:
    """Files become drafts. Once those are whole, memory layers and databases are filled.

    Gives the addresses of the latter, and the monitor for the rest of the run.
    """
    share, direct = 0.2 / max(len(products.layers), 1), []
    for number, (name, content) in enumerate(products.layers.items()):
        place = found.outputs[name]
        shape = compat.SHAPE_OF[algorithm.parameterDefinition(name).dataType()]
        monitor = log.part(0.8 + share * number, 0.8 + share * (number + 1))
        layout = qgis_layout(content, shape, products.crs)
        if place.drafted:
            styled = place.is_geopackage and shape != "none"
            style = styles.as_qml(content, *layout) if styled else ""
            drafts.add_layer(place, shape, content, products.crs, style, monitor)
        else:
            direct.append((place, content, layout, monitor))
    inputs = [*found.inputs, *(Place(tr("An input file"), path) for path in log.files)]
    drafts.check(inputs)
    log.tick()
    # A database drops its old table first, so from there on the run goes to its end.
    results, cancellable = {}, not any(place.table for place, *_ in direct)
    for place, content, layout, monitor in direct:
        name = place.parameter
        sink, results[name] = algorithm.parameterAsSink(parameters, name, context, *layout)
        if sink is None:
            raise InputError(algorithm.invalidSinkError(parameters, name))
        with reported(place):
            fill_sink(sink, layout[0], content, monitor if cancellable else LOG)
            if place.table:
                flush(sink)
    last = log if cancellable else LOG
    last.tick(1.0)
    return results, last


def _load_on_completion(
    definition: Parameter, value: object, address: str, context: QgsProcessingContext
) -> None:
    """What Processing would have noted, had the file been written through one of its sinks."""
    if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
        name = value.destinationName or definition.description()
        details = QgsProcessingContext.LayerDetails(
            name, value.destinationProject, definition.name()
        )
        context.addLayerToLoadOnCompletion(address, details)


def _plain(value: object) -> object:
    """A figure as Qt takes it: no numpy type, and NULL for NaN."""
    value = value.item() if isinstance(value, np.generic) else value
    return None if value != value else value
