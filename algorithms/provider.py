"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider

from .apply_transformation import ApplyTransformation
from .error_ellipses import ErrorEllipses
from .fit_transformation import FitTransformation
from .parcel_area import ParcelArea

ALGORITHMS = (
    FitTransformation,
    ApplyTransformation,
    ParcelArea,
    ErrorEllipses,
)


class SurveyAccuracyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "surveyaccuracy"

    def name(self) -> str:
        return "Survey Accuracy"

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
