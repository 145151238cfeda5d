"""Builds `aggregate` and `zonal`: each task's engine gives partial results, and Spark combines them by cell or zone."""

from __future__ import annotations

import functools
from collections.abc import Mapping, Sequence

import pyarrow as pa
from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F
from pyspark.sql import types as T

from .._errors import HexmillError
from .._ipc import ipc_pieces
from .._options import Crs, Edges, LongEdges
from ._columns import Columns
from ._combine import OF_COLUMNS, Statistic, combined, statistics_of
from ._launch import portable, prepare_launch
from ._partials import partial_statistics
from ._zones import Zones

# Each column that can say where a row is: the option that names it, and a type that it may have.
PLACES = {
    "geometry": ("geometry_column", pa.binary()),
    "lng": ("lng", pa.float64()),
    "lat": ("lat", pa.float64()),
    "cell": ("column", pa.int64()),
}


def aggregate(
    df: DataFrame,
    res: int,
    *,
    geometry: str | None = None,
    lng: str | None = None,
    lat: str | None = None,
    column: str | None = None,
    count: bool = False,
    coverage: bool = False,
    length: bool = False,
    sum: Sequence[str] | None = None,
    mean: Sequence[str] | None = None,
    min: Sequence[str] | None = None,
    max: Sequence[str] | None = None,
    majority: Sequence[str] | None = None,
    crs: Crs = None,
    edges: Edges | None = None,
    long_edges: LongEdges | None = None,
    oriented: bool = False,
    skip_invalid: bool = False,
    node: str | None = None,
) -> DataFrame:
    """A row for each cell that the rows reach: `cell` (long), then the statistics of `hexmill aggregate`.

    The rows are features in `geometry`, points in `lng` and `lat`, or cells in `column`.
    """
    columns = Columns(df)
    statistics = statistics_of(columns, coverage, length, dict(zip(OF_COLUMNS, (sum, mean, min, max, majority))))
    rows = placed_rows(columns, statistics, geometry, lng, lat, column)
    rules = {"edges": edges, "long_edges": long_edges, "oriented": oriented, "skip_invalid": skip_invalid}
    totals = totals_of(rows, statistics, node, {"res": res, "crs": crs, **rules}, None)
    return totals.select(F.col("key").alias("cell"), *results(statistics, count))


def zonal(
    df: DataFrame,
    zones: DataFrame,
    *,
    geometry: str | None = None,
    lng: str | None = None,
    lat: str | None = None,
    column: str | None = None,
    zone_geometry: str = "geometry",
    zone_keep: Sequence[str] | None = None,
    count: bool = False,
    coverage: bool = False,
    sum: Sequence[str] | None = None,
    mean: Sequence[str] | None = None,
    min: Sequence[str] | None = None,
    max: Sequence[str] | None = None,
    majority: Sequence[str] | None = None,
    crs: Crs = None,
    zone_crs: Crs = None,
    edges: Edges | None = None,
    long_edges: LongEdges | None = None,
    oriented: bool = False,
    skip_invalid: bool = False,
    node: str | None = None,
) -> DataFrame:
    """A row for every zone: `zone` (long), the columns of `zone_keep`, then the statistics of `hexmill zonal`.

    The rows are points in `geometry` or in `lng` and `lat`, or cells in `column`. `zones` is collected at once, and
    `zone` is a row's position in it.
    """
    columns = Columns(df)
    statistics = statistics_of(columns, coverage, False, dict(zip(OF_COLUMNS, (sum, mean, min, max, majority))))
    rows = placed_rows(columns, statistics, geometry, lng, lat, column)
    found = Zones(zones, zone_geometry, zone_keep, [one.name.lower() for one in statistics[not count :]])
    rules = {"edges": edges, "long_edges": long_edges, "oriented": oriented, "skip_invalid": skip_invalid}
    options = {"crs": crs, "zone_crs": zone_crs, "zone_geometry_column": "geometry", **rules}
    totals = totals_of(rows, statistics, node, options, found.shapes).withColumnRenamed("key", "zone")
    every_zone = found.as_frame(df).join(totals, "zone", "left")
    return every_zone.select("zone", *found.kept.restored(), *results(statistics, count))


def placed_rows(
    columns: Columns,
    statistics: Sequence[Statistic],
    geometry: str | None,
    lng: str | None,
    lat: str | None,
    column: str | None,
) -> DataFrame:
    """The columns that the engine reads. As in `fill` and `index`, a row with no place is no fault."""
    if column is None:
        place = columns.place(geometry, lng, lat)
    elif (geometry, lng, lat) == (None, None, None):
        types = (T.LongType, T.StringType, T.DecimalType)
        place = [columns.typed(columns.position(column, "column"), types, "Give ids as long or text.").alias("cell")]
    else:
        raise HexmillError("INVALID_OPTION", "give one of column, lng and lat, or geometry.")
    rows = columns.df.select(*place, *dict.fromkeys(one.source for one in statistics if one.source))
    return rows.dropna(subset=rows.columns[: len(place)])


def totals_of(
    rows: DataFrame, statistics: Sequence[Statistic], node: str | None, given: Mapping[str, object], zones: bytes | None
) -> DataFrame:
    """`key`, and a column for each statistic."""
    verb = "partialAggregate" if zones is None else "partialZonal"
    options = {
        **given,
        **{PLACES[name][0]: name for name in rows.columns if name in PLACES},
        **{one.kind: True for one in statistics if not one.source},
        **{kind: [one.source for one in statistics if one.kind == kind] for kind in OF_COLUMNS},
    }
    no_rows = pa.schema([(name, PLACES[name][1] if name in PLACES else pa.float64()) for name in rows.columns])
    launch = prepare_launch(node, options, zones, lambda task: task.open(verb, ipc_pieces(no_rows, [])))
    fields = [T.StructField(f"s{at}", one.partial_type) for at, one in enumerate(statistics)]
    schema = T.StructType([T.StructField("key", T.LongType()), *fields, T.StructField("dimension", T.ByteType())])
    stage = portable(functools.partial(partial_statistics, launch=launch, verb=verb, names=schema.names))
    totals = (combined(one.kind, F.col(f.name), one.type).alias(f.name) for one, f in zip(statistics, fields))
    return rows.mapInArrow(stage, schema).groupBy("key").agg(*totals)


def results(statistics: Sequence[Statistic], count: bool) -> list[Column]:
    """The count is given if it was asked for, or if nothing else was. A zone that no row reaches has zeros."""
    columns = [
        (F.col(f"s{at}") if one.source else F.coalesce(f"s{at}", F.lit(0).cast(one.type))).alias(one.name)
        for at, one in enumerate(statistics)
    ]
    return columns if count or len(columns) == 1 else columns[1:]
