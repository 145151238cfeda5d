"""Writes test/fixtures/filters: the same features with each kind of spatial index, by GDAL and pyarrow."""

import gzip
import random
import sqlite3
import sys
import tempfile
from pathlib import Path

import geopandas
import pyarrow
import pyarrow.parquet
import shapely

out = Path(sys.argv[1])
random.seed(1)
corners = [(x + random.random(), y + random.random()) for x in range(0, 20) for y in range(44, 59)]
shapes = [shapely.box(x, y, x + random.random(), y + random.random()) for x, y in corners]
frame = geopandas.GeoDataFrame({"n": range(len(shapes))}, geometry=shapes, crs=4326)
odd = [
    shapely.Polygon([(178, 50), (-178, 50), (-178, 52), (178, 52)]),
    shapely.Polygon([(0, 80), (120, 80), (-120, 81)]),
    shapely.box(190, 45, 192, 46),
]
world = geopandas.GeoDataFrame({"n": range(len(shapes) + len(odd))}, geometry=shapes + odd, crs=4326)

world.to_file(out / "indexed.fgb")
world.to_parquet(out / "covering.parquet", write_covering_bbox=True, row_group_size=30, compression="zstd")
frame.to_crs(3035).to_parquet(out / "laea.parquet", write_covering_bbox=True, row_group_size=30, compression="zstd")


class Wkb(pyarrow.ExtensionType):
    """pyarrow writes this as Parquet's GEOMETRY, with geospatial statistics."""

    def __init__(self):
        super().__init__(pyarrow.binary(), "geoarrow.wkb")

    def __arrow_ext_serialize__(self):
        return b'{"crs": "OGC:CRS84"}'

    @classmethod
    def __arrow_ext_deserialize__(cls, storage_type, serialized):
        return cls()


wkb = pyarrow.ExtensionArray.from_storage(Wkb(), pyarrow.array(world.geometry.to_wkb()))
table = pyarrow.table({"n": world["n"], "geometry": wkb})
pyarrow.parquet.write_table(table, out / "geospatial.parquet", row_group_size=30, compression="zstd")

with tempfile.TemporaryDirectory() as folder:
    path = Path(folder) / "layers.gpkg"
    world.to_file(path, layer="world")
    frame.to_crs(3035).to_file(path, layer="laea")
    with sqlite3.connect(path) as database:
        database.execute("DELETE FROM laea WHERE n % 7 = 0")
    (out / "layers.gpkg.gz").write_bytes(gzip.compress(path.read_bytes(), mtime=0))
