import csv

import numpy as np
import pyproj
import pytest
from jobs import GRID, Job, fit, refused

from survey_accuracy.core import read_covariance

XYZ = "out_x", "out_y", "out_z"
ACCURACY = "sd_x", "sd_y", "sd_z", "cov_xy", "cov_xz", "cov_yz"
BOTH = {"OUTPUT_SOURCE": "memory:", "OUTPUT_TARGET": "memory:"}


def imported(tmp_path, text, algorithm="importpoints", **parameters):
    (tmp_path / "in.csv").write_text(text, encoding="utf-8")
    return Job(algorithm, INPUT=tmp_path / "in.csv", **(BOTH if "common" in algorithm else {}), **parameters)


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        ("id,X,Y,mx,my\nA,6061000,582000,0.02,0.01", {"CRS": GRID}, "only that order lies in the area"),
        ("id,X,Y,mx,my\nA,582000,6061000,0.01,0.02", {"CRS": GRID}, "only that order lies in the area"),
        ("id,Y,X,sd_x,sd_y\nA,582000,6061000,0.02,0.01", {"AXIS_ORDER": 1}, "as AXIS_ORDER says"),
        ("id,N,E,sd_e (mm),sd_n (mm)\nA,6061000,582000,10,20", {}, "as their names say"),
    ],
)
def test_axis_order_takes_the_deviations_along(tmp_path, text, options, said):
    job = imported(tmp_path, text, **options)
    assert job.column("out_x", "out_y", "sd_x", "sd_y")[0] == pytest.approx([582000, 6061000, 0.01, 0.02])
    assert said in job.messages
    assert not job.warnings


def test_an_order_that_nothing_settles_is_warned_of(tmp_path):
    assert "set AXIS_ORDER" in imported(tmp_path, "x,y\n10,20").warnings
    assert "set AXIS_ORDER" in imported(tmp_path, "x,y\n24,55", CRS="EPSG:4326").warnings
    assert "axes exchanged" in imported(tmp_path, "x,y\n6061000,582000", CRS=GRID, AXIS_ORDER=1).warnings
    with refused("another kind"):
        imported(tmp_path, "lat,lon\n55,24", CRS=GRID)


@pytest.mark.parametrize("name", ["lateral rms", "Horz_Prec"])
def test_radial_accuracy_other_columns_and_empty_rows(tmp_path, name):
    job = imported(
        tmp_path,
        f"Name,Easting,Northing,{name},Code,fid,note\n007,1,2,0.014142136,01,5,=1+1\n8,,,,2,5,\n",
        OUTPUT=tmp_path / "o.gpkg",
    )
    full, empty = job.rows()
    assert [full[key] for key in ("id", "sd_x", "sd_y", "Code", "fid_in", "note")] == [
        "007",
        pytest.approx(0.01),
        pytest.approx(0.01),
        "01",
        5,
        "=1+1",
    ]
    assert (empty["id"], empty["acc_note"], empty["geometry"].isEmpty()) == ("8", "The row has no coordinates.", True)
    assert f"“{name}” as the deviation of the position, radial" in job.messages


def test_our_own_csv_comes_back_whole(tmp_path):
    first = imported(
        tmp_path,
        "id,e,n,h,sd_x,sd_y,sd_z,cov_xy,cov_yz,sd_dof\nA,1,2,3,0.1,0.2,0.3,0.01,-0.02,7",
        OUTPUT=tmp_path / "o.csv",
    )
    names = *XYZ, *ACCURACY, "conf_a", "sd_dof"
    assert Job("importpoints", INPUT=first["OUTPUT"]).column(*names) == pytest.approx(first.column(*names))


def test_emlid(data):
    path = data / "field_exports/emlid_flow.csv"
    job, rows = Job("importpoints", INPUT=path), list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))
    names = "Longitude", "Latitude", "Ellipsoidal height", "Easting RMS", "Northing RMS", "Elevation RMS"
    assert job.column(*XYZ, *ACCURACY[:3]) == pytest.approx(
        np.array([[float(row[name]) for name in names] for row in rows]), abs=1e-12
    )
    assert (job.rows()[0]["id"], job.rows()[0]["Solution status"], job.layer().crs().authid()) == (
        "transetto 1",
        "FIX",
        "EPSG:4979",
    )


