"""All that touches QGIS: the provider, its algorithms, layers, styles and the report."""
