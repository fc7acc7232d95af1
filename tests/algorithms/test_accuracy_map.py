import numpy as np
import pytest
from jobs import SITE, SQUARE, Job, fit, points, refused
from osgeo import gdal


def mapped(tmp_path, file, **parameters):
    job = Job("accuracymap", TRANSFORMATION=file, **{"OUTPUT": tmp_path / "m.tif", **parameters})
    dataset = gdal.Open(job["OUTPUT"])
    return np.frombuffer(dataset.ReadRaster(), np.float32).reshape(dataset.RasterYSize, -1), dataset


def test_the_check_values(tmp_path):
    file = fit(tmp_path, SQUARE, SQUARE + SITE, SOURCE_SD=0.01, TARGET_SD=0.02, VARIANCE_FACTOR=1)["TRANSFORMATION"]
    (west, south), (east, north) = SITE - 50, SITE + [350, 150]
    values, dataset = mapped(tmp_path, file, EXTENT=f"{west},{east},{south},{north} [EPSG:3346]", PIXEL_SIZE=100)
    assert values[[1, 1, 0], [0, 3, 1]] == pytest.approx(2**0.5 * np.array([0.011180, 0.026220, 0.015811]), abs=1e-6)
    assert dataset.GetGeoTransform() == (west, 100, 0, north, 0, -100)
    assert "LKS" in dataset.GetProjection()
    with refused("larger PIXEL_SIZE"):
        mapped(tmp_path, file, PIXEL_SIZE=0.001)
    with refused("GeoTIFF"):
        mapped(tmp_path, file, OUTPUT=tmp_path / "m.png")


def test_a_datum_fit_is_best_among_its_points(tmp_path):
    old = np.random.default_rng(0).uniform([9, 49, 0], [9.3, 49.3, 500], (8, 3))
    file = fit(tmp_path, points(old, "EPSG:4314"), points(old, "EPSG:4326"), MODEL=2, TARGET_SD=0.02, VARIANCE_FACTOR=1)
    values, _ = mapped(tmp_path, file["TRANSFORMATION"], PIXEL_SIZE=0.005)
    assert values.min() == pytest.approx(0.02 * (2 / 8) ** 0.5, rel=0.01)
    assert values[0, 0] > 2 * values.min()


def test_a_fit_without_accuracy(tmp_path):
    with refused("accuracy is unknown"):
        mapped(tmp_path, fit(tmp_path, SQUARE[:2], SQUARE[:2])["TRANSFORMATION"])
