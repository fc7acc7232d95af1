"""Two layers paired by id into a fit's common points."""

from __future__ import annotations

import math

from ...core.geodesy import Kind
from ...core.ids import id_key
from ...core.messages import InputError, Progress, listing, tr
from ...core.transform.models import Model
from .accuracy import AccuracyInput
from .crs import crs_name
from .layers import Layer
from .named_points import NamedPoints
from .run import Run


def transformation_filter() -> str:
    return tr("Transformation files") + " (*.json)"


def check_layer_suits(layer: Layer, model: Model, dimension: int | None) -> None:
    values = {"layer": layer.label, "model": model.label, "crs": crs_name(layer.frame.wkt)}
    if layer.frame.kind is Kind.GEOGRAPHIC:
        raise InputError(
            tr(
                "{layer} is in degrees, in {crs}, and {model} needs lengths. Reproject it to a projected CRS; if its "
                "coordinates are not really degrees, assign the right CRS or none.",
                **values,
            )
        )
    if dimension == 2 and layer.frame.kind is Kind.GEOCENTRIC:
        raise InputError(tr("{layer} is geocentric, which a 2D model cannot move. Choose a 3D model.", **values))
    if dimension == 3 and not layer.has_z:
        raise InputError(
            tr(
                "{layer} has no Z coordinates, which {model} needs here. Add them with “Set Z value”, or choose a "
                "2D model.",
                **values,
            )
        )


class CommonPoints:
    def __init__(self, run: Run, model: Model, progress: Progress) -> None:
        self._run = run
        source = self._read("SOURCE", model, lambda fraction: progress(fraction / 2))
        target = self._read("TARGET", model, lambda fraction: progress((1 + fraction) / 2))
        self.target_layer = target.layer
        _check_units(model, source.layer, target.layer)
        excluded = {id_key(name.strip()) for name in run.text("EXCLUDE").split(",") if name.strip()}
        keys = self._paired(source, target)
        if unknown := sorted(excluded - source.rows.keys() - target.rows.keys()):
            raise InputError(tr("EXCLUDE names ids that neither layer has: {ids}. Check them.", ids=listing(unknown)))
        dimension = model.dimension or self._dimension_of_translation(source, target)
        # An excluded point still gets its residual, as a check point, if it is complete enough for one.
        keys = [
            key
            for key in keys
            if key not in excluded or all(side.is_complete(side.rows[key], dimension) for side in (source, target))
        ]
        self.ids = [source.names[source.rows[key]] for key in keys]
        self.excluded = [name for name, key in zip(self.ids, keys) if key in excluded]
        self.source, self.target = (
            side.points([side.rows[key] for key in keys], dimension) for side in (source, target)
        )
        self.description = [
            (whose, f"{side.layer.name}; {crs_name(side.layer.frame.wkt)}")
            for whose, side in ((tr("Source"), source), (tr("Target"), target))
        ]

    def _read(self, name: str, model: Model, progress: Progress) -> NamedPoints:
        layer = self._run.layer(name).require_geometry()
        check_layer_suits(layer, model, model.dimension)
        accuracy = AccuracyInput(self._run, layer, layer, f"{name}_")
        return NamedPoints(layer, self._run.text(f"{name}_ID"), accuracy, progress)

    def _paired(self, source: NamedPoints, target: NamedPoints) -> list[str]:
        keys = [key for key in source.rows if key in target.rows]
        if not keys:
            raise InputError(
                tr(
                    "There are no common points: no id matches between the layers. Unmatched in the source: {source}. "
                    "Unmatched in the target: {target}. Choose the fields that name the same points in both.",
                    source=listing(source.rows) or tr("none"),
                    target=listing(target.rows) or tr("none"),
                )
            )
        for side, other in ((source, target), (target, source)):
            lone = [name or tr("(no id)") for name in side.names if id_key(name) not in other.rows]
            if lone:
                self._run.warn(
                    tr(
                        "{count} point(s) of {layer} are unmatched in the other layer, and are not used: {ids}.",
                        count=len(lone),
                        layer=side.layer.label,
                        ids=listing(lone, 30),
                    )
                )
        return keys

    def _dimension_of_translation(self, *sides: NamedPoints) -> int:
        accuracies = [side.accuracy for side in sides if side.accuracy is not None and side.accuracy.is_given]
        is_spatial = all(side.has_heights for side in sides) and all(given.has_heights for given in accuracies)
        is_geocentric = any(side.layer.frame.kind is Kind.GEOCENTRIC for side in sides)
        if self._run.flag("PLANE_TRANSLATION") and not is_geocentric:
            return 2
        if is_geocentric or is_spatial:
            self._run.info(tr("Both layers have heights, so the translation is in 3D."))
            return 3
        if any(side.has_heights for side in sides):
            self._run.warn(tr("The translation is in 2D, because a layer lacks heights or their accuracy."))
        return 2


def _check_units(model: Model, source: Layer, target: Layer) -> None:
    known = source.frame.wkt and target.frame.wkt
    if known and not model.has_scale and not math.isclose(source.frame.metres_per_unit, target.frame.metres_per_unit):
        raise InputError(
            tr(
                "The two layers have different units of length, and {model} keeps the scale at 1. "
                "Choose a Helmert model, or bring the layers to one unit.",
                model=model.label,
            )
        )
