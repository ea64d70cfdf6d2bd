"""Getting a style onto an output: as QML for its GeoPackage, or onto the layer once it is loaded."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsMemoryProviderUtils, QgsProcessingLayerPostProcessorInterface
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ..layers.content import Content
from ..layers.fields import definitions

_stylers: list[Any] = []  # Processing owns them, but their Python halves must outlive the run


@dataclass(frozen=True)
class Look:
    """The little of a layer's content that its style depends on."""

    style: str
    columns: tuple[str, ...]  # ours; the user's own get no alias
    scale: float
    confidence: float

    @classmethod
    def of(cls, content: Content) -> Look:
        figures = (content.columns.get(name, ()) for name in ("scale", "confidence"))
        return cls(
            content.style,
            tuple(content.columns),
            *(float(x[0]) if len(x) else 0.0 for x in figures),
        )


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, look: Look) -> None:
        super().__init__()
        self._look = look

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        apply_style(layer, self._look)


def as_qml(content: Content, fields: Any, geometry: Any, crs: Any) -> str:
    layer = QgsMemoryProviderUtils.createMemoryLayer(content.style, fields, geometry, crs)
    apply_style(layer, Look.of(content))
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return document.toString()


def style_on_loading(address: str, content: Content, context: Any) -> None:
    if context.willLoadLayerOnCompletion(address):
        _stylers[:] = [
            *(old for old in _stylers if not sip.isdeleted(old)),
            _Styler(Look.of(content)),
        ]
        details = context.layerToLoadOnCompletionDetails(address)
        details.forceName = True
        details.setPostProcessor(_stylers[-1])


def apply_style(layer: Any, look: Look) -> None:
    known = definitions()
    for name in look.columns:
        layer.setFieldAlias(layer.fields().indexOf(name), known[name].alias)
