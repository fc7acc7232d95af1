"""Errors that nearby points share in part, as on a digitised outline."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .arrays import Floats, Indices, deviation, from_eigen, ranges, sum_by, times
from .gradient import Gradient
from .messages import InputError, tr
from .points import PointSet
from .structures import Own, Structure

MAX_PAIRS = 20_000_000_000
_NEGLIGIBLE_BEYOND = 25.0
"""In ranges."""
_DENSE_FROM = 128
_AT_ONCE = 500_000


@dataclass(frozen=True)
class Correlation:
    """Two points at distance d have the correlation strength · exp(−d / reach). `pulse` is called during long sums."""

    strength: float
    reach: float
    pulse: Callable[[], None] = lambda: None

    def of(self, points: PointSet, places: Floats | None = None) -> PointSet:
        """`points` with their independent errors so correlated. `places` are positions in lengths, if those are not."""
        if not 0 <= self.strength <= 1 or not self.reach > 0:
            raise InputError(tr("A correlation must be from 0 to 1, and its range more than zero. Correct them."))
        where = np.nan_to_num(points.positions if places is None else places) / self.reach
        terms = tuple(
            replace(term, structure=Nearby(term.structure.blocks, where, self))
            if isinstance(term.structure, Own)
            else term
            for term in points.terms
        )
        return replace(points, terms=terms)


@dataclass(frozen=True)
class Nearby(Structure):
    """Between two points K is their correlation times the symmetric roots of their `blocks`. `places` are in ranges."""

    blocks: Floats
    places: Floats
    correlation: Correlation

    @property
    def shape(self) -> tuple[int, int]:
        return self.blocks.shape[0], self.blocks.shape[1]

    def marginals(self) -> Floats:
        return self.blocks

    def between(self, first: Indices, second: Indices) -> Floats:
        share = self.correlation.strength * _decay(self.places[first], self.places[second])
        return np.where(first == second, 1.0, share)[:, None, None] * self._roots[first] @ self._roots[second]

    def response(self, gradient: Gradient) -> Floats:
        roots, strength = self._roots[gradient.points], self.correlation.strength
        loads = times(roots, np.nan_to_num(gradient.vectors))
        spread = self._spread(gradient.owners, self.places[gradient.points], loads)
        return times(roots, (1 - strength) * loads + strength * spread)

    def multiply(self, columns: Floats) -> Floats:
        loads, strength = self._roots @ columns, self.correlation.strength
        spread = self._spread(np.zeros(len(loads), np.int64), self.places, loads.reshape(len(loads), -1))
        return self._roots @ ((1 - strength) * loads + strength * spread.reshape(loads.shape))

    @cached_property
    def _roots(self) -> Floats:
        values, axes = np.linalg.eigh(self.blocks)
        return from_eigen(deviation(values), axes)

    def _spread(self, owners: Indices, places: Floats, loads: Floats) -> Floats:
        """For each entry, Σ exp(−d)·load over the entries of its owner, in pieces that bound the memory."""
        axis = int(np.ptp(places, axis=0).argmax()) if len(places) else 0
        order = np.lexsort((places[:, axis], owners))
        owners, places, loads = owners[order], places[order], loads[order]
        starts = np.searchsorted(owners, owners)
        sizes = np.searchsorted(owners, owners, "right") - starts
        sums, few = np.zeros(loads.shape), np.flatnonzero(sizes < _DENSE_FROM)
        for piece in np.array_split(few, int(sizes[few].sum()) // _AT_ONCE + 1):
            self.correlation.pulse()
            entry, partner = np.repeat(np.arange(len(piece)), sizes[piece]), ranges(starts[piece], sizes[piece])
            sums[piece] = sum_by(
                entry, _decay(places[piece][entry], places[partner])[:, None] * loads[partner], len(piece)
            )
        for start in np.unique(starts[sizes >= _DENSE_FROM]):
            own = slice(start, start + sizes[start])
            sums[own] = self._spread_along(places[own], loads[own], axis)
        sums[order] = sums.copy()
        return sums

    def _spread_along(self, places: Floats, loads: Floats, axis: int) -> Floats:
        """One large owner, sorted along `axis`, so that each piece meets only the entries within reach."""
        first, last = (np.searchsorted(places[:, axis], places[:, axis] + way * _NEGLIGIBLE_BEYOND) for way in (-1, 1))
        if (last - first).sum() > MAX_PAIRS:
            raise InputError(
                tr(
                    "A parcel or group of {count} vertices has over {limit:.0e} correlated pairs, which is the limit. "
                    "Simplify its outline, or shorten CORRELATION_RANGE.",
                    count=len(places),
                    limit=MAX_PAIRS,
                )
            )
        sums, step = np.zeros(loads.shape), max(1, min(_DENSE_FROM, _AT_ONCE // int((last - first).max())))
        for start in range(0, len(places), step):
            self.correlation.pulse()
            rows = slice(start, start + step)
            near = slice(first[start], last[rows][-1])
            sums[rows] = _decay(places[rows, None], places[None, near]) @ loads[near]
        return sums


def _decay(first: Floats, second: Floats) -> Floats:
    return np.exp(-np.sqrt(sum((first[..., axis] - second[..., axis]) ** 2 for axis in range(first.shape[-1]))))
