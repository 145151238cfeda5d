// Compares what two tools wrote. DuckDB does all the reading, so no fault of our own reader can hide one of the writer.
import { join } from 'node:path';
import { queryNumbers, queryTexts, sqlText } from '../peers/duckdb.js';
import type { WholeJob } from './job.js';

/** A query that gives an output's columns, and `position`, which counts its rows from 0. */
export type Rows = string;

export type Tolerances = NonNullable<WholeJob['tolerances']>;

/** DuckDB would take minutes over billions of rows, so a longer output is compared in windows. */
export const MOST_ROWS_READ = 1e8;
export const WINDOWS = { count: 16, rows: 1e6 };
const POSITION = 'row_number() OVER () - 1 AS position';

export function rowsOf(path: string, output?: WholeJob['output']): Rows {
  const file = sqlText(path);
  switch (output) {
    case undefined:
      return `SELECT * RENAME file_row_number AS position FROM read_parquet(${file}, file_row_number = true)`;
    case 'dataset':
      // Where one file ends and the next begins is no promise, so neither is the order.
      return `SELECT *, 0 AS position FROM read_parquet(${sqlText(join(path, '*', '*.parquet'))})`;
    case 'csv':
    case 'number':
      return `SELECT *, ${POSITION} FROM read_csv(${file}, all_varchar = true, header = ${output === 'csv'})`;
    case 'geojson':
      return `SELECT *, ${POSITION} FROM (SELECT unnest(content::JSON -> '$.features[*]') AS feature FROM read_text(${file}))`;
    case 'html':
      throw new Error('A map has no rows.');
  }
}

export async function countOf(rows: Rows): Promise<number> {
  return (await queryNumbers(`SELECT count(*) FROM (${rows})`))[0];
}

export async function columnsOf(rows: Rows): Promise<{ name: string; type: string }[]> {
  const described = await queryTexts(`DESCRIBE SELECT * EXCLUDE position FROM (${rows})`);
  return described.map(([name, type]) => ({ name, type }));
}

/** Evenly spaced runs of rows, the first and the last among them. */
export function windowsOf(rows: Rows, count: number, windows = WINDOWS): Rows {
  const step = (count - windows.rows) / (windows.count - 1);
  const starts = Array.from({ length: windows.count }, (_, index) => Math.round(index * step));
  return starts
    .map((start) => `FROM (${rows}) WHERE position BETWEEN ${start} AND ${start + windows.rows - 1}`)
    .join(' UNION ALL ');
}

/** These columns with no order, and integers of any width or sign as one type: how a peer's rows are compared. */
export async function asSet(rows: Rows, names: readonly string[]): Promise<Rows> {
  const columns = await columnsOf(rows);
  const found = columns.map(({ name }) => name);
  if (String(found.toSorted()) !== String(names.toSorted())) {
    throw new Error(`The columns should be ${names.join(', ')}, but are ${found.join(', ')}.`);
  }
  const isInteger = (name: string): boolean => /INT(EGER)?$/.test(columns[found.indexOf(name)].type);
  const selected = names.map((name) => `"${name}"${isInteger(name) ? '::BIGINT' : ''} AS "${name}"`);
  return `SELECT ${selected.join(', ')}, 0 AS position FROM (${rows})`;
}

async function exactColumns(rows: Rows, tolerances: Tolerances): Promise<string[]> {
  return (await columnsOf(rows)).flatMap(({ name }) => (name in tolerances ? [] : [`"${name}"`]));
}

/** Each row's position is hashed with its values, so the same rows in another order have another digest. */
async function digestOf(rows: Rows, exact: readonly string[]): Promise<string> {
  // The outer hash mixes position and values well before the sum, however the inner one combines them.
  return String(await queryTexts(`SELECT count(*), sum(hash(hash(position, ${exact.join(', ')}))) FROM (${rows})`));
}

/** A query for the rows that agree in their exact columns, but not closely enough in another. */
function tooFarApart(first: Rows, second: Rows, exact: readonly string[], tolerances: Tolerances): string {
  const isClose = Object.entries(tolerances).map(
    ([name, most]) =>
      `coalesce(abs(a."${name}" - b."${name}") <= ${most}, a."${name}" IS NOT DISTINCT FROM b."${name}")`,
  );
  const isSame = exact.map((name) => `a.${name} IS NOT DISTINCT FROM b.${name}`);
  return `SELECT ${exact.map((name) => `a.${name}`).join(', ')} FROM (${first}) a JOIN (${second}) b
    ON ${isSame.join(' AND ')} WHERE NOT (${isClose.join(' AND ') || 'true'})`;
}

/** Whether both have the same values at the same positions. */
export async function areSame(first: Rows, second: Rows, tolerances: Tolerances = {}): Promise<boolean> {
  const exact = await exactColumns(first, tolerances);
  if ((await digestOf(first, exact)) !== (await digestOf(second, exact))) return false;
  return Object.keys(tolerances).length === 0 || (await countOf(tooFarApart(first, second, exact, tolerances))) === 0;
}

/** A query for the exact columns of each row that has no match, at any position, in the other output. */
export async function unmatched(first: Rows, second: Rows, tolerances: Tolerances = {}): Promise<string> {
  const exact = await exactColumns(first, tolerances);
  const [a, b] = [first, second].map((rows) => `SELECT ${exact.join(', ')} FROM (${rows})`);
  const apart = tooFarApart(first, second, exact, tolerances);
  return `(${a} EXCEPT ALL ${b}) UNION ALL (${b} EXCEPT ALL ${a}) UNION ALL (${apart})`;
}
