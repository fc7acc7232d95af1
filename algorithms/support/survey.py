"""What the adjustments share on the way in: control, the instrument's accuracy, and the reduction to the grid."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...core.geodesy import Earth, Kind
from ...core.messages import InputError, listing, tr
from ...core.network.adjustment import Adjustment
from ...core.network.instrument import DistanceAccuracy
from ...core.network.model import Observed
from ...core.network.reduction import Reduction
from ...core.points import PointSet
from ...core.units import EARTH_RADIUS
from .accuracy import AccuracyInput, declare_accuracy
from .algorithm import POINTS, SurveyAlgorithm
from .crs import crs_name, is_mirrored, unit_name
from .named_points import NamedPoints
from .run import Run


def declare_control(algorithm: SurveyAlgorithm, name: str = "CONTROL", label: str = "") -> None:
    algorithm.add_layer(name, label or tr("Control points"), POINTS)
    algorithm.add_field(f"{name}_ID", tr("Field with the points' ids"), name, "id", optional=False)
    declare_accuracy(algorithm, name, whose=tr("Control"), advanced=True)


def declare_distance_accuracy(algorithm: SurveyAlgorithm) -> None:
    algorithm.add_number("SD_DISTANCE", tr("Standard deviation of a distance, in layer units"))
    algorithm.add_number("SD_PPM", tr("… plus parts per million of the distance"), 0.0, decimals=2)


def declare_centring(algorithm: SurveyAlgorithm) -> None:
    algorithm.add_number(
        "SD_CENTRING",
        tr("Standard deviation of centring, per axis, in layer units"),
        advanced=True,
        tip=tr("Of the instrument and of each target, centred anew for every sight."),
    )


def declare_reduction(algorithm: SurveyAlgorithm) -> None:
    algorithm.add_flag(
        "REDUCE",
        tr("Reduce ground distances to the grid"),
        tip=tr("Allows for the projection's scale, the height and the earth's curvature."),
    )
    algorithm.add_number(
        "HEIGHT",
        tr("Ellipsoidal height of the site for the reduction, in layer units"),
        advanced=True,
        tip=tr("For points without a height of their own. By default the mean Z of the control."),
    )


def distance_accuracy(run: Run) -> DistanceAccuracy | None:
    constant, ppm = run.optional_number("SD_DISTANCE"), run.number("SD_PPM")
    return DistanceAccuracy(constant or 0.0, ppm) if constant or ppm else None


class Control:
    """The layer of known points, in a system that lengths can be measured in."""

    def __init__(self, run: Run, name: str = "CONTROL", *, may_be_geocentric: bool = False) -> None:
        self._run, self.layer = run, run.layer(name).require_geometry()
        self.frame = self.layer.frame
        if self.frame.kind is Kind.GEOGRAPHIC or (self.frame.kind is Kind.GEOCENTRIC and not may_be_geocentric):
            raise InputError(
                tr(
                    "{layer} is in degrees or geocentric, in {crs}, and this computation needs a plane. Reproject it "
                    "to a projected CRS; if its coordinates are a local plane's, assign the right CRS or none.",
                    layer=self.layer.label,
                    crs=crs_name(self.frame.wkt),
                )
            )
        self.named = NamedPoints(self.layer, run.text(f"{name}_ID"), AccuracyInput(run, self.layer, self.layer))
        self.rows: list[int] = []
        self._heights = np.zeros(0)

    def mentioned(self, names: Iterable[str], dimension: int) -> tuple[list[str], PointSet]:
        """The control points that the observations name, with their accuracy."""
        self.rows = self.named.among(names)
        if not self.rows:
            raise InputError(
                tr(
                    "Every point of the observations is unknown to {layer}, whose ids are: {ids}. Check the names and "
                    "the id field.",
                    layer=self.layer.label,
                    ids=listing(self.named.rows) or tr("none"),
                )
            )
        return [self.named.names[row] for row in self.rows], self.named.points(self.rows, dimension, rest_exact=True)

    def reduction(self, measured: Iterable[str]) -> Reduction | None:
        """`measured` are the points at the ends of distances. A far backsight says nothing of the site's height."""
        heights = self.named.positions[self.named.among(measured) or self.rows, 2]
        self._heights = heights[np.isfinite(heights)]
        if not self._run.flag("REDUCE") or self.frame.kind is Kind.GEOCENTRIC:
            return None
        if self.frame.kind is Kind.LOCAL:
            raise InputError(
                tr("REDUCE needs a projected CRS, and {layer} has none. Assign it.", layer=self.layer.label)
            )
        height = self._height()
        if height is None:
            self._run.warn(
                tr(
                    "The control has no heights, so distances are reduced as if measured on the ellipsoid. That is "
                    "16 ppm off for every 100 m of height: give HEIGHT."
                )
            )
        else:
            self._run.info(
                tr(
                    "Points without a height are reduced at {height:.1f} {unit}.",
                    height=height,
                    unit=unit_name(self.frame),
                )
            )
        if len(self._heights) and np.ptp(self._heights) * self.frame.metres_per_unit > 100:
            self._run.warn(
                tr(
                    "The control's heights differ by over 100 m. Horizontal distances reduced at one height "
                    "are off by 16 ppm for every 100 m."
                )
            )
        refraction = self._run.number("REFRACTION", -10, 10) if self._run.has("REFRACTION") else Reduction.refraction
        return Reduction(Earth(self.frame), height or 0.0, refraction)

    def check_grid(self, adjustment: Adjustment) -> None:
        """What taking the grid for the ground has cost."""
        if not self._run.flag("REDUCE") and not adjustment.planned:
            self._warn_of_scale(adjustment)
            self._warn_of_curvature(adjustment)

    def refuse_mirrored_axes(self) -> None:
        """Call before angles are used."""
        if is_mirrored(self.frame.wkt):
            raise InputError(
                tr(
                    "The axes of {crs} are mirrored against east and north, so clockwise angles would mirror the "
                    "survey. Reproject the control to its east-north twin, such as EPSG:5514 for Krovak.",
                    crs=crs_name(self.frame.wkt),
                )
            )

    def _warn_of_curvature(self, adjustment: Adjustment) -> None:
        observations = adjustment.network.observations
        rows = np.flatnonzero(observations.of_kind(Observed.ZENITH))
        lengths = np.hypot(*np.diff(adjustment.coordinates[observations.points[rows, :2], :2], axis=1)[:, 0].T)
        bends = (1 - Reduction.refraction) * lengths * self.frame.metres_per_unit / (2 * EARTH_RADIUS)
        if (bends > observations.sd[rows]).any():
            worst = int(np.argmax(bends / observations.sd[rows]))
            self._run.warn(
                tr(
                    "The earth's curvature changes the height by {error:.4f} {unit} on the {observation}, more than "
                    "its accuracy. Unless the angles are corrected already, turn on REDUCE.",
                    error=bends[worst] * lengths[worst],
                    unit=unit_name(self.frame),
                    observation=adjustment.network.describe(rows[worst]),
                )
            )

    def _warn_of_scale(self, adjustment: Adjustment) -> None:
        observations = adjustment.network.observations
        rows = observations.of_kind(Observed.DISTANCE, Observed.SLOPE)
        if self.frame.kind is not Kind.PROJECTED or not rows.any():
            return
        try:
            ground = Reduction(Earth(self.frame), self._height() or 0.0).ground(
                adjustment.network, adjustment.coordinates
            )
        except InputError as error:
            self._run.info(tr("The grid's scale error could not be checked. {reason}", reason=error))
            return
        errors = (1 / ground.stretch - 1) * rows
        worst = int(np.argmax(np.abs(errors * observations.values) / observations.sd))
        if abs(error_there := errors[worst] * observations.values[worst]) > observations.sd[worst]:
            self._run.warn(
                tr(
                    "The grid's scale error is {ppm:+.0f} ppm here: {error:.4f} {unit} on the {observation}, more than "
                    "its accuracy. If the distances are as measured on the ground, turn on REDUCE.",
                    ppm=errors[worst] * 1e6,
                    error=abs(error_there),
                    unit=unit_name(self.frame),
                    observation=adjustment.network.describe(worst),
                )
            )

    def _height(self) -> float | None:
        from_control = float(self._heights.mean()) if self._heights.any() else None
        given = self._run.optional_number("HEIGHT", -np.inf)
        return from_control if given is None else given
