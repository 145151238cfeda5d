import csv
import datetime
import decimal
import functools
import importlib
import io
import json
import math
import os
import random
import shutil
import struct
import subprocess
import tempfile
import time
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

ROOT = Path(__file__).resolve().parents[3]
# The one that the executors find, since the last bits of a fraction depend on Node's version.
NODE = shutil.which(importlib.import_module("hexmill_spark._client._node").find_node())
# On Spark Connect the tests take the other distribution's name for the same code.
IS_CONNECT = "HEXMILL_SPARK_CONNECT" in os.environ
api = importlib.import_module("hexmill.spark" if IS_CONNECT else "hexmill_spark")
SQUARE = "POLYGON ((8 47, 8.1 47, 8.1 47.1, 8 47.1, 8 47))"


def hexmill(*arguments):
    command = [NODE, ROOT / "dist/cli.js", *map(str, arguments), "--quiet"]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def geometries_in(path):
    data = json.loads((ROOT / path).read_text())
    return [json.dumps(feature.get("geometry", feature)) for feature in data.get("features", [data])]


def write_features(folder, geometries):
    path = folder / "input.geojson"
    features = ",".join(f'{{"type":"Feature","properties":{{}},"geometry":{g or "null"}}}' for g in geometries)
    path.write_text(f'{{"type":"FeatureCollection","features":[{features}]}}')
    return path


def flags(options):
    for name, value in options.items():
        yield f"--{name.replace('_', '-')}"
        if value is not True:
            yield ",".join(value) if isinstance(value, list) else value


def command_rows(path, res, **options):
    """Sorted (feature, cell) or (feature, cell, fraction)."""
    _, *rows = csv.reader(io.StringIO(hexmill("fill", path, "--res", res, *flags(options))))
    return sorted((int(feature), int(cell, 16), *map(float, rest)) for cell, feature, *rest in rows)


def command_table(folder, verb, table, *arguments):
    """What the command makes of an Arrow table."""
    pq.write_table(table, folder / "input.parquet")
    hexmill(verb, folder / "input.parquet", *arguments, "-o", folder / "output.parquet", "--force")
    return pq.read_table(folder / "output.parquet")


def spread_frame(spark, folder, table, parts=3):
    """The table as a DataFrame of several partitions, in order."""
    path = Path(tempfile.mkdtemp(dir=folder))
    step = -(-table.num_rows // parts)
    frames = []
    for part in range(parts):
        pq.write_table(table.slice(part * step, step), path / f"{part}.parquet")
        frames.append(spark.read.parquet(str(path / f"{part}.parquet")))
    return functools.reduce(lambda left, right: left.union(right), frames)


def counties():
    path = "examples/georgia.geojson"
    properties = [feature["properties"] for feature in json.loads((ROOT / path).read_text())["features"]]
    return pa.Table.from_pylist(properties).append_column("geometry", pa.array(geometries_in(path)))


def georgia_points(count=3000):
    """Some lie outside the state."""
    draw = random.Random(16)
    return pa.Table.from_pylist(
        [
            {
                "id": number,
                "lng": draw.uniform(-86, -80.5),
                "lat": draw.uniform(30, 35.2),
                "fare": None if number % 17 == 0 else math.nan if number % 19 == 0 else draw.uniform(-5, 90),
                "kind": draw.choice(["bus", "cab", "Zug", "étoile", None]),
                "day": datetime.date(2024, 1, 1) + datetime.timedelta(draw.randrange(5)),
                "price": decimal.Decimal(draw.randrange(10**20)) / 100,
                "paid": draw.random() < 0.5,
                "rate": 0.1,
            }
            for number in range(count)
        ]
    )


def frame_of(spark, geometries, kind="string"):
    """Made of literals, which saves starting a Python task to make it."""
    values = [f"(:f{number}, cast(:g{number} as {kind}))" for number in range(len(geometries))]
    arguments = {f"f{number}": number for number in range(len(geometries))}
    arguments.update({f"g{number}": geometry for number, geometry in enumerate(geometries)})
    return spark.sql(f"select * from values {', '.join(values)} as t(feature, geometry)", args=arguments)


def rows_of(cells):
    columns = ["feature", "cell", *(["fraction"] if "fraction" in cells.columns else [])]
    return sorted(map(tuple, cells.select(*columns).collect()))


def polygon_wkb(ring):
    return struct.pack(f"<BIII{2 * len(ring)}d", 1, 3, 1, len(ring), *(value for point in ring for value in point))


def running(program):
    listing = subprocess.run(["ps", "-axww", "-o", "args="], check=True, stdout=subprocess.PIPE, text=True).stdout
    return sum(line.startswith(f"{program} ") for line in listing.splitlines())


def all_end(program, seconds=30):
    deadline = time.monotonic() + seconds
    while running(program) and time.monotonic() < deadline:
        time.sleep(0.1)
    return not running(program)
