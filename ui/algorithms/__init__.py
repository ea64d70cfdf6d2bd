"""One file per algorithm. Each declares its parameters, calls the core and names its outputs.

These modules load when QGIS starts, so they import numpy and our layers only once they run.
"""
