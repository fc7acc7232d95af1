"""The covariance file: a point set as a versioned .npz without pickles. docs/formats.md describes it."""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import Any
from zipfile import ZipFile

import numpy as np

from ..arrays import trace
from ..messages import tr
from ..points import PointSet, Term
from ..sparse.factor import Factor, Layout
from ..sparse.inverse import InverseNormal
from ..structures import Dense, Linked, Own, Shared, Structure
from .text import FilePath, check_size
from .versioned import Format, dof_from_json, dof_to_json, floats, indices, typed

FORMAT = Format("survey-accuracy-covariance", version=1, max_bytes=8 << 30)

Arrays = dict[str, Any]


def write_covariance(path: FilePath, points: PointSet) -> None:
    arrays: Arrays = {"positions": points.positions}
    terms = []
    for number, term in enumerate(points.terms):
        if isinstance(term.dof, np.ndarray):
            arrays[f"term{number}_dof"] = term.dof
        terms.append(
            {
                "structure": _store(term.structure, f"term{number}", arrays),
                "component": term.component,
                "dof": "per point" if isinstance(term.dof, np.ndarray) else dof_to_json(term.dof),
                "estimate": term.estimate,
                "parameters_of": term.parameters_of,
            }
        )
    header = json.dumps({**FORMAT.header, "crs": points.crs, "terms": terms})
    with Path(path).open("wb") as file:
        np.savez(file, header=np.frombuffer(header.encode(), np.uint8), **arrays)


def read_covariance(path: FilePath) -> PointSet:
    damaged = tr(
        "{path} is damaged, or is not a Survey Accuracy covariance file. "
        "Choose the .npz file that an algorithm wrote as OUTPUT_COVARIANCE, or write it again.",
        path=path,
    )
    with FORMAT.reading(path, damaged), ZipFile(path) as archive:
        check_size(sum(member.file_size for member in archive.infolist()), FORMAT.max_bytes, path)
        header = json.loads(_array(archive, "header").tobytes())
        FORMAT.check_header(header, path)
        positions = floats(_array(archive, "positions"), None, None)
        terms = tuple(_term(archive, entry, f"term{number}") for number, entry in enumerate(header["terms"]))
        if positions.shape[1] not in (2, 3) or any(term.structure.shape != positions.shape for term in terms):
            raise ValueError("shape")
        points = PointSet(positions, terms, typed(header["crs"], str))
        _check_variances(points)
        return points


def _store(structure: Structure, name: str, arrays: Arrays) -> list[str]:
    """Add the structure's arrays, and return its kind followed by the kinds that it rests on."""
    if isinstance(structure, Own):
        arrays[f"{name}_blocks"] = structure.blocks
        return ["own"]
    if isinstance(structure, Shared):
        arrays.update({f"{name}_basis": structure.basis, f"{name}_core": structure.core})
        return ["shared"]
    if isinstance(structure, Dense):
        arrays[f"{name}_matrix"] = structure.matrix
        return ["dense"]
    if isinstance(structure, Linked):
        arrays.update({f"{name}_parents": structure.parents, f"{name}_jacobians": structure.jacobians})
        return ["linked", *_store(structure.base, f"{name}_base", arrays)]
    if isinstance(structure, InverseNormal):
        layout = structure.factor.layout
        parts: Arrays = {"rows": layout.rows.astype(np.int32), "columns": layout.columns.astype(np.int32)}
        parts |= {"values": structure.factor.values, "fronts": layout.bounds}
        parts |= {"unknowns": structure.unknowns, "scale": np.array(structure.scale)}
        arrays.update({f"{name}_{part}": array for part, array in parts.items()})
        return ["normal"]
    raise TypeError(type(structure).__name__)


def _term(archive: ZipFile, entry: dict[str, Any], name: str) -> Term:
    structure = _structure(archive, entry["structure"], name)
    if entry["dof"] == "per point":
        dof = _array(archive, f"{name}_dof").astype(float)
        if dof.shape != structure.shape[:1] or not (dof >= 1).all():
            raise ValueError("dof")
    else:
        dof = dof_from_json(entry["dof"])
    component, estimate, parameters_of = (typed(entry[key], str) for key in ("component", "estimate", "parameters_of"))
    return Term(structure, component, dof, estimate, parameters_of)


def _structure(archive: ZipFile, kinds: list[str], name: str) -> Structure:
    def array(part: str) -> Any:
        return _array(archive, f"{name}_{part}")

    if kinds == ["own"]:
        blocks = array("blocks")
        return Own(floats(blocks, None, blocks.shape[1], blocks.shape[1]))
    if kinds == ["shared"]:
        basis = floats(array("basis"), None, None, None)
        return Shared(basis, floats(array("core"), basis.shape[2], basis.shape[2]))
    if kinds == ["dense"]:
        matrix = array("matrix")
        return Dense(floats(matrix, *matrix.shape[:2] * 2))
    if kinds[0] == "linked":
        base = _structure(archive, kinds[1:], f"{name}_base")
        parents = indices(array("parents"), 0, base.shape[0], None, None)
        return Linked(base, parents, floats(array("jacobians"), *parents.shape, None, base.shape[1]))
    if kinds == ["normal"]:
        values = floats(array("values"), None)
        bounds = indices(array("fronts"), 0, len(values) + 1, None)
        rows, columns = (indices(array(part), 0, bounds[-1], len(values)) for part in ("rows", "columns"))
        in_order = (np.diff(columns * bounds[-1] + rows) > 0).all() and (np.diff(bounds) > 0).all()
        if bounds[0] or not in_order or (rows < columns).any():
            raise ValueError("order")
        factor = Factor(Layout(rows, columns, bounds), values)
        if factor.dependent:
            raise ValueError("singular")
        return InverseNormal(
            factor, indices(array("unknowns"), -1, bounds[-1], None, None), float(floats(array("scale")))
        )
    raise ValueError("kind")


def _array(archive: ZipFile, name: str) -> Any:
    with archive.open(f"{name}.npy") as member:
        # The declared shape is checked first, because numpy allocates it before reading.
        version = np.lib.format.read_magic(member)
        read_header = np.lib.format.read_array_header_1_0 if version == (1, 0) else np.lib.format.read_array_header_2_0
        shape, _, dtype = read_header(member)
        if math.prod(shape) * dtype.itemsize != archive.getinfo(f"{name}.npy").file_size - member.tell():
            raise ValueError("size")
        member.seek(0)
        return np.lib.format.read_array(member, allow_pickle=False)


def _check_variances(points: PointSet) -> None:
    parts = [term.structure.marginals() for term in points.terms]
    if parts and (np.einsum("naa->na", sum(parts)).min(axis=1) < -1e-6 * sum(abs(trace(p)) for p in parts)).any():
        raise ValueError("negative variance")
