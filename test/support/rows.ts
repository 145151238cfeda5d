import { createHash } from 'node:crypto';
import { DuckDBInstance } from '@duckdb/node-api';

const database = DuckDBInstance.create(':memory:', { threads: '1' });

/** Runs SQL in DuckDB. Values come as JSON, so 64-bit integers are strings. */
export async function query(sql: string) {
  const connection = await (await database).connect();
  try {
    return (await connection.runAndReadAll(sql)).getRowObjectsJson();
  } finally {
    connection.closeSync();
  }
}

/** The first 16 hex digits of the SHA-256 of the hex ids, each followed by a newline. */
export function digest(hexIds: Iterable<string>): string {
  const hash = createHash('sha256');
  for (const id of hexIds) hash.update(`${id}\n`);
  return hash.digest('hex').slice(0, 16);
}

/** The number and the `digest` of a Parquet file's cells in the order of its rows, as DuckDB reads them. */
export async function parquetDigest(path: string) {
  const [{ rows, sha }] = await query(`
    select count(*)::integer as rows, sha256(string_agg(lower(hex(cell)) || chr(10), '' order by file_row_number)) as sha
    from read_parquet('${path}', file_row_number = true)`);
  return { rows, digest: String(sha).slice(0, 16) };
}

/** SQL for the rows of a Parquet file or of a dataset, without the partition column. */
export function rowsOf(path: string): string {
  return `read_parquet('${path.endsWith('/') ? `${path}**/*.parquet` : path}', hive_partitioning = false)`;
}

/** How many rows one has that the other lacks, counting repeats. */
export async function differingRows(first: string, second: string) {
  const [a, b] = [first, second].map((path) => `from ${rowsOf(path)}`);
  const [{ rows }] = await query(
    `select count(*)::integer as rows from ((${a} except all ${b}) union all (${b} except all ${a}))`,
  );
  return rows;
}

/** The cells of record batches, as hex. */
export async function cellsOf(batches): Promise<string[]> {
  const cells: string[] = [];
  for await (const batch of batches) for (const cell of batch.getChild('cell').toArray()) cells.push(cell.toString(16));
  return cells;
}

/** The rows of record batches, as objects. Cells come as hex, and other 64-bit integers as numbers. */
export async function objectsOf(batches): Promise<Record<string, unknown>[]> {
  const plain = ([name, value]) => [
    name,
    typeof value !== 'bigint' ? value : name === 'cell' ? value.toString(16) : Number(value),
  ];
  const rows = [];
  for await (const batch of batches)
    for (const row of batch) rows.push(Object.fromEntries(Object.entries(row.toJSON()).map(plain)));
  return rows;
}
