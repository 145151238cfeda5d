"""Turns polygons, lines and points into H3 cells on Apache Spark, and joins and sums them."""

from .._errors import HexmillError
from ._cells import check, fill, index
from ._statistics import aggregate, zonal
from ._zones import join

__all__ = ["HexmillError", "aggregate", "check", "fill", "index", "join", "zonal"]
