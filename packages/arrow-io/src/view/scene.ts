import type { ProjectionSpec } from './projection.js';

export const COLORINGS = ['feature', 'fraction'] as const;
export type Coloring = (typeof COLORINGS)[number];

/** What rows have in common: their feature, and their properties as text. */
export interface Group {
  readonly feature: number | null;
  readonly values: readonly (string | null)[];
}

/** A table's cells in brief, one entry at each index, by place and with coarser entries first. */
export interface Entries {
  readonly high: readonly number[];
  readonly low: readonly number[];
  /** An entry stands for all its descendants at this resolution. */
  readonly rowRes: readonly number[];
  /** A position in `groups`. */
  readonly group: readonly number[];
  readonly fraction: readonly number[];
}

export interface Cells {
  readonly entries: Entries;
  readonly groups: readonly Group[];
  /** The rows of the table, and the finest resolution among them. */
  readonly rows: number;
  readonly finestRes: number;
  /** Where the table was too intricate to keep: the resolution whose cells stand in for finer rows. */
  readonly coarsenedTo: number | null;
}

/** Lines on the map, each as x, y, x, y and so on. One of a single vertex is a point. */
export type Lines = readonly (readonly number[])[];

/** West, south, east and north, on the map. */
export type Extent = readonly [number, number, number, number];

/** All that a map shows. It is plain JSON, and is embedded in the page. */
export interface Scene extends Cells {
  readonly title: string;
  readonly propertyNames: readonly string[];
  readonly hasFractions: boolean;
  readonly coloring: Coloring;
  readonly projection: ProjectionSpec;
  readonly extent: Extent;
  readonly graticule: Lines;
  readonly outline: Lines;
  readonly isOutlineThinned: boolean;
}

/** In radians: how far a cell or its descendants can reach from its centre. */
export function cellReach(res: number): number {
  return 0.33 / Math.sqrt(7) ** res;
}
