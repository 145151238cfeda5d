"""pyarrow reads every layout of a page of ids. CSV, which has no pages, tells what the ids are."""

import json
import random

import pyarrow.parquet as pq
import pytest

# The centre of a pentagon at every resolution.
PENTAGON = (10.536199075467678, 64.70000012793487)
FORMS = [
    ["--id", "int64"],
    ["--id", "uint64"],
    ["--id", "hex"],
    ["--id", "int64", "--parquet-encoding", "plain"],
    ["--id", "hex", "--parquet-encoding", "plain"],
]


def assert_reads_back(hexmill, folder, arguments, forms) -> None:
    expected = [line.split(",")[0] for line in hexmill(*arguments).splitlines()[1:]]
    assert expected
    for form in forms:
        hexmill(*arguments, *form, "--force", "-o", folder / "cells.parquet")
        cells = pq.read_table(folder / "cells.parquet")["cell"].to_pylist()
        assert [cell if isinstance(cell, str) else f"{cell:x}" for cell in cells] == expected


@pytest.mark.parametrize("res", range(16))
def test_outlines_and_subtrees(hexmill, tmp_path, res):
    draw = random.Random(res)
    # Some hundred cells across, which is room for whole subtrees.
    reach = min(24, 1200 / 7 ** (res / 2))
    features = []
    for x, y in [PENTAGON, (draw.uniform(-150, 150), draw.uniform(-60, 60))]:
        corners = [(-1, -1), (1, -1), (1, 1), (-1, 1)]
        ring = [[x + a * reach * draw.uniform(0.6, 1), y + b * reach * draw.uniform(0.6, 1)] for a, b in corners]
        features.append({"type": "Polygon", "coordinates": [[*ring, ring[0]]]})
    path = tmp_path / "shapes.geojsonl"
    path.write_text("\n".join(json.dumps({"type": "Feature", "geometry": shape}) for shape in features))
    assert_reads_back(hexmill, tmp_path, ["fill", path, "--res", res], [FORMS[res % 2], FORMS[2], FORMS[3 + res % 2]])


@pytest.mark.parametrize(("res", "reach"), [(0, 80), (4, 80), (9, 80), (12, 0.1), (15, 0.001)])
def test_scattered_ids(hexmill, tmp_path, res, reach):
    draw = random.Random(res)
    points = (f"{5 + draw.uniform(-reach, reach)},{5 + draw.uniform(-reach, reach)}\n" for _ in range(20_000))
    path = tmp_path / "points.csv"
    path.write_text("lat,lng\n" + "".join(points))
    assert_reads_back(hexmill, tmp_path, ["index", path, "--res", res], [FORMS[res % 2]])
