"""A CRS gives the positions that PROJ gives, however it is written.

A seeded sample of EPSG's and Esri's systems is tried, with some of every method. HEXMILL_EVERY_CRS=1 tries them all,
which takes about ten minutes; add -s to see the figures that docs/crs.md gives.
"""

import json
import math
import os
import random
import subprocess
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

import pytest
from pyproj import CRS, Geod, Transformer, proj_version_str
from pyproj.crs import BoundCRS
from pyproj.crs.coordinate_operation import ToWGS84Transformation
from pyproj.database import query_crs_info
from pyproj.exceptions import CRSError, ProjError
from pyproj.transformer import TransformerGroup

from conftest import ROOT

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

GEOD = Geod(ellps="WGS84")
SEED = 13
SAMPLE_SIZE = 250
WKT_VERSIONS = {"WKT1": "WKT1_GDAL", "Esri WKT": "WKT1_ESRI", "WKT2": "WKT2_2019", "WKT2:2015": "WKT2_2015"}
# In metres.
EXACT = 0.01
SAME_SHIFT = 0.05  # Two shifts in a row are applied as one.
TAKEN_AS_WGS84 = 4
ROBINSON = 1  # PROJ keeps this projection's table in single precision.
# Esri's WKT cannot say that these point south and west.
AXES_LOST = {"EPSG:8044", "EPSG:8045"}
# These datums, and those with another prime meridian, reach WGS84 through a second datum, by more routes than PROJ has.
OTHER_ROUTES = {"Anguilla 1957", "Greek", "Tokyo 1892", "Georgia_Geodetic_Datum"}
# Where two published shifts for one place differ by more than they admit, or Esri's are ranked otherwise than by PROJ.
KNOWN_DISTANCES = {"EPSG:20824": 9, "EPSG:4805": 450, "ESRI:104102": 450, "ESRI:104135": 10}
KNOWN_DISTANCES |= {f"ESRI:{code}": 3 for code in (37245, 102060, 102159, 102166, 104126, 104131)}
SPHERICAL_EQC = tuple(map(int, proj_version_str.split(".")[:2])) < (9, 8)


