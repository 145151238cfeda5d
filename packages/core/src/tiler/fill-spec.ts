import { END_ORDINAL } from '../grid/cell-id.js';

export const MODES = ['center', 'full', 'overlap', 'bbox'] as const;
export const EDGES = ['planar', 'geodesic'] as const;
export const LONG_EDGES = ['shortest', 'literal'] as const;

export type Mode = (typeof MODES)[number];
export type Edges = (typeof EDGES)[number];
export type LongEdges = (typeof LONG_EDGES)[number];

/** How to read coordinates as a region of the globe. */
export interface ShapeRules {
  readonly edges: Edges;
  readonly longEdges: LongEdges;
  /** With geodesic edges: the inside is on a ring's left, not on its smaller side. */
  readonly oriented: boolean;
}

/** Which cells to give for a region. */
export interface FillSpec extends ShapeRules {
  readonly res: number;
  readonly mode: Mode;
  /** Makes the cover the least one, as `compactCells` would, however the fill is cut into ranges. */
  readonly compact: boolean;
  /** No entry of the cover is coarser than this resolution; 0 for no limit. */
  readonly coarsestRes: number;
  readonly fraction: boolean;
  readonly keepSmall: boolean;
}

/** The cells whose ordinal (see `ordinalOf`) is at least `from` and less than `to`. */
export interface OrdinalRange {
  readonly from: number;
  readonly to: number;
}

export const EVERYWHERE: OrdinalRange = { from: 0, to: END_ORDINAL };
