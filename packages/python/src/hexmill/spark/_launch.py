"""Prepares on the driver what travels to the executors."""

from __future__ import annotations

import functools
import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from importlib import resources

import pyarrow as pa
from pyspark import cloudpickle

from .._arguments import engine_options
from .._errors import HexmillError
from ._task import Launch, Task

Stage = Callable[[Iterable[pa.RecordBatch]], Iterator[pa.RecordBatch]]
CLIENT = __name__.rsplit(".", 2)[0]
pickling = threading.Lock()


def prepare_launch(
    node: str | None,
    arguments: Mapping[str, object],
    zones: bytes | None = None,
    rehearse: Callable[[Task], object] = Task.open,
) -> Launch:
    launch = Launch(node and os.fspath(node), compressed_engine(), engine_options(arguments), zones)
    # A driver that has Node refuses bad options at once. Otherwise the first task does.
    try:
        with Task(launch) as task:
            rehearse(task)
    except HexmillError as error:
        if error.code != "NODE_UNAVAILABLE":
            raise
    return launch


def portable(stage: Stage) -> Stage:
    """The stage with this package's code inside it, so that the executors need not have that installed.

    It is pickled here, and not by Spark, so that the user's own functions go on referring to the installed package.
    """
    with pickling:
        cloudpickle.register_pickle_by_value(sys.modules[CLIENT])  # type: ignore[no-untyped-call]
        try:
            pickled = cloudpickle.dumps(stage)  # type: ignore[no-untyped-call]
        finally:
            cloudpickle.unregister_pickle_by_value(sys.modules[CLIENT])  # type: ignore[no-untyped-call]

    def run(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        yield from pickle.loads(pickled)(batches)

    return run


@functools.cache
def compressed_engine() -> bytes:
    engine = resources.files(CLIENT).joinpath("bundled").joinpath("spark-engine.cjs.gz")
    if not engine.is_file():
        remedy = "Install it with `pip install ./packages/python` or `pip install ./packages/spark`."
        raise HexmillError("ENGINE_MISSING", f"this copy of the package has no engine. {remedy}")
    return engine.read_bytes()
