"""The reference networks, and one of them as layers."""

import json
import math

import numpy as np
import pytest
from jobs import layer, table

from survey_accuracy.core import Observed, read_gama


def reference(data, name):
    folder = data / "networks"
    return folder / f"{name}.gkf", json.loads((folder / f"{name}.json").read_text(encoding="utf-8"))


def assert_matches(job, expected):
    assert job["DOF"] == expected["DOF"]
    caveat = expected["caveat"] or ""
    if expected["DOF"] and "errorless" not in caveat:
        assert job["SIGMA0"] == pytest.approx(expected["SIGMA0"], rel=2e-3)
    rows = {row["id"]: row for row in job.rows()}
    for name, values in expected["points"].items():
        for field, value in values.items():
            if field.startswith("out_"):
                assert rows[name][field] == pytest.approx(value, abs=1e-4), (name, field)
            elif field != "ell_az":
                assert abs(rows[name][field] - value) <= 2e-5 + 2e-3 * value, (name, field)
            elif values["ell_a"] > max(1.05 * values["ell_b"], 1e-4):
                turn = math.remainder(rows[name][field] - value, 180)
                assert abs(turn) < (2 if "degree" in caveat else 0.2), name


def point_layer(names, positions, **columns):
    kind = "PointZ" if np.isfinite(positions[:, 2:]).any() else "Point"
    axes = positions[:, : 3 if kind == "PointZ" else 2]
    shapes = [f"{kind} ({' '.join(map(repr, row))})" if math.isfinite(sum(row)) else None for row in axes.tolist()]
    return layer(kind, shapes, None, id=list(names), **columns)


def as_layers(path):
    """The parameters of `adjustnetwork` for a Gama file."""
    file = read_gama(path)
    network, observations = file.network, file.network.observations
    roles = [
        " ".join(
            f"{role} {axes}"
            for role, flags in (("fixed", fixed), ("datum", datum))
            for axes, flag in (("xy", flags[0]), ("z", flags[2]))
            if flag
        )
        or "adjusted"
        for fixed, datum in zip(network.fixed, network.datum)
    ]
    names = np.array([*network.names, ""], object)[observations.points.T]
    group, corr = [""] * len(observations), [""] * len(observations)
    for number, (rows, covariance) in enumerate(observations.groups):
        correlation = covariance / np.outer(*[observations.sd[rows]] * 2)
        for place, row in enumerate(rows):
            group[row], corr[row] = f"g{number}", " ".join(map(repr, correlation[place, :place].tolist()))
    angular = observations.angular
    return {
        "POINTS": point_layer(network.names, network.coordinates[:, :2], role=roles, h=network.coordinates[:, 2]),
        "POINTS_ID": "id",
        "Z_FIELD": "h",
        "OBSERVATIONS": table(
            kind=[Observed(kind).name for kind in observations.kinds],
            **{"from": names[0], "to": names[1], "back": names[2]},
            value=np.where(angular, np.degrees(observations.values) % 360, observations.values),
            sd=np.where(angular, np.degrees(observations.sd) * 3600, observations.sd),
            set=observations.sets,
            from_h=observations.heights[:, 0],
            to_h=observations.heights[:, 1],
            group=group,
            corr=corr,
        ),
        "VARIANCE_FACTOR": int(file.variance_factor),
    }
