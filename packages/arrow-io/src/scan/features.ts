// The role of `fill`: each row is a feature, with a geometry.
import { HexmillError } from '@hexmill/core/errors';
import { type Batch, locationOf } from '../batch/batch.js';
import { flatten } from '../batch/column.js';
import { holdsBytes } from '../batch/types.js';
import type { HeaderTests, Row } from '../formats/csv/dialect.js';
import { collect, type ParsedGeometries } from '../geometry/collector.js';
import { type GeometryDescription, parseGeoKey, planarIn, UNKNOWN_CRS } from '../geometry/description.js';
import { NATIVE_ENCODINGS, nativeReader } from '../geometry/geoarrow.js';
import { reproject } from '../geometry/reproject.js';
import { looksLikeGeometry, looksLikeLostGeometry, parseGeometries } from '../geometry/value.js';
import { quote } from '../problems.js';
import { findGeometryColumn, isGeometryName, namedColumn } from './names.js';
import type { Choice, KeyedRows, Role, TableView } from './role.js';

export interface FeatureOptions {
  readonly geometryColumn?: string;
  /** The caller's choice of edges, if it made one; inputs may then differ in what they declare. */
  readonly edges?: string;
}

export function featureRole(options: FeatureOptions): Role {
  return {
    headerTests: [geometryHeaderTests(options.geometryColumn)],
    readsProperties: false,
    keepsPartitionKey: true,
    choose: (table) => chooseGeometry(table, options),
  };
}

export async function chooseGeometry(table: TableView, options: FeatureOptions): Promise<Choice> {
  const meaning = { role: 'features' } as const;
  if (table.geometry) return { keys: [], hidden: [], geometry: table.geometry, meaning };
  const { index, geometry } = await findGeometry(table, options.geometryColumn);
  const { name, type } = table.columns[index];
  const { encoding, edges } = geometry;
  if (type && !holdsBytes(type) && !NATIVE_ENCODINGS.includes(encoding)) {
    const problem = `the column ${quote(name)} holds neither WKB, WKT nor a known GeoArrow layout`;
    throw new HexmillError('UNSUPPORTED_INPUT', `${table.name}: ${problem}. Pick another with --geometry-column.`);
  }
  if (edges !== 'planar' && edges !== 'spherical' && options.edges === undefined) {
    throw new HexmillError(
      'UNSUPPORTED_INPUT',
      `${table.name}: its edges are ${quote(edges)}, which hexmill cannot draw. Pass --edges geodesic to take them as great circles.`,
    );
  }
  return { keys: [name], hidden: [name], geometry, meaning };
}

/** What the table says of each column that it marks as geometries, and which is its primary one. */
export function describedGeometries({ name, metadata, columns }: TableView): {
  primary: unknown;
  described: (GeometryDescription | undefined)[];
} {
  const geoKey = metadata?.get('geo');
  const geo = geoKey === undefined ? undefined : parseGeoKey(geoKey, name);
  return {
    primary: geo?.primary,
    described: columns.map((column) => merge(geo?.columns.get(column.name), column.geometry)),
  };
}

async function findGeometry(
  table: TableView,
  given: string | undefined,
): Promise<{ index: number; geometry: GeometryDescription }> {
  const { name, names, columns } = table;
  const { primary, described } = describedGeometries(table);
  const marked = names.filter((_, at) => described[at]);
  let index = names.indexOf(primary as string);
  if (given !== undefined) index = namedColumn(names, given, name);
  else if (index < 0 && marked.length > 0) {
    index = names.indexOf(
      marked[
        findGeometryColumn(
          marked,
          marked.map(() => 'geometries'),
          name,
        )
      ],
    );
  } else if (index < 0) {
    const texts = columns
      .filter(({ type }) => type === undefined || (type && holdsBytes(type)))
      .map((column) => column.name);
    const signs = await table.signsOf(texts);
    index = findGeometryColumn(
      names,
      columns.map((column) => signs[texts.indexOf(column.name)] ?? (column.type ? 'other' : 'nulls')),
      name,
    );
  }
  // A table that describes other columns than this one was changed since, perhaps by renaming it.
  return { index, geometry: described[index] ?? planarIn(table.metadata?.has('geo') ? UNKNOWN_CRS : null) };
}

/** What GeoParquet's key leaves to its defaults, the column's own type may still say. */
function merge(key?: GeometryDescription, own?: GeometryDescription): GeometryDescription | undefined {
  if (!key || !own) return key ?? own;
  const crs = [key.crs, own.crs].find((candidate) => candidate !== null && candidate !== UNKNOWN_CRS) ?? key.crs;
  return { ...own, crs, edges: key.edges === 'planar' ? own.edges : key.edges, oriented: key.oriented };
}

export function geometryHeaderTests(geometryColumn: string | undefined): HeaderTests {
  const namesGeometry = (row: Row): boolean =>
    row.some((field) => isGeometryName(field) || field.toLowerCase() === geometryColumn?.toLowerCase());
  // Without a telling name, the header is the first row as wide as the data; pandas leaves its first name blank.
  function isHeader(row: Row, below: readonly Row[]): boolean {
    const data = below.findIndex(hasGeometry);
    if (data < 0) return namesGeometry(row);
    const column = below[data].findIndex(looksLikeGeometry);
    if (namesGeometry(row) && row[column]) return true;
    const named = row.filter(Boolean).length;
    return (
      !below.slice(0, data).some(namesGeometry) &&
      !!row[column] &&
      named >= Math.max(Math.min(2, row.length), row.length - 1) &&
      row.length >= below[data].length
    );
  }
  return { isHeader, isData };
}

function hasGeometry(row: Row): boolean {
  return row.some(looksLikeGeometry);
}

/** A file with no header may start with null or broken geometries. To pass over those would renumber every feature. */
function isData(row: Row, below: readonly Row[]): boolean {
  if (hasGeometry(row)) return true;
  const next = below.findIndex(hasGeometry);
  if (next < 0) return false;
  const column = below[next].findIndex(looksLikeGeometry);
  return [row, ...below.slice(0, next)].every(
    (above) =>
      above.length === below[next].length &&
      above.every((field, at) => (at === column ? looksLikeLostGeometry(field) : field !== '' || !below[next][at])),
  );
}

export async function interpretFeatures({ batch, keys, geometries, encoding, crs }: KeyedRows): Promise<Batch> {
  const parsed = geometries ?? parseKey(keys[0], encoding as string);
  const { column, invalid, shift } = await reproject(parsed, crs, (row) =>
    locationOf(batch.origin, batch.numbers[row]),
  );
  return { ...batch, geometries: column, invalid, shift };
}

function parseKey(key: KeyedRows['keys'][number], encoding: string): ParsedGeometries {
  const vector = flatten(key);
  if (holdsBytes(vector.type)) return parseGeometries(vector);
  const add = nativeReader(vector, encoding);
  return collect(vector.length, (builder, row) => void add(builder, row));
}
