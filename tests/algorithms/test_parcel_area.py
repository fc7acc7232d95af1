import csv
import json

import numpy as np
import pyproj
import pytest
from jobs import SITE, SQUARE, Job, column, fit, layer, points, polygon, polygons, refused, table
from qgis.core import QgsCoordinateTransformContext, QgsProject, QgsVectorFileWriter
from scipy import stats

HECTARE = SQUARE / 2 + SITE
PER_METRE = 100 * 2**0.5


def area(parcels=None, **parameters):
    return Job("parcelarea", INPUT=parcels or polygons([HECTARE]), **parameters)


def test_fields_of_a_hectare():
    row = area(SD=0.1, CONFIDENCE=99).rows()[0]
    sd = 0.1 * PER_METRE
    assert [row[name] for name in ("area_calc", "sd_area", "sd_area_pc", "sd_a_indep")] == pytest.approx(
        [1e4, sd, sd / 100, sd]
    )
    assert (row["area_lo"], row["area_hi"]) == pytest.approx(stats.norm.interval(0.99, 1e4, sd))
    assert (row["area_on"], row["acc_note"]) == ("plane", None)
    assert "sd_a_par" not in row
    assert area(SD=0).rows()[0]["sd_area"] == 0


def test_each_vertex_takes_the_first_accuracy_that_applies(tmp_path):
    same = fit(tmp_path, SQUARE + SITE, SQUARE + SITE, MODEL=5, TARGET_SD=1e-9, VARIANCE_FACTOR=1)["TRANSFORMATION"]
    Job(
        "applytransformation",
        INPUT=points(HECTARE[:1]),
        TRANSFORMATION=same,
        SD=0.01,
        OUTPUT_COVARIANCE=tmp_path / "c.npz",
    )
    boundary = points(HECTARE[:3] + 0.0005, mine=[9.0, 0.02, None], sd_x=[9.0, 9.0, 0.03])
    job = area(
        polygons([HECTARE, HECTARE], own=[0.04, None]),
        COVARIANCE=tmp_path / "c.npz",
        POINTS=boundary,
        SD_X_FIELD="mine",
        PARCEL_SD_FIELD="own",
        SD=0.05,
    )
    assert job.column("sd_area") == pytest.approx(
        [PER_METRE / 2 * np.linalg.norm([0.01, 0.02, 0.03, last]) for last in (0.04, 0.05)]
    )


@pytest.mark.parametrize(
    ("crs", "unit", "kind", "per_axis"),
    [
        ("EPSG:3346", 2, 0, 0.05),
        ("EPSG:3346", 3, 1, 0.005 / 2**0.5),
        ("EPSG:3346", 0, 2, 5 / 2.447747),
        ("EPSG:2263", 1, 0, 5 * 3937 / 1200),
    ],
)
def test_units_and_kinds(crs, unit, kind, per_axis):
    boundary = points(HECTARE, crs, accuracy=[5] * 4)
    job = area(polygons([HECTARE], crs), POINTS=boundary, SD_X_FIELD="accuracy", SD_UNIT=unit, SD_KIND=kind, AREA_ON=1)
    assert job.column("sd_area") == pytest.approx(per_axis * PER_METRE)


def test_covariances_and_degrees_of_freedom_come_from_fields():
    boundary = points(
        HECTARE, sd_x=[0.2] * 4, sd_y=[0.1] * 4, cov_xy=[0.01, 0, 0, 0], sd_dof=[5.0] * 4, sd_x_par=[0.1] * 4
    )
    job = area(POINTS=boundary)
    sd = 50 * np.sqrt(4 * 0.05 + 2 * 0.01)
    assert job.column("sd_area", "area_hi")[0] == pytest.approx([sd, 1e4 + stats.t.ppf(0.975, 5) * sd])
    assert "taken as independent" in job.warnings


def test_unfit_parcels_keep_their_rows():
    bow_tie = [[0, 0], [100, 80], [100, 0], [0, 100]] + SITE
    touching = [[0, 0], [100, 0], [100, 100], [50, 100], [60, 80], [40, 80], [50, 100], [0, 100]] + SITE
    shapes = [
        None,
        "Polygon EMPTY",
        polygon(bow_tie),
        polygon(HECTARE, HECTARE + 500),
        polygon(HECTARE[:2]),
        polygon(touching),
    ]
    job = area(layer("Polygon", shapes, number=range(6), sd_a_par=[1.0] * 6), SD=0.1)
    rows = job.rows()
    assert [(row["number"], row["sd_a_par"]) for row in rows] == [(number, None) for number in range(6)]
    assert all(row["acc_note"] and row["area_calc"] is row["sd_area"] is row["area_on"] is None for row in rows[:5])
    assert "self-intersecting" in rows[2]["acc_note"]
    assert rows[5]["area_calc"] == pytest.approx(9800)
    assert len(job.log.warnings) == 1
    assert "5 row(s)" in job.warnings


def test_parts_that_share_an_edge_have_their_outlines_accuracy():
    parts = ", ".join(polygon(ring).removeprefix("Polygon ") for ring in (HECTARE, HECTARE + [100, 0]))
    outline = [[-50, -50], [50, -50], [150, -50], [150, 50], [50, 50], [-50, 50]] + SITE
    both = area(layer("MultiPolygon", [f"MultiPolygon ({parts})"]), SD=0.1).column("area_calc", "sd_area")
    assert both == pytest.approx(area(polygons([outline]), SD=0.1).column("area_calc", "sd_area"))


