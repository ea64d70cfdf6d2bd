"""The adjustment, on arrays and frozen dataclasses. Imports neither QGIS nor Qt."""
