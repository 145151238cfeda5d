"""hexmill reads what GDAL, pyarrow and GeoPandas write."""

import datetime as dt
import json

import geopandas
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import shapely
from pyarrow import feather

from read_samples import ogr2ogr, typed_table, write_ipc, write_samples

SIDECARS = {".dbf", ".shx", ".prj", ".cpg"}


@pytest.fixture
def fill(hexmill, tmp_path):
    def run(*arguments: object, res: int = 6) -> pa.Table:
        hexmill("fill", *arguments, "--res", res, "-o", tmp_path / "cells.arrow", "--force")
        return feather.read_table(tmp_path / "cells.arrow", memory_map=False)

    return run


def assert_all_alike(table: pa.Table, paths: list, features: int) -> None:
    """The rows of each input, read in one job, are those of the first."""
    rows = [[] for _ in paths]
    for row in table.to_pylist():
        rows[row["feature"] // features].append({**row, "feature": row["feature"] % features})
    assert len(rows[0]) > features
    assert [path.name for path, own in zip(paths, rows, strict=True) if own != rows[0]] == []


def test_every_format_gives_the_same_rows(fill, tmp_path):
    write_samples(tmp_path)
    paths = sorted(path for path in (tmp_path / "places").iterdir() if path.suffix not in SIDECARS)
    table = fill(*paths, "--keep", "name,zip,big,ratio")
    assert table.slice(0, 1).select(["name", "zip", "big"]).to_pylist() == [
        {"name": "Zürich €", "zip": "00501", "big": 2**53 + 1}
    ]
    assert_all_alike(table, paths, 4)


def test_geometries_that_span_pages_in_every_codec_and_layout(fill, tmp_path):
    discs = [shapely.Point(at % 20, at // 20).buffer(0.4, quad_segs=3 + at % 90) for at in range(200)]
    rings = [disc.difference(disc.centroid.buffer(0.2)) for disc in discs]
    shapes = [shapely.MultiPolygon([ring, ring.centroid.buffer(0.1)]) for ring in rings]
    shapes[7], shapes[8] = None, shapely.MultiPolygon()
    frame = geopandas.GeoDataFrame({"n": range(200)}, geometry=shapes, crs=4326)
    paths = [tmp_path / "reference.geojson"]
    frame.to_file(paths[0])
    for codec, version in [("none", "1.0"), ("snappy", "2.0"), ("lz4", "1.0"), ("zstd", "2.0")]:
        for encoding in ("WKB", "geoarrow"):
            paths.append(tmp_path / f"{codec}-{encoding}.parquet")
            small = {"data_page_size": 500, "write_batch_size": 37, "row_group_size": 150}
            frame.to_parquet(
                paths[-1], compression=codec, geometry_encoding=encoding, data_page_version=version, **small
            )
    for codec in ("lz4", "zstd"):
        paths.append(tmp_path / f"{codec}.feather")
        frame.to_feather(paths[-1], compression=codec)
    for extension in ("shp", "gpkg"):
        paths.append(tmp_path / f"gdal.{extension}")
        ogr2ogr(paths[0], paths[-1])
    assert_all_alike(fill(*paths, "--keep", "n", res=5), paths, 200)

    # The index puts the features in another order.
    ogr2ogr(paths[0], tmp_path / "indexed.fgb", "-where", "n NOT IN (7, 8)")
    indexed, plain = (fill(path, "--keep", "n", res=5) for path in (tmp_path / "indexed.fgb", paths[0]))
    assert indexed.sort_by("n")["cell"].to_pylist() == plain["cell"].to_pylist()


@pytest.mark.parametrize(
    "wkt", ["POINT (1 2)", "MULTIPOINT Z (1 2 3, 4 5 6)", "MULTILINESTRING ((1 2, 2 2), (3 3, 4 4))"]
)
def test_native_points_and_lines(fill, tmp_path, wkt):
    frame = geopandas.GeoDataFrame(geometry=shapely.from_wkt([wkt, None, wkt, wkt]), crs=4326)
    paths = [tmp_path / name for name in ("wkb.parquet", "native.parquet", "native.arrows")]
    frame.to_parquet(paths[0])
    frame.to_parquet(paths[1], geometry_encoding="geoarrow")
    write_ipc(pa.table(frame.to_arrow(geometry_encoding="geoarrow")), paths[2])
    cells = fill(*paths)["cell"].to_pylist()
    assert cells and cells == cells[: len(cells) // 3] * 3


def test_a_union_of_geometries(fill, tmp_path):
    position = pa.list_(pa.float64(), 2)
    members = [pa.array([[1, 2]], position), pa.array([[[3, 3], [4, 4]]], pa.list_(position))]
    union = pa.UnionArray.from_dense(pa.array([2, 1], pa.int8()), pa.array([0, 0], pa.int32()), members, None, [1, 2])
    field = pa.field("g", union.type, metadata={"ARROW:extension:name": "geoarrow.geometry"})
    write_ipc(pa.table([union], schema=pa.schema([field])), tmp_path / "union.arrows")
    (tmp_path / "same.wkt").write_text("LINESTRING (3 3, 4 4)\nPOINT (1 2)")
    assert fill(tmp_path / "union.arrows").to_pylist() == fill(tmp_path / "same.wkt").to_pylist()


def test_types_come_through_as_pyarrow_wrote_them(fill, tmp_path):
    table = typed_table().slice(1)
    pq.write_table(table, tmp_path / "types.parquet")
    (row,) = fill(tmp_path / "types.parquet", "--keep-all").drop_columns("instant").to_pylist()
    for name in ("flag", "tiny", "u32", "u64", "single", "money", "day", "clock", "local", "blob"):
        assert row[name] == table[name][0].as_py(), name
    assert json.loads(row["list"]) == [2**53 + 1, None]


def test_a_partitioned_dataset_with_the_old_timestamps_of_spark(fill, tmp_path):
    moments = [dt.datetime(9999, 12, 31), dt.datetime(1969, 1, 1, 0, 0, 0, 5)]
    columns = {"wkt": pa.array(["POINT (1 2)"] * 2, pa.large_string()), "until": moments, "town": ["A/B", "C"]}
    table = pa.table(columns, metadata={"org.apache.spark.version": "4.0.0"})
    pq.write_to_dataset(table, tmp_path / "towns", ["town"], use_deprecated_int96_timestamps=True)
    cells = fill(tmp_path / "towns", "--keep-all")
    assert cells.select(["until", "town"]).to_pydict() == {"until": moments, "town": ["A/B", "C"]}
