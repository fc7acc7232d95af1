import numpy as np
import pyproj
import pytest
from jobs import Job, fit, points, refused
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext

XYZ = "out_x", "out_y", "out_z"
HELMERT = "+proj=helmert +x=598 +y=73 +z=418 +rx=9 +ry=-6 +rz=12 +s=6.7 +exact +convention=position_vector"


def sides(source, target, middle):
    """Eight points in two CRSs whose datums differ by HELMERT."""
    degrees = np.add(middle, np.random.default_rng(2).uniform(-0.2, 0.2, (8, 2)))
    old, new = pyproj.CRS(source), pyproj.CRS(target)
    cart = [f"+proj=cart +a={crs.get_geod().a} +b={crs.get_geod().b}" for crs in (old, new)]
    shift = pyproj.Transformer.from_pipeline(f"+proj=pipeline +step {cart[0]} +step {HELMERT} +step +inv {cart[1]}")
    geodetic = np.column_stack([degrees, np.linspace(0, 900, 8)])
    result = []
    for crs, (lon, lat, height) in ((old, geodetic.T), (new, shift.transform(*geodetic.T))):
        own = f"+proj=longlat +a={crs.get_geod().a} +b={crs.get_geod().b}"
        xy = pyproj.Transformer.from_crs(own, crs, always_xy=True).transform(lon, lat)
        result.append(np.column_stack([*xy, height]))
    return result


CASES = [
    ("EPSG:4314", "EPSG:4326", (9, 49)),
    ("EPSG:31467", "EPSG:25832", (9, 49)),
    ("EPSG:27572", "EPSG:4171", (2.5, 47)),
    ("EPSG:4314", "EPSG:4284", (12, 52)),
]


@pytest.mark.parametrize(("source", "target", "middle"), CASES)
def test_fit_apply_pipeline_and_crs_agree(tmp_path, source, target, middle):
    old, new = sides(source, target, middle)
    job = fit(
        tmp_path,
        points(old, source),
        points(new, target),
        MODEL=2,
        GEOCENTRIC=True,
        PARAMETERS="memory:",
        REPORT=tmp_path / "r.html",
    )
    values = {row["name"]: row["value"] for row in job.rows("PARAMETERS")}
    assert [values["tx"], values["rx"] * 3600, (values["scale"] - 1) * 1e6] == pytest.approx([598, 9, 6.7], abs=1e-3)
    unit = np.array([1e-5, 1e-5, 1]) if pyproj.CRS(target).is_geographic else 1
    moved = Job("applytransformation", INPUT=points(old, source), TRANSFORMATION=job["TRANSFORMATION"])
    assert np.abs((moved.column(*XYZ) - new) / unit).max() < 1e-5
    back = Job("applytransformation", INPUT=moved.layer(), TRANSFORMATION=job["TRANSFORMATION"], INVERSE=True)
    assert back.column(*XYZ) == pytest.approx(old, rel=1e-11, abs=1e-6)
    by_proj = np.transpose(pyproj.Transformer.from_pipeline(job["PROJ"]).transform(*old.T))
    assert np.abs((by_proj - new) / unit).max() < 1e-4
    pasted = QgsCoordinateReferenceSystem("WKT:" + job["CRS_DEFINITION"])
    by_qgis = QgsCoordinateTransform(
        pasted, QgsCoordinateReferenceSystem(target), QgsCoordinateTransformContext()
    ).transform(*old[0, :2])
    assert np.abs(((by_qgis.x(), by_qgis.y(), new[0, 2]) - new[0]) / unit).max() < 1e-3


def test_residuals_and_deviations_are_east_north_and_up(tmp_path):
    old, new = sides(*CASES[0])
    new[3, 2] += 1
    target = points(new, "EPSG:4326", sd_x=[0.01] * 8, sd_z=[0.05] * 8)
    job = fit(
        tmp_path,
        points(old, "EPSG:4314"),
        target,
        MODEL=2,
        EXCLUDE="4",
        VARIANCE_FACTOR=1,
        RESIDUALS="memory:",
        ADJUSTED="memory:",
    )
    assert job.column("res_x", "res_y", "res_z", output="RESIDUALS")[3] == pytest.approx([0, 0, -1], abs=1e-6)
    assert job.column(*XYZ, output="ADJUSTED")[0] == pytest.approx(new[0], abs=1e-7)
    moved = Job(
        "applytransformation",
        INPUT=points([[9, 49, 400]], "EPSG:4314", sd_x=[0.1], sd_y=[0.2], sd_z=[0.3]),
        TRANSFORMATION=job["TRANSFORMATION"],
    )
    assert moved.column("sd_x_src", "sd_y_src", "sd_z_src")[0] == pytest.approx([0.1, 0.2, 0.3], rel=1e-4)
    assert moved.column("sd_z_par")[0] > 3 * moved.column("sd_x_par")[0]


def test_bad_input(tmp_path):
    old, new = sides("EPSG:4314", "EPSG:25832", (9, 49))
    with refused("Turn on GEOCENTRIC"):
        fit(tmp_path, points(old, "EPSG:4314"), points(new, "EPSG:25832"), MODEL=2)
    with refused("no Z"):
        fit(tmp_path, points(old[:, :2], "EPSG:4314"), points(old, "EPSG:4326"), MODEL=2)
    with refused("point 1 of .* latitude beyond 90°"):
        fit(tmp_path, points(old * 2, "EPSG:4314"), points(old, "EPSG:4326"), MODEL=2)
