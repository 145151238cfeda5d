"""Kept columns hold what DuckDB and pyarrow wrote, and features are those that GDAL reads."""

import datetime as dt
import json
import sqlite3
import uuid
from decimal import Decimal

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from pyarrow import feather

from read_samples import ogr2ogr, write_ipc

POINT = "POINT (8 47)"
WRITERS = {"parquet": pq.write_table, "arrows": write_ipc}


@pytest.fixture
def kept(hexmill, tmp_path):
    """The kept columns of an input whose features are points, and so have one row each."""

    def run(path, *flags: str, output: str = "parquet") -> pa.Table:
        out = tmp_path / f"out.{output}"
        hexmill("fill", path, *(flags or ["--keep-all"]), "--res", 5, "-o", out, "--force")
        table = pq.read_table(out) if output == "parquet" else feather.read_table(out, memory_map=False)
        return table.drop_columns(["cell", "feature"])

    return run


def write(columns: dict, folder, extension: str):
    path = folder / f"in.{extension}"
    table = pa.table(columns)
    WRITERS[extension](table.append_column("wkt", pa.array([POINT] * len(table))), path)
    return path


@pytest.mark.parametrize("version", ["V1", "V2"])
def test_types_that_duckdb_writes(kept, tmp_path, version):
    rows = f"""select '{POINT}' as wkt, (4294967295 - i * 1431655)::uinteger as u32,
        (18446744073709551615 - i::hugeint * i)::ubigint as u64, (i % 256)::utinyint as u8,
        case when i % 7 > 0 then md5(i::text)::uuid end as id, [md5(i::text)::uuid] as ids,
        to_months(i::int) + to_days(2) + to_milliseconds(3500) as span,
        {{'price': (i - 19.99)::decimal(9, 2), 'big': 12345678901234567890.123, 'tags': [1.5, null]}}::variant as v,
        case i % 3 when 0 then 1.25::variant when 1 then 'a'::variant else [2.50]::variant end as mixed,
        map {{date '2024-01-31': 1.5, date '2024-02-01': null}} as by_day, map {{i: 'a', -1: 'b'}} as by_number,
        {{'a.b': i, 'a': {{'b': -i}}}} as dotted from range(3000) t(i)"""
    duckdb.sql(f"copy ({rows}) to '{tmp_path}/in.parquet' (parquet_version {version})")
    table = kept(tmp_path / "in.parquet").to_pydict()
    plain = duckdb.sql(f"select u32, u64, u8, id::text from ({rows})").fetchall()
    assert list(zip(table["u32"], table["u64"], table["u8"], table["id"], strict=True)) == plain
    assert table["span"] == [f"P{i}M2DT3.5S" for i in range(3000)]
    for name in ("ids", "v", "mixed", "by_day", "by_number", "dotted"):
        theirs = duckdb.sql(f"select {name}::json from ({rows})").fetchall()
        ours = [json.loads(text, parse_float=Decimal) for text in table[name]]
        assert ours == [json.loads(text, parse_float=Decimal) for (text,) in theirs], name


@pytest.mark.parametrize("extension", WRITERS)
def test_durations_and_uuids_from_pyarrow(kept, tmp_path, extension):
    spans = [dt.timedelta(seconds=90), dt.timedelta(days=-400), None]
    ids = [uuid.UUID(int=2**127 + 5), None, uuid.UUID(int=0)]
    columns = {unit: pa.array(spans, pa.duration(unit)) for unit in ("s", "ms", "us", "ns")}
    columns["inner"] = pa.array([{"d": [span]} for span in spans], pa.struct({"d": pa.list_(pa.duration("ms"))}))
    columns["id"] = pa.array([one and one.bytes for one in ids], pa.uuid())
    table = kept(write(columns, tmp_path, extension)).to_pydict()
    seconds = [90, -400 * 86400, None]
    assert [table[unit] for unit in ("s", "ms", "us", "ns")] == [seconds] * 4
    assert [json.loads(text)["d"][0] for text in table["inner"]] == seconds
    assert table["id"] == [one and str(one) for one in ids]


def test_arrow_intervals(kept, tmp_path):
    spans = pa.array([(1, -2, 3_000_000_001), (0, 0, -5 * 10**17), None], pa.month_day_nano_interval())
    assert kept(write({"span": spans}, tmp_path, "arrows"))["span"].to_pylist() == [
        "P1M-2DT3.000000001S",
        "P0M0DT-500000000S",
        None,
    ]


