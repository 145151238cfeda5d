"""Whole jobs for Polars with polars-h3: lazy, so that Polars streams them on all its threads.

Usage: polars_h3_jobs.py COMMAND OPTIONS, where OPTIONS is the JSON of the arguments of the function COMMAND.
"""

import json
import sys
from collections.abc import Sequence

import polars as pl
import polars_h3 as h3


def index(source: str, output: str, res: int) -> None:
    table = pl.scan_csv(source) if source.endswith(".csv") else pl.scan_parquet(source)
    table.select(h3.latlng_to_cell("lat", "lng", res).alias("cell"), pl.all()).sink_parquet(output)


def fill(source: str, output: str, res: int, keep: Sequence[str] = ()) -> None:
    features = pl.scan_parquet(source, row_index_name="feature")
    cells = features.select(h3.polygon_to_cells("geometry", res).alias("cell"), "feature", *keep)
    cells.explode("cell").drop_nulls("cell").sink_parquet(output)


def compact(source: str, output: str) -> None:
    features = pl.scan_parquet(source).group_by("feature").agg("cell")
    features.select(h3.compact_cells("cell"), "feature").explode("cell").sink_parquet(output)


def aggregate(source: str, output: str, res: int, count: bool, sum: Sequence[str]) -> None:
    cells = pl.scan_parquet(source).group_by(h3.latlng_to_cell("lat", "lng", res).alias("cell"))
    cells.agg(*[pl.len().alias("count")] * count, pl.col(sum).sum().name.suffix("_sum")).sink_parquet(output)


if __name__ == "__main__":
    globals()[sys.argv[1]](**json.loads(sys.argv[2]))
