import pytest
from pyspark.errors import PythonException
from pyspark.sql import functions as F
from support import ROOT, SQUARE, api, command_table, counties, frame_of, georgia_points, spread_frame

WEST = "POLYGON ((7.9 47, 8.05 47, 8.05 47.1, 7.9 47.1, 7.9 47))"


@pytest.mark.parametrize("how", ["inner", "left"])
def test_gives_the_rows_of_the_command(spark, tmp_path, how):
    points = georgia_points().drop(["fare"])
    zone_flags = ["--zones", ROOT / "examples/georgia.geojson", "--zone-keep", "name,population"]
    expected = command_table(tmp_path, "join", points, *zone_flags, "--how", how)
    frames = (spread_frame(spark, tmp_path, table) for table in (points, counties()))
    joined = api.join(*frames, lng="lng", lat="lat", zone_keep=["name", "population"], how=how)
    assert joined.columns == expected.column_names
    assert [row.asDict() for row in sorted(joined.collect())] == expected.to_pylist()
    assert (expected["zone"].null_count > 500) == (how == "left")


def test_overlapping_zones_each_give_a_row_and_a_missing_point_is_in_none(spark):
    zones = frame_of(spark, [SQUARE, None, WEST]).select(F.expr("interval '2' year").alias("term"), "geometry")
    points = frame_of(spark, ["POINT (8.02 47.05)", None, "POINT (0 0)", "POINT (47 108)"])
    joined = api.join(points, zones, keep=["feature"], zone_keep="term", how="left", skip_invalid=True)
    rows = sorted(map(tuple, joined.select("feature", "zone", F.col("term").cast("int")).collect()))
    assert rows == [(0, 0, 2), (0, 2, 2), (1, None, None), (2, None, None)]


def test_points_and_zones_each_have_their_own_crs(spark):
    zones = frame_of(
        spark, ["POLYGON ((890000 5942000, 891000 5942000, 891000 5943000, 890000 5943000, 890000 5942000))"]
    )
    points = frame_of(spark, ["POINT (8 47)", "POINT (8.1 47)"])
    assert [row.feature for row in api.join(points, zones, zone_crs=3857).collect()] == [0]


def test_an_invalid_point_is_named(spark):
    with pytest.raises(PythonException, match=r"INVALID_COORDINATE\] the row with feature=0.*skip_invalid=True"):
        api.join(frame_of(spark, ["POINT (47 108)"]), frame_of(spark, [SQUARE])).collect()


@pytest.mark.parametrize(
    ("zones", "options", "message"),
    [
        ([SQUARE], {"how": "outer"}, '"inner" or "left"'),
        ([SQUARE], {"zone_keep": ["feature"]}, 'a column "feature" of its own'),
        ([SQUARE], {"zone_keep": ["nome"]}, 'zone_keep: there is no column "nome"'),
        ([SQUARE, "POLYGON (("], {}, "the zones, feature 1: the geometry is not valid WKT"),
        (["POINT (8 47)"], {}, "UNSUPPORTED_INPUT"),
    ],
    ids=str,
)
def test_mistakes_are_refused_at_the_call(spark, zones, options, message):
    with pytest.raises(api.HexmillError, match=message):
        api.join(frame_of(spark, ["POINT (8 47)"]), frame_of(spark, zones), **options)
