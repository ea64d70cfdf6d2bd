"""The HTML report. It needs neither QGIS nor Qt.

``document`` is the way in. Each module of ``sections`` writes one subject onto a ``page``, which
alone makes markup, and so escapes all text; ``figures`` draws, where matplotlib is installed.
"""
