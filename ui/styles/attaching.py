"""Getting a style onto an output: as QML for its GeoPackage, or onto the layer once loaded."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtXml import QDomDocument

from ...core.language import tr
from ..layers.content import Content
from .attributes import describe
from .labels import labelling
from .legends import legend
from .look import Look
from .projection import suit_map
from .stacking import stack
from .symbols import renderer

_stylers: list[_Styler] = []  # Processing owns them, but their Python halves must outlive the run


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, look: Look) -> None:
        super().__init__()
        self._look = look

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if layer.name().startswith("OUTPUT_"):  # a model names a layer after its parameter
            layer.setName(_title(self._look))
        apply_style(layer, self._look, {})
        layer.triggerRepaint()
        if context.project() is not None:
            stack(context.project(), layer, self._look)
            if utils.iface is not None:
                # Later, because QGIS is yet to give a new project the CRS of its first layer.
                QTimer.singleShot(0, partial(_show, layer.id()))


def _show(layer_id: str) -> None:
    project = QgsProject.instance()
    if (layer := project.mapLayer(layer_id)) and suit_map(project, layer):
        utils.iface.mapCanvas().zoomToFullExtent()


def as_qml(
    content: Content, fields: QgsFields, geometry: int, crs: QgsCoordinateReferenceSystem
) -> str:
    layer = QgsMemoryProviderUtils.createMemoryLayer(content.style, fields, geometry, crs)
    apply_style(layer, Look.of(content), {})
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return document.toString()


def style_on_loading(address: str, content: Content, context: QgsProcessingContext) -> None:
    if context.willLoadLayerOnCompletion(address):
        styler = _Styler(Look.of(content))
        _stylers[:] = [*(old for old in _stylers if not sip.isdeleted(old)), styler]
        details = context.layerToLoadOnCompletionDetails(address)
        details.forceName = True
        details.setPostProcessor(styler)


def restylers(
    contents: Mapping[str, object], loaded: Mapping[str, list[str]]
) -> dict[str, Callable[[QgsVectorLayer], None]]:
    """By layer id, for the layers that were loaded before the outputs replaced their tables."""
    return {
        key: partial(_restyle, Look.of(content))
        for name, content in contents.items()
        if isinstance(content, Content)
        for key in loaded[name]
    }


def _restyle(look: Look, layer: QgsVectorLayer) -> None:
    if set(look.columns) <= set(layer.fields().names()):
        apply_style(layer, look, _ticks(layer))
        layer.emitStyleChanged()


def _ticks(layer: QgsVectorLayer) -> dict[str, bool]:
    """For each label of the legend, whether the user has it ticked."""
    drawing = layer.renderer()
    return {
        item.label(): drawing.legendSymbolItemChecked(item.ruleKey())
        for item in (drawing.legendSymbolItems() if drawing else ())
    }


def apply_style(layer: QgsVectorLayer, look: Look, ticks: Mapping[str, bool]) -> None:
    describe(layer, look)
    if layer.isSpatial():
        entries = legend(look, layer.crs())
        layer.setRenderer(
            renderer([x._replace(shown=ticks.get(x.label, x.shown)) for x in entries])
        )
        simplifying = layer.simplifyMethod()
        simplifying.setMaximumScale(1e12)  # it would flatten ellipses that follow the zoom
        layer.setSimplifyMethod(simplifying)
        labels = labelling(look)
        layer.setLabelsEnabled(labels is not None)
        layer.setLabeling(labels)


def _title(look: Look) -> str:
    telling = {
        "suspect": tr("Control differences"),
        "detect_h": tr("Displacements"),
        "moved": tr("Displacement ellipses"),
        "shift_e": tr("Adjusted stations"),
        "tau_ratio": tr("Adjusted baselines"),
    }
    if look.style == "observations":
        return tr("Observations")
    for column, title in telling.items():
        if column in look.columns:
            return title
    return {
        "stations": tr("Stations"),
        "baselines": tr("Baselines"),
        "correlations": tr("Correlations"),
        "ellipses": tr("Error ellipses"),
        "relative_ellipses": tr("Relative error ellipses"),
        "loops": tr("Loops"),
        "repeats": tr("Repeated baselines"),
        "differences": tr("Differences"),
        "proposals": tr("Proposed baselines"),
    }[look.style]
