"""Whether the Python packages that we need are there, and how to get those that are not."""

from __future__ import annotations

from importlib import import_module
from importlib.util import find_spec

from ..core.language import tr

PACKAGES = ("numpy", "scipy", "pyproj", "shapely")


def missing_packages(load: tuple[str, ...] = ()) -> str:
    """A message with the remedy, or "". Only the packages in ``load`` are tried by importing."""
    missing = [name for name in PACKAGES if not _is_there(name, name in load)]
    if not missing:
        return ""
    text = tr(
        "GNSS Network Adjustment needs these Python packages, which are missing or broken: "
        "{names}. On Debian or Ubuntu, run “sudo apt install {debian}”. On Windows, choose "
        "{debian} in the OSGeo4W installer. Elsewhere, run “pip install {pip}” with the Python of "
        "QGIS. Then restart QGIS."
    )
    debian = " ".join(f"python3-{name}" for name in missing)
    return text.format(names=", ".join(missing), debian=debian, pip=" ".join(missing))


def _is_there(name: str, load: bool) -> bool:
    try:
        return bool(import_module(name) if load else find_spec(name))
    except (ImportError, ValueError):
        return False
