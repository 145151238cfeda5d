"""Arrow arrays to and from the bare buffers that the engine reads and writes, without copying."""

from __future__ import annotations

from collections.abc import Sequence

import pyarrow as pa

CELL = pa.field("cell", pa.int64(), nullable=False)
FRACTION = pa.field("fraction", pa.float64(), nullable=False)


def geometry_buffers(geometries: pa.Array) -> list[pa.Buffer]:
    """A null goes as no bytes, which the engine reads as no geometry."""
    values = geometries.cast(pa.binary())
    if values.null_count:
        values = values.fill_null(b"")
    _, offsets, data = values.buffers()
    offsets = offsets.slice(4 * values.offset, 4 * (len(values) + 1))
    bounds = to_array(pa.int32(), offsets)
    start, end = bounds[0].as_py(), bounds[-1].as_py()
    return [offsets, data.slice(start, end - start) if end > start else pa.py_buffer(b"")]


def to_buffer(doubles: pa.Array) -> pa.Buffer:
    return doubles.buffers()[1].slice(8 * doubles.offset, 8 * len(doubles))


def to_array(data_type: pa.DataType, buffer: pa.Buffer) -> pa.Array:
    return pa.Array.from_buffers(data_type, 8 * buffer.size // data_type.bit_width, [None, buffer])


def cell_list_type(fraction: bool) -> pa.DataType:
    return pa.list_(pa.field("element", pa.struct([CELL, FRACTION]) if fraction else CELL.type, nullable=False))


def to_cell_lists(buffers: Sequence[pa.Buffer], fraction: bool) -> tuple[pa.Array, pa.Array]:
    """Rows of the request, and a list of cells for each."""
    rows = to_array(pa.int32(), buffers[0])
    values = to_array(CELL.type, buffers[2])
    if fraction:
        values = pa.StructArray.from_arrays([values, to_array(FRACTION.type, buffers[3])], fields=[CELL, FRACTION])
    return rows, pa.Array.from_buffers(cell_list_type(fraction), len(rows), [None, buffers[1]], children=[values])
