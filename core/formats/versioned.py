"""What the plugin's own two file formats share: a name, a version, and checked contents."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any
from zipfile import BadZipFile
from zlib import error as ZlibError

import numpy as np

from ..arrays import Floats, Indices
from ..messages import InputError, tr
from .text import FilePath, opened


@dataclass(frozen=True)
class Format:
    name: str
    version: int
    max_bytes: int

    @property
    def header(self) -> dict[str, Any]:
        return {"format": self.name, "version": self.version}

    def check_header(self, header: Mapping[str, Any], path: FilePath) -> None:
        version = header["version"]
        if header["format"] != self.name or type(version) is not int or version < 1:
            raise ValueError("format")
        if version > self.version:
            raise InputError(
                tr(
                    "{path} has format version {version}, which is newer than this plugin reads ({known}). "
                    "Update Survey Accuracy.",
                    path=path,
                    version=version,
                    known=self.version,
                )
            )

    @contextmanager
    def reading(self, path: FilePath, damaged: str) -> Iterator[None]:
        """Turn whatever a wrong file raises into one error, with the message `damaged`."""
        opened(path, self.max_bytes).close()
        try:
            yield
        except InputError:
            raise
        except _SIGNS_OF_DAMAGE as error:
            raise InputError(damaged) from error


_SIGNS_OF_DAMAGE = (
    *(ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RuntimeError),
    *(OSError, EOFError, BadZipFile, ZlibError),
)


def floats(value: Any, *shape: int | None) -> Floats:
    """`value` as finite numbers of this shape, in which None is any length."""
    array = np.asarray(value)
    if array.dtype.kind not in "fiu" or not _has_shape(array, shape) or not np.isfinite(array).all():
        raise ValueError("numbers")
    return array.astype(float, copy=False)


def indices(value: Any, lowest: int, end: int, *shape: int | None) -> Indices:
    """`value` as whole numbers from `lowest` up to, but without, `end`."""
    array = np.asarray(value)
    if array.dtype.kind not in "iu" or not _has_shape(array, shape) or ((array < lowest) | (array >= end)).any():
        raise ValueError("indices")
    return array.astype(np.int64, copy=False)


def typed(value: Any, kind: type) -> Any:
    if not isinstance(value, kind):
        raise TypeError(kind.__name__)
    return value


def dof_to_json(dof: float) -> float | None:
    return float(dof) if math.isfinite(dof) else None


def dof_from_json(value: Any) -> float:
    if value is not None and not value >= 1:
        raise ValueError("dof")
    return math.inf if value is None else float(value)


def _has_shape(array: Any, shape: tuple[int | None, ...]) -> bool:
    return array.ndim == len(shape) and all(wanted in (None, found) for wanted, found in zip(shape, array.shape))
