"""What the executors run under `mapInArrow`. Every batch, in or out, starts with the kept columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from .._connection import Reply
from .._errors import HexmillError
from ._arrays import cell_list_type, geometry_buffers, to_array, to_buffer, to_cell_lists
from ._task import Launch, Task, log_warning

Batches = Iterable[pa.RecordBatch]
NAMED_COLUMNS = 3


class Stages:
    """Spark unpickles a fresh copy for each task."""

    def __init__(self, launch: Launch, kept_names: Sequence[str], skip_invalid: bool = False) -> None:
        self._launch = launch
        self._kept_names = kept_names
        self._skip_invalid = skip_invalid
        self._fraction = bool(launch.options.get("fraction"))
        self._warned: set[str] = set()

    def fill_in_place(self, batches: Batches) -> Iterator[pa.RecordBatch]:
        """geometry -> cells"""
        with Task(self._launch) as engine:
            for batch in batches:
                yield from self._fill(engine, batch, [])

    def plan(self, batches: Batches, keys: Sequence[int]) -> Iterator[pa.RecordBatch]:
        """geometry, home -> cells, geometry, from, to, key

        A light row comes out as its cells, and any other as tiles, which go to consecutive partitions from its home.
        Where a row goes must follow from its geometry alone: a retried task may meet its rows in another order.
        """
        key_of = pa.array([*keys, *keys], pa.int32())
        with Task(self._launch) as engine:
            for batch in batches:
                geometry, home = batch["geometry"], batch["home"]
                for reply in self._answers(engine, batch, task="plan", partitions=len(keys)):
                    if reply.header["kind"] == "cells":
                        rows, cells = to_cell_lists(reply.buffers, self._fraction)
                        partitions = home.take(rows)
                        tile = [pa.nulls(len(rows), kind) for kind in (geometry.type, pa.float64(), pa.float64())]
                    else:
                        rows, turns = (to_array(pa.int32(), buffer) for buffer in reply.buffers[:2])
                        cells = pa.nulls(len(rows), cell_list_type(self._fraction))
                        partitions = pc.add(home.take(rows), turns)
                        tile = [geometry.take(rows), *(to_array(pa.float64(), ends) for ends in reply.buffers[2:])]
                    added = dict(zip(("cells", "geometry", "from", "to"), (cells, *tile)))
                    yield self._beside_kept(batch, rows, **added, key=key_of.take(partitions))

    def fill_tiles(self, batches: Batches) -> Iterator[pa.RecordBatch]:
        """cells, geometry, from, to -> cells"""
        with Task(self._launch) as engine:
            for batch in batches:
                done = batch.filter(batch["cells"].is_valid())
                if done.num_rows:
                    yield self._beside_kept(done, None, cells=done["cells"])
                tiles = batch.filter(batch["cells"].is_null())
                yield from self._fill(engine, tiles, [to_buffer(tiles["from"]), to_buffer(tiles["to"])])

    def index(self, batches: Batches) -> Iterator[pa.RecordBatch]:
        """geometry, or lng and lat -> cell"""
        with Task(self._launch) as engine:
            for batch in batches:
                for reply in self._answers(engine, batch, task="index"):
                    cells = to_array(pa.int64(), reply.buffers[0])
                    yield self._beside_kept(batch, None, cell=pc.if_else(pc.equal(cells, 0), None, cells))

    def join(self, batches: Batches, zones: pa.Table, keeps_unmatched: bool) -> Iterator[pa.RecordBatch]:
        """geometry, or lng and lat -> the columns of `zones`, which has a row for each"""
        (table,) = zones.combine_chunks().to_batches()
        with Task(self._launch) as engine:
            for batch in batches:
                for reply in self._answers(engine, batch, task="join"):
                    rows, found = (to_array(pa.int32(), buffer) for buffer in reply.buffers)
                    is_held = pc.greater_equal(found, 0)
                    if keeps_unmatched:
                        found = pc.if_else(is_held, found, None)
                    else:
                        rows, found = rows.filter(is_held), found.filter(is_held)
                    if len(rows):
                        yield self._beside_kept(batch, rows, **dict(zip(table.schema.names, table.take(found).columns)))

    def check(self, batches: Batches) -> Iterator[pa.RecordBatch]:
        """geometry -> level, code, message"""
        with Task(self._launch) as engine:
            for batch in batches:
                problems = [reply.header for reply in ask(engine, batch, task="check")]
                if problems:
                    added = {name: pa.array([p[name] for p in problems]) for name in ("level", "code", "message")}
                    yield self._beside_kept(batch, pa.array([problem["row"] for problem in problems]), **added)

    def _fill(self, engine: Task, batch: pa.RecordBatch, ranges: list[pa.Buffer]) -> Iterator[pa.RecordBatch]:
        for reply in self._answers(engine, batch, *ranges, task="fill"):
            rows, cells = to_cell_lists(reply.buffers, self._fraction)
            yield self._beside_kept(batch, rows, cells=cells)

    def _answers(self, engine: Task, batch: pa.RecordBatch, *more: pa.Buffer, **task: object) -> Iterator[Reply]:
        """As `ask`, with each problem raised or logged."""
        for reply in ask(engine, batch, *more, **task):
            if reply.header["kind"] == "problem":
                self._report(batch, reply.header)
            else:
                yield reply

    def _report(self, batch: pa.RecordBatch, problem: dict[str, Any]) -> None:
        invalid = problem["level"] == "error"
        if not invalid and problem["code"] in self._warned:
            return
        message = f"{self._place(batch, problem['row'])}: {problem['message']}"
        if invalid and not self._skip_invalid:
            raise HexmillError(problem["code"], f"{message} To carry on past such rows, pass skip_invalid=True.")
        self._warned.add(problem["code"])
        log_warning(f"skipped {message}" if invalid else message)

    def _place(self, batch: pa.RecordBatch, row: int) -> str:
        """A DataFrame's rows have no numbers, so a row is known by its first plain values."""
        values = [
            f"{name}={column[row].as_py()!r:.60}"
            for name, column in zip(self._kept_names, batch.columns)
            if pa.types.is_integer(column.type) or column.type in (pa.string(), pa.large_string())
        ]
        return f"the row with {', '.join(values[:NAMED_COLUMNS])}" if values else "a row (keep an id to see which)"

    def _beside_kept(self, batch: pa.RecordBatch, rows: pa.Array | None, **added: pa.Array) -> pa.RecordBatch:
        count = len(self._kept_names)
        kept = [column if rows is None else column.take(rows) for column in batch.columns[:count]]
        fields = [*list(batch.schema)[:count], *(pa.field(name, column.type) for name, column in added.items())]
        return pa.RecordBatch.from_arrays([*kept, *added.values()], schema=pa.schema(fields))


def ask(engine: Task, batch: pa.RecordBatch, *more: pa.Buffer, **task: object) -> Iterable[Reply]:
    if not batch.num_rows:
        return []
    if "geometry" in batch.schema.names:
        return engine.ask({**task, "input": "geometries"}, [*geometry_buffers(batch["geometry"]), *more])
    coordinates = [to_buffer(batch[axis].fill_null(float("nan"))) for axis in ("lng", "lat")]
    return engine.ask({**task, "input": "coordinates"}, coordinates)
