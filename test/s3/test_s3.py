import json
import signal
import time
from concurrent.futures import ThreadPoolExecutor

import pyarrow as pa
import pyarrow.dataset as ds
import pyarrow.parquet as pq
import pytest

from conftest import ROOT, SECRET

SWISS = ROOT / "examples/switzerland.geojson"
BRAZIL = ROOT / "examples/brazil.geojson"
AWKWARD = "in put/São Tomé+Príncipe (100%) & co=1"
INPUTS = ["swiss.geojson", "points.parquet", "cells.parquet"]


@pytest.fixture(scope="module")
def local(store, tmp_path_factory):
    """A folder of inputs, which are also in the bucket."""
    folder = tmp_path_factory.mktemp("inputs")
    (folder / "swiss.geojson").write_bytes(SWISS.read_bytes())
    rows = range(5000)
    points = pa.table({"lat": [46 + i % 71 / 50 for i in rows], "lng": [6 + i % 97 / 25 for i in rows], "v": rows})
    pq.write_table(points, folder / "points.parquet", row_group_size=1000)
    store.run("fill", SWISS, "--res", 6, "-o", folder / "cells.parquet")
    for name in INPUTS:
        store.put(f"{AWKWARD}/{name}", (folder / name).read_bytes())
    return folder


def until(condition, process):
    while not condition():
        assert process.poll() is None, "the job ended too soon"
        time.sleep(0.002)


@pytest.mark.parametrize(
    ("command", "output"),
    [
        ("fill swiss.geojson --res 7", "fill.parquet"),
        ("index points.parquet --res 9", "index.arrow"),
        ("compact cells.parquet", "compact.csv"),
        ("uncompact cells.parquet --res 7", "uncompact.parquet"),
        ("dissolve cells.parquet", "dissolve.geojson"),
        ("aggregate points.parquet --res 5 --sum v", "aggregate.csv"),
        ("join points.parquet --zones swiss.geojson", "join.csv"),
        ("zonal points.parquet --zones swiss.geojson --mean v", "zonal.csv"),
        ("view cells.parquet --outline swiss.geojson", "view.svg"),
        ("cell 851f8d7bfffffff", "cell.geojson"),
        ("info points.parquet", None),
        ("index points.parquet --res 9 --bbox 6,46,7,47 --where v>2500", "filtered.csv"),
        ("zonal points.parquet --zones swiss.geojson --count --bbox 6,46,8,47 --where v>2500", "some.csv"),
        ("info swiss.geojson --json", None),
        ("count swiss.geojson --res 8", None),
        ("plan swiss.geojson --res 8 --shards 3", None),
    ],
)
def test_each_command_gives_what_it_gives_on_a_disk(store, local, command, output):
    def run(folder):
        args = [f"{folder}/{word}" if word in INPUTS else word for word in command.split()]
        return store.run(*args, *(["-o", f"{folder}/{output}"] if output else []))

    assert run(f"s3://data/{AWKWARD}") == run(local)
    if output:
        assert store.get(f"{AWKWARD}/{output}") == (local / output).read_bytes()


def test_a_listing_of_several_pages(store):
    def put(i):
        store.put(f"many/part={i % 3}/é +{i:04}.csv", f"lat,lng,i\n1,2,{i}\n".encode())

    put(0)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(put, range(1, 1050)))
    for source, wanted in [("many", range(1050)), ("many/part=?/é +10*.csv", range(1000, 1050))]:
        lines = store.run("index", f"s3://data/{source}", "--res", 1, "--keep", "i,part").split()[1:]
        assert sorted(tuple(map(int, line.split(",")[-2:])) for line in lines) == [(i, i % 3) for i in wanted]


def test_an_upload_of_several_parts(store, tmp_path):
    fill = ["fill", BRAZIL, "--res", 7, "--format", "arrow", "-o"]
    store.run(*fill, tmp_path / "large")
    store.run(*fill, f"s3://data/{AWKWARD}/large")
    assert store.get(f"{AWKWARD}/large") == (tmp_path / "large").read_bytes()
    assert (tmp_path / "large").stat().st_size > 16 << 20
    assert "already exists" in store.failure(*fill, f"s3://data/{AWKWARD}/large")


def test_an_interrupted_upload_is_aborted(store):
    job = store.start("fill", BRAZIL, "--res", 10, "--force", "-o", store.put("kept.csv", b"earlier"))
    until(store.unfinished_parts, job)
    job.send_signal(signal.SIGINT)
    assert "Interrupted" in job.communicate()[1]
    assert (store.get("kept.csv"), store.unfinished_parts()) == (b"earlier", [])


def test_a_sharded_dataset_is_killed_and_resumed(store, tmp_path):
    source, folder = store.put("brazil.geojson", BRAZIL.read_bytes()), "s3://data/cells é+/"
    fill = ["fill", source, "--res", 7, "--file-rows", 20000, "-o", folder]
    job = store.start(*fill, "--shard", "0/3")
    until(lambda: list(store.folder.glob("data/cells é+/_hexmill/unit-*")), job)
    job.kill()
    job.communicate()
    assert "shards 0-2 of 3 are missing" in store.failure("commit", folder)
    for job in [store.start(*fill, "--shard", f"{i}/3") for i in (0, 1, 1)]:
        _, stderr = job.communicate()
        assert job.returncode == 0, stderr
    assert "shard 2 of 3 is missing" in store.failure("commit", folder)
    store.run(*fill, "--resume")
    store.run("commit", folder)
    store.run("verify", folder)

    def cells():
        return ds.dataset("data/cells é+", filesystem=store.fs, partitioning="hive").to_table()["cell"].sort()

    store.run("fill", BRAZIL, "--res", 7, "-o", tmp_path / "whole.parquet")
    assert cells().equals(pq.read_table(tmp_path / "whole.parquet")["cell"].sort())
    assert json.loads(store.get("cells é+/_manifest.json"))["input"][0]["size"] == BRAZIL.stat().st_size
    assert store.run("compact", folder) == store.run("compact", tmp_path / "whole.parquet")

    assert "already holds a dataset" in store.failure(*fill)
    store.run("fill", source, "--res", 3, "-o", folder, "--force")
    assert len(cells()) == int(store.run("count", source, "--res", 3))


def test_the_upload_of_a_killed_run_is_cleared_away(store):
    fill = ["fill", SWISS, "--res", 10, "--geometry", "point", "-o", "s3://data/killed/", "--resume"]
    job = store.start(*fill)
    until(store.unfinished_parts, job)
    job.kill()
    job.communicate()
    assert store.unfinished_parts()
    store.run(*fill)
    store.run("verify", "s3://data/killed/")
    assert store.unfinished_parts() == []


def test_refusals_name_the_address_and_the_remedy(store):
    source = store.put("private.geojson", SWISS.read_bytes())
    count = ["count", source, "--res", 3]
    for message, remedy in [
        (store.failure(*count, AWS_SECRET_ACCESS_KEY=f"{SECRET}-wrong"), "Check the AWS credentials"),
        (store.failure(*count, "--anonymous"), "leave out --anonymous"),
        (store.failure(*count, AWS_REGION="us-east-2"), "AWS_REGION=eu-west-1"),
    ]:
        assert source in message and remedy in message and SECRET not in message
    assert "no such bucket" in store.failure("count", "s3://absent/x.fgb", "--res", 3)
    assert "s3://data/absent: there is nothing" in store.failure("count", "s3://data/absent", "--res", 3)
