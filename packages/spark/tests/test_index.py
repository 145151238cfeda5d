import numpy as np
import pytest
from pyspark.errors import PythonException
from support import SQUARE, api, command_table, frame_of, georgia_points, spread_frame

HexmillError, fill, index = api.HexmillError, api.fill, api.index

# The cell that H3's own library gives for this point at resolution 9.
LNG, LAT, CELL = -122.418307270836, 37.7752702151959, 0x8928308280FFFFF


def test_indexes_coordinate_columns(spark):
    df = spark.sql(f"select * from values (0, {LNG}, {LAT}), (1, null, 1), (2, 47, 108) as t(id, x, y)")
    cells = index(df, 9, lng="x", lat="y", skip_invalid=True)
    assert cells.columns == ["id", "x", "y", "cell"]
    assert sorted(map(tuple, cells.collect())) == [
        (*row, cell) for row, cell in zip(sorted(df.collect()), [CELL, None, None])
    ]


def test_gives_the_rows_of_the_command(spark, tmp_path):
    points = georgia_points().select(["id", "lng", "lat"])
    expected = command_table(tmp_path, "index", points, "--res", 11).to_pylist()
    cells = index(spread_frame(spark, tmp_path, points), 11, lng="lng", lat="lat")
    assert [row.asDict() for row in sorted(cells.collect())] == expected


def test_indexes_a_geometry_column(spark):
    points = [f"POINT ({LNG} {LAT})", None, "POINT EMPTY", f'{{"type":"Point","coordinates":[{LNG},{LAT}]}}']
    assert [row.cell for row in sorted(index(frame_of(spark, points), 9).collect())] == [CELL, None, None, CELL]


def test_refuses_what_is_not_a_point(spark):
    with pytest.raises(PythonException, match=r"the row with feature=0.*not a single point"):
        index(frame_of(spark, [SQUARE]), 9).collect()


def test_refuses_half_a_pair_of_columns(spark):
    with pytest.raises(HexmillError, match="both lng and lat"):
        index(spark.range(1), 9, lng="id")


def test_takes_numpy_scalars_and_refuses_other_objects_by_name(spark):
    points = frame_of(spark, [f"POINT ({LNG} {LAT})"])
    assert index(points, np.int64(9)).first().cell == CELL
    assert fill(points, np.int8(9), compact=np.True_, partitions=np.int64(2)).first().cell == CELL
    with pytest.raises(HexmillError, match=r"keep_small is \{1\}"):
        fill(points, 9, keep_small={1})
