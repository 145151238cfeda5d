"""pyarrow, GeoPandas and GDAL read what hexmill writes."""

import datetime as dt
import json
import math
import subprocess
import zipfile
from decimal import Decimal
from xml.etree import ElementTree

import geopandas as gpd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
import pytest
import shapely

SWITZERLAND = "examples/switzerland.geojson"
WORLD = "test/cases/whole-world.geojson"
AWKWARD_TEXT = '<b>"São" & =1,\n🌍</b>'

TYPED = {
    "yes": pa.array([True, None, False]),
    "zip": pa.array(["00501", None, AWKWARD_TEXT]),
    "blob": pa.array([b"\x00\xff", None, b""]),
    "i8": pa.array([-128, None, 127], pa.int8()),
    "u16": pa.array([0, None, 65535], pa.uint16()),
    "u32": pa.array([0, None, 2**32 - 1], pa.uint32()),
    "i64": pa.array([-(2**63), None, 2**53 + 1]),
    "u64": pa.array([1, None, 2**64 - 1], pa.uint64()),
    "f32": pa.array([0.1, None, -3], pa.float32()),
    "f64": pa.array([-math.inf, None, 0.1 + 0.2]),
    "d9": pa.array([Decimal("-0.05"), None, Decimal("1234567.89")], pa.decimal128(9, 2)),
    "d38": pa.array([Decimal(1 - 10**38), None, Decimal(1)], pa.decimal128(38, 0)),
    "d50": pa.array([Decimal(1 - 10**50), None, Decimal(1)], pa.decimal256(50, 0)),
    "day": pa.array([dt.date(1969, 12, 31), None, dt.date(2024, 2, 29)]),
    "instant": pa.array([-1, None, 10**15], pa.timestamp("us", "UTC")),
    "local": pa.array([-1, None, 10**18 + 1], pa.timestamp("ns")),
    "clock": pa.array([0, None, 86_399_999], pa.time32("ms")),
}


def read(path):
    if path.suffix == ".parquet":
        table = pq.read_table(path)
    else:
        table = (pa.ipc.open_file if path.suffix == ".arrow" else pa.ipc.open_stream)(path).read_all()
    table.validate(full=True)
    return table


def read_with_gdal(path):
    command = ["ogr2ogr", "-f", "GeoJSON", "/vsistdout/", path, "-lco", "COORDINATE_PRECISION=15"]
    if path.suffix == ".csv":
        command += ["-oo", "GEOM_POSSIBLE_NAMES=geometry", "-oo", "KEEP_GEOM_COLUMNS=NO"]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)["features"]


def write_features(path, shapes, columns):
    table = pa.table({**columns, "geometry": shapely.to_wkb(shapes)})
    with pa.ipc.new_file(path, table.schema) as writer:
        writer.write_table(table)
    return path


@pytest.fixture
def fill(hexmill, tmp_path):
    def run(name, *arguments):
        hexmill("fill", *arguments, "-o", tmp_path / name)
        return tmp_path / name

    return run


@pytest.mark.parametrize(
    ("cells", "columns"),
    [
        ("--res 10", ""),
        ("--res 10 --compact", ""),
        ("--res 8", "--id hex"),
        ("--res 8 --mode overlap", "--id uint64 --fraction"),
    ],
)
def test_parquet_holds_the_same_rows_as_arrow_with_true_bounds(fill, hexmill, cells, columns):
    options = f"{cells} {columns}".split()
    parquet, arrow, stream = (fill(f"a.{end}", SWITZERLAND, *options) for end in ("parquet", "arrow", "arrows"))
    table = read(arrow)
    assert table.num_rows == int(hexmill("count", SWITZERLAND, *cells.split()))
    assert read(parquet).equals(table)
    assert read(stream).equals(table, check_metadata=True)
    file = pq.ParquetFile(parquet)
    assert file.metadata.metadata[b"hexmill"] == table.schema.metadata[b"hexmill"]
    for group in range(file.num_row_groups):
        for index, column in enumerate(file.read_row_group(group).columns):
            statistics = file.metadata.row_group(group).column(index).statistics
            assert {"min": statistics.min, "max": statistics.max} == pc.min_max(column).as_py()