def test_the_four_pos_forms_agree(data):
    jobs = {form: Job("importpoints", INPUT=data / f"gnss/gsi0759_{form}.pos") for form in ("enu", "llh", "dms", "xyz")}
    expected = jobs.pop("enu")
    assert len(expected.rows()) == 115
    # The base as the geocentric form states it, which has the most digits.
    base = pyproj.Transformer.from_crs(4978, 4979).transform(-3978242.4348, 3382841.1715, 3649902.7667)
    for job in jobs.values():
        site = Job("topocentric", INPUT=job.layer(), **dict(zip(("ORIGIN_LAT", "ORIGIN_LON", "ORIGIN_HEIGHT"), base)))
        assert np.abs(site.column(*XYZ) - expected.column(*XYZ)).max() < 2e-4
        assert site.column(*ACCURACY[:3]) == pytest.approx(expected.column(*ACCURACY[:3]), abs=2e-4)


def test_sinex_and_the_station_list(data, tmp_path):
    job = Job("importpoints", INPUT=data / "gnss/TEST_ITRF05.SNX", OUTPUT_COVARIANCE=tmp_path / "c.npz")
    assert job.column(*ACCURACY[:3])[1] == pytest.approx([0.18831e-3, 0.26927e-3, 0.17010e-3], abs=1e-8)
    assert read_covariance(tmp_path / "c.npz").between([1], [0])[0, 0, 1] == pytest.approx(-0.167316865404250e-08)
    stations = Job("importpoints", INPUT=data / "gnss/stations_cov.csv", CRS="EPSG:7842")
    local = Job("reproject", INPUT=stations.layer(), TARGET_CRS="EPSG:7843")
    assert local.column("sd_x", "sd_z") == pytest.approx(local.column("dynadjust_sd_e", "dynadjust_sd_up"), abs=6e-5)


def common_fit(tmp_path, job, **parameters):
    return fit(tmp_path, job.layer("OUTPUT_SOURCE"), job.layer("OUTPUT_TARGET"), **parameters)


def test_kastorias_csv_gives_the_fit_of_its_geopackage(data, tmp_path):
    job = Job(
        "importcommonpoints",
        INPUT=data / "kastoria/homologous.csv",
        SOURCE_CRS="EPSG:2100",
        TARGET_CRS="EPSG:2100",
        **BOTH,
    )
    result = common_fit(tmp_path, job)
    assert (result["DOF"], result["SIGMA0"], result["ROTATION"]) == pytest.approx(
        (2208, 0.308673, -0.0737333), abs=5e-7
    )
    assert result["SCALE"] == pytest.approx(1.00051376, abs=5e-9)


def test_the_datum_samples(data, tmp_path):
    job = Job("importcommonpoints", INPUT=data / "datum/stuttgart.csv", **BOTH)
    assert common_fit(tmp_path, job, MODEL=2)["SCALE"] == pytest.approx(1 + 5.5825e-6, abs=1e-10)
    old, new = (Job("importpoints", INPUT=data / f"datum/SK-{year}-points.txt") for year in (42, 95))
    assert old.column(*XYZ) == pytest.approx(np.loadtxt(data / "datum/SK-42-points.txt"), abs=1e-9)
    assert fit(tmp_path, old.layer(), new.layer(), MODEL=2)["DOF"] == 53


@pytest.mark.parametrize(
    ("name", "count", "crs"),
    [("5col_ubr05510_5776.tif", 4, ""), ("8col_avon1954.tif", 19, ""), ("crs_geographic_erie", 43, "EPSG:4326")],
)
def test_georeferencer_samples(data, name, count, crs):
    path = data / f"georeferencer/{name}.points"
    job = Job("importcommonpoints", INPUT=path, **BOTH)
    expected = np.loadtxt([line for line in path.read_text().splitlines() if line[0] not in "#m"], delimiter=",")[:, :4]
    assert np.hstack(
        [job.column("out_x", "out_y", output=f"OUTPUT_{side}") for side in ("TARGET", "SOURCE")]
    ) == pytest.approx(expected)
    assert (len(expected), job.layer("OUTPUT_TARGET").crs().authid(), job.warnings) == (count, crs, "")


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("#CRS: \nmapX,mapY,sourceX,sourceY,enable\n9,9,9,9,0\n30.5,40.5,1.5,2.5,1\n", {}),
        ("mapX\tmapY\tpixelX\tpixelY\n30.5\t40.5\t1.5\t2.5\n", {}),
        ("Nr;x_new;y_new;x_old;y_old\nA;30,5;40,5;1,5;2,5\n", {}),
        ("x,y,x′,y′\n1.5,2.5,30.5,40.5\n", {}),
        ("id,x1,y1,N2,E2\nA,1.5,2.5,40.5,30.5\n", {}),
        ("id,x,y,x,y\nA,1.5,2.5,30.5,40.5\n", {}),
        ("X,Y,id,x,y\n30.5,40.5,A,1.5,2.5\n", {}),
        ("id,x,x,y,y\nA,1.5,30.5,2.5,40.5\n", {}),
        ("7 1.5 2.5 30.5 40.5\n", {}),
        ("40.5 30.5 1.5 2.5 A\n", {"COLUMNS": "target_north,target_east,source_x,source_y,id"}),
    ],
)
def test_forms_of_common_points(tmp_path, text, options):
    job = imported(tmp_path, text, "importcommonpoints", **options)
    (source,), (target,) = job.rows("OUTPUT_SOURCE"), job.rows("OUTPUT_TARGET")
    assert [side[key] for side in (source, target) for key in ("out_x", "out_y")] == [1.5, 2.5, 30.5, 40.5]
    assert source["id"] == target["id"]


