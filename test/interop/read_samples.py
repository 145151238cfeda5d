"""Writes the same few features in every format, with GDAL, pyarrow and GeoPandas.

test_read.py writes them afresh. The readers' unit tests use a committed copy, which this remakes:
    python test/interop/read_samples.py packages/arrow-io/src/testing/fixtures
"""

import datetime as dt
import gzip
import json
import subprocess
import sys
import zipfile
from decimal import Decimal
from pathlib import Path

import geopandas
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import shapely
from pyarrow import feather

LAKE_WITH_ISLAND = (
    "MULTIPOLYGON (((9 47, 9 47.5, 9.75 47.5, 9.75 47, 9 47),"
    "(9.125 47.125, 9.625 47.125, 9.625 47.375, 9.125 47.375, 9.125 47.125)),"
    "((9.25 47.1875, 9.25 47.3125, 9.5 47.3125, 9.25 47.1875)))"
)
SHAPES = [
    "MULTIPOLYGON (((8 47, 8 47.5, 8.5 47.5, 8.5 47, 8 47), (8.125 47.125, 8.375 47.125, 8.25 47.375, 8.125 47.125)))",
    LAKE_WITH_ISLAND,
    None,
    "MULTIPOLYGON (((7 46, 7.25 46.25, 7.5 46, 7 46)))",
]
PROPERTIES = {
    "name": ["Zürich €", 'Lake, "big"', "Nowhere", "Sion"],
    "zip": ["00501", "12345", None, "01950"],
    "big": pd.array([2**53 + 1, -5, None, 7], dtype="Int64"),
    "ratio": [0.5, 2.0, None, -1.25],
}
EVERY_KIND = [
    "POINT Z (1 2 3)",
    "LINESTRING Z (1 2 3, 4 5 6)",
    "POLYGON Z ((0 0 1, 4 0 1, 0 4 1, 0 0 1), (1 1 1, 1 2 1, 2 1 1, 1 1 1))",
    "MULTIPOINT Z ((1 2 3), (4 5 6))",
    "MULTILINESTRING Z ((1 2 3, 4 5 6), (7 8 9, 10 11 12))",
    "GEOMETRYCOLLECTION Z (POINT Z (1 2 3), MULTIPOLYGON Z (((0 0 1, 4 0 1, 0 4 1, 0 0 1))))",
]


def ogr2ogr(source: Path, target: Path, *options: str) -> None:
    subprocess.run(["ogr2ogr", target, source, *options], check=True)


def write_ipc(table: pa.Table, path: Path, compression: str | None = None) -> None:
    create = pa.ipc.new_stream if path.suffix == ".arrows" else pa.ipc.new_file
    with create(path, table.schema, options=pa.ipc.IpcWriteOptions(compression=compression)) as writer:
        writer.write_table(table, max_chunksize=3)


