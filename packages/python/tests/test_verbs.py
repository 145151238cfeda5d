"""Each function gives what the command gives."""

import json
import re
import subprocess
import sys
from pathlib import Path

import geopandas
import h3
import numpy as np
import pyarrow.dataset
import pyarrow.parquet as pq
import pyproj
import pytest
from support import GEORGIA, SQUARE, command_table, georgia_points

import hexmill
from hexmill import _options
from hexmill._arguments import camel_case
from hexmill._job import Job


@pytest.fixture
def points(tmp_path):
    georgia_points().to_parquet(tmp_path / "points.parquet")
    return tmp_path / "points.parquet"


@pytest.fixture
def cells(tmp_path):
    hexmill.fill(GEORGIA, 6, keep="name", output=tmp_path / "cells.parquet")
    return tmp_path / "cells.parquet"


def assert_same(rows, expected):
    actual = rows.to_arrow()
    assert actual.num_rows > 100
    assert actual.schema.equals(expected.schema, check_metadata=True)
    for name in expected.column_names:
        wanted = expected[name].to_pylist()
        # The two run on different versions of Node, whose sines differ in the last bit.
        is_float = expected[name].type == "double"
        assert actual[name].to_pylist() == (pytest.approx(wanted, rel=1e-9, abs=1e-9) if is_float else wanted)


@pytest.mark.parametrize(
    ("options", "flags"),
    [
        ({}, ""),
        ({"keep": ["name", "fips"], "mode": "full", "id": "hex"}, "--keep name,fips --mode full --id hex"),
        ({"fraction": True, "core": True, "keep": None}, "--fraction --core"),
        ({"union": True, "compact": True, "workers": 2}, "--union --compact"),
        (
            {"where": "population > 2e4", "bbox": np.array([-85, 31, -82, 34])},
            "--where population>2e4 --bbox=-85,31,-82,34",
        ),
    ],
    ids=str,
)
def test_fill_and_count(counties, options, flags):
    expected = command_table("fill", GEORGIA, "--res", 6, *flags.split())
    for source in (GEORGIA, counties):
        assert_same(hexmill.fill(source, np.int64(6), **options), expected)
        assert hexmill.count(source, 6, **options) == expected.num_rows


def test_fill_agrees_with_h3():
    assert hexmill.fill(SQUARE, 9, id="hex").to_arrow()["cell"].to_pylist() == sorted(h3.geo_to_cells(SQUARE, 9))


def test_index(points):
    assert_same(hexmill.index(georgia_points(), 9), command_table("index", points, "--res", 9))


def test_aggregate(counties):
    expected = command_table("aggregate", GEORGIA, "--res", 5, "--count", "--sum", "population", "--majority", "name")
    assert_same(hexmill.aggregate(counties, 5, count=True, sum="population", majority=["name"]), expected)


def test_join(counties, points):
    expected = command_table("join", points, "--zones", GEORGIA, "--zone-keep", "name", "--how", "left")
    assert_same(hexmill.join(georgia_points(), counties, zone_keep=["name"], how="left"), expected)


def test_zonal(counties, points):
    expected = command_table("zonal", points, "--zones", GEORGIA, "--sum", "fare", "--max", "id")
    assert_same(hexmill.zonal(georgia_points(), counties, sum=["fare"], max=["id"]), expected)


def test_compact_and_uncompact_take_another_result(cells):
    compact = hexmill.compact(hexmill.fill(GEORGIA, 6, keep="name"))
    assert_same(compact, command_table("compact", cells))
    assert hexmill.uncompact(compact, 6).to_arrow().to_pylist() == pq.read_table(cells).to_pylist()


def test_dissolve_gives_the_outlines_that_it_writes(cells, tmp_path):
    assert hexmill.dissolve(cells, output=tmp_path / "outlines.geojson").rows_written == 159
    written, given = geopandas.read_file(tmp_path / "outlines.geojson"), hexmill.dissolve(cells).to_geopandas()
    assert list(given.columns) == ["feature", "name", "geometry"]
    assert list(given["name"]) == list(written["name"])
    assert given.geom_equals_exact(written.geometry, 0).all()


def test_info(counties):
    for source in (GEORGIA, counties):
        (layer,) = hexmill.info(source).layers
        assert (layer.holds, layer.rows, layer.columns["name"]) == ("features", 159, "string")
        assert layer.bbox == tuple(counties.total_bounds)


