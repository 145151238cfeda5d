"""Whole jobs for tobler, with h3 to make the grid and GeoPandas to read and write.

Usage: tobler_jobs.py COMMAND OPTIONS, where OPTIONS is the JSON of the arguments of the function COMMAND.
"""

import json
import sys

import geopandas as gpd
import h3.api.basic_int as h3
import pandas as pd
import shapely
from tobler.area_weighted import area_interpolate

EQUAL_AREA = "+proj=cea +lat_ts=38 +R=6371007.181"
# Only vertices are projected, so a long edge needs more of them to stay where it is.
LONGEST_EDGE_DEGREES = 0.05


def aggregate(source: str, output: str, res: int, sum: list[str]) -> None:
    features = gpd.read_parquet(source)
    # tobler's own h3fy takes the cells whose centres are inside, which would lose the value along the coast.
    ids = list(
        {
            cell
            for shape in features.geometry
            for cell in h3.h3shape_to_cells_experimental(h3.geo_to_h3shape(shape), res, "overlap")
        }
    )
    outlines = [shapely.Polygon([(lng, lat) for lat, lng in h3.cell_to_boundary(cell)]) for cell in ids]
    grid = gpd.GeoDataFrame(geometry=outlines, crs=features.crs).to_crs(EQUAL_AREA)
    valid = features.make_valid(method="structure", keep_collapsed=False)
    features.geometry = shapely.segmentize(valid.values, LONGEST_EDGE_DEGREES)
    shared = area_interpolate(features.to_crs(EQUAL_AREA), grid, extensive_variables=sum, n_jobs=2)
    table = pd.DataFrame({"cell": ids, **{f"{name}_sum": shared[name] for name in sum}})
    table[shared[sum].any(axis=1)].to_parquet(output, index=False)


if __name__ == "__main__":
    globals()[sys.argv[1]](**json.loads(sys.argv[2]))
