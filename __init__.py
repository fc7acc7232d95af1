"""Survey Accuracy: a QGIS Processing plugin, with a numpy-only core in `survey_accuracy.core`."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. QGIS is imported only here, so that the core runs without it."""
    from .plugin import SurveyAccuracyPlugin

    return SurveyAccuracyPlugin()
