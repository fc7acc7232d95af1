"""Against GNU Gama 2.33."""

import os
from pathlib import Path

import numpy as np
import pytest
from checkout import ROOT
from jobs import Job, table
from networks import as_layers, assert_matches, point_layer, reference

from survey_accuracy.core import Observed, read_gama

FOLDER = Path(os.environ.get("SURVEY_ACCURACY_DATA", ROOT.parent / "shared" / "data")) / "networks"
NAMES = sorted(path.stem for path in FOLDER.glob("*.gkf")) or ["absent"]


def test_all_are_there(data):
    assert len(NAMES) == 56


@pytest.mark.parametrize("name", NAMES)
def test_as_a_file_and_as_layers(data, name, tmp_path):
    path, expected = reference(data, name)
    files = {"REPORT": tmp_path / "r.html", "OUTPUT_COVARIANCE": tmp_path / "c.npz"}
    from_file = Job("adjustgama", INPUT=path, RESIDUALS="memory:", **files)
    assert_matches(from_file, expected)
    assert from_file.column("redund", output="RESIDUALS").sum() == pytest.approx(expected["DOF"], abs=1e-4)
    assert_matches(Job("adjustnetwork", **as_layers(path)), expected)


def parts(path):
    file = read_gama(path)
    network = file.network
    known = network.fixed[:, 0]
    dimension = 3 if network.involved[:, 2].any() else 2
    names = np.array([*network.names, ""], object)
    control = {"CONTROL": point_layer(names[:-1][known], network.coordinates[known, :dimension]), "CONTROL_ID": "id"}
    return network, names[network.observations.points.T], {**control, "VARIANCE_FACTOR": int(file.variance_factor)}


@pytest.mark.parametrize("name", [name for name in NAMES if name.endswith("_distance_fix")] or NAMES)
def test_distance_networks_as_intersections(data, name):
    path, expected = reference(data, name)
    network, (start, end, _), control = parts(path)
    observations, is_spatial = network.observations, expected["dimension"] == 3
    job = Job(
        "linearintersection",
        OBSERVATIONS=table(**{"from": start, "to": end}, distance=observations.values, sd=observations.sd),
        DIMENSION=int(is_spatial),
        APPROXIMATE=point_layer(network.names, network.coordinates[:, : 2 + is_spatial] - 1.0),
        **control,
    )
    assert_matches(job, expected)


@pytest.mark.parametrize(
    "name", ["derived_traverse_closed", "derived_traverse_connecting_fixed", "derived_traverse_open"]
)
def test_traverses_as_field_books(data, name):
    path, expected = reference(data, name)
    network, (station, fore, back), control = parts(path)
    observations = network.observations
    is_length = observations.of_kind(Observed.DISTANCE)
    book = table(
        station=station,
        back=back,
        fore=fore,
        angle=np.where(is_length, np.nan, np.degrees(observations.values)),
        distance=np.where(is_length, observations.values, np.nan),
        sd_angle=np.degrees(observations.sd) * 3600,
        sd_distance=observations.sd,
    )
    assert_matches(Job("traverse", OBSERVATIONS=book, **control), expected)
