"""Frames of pandas, GeoPandas and Polars, and Shapely's shapes, as Arrow. None of them is imported here first."""

from __future__ import annotations

import json
import math
import sys
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import pyarrow as pa

from ._errors import HexmillError

# Shapes become WKB a batch at a time, while the engine works on the batch before.
BATCH_ROWS = 1 << 15
WGS84_NAMES = ("EPSG:4326", "OGC:CRS84")


class Column(NamedTuple):
    field: pa.Field
    # An Arrow array, or a NumPy array of shapes.
    values: Any


class Frame(NamedTuple):
    columns: list[Column]
    length: int
    # The column that the frame itself takes for its geometry.
    geometry_column: str | None = None
    # Arrow shares the memory of these pandas series. While they live, pandas copies it before it writes.
    shared: Sequence[Any] = ()

    @property
    def schema(self) -> pa.Schema:
        return pa.schema([column.field for column in self.columns])

    def batches(self) -> Iterator[pa.RecordBatch]:
        schema = self.schema
        for start in range(0, self.length, BATCH_ROWS):
            arrays = [arrow_slice(column.values[start : start + BATCH_ROWS]) for column in self.columns]
            yield from pa.Table.from_arrays(arrays, schema=schema).to_batches()


class Needs(NamedTuple):
    """Which columns a job reads. A column that it does not read never stops it, whatever that holds."""

    label: str
    is_read: Callable[[str], bool]
    # Whether it takes its rows from their geometry, where a frame has one.
    takes_shapes: bool
    # Whether it tells the type of every column, read or not.
    describes: bool = False
    # Whether it is done with the source when the call returns.
    is_read_at_once: bool = False


def is_instance(value: object, module: str, name: str) -> bool:
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name, ()))


def is_shape(value: object) -> bool:
    return is_instance(value, "shapely", "Geometry")


def arrow_slice(values: Any) -> pa.Array:
    if isinstance(values, (pa.Array, pa.ChunkedArray)):
        return values
    return pa.array(sys.modules["shapely"].to_wkb(values, output_dimension=2), pa.binary())


def frame_of_shapes(shapes: Any, label: str) -> Frame:
    values = sys.modules["numpy"].empty(len(shapes), object)
    values[:] = shapes
    is_valid = sys.modules["shapely"].is_valid_input(values)
    if not is_valid.all():
        at = int(is_valid.argmin())
        problem = f"{label}: item {at} is {values[at]!r:.60}, but others are Shapely shapes."
        raise HexmillError("UNSUPPORTED_INPUT", f"{problem} Give a shape or None in each place.")
    return Frame([Column(pa.field("geometry", pa.binary()), values)], len(values), "geometry")


def frame_of_pandas(data: Any, needs: Needs) -> Frame:
    geometry = None
    if is_instance(data, "pandas", "Series"):
        has_shapes = data.dtype.name == "geometry"
        named = [("geometry" if has_shapes or data.name is None else str(data.name), data.copy(deep=False))]
        geometry = "geometry" if has_shapes else None
    else:
        named = [(str(name), series) for name, series in data.items()]
        if is_instance(data, "geopandas", "GeoDataFrame") and hasattr(data, "geometry"):
            geometry = str(data.geometry.name)
    taken = {name for name, _ in named}
    for level, name in enumerate(data.index.names):
        if name is not None and str(name) not in taken:
            named.append((str(name), data.index.get_level_values(level).to_series()))

    # Before version 3 pandas writes in place, which would change the rows that a lazy job has yet to read.
    must_copy = not needs.is_read_at_once and int(sys.modules["pandas"].__version__.split(".")[0]) < 3

    def column(name: str, series: Any) -> Column:
        if name == geometry or not (geometry and needs.takes_shapes) or needs.describes or needs.is_read(name):
            return converted(name, series.copy() if must_copy else series, needs, pandas_column)
        # It is not worth converting, but messages can still list its name.
        return arrow_column(name, pa.nulls(len(data)))

    return Frame([column(name, series) for name, series in named], len(data), geometry, named)


def pandas_column(name: str, series: Any) -> Column:
    if series.dtype.name == "geometry":
        shapes = sys.modules["numpy"].array(series.array)
        return Column(pa.field(name, pa.binary(), metadata=geoarrow_metadata(series.array.crs)), shapes)
    if series.dtype.name == "object" and is_shape(next(iter(series.dropna()), None)):
        shapes = series.to_numpy(object, copy=True, na_value=None)
        if not sys.modules["shapely"].is_valid_input(shapes).all():
            raise TypeError("only some of its values are Shapely shapes")
        return Column(pa.field(name, pa.binary()), shapes)
    # In Arrow a period is a count since 1970, which would mean nothing in the result.
    if (series.cat.categories if series.dtype.name == "category" else series).dtype.name.startswith("period["):
        series = series.astype("category").cat.rename_categories(str)
    return arrow_column(name, pa.array(series, from_pandas=True))


def geoarrow_metadata(crs: Any) -> dict[str, str]:
    about = {} if crs is None else {"crs": crs.srs if crs.srs in WGS84_NAMES else crs.to_json()}
    return {"ARROW:extension:name": "geoarrow.wkb", "ARROW:extension:metadata": json.dumps(about)}


def frame_of_polars(data: Any, needs: Needs) -> Frame:
    return Frame([converted(series.name, series, needs, polars_column) for series in data.get_columns()], data.height)


def polars_column(name: str, series: Any) -> Column:
    if series.dtype == sys.modules["polars"].Object:
        raise TypeError("it holds Python objects")
    # By way of a table, which keeps what the field says of an extension type such as GeoArrow's.
    table = series.to_frame().to_arrow()
    return Column(table.field(name), table[name])


def converted(name: str, series: Any, needs: Needs, convert: Callable[[str, Any], Column]) -> Column:
    try:
        return convert(name, series)
    except (pa.ArrowException, TypeError, ValueError, OverflowError) as error:
        if not needs.is_read(name):
            # It may yet be the column in which the engine finds the rows' places, so it cannot just be left out.
            return arrow_column(name, pa.array(map(as_text, series.to_list()), pa.large_string()))
        problem = f'{needs.label}: the column "{name}" has no type in Arrow: {error.args[0]}.'
        raise HexmillError("UNSUPPORTED_INPUT", f"{problem} Give its values one type, or leave it out.") from error


def as_text(value: object) -> str | None:
    missing = getattr(sys.modules.get("pandas"), "NA", None)
    if value is None or value is missing or (isinstance(value, float) and math.isnan(value)):
        return None
    value = getattr(value, "wkb", value)
    return value.hex() if isinstance(value, bytes) else str(value).encode(errors="replace").decode()


def arrow_column(name: str, values: pa.Array) -> Column:
    return Column(pa.field(name, values.type), values)