def test_one_set_is_no_common_points(tmp_path):
    with refused("two sets of coordinates.*COLUMNS"):
        imported(tmp_path, "id,x,y\nA,1,2", "importcommonpoints")


GEOCENTRIC = "3343600.0,1580417.0,5179337.0"


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        (f"X,Y,Z,Lat,Lon,Height\n{GEOCENTRIC},54.65,25.3,240", {"CRS": "EPSG:4978"}, {"out_z": 5179337}),
        (f"X,Y,Z,Lat,Lon,H\n{GEOCENTRIC},54.65,25.3,240", {"CRS": "EPSG:4979"}, {"out_z": 240}),
        (f"X,Y,Z,sd_e,sd_n,sd_u\n{GEOCENTRIC},0.01,0.02,0.1", {"CRS": "EPSG:4978"}, {"ell_a": 0.02, "ell_b": 0.01}),
        ("id,X,Y,mx,my\nA,20,10,0.02,0.01", {"COLUMNS": "id,north,east"}, {"out_x": 10, "sd_x": 0.01}),
        ("2\t20.5\t10.5\t\t12\n1\t20.5\t10.5\t7.5\n", {"COLUMNS": "id,north,east,height"}, {"out_z": None}),
        ("2  20.5  10.5       12\n1  20.5  10.5  7.5\n", {"COLUMNS": "id,north,east,height"}, {"out_z": None}),
        ("1\t\t20.5\t10.5\nLong_name\t20.5\t10.5\n", {"COLUMNS": "id,north,east"}, {"out_x": 10.5}),
        (",20.5,10.5,\n,21.5,11.5,\n", {"COLUMNS": "id,north,east,code"}, {"out_x": 10.5}),
        ("1,20.5,10.5\n" + "2,1.5,2.5,3,a,b,c\n" * 3, {"COLUMNS": "id,north,east"}, {"id": "1"}),
        ("E,N,Elevation (usft)\n582000,6061000,3937", {"CRS": GRID}, {"out_z": 1200}),
        ("E (ft),N (ft),sd (in)\n13000000,20,6", {}, {"out_x": 13e6, "sd_x": 0.5}),
        ("lat (gon),lon (rad)\n50,1", {}, {"out_y": 45, "out_x": 57.29577951}),
        ("lat (DD.MMSS),lon (DD.MMSS)\n55.3036,24.15", {}, {"out_y": 55.51, "out_x": 24.25}),
        ("lat;lon\n45°00′N;0°54′E", {"CRS": "EPSG:4807"}, {"out_y": 50, "out_x": 1}),
        ("id,lat,NS,lon,EW\nA,33.5,S,70.6,W", {}, {"out_y": -33.5, "out_x": -70.6}),
        ("A 55 30 36.0 24 15 0.0 9.5", {"COLUMNS": "id,lat,lat_min,lat_sec,lon,lon_min,lon_sec,h"}, {"out_y": 55.51}),
        ("№;E;N;parcel\n101;1;2;67.150\n205;1;2;67.15", {}, {"id": "101", "parcel": "67.150"}),
    ],
)
def test_awkward_lists(tmp_path, text, options, expected):
    row = imported(tmp_path, text, **options).rows()[0]
    assert {name: row[name] for name in expected} == pytest.approx(expected)


def test_what_cannot_be_read_safely(tmp_path):
    with refused("spread over several columns"):
        imported(tmp_path, "A 55 30 10.1 24 15 20.4 100.1", COLUMNS="id,lat,lon,height")
    with refused("not one standard deviation"):
        imported(tmp_path, "e,n,sd_e (95%)\n1,2,0.1")
    assert "name them sd_north" in imported(tmp_path, "n,e,sx,sy\n1,2,0.1,0.2").warnings


def test_each_side_gets_its_own_deviations(tmp_path):
    job = imported(tmp_path, "x,y,X,Y,sd_x,sd_X\n1,2,3,4,0.1,0.2", "importcommonpoints")
    assert [job.rows(name)[0]["sd_x"] for name in BOTH] == pytest.approx([0.1, 0.2])
