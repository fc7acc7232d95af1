"""Finding a table's columns by their usual names, or by the user's choice."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ..arrays import Floats
from ..messages import tr
from .table import Table, name_key, unit_in_name

Vocabulary = Mapping[str, Sequence[str]]
"""Each column's own name, and the others that it is known by."""

METRES_PER_UNIT = {"m": 1.0, "м": 1.0, "cm": 0.01, "см": 0.01, "mm": 0.001, "мм": 0.001, "km": 1000.0, "км": 1000.0}


def knows(vocabulary: Vocabulary, chosen: Sequence[str] = ()) -> Callable[[str], bool]:
    keys = {name_key(name) for role, others in vocabulary.items() for name in (role, *others, *chosen)}
    return lambda name: name_key(name) in keys


class NamedColumns:
    """`chosen` maps a role to a column's name or number. `metres_per_unit` is the unit that lengths are wanted in."""

    def __init__(
        self,
        table: Table,
        vocabulary: Vocabulary,
        chosen: Mapping[str, str] | None = None,
        metres_per_unit: float = 1.0,
    ) -> None:
        self.table, self.metres_per_unit = table, metres_per_unit
        self._columns = {role: self._chosen(name, role) for role, name in (chosen or {}).items() if name}
        for role, others in vocabulary.items():
            column = None if role in self._columns else table.find(role, *others)
            if column is not None and column not in self._columns.values():
                self._columns[role] = column

    def __contains__(self, role: str) -> bool:
        return role in self._columns

    def __getitem__(self, role: str) -> int:
        self.require(role)
        return self._columns[role]

    def get(self, role: str) -> int | None:
        return self._columns.get(role)

    def require(self, *roles: str) -> NamedColumns:
        for role in roles:
            if role not in self._columns:
                raise self.table.missing(
                    role, tr("Name the column so, or choose {name}.", name=f"{role.upper()}_FIELD")
                )
        return self

    def texts(self, role: str) -> Sequence[str]:
        return self.table.texts(self._columns.get(role))

    def lengths(self, role: str) -> Floats:
        """A column in the wanted unit: a heading such as “sd (mm)” is honoured."""
        if role not in self._columns:
            return np.full(len(self.table), np.nan)
        return self.table.numbers(self._columns[role]) * self.unit(role)

    def unit(self, role: str) -> float:
        stated = METRES_PER_UNIT.get(unit_in_name(self.table.name(self._columns[role]))) if role in self else None
        return 1.0 if stated is None else stated / self.metres_per_unit

    def _chosen(self, name: str, role: str) -> int:
        column = self.table.find(name)
        # QGIS calls the columns of a file with no header field_1, field_2 and so on.
        numbered = re.fullmatch(r"(?:field_?)?(\d{1,4})", name, re.IGNORECASE)
        if column is None and numbered and 0 < int(numbered[1]) <= len(self.table.columns):
            column = int(numbered[1]) - 1
        if column is None:
            raise self.table.missing(name, tr("Choose one of them as {name}.", name=f"{role.upper()}_FIELD"))
        return column
