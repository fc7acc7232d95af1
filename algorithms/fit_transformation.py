"""The algorithm `fittransformation`."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputString

from ..core.formats.covariance_file import write_covariance
from ..core.formats.transformation_file import write_transformation
from ..core.messages import tr
from ..core.shapes import Role
from ..core.statistics import VarianceFactor
from ..core.transform.fit import Fit, fit_transformation
from ..core.transform.models import Model
from ..core.transform.parameters import Parameter, Unit, parameters
from ..core.transform.proj import pipeline
from ..core.units import ARC_SECOND
from .support.accuracy import declare_accuracy, declare_covariance_output
from .support.algorithm import POINTS, TABLE, Group, SurveyAlgorithm
from .support.common_points import CommonPoints, transformation_filter
from .support.crs import unit_name
from .support.fields import PointColumns, coordinate_columns
from .support.layers import Layer
from .support.output import write_shapes, write_table
from .support.report.fit_report import FitReport
from .support.run import Run


class FitTransformation(SurveyAlgorithm):
    ID = "fittransformation"
    GROUP = Group.TRANSFORMATIONS

    def displayName(self) -> str:
        return tr("Fit transformation")

    def tags(self) -> list[str]:
        return tr("helmert,affine,similarity,rigid,datum,common points,georeference,least squares").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Fits a transformation to points that are known in two systems, such as an old map and the national "
            "grid, and says how good it is. Points are paired by their ids.\n"
            "Both layers may have errors. With no accuracy given, all points weigh the same and sigma0 is a length.\n"
            "Read the report first. Suspect points are flagged, and stay in the fit until you exclude or reject "
            "them. Then give the transformation file to “Apply transformation”."
        )

    def declare(self) -> None:
        for name, layer, whose in (
            ("SOURCE", tr("Common points in the source system"), tr("Source")),
            ("TARGET", tr("Common points in the target system"), tr("Target")),
        ):
            self.add_layer(name, layer, POINTS)
            self.add_field(f"{name}_ID", tr("{whose}: id field", whose=whose), name, "id", optional=False)
            declare_accuracy(self, name, f"{name}_", whose)
        self.add_choice("MODEL", tr("Model"), [model.label for model in Model])
        self.add_text("EXCLUDE", tr("Ids to leave out, separated by commas"))
        self.add_flag("REJECT_OUTLIERS", tr("Leave out the points that fail the outlier test"))
        self.add_flag(
            "PLANE_TRANSLATION", tr("Keep a translation in 2D even if both layers have heights"), advanced=True
        )
        self.add_variance_factor()
        self.add_confidence()
        self.add_file_output("TRANSFORMATION", tr("Transformation file"), transformation_filter(), optional=False)
        self.add_report()
        self.add_sink("RESIDUALS", tr("Residuals"), POINTS)
        self.add_sink("PARAMETERS", tr("Parameters"), TABLE, by_default=False)
        self.add_sink("ADJUSTED", tr("Adjusted common points"), POINTS, by_default=False)
        declare_covariance_output(self)
        self.add_result("RMSE", tr("Root mean square length of the residuals"))
        self.add_result("LOO_RMSE", tr("Root mean square leave-one-out error"))
        self.add_result("SCALE", tr("Scale factor"))
        self.add_result("SD_SCALE", tr("Standard deviation of the scale factor"))
        self.add_result("ROTATION", tr("Rotation in degrees, anticlockwise"))
        self.add_result("SD_ROTATION", tr("Standard deviation of the rotation, in arc seconds"))
        self.addOutput(QgsProcessingOutputString("PROJ", tr("PROJ pipeline")))

    def compute(self, run: Run) -> dict[str, Any]:
        model = Model(run.choice("MODEL"))
        common = CommonPoints(run, model, run.progress(0.0, 0.3))
        fit = fit_transformation(
            common.source,
            common.target,
            model,
            ids=common.ids,
            variance_factor=VarianceFactor(run.choice("VARIANCE_FACTOR")),
            confidence=run.confidence,
            exclude=common.excluded,
            reject_outliers=run.flag("REJECT_OUTLIERS"),
            progress=run.progress(0.3, 0.6),
        )
        run.warn(*fit.warnings)
        unit = unit_name(common.target_layer.frame)
        report = FitReport(fit, unit, run.confidence, common.description, list(run.warnings))
        (run.info if report.is_good else run.warn)(" ".join(report.verdict()))

        named = parameters(fit.transformation)
        run.write_file("TRANSFORMATION", lambda path: write_transformation(path, fit.transformation))
        run.progress()(0.7)
        run.write_file("REPORT", lambda path: report.page().save(path))
        run.progress()(0.8)
        rows = [_table_row(parameter, unit) for parameter in named.values()]
        write_table(run, "PARAMETERS", dict(zip(("name", "value", "sd", "unit"), zip(*rows))))
        _write_residuals(run, fit, common.target_layer)
        _write_adjusted(run, fit, common.target_layer)
        scale, rotation = named.get("scale"), named.get("rotation")
        unturned = 0.0 if model is Model.TRANSLATION else None
        return {
            "SIGMA0": fit.sigma0,
            "DOF": fit.dof,
            "RMSE": fit.rmse,
            "LOO_RMSE": fit.left_out_rmse,
            "OUTLIERS": fit.outliers.sum(),
            "SCALE": scale.value if scale else 1.0,
            "SD_SCALE": scale.sd if scale else 0.0,
            "ROTATION": math.degrees(rotation.value) if rotation else unturned,
            "SD_ROTATION": rotation.sd / ARC_SECOND if rotation else unturned,
            "PROJ": pipeline(fit.transformation),
        }


def _table_row(parameter: Parameter, length_unit: str) -> tuple[str, float, float | None, str]:
    value, sd, unit = parameter.value, parameter.sd, length_unit if parameter.unit is Unit.LENGTH else ""
    if parameter.unit is Unit.RADIAN:
        value, sd, unit = math.degrees(value), sd / ARC_SECOND, tr("degree (sd: arc second)")
    return parameter.name, value, sd if math.isfinite(sd) else None, unit


def _write_residuals(run: Run, fit: Fit, target: Layer) -> None:
    columns: dict[str, Any] = {"id": fit.ids, **dict(zip(("res_x", "res_y", "res_z"), fit.residuals.T))}
    columns |= {"redund": fit.redundancy, "test_stat": fit.statistic, "outlier": fit.outliers, "used": fit.used}
    columns |= {"mdb": fit.detectable, **dict(zip(("loo_x", "loo_y", "loo_z"), fit.left_out_errors.T))}
    columns["loo_error"] = np.linalg.norm(fit.left_out_errors, axis=1)
    write_shapes(run, "RESIDUALS", columns, Role.POINT, fit.target.positions, target.crs)


def _write_adjusted(run: Run, fit: Fit, target: Layer) -> None:
    if not run.wants("ADJUSTED") and not run.wants("OUTPUT_COVARIANCE"):
        return
    points = fit.adjusted()
    known = np.full(len(points), bool(points.terms))
    columns = {"id": fit.transformation.ids, **coordinate_columns(points.positions)}
    columns |= PointColumns(target.frame, run.confidence).of(points.positions, points.marginals(), known)
    write_shapes(run, "ADJUSTED", columns, Role.POINT, points.positions, target.crs)
    run.write_file("OUTPUT_COVARIANCE", lambda path: write_covariance(path, points))
