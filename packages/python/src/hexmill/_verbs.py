"""The functions of the package. Without `output` the rows come back lazily; with it, they are written by the engine."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar, Union, overload

from ._arguments import check_names
from ._errors import HexmillError
from ._job import Job
from ._options import (
    AggregateOptions,
    CompactOptions,
    CountOptions,
    Datasets,
    DissolveOptions,
    FillOptions,
    IndexOptions,
    InfoOptions,
    JoinOptions,
    Reporting,
    UncompactOptions,
    ViewOptions,
    ZonalOptions,
)
from ._paths import is_path
from ._results import DatasetSummary, Info, Layer, Map, MatchSummary, Summary, TableSummary, ViewSummary, fields_of
from ._rows import Rows

if TYPE_CHECKING:
    from typing_extensions import Unpack

Location = Union[str, "os.PathLike[str]"]
Written = TypeVar("Written")


@overload
def fill(source: object, res: int, *, output: None = None, **options: Unpack[FillOptions]) -> Rows: ...
@overload
def fill(source: object, res: int, *, output: Location, **options: Unpack[FillOptions]) -> Summary: ...
def fill(source: object, res: int, *, output: Location | None = None, **options: Unpack[FillOptions]) -> Rows | Summary:
    """The cells of each feature: `cell`, `feature` (its position in the source), and the columns named in `keep`.

    >>> cells = hexmill.fill(zones, 9, keep=["name"]).to_polars()
    """
    check_names("fill", options, FillOptions.__optional_keys__)
    return rows_or_summary("fill", {"source": source}, {"res": res, **options}, output, Summary)


@overload
def index(source: object, res: int, *, output: None = None, **options: Unpack[IndexOptions]) -> Rows: ...
@overload
def index(source: object, res: int, *, output: Location, **options: Unpack[IndexOptions]) -> TableSummary: ...
def index(
    source: object, res: int, *, output: Location | None = None, **options: Unpack[IndexOptions]
) -> Rows | TableSummary:
    """A table of points again, in the same order, with the cell of each point as its first column.

    >>> trips = hexmill.index(trips, 9, lat="pickup_lat", lng="pickup_lng").to_pandas()
    """
    check_names("index", options, IndexOptions.__optional_keys__)
    return rows_or_summary("index", {"source": source}, {"res": res, **options}, output, TableSummary)


@overload
def aggregate(source: object, res: int, *, output: None = None, **options: Unpack[AggregateOptions]) -> Rows: ...
@overload
def aggregate(source: object, res: int, *, output: Location, **options: Unpack[AggregateOptions]) -> MatchSummary: ...
def aggregate(
    source: object, res: int, *, output: Location | None = None, **options: Unpack[AggregateOptions]
) -> Rows | MatchSummary:
    """Statistics for each cell that the rows reach. A value is shared by true area or length, so totals are conserved.

    >>> hexmill.aggregate(tracts, 8, sum=["pop"], output="pop.parquet")
    """
    check_names("aggregate", options, AggregateOptions.__optional_keys__)
    return rows_or_summary("aggregate", {"source": source}, {"res": res, **options}, output, MatchSummary)


@overload
def join(source: object, zones: object, *, output: None = None, **options: Unpack[JoinOptions]) -> Rows: ...
@overload
def join(source: object, zones: object, *, output: Location, **options: Unpack[JoinOptions]) -> MatchSummary: ...
def join(
    source: object, zones: object, *, output: Location | None = None, **options: Unpack[JoinOptions]
) -> Rows | MatchSummary:
    """Each point's columns with those of each zone that holds it, by an exact test.

    >>> placed = hexmill.join(trips, districts, zone_keep=["name"], how="left").to_pandas()
    """
    check_names("join", options, JoinOptions.__optional_keys__)
    return rows_or_summary("join", {"source": source, "zones": zones}, options, output, MatchSummary)


@overload
def zonal(source: object, zones: object, *, output: None = None, **options: Unpack[ZonalOptions]) -> Rows: ...
@overload
def zonal(source: object, zones: object, *, output: Location, **options: Unpack[ZonalOptions]) -> MatchSummary: ...
def zonal(
    source: object, zones: object, *, output: Location | None = None, **options: Unpack[ZonalOptions]
) -> Rows | MatchSummary:
    """Statistics of points or cells for every zone, in order.

    >>> fares = hexmill.zonal(trips, districts, zone_keep=["name"], sum=["fare"]).to_geopandas()
    """
    check_names("zonal", options, ZonalOptions.__optional_keys__)
    return rows_or_summary("zonal", {"source": source, "zones": zones}, options, output, MatchSummary)


@overload
def compact(source: object, *, output: None = None, **options: Unpack[CompactOptions]) -> Rows: ...
@overload
def compact(source: object, *, output: Location, **options: Unpack[CompactOptions]) -> TableSummary: ...
def compact(
    source: object, *, output: Location | None = None, **options: Unpack[CompactOptions]
) -> Rows | TableSummary:
    """The fewest cells that stand for each feature's.

    >>> hexmill.compact("cells.parquet", output="compact.parquet")
    """
    check_names("compact", options, CompactOptions.__optional_keys__)
    return rows_or_summary("compact", {"source": source}, options, output, TableSummary)


@overload
def uncompact(source: object, res: int, *, output: None = None, **options: Unpack[UncompactOptions]) -> Rows: ...
@overload
def uncompact(source: object, res: int, *, output: Location, **options: Unpack[UncompactOptions]) -> TableSummary: ...
def uncompact(
    source: object, res: int, *, output: Location | None = None, **options: Unpack[UncompactOptions]
) -> Rows | TableSummary:
    """Each cell's descendants at one resolution, with its other columns repeated.

    >>> finer = hexmill.uncompact(cells, 10).to_arrow()
    """
    check_names("uncompact", options, UncompactOptions.__optional_keys__)
    return rows_or_summary("uncompact", {"source": source}, {"res": res, **options}, output, TableSummary)


@overload
def dissolve(source: object, *, output: None = None, **options: Unpack[DissolveOptions]) -> Rows: ...
@overload
def dissolve(source: object, *, output: Location, **options: Unpack[DissolveOptions]) -> TableSummary: ...
def dissolve(
    source: object, *, output: Location | None = None, **options: Unpack[DissolveOptions]
) -> Rows | TableSummary:
    """The outline of each feature's cells: as a last column of WKB, or as GeoJSON in `output`.

    >>> outlines = hexmill.dissolve(cells).to_geopandas()
    """
    check_names("dissolve", options, DissolveOptions.__optional_keys__)
    return rows_or_summary("dissolve", {"source": source}, options, output, TableSummary)


def count(source: object, res: int, **options: Unpack[CountOptions]) -> int:
    """The exact number of rows that `fill` would give, found without listing them.

    >>> hexmill.count("brazil.geojson", 13)
    """
    check_names("count", options, CountOptions.__optional_keys__)
    return int(Job("count", {"source": source}, {"res": res, **options}).run())


def info(source: object, **options: Unpack[InfoOptions]) -> Info:
    """What a source holds, from its metadata where that is enough.

    >>> hexmill.info("buildings.parquet").layers[0].columns
    """
    check_names("info", options, InfoOptions.__optional_keys__)
    result = Job("info", {"source": source}, options).run()
    return Info(result["format"], result["files"], [Layer.of(layer) for layer in result["layers"]])


@overload
def view(source: object, *, output: None = None, outline: object = None, **options: Unpack[ViewOptions]) -> Map: ...
@overload
def view(
    source: object, *, output: Location, outline: object = None, **options: Unpack[ViewOptions]
) -> ViewSummary: ...
def view(
    source: object, *, output: Location | None = None, outline: object = None, **options: Unpack[ViewOptions]
) -> ViewSummary:
    """Draws a table of cells, with any features of `outline` over them. A notebook shows the result inline.

    >>> hexmill.view(hexmill.aggregate(tracts, 7, sum=["pop"]), outline=tracts)
    """
    check_names("view", options, ViewOptions.__optional_keys__)
    sources = {"source": source} if outline is None else {"source": source, "outline": outline}
    result = fields_of(Job("view", sources, options, output).run())
    return Map(**result, format=options.get("format") or "html") if output is None else ViewSummary(**result)


def commit(folder: Location, **options: Unpack[Reporting]) -> DatasetSummary:
    """Finishes a dataset that was written in shards.

    >>> hexmill.commit("cells/")
    """
    return on_dataset("commit", folder, options)


def verify(folder: Location, **options: Unpack[Reporting]) -> DatasetSummary:
    """Checks a dataset against its manifest, and raises an error that lists what is damaged.

    >>> hexmill.verify("cells/").cells
    """
    return on_dataset("verify", folder, options)


def on_dataset(verb: str, folder: Location, options: Mapping[str, object]) -> DatasetSummary:
    check_names(verb, options, Reporting.__optional_keys__)
    if not is_path(folder):
        raise HexmillError("INVALID_ARGUMENT", f"folder is {folder!r:.60}. Give the path of a dataset.")
    return DatasetSummary(**fields_of(Job(verb, {"source": folder}, options).run()))


def rows_or_summary(
    verb: str,
    sources: Mapping[str, object],
    arguments: Mapping[str, Any],
    output: Location | None,
    summary: Callable[..., Written],
) -> Rows | Written:
    if output is not None:
        return summary(**fields_of(Job(verb, sources, arguments, output).run()))
    for name in Datasets.__optional_keys__:
        if arguments.get(name) is not None and arguments[name] is not False:
            raise HexmillError("INVALID_OPTION", f"{name} says how to write. Give output too, or leave {name} out.")
    return Rows(
        Job(verb, sources, {name: v for name, v in arguments.items() if name not in Datasets.__optional_keys__})
    )
