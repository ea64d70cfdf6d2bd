"""The real ``qgis_process``, in a throw-away profile."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from support import ROOT


class Profile:
    """A QGIS profile under ``folder`` in which the plugin (by default this checkout) is enabled."""

    def __init__(self, folder, plugin=ROOT, name="gnssadjust", language="C"):
        self.folder = folder = Path(folder)
        self.settings = folder / "config/profiles/default/QGIS/QGIS3.ini"
        self.plugins = folder / "config/profiles/default/python/plugins"
        for path in (self.settings.parent, self.plugins, folder / "home"):
            path.mkdir(parents=True, exist_ok=True)
        if plugin:
            (self.plugins / name).symlink_to(plugin)
        self.settings.write_text(f"[PythonPlugins]\n{name}=true\n" if name else "")
        # QGIS finds its Python through PATH, and must find the system's.
        ignored = ("PYTHON", "VIRTUAL_ENV", "XDG_", "LC_", "LANG", "QGIS_", "PROJ_DATA")
        self.environment = {k: v for k, v in os.environ.items() if not k.startswith(ignored)} | {
            "PATH": "/usr/bin:/bin",
            "HOME": str(folder / "home"),
            "XDG_RUNTIME_DIR": str(folder / "home"),
            "LANG": f"{language}.UTF-8",
            "LC_CTYPE": "C.UTF-8",
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": str(folder / "config"),
        }
        (folder / "home").chmod(0o700)

    def command(self, algorithm, **parameters):
        # Debian 12's launcher script passes an option that the program itself rejects.
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        if not program:
            sys.exit("qgis_process was not found. Run: make setup")
        named = (
            algorithm
            if ":" in str(algorithm) or "/" in str(algorithm)
            else f"gnssadjust:{algorithm}"
        )
        values = [
            f"{name}={each}"
            for name, value in parameters.items()
            for each in (value if isinstance(value, list) else [value])
        ]
        return [program, "--json", "run", str(named), "--", *values]

    def call(self, algorithm, **parameters):
        command = self.command(algorithm, **parameters)
        return subprocess.run(command, env=self.environment, capture_output=True, encoding="utf-8")

    def run(self, algorithm, **parameters):
        """The JSON answer of a run that must succeed."""
        done = self.call(algorithm, **parameters)
        if done.returncode:
            raise RuntimeError(f"qgis_process exited with {done.returncode}:\n{done.stderr}")
        return json.loads(done.stdout)


def table(path, name):
    """The address of one table of a GeoPackage, as an output."""
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"
