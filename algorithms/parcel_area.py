"""The algorithm `parcelarea`."""

from __future__ import annotations

from typing import Any

from ..core.measures import AreaOn
from ..core.messages import tr
from ..core.points import PARAMETERS
from ..core.shapes import Role
from .support import fields
from .support.accuracy import declare_accuracy, declare_tolerance
from .support.algorithm import POINTS, POLYGONS, Group, SurveyAlgorithm
from .support.boundary import VertexAccuracy
from .support.output import AnnotatedCopy, Notes
from .support.parcels import Measurer
from .support.run import Run


class ParcelArea(SurveyAlgorithm):
    ID = "parcelarea"
    GROUP = Group.PARCELS

    def displayName(self) -> str:
        return tr("Parcel area accuracy")

    def tags(self) -> list[str]:
        return tr("area,parcel,cadastre,standard deviation,tolerance,error propagation").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Computes each parcel's area with its standard deviation and confidence interval, from the accuracy of "
            "its vertices. Holes, multiparts and circular arcs are exact.\n"
            "Each vertex takes its accuracy from the first of these that has one: the covariance file, the boundary "
            "point that it lies on, the parcel's own field, the standard deviation. Only a covariance file carries "
            "the correlation between vertices; sd_a_indep shows what ignoring it would give.\n"
            "The project's ellipsoid setting is not used."
        )

    def declare(self) -> None:
        self.add_layer("INPUT", tr("Parcels"), POLYGONS)
        self.add_layer("POINTS", tr("Boundary points with their accuracy"), POINTS, optional=True)
        declare_accuracy(self, "POINTS")
        self.add_field("PARCEL_SD_FIELD", tr("Parcel field with the deviation of its vertices"), "INPUT", advanced=True)
        declare_tolerance(self)
        self.add_choice(
            "AREA_ON",
            tr("Compute the area on"),
            [tr("Automatic"), tr("The plane of the CRS"), tr("The ellipsoid of the CRS")],
            advanced=True,
            tip=tr("Automatic is the plane, unless the CRS is geographic or distorts area by more than 1 %."),
        )
        self.add_confidence()
        self.add_sink("OUTPUT", tr("Parcels with area accuracy"), POLYGONS)

    def compute(self, run: Run) -> dict[str, Any]:
        parcels = run.layer("INPUT").require_geometry(Role.SHELL)
        reading_points = 0.3 if run.is_given("POINTS") else 0.0
        accuracy = VertexAccuracy(run, parcels, run.progress(0.0, reading_points), run.text("PARCEL_SD_FIELD"))
        measurer = Measurer(run, parcels.frame, AreaOn(run.choice("AREA_ON")))
        components = fields.AREA_COMPONENTS if PARAMETERS in accuracy.input.components else ()
        output = AnnotatedCopy(run, parcels, [*fields.AREA, *components], fields.OF_AREA)
        for batch in parcels.batches(run.progress(reading_points)):
            notes = Notes(len(batch))
            measure, valid = measurer.area(batch.geometries, notes)
            sample, point = accuracy.sample(batch).merged(batch.shapes.owner_of_vertex)
            columns = measurer.area_columns(measure, valid, sample.points(), point, sample.known[point], notes)
            output.write(batch, columns, notes)
        accuracy.finish()
        output.close()
        return {}
