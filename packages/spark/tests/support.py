import csv
import io
import json
import struct
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
SQUARE = "POLYGON ((8 47, 8.1 47, 8.1 47.1, 8 47.1, 8 47))"


def hexmill(*arguments):
    command = ["node", ROOT / "dist/cli.js", *map(str, arguments), "--quiet"]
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
            yield value


def command_rows(path, res, **options):
    """Sorted (feature, cell) or (feature, cell, fraction)."""
    _, *rows = csv.reader(io.StringIO(hexmill("fill", path, "--res", res, *flags(options))))
    return sorted((int(feature), int(cell, 16), *map(float, rest)) for cell, feature, *rest in rows)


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
