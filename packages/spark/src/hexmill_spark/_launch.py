"""Prepares on the driver what travels to the executors."""

from __future__ import annotations

import functools
import math
import os
import re
import sys
from collections.abc import Mapping
from importlib import resources

from pyspark import cloudpickle

from ._engine import Engine, Launch
from ._errors import HexmillError


def prepare_launch(node: str, options: Mapping[str, object]) -> Launch:
    # Pickled by value, this package's code goes with each job, so the executors need not have it installed.
    cloudpickle.register_pickle_by_value(sys.modules[__package__])  # type: ignore[no-untyped-call]
    given = {name: plain_value(name, value) for name, value in options.items() if value is not None}
    launch = Launch(os.fspath(node), compressed_engine(), given)
    # A driver that has Node refuses bad options at once. Otherwise the first task does.
    try:
        with Engine(launch) as engine:
            engine.start()
    except HexmillError as error:
        if error.code != "NODE_UNAVAILABLE":
            raise
    return launch


def plain_value(name: str, value: object) -> object:
    """NumPy's scalars, as a loop over an array or a pandas column gives them, stand for Python's."""
    plain = value.item() if hasattr(value, "item") and getattr(value, "ndim", None) == 0 else value
    if isinstance(plain, (bool, int, str)) or (isinstance(plain, float) and math.isfinite(plain)):
        return plain
    argument = re.sub("[A-Z]", lambda letter: f"_{letter[0].lower()}", name)
    raise HexmillError("INVALID_OPTION", f"{argument} is {value!r:.60}. Give a plain number, text, True or False.")


@functools.cache
def compressed_engine() -> bytes:
    engine = resources.files(__package__).joinpath("bundled").joinpath("spark-engine.cjs.gz")
    if not engine.is_file():
        raise HexmillError(
            "ENGINE_MISSING",
            "this copy of hexmill_spark has no engine. Install it with `pip install ./packages/spark`.",
        )
    return engine.read_bytes()
