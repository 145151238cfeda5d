import { realpath, stat } from 'node:fs/promises';
import { HexmillError } from '@hexmill/core/errors';
import type { Database, SQLiteValue } from 'node-sqlite3-wasm';
import { planarIn, UNKNOWN_CRS } from '../../geometry/description.js';
import { asDamage } from '../../problems.js';
import { chooseLayer } from '../../scan/names.js';
import { type ByteSource, openByteSource } from '../../storage/byte-source.js';
import {
  type OpenOptions,
  owning,
  SPLIT_ROWS,
  skippedRows,
  type Table,
  type TableSplit,
  type TableSummary,
} from '../table.js';
import { type DatabaseFiles, identifier, openDatabase, opensInPlace } from './database.js';
import { searchIndex } from './index-tree.js';
import type { Content } from './reader.js';

type Row = Record<string, SQLiteValue>;

const GEOMETRY_TYPES = ['Point', 'LineString', 'Polygon'].flatMap((type) => [type, `Multi${type}`]);

export async function openGeoPackage(source: ByteSource, options: OpenOptions): Promise<Table> {
  const main = await source.locate(true);
  const logPath = 'path' in main && `${await realpath(main.path)}-wal`;
  const hasLog = logPath && (await stat(logPath).catch(() => null))?.size;
  const files = { main, log: hasLog ? await (await openByteSource(logPath, options)).locate() : null };
  const opened = await openDatabase(files);
  return owning(opened, () => {
    try {
      return tableOf(opened.database, files, options);
    } catch (error) {
      throw asDamage(error, source.name, 'GeoPackage');
    }
  });
}

function tableOf(database: Database, files: DatabaseFiles, { layer }: OpenOptions): Table {
  const { name, size } = files.main;
  if (!database.get("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'")) {
    const problem = 'it is an SQLite database with no GeoPackage features. Convert it first: ogr2ogr out.gpkg INPUT';
    throw new HexmillError('UNSUPPORTED_INPUT', `${name}: ${problem}`);
  }
  const layers = database.all('SELECT * FROM gpkg_geometry_columns ORDER BY table_name') as Row[];
  const names = layers.map((row) => String(row.table_name));
  const about = layers[chooseLayer(names, layer, name)];
  const [table, geometry] = [String(about.table_name), String(about.column_name)];
  // Unlike table_info, this lists generated columns. 1 marks the hidden columns of a virtual table.
  const stored = (database.all(`PRAGMA table_xinfo(${identifier(table)})`) as Row[]).filter(
    ({ hidden }) => hidden !== 1,
  );
  const declared = new Map(
    stored
      .filter((column) => String(column.name).toLowerCase() !== geometry.toLowerCase())
      .map((column) => [
        String(column.name),
        String(column.type)
          .toUpperCase()
          .replace(/\s*\(.*/, ''),
      ]),
  );
  const kind = database.get(`PRAGMA table_list(${identifier(table)})`);
  const hasRowIds = kind?.type === 'table' && !kind.wr && !declared.has('_rowid_');

  const from = `FROM ${identifier(table)}`;
  const countRows = (where = ''): number => Number(database.get(`SELECT count(*) AS n ${from} ${where}`)?.n);
  const firstId = (order: string): bigint =>
    BigInt((database.get(`SELECT _rowid_ AS id ${from} ORDER BY _rowid_ ${order} LIMIT 1`)?.id ?? 0) as number);

  function* splitsOfSome(found: BigInt64Array): Generator<TableSplit<Content>> {
    const count = countRows();
    let lastId = firstId('ASC') - 1n;
    // Where rows were deleted, an id does not tell a row's position.
    const hasGaps = firstId('DESC') - lastId !== BigInt(count);
    const step = opensInPlace(files) ? SPLIT_ROWS : found.length;
    let passed = 0;
    for (let done = 0; done < found.length; done += step) {
      const filter = `WHERE _rowid_ IN (${found.subarray(done, done + step).join()}) ORDER BY _rowid_`;
      let rows = 0;
      const picked = Float64Array.from(database.all(`SELECT _rowid_ AS id ${from} ${filter}`), (row) => {
        const id = BigInt(row.id as number);
        rows += hasGaps ? countRows(`WHERE _rowid_ > ${lastId} AND _rowid_ <= ${id}`) : Number(id - lastId);
        lastId = id;
        return rows - 1;
      });
      const content = { files, table, geometry, declared, filter };
      const share = Math.min(1, (done + step) / found.length);
      yield { rows, picked, byteLength: (size * picked.length) / count, share, reader: 'geopackage', content };
      passed += rows;
    }
    yield skippedRows(count - passed);
  }

  function summary(): TableSummary {
    const stated = database.get('SELECT * FROM gpkg_contents WHERE table_name = ?', [table]);
    const sides = [stated?.min_x, stated?.min_y, stated?.max_x, stated?.max_y];
    const type = GEOMETRY_TYPES.find((known) => known.toUpperCase() === String(about.geometry_type_name).toUpperCase());
    return {
      rows: countRows(),
      boxes: sides.every((side) => typeof side === 'number') ? [[sides[0], sides[1], sides[2], sides[3]]] : undefined,
      geometryTypes: type ? [type] : undefined,
    };
  }

  function* splits(): Generator<TableSplit<Content>> {
    const count = countRows();
    const step = hasRowIds && opensInPlace(files) ? SPLIT_ROWS : count;
    for (let read = 0, start = 'WHERE 1'; read < count; read += step) {
      const rows = Math.min(step, count - read);
      const filter = step < count ? `${start} ORDER BY _rowid_ LIMIT ${rows}` : '';
      const content = { files, table, geometry, declared, filter };
      yield { rows, byteLength: (size * rows) / count, share: (read + rows) / count, reader: 'geopackage', content };
      if (read + rows === count) return;
      start = `WHERE _rowid_ >= ${BigInt(database.get(`SELECT _rowid_ AS id ${from} ${start} ORDER BY _rowid_ LIMIT 1 OFFSET ${rows}`)?.id as number)}`;
    }
  }

  return {
    name,
    hasLayers: true,
    layer: table,
    summary,
    columns: [...declared].map(([column, type]) => ({ name: column, isText: type.startsWith('DATE') })),
    geometry: planarIn(
      crsOf(database.get('SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?', [about.srs_id]) as Row | null),
    ),
    async *splits({ sieve }) {
      try {
        const found = sieve?.meets && hasRowIds && searchIndex(database, table, geometry, sieve.meets);
        yield* found ? splitsOfSome(found) : splits();
      } catch (error) {
        throw asDamage(error, name, 'GeoPackage');
      }
    },
  };
}

function crsOf(row: Row | null): string {
  // The standard reserves the ids 0 and -1 for undefined systems, and GDAL adds one of its own.
  if (!row || Number(row.srs_id) <= 0 || /^undefined/i.test(String(row.srs_name))) return UNKNOWN_CRS;
  const definition = [row.definition_12_063, row.definition].find((text) => text && text !== 'undefined');
  return String(definition ?? `${row.organization}:${row.organization_coordsys_id}`);
}
