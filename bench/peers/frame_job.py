"""Times one way from a GeoDataFrame to a Polars frame of `cell` and `feature`, in a Python that is already warm.

Usage: frame_job.py CONTESTANT GEOPARQUET RES SECONDS
CONTESTANT is hexmill or h3ronpy. It repeats for SECONDS, and prints JSON: the times, the rows and their checksum.
"""

import json
import sys
import time

import geopandas
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc

WARM_UP_SECONDS = 0.5


def with_hexmill(features: geopandas.GeoDataFrame, res: int) -> pl.DataFrame:
    import hexmill

    return pl.DataFrame(hexmill.fill(features, res))


def with_h3ronpy(features: geopandas.GeoDataFrame, res: int) -> pl.DataFrame:
    from h3ronpy import vector

    lists = pa.array(vector.wkb_to_cells(pa.array(features.geometry.to_wkb(), pa.binary()), res))
    return pl.DataFrame(pa.table({"cell": lists.flatten(), "feature": pc.list_parent_indices(lists)}))


def main(contestant: str, path: str, res: str, budget: str) -> None:
    fill = {"hexmill": with_hexmill, "h3ronpy": with_h3ronpy}[contestant]
    features = geopandas.read_parquet(path)
    started = time.perf_counter()
    while time.perf_counter() - started < WARM_UP_SECONDS:
        fill(features[:1000], min(int(res), 5))
    seconds: list[float] = []
    while sum(seconds) <= float(budget):
        cells = None
        started = time.perf_counter()
        cells = fill(features, int(res))
        seconds.append(time.perf_counter() - started)
    checksum = cells.cast(pl.Int64).hash_rows().sum()
    print(json.dumps({"seconds": seconds, "rows": cells.height, "checksum": str(checksum)}))


if __name__ == "__main__":
    main(*sys.argv[1:])
