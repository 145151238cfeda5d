"""Whole jobs for SedonaDB, each as one query from file to file.

Usage: sedonadb_jobs.py COMMAND OPTIONS, where OPTIONS is the JSON of the arguments of the function COMMAND.
"""

import json
import os
import sys

import pyarrow as pa
import pyarrow.parquet as pq
import sedonadb

PAIRS = "points JOIN zones ON ST_Intersects(ST_Point(lng, lat), ST_GeomFromWKB(wkb))"
LARGE_ZONE_BYTES = 10_000


def run(query: str, source: str, output: str, zones: str) -> None:
    database = sedonadb.connect()
    database.sql(f"SET datafusion.execution.target_partitions = {os.environ['RAYON_NUM_THREADS']}").execute()
    # SQL has no position in a file, so the zones are numbered on the way in.
    shapes = pq.ParquetFile(zones).read(["geometry"])["geometry"]
    if shapes.nbytes > LARGE_ZONE_BYTES * len(shapes):
        # On the countries, the default library takes several times as long.
        database.sql("SET sedona.spatial_join.spatial_library = 'geos'").execute()
        database.sql("SET sedona.spatial_join.execution_mode = 'prepare_build'").execute()
    database.create_data_frame(pa.table({"zone": range(len(shapes)), "wkb": shapes})).to_memtable().to_view("zones")
    database.read_parquet(source).to_view("points")
    database.sql(query).to_parquet(output)


def join(source: str, output: str, zones: str) -> None:
    run(f"SELECT points.*, zone FROM {PAIRS}", source, output, zones)


def zonal(source: str, output: str, zones: str, count: bool, sum: list[str]) -> None:
    sums = ", ".join(f"sum({name}) AS {name}_sum" for name in sum)
    reached = f"SELECT zone, count(*) AS n, {sums} FROM {PAIRS} GROUP BY zone"
    columns = ", ".join(["zones.zone", *(["coalesce(n, 0) AS count"] * count), *(f"{name}_sum" for name in sum)])
    run(f"SELECT {columns} FROM zones LEFT JOIN ({reached}) AS reached USING (zone)", source, output, zones)


if __name__ == "__main__":
    globals()[sys.argv[1]](**json.loads(sys.argv[2]))
