"""pyarrow reads a dataset with the right types, and skips the partitions and row groups that it does not need."""

import json

import pyarrow as pa
import pyarrow.dataset as ds
import pyarrow.parquet as pq
import pytest

BRAZIL = "examples/brazil.geojson"


@pytest.fixture(scope="module")
def folder(hexmill, tmp_path_factory):
    path = tmp_path_factory.mktemp("dataset")
    hexmill("fill", BRAZIL, "--res", 6, "--partition-res", 1, "--keep", "name", "--fraction", "-o", f"{path}/")
    return path


def test_types_and_rows(hexmill, folder):
    table = ds.dataset(folder, partitioning="hive").to_table()
    assert dict(zip(table.schema.names, table.schema.types, strict=True)) == {
        "cell": pa.int64(),
        "feature": pa.int64(),
        "fraction": pa.float64(),
        "name": pa.string(),
        "h3_parent": pa.string(),
    }
    assert json.loads(table.schema.metadata[b"hexmill"])["res"] == 6
    expected = hexmill("fill", BRAZIL, "--res", 6, "--mode", "overlap").splitlines()[1:]
    assert [f"{cell:x},0" for cell in table["cell"].to_pylist()] == expected


def test_prunes_by_partition(folder):
    part = json.loads((folder / "_manifest.json").read_text())["parts"][3]
    wanted = ds.field("h3_parent") == part["path"].split("/")[0].removeprefix("h3_parent=")
    dataset = ds.dataset(folder, partitioning="hive")
    assert len(dataset.files) > 10
    assert [fragment.path for fragment in dataset.get_fragments(wanted)] == [str(folder / part["path"])]
    assert dataset.count_rows(filter=wanted) == part["rows"]


def test_skips_row_groups(hexmill, tmp_path):
    hexmill("fill", "examples/switzerland.geojson", "--res", 11, "-o", f"{tmp_path}/")
    [fragment] = ds.dataset(tmp_path, partitioning="hive").get_fragments()
    cell = pq.ParquetFile(fragment.path).read_row_group(1)["cell"][5].as_py()
    assert fragment.num_row_groups > 2
    assert [group.id for group in fragment.subset(ds.field("cell") == cell).row_groups] == [1]


def test_passes_over_the_work_files_of_an_unfinished_dataset(hexmill, tmp_path):
    hexmill("fill", BRAZIL, "--res", 6, "--shard", "0/2", "-o", f"{tmp_path}/")
    plan = json.loads(hexmill("plan", BRAZIL, "--res", 6, "--shards", 2, "--json"))
    assert ds.dataset(tmp_path, partitioning="hive").count_rows() == plan["shards"][0]["cells"]
