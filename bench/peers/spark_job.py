"""Times one way of filling features on Spark, with two cores.

Usage: spark_job.py GEOJSON CONTESTANT:RES:RUNS...
CONTESTANT is hexmill, classic or experimental; the last two are h3-py's algorithms, in a UDF.
Each job prints one line of JSON: the time of each run, and each feature's number of cells and checksum.
"""

import json
import os
import sys
import time
from pathlib import Path

import h3
import hexmill_spark
import numpy as np
import pyarrow as pa
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F

CORES = 2
PARTITIONS = 2 * CORES
# The UDF cannot split a feature, so it gets more tasks to even out its load.
UDF_PARTITIONS = 8 * CORES
WARM_UP_RES = 2


def with_udf(features: DataFrame, res: int, algorithm: str) -> DataFrame:
    """The quickest form of the UDF that we found: Arrow both ways, integer ids, and one part at a time."""

    def cells_of(geometry: str) -> np.ndarray:
        from h3.api import numpy_int as h3_int

        fill = h3_int.h3shape_to_cells if algorithm == "classic" else h3_int.h3shape_to_cells_experimental
        parsed = json.loads(geometry)
        parts = [parsed["coordinates"]] if parsed["type"] == "Polygon" else parsed["coordinates"]
        shapes = (h3_int.geo_to_h3shape({"type": "Polygon", "coordinates": rings}) for rings in parts)
        return np.concatenate([fill(shape, res) for shape in shapes]).astype(np.int64)

    @F.arrow_udf("array<long>")
    def cells(geometries: pa.Array) -> pa.Array:
        return pa.array([cells_of(geometry) for geometry in geometries.to_pylist()], pa.list_(pa.int64()))

    return features.repartition(UDF_PARTITIONS).select("feature", F.explode(cells("geometry")).alias("cell"))


def run(features: DataFrame, contestant: str, res: int) -> tuple[float, list[list[int]]]:
    started = time.perf_counter()
    cells = hexmill_spark.fill(features, res) if contestant == "hexmill" else with_udf(features, res, contestant)
    totals = cells.groupBy("feature").agg(F.count("*"), F.sum(F.hash("cell"))).collect()
    return time.perf_counter() - started, sorted(map(list, totals))


def main(path: str, *jobs: str) -> None:
    os.environ.update(SPARK_LOCAL_IP="127.0.0.1", PYSPARK_PYTHON=sys.executable)
    spark = (
        SparkSession.builder.master(f"local[{CORES}]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.memory", "4g")
        .config("spark.ui.enabled", "false")
        .config("spark.ui.showConsoleProgress", "false")
        .config("spark.sql.shuffle.partitions", PARTITIONS)
        .getOrCreate()
    )
    geometries = [json.dumps(feature["geometry"]) for feature in json.loads(Path(path).read_text())["features"]]
    features = spark.createDataFrame(list(enumerate(geometries)), "feature int, geometry string").cache()
    versions = {"Spark": spark.version, "h3-py": h3.__version__}
    for job in jobs:
        contestant, res, runs = job.split(":")
        run(features, contestant, WARM_UP_RES)
        results = [run(features, contestant, int(res)) for _ in range(int(runs))]
        seconds = [elapsed for elapsed, _ in results]
        print(json.dumps({"seconds": seconds, "totals": results[-1][1], "versions": versions}), flush=True)
    spark.stop()


if __name__ == "__main__":
    main(*sys.argv[1:])
