"""Spark reads what the command writes."""

import json

import pyarrow as pa
import pytest
from pyspark.sql import functions as F
from support import ROOT, hexmill

SWITZERLAND = ROOT / "examples/switzerland.geojson"
VECTORIZED = "spark.sql.parquet.enableVectorizedReader"


@pytest.fixture(params=["vectorized", "plain"])
def reader(spark, request):
    spark.conf.set(VECTORIZED, request.param == "vectorized")
    yield spark.read
    spark.conf.unset(VECTORIZED)


def as_arrow(folder, *arguments):
    """The same job as an Arrow file, which shares no encoding with Parquet."""
    hexmill("fill", *arguments, "-o", folder / "cells.arrow")
    return pa.ipc.open_file(folder / "cells.arrow").read_all()


def collected(df):
    return df.toArrow() if hasattr(df, "toArrow") else pa.Table.from_batches(df._collect_as_arrow())


def assert_same_rows(df, expected):
    order = [("feature", "ascending"), ("cell", "ascending")]
    actual, expected = collected(df).sort_by(order), expected.sort_by(order)
    assert actual.num_rows == expected.num_rows > 0
    for name in expected.column_names:
        assert actual[name].equals(expected[name].cast(actual[name].type)), name


@pytest.mark.parametrize(
    ("options", "schema"),
    [
        ("--res 10", "cell:bigint,feature:bigint"),
        ("--res 10 --compact", "cell:bigint,feature:bigint"),
        ("--res 8 --id hex --fraction --geometry point", "cell:string,feature:bigint,fraction:double,geometry:binary"),
    ],
)
def test_reads_a_file_of_one_polygon(reader, tmp_path, options, schema):
    job = [SWITZERLAND, *options.split()]
    hexmill("fill", *job, "-o", tmp_path / "cells.parquet")
    df = reader.parquet(str(tmp_path / "cells.parquet"))
    assert df.schema.simpleString() == f"struct<{schema}>"
    assert_same_rows(df, as_arrow(tmp_path, *job))


def test_reads_kept_columns(reader, tmp_path):
    def feature(number):
        x, y, size = 8 + number % 40 / 10, 45 + number // 40 / 10, 0.002 if number % 100 else 0.5
        properties = {"name": f"naïve {number}", "open": number % 3 == 0, "floors": number - 9, "height": number / 7}
        ring = [[x, y], [x + size, y], [x + size, y + size], [x, y + size], [x, y]]
        geometry = {"type": "Polygon", "coordinates": [ring]}
        return json.dumps({"type": "Feature", "properties": properties if number % 11 else {}, "geometry": geometry})

    source = tmp_path / "plots.geojsonl"
    source.write_text("\n".join(map(feature, range(900))))
    job = [source, "--res", 10, "--keep", "name,open,floors,height"]
    hexmill("fill", *job, "-o", tmp_path / "cells.parquet")
    df = reader.parquet(str(tmp_path / "cells.parquet"))
    assert df.dtypes[2:] == [("name", "string"), ("open", "boolean"), ("floors", "bigint"), ("height", "double")]
    assert_same_rows(df, as_arrow(tmp_path, *job))


def test_reads_a_dataset_and_prunes_by_partition(reader, tmp_path):
    job = [SWITZERLAND, "--res", 8, "--keep-all"]
    dataset = tmp_path / "dataset"
    hexmill("fill", *job, "--partition-res", 2, "-o", f"{dataset}/")
    df = reader.parquet(str(dataset))
    assert [*df.dtypes[:2], df.dtypes[-1]] == [("cell", "bigint"), ("feature", "bigint"), ("h3_parent", "string")]
    assert_same_rows(df, as_arrow(tmp_path, *job))

    # With every other partition spoilt, the query can succeed only by not opening them.
    chosen, *others = sorted(dataset.glob("h3_parent=*"))
    expected = reader.parquet(str(chosen)).count()
    spoilt = [part for folder in others for part in folder.glob("*.parquet")]
    for part in spoilt:
        part.write_bytes(bytes(part.stat().st_size))
    assert spoilt
    assert df.where(F.col("h3_parent") == chosen.name.split("=")[1]).count() == expected > 0
