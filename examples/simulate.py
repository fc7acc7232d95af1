"""Makes the example data, all of it simulated: python3 examples/simulate.py"""

from __future__ import annotations

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

HERE = Path(__file__).parent
SITE = np.array([582_000.0, 6_061_000.0])


def write_layer(path: Path, kind: str, rows: Iterable[tuple[dict[str, Any], Any]]) -> None:
    features = [
        {"type": "Feature", "properties": values, "geometry": {"type": kind, "coordinates": np.round(xy, 3).tolist()}}
        for values, xy in rows
    ]
    head = {"type": "FeatureCollection", "description": "Simulated data"}
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::3346"}}
    lines = ",\n".join(map(json.dumps, features))
    path.parent.mkdir(exist_ok=True)
    path.write_text(f'{json.dumps({**head, "crs": crs})[:-1]}, "features": [\n{lines}\n]}}\n', encoding="utf-8")


def old_map() -> None:
    """A map that is shifted, turned by 0.3°, shrunk by 0.1 % and good to 0.2 m. Point P8 is 2.5 m off."""
    random = np.random.default_rng(7)
    true = np.stack(np.meshgrid(70.0 * np.arange(6), 55.0 * np.arange(5)), axis=2) + random.uniform(-14, 14, (5, 6, 2))
    turn = np.radians(0.3)
    matrix = 0.999 * np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]])
    drawn = SITE + true @ matrix.T + (3.2, -1.7) + random.normal(0, 0.2, true.shape)
    common = [(row, column) for row in range(5) for column in range(6) if (row + column) % 2 == 0]
    surveyed = {corner: SITE + true[corner] + random.normal(0, 0.01, 2) for corner in common}
    surveyed[common[7]] += (2.0, -1.5)
    names = [{"id": f"P{number}"} for number in range(1, len(common) + 1)]
    write_layer(HERE / "old_map/map_points.geojson", "Point", zip(names, (drawn[corner] for corner in common)))
    write_layer(HERE / "old_map/surveyed_points.geojson", "Point", zip(names, surveyed.values()))
    parcels = []
    for row, column in np.ndindex(4, 5):
        corners = [row, row, row + 1, row + 1, row], [column, column + 1, column + 1, column, column]
        x, y = true[corners].T
        registered = round(float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2)
        parcels.append(({"parcel": f"{row + 1}/{column + 1}", "registered": registered}, drawn[corners][None]))
    write_layer(HERE / "old_map/map_parcels.geojson", "Polygon", parcels)


if __name__ == "__main__":
    old_map()
