"""Zones, which the driver collects and Spark broadcasts with the job, and the join of points to them."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

import pyarrow as pa
from pyspark.sql import DataFrame
from pyspark.sql import types as T

from .._errors import HexmillError
from .._options import Crs, Edges, LongEdges
from ._columns import Columns, Kept
from ._launch import portable, prepare_launch
from ._stages import Stages


class Zones:
    """`shapes` is for the engine. `table` has each zone's number and kept columns, and `fields` are their types."""

    def __init__(self, df: DataFrame, geometry: str, keep: Sequence[str] | None, added: Sequence[str]) -> None:
        if not hasattr(df, "mapInArrow"):
            remedy = "For a GeoDataFrame, give spark.createDataFrame(zones.to_wkb())."
            raise HexmillError("INVALID_ARGUMENT", f"zones must be a Spark DataFrame. {remedy}")
        columns = Columns(df, "z")
        shapes = columns.geometry(columns.position(geometry, "zone_geometry"))
        self.kept = Kept(columns, columns.chosen(keep or [], argument="zone_keep"), ["zone", *added])
        self.fields = [T.StructField("zone", T.LongType()), *self.kept.carriers(optional=True)]
        # Spark's own ways to collect Arrow differ by version, and Python's rows would not keep every value.
        parts = columns.df.select(*self.kept.packed(), shapes).mapInArrow(portable(serialize), "ipc binary").collect()
        if not parts:
            raise HexmillError("UNSUPPORTED_INPUT", "zones has no rows. Give a DataFrame of polygons.")
        table = pa.concat_tables(pa.ipc.open_stream(part.ipc).read_all() for part in parts)
        self.shapes = as_ipc(table.select(["geometry"]))
        numbers = pa.array(range(table.num_rows), pa.int64())
        self.table = table.remove_column(table.num_columns - 1).add_column(0, "zone", numbers)

    def as_frame(self, beside: DataFrame) -> DataFrame:
        stage = portable(functools.partial(batches_of, table=self.table))
        return beside.sparkSession.range(0, 1, 1, 1).mapInArrow(stage, T.StructType(self.fields))


def as_ipc(rows: pa.Table | pa.RecordBatch) -> bytes:
    sink = pa.BufferOutputStream()
    with pa.ipc.new_stream(sink, rows.schema) as writer:
        writer.write(rows)
    return bytes(sink.getvalue())


def serialize(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
    for batch in batches:
        if batch.num_rows:
            yield pa.RecordBatch.from_pydict({"ipc": [as_ipc(batch)]})


def batches_of(_: Iterable[pa.RecordBatch], table: pa.Table) -> Iterator[pa.RecordBatch]:
    yield from table.to_batches()


def join(
    df: DataFrame,
    zones: DataFrame,
    *,
    geometry: str | None = None,
    lng: str | None = None,
    lat: str | None = None,
    keep: Sequence[str] | None = None,
    how: Literal["inner", "left"] = "inner",
    zone_geometry: str = "geometry",
    zone_keep: Sequence[str] | None = None,
    crs: Crs = None,
    zone_crs: Crs = None,
    edges: Edges | None = None,
    long_edges: LongEdges | None = None,
    oriented: bool = False,
    skip_invalid: bool = False,
    node: str | None = None,
) -> DataFrame:
    """A row for each point and each zone that holds it: the kept columns, `zone` (long), and those of `zone_keep`.

    The points are found as by `index`. `zones` is collected at once, and `zone` is a row's position in it.
    """
    if how not in ("inner", "left"):
        raise HexmillError("INVALID_OPTION", f'how is {how!r:.60}. Give "inner" or "left".')
    columns = Columns(df)
    point = columns.place(geometry, lng, lat)
    kept = Kept(columns, columns.chosen(keep), ["zone"])
    found = Zones(zones, zone_geometry, zone_keep, [name.lower() for name in kept.names])
    options = {"res": 0, "crs": crs, "zone_crs": zone_crs, "zone_geometry_column": "geometry"}
    rules = {"edges": edges, "long_edges": long_edges, "oriented": oriented, "skip_invalid": skip_invalid}
    stages = Stages(prepare_launch(node, {**options, **rules}, found.shapes), kept.names, skip_invalid)
    stage = portable(functools.partial(stages.join, zones=found.table, keeps_unmatched=how == "left"))
    joined = columns.df.select(*kept.packed(), *point).mapInArrow(stage, kept.schema(*found.fields))
    return joined.select(*kept.restored(), "zone", *found.kept.restored())
