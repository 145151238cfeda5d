import type { SQLiteValue } from 'node-sqlite3-wasm';
import { flatColumn } from '../../batch/column.js';
import { typeOfTime, valueOfTime } from '../../batch/time.js';
import { BINARY, type DataType, type Value } from '../../batch/types.js';
import { VectorBuilder } from '../../batch/values.js';
import { BINARIES, BOOLEANS, DATES, DOUBLES, type InferredType, NULLS, STRINGS, TypeTally } from '../../batch/widen.js';
import { parseGeometries } from '../../geometry/value.js';
import { asDamage } from '../../problems.js';
import { typeOfSnapshot, valueOfSnapshot } from '../objects/values.js';
import { type Reader, type Rows, SPLIT_BYTES, SPLIT_ROWS } from '../table.js';
import { checkUnchanged, type DatabaseFiles, identifier, openDatabase } from './database.js';

export interface Content {
  readonly files: DatabaseFiles;
  readonly table: string;
  readonly geometry: string;
  /** By column, the type that the table declares. */
  readonly declared: ReadonlyMap<string, string>;
  /** The SQL that picks the split's rows. */
  readonly filter: string;
}

const integers = (bits: 8 | 16 | 32 | 64): InferredType => ({ type: { kind: 'int', bits, signed: true } });
const DECLARED: Readonly<Record<string, InferredType>> = {
  BOOLEAN: BOOLEANS,
  TINYINT: integers(8),
  SMALLINT: integers(16),
  MEDIUMINT: integers(32),
  INT: integers(64),
  INTEGER: integers(64),
  FLOAT: { type: { kind: 'float', bits: 32 } },
  DOUBLE: DOUBLES,
  REAL: DOUBLES,
  TEXT: STRINGS,
  BLOB: BINARIES,
  DATE: DATES,
};

export const reader: Reader<Content> = {
  async *read(content, { fields, geometry }, name) {
    const start = (): VectorBuilder[] =>
      [...fields.map(({ type }) => type), BINARY].map((type) => new VectorBuilder(type));
    let builders = start();
    const finish = (): Rows => {
      const vectors = builders.map((builder) => builder.finish());
      const [blobs] = vectors.splice(-1);
      builders = start();
      return {
        length: blobs.length,
        columns: vectors.map(flatColumn),
        geometries: geometry ? parseGeometries(blobs) : undefined,
      };
    };
    for await (const rows of select(
      content,
      [...fields.map((field) => field.name), ...(geometry ? [content.geometry] : [])],
      name,
    )) {
      for (const row of rows) {
        for (let field = 0; field < fields.length; field++)
          builders[field].add(valueOfCell(row[field], fields[field].type));
        const blob = row[fields.length] ?? null;
        builders[fields.length].add(blob === null || blob instanceof Uint8Array ? blob : String(blob));
      }
      yield finish();
    }
  },
  // SQLite lets any column hold any value, so the declared types are only a start.
  async survey(content, { fields }, name) {
    const tally = new TypeTally();
    const declared = fields.map((field) => content.declared.get(field.name) ?? '');
    for (const [at, field] of fields.entries()) tally.add(field.name, DECLARED[declared[at]] ?? NULLS);
    for await (const rows of select(
      content,
      fields.map((field) => field.name),
      name,
    )) {
      for (const [at, field] of fields.entries())
        for (const row of rows) tally.add(field.name, typeOfCell(row[at], declared[at]));
    }
    return tally;
  },
};

type Row = Record<number, SQLiteValue>;

/** Rows whose members are numbered like `columns`, a batch's worth at a time. */
async function* select(
  { files, table, filter }: Content,
  columns: readonly string[],
  name: string,
): AsyncGenerator<Row[]> {
  const { database, close } = await openDatabase(files);
  let finalize = (): void => {};
  try {
    const list = columns.map((column, index) => `${identifier(table)}.${identifier(column)} AS "${index}"`);
    const statement = database.prepare(`SELECT ${list.join(', ') || 'NULL'} FROM ${identifier(table)} ${filter}`);
    finalize = () => statement.finalize();
    let rows: Row[] = [];
    let bytes = 0;
    for (const row of statement.iterate() as Iterable<Row>) {
      for (let index = 0; index < columns.length; index++)
        bytes += (row[index] as { length?: number } | null)?.length ?? 0;
      if (rows.push(row) < SPLIT_ROWS && bytes < SPLIT_BYTES) continue;
      await checkUnchanged(files);
      yield rows;
      [rows, bytes] = [[], 0];
    }
    await checkUnchanged(files);
    if (rows.length > 0) yield rows;
  } catch (error) {
    throw asDamage(error, name, 'GeoPackage');
  } finally {
    try {
      finalize();
    } catch {} // It repeats the error of the last step, which was thrown then.
    await close();
  }
}

function typeOfCell(value: SQLiteValue, declared: string): InferredType {
  if (typeof value === 'string' && value !== '' && declared.startsWith('DATE')) return typeOfTime(value);
  const expected = DECLARED[declared];
  const type = expected?.type;
  if (typeof value === 'number' && type) {
    if (type.kind === 'boolean' && (value === 0 || value === 1)) return expected;
    if (type.kind === 'float') return type.bits === 32 && Math.fround(value) === value ? expected : DOUBLES;
    if (type.kind === 'int' && Number.isSafeInteger(value) && Math.abs(value + 0.5) < 2 ** (type.bits - 1))
      return expected;
  }
  return typeOfSnapshot(value);
}

function valueOfCell(value: SQLiteValue, type: DataType): Value {
  if (value === null) return null;
  if (type.kind === 'boolean') return value === 1;
  if (type.kind === 'int' && type.bits < 64) return value;
  if (type.kind === 'string' || type.kind === 'date' || type.kind === 'timestamp')
    return valueOfTime(String(value), type);
  return valueOfSnapshot(value, type);
}
