"""The executors' side with a real engine, and without Spark."""

import functools
import math
import multiprocessing
import os
import signal
import subprocess
import sys
import time

import pyarrow as pa
import pytest
from pyspark import cloudpickle
from support import SQUARE, all_end, geometries_in, polygon_wkb, running

from hexmill_spark import HexmillError
from hexmill_spark._client.spark._launch import portable, prepare_launch
from hexmill_spark._client.spark._stages import Stages

[BRAZIL] = geometries_in("examples/brazil.geojson")


def stages(res, node="node", **options):
    return Stages(prepare_launch(node, {"res": res, **options}), ["id"])


def batch_of(geometries):
    return pa.RecordBatch.from_pydict(
        {"id": range(len(geometries)), "geometry": geometries, "home": pa.array([1] * len(geometries), pa.int32())}
    )


def planned(res, geometries, partitions=50):
    return pa.Table.from_batches(stages(res).plan([batch_of(geometries)], range(partitions))).to_pylist()


def cells_of(batches):
    return sorted((row["id"], cell) for batch in batches for row in batch.to_pylist() for cell in row["cells"])


def script(tmp_path, text):
    path = tmp_path / "wrapper"
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return str(path)


def test_the_stages_run_where_the_package_is_not_installed():
    job = cloudpickle.dumps((portable(functools.partial(stages(7).plan, keys=[0, 1])), [batch_of([SQUARE])]))
    program = "import pickle, sys; plan, rows = pickle.load(sys.stdin.buffer); print(len(list(plan(rows))))"
    assert subprocess.check_output([sys.executable, "-I", "-c", program], input=job).strip() == b"1"


def test_a_light_row_is_filled_at_once_and_leaves_its_geometry_behind():
    [row] = planned(7, [SQUARE])
    assert row["geometry"] is None
    assert len(row["cells"]) > 10


def test_a_middling_row_is_one_tile():
    [row] = planned(11, [SQUARE])
    assert (row["geometry"], row["cells"], row["key"]) == (SQUARE, None, 1)


def test_a_huge_row_goes_to_each_partition_once():
    tiles = planned(12, [BRAZIL])
    assert sorted(tile["key"] for tile in tiles) == list(range(50))
    assert [tile["from"] for tile in tiles[1:]] == [tile["to"] for tile in tiles[:-1]]


def test_a_long_outline_is_not_copied_for_little_work():
    turns = [2 * math.pi * step / 200_000 for step in range(200_000)]
    detailed, plain = (polygon_wkb([(4 * math.cos(t), 4 * math.sin(t)) for t in turns[::step]]) for step in (1, 1000))
    assert len(planned(9, [plain])) >= 3
    assert len(planned(9, [detailed])) == 1


def test_a_row_goes_to_the_same_partitions_whatever_comes_before_it():
    def routes(geometries):
        return [(row["key"], row["from"]) for row in planned(9, geometries) if row["geometry"] == BRAZIL]

    assert routes([BRAZIL]) == routes([SQUARE, *geometries_in("examples/switzerland.geojson"), BRAZIL])


def test_sliced_and_large_arrays_are_read_at_their_offsets():
    points = [f"POINT ({lng} 47)" for lng in range(5)]
    expected = [row for row in cells_of(stages(7).fill_in_place([batch_of(points)])) if row[0] in (2, 3)]
    assert len(expected) == 2
    for kind in (pa.string(), pa.large_string()):
        assert cells_of(stages(7).fill_in_place([batch_of(pa.array(points, kind)).slice(2, 2)])) == expected


def test_a_projected_point_gets_the_cell_of_its_place():
    projected = stages(7, crs="EPSG:3857").fill_in_place([batch_of(["POINT (890555.93 5942074.07)"])])
    assert cells_of(projected) == cells_of(stages(7).fill_in_place([batch_of(["POINT (8 47)"])]))


def test_traffic_far_larger_than_a_pipe_cannot_block(tmp_path):
    noisy = script(tmp_path, 'head -c 1000000 /dev/zero >&2; exec node "$@"')
    batches = stages(7, noisy).fill_in_place([batch_of(["POINT (8 47)"] * 50_000)] * 2)
    assert sum(batch.num_rows for batch in batches) == 100_000


def test_one_node_serves_a_task_and_ends_with_it(node):
    batches = stages(13, node).fill_in_place([batch_of([SQUARE]), batch_of([BRAZIL])])
    assert all(next(batches).nbytes < 2_000_000 for _ in range(50))
    assert running(node) == 1
    batches.close()
    assert running(node) == 0


def fill_until_killed(node, busy):
    batches = stages(13 if busy else 1, node).fill_in_place([batch_of([BRAZIL])])
    next(batches)
    time.sleep(60)


@pytest.mark.parametrize("busy", [True, False])
def test_node_ends_when_python_is_killed(node, busy):
    worker = multiprocessing.get_context("spawn").Process(target=fill_until_killed, args=(node, busy))
    worker.start()
    seen = 0
    while seen < 10 and worker.is_alive():
        seen = seen + 1 if running(node) else 0
        time.sleep(0.1)
    os.kill(worker.pid, signal.SIGKILL)
    worker.join()
    assert seen == 10
    assert all_end(node)


def test_an_engine_that_dies_fails_the_task(tmp_path):
    recorded = script(tmp_path, f'echo $$ > {tmp_path}/pid; exec node "$@"')
    batches = stages(13, recorded).fill_in_place([batch_of([BRAZIL])])
    next(batches)
    os.kill(int((tmp_path / "pid").read_text()), signal.SIGKILL)
    with pytest.raises(HexmillError, match=r"WORKER_FAILED.*killed by signal 9"):
        list(batches)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("echo 'GLIBC_2.28 not found' >&2; exit 1", "(?s)before the engine started.*GLIBC_2.28 not found"),
        ('echo Now using node; exec node "$@"', "printed b'Now usin'"),
        (
            """exec node -e "Object.defineProperty(process.versions, 'node', {value: '18.1.0'}); $2" $3""",
            "This is Node",
        ),
    ],
)
def test_a_node_that_cannot_run_the_engine_says_why(tmp_path, text, message):
    batches = stages(5, script(tmp_path, text)).fill_in_place([batch_of([SQUARE])])
    with pytest.raises(HexmillError, match=message) as raised:
        next(batches)
    assert raised.value.code == "NODE_UNAVAILABLE"