@pytest.mark.parametrize("name", ["a.parquet", "a.arrow", "a.arrows"])
@pytest.mark.parametrize("side", [0, 0.05], ids=["one cell each", "many cells each"])
def test_properties_keep_their_types_and_values(fill, tmp_path, name, side):
    columns = {column: pa.concat_arrays([values] * 100) for column, values in TYPED.items()}
    shapes = [shapely.box(x / 10, 0, x / 10 + side, side) if side else shapely.Point(x / 10, 0) for x in range(300)]
    source = write_features(tmp_path / "in.arrow", shapes, columns)
    table = read(fill(name, source, "--res", 9, "--keep-all", "--crs", "EPSG:4326"))
    assert pc.count_distinct(table["feature"]).as_py() == 300
    assert table.select(list(TYPED)).equals(pa.table(columns).take(table["feature"]))


@pytest.mark.parametrize("name", ["a.parquet", "a.arrow", "a.arrows"])
def test_no_rows_make_a_valid_file(fill, name):
    table = read(fill(name, "test/cases/building.geojson", "--res", 0, "--geometry", "polygon"))
    assert (table.num_rows, table.column_names) == (0, ["cell", "feature", "geometry"])


@pytest.mark.parametrize("res", [0, 2])
def test_geoparquet_outlines_tile_the_map(fill, res):
    path = fill("a.parquet", WORLD, "--res", res, "--geometry", "polygon")
    frame = gpd.read_parquet(path)
    assert frame.crs == "OGC:CRS84"
    assert len(frame) == 2 + 120 * 7**res
    outlines = frame.geometry.to_numpy()
    assert shapely.is_valid(outlines).all()
    assert shapely.is_ccw(shapely.get_exterior_ring(shapely.get_parts(outlines))).all()
    assert shapely.area(outlines).sum() == pytest.approx(360 * 180)
    assert shapely.union_all(outlines).area == pytest.approx(360 * 180)
    geo = json.loads(pq.read_metadata(path).metadata[b"geo"])
    assert (geo["version"], geo["primary_column"]) == ("1.1.0", "geometry")
    assert geo["columns"]["geometry"]["geometry_types"] == sorted(set(frame.geom_type))
    assert geo["columns"]["geometry"]["bbox"] == list(frame.total_bounds)


def test_geoarrow_centres_lie_in_their_outlines(fill):
    outlines = gpd.GeoDataFrame.from_arrow(read(fill("a.arrows", WORLD, "--res", 1, "--geometry", "polygon")))
    centres = gpd.read_feather(fill("a.arrow", WORLD, "--res", 1, "--geometry", "point"))
    assert outlines.crs == centres.crs == "OGC:CRS84"
    assert outlines.covers(centres).sum() == 842


@pytest.mark.parametrize("name", ["a.geojson", "a.kml", "a.kmz", "a.csv"])
def test_gdal_reads_the_outlines_of_text_formats(fill, name):
    options = [WORLD, "--res", 1, "--geometry", "polygon"]
    expected = gpd.read_parquet(fill("a.parquet", *options, "--id", "hex"))
    features = read_with_gdal(fill(name, *options))
    assert [feature["properties"]["cell"] for feature in features] == list(expected.cell)
    outlines = [shapely.geometry.shape(feature["geometry"]) for feature in features]
    assert shapely.equals_exact(outlines, expected.geometry.to_numpy(), 1e-12).all()


@pytest.mark.parametrize("name", ["a.geojson", "a.kml", "a.kmz", "a.csv"])
def test_gdal_reads_text_as_it_was_given(fill, tmp_path, name):
    columns = {"Cell": ["00501"], "a <b>": [AWKWARD_TEXT]}
    source = write_features(tmp_path / "in.arrow", [shapely.Point(8, 47)], columns)
    [feature] = read_with_gdal(fill(name, source, "--res", 9, "--keep-all", "--crs", "EPSG:4326"))
    assert (feature["properties"]["Cell_1"], feature["properties"]["a <b>"]) == ("00501", AWKWARD_TEXT)


def test_kmz_is_a_sound_archive_of_well_formed_xml(fill, hexmill):
    with zipfile.ZipFile(fill("a.kmz", SWITZERLAND, "--res", 7)) as archive:
        document = ElementTree.fromstring(archive.read("doc.kml"))
    assert len(document.findall(".//{*}Placemark")) == int(hexmill("count", SWITZERLAND, "--res", 7))
