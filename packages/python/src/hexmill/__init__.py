"""Turns polygons and points into H3 cells at continental scale, and puts their values on the grid."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING

from ._errors import HexmillError, HexmillWarning

if TYPE_CHECKING:
    from ._progress import Progress
    from ._results import DatasetSummary, Info, Layer, Map, MatchSummary, Summary, TableSummary, ViewSummary
    from ._rows import Rows
    from ._verbs import (
        aggregate,
        commit,
        compact,
        count,
        dissolve,
        fill,
        index,
        info,
        join,
        uncompact,
        verify,
        view,
        zonal,
    )

__version__ = "0.1.0"
__all__ = [
    "DatasetSummary",
    "HexmillError",
    "HexmillWarning",
    "Info",
    "Layer",
    "Map",
    "MatchSummary",
    "Progress",
    "Rows",
    "Summary",
    "TableSummary",
    "ViewSummary",
    "aggregate",
    "commit",
    "compact",
    "count",
    "dissolve",
    "fill",
    "index",
    "info",
    "join",
    "uncompact",
    "verify",
    "view",
    "zonal",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Loads on first use, since pyarrow would double the time that the command takes to start."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        modules = (importlib.import_module(home, __name__) for home in ("._verbs", "._progress"))
        globals()[name] = next(getattr(module, name) for module in modules if hasattr(module, name))
        return globals()[name]

    def __dir__() -> list[str]:
        return __all__
