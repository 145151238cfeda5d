"""The statistics that were asked for, and how Spark combines each one's partial results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from pyspark.sql import Column
from pyspark.sql import functions as F
from pyspark.sql import types as T

from ._columns import Columns

OF_COLUMNS = ("sum", "mean", "min", "max", "majority")
SUMMABLE = (T.NumericType, T.BooleanType)
ORDERED = (*SUMMABLE, T.StringType, T.BinaryType, T.DateType, T.TimestampType, T.TimestampNTZType)
MIXED = (
    "[AMBIGUOUS_INPUT] mean and majority cannot weigh points, lines and polygons against each other, and one cell has "
    "several kinds. Aggregate each kind by itself."
)


class Statistic(NamedTuple):
    kind: str
    name: str
    # The type of its values, and the column that they come from.
    type: T.DataType
    source: str | None = None

    @property
    def partial_type(self) -> T.DataType:
        weighted = T.StructType().add("value", self.type).add("weight", T.DoubleType())
        return {"mean": weighted, "majority": T.ArrayType(weighted)}.get(self.kind, self.type)


def statistics_of(
    columns: Columns, coverage: bool, length: bool, named: Mapping[str, Sequence[str] | None]
) -> list[Statistic]:
    """In the engine's order. The count is always among them."""
    statistics = [Statistic("count", "count", T.LongType())]
    statistics += [Statistic("coverage", "coverage", T.DoubleType())] if coverage else []
    statistics += [Statistic("length", "length_m", T.DoubleType())] if length else []
    for kind in OF_COLUMNS:
        for position in columns.chosen(named[kind] or [], argument=kind):
            field = columns.fields[position]
            is_number = kind in ("sum", "mean")
            # Which number a text stands for can depend on the whole column, which no one task sees.
            remedy = f"Cast it to {'double' if is_number else 'a number or a string'} to take its {kind}."
            columns.typed(position, SUMMABLE if is_number else ORDERED, remedy)
            values = T.DoubleType() if is_number else field.dataType
            statistics.append(Statistic(kind, f"{field.name}_{kind}", values, columns.aliases[position]))
    return statistics


def combined(kind: str, partial: Column, value_type: T.DataType) -> Column:
    if kind == "min":
        return F.min(partial)
    if kind == "max":
        return F.max(partial)
    if kind not in ("mean", "majority"):
        return F.sum(partial)
    weighed = mean(partial) if kind == "mean" else majority(partial, value_type)
    return F.when(F.min("dimension") == F.max("dimension"), weighed).otherwise(F.raise_error(MIXED))


def mean(partial: Column) -> Column:
    value, weight = (F.when(partial["weight"] > 0, partial[name]) for name in ("value", "weight"))
    # Rounding must not move the mean of a constant.
    return F.when(F.min(value) == F.max(value), F.min(value)).otherwise(F.sum(value * weight) / F.sum(weight))


def majority(partial: Column, value_type: T.DataType) -> Column:
    """Goes up through the sorted values, so that a tie stays with the least."""

    def state(value: Column, weight: Column, leader: Column, lead: Column) -> Column:
        return F.struct(value.alias("value"), weight.alias("weight"), leader.alias("leader"), lead.alias("lead"))

    def step(last: Column, item: Column) -> Column:
        weight = item["weight"] + F.when(item["value"] == last["value"], last["weight"]).otherwise(0.0)
        leader = F.when(weight > last["lead"], item["value"]).otherwise(last["leader"])
        return state(item["value"], weight, leader, F.greatest(weight, last["lead"]))

    nothing = F.lit(None).cast(value_type)
    candidates = F.sort_array(F.flatten(F.collect_list(partial)))
    return F.aggregate(candidates, state(nothing, F.lit(0.0), nothing, F.lit(0.0)), step, lambda last: last["leader"])