def test_a_vertex_without_accuracy_is_noted():
    row = area(POINTS=points(HECTARE[:3], sd_x=[0.1] * 3)).rows()[0]
    assert (row["area_calc"], row["sd_area"]) == (1e4, None)
    assert "No accuracy" in row["acc_note"]


def test_web_mercator_and_the_projects_ellipsoid():
    parcels = polygons([HECTARE], "EPSG:3857")
    degrees = pyproj.Transformer.from_crs(3857, 4326, always_xy=True).transform(*HECTARE.T)
    expected = pyproj.Geod(ellps="WGS84").polygon_area_perimeter(*degrees)[0]
    for ellipsoid in ("EPSG:7004", "NONE"):
        QgsProject.instance().setEllipsoid(ellipsoid)
        row = area(parcels, SD=0.1).rows()[0]
        assert (row["area_on"], row["area_calc"]) == ("ellipsoid", pytest.approx(expected, abs=1e-4))
        assert area(parcels, SD=0.1, AREA_ON=1).column("area_calc") == 1e4


def test_a_crs_in_grads():
    ring = SQUARE / 1e5 + [1, 54]
    expected = pyproj.Geod(ellps="clrk80ign").polygon_area_perimeter(*(0.9 * ring).T)[0]
    assert area(polygons([ring], "EPSG:4807"), SD=0.1).column("area_calc") == pytest.approx(expected)


def test_solothurn(data):
    file = data / "solothurn/solothurn.gpkg"
    job = area(
        f"{file}|layername=parcels",
        POINTS=f"{file}|layername=boundary_points",
        SD_X_FIELD="LageGen_cm",
        SD_UNIT=2,
        SD=0.035,
    )
    with (data / "solothurn/expected.csv").open() as lines:
        expected = {row["Nummer"]: row for row in csv.DictReader(lines)}
    rows = job.rows()
    assert len(rows) == len(expected) == 110
    wanted = column([expected[row["Nummer"]] for row in rows], "area_calc", "sd_area")
    assert column(rows, "area_calc", "sd_area") == pytest.approx(wanted, abs=1e-4)


def test_epinay(data):
    geod, file = pyproj.Geod(ellps="WGS84"), data / "epinay/parcels.geojson"
    expected = []
    for feature in json.loads(file.read_text())["features"]:
        shell, *holes = (
            abs(geod.polygon_area_perimeter(*zip(*ring))[0]) for ring in feature["geometry"]["coordinates"]
        )
        expected.append(shell - sum(holes))
    rows = area(str(file), SD=0.1).rows()
    assert column(rows, "area_calc") == pytest.approx(expected, abs=1e-4)
    assert {row["area_on"] for row in rows} == {"ellipsoid"}


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        (lambda: {}, "No accuracy is given"),
        (lambda: {"POINTS": points(HECTARE)}, "No accuracy is given"),
        (lambda: {"SD": -0.1}, "negative"),
        (lambda: {"parcels": polygons([HECTARE], own=[-1.0]), "PARCEL_SD_FIELD": "own"}, "row 1.*negative"),
        (lambda: {"POINTS": points(HECTARE, sd_x=["1", "n/a", "1", "1"])}, "row 2.*“n/a”"),
        (lambda: {"POINTS": points(HECTARE + 1, sd_x=[0.1] * 4), "SD": 1}, "No vertex"),
        (lambda: {"POINTS": points(HECTARE, "EPSG:2100", sd_x=[0.1] * 4)}, "another CRS"),
        (lambda: {"SD_X_FIELD": "own", "SD": 1}, "PARCEL_SD_FIELD"),
        (lambda: {"parcels": table(id=[1]), "SD": 1}, "no geometry"),
        (lambda: {"parcels": points(HECTARE), "SD": 1}, "must hold polygons"),
        (lambda: {"parcels": polygons([SQUARE / 100], "EPSG:4326"), "SD": 1, "AREA_ON": 1}, "no plane"),
    ],
)
def test_bad_input_is_named_and_leaves_nothing(tmp_path, parameters, message):
    with refused(message):
        area(**parameters(), OUTPUT=tmp_path / "o.gpkg")
    assert not list(tmp_path.iterdir())


def test_centimetres_are_on_the_ground_in_web_mercator():
    at_60_north = polygons([SQUARE + [0, 8_399_738]], "EPSG:3857", own=[10.0])
    job = Job("parcelarea", INPUT=at_60_north, PARCEL_SD_FIELD="own", SD_UNIT=2)
    area, sd = job.column("area_calc", "sd_area")[0]
    assert sd == pytest.approx(0.1 * np.sqrt(2 * area), rel=1e-4)


def test_a_unit_without_a_field_is_warned_of():
    assert "apply only to chosen fields" in Job("parcelarea", INPUT=polygons([SQUARE]), SD=2, SD_UNIT=2).warnings


def test_a_boundary_row_without_geometry_does_not_take_the_one_before(tmp_path):
    corners = layer("Point", [*(f"Point ({x} {y})" for x, y in SQUARE), None], sd_x=[0.1] * 4 + [9.0])
    QgsVectorFileWriter.writeAsVectorFormatV3(
        corners, str(tmp_path / "p.gpkg"), QgsCoordinateTransformContext(), QgsVectorFileWriter.SaveVectorOptions()
    )
    for source in (corners, tmp_path / "p.gpkg"):
        job = Job("parcelarea", INPUT=polygons([SQUARE]), POINTS=source, AREA_ON=1)
        assert job.column("sd_area") == pytest.approx(20 * 2**0.5)
