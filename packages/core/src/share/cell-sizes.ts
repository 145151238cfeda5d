// Lengths on the gnomonic plane of a face, where cells are regular hexagons. None is longer on the globe, in radians.
import { MAX_RES } from '../grid/cell-id.js';
import { BASE_CELL_SPACING } from '../grid/constants.js';
import { BASE_STEP } from '../grid/lattice.js';

/** The unit of lattice positions. */
export const FINE_UNIT = BASE_CELL_SPACING / BASE_STEP;

/** Per resolution, from a cell's centre to a neighbour's. */
export const CELL_SPACINGS = Float64Array.from({ length: MAX_RES + 1 }, (_, res) => BASE_CELL_SPACING / 7 ** (res / 2));

/** Per resolution, from a cell's centre to its corners. */
export const CELL_RADII = CELL_SPACINGS.map((spacing) => spacing / Math.sqrt(3));

/** Per resolution, how far from a cell's centre any part of a descendant at `finestRes` can be. */
export function subtreeRadii(finestRes: number): Float64Array {
  const radii = CELL_RADII.slice(0, finestRes + 1);
  for (let res = finestRes - 1; res >= 0; res--) radii[res] = radii[res + 1] + CELL_SPACINGS[res + 1];
  return radii;
}
