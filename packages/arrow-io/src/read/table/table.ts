import type { PropertyType } from '../../batch/types.js';

/** What Parquet and Arrow have in common: named, typed columns that are read a slab of rows at a time. */
export interface Table {
  readonly name: string;
  readonly metadata: ReadonlyMap<string, string>;
  readonly columns: readonly TableColumn[];
  slabs(requests: readonly ColumnRequest[]): AsyncIterable<Slab>;
  /** The first slab, if there is one. It does not use up a stream. */
  sample(requests: readonly ColumnRequest[]): Promise<Slab | undefined>;
}

export interface TableColumn {
  /** Made unique within the table. */
  readonly name: string;
  /** Null for a column that can hold only nulls. */
  readonly type: PropertyType | null;
  /** Whether it is a list, a struct, a map or a union, and so becomes JSON text. */
  readonly nested: boolean;
  /** Present if the column's own type says that it holds geometries. */
  readonly geometry?: GeometryDescription;
}

export interface GeometryDescription {
  /** `wkb`, `wkt`, or a GeoArrow layout such as `multipolygon`. */
  readonly encoding: string;
  /** As `Layer.crs`. */
  readonly crs: string | null;
  /** `planar`, `spherical`, or the name of a kind of geodesic on the ellipsoid. */
  readonly edges: string;
  readonly oriented: boolean;
}

export interface ColumnRequest {
  /** The position in `columns`. */
  readonly index: number;
  /**
   * By default the values are `PropertyValue`s. For geometries, bytes and text are left as views of bytes, nested values
   * as arrays and objects, and a member of a union as `{typeId, value}`. Parquet's lists of `x` and `y` are a
   * `StoredGeometry`.
   */
  readonly raw?: boolean;
}

export interface Slab {
  readonly length: number;
  /** For each request, one value a row. */
  readonly columns: readonly (readonly unknown[])[];
  /** The share of the table that is read once this slab is. */
  readonly share: number | null;
}

/** Numbers repeated names, and names blank ones by their position, so that every column can be asked for. */
export function uniqueNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const used = new Set<string>();
  return names.map((name, index) => {
    const base = name === '' ? `column_${index + 1}` : name;
    let unique = base;
    for (let copy = 2; used.has(unique) || (unique !== name && taken.has(unique)); copy++) unique = `${base}_${copy}`;
    used.add(unique);
    return unique;
  });
}