@pytest.mark.parametrize("output", ["parquet", "arrow"])
@pytest.mark.parametrize("extension", WRITERS)
def test_nested_columns_make_the_round_trip(kept, tmp_path, extension, output):
    names = pa.struct({"primary": pa.string(), "common": pa.map_(pa.string(), pa.string()), "a.b": pa.uint32()})
    rules = pa.list_(pa.struct({"at": pa.list_(pa.decimal128(9, 2)), "on": pa.date32(), "ok": pa.bool_()}))
    samples = {
        "names": (names, [{"primary": "Zürich", "common": [("fr", "Zurich")], "a.b": 2**32 - 1}, None, {}]),
        "rules": (
            rules,
            [[{"at": [Decimal("-1.50"), None], "on": dt.date(1960, 1, 2)}, None], [], None, [{"ok": True}]],
        ),
        "grid": (pa.list_(pa.list_(pa.int64())), [[[2**53 + 1], [], None], None, [[None]], [], [[1, 2]]]),
        "keyed": (pa.map_(pa.decimal128(3, 1), pa.list_(pa.binary())), [[(Decimal("1.5"), [b"\xff"])], [], None]),
    }
    columns = {name: pa.array((values * 300)[:700], kind) for name, (kind, values) in samples.items()}
    path = write(columns, tmp_path, extension)
    assert kept(path, "--keep-all", "--keep-nested", output=output).to_pydict() == pa.table(columns).to_pydict()
    picked = kept(
        path, "--keep", "names.primary,names.common.fr,names.a.b,names.common", "--keep-nested", output=output
    )
    assert [column[:3].to_pylist() for column in picked.columns] == [
        ["Zürich", None, None],
        ["Zurich", None, None],
        [2**32 - 1, None, None],
        [[("fr", "Zurich")], None, None],
    ]


def test_generated_geopackage_columns(kept, tmp_path):
    (tmp_path / "a.csv").write_text(f"WKT,n\n{POINT},3\n")
    ogr2ogr(tmp_path / "a.csv", tmp_path / "a.gpkg", "-oo", "AUTODETECT_TYPE=YES", "-a_srs", "EPSG:4326")
    database = sqlite3.connect(tmp_path / "a.gpkg")
    database.executescript("alter table a add half real as (n / 2.0); alter table a add label as ('n' || n)")
    database.close()
    assert kept(tmp_path / "a.gpkg", "--keep", "half,label").to_pylist() == [{"half": 1.5, "label": "n3"}]


def test_curve_types_and_kml_from_gdal_give_the_cells_of_plain_geometries(hexmill, tmp_path):
    hole, left, right = "(0.5 0.5, 1 0.5, 0.5 1, 0.5 0.5)", "((5 5, 6 5, 5 6, 5 5))", "((7 7, 8 7, 7 8, 7 7))"
    pieces = "(0 0, 3 0), (3 0, 0 3, 0 0)"
    twins = {
        f"CURVEPOLYGON (COMPOUNDCURVE ({pieces}), {hole})": f"POLYGON ((0 0, 3 0, 0 3, 0 0), {hole})",
        f"MULTISURFACE ({left}, CURVEPOLYGON {right})": f"MULTIPOLYGON ({left}, {right})",
        "MULTICURVE ((0 0, 1 1), COMPOUNDCURVE ((2 2, 3 3)))": "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))",
        "COMPOUNDCURVE Z ((2 2 1, 3 3 1), (3 3 1, 4 2 1))": "LINESTRING (2 2, 3 3, 4 2)",
    }
    paths = [tmp_path / "plain.csv", tmp_path / "curves.csv"]
    for path, shapes in zip(paths, [twins.values(), twins], strict=True):
        path.write_text("WKT,n\n" + "".join(f'"{shape}",n{at}\n' for at, shape in enumerate(shapes)))
    for name, flags in {
        "curves.gpkg": [],
        "curves.fgb": ["-lco", "SPATIAL_INDEX=NO"],
        "plain.kml": ["-f", "KML"],
        "plain.kmz": [],
    }.items():
        paths.append(tmp_path / name)
        ogr2ogr(paths[-1].with_suffix(".csv"), paths[-1], "-a_srs", "EPSG:4326", *flags)
    results = [hexmill("fill", path, "--res", 5, "--keep", "n") for path in paths]
    assert results[0].count("\n") > 200
    assert [path.name for path, cells in zip(paths, results, strict=True) if cells != results[0]] == []