def write_with_gdal(source: Path, folder: Path) -> None:
    ogr2ogr(source, folder / "gdal.geojsonl", "-f", "GeoJSONSeq", "-lco", "RS=YES")
    ogr2ogr(source, folder / "gdal-utm.geojson", "-t_srs", "EPSG:25832")
    ogr2ogr(source, folder / "gdal.csv", "-lco", "GEOMETRY=AS_WKT", "-lco", "SEPARATOR=SEMICOLON")
    ogr2ogr(source, folder / "gdal.shp", "-lco", "ENCODING=CP1252", "-dim", "XYZM")
    ogr2ogr(source, folder / "gdal-lambert.shp.zip", "-t_srs", "EPSG:2154", "-lco", "ENCODING=UTF-8")
    ogr2ogr(source, folder / "gdal.gpkg", "-t_srs", "EPSG:3857", "-lco", "SPATIAL_INDEX=NO")
    with zipfile.ZipFile(folder / "gdal-gpkg.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(folder / "gdal.gpkg", "data/places.gpkg")
    (folder / "gdal.gpkg").unlink()


def write_with_geopandas(frame: geopandas.GeoDataFrame, folder: Path) -> None:
    frame.to_file(folder / "geopandas.fgb", SPATIAL_INDEX="NO")
    frame.to_parquet(folder / "geopandas-1.0.parquet", schema_version="1.0.0")
    frame.to_parquet(folder / "geopandas-native.parquet", geometry_encoding="geoarrow", compression="zstd")
    frame.to_crs(3035).to_parquet(folder / "geopandas-laea.parquet", compression="gzip", data_page_version="2.0")
    frame.to_feather(folder / "geopandas-lz4.feather", compression="lz4")
    for name, interleaved in [("interleaved", True), ("struct", False)]:
        table = pa.table(frame.to_arrow(geometry_encoding="geoarrow", interleaved=interleaved))
        write_ipc(table, folder / f"geopandas-{name}.arrows")
    pq.write_table(pa.table(frame.to_crs(32632).to_arrow()), folder / "geoarrow-schema-only.parquet")
    ewkb = shapely.to_wkb(shapely.set_srid(frame.to_crs(3857).geometry.to_numpy(), 3857), hex=True, include_srid=True)
    pd.DataFrame({**PROPERTIES, "geom": ewkb}).to_csv(folder / "pandas-ewkb.csv", index=False, encoding="utf-16")


def write_with_pyarrow(frame: geopandas.GeoDataFrame, folder: Path) -> None:
    plain = pa.Table.from_pandas(pd.DataFrame(PROPERTIES)).replace_schema_metadata()
    wkb = pa.array(shapely.to_wkb(frame.geometry.to_numpy(), byte_order=0), pa.binary())
    wkt = pa.array(SHAPES)
    pq.write_table(plain.append_column("outline", wkb), folder / "pyarrow-wkb.parquet", row_group_size=3)
    pq.write_table(
        plain.append_column("WKT", wkt),
        folder / "pyarrow-wkt.parquet",
        compression="brotli",
        use_dictionary=False,
        column_encoding={"WKT": "DELTA_BYTE_ARRAY", "big": "DELTA_BINARY_PACKED", "ratio": "BYTE_STREAM_SPLIT"},
        write_page_checksum=True,
    )
    write_ipc(plain.append_column("shape", wkb.cast(pa.binary_view())), folder / "pyarrow-view.arrow", "zstd")
    write_ipc(plain.append_column("wkt", wkt.dictionary_encode()), folder / "pyarrow-dictionary.arrow")


def typed_table() -> pa.Table:
    moment = dt.datetime(2024, 2, 29, 12, 30, 15, 250_000)
    columns = {
        "flag": (True, pa.bool_()),
        "tiny": (-128, pa.int8()),
        "u32": (2**32 - 1, pa.uint32()),
        "u64": (2**64 - 1, pa.uint64()),
        "single": (1.5, pa.float32()),
        "money": (Decimal("-12345678901234567890.12"), pa.decimal128(25, 2)),
        "day": (dt.date(1969, 12, 31), pa.date32()),
        "clock": (dt.time(1, 2, 3), pa.time32("ms")),
        "local": (moment, pa.timestamp("us")),
        "instant": (1_709_209_815_123_456_789, pa.timestamp("ns", "UTC")),
        "blob": (b"\x00\xff", pa.binary()),
        "list": ([2**53 + 1, None], pa.list_(pa.int64())),
        "struct": ({"on": dt.date(2020, 1, 2), "tags": ["a"]}, None),
        "map": ([("k", 1)], pa.map_(pa.string(), pa.int32())),
        "geometry": ("POINT (1 2)", pa.string()),
    }
    return pa.table({name: pa.array([None, value], kind) for name, (value, kind) in columns.items()})


def write_samples(root: Path) -> None:
    places, kinds, types = (root / name for name in ("places", "kinds", "types"))
    for folder in (places, kinds, types):
        folder.mkdir(parents=True)
    frame = geopandas.GeoDataFrame(PROPERTIES, geometry=shapely.from_wkt(SHAPES), crs=4326)
    frame.to_file(places / "geopandas.geojson")
    (places / "geopandas.json.gz").write_bytes(gzip.compress((places / "geopandas.geojson").read_bytes(), mtime=0))
    write_with_gdal(places / "geopandas.geojson", places)
    write_with_geopandas(frame, places)
    write_with_pyarrow(frame, places)

    every = geopandas.GeoDataFrame(geometry=shapely.from_wkt(EVERY_KIND), crs=4326)
    every.to_file(kinds / "geopandas.geojson")
    every.to_parquet(kinds / "geopandas.parquet")
    (kinds / "shapely.wkt").write_text("\n".join(EVERY_KIND))
    ogr2ogr(kinds / "geopandas.geojson", kinds / "gdal.fgb", "-dim", "XYZM", "-lco", "SPATIAL_INDEX=NO")
    ogr2ogr(kinds / "geopandas.geojson", kinds / "gdal.csv", "-dim", "XYM", "-lco", "GEOMETRY=AS_WKT")

    pq.write_table(typed_table(), types / "pyarrow.parquet", store_schema=False)
    feather.write_feather(typed_table(), types / "pyarrow.feather", compression="uncompressed")
    row = {"flag": True, "day": "1969-12-31", "instant": "2024-02-29T12:30:15.250Z"}
    point = {"type": "Point", "coordinates": [1, 2]}
    source = types / "source.geojson"
    source.write_text(json.dumps({"type": "Feature", "geometry": point, "properties": row}))
    ogr2ogr(source, types / "gdal.fgb")
    ogr2ogr(source, types / "gdal.shp.zip", "-select", "flag,day")
    ogr2ogr(source, types / "gdal.gpkg", "-nln", "first", "-lco", "SPATIAL_INDEX=NO")
    ogr2ogr(source, types / "gdal.gpkg", "-nln", "second", "-update", "-lco", "SPATIAL_INDEX=NO", "-where", "flag = 0")
    (types / "gdal.gpkg.gz").write_bytes(gzip.compress((types / "gdal.gpkg").read_bytes(), mtime=0))
    for scratch in (source, types / "gdal.gpkg"):
        scratch.unlink()


if __name__ == "__main__":
    write_samples(Path(sys.argv[1]))
