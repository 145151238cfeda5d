"""`aggregate` agrees with tobler, and `join` and `zonal` with GeoPandas, on zones that overlap and have holes."""

import geopandas as gpd
import h3.api.basic_int as h3
import numpy as np
import pandas as pd
import pytest
import shapely
from tobler.area_weighted import area_interpolate

RES = 6
# On H3's sphere. The zones lie far to the north, where a degree's area changes quickly.
EQUAL_AREA = "+proj=laea +lat_0=61 +lon_0=11 +R=6371007.181"
# hexmill's fractions are good to 1e-5 of a cell, and a projection bends the sides of cells and zones a little.
SHARE_TOLERANCE = 1e-4


def star(random, centre, radius):
    angles = (np.arange(24) + random.uniform(0, 0.9, 24)) * 2 * np.pi / 24
    radii = radius * random.uniform(0.5, 1, 24)
    return shapely.Polygon(centre + np.column_stack([2 * radii * np.cos(angles), radii * np.sin(angles)]))


def projected(frame):
    """Only vertices are projected, so edges that are straight in degrees need many."""
    return frame.set_geometry(frame.segmentize(0.002)).to_crs(EQUAL_AREA)


def outlines(cells):
    rings = [shapely.Polygon([(lng, lat) for lat, lng in h3.cell_to_boundary(cell)]) for cell in cells]
    return gpd.GeoDataFrame({"cell": cells}, geometry=rings, crs=4326).to_crs(EQUAL_AREA)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("statistics")


@pytest.fixture(scope="module")
def zones(folder):
    random = np.random.default_rng(1)
    shapes = []
    for number in range(40):
        centre, radius = random.uniform((10, 60), (13, 62)), random.uniform(0.02, 0.3)
        shape = star(random, centre, radius)
        if number % 3 == 0:
            shape -= star(random, centre, 0.4 * radius)
        if number % 4 == 0:
            shape |= star(random, centre + (0, 2 * radius), radius / 2)
        shapes.append(shape)
    shapes.append(shapely.box(14, 60, 14.1, 60.1))
    columns = {"name": [f"zone {number}" for number in range(41)], "people": random.integers(1, 100_000, 41)}
    frame = gpd.GeoDataFrame({**columns, "rate": random.uniform(1, 2, 41)}, geometry=shapes, crs=4326)
    frame.to_parquet(folder / "zones.parquet")
    return frame


@pytest.fixture(scope="module")
def points(folder):
    random = np.random.default_rng(2)
    lng, lat = random.uniform((9.5, 59.5), (13.5, 62.5), (100_000, 2)).T
    value = np.where(random.random(len(lng)) < 0.1, np.nan, random.normal(10, 100, len(lng)))
    table = pd.DataFrame({"id": range(len(lng)), "lat": lat, "lng": lng, "value": value})
    table.assign(kind=random.choice(list("abcd"), len(lng))).to_parquet(folder / "points.parquet", row_group_size=9000)
    return gpd.GeoDataFrame(pd.read_parquet(folder / "points.parquet"), geometry=shapely.points(lng, lat), crs=4326)


@pytest.fixture(scope="module")
def run(hexmill, folder):
    def table(command, source, *flags):
        hexmill(command, folder / source, *flags, "-o", folder / f"{command}.parquet", "--force")
        return pd.read_parquet(folder / f"{command}.parquet")

    return table


@pytest.fixture(scope="module")
def grid(run, zones):
    return run("aggregate", "zones.parquet", "--res", RES, "--coverage", "--sum", "people", "--mean", "rate")


def pairs_of(points, zones, how):
    pairs = points.sjoin(zones[["name", "geometry"]], how=how, predicate="within")
    return pairs.rename(columns={"index_right": "zone"}).sort_values(["id", "zone"], ignore_index=True)


