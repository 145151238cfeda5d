import type { Edges, Mode } from '@hexmill/core/tiler/fill-spec';
import { BOOLEAN, type Field, FLOAT64, INT64 } from './types.js';

export const ID_TYPES = ['int64', 'uint64', 'hex'] as const;
export const CELL_GEOMETRIES = ['polygon', 'point'] as const;
export const PARQUET_ENCODINGS = ['delta', 'plain'] as const;

export type IdType = (typeof ID_TYPES)[number];
export type CellGeometry = (typeof CELL_GEOMETRIES)[number];
export type ParquetEncoding = (typeof PARQUET_ENCODINGS)[number];

/** The value of the `hexmill` metadata key. `mode` and `edges` are null for cells that another tool chose. */
export interface TableMetadata {
  readonly format: 1;
  readonly res: number | null;
  readonly mode: Mode | null;
  readonly edges: Edges | null;
  readonly compact: boolean;
}

/** What is known of cells that another tool chose. */
export const UNKNOWN_ORIGIN: TableMetadata = { format: 1, res: null, mode: null, edges: null, compact: false };

/** The columns of a table of cells. Plain data, so it can cross threads. */
export interface TableLayout {
  readonly id: IdType;
  readonly feature: boolean;
  readonly fraction: boolean;
  /** A `core` column. The fractions of the covers then tell it: they are negated for cells that lie wholly inside. */
  readonly core?: boolean;
  /** Set if the rows are not cells, and so have no `cell` column. Their own shapes may be the last property, as WKB. */
  readonly withoutCells?: { readonly hasShapes: boolean };
  /** Under their names in the input; the writers rename those that clash with another column. */
  readonly properties: readonly Field[];
  readonly geometry: CellGeometry | null;
  readonly metadata: TableMetadata;
  /** `delta` by default. */
  readonly parquetEncoding?: ParquetEncoding;
}

/** A column whose value holds for a run of rows: all but `cell` and `geometry`. */
export interface RunColumn extends Field {
  /** Where its values come from: a number is the position of a kept property. Only those may be null. */
  readonly source: 'feature' | 'fraction' | 'core' | number;
}

export const CELL_COLUMN = 'cell';
export const GEOMETRY_COLUMN = 'geometry';

const FEATURE: RunColumn = { name: 'feature', type: INT64, source: 'feature' };
const FRACTION: RunColumn = { name: 'fraction', type: FLOAT64, source: 'fraction' };
const CORE: RunColumn = { name: 'core', type: BOOLEAN, source: 'core' };

/** Reserved even in a table that lacks the column, so that no reader takes a property for it. */
const RESERVED_NAMES = [CELL_COLUMN, FEATURE.name, FRACTION.name, GEOMETRY_COLUMN];

/** The columns between `cell` and `geometry`, in order. */
export function runColumnsOf(layout: TableLayout): RunColumn[] {
  const names = propertyNames(layout);
  return [
    ...(layout.feature ? [FEATURE] : []),
    ...(layout.fraction ? [FRACTION] : []),
    ...(layout.core ? [CORE] : []),
    ...layout.properties.map(({ type }, source) => ({ name: names[source], type, source })),
  ];
}

export function isNullable(column: RunColumn): boolean {
  return typeof column.source === 'number';
}

export function columnNames(layout: TableLayout): string[] {
  const names = runColumnsOf(layout).map(({ name }) => name);
  return layout.withoutCells ? names : [CELL_COLUMN, ...names, ...(layout.geometry ? [GEOMETRY_COLUMN] : [])];
}

/** The properties that are written under another name than their own. */
export function renamedProperties(layout: TableLayout): { from: string; to: string }[] {
  return propertyNames(layout)
    .map((to, index) => ({ from: layout.properties[index].name, to }))
    .filter(({ from, to }) => from !== to);
}

function propertyNames({ properties, core, withoutCells }: TableLayout): string[] {
  return freeNames(properties, withoutCells ? [] : [...RESERVED_NAMES, ...(core ? [CORE.name] : [])]);
}

/** Spark and DuckDB ignore letter case, so a name that clashes in any case gets the first free suffix: `cell_1`. */
export function freeNames(properties: readonly Field[], reserved: readonly string[]): string[] {
  const wanted = new Set(properties.map(({ name }) => name.toLowerCase()));
  const taken = new Set([...reserved.map((name) => name.toLowerCase()), '']);
  return properties.map(({ name }) => {
    let free = name;
    for (let suffix = 1; taken.has(free.toLowerCase()) || (free !== name && wanted.has(free.toLowerCase())); suffix++) {
      free = `${name}_${suffix}`;
    }
    taken.add(free.toLowerCase());
    return free;
  });
}
