"""What an executor runs for `aggregate` and `zonal`: the statistics of its own rows, in a form that can be combined."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Sequence

import pyarrow as pa
import pyarrow.compute as pc

from .._errors import HexmillError
from .._ipc import ipc_pieces
from ._task import Launch, Task, replies


def partial_statistics(
    batches: Iterable[pa.RecordBatch], launch: Launch, verb: str, names: Sequence[str]
) -> Iterator[pa.RecordBatch]:
    """Gives the columns `names`: the key, the count, the other statistics, and what their weights measure."""
    rest = iter(batches)
    first = next(rest, None)
    if first is None:
        return
    dimension = 0
    try:
        with Task(launch) as task:
            connection = task.open(verb, ipc_pieces(first.schema, itertools.chain([first], rest)))
            connection.send({})
            for reply in replies(connection):
                if reply.kind == "dimension":
                    dimension = reply.header["dimension"]
                elif reply.kind == "schema":
                    schema = pa.ipc.read_schema(reply.buffers[0])
                else:
                    rows = pa.ipc.read_record_batch(reply.buffers[0], schema)
                    # Every zone has a row, and most would cross the shuffle for nothing.
                    rows = rows.filter(pc.greater(rows.column(1), 0)) if launch.zones else rows
                    dimensions = pa.repeat(pa.scalar(dimension, pa.int8()), rows.num_rows)
                    yield pa.RecordBatch.from_arrays([*rows.columns, dimensions], names=list(names))
    except HexmillError as error:
        raise HexmillError(error.code, error.message.replace("the source", "a partition")) from None
