"""Python's arguments as the options of the engine, which checks their values."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Collection, Iterable, Mapping

from ._errors import HexmillError

LISTS_OF_NAMES = ("keep", "zone_keep", "sum", "mean", "min", "max", "majority")


def check_names(function: str, given: Iterable[str], known: Collection[str]) -> None:
    for name in given:
        if name not in known:
            likely = difflib.get_close_matches(name, known, 1)
            remedy = f"Did you mean {likely[0]}?" if likely else f"Its options are {', '.join(sorted(known))}."
            raise HexmillError("INVALID_OPTION", f'{function} has no option "{name}". {remedy}')


def engine_options(arguments: Mapping[str, object]) -> dict[str, object]:
    return {camel_case(name): option(name, value) for name, value in arguments.items() if value is not None}


def camel_case(name: str) -> str:
    return re.sub("_([a-z])", lambda found: found[1].upper(), name)


def snake_case(name: str) -> str:
    return re.sub("[A-Z]", lambda found: f"_{found[0].lower()}", name)


def option(name: str, value: object) -> object:
    if name in LISTS_OF_NAMES:
        return [value] if isinstance(value, str) else items_of(name, value, "a column's name or a list of them")
    if name == "bbox":
        return items_of(name, value, "(west, south, east, north)")
    if name == "shard":
        pair = items_of(name, value, "(index, count)")
        return dict(zip(("index", "count"), pair)) if len(pair) == 2 else pair
    if name.endswith("crs"):
        crs = value.to_json() if hasattr(value, "to_wkt") and hasattr(value, "to_json") else plain_value(name, value)
        return f"EPSG:{crs}" if type(crs) is int else crs
    return plain_value(name, value)


def items_of(name: str, value: object, form: str) -> list[object]:
    # A set has no order, and the order of the columns follows this one.
    if not isinstance(value, Iterable) or isinstance(value, (str, bytes, set, frozenset)):
        raise HexmillError("INVALID_OPTION", f"{name} is {value!r:.60}. Give {form}.")
    return [plain_value(name, item) for item in value]


def plain_value(name: str, value: object) -> object:
    """NumPy's scalars, as a loop over an array or a pandas column gives them, stand for Python's."""
    plain = value.item() if hasattr(value, "item") and getattr(value, "ndim", None) == 0 else value
    if isinstance(plain, (bool, int, str)) or (isinstance(plain, float) and math.isfinite(plain)):
        return plain
    raise HexmillError("INVALID_OPTION", f"{name} is {value!r:.60}. Give a plain number, text, True or False.")
