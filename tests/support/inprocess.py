"""A real QGIS inside this process, with the plugin loaded as QGIS would load it."""

import atexit
import os
import shutil
import sys
import tempfile
from functools import cache
from types import SimpleNamespace

import numpy as np


@cache
def start():
    """Start QGIS once, in a throw-away profile."""
    folder = tempfile.mkdtemp(prefix="gnssadjust-profile-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    os.environ.update(
        QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=folder, QGIS_PREFIX_PATH="/usr"
    )
    os.environ.update({f"XDG_{kind}_HOME": folder for kind in ("DATA", "CONFIG", "CACHE")})
    os.environ.update(XDG_RUNTIME_DIR=folder, QGIS_AUTH_DB_DIR_PATH=folder)
    from qgis.core import QgsApplication

    import gnssadjust

    application = QgsApplication([], True, folder)
    application.initQgis()
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
    plugin = gnssadjust.classFactory(None)
    plugin.initProcessing()
    from gnssadjust.ui import translation

    translation.uninstall()  # the tests read English, whatever the machine speaks
    return SimpleNamespace(application=application, plugin=plugin)


def algorithm(name):
    return start().application.processingRegistry().createAlgorithmById(f"gnssadjust:{name}")


def recorder():
    start()
    from qgis.core import QgsProcessingFeedback

    class Recorder(QgsProcessingFeedback):
        def __init__(self):
            super().__init__()
            self.lines, self.warnings, self.errors = [], [], []

        def pushInfo(self, text):
            self.lines.append(text)

        def pushWarning(self, text):
            self.lines.append(text)
            self.warnings.append(text)

        def reportError(self, text, fatalError=False):
            self.errors.append(text)

    return Recorder()


class Failed(Exception):
    """An algorithm gave an error."""


class Results(dict):
    """An algorithm's results, with its ``log`` and its ``warnings`` as text."""

    def layer(self, name):
        from qgis.core import QgsProcessingUtils

        return QgsProcessingUtils.mapLayerFromString(self[name], self.context)

    def rows(self, name):
        return rows_of(self.layer(name))

    def by_id(self, name):
        return {row["id"]: row for row in self.rows(name)}


def run(name, *temporary, feedback=None, **parameters):
    """Run an algorithm by its id; ``temporary`` are outputs, less OUTPUT_, to keep in memory."""
    feedback = feedback or recorder()
    from qgis.core import QgsProcessingContext, QgsProject

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    values = {f"OUTPUT_{output}": "TEMPORARY_OUTPUT" for output in temporary}
    values |= {k: os.fspath(v) if isinstance(v, os.PathLike) else v for k, v in parameters.items()}
    instance = algorithm(name)
    unknown = set(values) - {definition.name() for definition in instance.parameterDefinitions()}
    assert not unknown, f"Processing would silently ignore {unknown}"
    sound, message = instance.checkParameterValues(values, context)
    if not sound:
        raise Failed(message)
    answer, succeeded = instance.run(values, context, feedback)
    if not succeeded:
        raise Failed("\n".join(feedback.errors))
    results = Results({name: _plain(value) for name, value in answer.items()})
    results.context = context
    results.log, results.warnings = "\n".join(feedback.lines), "\n".join(feedback.warnings)
    return results


def _plain(value):
    return None if type(value).__name__ == "QVariant" else value


def rows_of(layer):
    names = layer.fields().names()
    return [
        dict(zip(names, map(_plain, feature.attributes())), geometry=feature.geometry())
        for feature in layer.getFeatures()
    ]


def numbers(rows, names):
    cells = [[row[name] for name in names.split()] for row in rows]
    return np.array([[np.nan if x in (None, "") else float(x) for x in row] for row in cells])


def memory_layer(definition, rows):
    """A layer such as ``PointZ?crs=EPSG:5186&field=id:string``; rows are WKT and attributes."""
    start()
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    layer = QgsVectorLayer(definition, "input", "memory")
    for wkt, *attributes in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt or ""))
        feature.setAttributes(attributes)
        assert layer.dataProvider().addFeature(feature)
    return layer
