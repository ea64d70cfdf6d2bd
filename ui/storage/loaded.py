"""The project's layers whose table a run replaces. Left alone, they keep the old fields and CRS."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from qgis.core import QgsApplication, QgsDataProvider, QgsDataSourceUri, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ...core.errors import InputError
from ...core.language import tr
from .geopackage import table_name
from .places import Place, own_place, server_places

Restyle = Callable[[QgsVectorLayer], None]


class _MainThread(QObject):
    """Layers belong to the main thread, to which a model or a failed run never returns us."""

    call = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QgsApplication.instance().thread())
        self.call.connect(self._run)

    @pyqtSlot(object)
    def _run(self, work: Callable[[], None]) -> None:
        work()


_main_thread = _MainThread()


def loaded_from(place: Place, project: QgsProject | None) -> list[str]:
    """The ids of the layers that show a place. Refuses one that is being edited."""
    layers = project.mapLayers().values() if project else ()
    found = [each for each in layers if isinstance(each, QgsVectorLayer) and _shows(each, place)]
    for layer in found:
        if layer.isEditable():
            text = tr(
                "{output} would replace the layer “{layer}”, which is being edited. Save or "
                "discard the edits, and switch editing off."
            )
            raise InputError(text.format(output=place.parameter, layer=layer.name()))
    return [layer.id() for layer in found]


def reload(layers: Mapping[str, Restyle | None], project: QgsProject) -> None:
    """Give layers, by id, the fields, CRS and rows that their tables now have. For any thread."""

    def all_at_once() -> None:  # or the map would start to draw in between
        for key, restyle in layers.items():
            _reload(key, project, restyle)

    _main_thread.call.emit(all_at_once)


def _shows(layer: QgsVectorLayer, place: Place) -> bool:
    provider, uri = layer.providerType(), QgsDataSourceUri(layer.source())
    if place.server:
        return uri.table() == place.table and any(
            each.overlaps(place) for each in server_places("", provider, uri, read=True)[:1]
        )
    if place.is_geopackage and place.path and not place.table:
        place = replace(place, table=table_name(place.path.stem))
    return own_place("", provider, layer.source()).overlaps(place)


def _reload(key: str, project: QgsProject, restyle: Restyle | None) -> None:
    if (layer := project.mapLayer(key)) is None:
        return
    layer.reload()  # drops the connections that QGIS shares, which remember the old table
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = project.transformContext()
    layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
    if restyle and layer.isValid():
        restyle(layer)
    layer.triggerRepaint()
