import functools
import http.server
import io
import threading

import duckdb
import geopandas
import h3
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import shapely
from support import GEORGIA, ROOT, SQUARE, georgia_points

import hexmill

SHAPES = [SQUARE, None, shapely.Point(9, 48), shapely.Polygon(), shapely.force_3d(shapely.box(-1, -1, -0.9, -0.9), 5)]
GEOJSON = [shape.__geo_interface__ if shape else None for shape in SHAPES]


def pairs(rows):
    table = rows.to_arrow()
    return list(zip(table["feature"].to_pylist(), table["cell"].to_pylist()))


@pytest.mark.parametrize(
    "make",
    [
        lambda: SHAPES,
        lambda: tuple(SHAPES),
        lambda: np.array(SHAPES),
        lambda: geopandas.GeoSeries(SHAPES, crs=4326, index=[9, 8, 7, 6, 5]),
        lambda: geopandas.GeoSeries(SHAPES, crs=4326).values,
        lambda: geopandas.GeoDataFrame({"other": SHAPES[::-1], "outline": SHAPES}, geometry="outline", crs=4326),
        lambda: geopandas.GeoDataFrame(geometry=SHAPES, crs=4326).to_arrow(),
        lambda: pl.DataFrame(geopandas.GeoDataFrame(geometry=SHAPES, crs=4326).to_arrow()),
        lambda: pd.Series(SHAPES, dtype=object),
        lambda: pd.DataFrame({"shape": SHAPES}),
        lambda: pd.DataFrame({"wkt": shapely.to_wkt(SHAPES)}),
        lambda: pl.DataFrame({"geometry": shapely.to_wkb(SHAPES).tolist()}).lazy(),
        lambda: pl.Series(shapely.to_wkb(SHAPES).tolist()),
        lambda: pa.array(shapely.to_wkb(SHAPES)),
        lambda: pa.table({"geometry": pa.array(shapely.to_wkb(SHAPES), pa.binary_view())}).to_reader(2),
        lambda: duckdb.from_arrow(pa.table({"geom": shapely.to_wkb(SHAPES)})),
        lambda: GEOJSON,
        lambda: geopandas.GeoSeries(SHAPES).__geo_interface__,
        lambda: geopandas.GeoSeries(SHAPES).to_json().encode(),
        lambda: io.StringIO(geopandas.GeoSeries(SHAPES).to_json()),
    ],
)
def test_every_kind_of_source_gives_the_same_rows(make):
    expected = [(0, cell) for cell in sorted(h3.geo_to_cells(SQUARE, 7))] + [(2, h3.latlng_to_cell(48, 9, 7))]
    expected += [(4, cell) for cell in sorted(h3.geo_to_cells(shapely.force_2d(SHAPES[4]), 7))]
    assert pairs(hexmill.fill(make(), 7, id="hex")) == expected


def test_no_shapes_give_no_rows(counties):
    for source in ([], counties[:0], pa.table({"geometry": pa.array([], pa.binary())})):
        assert hexmill.fill(source, 7).to_pandas().shape == (0, 2)
    assert hexmill.fill(counties[:0], 7, keep="population").to_geopandas().shape == (0, 4)


def test_a_frames_crs_is_honoured_and_can_be_overruled(counties):
    points = geopandas.GeoSeries(counties.representative_point())
    expected = [h3.latlng_to_cell(point.y, point.x, 10) for point in points]
    for crs in (3857, 32617, "ESRI:102003", "+proj=laea +lat_0=32 +lon_0=-83 +datum=WGS84"):
        assert hexmill.index(points.to_crs(crs), 10, id="hex").to_arrow()["cell"].to_pylist() == expected
    mislabelled = points.to_crs(3857).set_crs(4326, allow_override=True)
    with pytest.raises(hexmill.HexmillError, match="override_crs"):
        hexmill.fill(mislabelled, 10).to_arrow()
    assert hexmill.fill(mislabelled, 10, id="hex", override_crs=3857).to_arrow()["cell"].to_pylist() == expected


def test_a_frame_with_no_crs_is_taken_as_degrees_with_a_warning():
    with pytest.warns(hexmill.HexmillWarning, match="CRS_ASSUMED"):
        assert hexmill.count(geopandas.GeoSeries([SQUARE]), 8) == hexmill.count(SQUARE, 8)


