"""The plugin's entry in the Plugins menu."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingException, QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu, QTextBrowser

from ..core.language import tr
from .dependencies import missing_packages
from .metadata import ICON, ROOT
from .provider import Provider


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._help: Any = None
        self._example: dict[str, Any] = {}
        self._menu = QMenu(Provider.title(), iface.pluginMenu())
        self._menu.setIcon(QIcon(str(ICON)))
        self._menu.addAction(tr("Load example"), self.load_example)
        self._menu.addAction(tr("Run procedure…"), self.run_procedure)
        self._menu.addAction(tr("Help"), self.show_help)
        iface.pluginMenu().addMenu(self._menu)
        if message := missing_packages():
            self._warn(message)

    def remove(self) -> None:
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        for widget in filter(None, (self._menu, self._help)):
            widget.deleteLater()

    def load_example(self) -> None:
        import processing

        outputs = dict.fromkeys(("OUTPUT_STATIONS", "OUTPUT_BASELINES"), "TEMPORARY_OUTPUT")
        try:
            loaded = processing.runAndLoadResults(f"{Provider.ID}:createexample", outputs)
        except QgsProcessingException as error:
            self._warn(str(error))
            return
        self._example = {name.removeprefix("OUTPUT_"): loaded[name] for name in outputs}

    def run_procedure(self) -> None:
        """Open the dialog, with the example filled in if that is loaded."""
        import processing

        loaded = QgsProject.instance().mapLayers()
        given = {name: layer for name, layer in self._example.items() if layer in loaded}
        processing.execAlgorithmDialog(f"{Provider.ID}:runprocedure", given)

    def show_help(self) -> None:
        """The manual that came with the plugin, which needs no network."""
        if self._help is None:
            self._help = browser = QTextBrowser()
            browser.setWindowTitle(Provider.title())
            browser.setOpenExternalLinks(True)
            browser.resize(900, 700)
        self._help.setSource(QUrl.fromLocalFile(str(ROOT / "docs" / "tutorial.md")))
        self._help.show()
        self._help.raise_()

    def _warn(self, message: str) -> None:
        self._iface.messageBar().pushWarning(Provider.title(), message)