def reproject(cases: list[tuple[str, list]]) -> list:
    lines = "".join(json.dumps(case) + "\n" for case in cases)
    command = [ROOT / "node_modules/.bin/tsx", "test/interop/reproject.ts"]
    done = subprocess.run(command, cwd=ROOT, input=lines, capture_output=True, text=True, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def spellings(crs: CRS) -> Iterator[tuple[str, str]]:
    yield "PROJJSON", crs.to_json()
    for form, version in WKT_VERSIONS.items():
        with suppress(CRSError):
            yield form, crs.to_wkt(version)


def distance(ours: list, theirs: tuple) -> float:
    return math.inf if ours[0] is None else GEOD.inv(*ours[:2], *theirs)[2]


def worst(ours: list, theirs: list) -> float:
    return max(distance(a, b) for a, b in zip(ours, theirs, strict=True))


def to_wgs84(crs: CRS | str) -> Transformer:
    return Transformer.from_crs(crs, "EPSG:4326", always_xy=True)


def places_in(crs: CRS) -> list[tuple[float, float]]:
    west, south, east, north = crs.area_of_use.bounds
    width = (east - west) % 360 or 360
    shares = [(0.5, 0.5), (0.1, 0.15), (0.9, 0.85)]
    return [((west + width * x + 180) % 360 - 180, south + (north - south) * y) for x, y in shares]


@dataclass
class Point:
    position: tuple
    base: tuple  # in the geographic CRS, with its unit and its prime meridian
    unshifted: tuple
    expected: tuple
    accuracy: float | None  # of PROJ's operation; None where it applied no shift for want of one


def points_in(crs: CRS, places: list) -> Iterator[Point]:
    base = crs.geodetic_crs
    meridian = math.degrees(base.prime_meridian.longitude * base.prime_meridian.unit_conversion_factor)
    unit = math.degrees(base.axis_info[0].unit_conversion_factor)
    forward, whole = Transformer.from_crs(base, crs, always_xy=True), to_wgs84(crs)
    for lng, lat in places:
        position = forward.transform(((lng - meridian + 180) % 360 - 180) / unit, lat / unit)
        back = forward.transform(*position, direction="INVERSE")
        unshifted = (back[0] * unit + meridian, back[1] * unit)
        # PROJ's own inverse fails far out on some maps.
        if not distance([lng, lat], unshifted) < 5:
            continue
        expected, operation = whole.transform(*position), whole
        with suppress(ProjError):
            operation = whole.get_last_used_operation()
        is_ballpark = "Ballpark" in operation.description
        yield Point(position, back, unshifted, expected, None if is_ballpark else max(operation.accuracy, 0))


@cache
def published_shifts(base: str) -> list[Transformer]:
    return TransformerGroup(base, "EPSG:4326", always_xy=True, allow_ballpark=False).transformers


def verdict(crs: CRS, point: Point, ours: list) -> str:
    """Why our position is right, or "wrong"."""
    shift = ours[2]
    off = distance(ours, point.expected)
    if off < (ROBINSON if "Robinson" in crs.name else EXACT):
        return "as PROJ"
    if not shift and distance(ours, point.unshifted) < EXACT and off < TAKEN_AS_WGS84:
        return "taken as WGS84"
    accuracy = shift["accuracy"] if shift else 2
    others = [
        (distance(ours, other.transform(*point.base)), other.accuracy)
        for other in published_shifts(crs.geodetic_crs.to_wkt())
    ]
    # EPSG's accuracies are standard deviations, more or less.
    if crs.datum.name in OTHER_ROUTES or crs.prime_meridian.longitude != 0:
        is_published = any(apart < 3 * (accuracy + stated) for apart, stated in others)
    else:
        is_published = any(apart < SAME_SHIFT for apart, _ in others)
    if point.accuracy is not None:
        return "by another shift" if is_published and off < 3 * (accuracy + point.accuracy) else "wrong"
    # Where PROJ knows no shift at all, one from a later EPSG or from a twin datum moves a position only so far.
    return "shifted where PROJ does not" if is_published or (not others and off < 2500) else "wrong"


def systems() -> list[str]:
    kinds = ["PROJECTED_CRS", "GEOGRAPHIC_2D_CRS", "COMPOUND_CRS"]
    infos = [
        info
        for authority in ("EPSG", "ESRI")
        for info in query_crs_info(authority, kinds)
        if info.area_of_use and (SPHERICAL_EQC or info.projection_method_name != "Equidistant Cylindrical")
    ]
    infos.sort(key=lambda info: (info.auth_name, info.code))
    if not os.environ.get("HEXMILL_EVERY_CRS"):
        random.Random(SEED).shuffle(infos)
        of_each_method = {(info.auth_name, info.type, info.projection_method_name): info for info in infos}
        infos = [*infos[:SAMPLE_SIZE], *of_each_method.values()]
    return [f"{info.auth_name}:{info.code}" for info in infos]


def test_systems_agree_with_proj_in_every_spelling():
    cases = []
    for code in systems():
        with suppress(ProjError):
            crs = CRS(code)
            flat = crs.to_2d()
            if points := list(points_in(flat, places_in(crs))):
                cases += [(code, crs, flat, form, text, points) for form, text in [("code", code), *spellings(crs)]]
    answers = reproject([(text, [point.position for point in points]) for *_, text, points in cases])

    wrong, tried, working, offsets = [], Counter(), Counter(), defaultdict(list)
    for (code, crs, flat, form, _, points), ours in zip(cases, answers, strict=True):
        is_counted = code.startswith("EPSG") and crs.is_projected and not crs.is_compound
        tried[form] += is_counted
        if isinstance(ours, str):
            assert ours.startswith("UNSUPPORTED_CRS"), ours
        elif not (code in AXES_LOST and form == "Esri WKT"):
            verdicts = [verdict(flat, point, found) for point, found in zip(points, ours, strict=True)]
            working[form] += is_counted and "wrong" not in verdicts
            for kind, point, found in zip(verdicts, points, ours, strict=True):
                off = distance(found, point.expected)
                if kind == "wrong" and not off < KNOWN_DISTANCES.get(code, 0):
                    wrong.append(f"{code} {crs.name} as {form}: {off:.3f} m from PROJ, by {found[2]}")
                elif is_counted:
                    offsets[form, kind].append((off, code))

    for (form, kind), found in sorted(offsets.items()):
        print(f"{form}: {working[form]} of {tried[form]} work; {len(found)} points {kind}, at worst {max(found)}")
    assert not wrong, "\n".join(wrong)
    for form in ("code", "PROJJSON", *WKT_VERSIONS):
        assert tried[form] > 150 and working[form] >= 0.95 * tried[form], (form, working[form], tried[form])


@pytest.mark.parametrize(
    ("code", "place"),
    [
        (2056, (8.54, 47.37)),
        (2100, (23.73, 37.98)),
        (28992, (4.9, 52.37)),
        (31370, (4.35, 50.85)),
        (2326, (114.17, 22.3)),
        (27700, (-0.13, 51.5)),
        (4267, (-104.99, 39.74)),
        (4267, (-149.9, 61.2)),
        (4267, (-82.38, 23.13)),
        (23030, (-3.7, 40.42)),
        (23032, (10.2, 56.16)),
        (31467, (9.18, 48.78)),
        (31256, (16.37, 48.21)),
        (21781, (7.45, 46.95)),
        (30169, (139.69, 35.69)),
        (28407, (37.62, 55.75)),
        (29193, (-46.63, -23.55)),
        (5514, (14.42, 50.08)),
        (5513, (21.25, 48.72)),
        (27572, (2.35, 48.86)),
        (27200, (174.78, -41.29)),
    ],
)
def test_older_datums_take_the_shift_that_proj_takes(code, place):
    crs = CRS.from_epsg(code)
    position = to_wgs84(crs).transform(*place, direction="INVERSE")
    for ours in reproject([(text, [position]) for _, text in [("code", f"EPSG:{code}"), *spellings(crs)]]):
        assert worst(ours, [to_wgs84(crs).transform(*position)]) < SAME_SHIFT


def test_a_shift_in_the_definition_is_applied_in_place_of_the_published_one():
    grid = CRS.from_epsg(23030)
    shift = ToWGS84Transformation(grid.geodetic_crs, -131, -100.3, -163.4, -1.244, -0.02, -1.144, 19.39)
    bound = BoundCRS(source_crs=grid, target_crs="EPSG:4326", transformation=shift)
    positions = [(440_000, 4_470_000), (250_000, 4_140_000)]
    theirs = [to_wgs84(bound).transform(*position) for position in positions]
    texts = [bound.to_proj4(), *(text for form, text in spellings(bound) if form != "Esri WKT")]
    answers = reproject([(text, positions) for text in texts])
    assert len(answers) == 5
    assert all(worst(ours, theirs) < EXACT and ours[0][2] is None for ours in answers)


METHODS = "tmerc merc webmerc cea eqc lcc aea eqdc laea stere sterea somerc omerc labrd cass poly aeqd col_urban"
PARAMETERS = {"lat_0": 33, "lat_1": 20, "lat_2": 50, "lat_ts": 25, "k_0": 0.9, "alpha": 30, "gamma": 10, "h_0": 900}
NEEDED = {"lcc": {"lat_1": 30, "lat_2": 45}, "omerc": {"lat_0": 40, "alpha": 50}, "labrd": {"lat_0": 40}}
NEEDED |= {"aea": NEEDED["lcc"], "eqdc": NEEDED["lcc"]}


def test_a_parameter_is_applied_as_proj_applies_it_or_is_refused():
    cases = []
    for method in [*METHODS.split(), "sinu", "moll", "eqearth", "robin"]:
        if method == "eqc" and not SPHERICAL_EQC:
            continue
        for change in [{}, *({key: value} for key, usual in PARAMETERS.items() for value in (usual, 0))]:
            terms = [f"+{key}={value}" for key, value in (NEEDED.get(method, {}) | change).items()]
            text = f"+proj={method} {' '.join(terms)} +x_0=1000 +y_0=-500 +ellps=WGS84 +units=us-ft"
            cases.append((method, change, text.replace("+alpha", "+azi") if method == "labrd" else text))
    position = (300_000, 400_000)
    answers = reproject([(text, [position]) for *_, text in cases])

    plain, applied = {}, 0
    for (method, change, text), ours in zip(cases, answers, strict=True):
        if not change:
            plain[method] = ours[0][:2]
        if isinstance(ours, str):
            assert ours.startswith("UNSUPPORTED_CRS"), ours
            continue
        assert worst(ours, [to_wgs84(text).transform(*position)]) < (ROBINSON if method == "robin" else EXACT), text
        if any(change.values()):
            assert distance(ours[0], plain[method]) > 1, f"{text} is accepted, and a parameter is ignored"
            applied += 1
    assert applied > 35
