"""Shared by tests, benchmarks and tools. Importing it loads the checkout as ``gnssadjust``."""

import importlib.util
import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"

# Debian's pyproj looks for its data under sys.prefix, which a virtual environment changes.
if Path("/usr/share/proj/proj.db").exists():
    os.environ.setdefault("PROJ_DATA", "/usr/share/proj")

if "gnssadjust" not in sys.modules:
    _spec = importlib.util.spec_from_file_location(
        "gnssadjust", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["gnssadjust"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["gnssadjust"])


def shared(relative):
    """The path of public sample data; the calling test is skipped where it is absent."""
    path = SHARED / relative
    if not path.exists():
        import pytest

        pytest.skip(f"public sample data not found: ../shared/{relative}")
    return path