def test_view_gives_a_map_or_writes_one(cells, counties, tmp_path):
    drawn = hexmill.view(cells, outline=counties, title="Georgia")
    assert (
        hexmill.view(cells, outline=GEORGIA, title="Georgia", output=tmp_path / "a.html").rows_read == drawn.rows_read
    )
    drawn.save(tmp_path / "b.html")
    assert (tmp_path / "a.html").read_bytes() == (tmp_path / "b.html").read_bytes()
    assert re.fullmatch(r'<iframe [^<>]*srcdoc="[^<>"]+"></iframe>', drawn._repr_html_())
    assert "<svg" in hexmill.view(cells, format="svg")._repr_svg_()


def test_output_is_relative_to_the_folder_of_the_call(counties, tmp_path, monkeypatch):
    total = hexmill.count(counties, 6)
    monkeypatch.chdir(tmp_path)
    summary = hexmill.fill(counties, 6, output="cells.parquet")
    assert (summary.features, summary.cells, pq.read_table("cells.parquet").num_rows) == (159, total, total)
    with pytest.raises(hexmill.HexmillError, match=r"OUTPUT_EXISTS.*force=True"):
        hexmill.fill(counties, 6, output="cells.parquet")


def test_shards_of_a_frame_make_a_dataset(counties, tmp_path):
    for shard in range(2):
        with pytest.raises(hexmill.HexmillError):
            hexmill.commit(tmp_path / "cells")
        hexmill.fill(counties, 7, output=tmp_path / "cells", partition_res=2, shard=(shard, 2))
    assert hexmill.commit(tmp_path / "cells") == hexmill.verify(f"{tmp_path}/cells/")
    written = pyarrow.dataset.dataset(tmp_path / "cells").to_table().sort_by("cell")
    assert written["cell"].to_pylist() == sorted(hexmill.fill(counties, 7).to_arrow()["cell"].to_pylist())


@pytest.mark.parametrize("crs", ["EPSG:3857", 3857, pyproj.CRS(3857)], ids=type)
def test_a_crs_may_be_text_a_number_or_pyprojs(crs):
    projected = geopandas.GeoSeries([SQUARE], crs=4326).to_crs(3857)[0]
    assert hexmill.fill(projected, 8, crs=crs).to_arrow() == hexmill.fill(SQUARE, 8).to_arrow()


@pytest.mark.parametrize(
    "verb", ["fill", "count", "index", "aggregate", "join", "zonal", "compact", "uncompact", "dissolve", "info", "view"]
)
def test_the_typed_options_are_all_those_of_the_engine(verb, tmp_path):
    with pytest.raises(hexmill.HexmillError) as raised:
        Job(verb, {"source": GEORGIA}, {"unknown": 1}, tmp_path / "out.csv").run()
    accepted = set(raised.value.message.split("The options are ")[1].rstrip(".").split(", "))
    typed = set(map(camel_case, getattr(_options, f"{verb.title()}Options").__optional_keys__))
    elsewhere = {"res", "zones", "outline", "progress", "pool", "signal", "onProgress", "onWarning"}
    assert typed - elsewhere == accepted - elsewhere


def test_a_type_checker_knows_the_options_and_the_results(tmp_path):
    program = """import hexmill
        cells: int = hexmill.fill("a.fgb", 9, keep=["name"], output="b.parquet").cells
        rows: hexmill.Rows = hexmill.zonal("a.csv", "b.fgb", sum="fare")
        hexmill.count("a.fgb", 9, mode="centre")
        hexmill.info("a.fgb", keep_small=True)"""
    (tmp_path / "program.py").write_text(re.sub(r"(?m)^ +", "", program))
    found = subprocess.run([sys.executable, "-m", "mypy", "program.py"], cwd=tmp_path, capture_output=True, text=True)
    assert re.findall(r"program.py:(\d+): error", found.stdout) == ["4", "5"]


def test_the_command_is_installed_and_keeps_its_exit_codes():
    command = Path(sys.executable).with_name("hexmill")
    assert int(subprocess.check_output([command, "count", GEORGIA, "-qr", "6"])) == hexmill.count(GEORGIA, 6)
    assert subprocess.check_output([command, "--version"], text=True).strip() == hexmill.__version__
    refused = subprocess.run([command, "count", "absent.fgb", "-r", "6", "--json"], capture_output=True)
    assert (refused.returncode, json.loads(refused.stderr)["code"]) == (2, "INPUT_NOT_FOUND")
