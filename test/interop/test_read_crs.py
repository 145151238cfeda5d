"""Every CRS that hexmill accepts, however it is written, gives the positions that PROJ gives.

One CRS of each kind is tried. Set HEXMILL_EVERY_CRS=1 to try them all, which takes minutes.
"""

import json
import math
import os
import subprocess
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

import pytest
from pyproj import CRS, Geod, Transformer
from pyproj.crs import BoundCRS
from pyproj.crs.coordinate_operation import ToWGS84Transformation
from pyproj.database import query_crs_info
from pyproj.exceptions import CRSError, ProjError

from conftest import ROOT

GEOD = Geod(ellps="WGS84")
# In metres: for the projection alone, and for the step between datums, where PROJ may pick another published one.
PROJECTION_TOLERANCE = 0.01
DATUM_TOLERANCE = 4


def reproject(cases: list[tuple[str, list]]) -> list:
    lines = "".join(json.dumps(case) + "\n" for case in cases)
    command = [ROOT / "node_modules/.bin/tsx", "test/interop/reproject.ts"]
    done = subprocess.run(command, cwd=ROOT, input=lines, capture_output=True, text=True, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def spellings(crs: CRS) -> Iterator[tuple[str, str]]:
    yield "PROJJSON", crs.to_json()
    for version in ("WKT1_GDAL", "WKT1_ESRI", "WKT2_2015", "WKT2_2019"):
        with suppress(CRSError):
            yield version, crs.to_wkt(version)


def distance(ours: list, theirs: list) -> float:
    if any(value is None for position in ours for value in position):
        return math.inf
    return max(GEOD.inv(*a, *b)[2] for a, b in zip(ours, theirs, strict=True))


def places_in(crs: CRS) -> list[tuple[float, float]]:
    west, south, east, north = crs.area_of_use.bounds
    width = (east - west) % 360 or 360
    shares = [(0.5, 0.5), (0.1, 0.15), (0.9, 0.85)]
    return [((west + width * x + 180) % 360 - 180, south + (north - south) * y) for x, y in shares]


def best_step_to_wgs84(crs: CRS) -> Transformer:
    """Left to itself, PROJ drops a datum's shift for points outside the area that it was published for."""
    with suppress(ProjError):
        return Transformer.from_crs(crs, "EPSG:4326", always_xy=True, allow_ballpark=False)
    return Transformer.from_crs(crs, "EPSG:4326", always_xy=True)


def systems() -> Iterator[tuple[str, CRS]]:
    seen = Counter()
    kinds = ["PROJECTED_CRS", "GEOGRAPHIC_2D_CRS", "COMPOUND_CRS"]
    for info in query_crs_info(pj_types=kinds, allow_deprecated=False):
        kind = (info.auth_name, info.type, info.projection_method_name, "ft" in info.name.lower())
        seen[kind] += 1
        is_sampled = seen[kind] <= 3 or seen[kind] % 60 == 0 or os.environ.get("HEXMILL_EVERY_CRS")
        if info.auth_name in ("EPSG", "ESRI") and info.area_of_use and is_sampled:
            yield f"{info.auth_name}:{info.code}", CRS.from_authority(info.auth_name, info.code)


def test_accepted_systems_agree_with_proj():
    cases = []
    for code, crs in systems():
        with suppress(ProjError):
            forward = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
            places = places_in(crs)
            positions = [forward.transform(*place) for place in places]
            if all(math.isfinite(x + y) for x, y in positions):
                texts = [("code", code), *spellings(crs)]
                cases += [(code, crs, form, text, places, positions) for form, text in texts]

    answers = reproject([(text, positions) for *_, text, _, positions in cases])
    wrong, accepted, expected = [], Counter(), {}
    for (code, crs, form, _, places, positions), ours in zip(cases, answers, strict=True):
        if isinstance(ours, str):
            assert ours.startswith("UNSUPPORTED_CRS"), ours
            continue
        accepted[form] += 1
        if code not in expected:
            to_wgs84 = best_step_to_wgs84(crs)
            expected[code] = [to_wgs84.transform(*position) for position in positions]
        unshifted, shifted = distance(ours, places), distance(ours, expected[code])
        is_shifted = unshifted > 0.05 and distance(places, expected[code]) > 0.05
        if not (shifted < DATUM_TOLERANCE and (is_shifted or unshifted < PROJECTION_TOLERANCE)):
            wrong.append(f"{code} {crs.name} as {form}: {unshifted:.3f} m from its own datum, {shifted:.3f} from WGS84")
    assert not wrong, "\n".join(wrong)
    assert len(accepted) == 6 and min(accepted.values()) > 100, accepted


@pytest.mark.parametrize("code", [2056, 2100, 28992, 31370, 2326, 27700])
def test_shifted_datums_take_the_step_that_proj_takes(code):
    crs = CRS.from_epsg(code)
    to_wgs84 = Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
    positions = [to_wgs84.transform(*place, direction="INVERSE") for place in places_in(crs)]
    for ours in reproject([(text, positions) for _, text in [("code", f"EPSG:{code}"), *spellings(crs)]]):
        assert distance(ours, [to_wgs84.transform(*position) for position in positions]) < 0.05


def test_a_shift_in_the_definition_is_applied_where_the_datum_alone_is_refused():
    grid = CRS.from_epsg(23030)
    shift = ToWGS84Transformation(grid.geodetic_crs, -131, -100.3, -163.4, -1.244, -0.02, -1.144, 9.39)
    bound = BoundCRS(source_crs=grid, target_crs="EPSG:4326", transformation=shift)
    positions = [(440_000, 4_470_000), (250_000, 4_140_000)]
    theirs = [Transformer.from_crs(bound, "EPSG:4326", always_xy=True).transform(*position) for position in positions]
    texts = [text for form, text in spellings(bound) if form != "WKT1_ESRI"]
    *answers, refusal = reproject([(text, positions) for text in [*texts, grid.to_wkt()]])
    assert len(answers) == 4
    assert all(distance(ours, theirs) < PROJECTION_TOLERANCE for ours in answers)
    assert "ED50 / UTM zone 30N" in refusal
