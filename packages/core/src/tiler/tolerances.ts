// Every distance by which the tiler decides, in radians on a chart. 1e-12 is about 0.006 mm.
import { MAX_RES } from '../grid/cell-id.js';
import { MAX_EDGE_LENGTH } from '../grid/constants.js';
import { MAX_STRETCH, SPACING } from './chart.js';
import type { FillSpec } from './fill-spec.js';
import type { Shape } from './shape.js';

/** Far more than rounding can move a point. One that is closer than this to an edge gets the exact test. */
export const ROUNDING = 1e-13;

/** An outline that reaches into a cell by less than this only touches it. */
export const TOUCH = 4e-12;

/** A planar edge is a curve on a chart. This is the closest that its chords are ever made to follow it. */
export const FINEST_ERROR = 1e-12;

const MOST_CHORDS_FOR_AREA = 2e6;

/** H3's box of a cell reaches this many longest sides from its centre. */
const BOX_SIDES = 1.4;

export function boxHalfHeight(res: number): number {
  return BOX_SIDES * MAX_EDGE_LENGTH[res];
}

export function cornerDistance(res: number): number {
  return SPACING[res] / Math.sqrt(3);
}

/** How closely chords follow planar edges at first. It trades long chords against how often a cell needs a closer look. */
export function chordError(res: number): number {
  return SPACING[res] / 2000;
}

/** The same for a patch. Where only centres count, a closer look is one cheap test, so its chords can be longer. */
export function patchError({ res, mode, fraction }: FillSpec): number {
  return chordError(res) * (mode === 'center' && !fraction ? 4 : 1);
}

/** What a raster adds to a chord's error: enough that it never has to tell touching from reaching in. */
export const RASTER_MARGIN = 3 * TOUCH;

/**
 * How closely planar edges are followed for fractions: it bounds the error of each share, and of the shape's area.
 * `thickness` is that area over the perimeter.
 */
export function shareError(res: number, thickness: number): number {
  return Math.max(ROUNDING, Math.min(1e-5 * SPACING[res], 1e-6 * thickness));
}

/** The `shareError` of a shape, if fractions are wanted. */
export function areaError(spec: FillSpec, shape: Shape): number {
  if (!spec.fraction) return Number.POSITIVE_INFINITY;
  // A long shape with next to no area must not be drawn with endless chords.
  const affordable = 1e6 * (shape.perimeter / MOST_CHORDS_FOR_AREA) ** 2;
  return shareError(spec.res, Math.max(shape.area / shape.perimeter || 0, affordable));
}

/** Per resolution, how far from a cell's centre an edge can be and still matter to one of its descendants. */
export class Radii {
  private readonly forPolygons: Float64Array;
  private readonly forAnyShape: Float64Array;

  constructor({ res, mode, fraction }: FillSpec) {
    // A box that holds a pole takes in every longitude, and so reaches three half-heights from its centre.
    const reach = mode === 'bbox' ? 3 * boxHalfHeight(res) * MAX_STRETCH : cornerDistance(res);
    this.forAnyShape = radiiAround(res, reach);
    this.forPolygons = radiiAround(res, mode === 'center' && !fraction ? 0 : reach);
  }

  of(shape: Shape): Float64Array {
    return shape.hasLinesOrPoints ? this.forAnyShape : this.forPolygons;
  }
}

function radiiAround(finestRes: number, reach: number): Float64Array {
  const radii = new Float64Array(MAX_RES + 1);
  radii[finestRes] = reach + 2 * ROUNDING;
  for (let res = finestRes - 1; res >= 0; res--) radii[res] = radii[res + 1] + SPACING[res + 1];
  return radii;
}
