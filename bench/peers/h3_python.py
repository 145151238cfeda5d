"""Times H3's C library, or h3ronpy, on one job.

Usage: h3_python.py h3|h3ronpy TASK FILE RES SECONDS
The last four arguments and the output are described in bench/race/laps.ts.
"""

import gc
import json
import struct
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

Ring = list[tuple[float, float]]
# Gives arrays of ids, of whatever type the library makes.
Work = Callable[[], list[Any]]

COUNT = struct.Struct("<I")
# The byte order and the geometry type.
HEADER_BYTES = 5
CHECKSUM_CHUNK = 1 << 20
# Past this, joining the arrays is quicker than a round of NumPy calls for each.
MANY_ARRAYS = 10_000


def read_parts(path: Path) -> Iterator[tuple[bytes, list[Ring]]]:
    """Each part of each feature, as WKB and as rings of (lat, lng). Both libraries are fastest part by part."""
    data = path.read_bytes()
    at = 0

    def count(skip: int = 0) -> int:
        nonlocal at
        at += skip + COUNT.size
        return int(COUNT.unpack_from(data, at - COUNT.size)[0])

    def ring() -> Ring:
        nonlocal at
        size = 2 * count()
        numbers = struct.unpack_from(f"<{size}d", data, at)
        at += 8 * size
        return list(zip(numbers[1::2], numbers[::2], strict=True))

    while at < len(data):
        for _ in range(count(COUNT.size + HEADER_BYTES)):
            start = at
            rings = [ring() for _ in range(count(HEADER_BYTES))]
            # Collapsed parts, which the atlases have, hold no cell and make the libraries raise.
            if len(set(rings[0])) >= 3:
                yield data[start:at], rings


def h3_work(path: Path, res: int) -> Work:
    """With the classic fill, the faster of H3's two."""
    from h3.api import memview_int as h3

    shapes = [h3.LatLngPoly(*rings) for _, rings in read_parts(path)]
    return lambda: [h3.h3shape_to_cells(shape, res) for shape in shapes]


def h3ronpy_work(path: Path, res: int) -> Work:
    import pyarrow as pa
    from h3ronpy import vector

    parts = pa.array([wkb for wkb, _ in read_parts(path)], pa.binary())
    return lambda: [pa.array(vector.wkb_to_cells(parts, res)).flatten()]


def checksum(arrays: list[Any]) -> int:
    if len(arrays) > MANY_ARRAYS:
        arrays = [np.frombuffer(b"".join(arrays), np.uint64)]
    total = 0
    for array in arrays:
        ids = np.asarray(array)
        for start in range(0, len(ids), CHECKSUM_CHUNK):
            halves = ids[start : start + CHECKSUM_CHUNK].view(np.uint32)
            mixed = (halves[::2] ^ (halves[1::2] * np.uint32(0x9E3779B1))) * np.uint32(0x85EBCA6B)
            total += int((mixed ^ (mixed >> 15)).sum(dtype=np.uint64))
    return total % 2**32


def run_once(work: Work) -> None:
    print("start", flush=True)
    started = time.perf_counter()
    arrays = work()
    seconds = time.perf_counter() - started
    print("stop", flush=True)
    print(json.dumps({"seconds": seconds, "cells": sum(map(len, arrays)), "checksum": checksum(arrays)}), flush=True)


def main(library: str, task: str, file: str, res: str, budget_seconds: str) -> None:
    # Nothing here makes cycles, and scanning the shapes for them would count against the library.
    gc.disable()
    if task != "center":
        raise ValueError(f"This contestant has no task {task}.")
    work = {"h3": h3_work, "h3ronpy": h3ronpy_work}[library](Path(file), int(res))
    deadline = time.perf_counter() + float(budget_seconds)
    run_once(work)
    while time.perf_counter() < deadline:
        run_once(work)


if __name__ == "__main__":
    main(*sys.argv[1:])