def test_the_active_geometry_comes_before_other_columns_unless_they_are_named():
    frame = geopandas.GeoDataFrame({"lat": [1.0], "lng": [2.0]}, geometry=[shapely.Point(8, 47)], crs=4326)
    assert hexmill.aggregate(frame, 5, id="hex").to_arrow()["cell"].to_pylist() == [h3.latlng_to_cell(47, 8, 5)]
    named = hexmill.aggregate(frame, 5, id="hex", lat="lat", lng="lng")
    assert named.to_arrow()["cell"].to_pylist() == [h3.latlng_to_cell(1, 2, 5)]


def test_kept_columns_keep_their_values():
    values = {
        "big": pd.array([2**53 + 1, None], "Int64"),
        "text": ["naïve", None],
        "kind": pd.Categorical(["b", "a"]),
        "when": pd.to_datetime(["2024-01-31 12:00:00.000000001", None]).tz_localize("Europe/Zurich"),
        "a b": [0.5, np.nan],
        7: [True, False],
    }
    frame = geopandas.GeoDataFrame(values, geometry=shapely.points([8, 9], 47), crs=4326)
    frame.index = pd.Index(["x", "y"], name="code")
    kept = hexmill.fill(frame, 5, keep=["big", "text", "kind", "when", "a b", "7", "code"]).to_pandas()
    for name in values:
        assert kept[str(name)].dropna().tolist() == frame[name].dropna().tolist()
    assert kept["code"].tolist() == ["x", "y"]


def test_a_column_that_arrow_cannot_hold_stops_only_a_job_that_reads_it():
    odd = [1, "two"]
    frames = [
        geopandas.GeoDataFrame({"odd": odd, "n": [1, 2]}, geometry=[SQUARE, SQUARE], crs=4326),
        pd.DataFrame({"odd": odd, "n": [1, 2], "geometry": [SQUARE.wkb] * 2}),
        pl.DataFrame({"odd": pl.Series(odd, dtype=pl.Object), "n": [1, 2], "geometry": [SQUARE.wkb] * 2}),
    ]
    for frame in frames:
        assert hexmill.count(frame, 8, where="n = 2", keep="n") == hexmill.count(SQUARE, 8)
        for options in ({"keep": "odd"}, {"keep_all": True}, {"where": "odd IS NULL"}):
            with pytest.raises(hexmill.HexmillError, match=r'UNSUPPORTED_INPUT.*"odd"'):
                hexmill.fill(frame, 8, **options)


@pytest.mark.parametrize(
    "columns",
    [
        {"wkt": ["POINT (8 47)", shapely.Point(8, 47)], "other": ["POINT (1 1)"] * 2},
        {"lat": [47.0, "47"], "lng": [8, 8], "x": [1, 1], "y": [2, 2]},
        {"h3": [h3.latlng_to_cell(47, 8, 7), h3.str_to_int(h3.latlng_to_cell(47, 8, 7))]},
    ],
    ids=str,
)
def test_such_a_column_can_still_say_where_the_rows_are(columns):
    rows = hexmill.aggregate(pd.DataFrame(columns), 7, id="hex").to_arrow().to_pylist()
    assert rows == [{"cell": h3.latlng_to_cell(47, 8, 7), "count": 2}]


def test_info_and_view_show_such_a_column_as_text():
    frame = geopandas.GeoDataFrame({"odd": [1, "two"], "n": [1, 2]}, geometry=[SQUARE, SQUARE], crs=4326)
    typed = frame.assign(odd=["1", "two"])
    assert hexmill.info(frame).layers[0].columns == hexmill.info(typed).layers[0].columns
    assert hexmill.info(frame).layers[0].columns["n"] == "int64"
    cells = pd.DataFrame({"cell": h3.get_pentagons(3)[:2], "odd": [1, "two"]})
    assert hexmill.view(cells).content == hexmill.view(cells.assign(odd=["1", "two"])).content


