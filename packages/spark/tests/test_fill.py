import json

import pytest
from pyspark.sql import functions as F
from support import SQUARE, api, command_rows, frame_of, geometries_in, polygon_wkb, rows_of, write_features

HexmillError, check, fill = api.HexmillError, api.check, api.fill

CASES = ["antimeridian-crossing", "around-pentagon", "bowtie", "building", "collapsed-part", "line", "pole-ring-south"]
GEOMETRIES = [
    *(geometry for case in CASES for geometry in geometries_in(f"test/cases/{case}.geojson")),
    *geometries_in("examples/brazil.geojson"),
    *geometries_in("examples/fiji.geojson"),
    None,
    '{"type":"Point","coordinates":[8,47]}',
]


@pytest.mark.parametrize(
    ("res", "options"),
    [
        (4, {}),
        (4, {"mode": "full", "keep_small": True}),
        (4, {"mode": "overlap", "edges": "geodesic"}),
        (3, {"mode": "bbox", "long_edges": "literal"}),
        (4, {"fraction": True}),
        (6, {"compact": True, "keep_small": True}),
    ],
    ids=str,
)
def test_gives_the_rows_of_the_command(spark, tmp_path, res, options):
    expected = command_rows(write_features(tmp_path, GEOMETRIES), res, **options)
    assert len(expected) > 1000
    assert rows_of(fill(frame_of(spark, GEOMETRIES), res, **options)) == expected


def test_gives_the_same_rows_without_a_shuffle(spark, tmp_path, capsys):
    cells = fill(frame_of(spark, GEOMETRIES), 4, shuffle=False)
    assert rows_of(cells) == command_rows(write_features(tmp_path, GEOMETRIES), 4)
    cells.explain()
    plan = capsys.readouterr().out
    assert "MapInArrow" in plan and "Exchange" not in plan


def test_reads_wkb_wkt_and_geojson_alike(spark, tmp_path):
    ring = [(8, 47), (8.1, 47), (8.1, 47.1), (8, 47.1), (8, 47)]
    geojson = json.dumps({"type": "Polygon", "coordinates": [ring]})
    texts = [SQUARE, f" {geojson}", polygon_wkb(ring).hex(), f'{{"type":"Feature","geometry":{geojson}}}']
    expected = command_rows(write_features(tmp_path, [geojson] * len(texts)), 8)
    assert rows_of(fill(frame_of(spark, texts), 8)) == expected
    binary = frame_of(spark, [polygon_wkb(ring).hex()] * len(texts) + [None]).withColumn(
        "geometry", F.unhex("geometry")
    )
    assert rows_of(fill(binary, 8)) == expected


def test_an_empty_frame_gives_no_rows(spark):
    cells = fill(frame_of(spark, [SQUARE]).where("rand() > 2"), 8, fraction=True)
    assert cells.schema.simpleString() == "struct<cell:bigint,fraction:double,feature:int>"
    assert cells.collect() == []


def test_kept_columns_of_any_type_come_through(spark):
    values = {
        "a.b `c`": "'naïve'",
        "key": "true",
        "from": "-128Y",
        "cells": "9007199254740993L",
        "float": "float(0.1)",
        "nan": "double('nan')",
        "decimal": "12345678901234567890.123456789012345678BD",
        "binary": "X'00FF'",
        "date": "date'0001-01-01'",
        "timestamp": "timestamp'9999-03-04 05:06:07.123456'",
        "local": "timestamp_ntz'1500-03-04 05:06:07.123456'",
        "days": "interval '3 04:05:06.000007' day to second",
        "months": "interval '-2-3' year to month",
        "years": "array(interval '5' year, null)",
        "void": "null",
        "missing": "string(null)",
        "map": "map('a', array(1, null), 'b', null)",
        "nested": "array(named_struct('x', 1, 'at', timestamp'2020-01-01 00:00:00'))",
        "twins": "named_struct('x', 1, 'x', 'two')",
    }
    if not spark.version.startswith("3"):
        values["variant"] = """parse_json('{"a": [1, "b"]}')"""
        values["collated"] = "'Abc' collate UTF8_LCASE"
        values["calendar"] = "make_interval(1, 2, 3, 4, 5, 6, 7.000008)"
    # One row is filled at once and one crosses the shuffle as a tile. The values are null in a third.
    shapes = frame_of(spark, ["POINT (8 47)", SQUARE, "POINT (9 47)"]).coalesce(1)
    kept = [F.expr(f"if(feature < 2, {sql}, null)").alias(name, metadata={"sql": sql}) for name, sql in values.items()]
    df = shapes.select("feature", *kept, "geometry")

    def as_text(frame):
        plain = frame.toDF(*(f"c{position}" for position in range(len(frame.columns))))
        return set(plain.select(*(F.hex(F.col(name).cast("string")) for name in plain.columns)).distinct().collect())

    cells = fill(df, 10).drop("cell")
    assert cells.schema == df.drop("geometry").schema
    assert as_text(cells) == as_text(df.drop("geometry"))


def test_keep_picks_and_orders_columns(spark):
    df = frame_of(spark, [SQUARE]).withColumn("name", F.lit("a"))
    assert fill(df, 5).columns == ["cell", "feature", "name"]
    assert fill(df, 5, keep=[]).columns == ["cell"]
    assert fill(df, 5, keep=["NAME", "geometry"]).columns == ["cell", "name", "geometry"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"res": 16}, "res"),
        ({"mode": "centre"}, "center"),
        ({"oriented": True}, 'edges="geodesic"'),
        ({"crs": "EPSG:0"}, "EPSG:0"),
        ({"geometry": "geom"}, 'no column "geom". The columns are: feature, geometry, cell'),
        ({"geometry": "feature"}, "of type int"),
        ({"keep": None}, 'a column "cell" of its own'),
        ({"partitions": 0}, "1 or more"),
        ({"partitions": 2, "shuffle": False}, "means nothing"),
    ],
    ids=str,
)
def test_mistakes_are_refused_before_any_task_runs(spark, options, message):
    df = frame_of(spark, [SQUARE]).withColumn("cell", F.lit(1))
    with pytest.raises(HexmillError, match=message):
        fill(df, **{"res": 5, "keep": [], **options})


def test_invalid_rows_are_skipped_on_request_and_listed_by_check(spark):
    long_edge = "POLYGON ((170 0, -170 0, -170 1, 170 1, 170 0))"
    df = frame_of(spark, ["POINT (8 47)", "POLYGON ((", "POINT (47 108)", long_edge, "POINT (9 47)"])
    assert {row.feature for row in fill(df, 4, skip_invalid=True).collect()} == {0, 3, 4}
    problems = sorted(check(df).collect())
    assert [(row.feature, row.level) for row in problems] == [(1, "error"), (2, "error"), (3, "warning")]
    assert problems[1].code == "INVALID_COORDINATE"
    assert 'long_edges="literal"' in problems[2].message
