import { setImmediate } from 'node:timers/promises';
import { HexmillError } from '@hexmill/core/errors';
import type { Database, SQLiteValue } from 'node-sqlite3-wasm';
import { typeOfTime, valueOfTime } from '../../batch/time.js';
import type { PropertyType, PropertyValue } from '../../batch/types.js';
import {
  BINARIES,
  BOOLEANS,
  type ColumnType,
  DATES,
  DOUBLES,
  NULLS,
  STRINGS,
  widen,
  widenTexts,
} from '../../batch/widen.js';
import { asDamage, checkAborted } from '../../problems.js';
import type { ReadOptions } from '../../read/feature-input.js';
import { EncodedPacker } from '../../read/packer.js';
import { chooseLayer } from '../../scan/names.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { typeOfSnapshot, valueOfSnapshot } from '../objects/values.js';
import { CHUNK_FEATURES, type Layer, owning, UNKNOWN_CRS } from '../table.js';
import { openDatabase } from './database.js';

type Row = Record<string, SQLiteValue>;

const integers = (bits: 8 | 16 | 32 | 64): ColumnType => ({ type: { kind: 'int', bits, signed: true } });
const DECLARED: Readonly<Record<string, ColumnType>> = {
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

export async function openGeoPackage(source: ByteSource, options: ReadOptions): Promise<Layer> {
  const opened = await openDatabase(source);
  return owning(opened, () => {
    try {
      return layerOf(opened.database, source.name, options);
    } catch (error) {
      throw asDamage(error, source.name, 'GeoPackage');
    }
  });
}

function layerOf(database: Database, name: string, { layer, signal }: ReadOptions): Layer {
  if (!database.get("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'")) {
    const problem = 'it is an SQLite database with no GeoPackage features. Convert it first: ogr2ogr out.gpkg INPUT';
    throw new HexmillError('UNSUPPORTED_INPUT', `${name}: ${problem}`);
  }
  const layers = database.all('SELECT * FROM gpkg_geometry_columns ORDER BY table_name') as Row[];
  const about =
    layers[
      chooseLayer(
        layers.map((row) => String(row.table_name)),
        layer,
        name,
      )
    ];
  const table = identifier(String(about.table_name));
  const geometry = String(about.column_name);
  const declaredTypes = new Map(
    (database.all(`PRAGMA table_info(${table})`) as Row[])
      .filter((column) => String(column.name).toLowerCase() !== geometry.toLowerCase())
      .map((column) => [
        String(column.name),
        String(column.type)
          .toUpperCase()
          .replace(/\s*\(.*/, ''),
      ]),
  );
  const scans = new Set<() => void>();

  /** Rows whose members are numbered like `columns`. SQLite blocks, so this now and then lets the event loop turn. */
  async function* select(columns: readonly string[]): AsyncGenerator<{ row: Row; share: number }> {
    let finish = (): void => {};
    try {
      const count = Number(database.get(`SELECT count(*) AS n FROM ${table}`)?.n);
      const list = columns.map((column, index) => `${table}.${identifier(column)} AS "${index}"`);
      const statement = database.prepare(`SELECT ${list.join(', ')} FROM ${table}`);
      finish = () => {
        scans.delete(finish);
        try {
          statement.finalize();
        } catch {} // It repeats the error of the last step, which was thrown then.
      };
      scans.add(finish);
      let read = 0;
      for (const row of statement.iterate()) {
        yield { row: row as Row, share: ++read / count };
        if (read % CHUNK_FEATURES === 0) await setImmediate();
        checkAborted(signal);
      }
    } catch (error) {
      throw asDamage(error, name, 'GeoPackage');
    } finally {
      finish();
    }
  }

  return {
    isChosen: true,
    crs: crsOf(database.get('SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?', [about.srs_id]) as Row | null),
    // SQLite lets any column hold any value, so the declared types are only a start.
    async columns(wanted) {
      const kept = [...declaredTypes].filter(([column]) => wanted(column));
      const seen = kept.map(([, declared]) => new Set([DECLARED[declared] ?? NULLS]));
      if (kept.length > 0) {
        for await (const { row } of select(kept.map(([column]) => column))) {
          for (const [index, [, declared]] of kept.entries()) seen[index].add(typeOfCell(row[index], declared));
        }
      }
      const types = new Map([...declaredTypes.keys()].map((column) => [column, NULLS]));
      for (const [index, [column, declared]] of kept.entries()) {
        types.set(column, (declared.startsWith('DATE') ? widenTexts : widen)(seen[index]));
      }
      return types;
    },
    async *batches(fields) {
      const packer = new EncodedPacker({ kind: 'value' }, fields.length, name);
      for await (const { row, share } of select([...fields.map((field) => field.name), geometry])) {
        const blob = row[fields.length];
        const value = blob === null || blob instanceof Uint8Array ? blob : String(blob);
        if (packer.add(value, (field) => valueOfCell(row[field], fields[field].type))) yield packer.cut(share);
      }
      if (packer.length > 0) yield packer.cut(1);
    },
    close() {
      for (const finish of scans) finish();
    },
  };
}

function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

function crsOf(row: Row | null): string {
  // The standard reserves the ids 0 and -1 for undefined systems, and GDAL adds one of its own.
  if (!row || Number(row.srs_id) <= 0 || /^undefined/i.test(String(row.srs_name))) return UNKNOWN_CRS;
  const definition = [row.definition_12_063, row.definition].find((text) => text && text !== 'undefined');
  return String(definition ?? `${row.organization}:${row.organization_coordsys_id}`);
}

function typeOfCell(value: SQLiteValue, declared: string): ColumnType {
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

function valueOfCell(value: SQLiteValue, type: PropertyType): PropertyValue {
  if (value === null) return null;
  if (type.kind === 'boolean') return value === 1;
  if (type.kind === 'int' && type.bits < 64) return value;
  if (type.kind === 'string' || type.kind === 'date' || type.kind === 'timestamp')
    return valueOfTime(String(value), type);
  return valueOfSnapshot(value, type);
}
