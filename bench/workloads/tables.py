"""Writes the benchmark's tables with the libraries that users' own files come from.

Usage: tables.py points OUTPUT ROWS
       tables.py long_text|wide OUTPUT GEOPARQUET
"""

import sys

import numpy as np
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq

TEXT_BYTES = 100_000
TEXT_ROWS_PER_GROUP = 1000
WIDE_COLUMNS = 3000


def points(output: str, rows: str) -> None:
    """Spread evenly over the box of the contiguous United States, in no order, to a centimetre."""
    count = int(rows)
    random = np.random.default_rng(5)
    table = pl.DataFrame(
        {
            "id": np.arange(count),
            "lat": random.uniform(24.5, 49.4, count).round(7),
            "lng": random.uniform(-124.8, -66.9, count).round(7),
            "value": random.uniform(0, 1000, count).round(2),
        }
    )
    if output.endswith(".csv"):
        table.write_csv(output)
    else:
        table.write_parquet(output)


def geometries(source: str) -> pa.Table:
    metadata = {"geo": pq.read_metadata(source).metadata[b"geo"]}
    return pq.read_table(source, columns=["geometry"]).replace_schema_metadata(metadata)


def long_text(output: str, source: str) -> None:
    """Each text differs from every other, but repeats itself, so that gigabytes of it make a small file."""
    shapes = geometries(source)
    schema = shapes.schema.append(pa.field("text", pa.string()))
    # pyarrow looks at a page's size only between batches, so short ones keep pages near its usual megabyte.
    with pq.ParquetWriter(output, schema, compression="zstd", write_batch_size=10) as writer:
        for start in range(0, len(shapes), TEXT_ROWS_PER_GROUP):
            group = shapes.slice(start, TEXT_ROWS_PER_GROUP)
            texts = [f"{start + row:09} " * (TEXT_BYTES // 10) for row in range(len(group))]
            writer.write_table(group.append_column("text", pa.array(texts)))


def wide(output: str, source: str) -> None:
    """Integers, floats and short texts in turn."""
    shapes = geometries(source)
    random = np.random.default_rng(6)
    columns = {"geometry": shapes["geometry"]}
    for index in range(WIDE_COLUMNS):
        numbers = random.integers(0, 100_000, len(shapes))
        columns[f"c{index}"] = pa.array((numbers, numbers / 100, numbers.astype(str))[index % 3])
    pq.write_table(pa.table(columns, metadata=shapes.schema.metadata), output)


if __name__ == "__main__":
    {"points": points, "long_text": long_text, "wide": wide}[sys.argv[1]](*sys.argv[2:])
