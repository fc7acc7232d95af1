import csv

import numpy as np
import pyproj
import pytest
from jobs import SITE, Job, points, refused
from oracles import jacobian

from survey_accuracy.core import read_covariance

TO_GEOCENTRIC = pyproj.Transformer.from_crs(4979, 4978, always_xy=True)
ORIGIN = np.array(TO_GEOCENTRIC.transform(24, 55, 100))
TYPED = {"ORIGIN_LAT": 55, "ORIGIN_LON": 24, "ORIGIN_HEIGHT": 100}
DELTA = np.array([-323.0, -1481, -656])
XYZ = "out_x", "out_y", "out_z"


def convert(positions, crs="EPSG:4978", **parameters):
    origin = {} if "ORIGIN_ID" in parameters else TYPED
    return Job("topocentric", INPUT=points(positions, crs), **{**origin, **parameters})


def test_check_values():
    job = convert([ORIGIN + DELTA], None, SD=0.005, SD_LAT=1, SD_LON=1)
    assert job.column(*XYZ)[0] == pytest.approx([-1221.584887, 358.883622, -1052.121148], abs=1e-6)
    assert 1000 * job.column("sd_x_par", "sd_y_par", "sd_z_par")[0] == pytest.approx([4.351, 7.039, 3.817], abs=5e-4)
    assert 1000 * job.column("sd_x", "sd_y", "sd_z")[0] == pytest.approx([6.628, 8.634, 6.290], abs=5e-4)
    crs = job.layer().crs()
    assert (crs.authid(), crs.isGeographic(), crs.description()[:10]) == ("", False, "Site frame")


@pytest.mark.parametrize(
    ("lon", "lat"), [(24, 55), (-70, 40), (151, -33), (-58, -34), (10, 90), (-120, -90), (180, 5), (-179.999, -17)]
)
def test_against_proj(lon, lat):
    geocentric = np.add(TO_GEOCENTRIC.transform(lon, lat, 30), np.random.default_rng(0).uniform(-4000, 4000, (6, 3)))
    proj = pyproj.Transformer.from_pipeline(f"+proj=topocentric +ellps=WGS84 +lon_0={lon} +lat_0={lat} +h_0=30")
    expected, origin = (
        np.transpose(proj.transform(*geocentric.T)),
        {"ORIGIN_LAT": lat, "ORIGIN_LON": lon, "ORIGIN_HEIGHT": 30},
    )
    geographic = np.transpose(TO_GEOCENTRIC.transform(*geocentric.T, direction="INVERSE"))
    for positions, crs in ((geocentric, "EPSG:4978"), (geographic, "EPSG:4979")):
        assert convert(positions, crs, **origin).column(*XYZ) == pytest.approx(expected, abs=1e-5)
    assert convert(expected, None, INVERSE=True, **origin).column(*XYZ) == pytest.approx(geocentric, abs=1e-5)


def test_a_projected_layer_in_feet_on_its_own_ellipsoid():
    crs, feet = pyproj.CRS(32018), 1200 / 3937
    given = np.array([[2_010_000.0, 150_000, 300]])
    lon, lat = pyproj.Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True).transform(*given[0, :2])
    job = convert(given, "EPSG:32018", ORIGIN_LAT=lat, ORIGIN_LON=lon, ORIGIN_HEIGHT=0, SD=1)
    assert job.column(*XYZ)[0] == pytest.approx([0, 0, 300 * feet], abs=1e-6)
    assert job.column("sd_x", "sd_z")[0] == pytest.approx(feet, rel=2e-4)


def test_polar_values_against_numeric_derivatives():
    job = convert([ORIGIN + DELTA], SD=0.005, SD_LAT=1, SD_LON=3)
    xx, yy, zz = job.column("sd_x", "sd_y", "sd_z")[0] ** 2
    xy, xz, yz = job.column("cov_xy", "cov_xz", "cov_yz")[0]

    def polar(v):
        return np.array(
            [
                np.degrees(np.arctan2(v[0], v[1])) % 360,
                np.degrees(np.arccos(v[2] / np.linalg.norm(v))),
                np.linalg.norm(v),
            ]
        )

    vector = job.column(*XYZ)[0]
    slopes = jacobian(polar, vector, 0.01)
    expected = np.sqrt(np.diag(slopes @ [[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]] @ slopes.T)) * [3600, 3600, 1]
    assert job.column("azimuth", "zenith", "slope_dist")[0] == pytest.approx(polar(vector))
    assert job.column("sd_azim", "sd_zenith", "sd_slope")[0] == pytest.approx(expected)
    assert expected[2] == pytest.approx(0.005)


