import subprocess
import sys

from checkout import ROOT


def test_the_core_needs_numpy_alone():
    script = """
import sys
sys.modules.update(dict.fromkeys(["qgis", "PyQt5", "PyQt6", "osgeo", "scipy", "pyproj"]))
from checkout import load_package
load_package()
import importlib, pkgutil, survey_accuracy.core as core
for module in pkgutil.walk_packages(core.__path__, "survey_accuracy.core."):
    importlib.import_module(module.name)
from survey_accuracy.core.geodesy import import_pyproj
try:
    import_pyproj()
except core.InputError as error:
    print(error)
"""
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT / "scripts", capture_output=True, text=True, check=False
    )
    assert "install python3-pyproj" in done.stdout, done.stderr
