"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider

from .adjust_gama import AdjustGama
from .adjust_network import AdjustNetwork
from .apply_transformation import ApplyTransformation
from .error_ellipses import ErrorEllipses
from .fit_transformation import FitTransformation
from .import_common_points import ImportCommonPoints
from .import_points import ImportPoints
from .linear_intersection import LinearIntersection
from .parcel_area import ParcelArea
from .relative_accuracy import RelativeAccuracy
from .reproject import Reproject
from .required_accuracy import RequiredAccuracy
from .topocentric import Topocentric
from .traverse import Traverse

ALGORITHMS = (
    FitTransformation,
    ApplyTransformation,
    ParcelArea,
    RequiredAccuracy,
    ErrorEllipses,
    RelativeAccuracy,
    Topocentric,
    Reproject,
    Traverse,
    LinearIntersection,
    AdjustNetwork,
    AdjustGama,
    ImportPoints,
    ImportCommonPoints,
)


class SurveyAccuracyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "surveyaccuracy"

    def name(self) -> str:
        return "Survey Accuracy"

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
