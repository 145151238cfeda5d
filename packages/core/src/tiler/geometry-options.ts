import { checkFillSpec } from './check-spec.js';
import type { Edges, FillSpec, LongEdges, Mode } from './fill-spec.js';

/** The options that choose a fill's cells, for jobs and columns alike. */
export interface GeometryOptions {
  /** Which cells belong to a polygon: `center` by default, or `overlap` with `fraction`. */
  readonly mode?: Mode;
  /** `planar` by default, unless the input declares spherical edges. */
  readonly edges?: Edges;
  /** How to draw a planar edge that spans more than 180 degrees; `shortest` by default. */
  readonly longEdges?: LongEdges;
  /** With geodesic edges: the inside is on a ring's left, not on its smaller side. */
  readonly oriented?: boolean;
  /** Gives a parent in place of each full set of children. */
  readonly compact?: boolean;
  /** Gives one set of cells for all features together. */
  readonly union?: boolean;
  /** Adds the share of each cell's area that the feature covers. */
  readonly fraction?: boolean;
  /** A feature that would get no cell gets the cell of a point on it. */
  readonly keepSmall?: boolean;
}

/** The rules to fill by, with defaults from what the input declares. Refuses combinations that mean nothing. */
export function specWithDefaults(
  res: number,
  options: GeometryOptions,
  declared = { geodesic: false, oriented: false },
): FillSpec {
  const edges = options.edges ?? (declared.geodesic ? 'geodesic' : 'planar');
  const spec: FillSpec = {
    res,
    mode: options.mode ?? (options.fraction ? 'overlap' : 'center'),
    edges,
    longEdges: options.longEdges ?? 'shortest',
    oriented: options.oriented ?? (edges === 'geodesic' && declared.oriented),
    compact: options.compact ?? false,
    coarsestRes: 0,
    fraction: options.fraction ?? false,
    keepSmall: options.keepSmall ?? false,
  };
  checkFillSpec(spec);
  return spec;
}
