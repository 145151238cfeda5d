"""Record batches as the pieces of an Arrow IPC stream."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import pyarrow as pa

from ._connection import Piece

PIECE_BYTES = 4 << 20
# Every slice of a view array would carry all the text of the whole.
WITHOUT_VIEWS = {"string_view": pa.large_string(), "binary_view": pa.large_binary()}


class Collector:
    """A file that keeps the buffers written to it, without copying them."""

    closed = False

    def __init__(self) -> None:
        self.parts: list[pa.Buffer] = []
        self.size = 0

    def write(self, part: pa.Buffer) -> None:
        self.parts.append(part)
        self.size += len(part)

    def take(self) -> list[pa.Buffer]:
        parts, self.parts, self.size = self.parts, [], 0
        return parts


def ipc_pieces(schema: pa.Schema, batches: Iterable[pa.RecordBatch]) -> Iterator[Piece]:
    plain = pa.schema([f.with_type(WITHOUT_VIEWS.get(str(f.type), f.type)) for f in schema], schema.metadata)
    has_views = plain != schema
    collector = Collector()
    with pa.ipc.new_stream(collector, plain) as writer:
        for batch in batches:
            for rows in slices_of(without_views(batch, plain) if has_views else batch):
                if collector.size >= PIECE_BYTES:
                    yield Piece(collector.take(), False)
                writer.write_batch(rows)
    yield Piece(collector.take(), True)


def without_views(batch: pa.RecordBatch, plain: pa.Schema) -> pa.RecordBatch:
    def cast(column: pa.Array, wanted: pa.DataType) -> pa.Array:
        try:
            return column if column.type == wanted else column.cast(wanted)
        except pa.ArrowNotImplementedError:
            # pyarrow has this cast from version 18.
            return pa.array(column.to_pylist(), wanted)

    return pa.RecordBatch.from_arrays(list(map(cast, batch.columns, plain.types)), schema=plain)


def slices_of(batch: pa.RecordBatch) -> Iterator[pa.RecordBatch]:
    try:
        size = batch.nbytes
    except pa.ArrowTypeError:
        # An older pyarrow cannot measure the views within a list, a struct or a dictionary.
        size = batch.get_total_buffer_size()
    step = max(1, math.ceil(batch.num_rows / max(1, size // PIECE_BYTES)))
    return (batch.slice(start, step) for start in range(0, batch.num_rows, step))
