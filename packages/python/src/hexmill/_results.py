"""What the functions give that is not rows."""

from __future__ import annotations

import html
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ._arguments import snake_case

MAP_HEIGHT = 520


def fields_of(result: Mapping[str, Any]) -> dict[str, Any]:
    return {snake_case(name): value for name, value in result.items()}


@dataclass(frozen=True)
class Summary:
    """Of `fill`. `empty_features` got no cell, and is None for a shard."""

    features: int
    cells: int
    empty_features: int | None
    skipped_features: int
    seconds: float


@dataclass(frozen=True)
class TableSummary:
    rows_read: int
    rows_written: int
    seconds: float


@dataclass(frozen=True)
class MatchSummary(TableSummary):
    """`unmatched_rows` reach no cell or zone, and is None for a shard."""

    skipped_rows: int
    unmatched_rows: int | None


@dataclass(frozen=True)
class DatasetSummary:
    features: int
    cells: int
    files: int
    bytes: int


@dataclass(frozen=True)
class Layer:
    """`holds` is "features", "points", "cells" or "rows". `columns` gives each name its type."""

    name: str | None
    holds: str
    crs: str | None
    geometry_types: list[str]
    rows: int
    bbox: tuple[float, float, float, float] | None
    resolutions: list[int]
    columns: dict[str, str]

    @staticmethod
    def of(layer: Mapping[str, Any]) -> Layer:
        columns = {column["name"]: column["type"] for column in layer["columns"]}
        return Layer(**{**fields_of(layer), "bbox": layer["bbox"] and tuple(layer["bbox"]), "columns": columns})


@dataclass(frozen=True)
class Info:
    format: str
    files: int
    layers: list[Layer]


@dataclass(frozen=True)
class ViewSummary:
    """Where the cells were too intricate for one map, `coarsened_to` is the finest resolution that it holds."""

    rows_read: int
    coarsened_to: int | None
    seconds: float


@dataclass(frozen=True)
class Map(ViewSummary):
    """A page that works offline, or an SVG still. A notebook shows it inline."""

    format: str
    content: str = field(repr=False)

    def save(self, path: str | os.PathLike[str]) -> None:
        Path(path).expanduser().write_text(self.content, encoding="utf-8")

    def _repr_html_(self) -> str | None:
        if self.format != "html":
            return None
        # A frame keeps the page's styles and ids apart from the notebook's, and from those of other maps.
        size = f"width: 100%; height: {MAP_HEIGHT}px; border: 0"
        return f'<iframe title="Map" style="{size}" srcdoc="{html.escape(self.content)}"></iframe>'

    def _repr_svg_(self) -> str | None:
        return self.content if self.format == "svg" else None
