"""The keyword arguments of each function. Each is the flag of the same name, and None stands for its default."""

# ruff: noqa: UP007, UP045
from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Literal, Optional, TypedDict, Union

from ._progress import Progress

Names = Union[str, Sequence[str], None]
Mode = Literal["center", "full", "overlap", "bbox"]
Edges = Literal["planar", "geodesic"]
LongEdges = Literal["shortest", "literal"]
# A code such as "EPSG:27700" or 27700, WKT, a PROJ string, or a pyproj CRS.
Crs = object


class Reporting(TypedDict, total=False):
    anonymous: bool
    progress: Union[bool, Callable[[Progress], object], None]


class Running(Reporting, total=False):
    workers: Optional[int]
    layer: Optional[str]
    encoding: Optional[str]


class Filtering(Running, total=False):
    bbox: Optional[Sequence[float]]
    where: Optional[str]


class Reading(Filtering, total=False):
    keep_nested: bool


class Coordinates(TypedDict, total=False):
    crs: Crs
    override_crs: Crs
    geometry_column: Optional[str]


class Points(Coordinates, total=False):
    lat: Optional[str]
    lng: Optional[str]
    skip_invalid: bool


class EdgeRules(TypedDict, total=False):
    edges: Optional[Edges]
    long_edges: Optional[LongEdges]
    oriented: bool


class Files(TypedDict, total=False):
    format: Optional[Literal["parquet", "arrow", "arrows", "csv", "geojson", "kml", "kmz"]]
    force: bool
    parquet_encoding: Optional[Literal["delta", "plain"]]


class Datasets(Files, total=False):
    partition_res: Optional[int]
    file_rows: Optional[int]
    resume: bool
    shard: Optional[tuple[int, int]]


class CellRows(TypedDict, total=False):
    id: Optional[Literal["int64", "uint64", "hex"]]
    geometry: Optional[Literal["polygon", "point"]]


class Cells(Reading, total=False):
    column: Optional[str]
    keep: Names


class Statistics(TypedDict, total=False):
    count: Optional[bool]
    coverage: bool
    sum: Names
    mean: Names
    min: Names
    max: Names
    majority: Names
    column: Optional[str]


class Zones(EdgeRules, total=False):
    zone_keep: Names
    zone_layer: Optional[str]
    zone_crs: Crs
    zone_override_crs: Crs
    zone_geometry_column: Optional[str]
    zone_encoding: Optional[str]


class CountOptions(Reading, Coordinates, EdgeRules, CellRows, total=False):
    mode: Optional[Mode]
    compact: bool
    union: bool
    fraction: bool
    core: bool
    keep_small: bool
    max_cells: Optional[int]
    skip_invalid: bool
    keep: Names
    keep_all: bool


class FillOptions(CountOptions, Datasets, total=False):
    pass


class IndexOptions(Reading, Points, CellRows, Datasets, total=False):
    keep: Names


class AggregateOptions(Reading, Points, EdgeRules, Statistics, CellRows, Datasets, total=False):
    length: bool


class JoinOptions(Reading, Points, Zones, Files, total=False):
    keep: Names
    how: Optional[Literal["inner", "left"]]
    geometry: Optional[Literal["point"]]


class ZonalOptions(Reading, Points, Zones, Statistics, Files, total=False):
    geometry: Optional[Literal["polygon"]]


class CompactOptions(Cells, CellRows, Datasets, total=False):
    union: bool


class UncompactOptions(Cells, CellRows, Datasets, total=False):
    max_cells: Optional[int]


class DissolveOptions(Cells, total=False):
    res: Optional[int]
    union: bool
    force: bool


class InfoOptions(Running, Coordinates, total=False):
    lat: Optional[str]
    lng: Optional[str]
    column: Optional[str]


class ViewOptions(Filtering, Coordinates, total=False):
    format: Optional[Literal["html", "svg"]]
    color: Optional[str]
    title: Optional[str]
    column: Optional[str]
    keep: Names
    edges: Optional[Edges]
    long_edges: Optional[LongEdges]
    force: bool
