import type { ProjectionSpec } from './projection.js';

/** `column` is that of the scene's theme. */
export type Coloring = 'feature' | 'fraction' | 'column';

export interface LegendItem {
  readonly label: string;
  readonly colour: string;
}

/** A column as colours. */
export type Theme = {
  readonly name: string;
  /** An item for each class, in order, and then any for `other` and for no value. */
  readonly legend: readonly LegendItem[];
  /** For each entry: its number, or its position in `categories`. */
  readonly values: readonly (number | null)[];
  /** For each entry: how much it counts for in a coarser cell. */
  readonly weights: readonly number[];
} & (
  | { readonly kind: 'number' /** Where each class but the first starts. */; readonly breaks: readonly number[] }
  | { readonly kind: 'category' /** The commonest first. */; readonly categories: readonly string[] }
);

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
  readonly theme?: Theme;
  readonly projection: ProjectionSpec;
  readonly extent: Extent;
  readonly graticule: Lines;
  readonly coast: Lines;
  readonly outline: Lines;
  readonly isOutlineThinned: boolean;
}

/** In radians: how far a cell or its descendants can reach from its centre. */
export function cellReach(res: number): number {
  return 0.33 / Math.sqrt(7) ** res;
}

/** `share` is that of `value` in the whole. It cannot overflow, and the mean of equal values is exactly that value. */
export function meanWith(mean: number, value: number, share: number): number {
  return value === mean ? mean : mean * (1 - share) + value * share;
}
