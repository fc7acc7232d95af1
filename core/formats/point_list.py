"""A table of points: lists, and the exports of field apps."""

from __future__ import annotations

import math
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Floats
from ..deviations import DeviationKind, check_covariances
from ..geodesy import Frame, Kind
from ..messages import InputError, listing, tr
from .angles import AngleUnit, parse_angle
from .axis_order import AxisOrder, settle_order
from .columns import length_unit
from .imported import ImportedPoints
from .numbers import NO_VALUE, is_number, plain_numbers
from .point_columns import find_roles, guess_header, name_columns, unclear_columns
from .table import Table, name_key

_HEMISPHERE = re.compile(r"([NSEWnsew]?)\s*(.*?)\s*([NSEWnsew]?)", re.DOTALL)
_SUMMARIES = ("total", "sum", "mean", "average", "summe", "isviso", "итого", "всего")


@dataclass(frozen=True)
class ListOptions:
    frame: Frame = field(default_factory=Frame)
    columns: str = ""
    axis_order: AxisOrder = AxisOrder.AUTOMATIC


def read_point_list(table: Table, options: ListOptions) -> ImportedPoints:
    if options.columns.strip():
        name_columns(table, options.columns)
    elif not table.header:
        id_column, coordinates = guess_header(table)
        names = dict(zip([id_column, *coordinates], ("id", "x", "y", "z")))
        table.header = [names.get(column, "") for column in range(len(table.columns))]
        warn_of_guess(table)
    points = _PointList(table, options).read()
    points.notes[:0], points.warnings[:0] = table.notes, table.warnings
    return points


def warn_of_guess(table: Table) -> None:
    order = ",".join(name or "-" for name in table.header)
    table.warnings.append(
        tr(
            "{source} does not name its columns, which are taken as {order}. If that is wrong, set COLUMNS.",
            source=table.source,
            order=order,
        )
    )


