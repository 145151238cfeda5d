import { HexmillError } from '@hexmill/core/errors';
import type { PropertyValue } from '../../batch/types.js';
import { type Layer, UNKNOWN_CRS } from '../../formats/table.js';
import { parseGeoKey } from '../../geometry/description.js';
import { addNativeParts, NATIVE_ENCODINGS } from '../../geometry/geoarrow.js';
import { looksLikeGeometry } from '../../geometry/value.js';
import { quote } from '../../problems.js';
import { findGeometryColumn, namedColumn } from '../../scan/names.js';
import type { ReadOptions } from '../feature-input.js';
import { BuiltPacker, EncodedPacker } from '../packer.js';
import type { GeometryDescription, Table, TableColumn } from './table.js';

const UNDESCRIBED: GeometryDescription = { encoding: 'wkb', crs: null, edges: 'planar', oriented: false };

/** The features of a Parquet or Arrow table. `columns` may describe more geometries than the table's own do. */
export async function openTableLayer(table: Table, options: ReadOptions, columns = table.columns): Promise<Layer> {
  const { name } = table;
  const { index, geometry } = await findGeometry(table, columns, options);
  const { encoding, crs, edges, oriented } = geometry;
  const isNative = !holdsBytes(columns[index]) && columns[index].type !== null;
  if (isNative && !NATIVE_ENCODINGS.includes(encoding)) {
    const problem = `the column ${quote(columns[index].name)} holds neither WKB, WKT nor a known GeoArrow layout`;
    throw new HexmillError('UNSUPPORTED_INPUT', `${name}: ${problem}. Pick another with --geometry-column.`);
  }
  if (edges !== 'planar' && edges !== 'spherical' && options.edges === undefined) {
    throw new HexmillError(
      'UNSUPPORTED_INPUT',
      `${name}: its edges are ${quote(edges)}, which hexmill cannot draw. Pass --edges geodesic to take them as great circles.`,
    );
  }

  return {
    crs,
    declared: { geodesic: edges !== 'planar', oriented },
    columns: async () => new Map(columns.filter((_, at) => at !== index).map(({ name, type }) => [name, { type }])),
    async *batches(fields) {
      const kept = fields.map((field) => ({ index: columns.findIndex((column) => column.name === field.name) }));
      const packer = isNative ? new BuiltPacker(kept.length) : new EncodedPacker({ kind: 'value' }, kept.length, name);
      let shareBefore = 0;
      for await (const slab of table.slabs([{ index, raw: true }, ...kept])) {
        const [geometries, ...properties] = slab.columns;
        for (let row = 0; row < slab.length; row++) {
          const value = geometries[row];
          const property = (field: number): PropertyValue => properties[field][row] as PropertyValue;
          const full =
            packer instanceof BuiltPacker
              ? packer.add((builder) => void addNativeParts(builder, encoding, value), property)
              : packer.add(value as Uint8Array | null, property);
          if (full)
            yield packer.cut(slab.share && shareBefore + ((slab.share - shareBefore) * (row + 1)) / slab.length);
        }
        shareBefore = slab.share ?? 0;
      }
      if (packer.length > 0) yield packer.cut(1);
    },
  };
}

function holdsBytes({ type, nested }: TableColumn): boolean {
  return !nested && (type?.kind === 'binary' || type?.kind === 'string' || type?.kind === 'json');
}

async function findGeometry(
  table: Table,
  columns: readonly TableColumn[],
  { geometryColumn }: ReadOptions,
): Promise<{ index: number; geometry: GeometryDescription }> {
  const names = columns.map(({ name }) => name);
  const geoKey = table.metadata.get('geo');
  const geo = geoKey === undefined ? undefined : parseGeoKey(geoKey, table.name);
  const described = columns.map(({ name, geometry }) => merge(geo?.columns.get(name), geometry));

  let index = names.indexOf(geo?.primary as string);
  if (geometryColumn !== undefined) index = namedColumn(names, geometryColumn, table.name);
  else if (index < 0 && described.some(Boolean)) {
    const marked = names.filter((_, at) => described[at]);
    index = names.indexOf(
      marked[
        findGeometryColumn(
          marked,
          marked.map(() => 'geometries'),
          table.name,
        )
      ],
    );
  } else if (index < 0) index = findGeometryColumn(names, await signsOf(table, columns), table.name);
  // A table that describes other columns than this one was changed since, perhaps by renaming it.
  return { index, geometry: described[index] ?? (geo ? { ...UNDESCRIBED, crs: UNKNOWN_CRS } : UNDESCRIBED) };
}

/** What GeoParquet's key leaves to its defaults, the column's own type may still say. */
function merge(key?: GeometryDescription, own?: GeometryDescription): GeometryDescription | undefined {
  if (!key || !own) return key ?? own;
  const crs = [key.crs, own.crs].find((candidate) => candidate !== null && candidate !== UNKNOWN_CRS) ?? key.crs;
  return { ...own, crs, edges: key.edges === 'planar' ? own.edges : key.edges, oriented: key.oriented };
}

async function signsOf(table: Table, columns: readonly TableColumn[]): Promise<('geometries' | 'nulls' | 'other')[]> {
  const requests = columns.flatMap((column, index) => (holdsBytes(column) ? [{ index, raw: true }] : []));
  const sample = requests.length > 0 ? await table.sample(requests) : undefined;
  return columns.map(({ type }, index) => {
    const position = requests.findIndex((request) => request.index === index);
    if (position < 0) return type === null ? 'nulls' : 'other';
    const values = (sample?.columns[position] ?? []) as (Uint8Array | null)[];
    const first = values.filter((value) => value?.length).slice(0, 10) as Uint8Array[];
    return first.length === 0 ? 'nulls' : first.some(looksLikeGeometry) ? 'geometries' : 'other';
  });
}
