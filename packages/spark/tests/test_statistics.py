import json

import pyarrow as pa
import pytest
from pyspark.sql import functions as F
from support import ROOT, SQUARE, api, command_table, counties, flags, frame_of, georgia_points, spread_frame

OF_POINTS = {
    "count": True,
    "sum": ["fare", "paid"],
    "mean": ["fare", "rate"],
    "min": ["fare", "kind", "price"],
    "max": ["day", "kind"],
    "majority": ["kind", "day", "paid"],
}
OF_AREAS = {"count": True, "coverage": True, "sum": ["population"], "mean": ["population"], "majority": ["name"]}
ZONE_FLAGS = ["--zones", ROOT / "examples/georgia.geojson", "--zone-keep", "name"]


def assert_same_rows(df, expected):
    """Sums may differ by rounding, since Spark adds the partial ones in its own order."""
    assert df.columns == expected.column_names
    rows = sorted(df.collect(), key=lambda row: row[0])
    assert len(rows) == expected.num_rows > 20
    for position, column in enumerate(expected.columns):
        wanted = [pytest.approx(v, rel=1e-11, abs=1e-11) if isinstance(v, float) else v for v in column.to_pylist()]
        assert [row[position] for row in rows] == wanted, df.columns[position]


def borders():
    def line(text):
        geometry = json.loads(text)
        rings = geometry["coordinates"] if geometry["type"] == "Polygon" else geometry["coordinates"][0]
        return json.dumps({"type": "LineString", "coordinates": rings[0]})

    table = counties()
    return table.drop(["geometry"]).append_column("geometry", [list(map(line, table["geometry"].to_pylist()))])


def cell_table(folder):
    return command_table(folder, "aggregate", counties(), "--res", 6, "--sum", "population", "--max", "name")


@pytest.mark.parametrize(
    ("table", "place", "statistics"),
    [
        (counties, {}, OF_AREAS),
        (borders, {}, {"length": True, "sum": ["population"], "mean": ["population"]}),
        (georgia_points, {"lng": "lng", "lat": "lat"}, OF_POINTS),
        (georgia_points, {"lng": "lng", "lat": "lat"}, {}),
    ],
    ids=["polygons", "lines", "points", "count"],
)
def test_aggregate_gives_the_rows_of_the_command(spark, tmp_path, table, place, statistics):
    expected = command_table(tmp_path, "aggregate", table(), "--res", 4, *flags(statistics))
    assert_same_rows(api.aggregate(spread_frame(spark, tmp_path, table()), 4, **place, **statistics), expected)


def test_aggregate_rolls_cells_up_as_the_command_does(spark, tmp_path):
    cells = cell_table(tmp_path)
    statistics = {"coverage": True, "sum": ["population_sum"], "min": ["name_max"]}
    expected = command_table(tmp_path, "aggregate", cells, "--res", 4, *flags(statistics))
    assert_same_rows(api.aggregate(spread_frame(spark, tmp_path, cells), 4, column="cell", **statistics), expected)


def test_zonal_of_points_gives_the_rows_of_the_command(spark, tmp_path):
    points = georgia_points(600)
    expected = command_table(tmp_path, "zonal", points, *ZONE_FLAGS, *flags(OF_POINTS))
    assert 0 in expected["count"].to_pylist()
    frames = (spread_frame(spark, tmp_path, table) for table in (points, counties()))
    totals = api.zonal(*frames, lng="lng", lat="lat", zone_keep=["name"], **OF_POINTS).cache()
    assert_same_rows(totals, expected)
    assert {row.rate_mean for row in totals.collect()} == {0.1, None}


def test_zonal_of_cells_gives_the_rows_of_the_command(spark, tmp_path):
    cells = cell_table(tmp_path)
    statistics = {"coverage": True, "sum": ["population_sum"], "mean": ["population_sum"], "majority": ["name_max"]}
    expected = command_table(tmp_path, "zonal", cells, *ZONE_FLAGS, *flags(statistics))
    frames = (spread_frame(spark, tmp_path, table) for table in (cells, counties()))
    assert_same_rows(api.zonal(*frames, column="cell", zone_keep=["name"], **statistics), expected)


def test_every_zone_has_a_row_though_there_are_no_points(spark):
    points = frame_of(spark, ["POINT (8.05 47.05)"]).where("rand() > 2")
    totals = api.zonal(points, frame_of(spark, [SQUARE, SQUARE]), count=True, sum="feature")
    assert sorted(map(tuple, totals.collect())) == [(0, 0, None), (1, 0, None)]


def test_a_partition_of_only_invalid_or_missing_rows_can_be_skipped(spark, tmp_path):
    points = pa.table({"lng": [8.0, 47.0, None, float("nan")], "lat": [47.0, 108.0, 1.0, 1.0]})
    df = spread_frame(spark, tmp_path, points, parts=4)
    assert [row["count"] for row in api.aggregate(df, 5, lng="lng", lat="lat", skip_invalid=True).collect()] == [1]
    with pytest.raises(Exception, match=r"INVALID_COORDINATE\] a partition.*skip_invalid=True"):
        api.aggregate(df, 5, lng="lng", lat="lat").collect()


def test_a_mean_never_weighs_one_partitions_points_against_anothers_polygons(spark, tmp_path):
    df = spread_frame(spark, tmp_path, pa.table({"v": [1, 2], "geometry": [SQUARE, "POINT (8.05 47.05)"]}), parts=2)
    assert api.aggregate(df, 3, sum=["v"]).agg(F.sum("v_sum")).first()[0] == pytest.approx(3)
    with pytest.raises(Exception, match=r"AMBIGUOUS_INPUT.*each kind by itself"):
        api.aggregate(df, 3, mean=["v"]).collect()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"res": 16}, "res must be"),
        ({"sum": ["geometry"]}, "Cast it to double"),
        ({"max": ["fare"]}, 'max: there is no column "fare"'),
        ({"column": "feature"}, "ids as long or text"),
        ({"column": "geometry", "lat": "feature"}, "give one of"),
    ],
    ids=str,
)
def test_mistakes_are_refused_before_any_task_runs(spark, options, message):
    with pytest.raises(api.HexmillError, match=message):
        api.aggregate(frame_of(spark, [SQUARE]), **{"res": 5, **options})
