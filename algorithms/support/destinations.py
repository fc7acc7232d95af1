"""Where outputs go: never over an input, and never left half-written."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProperty,
    QgsProviderRegistry,
)
from qgis.PyQt import sip

from ...core.messages import InputError, tr
from .compat import ProcessingException, is_null

_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix"),
    ".gpkg": (".gpkg-wal", ".gpkg-shm", ".gpkg-journal"),
    ".tab": (".dat", ".id", ".map"),
    ".gml": (".xsd",),
}
_ENDINGS = {".csv": b"\n", ".geojson": b"]\n}\n", ".dbf": b"\x1a"}

Place = tuple[str, str]
"""A file's real path, and a table in it or else nothing."""


def destination_of(value: Any, context: QgsProcessingContext) -> str:
    """An output parameter's value as text, without QGIS's side effect of scheduling it to be loaded."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return "" if is_null(value) else str(value)


def refuse_overwriting(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> None:
    taken: dict[str, Place] = {}
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        if isinstance(definition, QgsProcessingParameterFile):
            taken[name] = _real(algorithm.parameterAsFile(parameters, name, context)), ""
        elif isinstance(definition, QgsProcessingParameterFeatureSource):
            value = parameters.get(name)
            value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
            if layer := algorithm.parameterAsVectorLayer({name: value}, name, context):
                parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
                taken[name] = _real(parts.get("path") or ""), str(parts.get("layerName") or "")
            elif isinstance(value, str):
                taken[name] = _real(value), ""
    for definition in algorithm.destinationParameterDefinitions():
        path, table = place = _place_of(destination_of(parameters.get(definition.name()), context))
        for name, (other_path, other_table) in taken.items():
            if path and path == other_path and (not table or not other_table or table.lower() == other_table.lower()):
                raise InputError(
                    tr(
                        "{output} would overwrite {other}: both are {path}. Choose another name for the output.",
                        output=definition.name(),
                        other=name,
                        path=path,
                    )
                )
        taken[definition.name()] = place


def _place_of(destination: str) -> Place:
    if destination.startswith("ogr:"):
        uri = QgsDataSourceUri(destination[4:])
        return _real(uri.database()), uri.table()
    is_file = destination != "TEMPORARY_OUTPUT" and not destination.startswith(("memory:", "postgis:", "postgres:"))
    return _real(destination) if is_file else "", ""


def _real(path: str) -> str:
    return os.path.normcase(os.path.realpath(path)) if path else ""


class PendingFile:
    """A file written beside its destination, and moved there once the whole run has succeeded."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._draft = path.with_name(f"{path.name}.{os.getpid()}.part")

    def write(self, write: Callable[[Path], object]) -> None:
        self._guarded(lambda: self.path.parent.mkdir(parents=True, exist_ok=True))
        self._guarded(lambda: write(self._draft))

    def commit(self) -> None:
        self._guarded(lambda: self._draft.replace(self.path))

    def discard(self) -> None:
        with suppress(OSError):
            self._draft.unlink()

    def _guarded(self, action: Callable[[], object]) -> None:
        try:
            action()
        except OSError as error:
            raise _cannot_write(str(self.path), error.strerror or str(error)) from error


