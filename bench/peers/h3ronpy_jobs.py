"""Whole jobs for h3ronpy, with pyarrow to read and write.

Usage: h3ronpy_jobs.py COMMAND OPTIONS, where OPTIONS is the JSON of the arguments of the function COMMAND.
"""

import json
import sys
from collections.abc import Sequence

import h3ronpy
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
from h3ronpy import ContainmentMode, vector

MODES = {"center": ContainmentMode.ContainsCentroid, "overlap": ContainmentMode.Covers}


def write(columns: dict[str, pa.Array], output: str) -> None:
    # A dictionary of ids only fills up and is thrown away.
    pq.write_table(pa.table(columns), output, use_dictionary=[name for name in columns if name != "cell"])


def fill(source: str, output: str, res: int, mode: str = "center", keep: Sequence[str] = ()) -> None:
    table = pq.ParquetFile(source).read(["geometry", *keep])
    lists = pa.array(vector.wkb_to_cells(table["geometry"].combine_chunks(), res, MODES[mode]))
    features = pc.list_parent_indices(lists)
    write({"cell": lists.flatten(), "feature": features, **{name: table[name].take(features) for name in keep}}, output)


def compact(source: str, output: str) -> None:
    """For a table of one feature."""
    table = pq.ParquetFile(source).read()
    cells = pa.array(h3ronpy.compact(table["cell"].combine_chunks().view(pa.uint64())))
    write({"cell": cells, "feature": pa.repeat(table["feature"][0], len(cells))}, output)


if __name__ == "__main__":
    globals()[sys.argv[1]](**json.loads(sys.argv[2]))