class _PointList:
    def __init__(self, table: Table, options: ListOptions) -> None:
        self._table, self._options, self._roles = table, options, find_roles(table)
        self._taken: dict[int, str] = {}
        self._notes: list[str] = []
        self._warnings: list[str] = []

    def read(self) -> ImportedPoints:
        table, pair = self._table, self._coordinate_roles()
        heights = ("ellipsoidal height", "height") if pair[0] == "lon" else ("height", "ellipsoidal height")
        height = next((role for role in heights if role in self._roles), None)
        z = [] if height is None else [self._lengths(height, tr("height"))]
        east, north, is_angular, x_is_north = self._plane(pair, z)
        positions = np.column_stack([east, north, *z])
        ids = self._ids()
        covariance = self._covariance(x_is_north)
        if covariance is not None:
            covariance = covariance[:, : positions.shape[1], : positions.shape[1]]
            check_covariances(np.nan_to_num(covariance), lambda row: f"{table.source}, {table.row_label(row)}")
        dof = self._dof()
        uses = (
            tr("“{column}” as {role}", column=table.name(column), role=role)
            for column, role in sorted(self._taken.items())
        )
        self._notes.append(tr("Columns taken: {columns}.", columns=listing(uses, 30)))
        if z and (count := int((np.isnan(z[0]) & np.isfinite(east)).sum())):
            self._warnings.append(tr("{count} point(s) have no height.", count=count))
        kind, crs = (Kind.GEOGRAPHIC, "EPSG:4979" if z else "EPSG:4326") if is_angular else (None, "")
        return ImportedPoints(
            ids, positions, covariance, dof, None, self._others(), kind, crs, self._notes, self._warnings
        )

    def _coordinate_roles(self) -> tuple[str, str]:
        pairs = [("east", "north"), ("x", "y"), ("lon", "lat")]
        kind = self._options.frame.kind
        pairs = pairs[::-1] if kind is Kind.GEOGRAPHIC else [pairs[1]] if kind is Kind.GEOCENTRIC else pairs
        for pair in pairs:
            if pair[0] in self._roles and pair[1] in self._roles:
                return pair
        if (
            kind is Kind.GEOCENTRIC
            and self._roles.keys() >= {"east", "north"}
            and self._table.find("out_x") is not None
        ):
            return "east", "north"
        raise unclear_columns(self._table)

    def _plane(self, pair: tuple[str, str], z: list[Floats]) -> tuple[Floats, Floats, bool, bool]:
        """East, north, whether they are angles, and whether the file's x is north."""
        table, frame = self._table, self._options.frame
        roles = sorted(pair, key=self._roles.__getitem__)
        columns = [self._roles[role] for role in roles]
        as_named = AxisOrder.EAST_FIRST if roles[0] == pair[0] else AxisOrder.NORTH_FIRST
        named = AxisOrder.AUTOMATIC if pair[0] == "x" else as_named
        first_cells = [next(filter(None, table.columns[column])) for column in columns]
        is_angular = (
            pair[0] == "lon"
            or frame.kind is Kind.GEOGRAPHIC
            or all(not is_number(cell) and _degrees(cell)[0] is not None for cell in first_cells)
        )
        if is_angular:
            (first, first_axes), (second, second_axes) = map(self._angles, columns)
            by_letters = {AxisOrder.EAST_FIRST if axis == "x" else AxisOrder.NORTH_FIRST for axis in first_axes}
            by_letters |= {AxisOrder.NORTH_FIRST if axis == "x" else AxisOrder.EAST_FIRST for axis in second_axes}
            if len(by_letters | ({named} if named else set())) > 1:
                raise InputError(
                    tr(
                        "The letters N, S, E and W in {source} contradict each other or the columns' names. "
                        "Correct them.",
                        source=table.source,
                    )
                )
            named = next(iter(by_letters), named)
        else:
            first, second = (self._lengths(role, "") for role in roles)
        pairs = np.column_stack([first, second])
        if (lone := np.isnan(first) != np.isnan(second)).any():
            row = int(lone.argmax())
            raise table.fault(
                row, columns[int(np.isnan(second[row]))], tr("is empty beside the other coordinate. Fill it in")
            )
        radius = np.hypot(np.hypot(first, second), z[0]) if z else np.zeros(1)
        is_geocentric = (
            not frame.wkt
            and pair[0] == "x"
            and bool(z)
            and np.nanmin(np.abs(z[0])) > 1e4
            and (abs(np.nanmedian(radius) - 6.37e6) < 5e4)
        )
        if frame.kind is Kind.GEOCENTRIC or is_geocentric:
            north_first = as_named is AxisOrder.NORTH_FIRST
            self._notes.append(tr("The coordinates are geocentric, so x, y and z are taken as they are."))
        else:
            names = table.name(columns[0]), table.name(columns[1])
            north_first, notes, warnings = settle_order(pairs, names, frame, self._options.axis_order, named, as_named)
            self._notes += notes
            self._warnings += warnings
        east, north = (second, first) if north_first else (first, second)
        east_column, north_column = columns[::-1] if north_first else columns
        self._taken |= {east_column: "x", north_column: "y"}
        if is_angular:
            right_angle = math.pi / 2 / (frame.radians_per_unit or math.radians(1))
            for values, column, limit in ((north, north_column, right_angle), (east, east_column, 4 * right_angle)):
                if (beyond := np.abs(values) > limit * (1 + 1e-12)).any():
                    raise table.fault(
                        int(beyond.argmax()),
                        column,
                        tr("is beyond {limit:g} degrees. Check the CRS and AXIS_ORDER", limit=limit),
                    )
        return east, north, is_angular, pair[0] == "x" and north_column == self._roles["x"]

    def _angles(self, column: int) -> tuple[Floats, set[str]]:
        """Degrees, and the axes that hemisphere letters name."""
        cells = self._table.columns[column]
        if (plain := plain_numbers(cells, ".") or plain_numbers(cells, ",")) is not None:
            return np.array(plain), set()
        values, axes = [], set()
        for row, cell in enumerate(cells):
            degrees, axis = (math.nan, "") if cell.lower() in NO_VALUE else _degrees(cell)
            if degrees is None:
                raise self._table.fault(row, column, tr("is not a latitude or a longitude. Correct it"))
            values.append(degrees)
            axes.add(axis)
        return np.array(values), axes - {""}

    def _lengths(self, role: str, meaning: str, power: int = 1) -> Floats:
        if role not in self._roles:
            return np.full(len(self._table), np.nan)
        column = self._roles[role]
        self._taken[column] = meaning
        return (
            self._table.numbers(column)
            * length_unit(self._table.name(column), self._options.frame.metres_per_unit) ** power
        )

    def _covariance(self, x_is_north: bool) -> Floats | None:
        """(n, 3, 3). For each row and axis the most specific column counts."""
        if not any(role.startswith(("sd", "cov_", "radial")) and role != "sd_dof" for role in self._roles):
            return None

        def variance(role: str, meaning: str) -> Floats:
            sd = self._lengths(role, tr("the deviation of {axis}", axis=meaning))
            if (sd < 0).any():
                raise self._table.fault(
                    int(np.argmax(sd < 0)), self._roles[role], tr("is a negative deviation. Correct it")
                )
            return sd**2

        blocks, order = np.zeros((len(self._table), 3, 3)), "yxz" if x_is_north else "xyz"
        has_axes = self._roles.keys() & {"sd_east", "sd_x", "cov_xx"}
        radial = np.full(len(blocks), np.nan)
        if not has_axes or not all(map(all, (self._table.columns[self._roles[role]] for role in has_axes))):
            radial = variance("radial", tr("the position, radial")) * DeviationKind.RADIAL_RMS.to_per_axis**2
        common = variance("sd", tr("each axis"))
        for index, (own, letter, plain) in enumerate(zip(("sd_east", "sd_north", "sd_z"), order, "xyz")):
            candidates = [
                variance(own, plain),
                variance(f"sd_{letter}", plain),
                self._lengths(f"cov_{letter * 2}", f"cov_{plain * 2}", 2),
            ]
            candidates += [radial, common] if index < 2 else [common]
            blocks[:, index, index] = np.select([~np.isnan(one) for one in candidates], candidates, np.nan)
        east, north = blocks[:, 0, 0].copy(), blocks[:, 1, 1].copy()
        blocks[:, 0, 0], blocks[:, 1, 1] = np.where(np.isnan(east), north, east), np.where(np.isnan(north), east, north)
        for row, column in ((0, 1), (0, 2), (1, 2)):
            role = "cov_" + "".join(sorted(order[row] + order[column]))
            blocks[:, row, column] = blocks[:, column, row] = np.nan_to_num(
                self._lengths(role, f"cov_{'xyz'[row]}{'xyz'[column]}", 2)
            )
        return blocks

    def _dof(self) -> Floats | None:
        if "sd_dof" not in self._roles:
            return None
        dof = self._lengths("sd_dof", "sd_dof")
        if (dof < 1).any():
            raise self._table.fault(int(np.argmax(dof < 1)), self._roles["sd_dof"], tr("is below 1. Correct it"))
        return np.where(np.isnan(dof), np.inf, dof)

    def _ids(self) -> list[str]:
        if "id" not in self._roles:
            self._notes.append(tr("There is no id column, so the points are numbered from 1."))
            return list(map(str, range(1, len(self._table) + 1)))
        self._taken[self._roles["id"]] = "id"
        ids = list(self._table.columns[self._roles["id"]])
        if len(set(ids)) < len(ids) and (
            repeated := [name for name, count in Counter(ids).items() if name and count > 1]
        ):
            self._warnings.append(tr("These ids occur more than once: {ids}.", ids=listing(repeated)))
        if name_key(ids[-1]) in _SUMMARIES:
            self._warnings.append(
                tr("The last row, “{name}”, looks like a summary, and is imported as a point.", name=ids[-1])
            )
        return ids

    def _others(self) -> dict[str, Any]:
        table, others = self._table, dict[str, Any]()
        for column, cells in enumerate(table.columns):
            if column not in self._taken:
                name = table.header[column] or f"field_{column + 1}"
                name = name if name not in others else f"{name}_{column + 1}"
                others[name] = cells if column == self._roles.get("code") else as_attribute(table, column)
        return others


def as_attribute(table: Table, column: int) -> Any:
    """Numbers where nothing is lost by that, and else the text."""
    cells = table.columns[column]
    if not any(cells) or re.search(r"^(?:[+-]?0\d|\+|.*\d{16}|.*[eE])", "\n".join(cells), re.MULTILINE):
        return cells
    plain = plain_numbers(cells, ".") or (plain_numbers(cells, ",") if table.delimiter == ";" else None)
    return cells if plain is None else np.array(plain)


def _degrees(cell: str) -> tuple[float | None, str]:
    """An angle with or without a hemisphere letter, and the axis that the letter names."""
    match = _HEMISPHERE.fullmatch(cell)
    assert match is not None
    letter, radians = (match[1] + match[3]).upper(), parse_angle(match[2], AngleUnit.DEGREES)
    # In 55d30m10s the last letter means seconds.
    if match[3] == "s" and "m" in match[2]:
        letter = match[1].upper()
    if radians is None or len(letter) > 1 or (letter and radians < 0):
        return None, ""
    return math.degrees(radians) * (-1 if letter in ("S", "W") else 1), {"": "", "N": "y", "S": "y"}.get(letter, "x")
