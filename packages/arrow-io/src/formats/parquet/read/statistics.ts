// What a footer says of the values and the places in each row group.
import { isUtf8 } from 'node:buffer';
import type { RowGroup } from 'hyparquet';
import type { Box } from '../../../filter/box.js';
import type { Scalar } from '../../../filter/values.js';
import type { ColumnStatistics, TableSummary } from '../../table.js';
import { type Leaf, leavesOf, type SchemaNode } from './schema.js';

/** A row group as Thrift has it. hyparquet's own bounds round decimals and times. */
export interface RawGroup {
  readonly field_1: readonly { readonly field_3?: { readonly field_12?: RawStatistics } }[];
}

interface RawStatistics {
  /** The maximum and minimum of old writers, who compared everything as signed. */
  readonly field_1?: Uint8Array;
  readonly field_2?: Uint8Array;
  readonly field_3?: bigint;
  readonly field_5?: Uint8Array;
  readonly field_6?: Uint8Array;
}

interface GeoColumn {
  readonly covering?: { readonly bbox?: Readonly<Record<string, unknown>> };
  readonly bbox?: unknown;
  readonly geometry_types?: unknown;
}

const SIDES = ['xmin', 'ymin', 'xmax', 'ymax'];
/** Overture's names until 2024. */
const OLD_SIDES = ['minx', 'miny', 'maxx', 'maxy'];

export class FooterStatistics {
  private readonly geo: { primary_column?: string; columns?: Record<string, GeoColumn | undefined> } | null;

  constructor(
    private readonly nodes: ReadonlyMap<string, SchemaNode>,
    geoKey: string | undefined,
  ) {
    try {
      this.geo = JSON.parse(geoKey ?? 'null');
    } catch {
      this.geo = null;
    }
  }

  /** Of the column, or of the field at the end of a path through structs. `hasOrders` is whether the file states any. */
  valuesIn(group: RowGroup, raw: RawGroup, hasOrders: boolean, path: readonly string[]): ColumnStatistics {
    const node = this.nodeAt(path);
    const stored = node?.leaf && node.repetition === 0 && raw.field_1[node.leaf.index]?.field_3?.field_12;
    if (!node || !stored) return {};
    const { type, leaf } = node;
    const isSigned = !leaf?.physical?.endsWith('ARRAY') && (type.kind !== 'int' || type.signed);
    const [min, max] = [
      [stored.field_6, stored.field_2],
      [stored.field_5, stored.field_1],
    ].map(([bound, old]) => scalarOf(isSigned ? (bound ?? old) : hasOrders ? bound : undefined, node));
    const nulls = stored.field_3;
    return {
      hasNulls: nulls === undefined ? undefined : nulls > 0,
      hasValues: nulls === undefined ? undefined : nulls < group.num_rows,
      range: min === null || max === null ? undefined : [min, max],
      mayHaveNaN: type.kind === 'float',
    };
  }

  /** Of the vertices of a column's geometries. Nothing says which CRS an undeclared `bbox` is in, unless all is WGS84. */
  boundsIn(group: RowGroup, column: string, isWgs84: boolean): Box | null {
    const node = this.nodes.get(column) as SchemaNode;
    const aboutOf = (of?: SchemaNode) => of?.leaf && group.columns[of.leaf.index]?.meta_data;
    const own = aboutOf(node)?.geospatial_statistics?.bbox;
    if (own) return [own.xmin, own.ymin, own.xmax, own.ymax];
    const [x, y] = ['x', 'y'].map((axis) => leavesOf(node).find(({ name }) => name === axis));
    const sides = x && y ? [x, y, x, y] : this.coveringOf(column, isWgs84);
    const all = sides?.map((side) => aboutOf(side)?.statistics);
    if (!all) return null;
    // A geometry that has no box could be anywhere.
    const nulls = aboutOf(node)?.statistics?.null_count ?? 0n;
    if (!x && all.some((side) => (side?.null_count ?? 0n) > nulls)) return null;
    const lows = all.map((side) => Number(side?.min_value ?? side?.min));
    const highs = all.map((side) => Number(side?.max_value ?? side?.max));
    // Otherwise some row's own box crosses the antimeridian.
    return lows[0] <= lows[2] && highs[0] <= highs[2] ? [lows[0], lows[1], highs[2], highs[3]] : null;
  }

  summaryOf(groups: readonly RowGroup[], column: string | undefined): TableSummary {
    const rows = groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
    if (column === undefined || !this.nodes.has(column)) return { rows };
    const { bbox, geometry_types: types } = this.geo?.columns?.[column] ?? {};
    const geometryTypes = Array.isArray(types) && types.length > 0 ? types.map(String) : undefined;
    const boxes = groups.map((group) => this.boundsIn(group, column, false));
    if (boxes.length > 0 && boxes.every((box) => box !== null)) return { rows, geometryTypes, boxes };
    if (!Array.isArray(bbox) || bbox.length < 4) return { rows, geometryTypes };
    return { rows, geometryTypes, boxes: [[bbox[0], bbox[1], bbox[bbox.length >> 1], bbox[(bbox.length >> 1) + 1]]] };
  }

  private coveringOf(column: string, isWgs84: boolean): SchemaNode[] | undefined {
    const declared = this.geo?.columns?.[column]?.covering?.bbox;
    const isMain = column === (this.geo?.primary_column ?? 'geometry');
    const usual = isMain && isWgs84 ? [SIDES, OLD_SIDES].map((sides) => sides.map((side) => ['bbox', side])) : [];
    return (declared ? [SIDES.map((side) => declared[side])] : usual)
      .map((paths) => paths.map((path) => (Array.isArray(path) ? this.nodeAt(path) : undefined)))
      .find((sides): sides is SchemaNode[] => sides.every((side) => side?.type.kind === 'float'));
  }

  private nodeAt([column, ...path]: readonly string[]): SchemaNode | undefined {
    let node = this.nodes.get(column);
    for (const step of path)
      node = node?.type.kind === 'struct' ? node.children.find(({ name }) => name === step) : undefined;
    return node;
  }
}

/** A bound as a value of its column's type; null if it is none, or if the stored order is not that of the values. */
function scalarOf(stored: Uint8Array | undefined, { type, leaf }: SchemaNode): Scalar | null {
  if (!stored) return null;
  const { physical, width, annotation } = leaf as Leaf;
  const bytes = Buffer.from(stored);
  if (type.kind === 'string')
    return ['STRING', 'UTF8', 'ENUM'].includes(annotation) && isUtf8(bytes) ? bytes.toString() : null;
  if (bytes.length !== width) return null;
  if (physical === 'BOOLEAN') return bytes[0] !== 0;
  if (physical === 'FLOAT' || physical === 'DOUBLE') {
    const value = width === 8 ? bytes.readDoubleLE() : bytes.readFloatLE();
    return Number.isNaN(value) ? null : value;
  }
  if (physical === 'INT32' || physical === 'INT64') bytes.reverse();
  else if (type.kind !== 'decimal' || width === 0) return null;
  const unsigned = BigInt(`0x${bytes.toString('hex')}`);
  const value = type.kind === 'int' && !type.signed ? unsigned : BigInt.asIntN(8 * width, unsigned);
  return type.kind === 'date' || (type.kind === 'int' && type.bits < 64) ? Number(value) : value;
}
