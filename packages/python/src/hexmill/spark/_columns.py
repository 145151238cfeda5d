"""Chooses the columns that go through the stages of a job, and restores them afterwards."""

from __future__ import annotations

from collections.abc import Sequence

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F
from pyspark.sql import types as T

from .._errors import HexmillError


class Columns:
    """A DataFrame's columns by position, so that no name of the user's needs quoting or can clash with one of ours."""

    def __init__(self, df: DataFrame, prefix: str = "c") -> None:
        self.fields = df.schema.fields
        self.aliases = [f"{prefix}{position}" for position in range(len(self.fields))]
        self.df = df.toDF(*self.aliases)

    def position(self, name: str, argument: str) -> int:
        names = [field.name for field in self.fields]
        exact = [position for position, other in enumerate(names) if other == name]
        found = exact or [position for position, other in enumerate(names) if other.lower() == str(name).lower()]
        if len(found) > 1:
            raise HexmillError("AMBIGUOUS_INPUT", f'{argument}: {len(found)} columns are named "{name}". Rename them.')
        if not found:
            raise HexmillError(
                "INVALID_OPTION", f'{argument}: there is no column "{name}". The columns are: {", ".join(names)}.'
            )
        return found[0]

    def typed(self, position: int, types: tuple[type[T.DataType], ...], remedy: str) -> Column:
        field = self.fields[position]
        if not isinstance(field.dataType, types):
            raise HexmillError(
                "UNSUPPORTED_INPUT", f'the column "{field.name}" is of type {field.dataType.simpleString()}. {remedy}'
            )
        return F.col(self.aliases[position])

    def geometry(self, position: int) -> Column:
        remedy = "Give WKB as binary, or WKT, hex WKB or GeoJSON as a string; ST_AsBinary and to_json make them."
        return self.typed(position, (T.BinaryType, T.StringType), remedy).alias("geometry")

    def number(self, position: int) -> Column:
        return self.typed(position, (T.NumericType,), "Cast it to double.").cast("double")

    def place(self, geometry: str | None, lng: str | None, lat: str | None) -> list[Column]:
        """Where each row is: `geometry`, or `lng` and `lat`."""
        if lng is None and lat is None:
            return [self.geometry(self.position(geometry or "geometry", "geometry (or lng and lat)"))]
        if lng is not None and lat is not None and geometry is None:
            return [self.number(self.position(name, axis)).alias(axis) for axis, name in (("lng", lng), ("lat", lat))]
        raise HexmillError("INVALID_OPTION", "give either both lng and lat, or geometry.")

    def chosen(self, keep: Sequence[str] | None, but: int | None = None, argument: str = "keep") -> list[int]:
        if keep is None:
            return [position for position in range(len(self.fields)) if position != but]
        names = [keep] if isinstance(keep, str) else keep
        return list(dict.fromkeys(self.position(name, argument) for name in names))


class Kept:
    """The columns that are carried through. They come first in every stage, and never reach the engine."""

    def __init__(self, columns: Columns, positions: Sequence[int], added: Sequence[str]) -> None:
        self._fields = {columns.aliases[position]: columns.fields[position] for position in positions}
        self.names = [field.name for field in self._fields.values()]
        for name in self.names:
            if name.lower() in added:
                raise HexmillError(
                    "INVALID_OPTION", f'the result has a column "{name.lower()}" of its own. Rename or drop "{name}".'
                )

    def packed(self) -> list[Column]:
        return [
            cast(name, field.dataType, carrier_type(field.dataType)).alias(name) for name, field in self._fields.items()
        ]

    def carriers(self, *, optional: bool = False) -> list[T.StructField]:
        return [T.StructField(n, carrier_type(f.dataType), optional or f.nullable) for n, f in self._fields.items()]

    def schema(self, *added: T.StructField) -> T.StructType:
        return T.StructType([*self.carriers(), *added])

    def restored(self) -> list[Column]:
        return [
            cast(name, carrier_type(field.dataType), field.dataType).alias(field.name, metadata=field.metadata)
            for name, field in self._fields.items()
        ]


def cast(name: str, source: T.DataType, target: T.DataType) -> Column:
    return F.col(name) if source == target else F.col(name).cast(target)


def carrier_type(data_type: T.DataType) -> T.DataType:
    """The type itself if Spark can pass it to Python as Arrow, or else one that it casts to and from without loss."""
    if isinstance(data_type, T.YearMonthIntervalType):
        return T.IntegerType()
    if data_type.simpleString() == "interval":
        return T.StringType()
    if isinstance(data_type, T.ArrayType):
        return T.ArrayType(carrier_type(data_type.elementType), data_type.containsNull)
    if isinstance(data_type, T.MapType):
        return T.MapType(
            carrier_type(data_type.keyType), carrier_type(data_type.valueType), data_type.valueContainsNull
        )
    if isinstance(data_type, T.StructType):
        unique = len(set(data_type.names)) == len(data_type.names)
        return T.StructType(
            [
                T.StructField(f.name if unique else f"c{position}", carrier_type(f.dataType), f.nullable, f.metadata)
                for position, f in enumerate(data_type.fields)
            ]
        )
    return data_type