def test_a_frame_is_read_as_it_was_at_the_call():
    frame = georgia_points(400_000).assign(tip=lambda points: points["fare"].astype("Int64"))
    expected = hexmill.index(frame, 5).to_arrow()
    rows = hexmill.index(frame, 5)
    frame.loc[:, "lat"] = 1.0
    frame.loc[:, "tip"] = 0
    assert rows.to_arrow() == rows.to_arrow() == expected
    cells = pd.Series(expected["cell"].to_numpy().copy(), name="cell")
    same = hexmill.uncompact(cells, 5)
    cells.iloc[:] = cells[0]
    assert same.to_arrow()["cell"] == expected["cell"]


@pytest.mark.parametrize("kind", ["period[M]", "category"])
def test_periods_are_kept_as_text(kind):
    months = pd.Series(pd.PeriodIndex(["2024-02", None, "2023-12"], freq="M")).astype(kind)
    frame = georgia_points(3).assign(month=months)
    assert hexmill.index(frame, 5).to_arrow()["month"].to_pylist() == ["2024-02", None, "2023-12"]
    assert hexmill.index(frame, 5, where="month < '2024'").to_arrow()["id"].to_pylist() == [2]


def test_views_are_read_at_any_depth():
    long = "a text that is too long to lie in its view"
    columns = {"text": [long, None], "texts": [[long], None], "kind": pl.Series([long, "b"], dtype=pl.Categorical)}
    frame = pl.DataFrame({"lat": [47, 48], "lng": [8, 9], **columns})
    rows = hexmill.index(pa.RecordBatchReader.from_stream(frame), 5, keep_nested=True)
    assert rows.to_polars().drop("cell").rows() == frame.rows()


def test_a_duckdb_relation_leaves_its_connection_free(tmp_path):
    database = duckdb.connect()
    points = database.sql("select 47.05::double lat, 8.05::double lng, id from range(2500000) ids(id)")
    zones = database.sql(f"select '{SQUARE.wkt}' wkt from range(1)")
    rows = hexmill.index(points, 5)
    assert database.sql("select 1").fetchall() == [(1,)]
    assert rows and database.sql("select count(*) from rows").fetchall() == [(2_500_000,)]
    assert hexmill.zonal(points, zones).to_arrow()["count"].to_pylist() == [2_500_000]
    assert hexmill.zonal(points, zones, output=tmp_path / "a.csv").rows_read == 2_500_000
    with pytest.raises(hexmill.HexmillError) as raised:
        hexmill.index(points, 5, keep="absent", output=tmp_path / "b.csv")
    assert (raised.value.code, database.sql("select 1").fetchall()) == ("INVALID_OPTION", [(1,)])


on_duckdb_1 = pytest.mark.skipif(not duckdb.__version__.startswith("1."), reason="run-tests repeats it on DuckDB 1")


@on_duckdb_1
def test_a_duckdb_relation_that_was_peeked_at_is_read_whole(tmp_path):
    database = duckdb.connect()
    points = database.sql("select 47.05::double lat, 8.05::double lng from range(10000)")
    points.fetchone()
    assert hexmill.index(points, 5).to_arrow().num_rows == 10_000
    points.fetchone()
    assert hexmill.index(points, 5, output=tmp_path / "a.csv").rows_written == 10_000


@on_duckdb_1
def test_a_duckdb_relation_is_not_cut_short_by_another_query(tmp_path):
    database = duckdb.connect()
    points = database.sql("select 47.05::double lat, 8.05::double lng, id from range(12000000) ids(id)")
    answers = []
    summary = hexmill.index(
        points, 5, output=tmp_path / "a.parquet", progress=lambda _: answers.append(database.sql("select 1").fetchall())
    )
    assert (summary.rows_written, answers[0]) == (12_000_000, [(1,)])


def test_large_frames_go_in_pieces_and_keep_their_order():
    points = georgia_points(300_000).assign(name=lambda frame: "trip number " + frame["id"].astype(str))
    expected = hexmill.index(points.tail(100), 9).to_arrow()["cell"]
    as_polars = pl.from_pandas(points)
    for source in (points, as_polars, pa.RecordBatchReader.from_stream(as_polars)):
        table = hexmill.index(source, 9).to_arrow()
        assert table["name"].to_pylist() == points["name"].tolist()
        assert table["cell"][-100:] == expected


