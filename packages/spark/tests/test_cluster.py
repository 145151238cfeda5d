import importlib.util
import os
import signal
import subprocess
import sys

import pyarrow as pa
import pytest
from pyspark import TaskContext, cloudpickle
from pyspark.errors import PythonException
from pyspark.sql import functions as F
from support import ROOT, SQUARE, all_end, frame_of, geometries_in, hexmill

from hexmill_spark import fill
from hexmill_spark._client.spark._routing import partition_keys

cloudpickle.register_pickle_by_value(sys.modules[__name__])


def own_executor():
    """The process id of the executor that runs this Python worker."""
    pid = os.getpid()
    while True:
        parent, command = subprocess.check_output(["ps", "-ww", "-o", "ppid=,args=", "-p", str(pid)]).split(None, 1)
        if b"CoarseGrainedExecutorBackend" in command:
            return pid
        pid = int(parent)


def digest(cells):
    """Changes if any row is lost, doubled or altered."""
    row = F.xxhash64(F.col("feature").cast("long"), "cell")
    return tuple(cells.agg(F.count("*"), F.sum(F.shiftright(row, 30))).first())


@pytest.fixture
def brazil(spark):
    return frame_of(spark, geometries_in("examples/brazil.geojson"))


def test_one_polygon_is_spread_evenly_over_executors_that_lack_the_package(brazil):
    def describe(batches):
        rows = sum(batch.num_rows for batch in batches)
        installed = importlib.util.find_spec("hexmill_spark") is not None
        yield pa.RecordBatch.from_pylist([{"executor": own_executor(), "rows": rows, "installed": installed}])

    cells = fill(brazil, 8, keep=[], partitions=4)
    tasks = cells.mapInArrow(describe, "executor long, rows long, installed boolean").collect()
    total = int(hexmill("count", ROOT / "examples/brazil.geojson", "--res", 8))
    assert sum(task.rows for task in tasks) == total
    assert len(tasks) == 4
    assert max(task.rows for task in tasks) < 1.3 * total / 4
    assert len({task.executor for task in tasks}) == 2
    assert not any(task.installed for task in tasks)


def test_partition_keys_reach_their_partitions(spark):
    keys = partition_keys(200)
    df = spark.range(1).select(F.explode(F.lit(keys)).alias("key"))
    assert [row[0] for row in df.select(F.pmod(F.hash("key"), F.lit(200))).collect()] == list(range(200))


def test_an_engine_error_names_the_row_and_the_remedy(spark, node):
    df = frame_of(spark, [SQUARE, "POINT (47 108)"]).withColumn("name", F.lit("Atlantis"))
    with pytest.raises(PythonException) as raised:
        fill(df, 5, node=node).collect()
    assert "[INVALID_COORDINATE] the row with feature=1, name='Atlantis': " in str(raised.value)
    assert "skip_invalid=True" in str(raised.value)
    assert all_end(node)


def test_a_missing_node_is_a_clear_error(spark, tmp_path):
    cells = fill(frame_of(spark, [SQUARE]), 5, node=str(tmp_path / "absent"))
    with pytest.raises(PythonException, match=r'\[NODE_UNAVAILABLE\] cannot run ".*absent" on .* Install Node 20'):
        cells.collect()


def test_an_early_stop_leaves_no_node(brazil, node):
    assert len(fill(brazil, 13, partitions=1, node=node).take(5)) == 5
    assert all_end(node)


@pytest.mark.parametrize(("res", "compact"), [(8, False), (11, True)])
def test_an_executor_killed_mid_job_costs_no_row(spark, brazil, node, tmp_path, res, compact):
    killed = tmp_path / "killed"

    def kill_once(batches):
        for number, batch in enumerate(batches):
            yield batch
            if number == 2 and TaskContext.get().partitionId() == 1 and not killed.exists():
                killed.touch()
                os.kill(own_executor(), signal.SIGKILL)

    cells = fill(brazil, res, compact=compact, partitions=2, node=node)
    cells.mapInArrow(kill_once, cells.schema).write.parquet(str(tmp_path / "spark"))
    assert killed.exists()
    assert len([part for part in (tmp_path / "spark").glob("*.parquet") if part.stat().st_size > 100_000]) == 2
    assert all_end(node)
    command = tmp_path / "command.parquet"
    hexmill("fill", ROOT / "examples/brazil.geojson", "--res", res, "-o", command, *(["--compact"] if compact else []))
    assert digest(spark.read.parquet(str(tmp_path / "spark"))) == digest(spark.read.parquet(str(command)))
