import pickle

import duckdb
import geopandas
import h3
import polars as pl
import pyarrow as pa
import pytest
import shapely
from support import BRAZIL, GEORGIA, SQUARE, georgia_points

import hexmill


def test_pyarrow_polars_and_duckdb_take_a_result_as_it_is_and_more_than_once(counties):
    rows = hexmill.fill(counties, 8, keep=["name"])
    table = pa.table(rows)
    assert table.num_rows == hexmill.count(counties, 8)
    assert pl.DataFrame(rows).equals(pl.from_arrow(table))
    assert rows.to_polars().equals(pl.from_arrow(table))
    assert rows.to_pandas().equals(table.to_pandas())
    assert pa.Table.from_batches(rows) == table
    assert duckdb.sql("select count(*), count(distinct name) from rows").fetchall() == [(table.num_rows, 159)]
    assert duckdb.sql("select count(*) from rows a join rows b using (cell)").fetchall() == [(table.num_rows,)]


def test_a_polars_that_would_drop_batches_is_refused(monkeypatch):
    monkeypatch.setattr(pl, "__version__", "1.9.0")
    rows = hexmill.fill(GEORGIA, 8)
    with pytest.raises(hexmill.HexmillError, match=r"first batch.*to_polars"):
        pl.DataFrame(rows)
    assert rows.to_polars().height == pa.table(rows).num_rows == hexmill.count(GEORGIA, 8)


def test_a_result_is_lazy():
    rows = hexmill.fill(BRAZIL, 15)
    assert rows.schema.names == ["cell", "feature"]
    assert rows and next(iter(rows)).num_rows > 0
    with pytest.raises(TypeError, match=r"hexmill\.count"):
        len(rows)
    with pytest.raises(TypeError, match="to_arrow"):
        pickle.dumps(rows)
    assert len(duckdb.sql("from rows limit 3").fetchall()) == 3


@pytest.mark.parametrize("read", [pa.table, pl.DataFrame, lambda rows: duckdb.from_arrow(rows).fetchall()])
def test_a_late_failure_reaches_every_reader(read):
    with pytest.raises(Exception, match="INVALID_COORDINATE"):
        read(hexmill.fill([*[SQUARE] * 70_000, shapely.Point(47, 108)], 6))


def test_the_result_of_a_stream_is_read_once_and_says_so():
    def indexed():
        return hexmill.index(pa.Table.from_pandas(georgia_points()).to_reader(), 7)

    rows = indexed()
    assert duckdb.sql("select count(*) from rows").fetchall() == [(2000,)]
    with pytest.raises(hexmill.HexmillError, match="second pass"):
        rows.to_arrow()
    assert len(indexed().to_geopandas()) == 2000


def test_an_input_that_changes_its_columns_between_readings_is_refused(tmp_path):
    (tmp_path / "a.csv").write_text("lat,lng,n\n47,8,1\n")
    rows = hexmill.index(tmp_path / "a.csv", 5)
    rows.to_arrow()
    (tmp_path / "a.csv").write_text("lat,lng,n\n47,8,one\n")
    with pytest.raises(hexmill.HexmillError, match="columns have changed"):
        rows.to_arrow()


def test_to_geopandas_draws_the_cells():
    for rows in (hexmill.fill(SQUARE, 7, id="hex"), hexmill.fill(SQUARE, 7, id="hex", geometry="polygon")):
        frame = rows.to_geopandas()
        assert (list(frame.columns), frame.crs.to_epsg()) == (["cell", "feature", "geometry"], 4326)
        outlines = geopandas.GeoSeries([shapely.geometry.shape(h3.cells_to_geo([cell])) for cell in frame["cell"]])
        assert shapely.hausdorff_distance(frame.geometry.values, outlines.values).max() < 1e-9
    centre = hexmill.fill(SQUARE, 7, id="hex").to_geopandas("point").iloc[0]
    assert (centre.geometry.y, centre.geometry.x) == pytest.approx(h3.cell_to_latlng(centre["cell"]))


def test_to_geopandas_gives_points_and_zones_their_own_shapes(counties):
    points = georgia_points()
    joined = hexmill.join(points, GEORGIA, how="left").to_geopandas()
    assert (joined.geometry.x.tolist(), joined["zone"].dtype.name) == (points["lng"].tolist(), "Int64")
    zones = hexmill.zonal(points, counties).to_geopandas()
    assert zones.geom_equals(counties.geometry).all()
    with pytest.raises(hexmill.HexmillError, match="cannot have"):
        hexmill.zonal(points, counties).to_geopandas("point")
