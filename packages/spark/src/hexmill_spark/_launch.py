"""Prepares on the driver what travels to the executors."""

from __future__ import annotations

import functools
import sys
from collections.abc import Mapping
from importlib import resources

from pyspark import cloudpickle

from ._engine import Engine, Launch
from ._errors import HexmillError


def prepare_launch(node: str, options: Mapping[str, object]) -> Launch:
    # Pickled by value, this package's code goes with each job, so the executors need not have it installed.
    cloudpickle.register_pickle_by_value(sys.modules[__package__])  # type: ignore[no-untyped-call]
    launch = Launch(node, compressed_engine(), {name: value for name, value in options.items() if value is not None})
    # A driver that has Node refuses bad options at once. Otherwise the first task does.
    try:
        with Engine(launch) as engine:
            engine.start()
    except HexmillError as error:
        if error.code != "NODE_UNAVAILABLE":
            raise
    return launch


@functools.cache
def compressed_engine() -> bytes:
    engine = resources.files(__package__).joinpath("bundled").joinpath("spark-engine.cjs.gz")
    if not engine.is_file():
        raise HexmillError(
            "ENGINE_MISSING",
            "this copy of hexmill_spark has no engine. Install it with `pip install ./packages/spark`.",
        )
    return engine.read_bytes()
