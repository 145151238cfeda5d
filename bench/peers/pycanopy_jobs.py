"""Whole jobs for PyCanopy, which streams the pairs of a join to the file.

Usage: pycanopy_jobs.py COMMAND OPTIONS, where OPTIONS is the JSON of the arguments of the function COMMAND.
"""

import json
import sys

import polars as pl
from pycanopy import SpatialFrame


def join(source: str, output: str, zones: str) -> None:
    shapes = pl.read_parquet(zones, columns=["geometry"]).with_row_index("zone")
    pairs = SpatialFrame.from_wkb_polygons(shapes, "geometry").lazy().within_join(pl.read_parquet(source), "lng", "lat")
    # Polars writes on all its threads, where PyCanopy's own sink_parquet writes on one.
    pairs.lazy_source().sink_parquet(output)


if __name__ == "__main__":
    globals()[sys.argv[1]](**json.loads(sys.argv[2]))
