"""Whatever was given as a source, in the form that the engine takes: paths, or bytes."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import pyarrow as pa

from ._connection import Piece
from ._errors import HexmillError
from ._frames import Frame, Needs, frame_of_pandas, frame_of_polars, frame_of_shapes, is_instance, is_shape
from ._ipc import PIECE_BYTES, ipc_pieces
from ._paths import is_path, whole_path

KINDS = "a path or URL, a GeoDataFrame, Shapely shapes, GeoJSON, a pandas or Polars frame, or an Arrow stream"


class Source:
    def __init__(
        self,
        label: str,
        opener: Callable[[], list[str] | Iterator[Piece]],
        *,
        is_repeatable: bool = True,
        geometry_column: str | None = None,
    ) -> None:
        self.is_repeatable = is_repeatable
        self.geometry_column = geometry_column
        self._label = label
        self._opener = opener
        self._was_opened = False

    def open(self) -> list[str] | Iterator[Piece]:
        if self._was_opened and not self.is_repeatable:
            problem = f"This needs a second pass over {self._label}, which is a stream that has been read."
            raise HexmillError("INVALID_ARGUMENT", f"{problem} Keep the rows with to_arrow(), or give a table.")
        self._was_opened = True
        return self._opener()


class Rereadable:
    """A stream of batches that knows whether it can start again, as the result of another job does."""

    _is_repeatable: bool

    def to_reader(self) -> pa.RecordBatchReader:
        raise NotImplementedError


def source_of(given: Any, needs: Needs) -> Source:
    label = needs.label
    items = [given] if is_path(given) or is_shape(given) else given
    if is_sequence(items):
        return source_of_items(items, label)
    if is_instance(given, "pandas", "DataFrame") or is_instance(given, "pandas", "Series"):
        return source_of_frame(frame_of_pandas(given, needs), label)
    if is_instance(given, "polars", "LazyFrame"):
        return source_of(given.collect(), needs)
    if is_instance(given, "polars", "Series"):
        return source_of(given.to_frame(given.name or "geometry"), needs)
    if is_instance(given, "polars", "DataFrame"):
        return source_of_frame(frame_of_polars(given, needs), label)
    if is_instance(given, "duckdb", "DuckDBPyRelation"):
        return source_of_relation(given, needs)
    if isinstance(given, (pa.Array, pa.ChunkedArray)):
        return source_of(pa.table({"cell" if pa.types.is_integer(given.type) else "geometry": given}), needs)
    if isinstance(given, Rereadable):
        return Source(label, lambda: pieces_of(given.to_reader()), is_repeatable=given._is_repeatable)
    if hasattr(given, "__arrow_c_stream__"):
        is_table = isinstance(given, (pa.Table, pa.RecordBatch))
        return Source(label, lambda: pieces_of(reader_of(given, label)), is_repeatable=is_table)
    if isinstance(given, (bytes, bytearray, memoryview)):
        return source_of_bytes(bytes(given), label)
    if is_geojson(given):
        return source_of_geojson(given, label)
    if hasattr(given, "read"):
        return Source(label, lambda: pieces_of_file(given), is_repeatable=False)
    raise not_a_source(given, label)


def is_sequence(value: Any) -> bool:
    if is_instance(value, "numpy", "ndarray"):
        return bool(value.ndim == 1)
    return isinstance(value, (list, tuple)) or is_instance(value, "geopandas.array", "GeometryArray")


def is_geojson(value: object) -> bool:
    return hasattr(value, "__geo_interface__") or (isinstance(value, Mapping) and "type" in value)


def source_of_items(items: Any, label: str) -> Source:
    if is_instance(items, "geopandas.array", "GeometryArray"):
        return source_of(sys.modules["geopandas"].GeoSeries(items), Needs(label, lambda _: False, True))
    first = next((item for item in items if item is not None), None)
    if is_shape(first):
        return source_of_frame(frame_of_shapes(items, label), label)
    if first is not None and all(map(is_path, items)):
        paths = [whole_path(item) for item in items]
        return Source(label, lambda: paths)
    if all(item is None or is_geojson(item) for item in items):
        features = [as_feature(item, label) for item in items]
        return source_of_geojson({"type": "FeatureCollection", "features": features}, label)
    raise not_a_source(items, label)


def as_feature(item: Any, label: str) -> object:
    value = getattr(item, "__geo_interface__", item)
    if value is not None and value["type"] == "FeatureCollection":
        problem = f"{label} is a list of frames or collections, but each item must be one feature."
        raise HexmillError("INVALID_ARGUMENT", f"{problem} Make them one first, as with pandas.concat.")
    is_feature = value is not None and value["type"] == "Feature"
    return value if is_feature else {"type": "Feature", "properties": {}, "geometry": value}


def source_of_frame(frame: Frame, label: str) -> Source:
    return Source(label, lambda: ipc_pieces(frame.schema, frame.batches()), geometry_column=frame.geometry_column)


def source_of_relation(relation: Any, needs: Needs) -> Source:
    """A DuckDB connection has one result at a time. Before version 2, another query cuts it short with no error."""
    may_stream = needs.is_read_at_once and int(sys.modules["duckdb"].__version__.split(".")[0]) >= 2
    # The relation itself would go on from where an earlier fetch stopped.
    whole = relation.project("*")
    if not may_stream:
        return source_of(whole.to_arrow_table(), needs)
    return Source(needs.label, lambda: pieces_of(whole.to_arrow_reader()), is_repeatable=False)


def source_of_bytes(content: bytes, label: str) -> Source:
    return Source(label, lambda: iter([Piece([content], True)]))


def source_of_geojson(value: object, label: str) -> Source:
    def plain(part: Any) -> object:
        if hasattr(part, "__geo_interface__"):
            return part.__geo_interface__
        if hasattr(part, "tolist"):
            return part.tolist()
        if hasattr(part, "isoformat"):
            return part.isoformat()
        if isinstance(part, Mapping):
            return dict(part)
        raise HexmillError("UNSUPPORTED_INPUT", f"{label}: {part!r:.60} cannot be part of GeoJSON. Make it text.")

    return source_of_bytes(json.dumps(value, default=plain).encode(), label)


def reader_of(stream: object, label: str) -> pa.RecordBatchReader:
    # Through the C interface, an exception of the reader's own would lose its type.
    if isinstance(stream, pa.RecordBatchReader):
        return stream
    try:
        return pa.RecordBatchReader.from_stream(stream)
    except pa.ArrowException as error:
        problem = f"{label}: pyarrow cannot take it as a table: {error}."
        raise HexmillError("UNSUPPORTED_INPUT", f"{problem} Give a stream of record batches.") from error


def pieces_of(reader: pa.RecordBatchReader) -> Iterator[Piece]:
    return ipc_pieces(reader.schema, reader)


def pieces_of_file(file: Any) -> Iterator[Piece]:
    while content := file.read(PIECE_BYTES):
        yield Piece([content.encode() if isinstance(content, str) else content], False)
    yield Piece([], True)


def not_a_source(given: object, label: str) -> HexmillError:
    return HexmillError("INVALID_ARGUMENT", f"{label} cannot be {given!r:.60}. Give {KINDS}.")