def test_aggregate_shares_polygons_as_tobler_does(zones, grid):
    # The cells come from h3, with a ring to spare, so that one which hexmill left out would show.
    around = h3.h3shape_to_cells(h3.geo_to_h3shape(shapely.box(*zones.total_bounds).buffer(0.2)), RES)
    cells, source = outlines(around), projected(zones)
    theirs = area_interpolate(source, cells, extensive_variables=["people"], intensive_variables=["rate"])
    ours = grid.set_index("cell").reindex(around).fillna(0).reset_index()
    assert len(grid) > 500
    assert set(grid.cell) <= set(around)
    assert grid.people_sum.sum() == pytest.approx(zones.people.sum(), rel=1e-9)
    densest = (source.people / source.area).max() * cells.area.max()
    np.testing.assert_allclose(ours.people_sum, theirs.people, rtol=SHARE_TOLERANCE, atol=1e-5 * densest)
    covered = ours.coverage > 0.01
    np.testing.assert_allclose(ours.rate_mean[covered], theirs.rate[covered], rtol=SHARE_TOLERANCE)


@pytest.mark.parametrize("how", ["inner", "left"])
def test_join_gives_the_pairs_of_geopandas(run, folder, points, zones, how):
    ours = run("join", "points.parquet", "--zones", folder / "zones.parquet", "--zone-keep", "name", "--how", how)
    theirs = pd.DataFrame(pairs_of(points, zones, how).drop(columns="geometry"))
    assert theirs.id.duplicated().sum() > 1000
    pd.testing.assert_frame_equal(ours, theirs, check_dtype=False, check_exact=True)


def test_join_reads_zones_in_another_system(run, folder, points, zones):
    in_metres = zones.to_crs(25832)
    in_metres.set_geometry(in_metres.segmentize(100)).to_file(folder / "zones.gpkg")
    ours = run("join", "points.parquet", "--zones", folder / "zones.gpkg", "--keep", "id")
    theirs = pairs_of(points.to_crs(25832), in_metres, "inner")
    pd.testing.assert_frame_equal(ours, theirs[["id", "zone"]])


def test_zonal_of_points_equals_a_join_and_a_group_by(run, folder, points, zones):
    kinds = ["sum", "mean", "min", "max"]
    flags = [word for kind in kinds for word in (f"--{kind}", "value")]
    ours = run("zonal", "points.parquet", "--zones", folder / "zones.parquet", "--count", *flags, "--majority", "kind")
    groups = pairs_of(points, zones, "inner").groupby("zone")
    theirs = groups.value.agg(kinds).add_prefix("value_").reindex(zones.index)
    theirs.insert(0, "count", groups.size().reindex(zones.index, fill_value=0))
    theirs["kind_majority"] = groups.kind.agg(lambda values: values.mode().min())
    assert theirs["count"].iloc[-1] == 0
    pd.testing.assert_frame_equal(ours, theirs.reset_index(names="zone"), rtol=1e-10)


def test_zonal_of_cells_equals_an_overlay(run, folder, zones, grid):
    grid.to_parquet(folder / "grid.parquet")
    flags = ["--coverage", "--sum", "people_sum", "--mean", "rate_mean"]
    ours = run("zonal", "grid.parquet", "--zones", folder / "zones.parquet", *flags)
    cells, shapes = outlines(grid.cell.tolist()).merge(grid), projected(zones).reset_index(names="zone")
    pieces = cells.assign(whole=cells.area).overlay(shapes)

    def by_zone(per_square_metre):
        return (per_square_metre * pieces.area).groupby(pieces.zone).sum()

    np.testing.assert_allclose(ours.people_sum_sum, by_zone(pieces.people_sum / pieces.whole), rtol=SHARE_TOLERANCE)
    np.testing.assert_allclose(ours.rate_mean_mean, by_zone(pieces.rate_mean) / by_zone(1), rtol=SHARE_TOLERANCE)
    np.testing.assert_allclose(ours.coverage, by_zone(1) / shapes.area, rtol=SHARE_TOLERANCE)
