"""The result of a job, as a lazy Arrow stream."""

from __future__ import annotations

import collections
import re
import sys
import weakref
from collections.abc import Iterator
from types import FrameType
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, NoReturn

import pyarrow as pa

from ._connection import Connection
from ._errors import HexmillError
from ._job import Job
from ._sources import Rereadable

if TYPE_CHECKING:
    import geopandas
    import pandas
    import polars

# Each holds a socket and its input's files. Older results let go of those, and open them again if they are read.
MOST_WAITING = 32
waiting: collections.deque[weakref.ref[Rows]] = collections.deque()
# These make their shapes while they open their input, so they cannot be asked for them afterwards.
OWN_SHAPES = {"join": "point", "zonal": "polygon"}


class Opened(NamedTuple):
    connection: Connection
    schema: pa.Schema


class Rows(Rereadable):
    """Rows that are made as they are read, and made again for each reading. Dropping a reader cancels its job.

    pyarrow, Polars and DuckDB take it as it is. Iterating over it gives `pyarrow.RecordBatch`es.
    """

    def __init__(self, job: Job) -> None:
        self._job = job
        self._is_repeatable = job.is_repeatable
        opened = self._open()
        self.schema: pa.Schema = opened.schema
        # A list, since `pop` hands the job to just one of several threads.
        self._unread = [opened]
        if self._is_repeatable:
            waiting.append(weakref.ref(self))
            if len(waiting) > MOST_WAITING and (oldest := waiting.popleft()()):
                oldest.close()

    def __repr__(self) -> str:
        return f"<hexmill.Rows of {self._job.verb}: {', '.join(f'{f.name} {f.type}' for f in self.schema)}>"

    def __enter__(self) -> Rows:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __iter__(self) -> Iterator[pa.RecordBatch]:
        opened = self._take_unread() or self._open()
        if not opened.schema.equals(self.schema):
            opened.connection.close()
            problem = "The input's columns have changed since the function was called."
            raise HexmillError("READ_FAILED", f"{problem} Call it again.")
        for item in self._read(opened.connection):
            if isinstance(item, pa.RecordBatch):
                yield item

    def __len__(self) -> int:
        """Early versions of Polars 1 take whatever lacks this method for a list of rows, and each batch for a row."""
        raise TypeError("The rows are not made yet, so they have no length. Use hexmill.count, or to_arrow().")

    def __bool__(self) -> bool:
        return True

    def __getstate__(self) -> NoReturn:
        raise TypeError("The rows are not made yet, so they cannot be pickled or copied. Use to_arrow() first.")

    def __arrow_c_schema__(self) -> object:
        return self.schema.__arrow_c_schema__()

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        check_reader(sys._getframe().f_back)
        return self.to_reader().__arrow_c_stream__(requested_schema)

    def close(self) -> None:
        """Lets go of the input without reading it."""
        if opened := self._take_unread():
            opened.connection.close()

    def to_reader(self) -> pa.RecordBatchReader:
        return pa.RecordBatchReader.from_batches(self.schema, iter(self))

    def to_arrow(self) -> pa.Table:
        return pa.Table.from_batches(list(self), self.schema)

    def to_polars(self) -> polars.DataFrame:
        import polars

        return polars.DataFrame(polars.from_arrow(self.to_arrow(), rechunk=False))

    def to_pandas(self) -> pandas.DataFrame:
        return as_pandas(self.to_arrow())

    def to_geopandas(self, geometry: Literal["polygon", "point"] | None = None) -> geopandas.GeoDataFrame:
        """In WGS84. Rows that have no shapes yet get each cell's `polygon`, or its centre `point`."""
        import geopandas

        table = self._with_shapes(geometry)
        last = table.num_columns - 1
        shapes = geopandas.GeoSeries.from_wkb(as_storage(table.column(last)).to_numpy(), crs="EPSG:4326")
        return geopandas.GeoDataFrame(as_pandas(table.remove_column(last)), geometry=shapes)

    def _with_shapes(self, geometry: str | None) -> pa.Table:
        verb = self._job.verb
        own = "polygon" if verb == "dissolve" else self._job.options.get("geometry")
        only = own or OWN_SHAPES.get(verb)
        if geometry not in (None, *([only] if only else ["polygon", "point"])):
            raise HexmillError("INVALID_OPTION", f"These rows cannot have geometry={geometry!r}. Leave it out.")
        if own:
            return self.to_arrow()
        if verb in OWN_SHAPES:
            if not self._is_repeatable:
                remedy = f'Give {verb} the option geometry="{OWN_SHAPES[verb]}".'
                raise HexmillError("INVALID_OPTION", f"A stream is read once, and its shapes were not kept. {remedy}")
            self.close()
            items = self._read(self._open(geometry=OWN_SHAPES[verb]).connection)
        else:
            items = self._read((self._take_unread() or self._open()).connection, geometry=geometry or "polygon")
        schema, *batches = items
        return pa.Table.from_batches(batches, schema)

    def _open(self, **options: object) -> Opened:
        connection = self._job.start(**options)
        return Opened(connection, pa.ipc.read_schema(self._job.next_reply(connection).buffers[0]))

    def _take_unread(self) -> Opened | None:
        try:
            opened = self._unread.pop()
        except IndexError:
            return None
        # With no way to start again, the connection's own error is the one to give.
        return opened if opened.connection.is_usable or not self._is_repeatable else None

    def _read(self, connection: Connection, **wishes: object) -> Iterator[Any]:
        """The schema, and then the batches."""
        try:
            connection.send(wishes)
            for reply in self._job.replies(connection):
                if reply.kind == "end":
                    return
                if reply.kind == "schema":
                    yield (schema := pa.ipc.read_schema(reply.buffers[0]))
                else:
                    yield pa.ipc.read_record_batch(reply.buffers[0], schema)
        finally:
            connection.close()


def check_reader(caller: FrameType | None) -> None:
    if caller and caller.f_globals.get("__name__", "").startswith("polars."):
        version = sys.modules["polars"].__version__
        if re.match(r"1\.\d\.", version):
            problem = f"Polars {version} would keep only the first batch of a stream."
            raise HexmillError("INVALID_ARGUMENT", f"{problem} Use to_polars(), or Polars 1.10 or later.")


def as_storage(column: pa.ChunkedArray) -> pa.ChunkedArray:
    return column.cast(column.type.storage_type) if isinstance(column.type, pa.BaseExtensionType) else column


def as_pandas(table: pa.Table) -> pandas.DataFrame:
    """Integers with nulls stay integers: as floats, an id would lose its last digits."""
    import pandas

    def series(column: pa.ChunkedArray) -> pandas.Series:
        if not (pa.types.is_integer(column.type) and column.null_count):
            return column.to_pandas()
        name = f"{'' if pa.types.is_signed_integer(column.type) else 'U'}Int{column.type.bit_width}"
        return column.to_pandas(types_mapper=lambda _: pandas.api.types.pandas_dtype(name))

    columns = {name: series(as_storage(column)) for name, column in zip(table.column_names, table.columns)}
    return pandas.DataFrame(columns, index=pandas.RangeIndex(table.num_rows), copy=False)