def test_an_origin_from_the_layer_is_shared_and_exact_to_itself(tmp_path):
    job = convert(
        [ORIGIN + DELTA, ORIGIN, ORIGIN - DELTA],
        ORIGIN_ID="2",
        ID_FIELD="id",
        SD=0.005,
        OUTPUT_COVARIANCE=tmp_path / "c.npz",
    )
    assert job.column("sd_x") == pytest.approx(np.array([1, 0, 1]) * 0.005 * 2**0.5)
    assert job.rows()[1]["azimuth"] is None
    file = read_covariance(tmp_path / "c.npz")
    first, last = np.flatnonzero(file.positions.any(axis=1))
    assert file.between([first], [last])[0] == pytest.approx(np.eye(3) * 0.005**2)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_way_back_takes_the_frames_errors_out_again(tmp_path, suffix):
    frame = {"SD_LAT": 5, "SD_LON": 5, "SD_ORIGIN": 0.1}
    there = convert(
        [ORIGIN + DELTA], SD=0.005, OUTPUT=tmp_path / f"o.{suffix}", OUTPUT_COVARIANCE=tmp_path / "c.npz", **frame
    )
    assert there.column("sd_x_src")[0] == pytest.approx(np.hypot(0.1, 0.005))
    back = Job("topocentric", INPUT=there["OUTPUT"], INVERSE=True, COVARIANCE=tmp_path / "c.npz", **TYPED, **frame)
    assert back.column(*XYZ, "sd_x")[0] == pytest.approx([*(ORIGIN + DELTA), 0.005], abs=1e-7, rel=0)
    assert not back.warnings
    assert (
        "Check the origin"
        in Job("topocentric", INPUT=there["OUTPUT"], INVERSE=True, TARGET_CRS="EPSG:4284", **TYPED).warnings
    )


def test_the_needed_orientation_gives_the_wanted_accuracy():
    positions = [ORIGIN + DELTA, ORIGIN - 2 * DELTA[::-1]]
    needed = convert(positions, SD=0.005, WANTED_SD=0.01)["SD_ORIENTATION_NEEDED"]
    assert convert(positions, SD=0.005, SD_LAT=needed, SD_LON=needed).column(
        "sd_x", "sd_y", "sd_z"
    ).max() == pytest.approx(0.01)
    hopeless = convert(positions, SD=0.005, WANTED_SD=0.004)
    assert hopeless["SD_ORIENTATION_NEEDED"] is None
    assert "alone already exceed" in hopeless.warnings


def test_dynadjusts_published_deviations(data):
    rows = list(csv.DictReader((data / "gnss/stations_cov.csv").read_text().splitlines()))
    values = {name: np.array([float(row[name]) for row in rows]) for name in rows[0] if name != "id"}
    fields = {f"sd_{a}": np.sqrt(values[f"c{a.upper() * 2}"]) for a in "xyz"} | {
        f"cov_{p}": values[f"c{p.upper()}"] for p in ("xy", "xz", "yz")
    }
    layer = points(np.column_stack([values[axis] for axis in "XYZ"]), "EPSG:7842", **fields)
    published = np.column_stack([values[f"dynadjust_sd_{axis}"] for axis in ("e", "n", "up")])
    assert len(published) == 43
    job = Job("reproject", INPUT=layer, TARGET_CRS="EPSG:7843")
    assert job.column("sd_x", "sd_y", "sd_z") == pytest.approx(published, abs=6e-5)
    for row, (lon, lat, height) in list(enumerate(job.column(*XYZ).tolist()))[::6]:
        site = Job("topocentric", INPUT=layer, ORIGIN_LAT=lat, ORIGIN_LON=lon, ORIGIN_HEIGHT=height)
        assert site.column("sd_x", "sd_y", "sd_z")[row] == pytest.approx(published[row], abs=6e-5)


@pytest.mark.parametrize(
    ("positions", "crs", "options", "message"),
    [
        ([ORIGIN], None, {"ORIGIN_LAT": 95}, "ORIGIN_LAT.* -90 to 90"),
        ([[55, 124, 0]], "EPSG:4979", {}, "row 1.*latitude beyond 90°"),
        ([[24, 55]], "EPSG:4326", {}, "no Z"),
        ([[*SITE, 100]], None, {}, "cannot be geocentric"),
        ([ORIGIN], None, {"ORIGIN_HEIGHT": None}, "lacks ORIGIN_HEIGHT"),
        ([ORIGIN], None, {"ORIGIN_ID": "9"}, "no point with the id “9”"),
        ([ORIGIN], None, {"ORIGIN_ID": "1", "ORIGIN_LAT": 5}, "both typed in and named"),
        ([ORIGIN], "EPSG:4978", {"INVERSE": True}, "inverse needs east, north and up"),
    ],
)
def test_bad_input(positions, crs, options, message):
    with refused(message):
        convert(positions, crs, **options)
