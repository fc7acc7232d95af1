"""QGIS without a window: in this process, or as qgis_process in a scratch profile with the plugin from its ZIP."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from build_zip import build_zip
from checkout import PACKAGE, load_package


@contextmanager
def plugin_in_this_process() -> Iterator[None]:
    """QGIS without a window, in English, with the checkout's algorithms and QGIS's own."""
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    load_package()
    from survey_accuracy import classFactory

    with tempfile.TemporaryDirectory() as profile:
        os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile, LC_ALL="C.UTF-8")
        application, plugin = QgsApplication([], False), classFactory(None)
        application.initQgis()
        _ = application.processingRegistry().addProvider(QgsNativeAlgorithms())
        plugin.initProcessing()
        yield
        plugin.unload()
        application.exitQgis()


class QgisProcess:
    def __init__(self, folder: Path) -> None:
        # Debian 12's wrapper passes an option that its own binary does not know.
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        if program is None:
            raise RuntimeError("qgis_process was not found. Install QGIS 3.22 or later.")
        self._program = program
        with ZipFile(build_zip(folder)) as archive:
            archive.extractall(folder / "plugins")
        (folder / "runtime").mkdir(mode=0o700, exist_ok=True)
        self.environment = {
            **os.environ,
            # QGIS's embedded Python takes its library from the first python3 on the path.
            "PATH": f"{Path(program).parent}{os.pathsep}{os.environ.get('PATH', '')}",
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(folder / "runtime"),
            "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
            "QGIS_PLUGINPATH": str(folder / "plugins"),
        }
        self.enable(PACKAGE)

    def enable(self, plugin: str) -> None:
        self._call([self._program, "plugins", "enable", plugin])

    def command(self, algorithm: str, **parameters: object) -> list[str]:
        """An algorithm with no provider in its id is this plugin's."""
        name = algorithm if ":" in algorithm or algorithm.endswith(".model3") else f"surveyaccuracy:{algorithm}"
        return [self._program, "--json", "run", name, "--", *(f"{key}={value}" for key, value in parameters.items())]

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        output = self._call(self.command(algorithm, **parameters))
        return dict(json.loads(output[output.index("{") :])["results"])

    def _call(self, command: list[str]) -> str:
        done = subprocess.run(command, env=self.environment, capture_output=True, encoding="utf-8", check=False)
        if done.returncode:
            raise RuntimeError(f"qgis_process failed:\n{done.stdout}\n{done.stderr}")
        return done.stdout
