"""A transformation in PROJ's terms."""

from __future__ import annotations

import numpy as np

from ..units import ARC_SECOND
from .models import TURNS_3D, Model
from .parameters import parameters
from .transformation import Transformation

TOWGS84_TOLERANCE = 0.001


def pipeline(transformation: Transformation, *, coordinate_frame: bool = False) -> str:
    """A PROJ pipeline from source x, y, z to target x, y, z."""
    return f"+proj=pipeline +step {helmert_step(transformation, coordinate_frame=coordinate_frame)}"


def helmert_step(transformation: Transformation, *, coordinate_frame: bool = False) -> str:
    values = {name: parameter.value for name, parameter in parameters(transformation).items()}
    if transformation.model is Model.AFFINE_2D:
        names = {"xoff": "c", "yoff": "f", "s11": "a", "s12": "b", "s21": "d", "s22": "e"}
        return _step("affine", {key: values[name] for key, name in names.items()})
    terms = dict(zip("xyz", transformation.shift.tolist()))
    if transformation.model is Model.TRANSLATION:
        return _step("helmert", terms)
    scale = values.get("scale", 1.0)
    if transformation.dimension == 2:
        # In PROJ's 2D Helmert, s is a factor and theta is clockwise; in 3D, s is in ppm.
        return _step("helmert", {**terms, "s": scale, "theta": -values["rotation"] / ARC_SECOND})
    suffix, convention = ("_frame", "coordinate_frame") if coordinate_frame else ("", "position_vector")
    terms |= {f"r{axis}": values[f"r{axis}{suffix}"] / ARC_SECOND for axis in "xyz"}
    return f"{_step('helmert', {**terms, 's': (scale - 1) * 1e6})} +exact +convention={convention}"


def towgs84(transformation: Transformation) -> tuple[str, float]:
    """A 3D transformation as +towgs84, and the largest error of that small-angle form at the common points."""
    values = {name: parameter.value for name, parameter in parameters(transformation).items()}
    angles, scale = np.array([values.get(f"r{axis}", 0.0) for axis in "xyz"]), values.get("scale", 1.0)
    small_angle = scale * (np.eye(3) + np.tensordot(angles, TURNS_3D, 1))
    errors = transformation.source.positions @ (small_angle - transformation.matrix).T
    numbers = [*transformation.shift, *angles / ARC_SECOND, (scale - 1) * 1e6]
    return "+towgs84=" + ",".join(f"{number:.7f}" for number in numbers), float(np.linalg.norm(errors, axis=1).max())


def _step(operation: str, terms: dict[str, float]) -> str:
    numbers = (f"+{key}={np.format_float_positional(value + 0.0, trim='-')}" for key, value in terms.items())
    return " ".join([f"+proj={operation}", *numbers])