class Sink:
    """An output layer that checks every write, and can be removed again.

    A file that it replaces waits beside it until the run has succeeded, and comes back if the run fails.
    """

    def __init__(self, value: Any, context: QgsProcessingContext) -> None:
        self.id, self._context = destination_of(value, context), context
        self._sink: Any = None
        self._count, self._writer = 0, ThreadPoolExecutor(1)
        self._writing: Future[None] | None = None
        self._appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        path, table = _place_of(self.id)
        self._files = _with_companions(Path(path)) if Path(path).suffix and not table and not self._appends else []
        self._replaced: dict[Path, Path] = {}
        for file in self._files:
            with suppress(OSError):
                if file.is_file():
                    self._replaced[file] = file.replace(file.with_name(f"{file.name}.{os.getpid()}.old"))
        self._locked = [file for file in self._files if file.exists()]

    def open(self, create: Callable[[], tuple[QgsFeatureSink, str]]) -> None:
        try:
            self._sink, sink_id = create()
        except ProcessingException as error:
            raise _cannot_write(self.id, str(error)) from None
        if self._sink is None:
            raise _cannot_write(self.id, tr("QGIS cannot create it"))
        self.id = sink_id

    def add(self, features: Sequence[QgsFeature]) -> None:
        """A file is written while the caller prepares the next batch, so an error may come with the next call."""
        self._finish_writing()
        if self._files:
            self._writing = self._writer.submit(self._write, features)
        else:
            # A database's or a temporary layer's provider belongs to this thread.
            self._write(features)

    def _finish_writing(self) -> None:
        writing, self._writing = self._writing, None
        if writing is not None:
            writing.result()

    def _write(self, features: Sequence[QgsFeature]) -> None:
        gdal.ErrorReset()
        if (features and not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert)) or _gdal_failure():
            raise _cannot_write(self.id, self._sink.lastError() or _gdal_failure())
        self._count += len(features)

    def close(self) -> None:
        self._finish_writing()
        self._writer.shutdown()
        if not self._sink.flushBuffer():
            raise _cannot_write(self.id, self._sink.lastError())
        gdal.ErrorReset()
        sip.delete(self._sink)
        if (failure := _gdal_failure()) or not self._is_whole():
            raise _cannot_write(self.id, failure or tr("it lacks rows that were written"))

    def _is_whole(self) -> bool:
        if not self._files or not self._files[0].is_file() or not self._count:
            return True
        path = self._files[0]
        if path.suffix.lower() in _ENDINGS:
            with path.open("rb") as file:
                file.seek(max(path.stat().st_size - 16, 0))
                if not file.read().endswith(_ENDINGS[path.suffix.lower()]):
                    return False
        if path.suffix.lower() not in (".gpkg", ".shp", ".csv"):
            return True
        try:
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
            return (
                dataset is not None
                and dataset.GetLayerCount() > 0
                and dataset.GetLayer(0).GetFeatureCount() == self._count
            )
        except RuntimeError:
            return False

    def commit(self) -> None:
        for old in self._replaced.values():
            with suppress(OSError):
                old.unlink()

    def discard(self) -> bool:
        """Remove what was written, and say whether that worked."""
        self._writer.shutdown()
        if self._sink is not None and not sip.isdeleted(self._sink):
            # A GeoPackage builds its spatial index as it closes, for many seconds, unless its file is gone.
            with suppress(OSError, IndexError):
                self._files[0].unlink()
            gdal.PushErrorHandler("CPLQuietErrorHandler")
            sip.delete(self._sink)
            gdal.PopErrorHandler()
        try:
            is_gone = self._sink is None or (not self._appends and self._remove_layer())
            for file in self._files:
                if file.is_file() and (self._sink is not None or file not in self._locked):
                    file.unlink()
            for file, old in self._replaced.items():
                old.replace(file)
        except (OSError, RuntimeError):
            return False
        return is_gone

    def _remove_layer(self) -> bool:
        source, store = self.id, self._context.temporaryLayerStore()
        if (layer := store.mapLayer(self.id)) is not None:
            source, provider = layer.source(), layer.providerType()
            store.removeMapLayer(self.id)
            if provider != "ogr":
                return bool(provider == "memory")
        parts = QgsProviderRegistry.instance().decodeUri("ogr", source)
        path = Path(parts["path"])
        if parts.get("layerName"):
            return _drop_table(path, parts["layerName"])
        self._files = _with_companions(path)
        return path.parent.is_dir() and bool(path.suffix)


def _gdal_failure() -> str:
    """QGIS does not pass on every failed write, as on a full disk."""
    return str(gdal.GetLastErrorMsg()) if gdal.GetLastErrorType() >= gdal.CE_Failure else ""


def _with_companions(path: Path) -> list[Path]:
    return [path, *map(path.with_suffix, _COMPANIONS.get(path.suffix.lower(), ()))]


def _drop_table(path: Path, table: str) -> bool:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    return dataset is not None and dataset.DeleteLayer(table) == 0


def _cannot_write(destination: str, reason: str) -> InputError:
    if re.search(r"\bfid\b", reason, re.IGNORECASE):
        return InputError(
            tr(
                "{path} cannot be written: a GeoPackage needs distinct whole numbers in a field named fid. Rename "
                "that field in the input, or choose another output format.",
                path=destination,
            )
        )
    return InputError(
        tr(
            "{path} cannot be written: {reason}. Check the folder, the free space and the output format.",
            path=destination,
            reason=reason,
        )
    )