def test_points_and_zones_can_both_be_streams():
    side = np.arange(250) / 100
    boxes = shapely.box(side[:, None], side, side[:, None] + 0.01, side + 0.01).ravel()
    zones = geopandas.GeoSeries(shapely.segmentize(boxes, 0.006), crs=4326)
    centres = geopandas.GeoSeries(np.tile(shapely.centroid(boxes), 4), crs=4326)
    assert hexmill.zonal(centres, zones).to_arrow()["count"].to_pylist() == [4] * len(boxes)


def test_a_failure_of_the_source_is_raised_and_leaves_no_file(tmp_path):
    batch = pa.RecordBatch.from_pandas(georgia_points(100_000))

    def batches():
        yield from [batch] * 5
        raise ZeroDivisionError

    with pytest.raises(ZeroDivisionError):
        hexmill.index(pa.RecordBatchReader.from_batches(batch.schema, batches()), 9, output=tmp_path / "a.parquet")
    assert list(tmp_path.iterdir()) == []


def test_paths_may_be_lists_globs_and_urls():
    total = hexmill.count(GEORGIA, 5)
    assert hexmill.count([GEORGIA, str(GEORGIA), GEORGIA.as_uri(), ROOT / "examples/geo*.geojson"], 5) == 4 * total
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=GEORGIA.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        assert hexmill.count(f"http://127.0.0.1:{server.server_port}/georgia.geojson", 5) == total
        server.shutdown()


@pytest.mark.parametrize(("own", "other"), [("run [1]", "run 1"), ("a?", "ab"), ("*", "b"), ("{a,b}", "a")])
def test_the_working_folders_name_is_no_pattern(own, other, tmp_path, monkeypatch):
    for folder, name in ((own, "a.wkt"), (other, "b.wkt")):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / name).write_text(SQUARE.wkt)
    monkeypatch.chdir(tmp_path / own)
    assert hexmill.count("*.wkt", 7) == hexmill.count("a.wkt", 7) == hexmill.count(SQUARE, 7)
    for absent in ("b.wkt", "b*.wkt"):
        with pytest.raises(hexmill.HexmillError, match="INPUT_NOT_FOUND"):
            hexmill.count(absent, 7)


@pytest.mark.parametrize("folder", ["run 1", "run [1]", "b\\[1]"])
def test_only_folders_below_the_working_one_become_columns(folder, tmp_path, monkeypatch):
    inner = tmp_path / folder / "year=2020" / "month=3"
    inner.mkdir(parents=True)
    (inner / "a.csv").write_text("lat,lng\n47,8\n")
    monkeypatch.chdir(inner.parent)
    assert sorted(hexmill.index("*/*.csv", 5).schema.names) == ["cell", "lat", "lng", "month"]


def test_a_deleted_working_folder_is_named(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    tmp_path.rmdir()
    with pytest.raises(hexmill.HexmillError, match="working folder has been deleted"):
        hexmill.count("a.wkt", 7)


def test_a_path_that_is_not_utf8_is_refused_and_not_changed(tmp_path):
    with pytest.raises(hexmill.HexmillError, match="UTF-8"):
        hexmill.fill(SQUARE, 5, output=tmp_path / "caf\udce9.csv")
    assert list(tmp_path.iterdir()) == []


def test_a_frame_in_a_list_is_never_skipped_as_one_invalid_feature(counties):
    with pytest.raises(hexmill.HexmillError, match=r"pandas\.concat"):
        hexmill.count([GEOJSON[0], counties], 5, skip_invalid=True)


def test_the_engine_carries_the_reader_of_every_format():
    for name in ("generated.gpkg", "korea-5179.fgb", "kml-polygons.kml", "grs80.shp.zip", "osm-poly-simple.poly"):
        assert hexmill.info(ROOT / "test/inputs" / name).layers[0].rows > 0


@pytest.mark.parametrize(
    "given", [None, 5, {"lat": [1]}, [1, 2], [SQUARE, "POINT (8 47)"], "", "-", "/dev/stdin"], ids=repr
)
def test_what_is_no_source_is_refused(given):
    with pytest.raises(hexmill.HexmillError) as raised:
        hexmill.fill(given, 5)
    assert raised.value.code in ("INVALID_ARGUMENT", "UNSUPPORTED_INPUT")
