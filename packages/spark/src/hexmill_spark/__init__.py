"""Turns polygons, lines and points into H3 cells on Apache Spark."""

from ._api import check, fill, index
from ._errors import HexmillError

__all__ = ["HexmillError", "check", "fill", "index"]
