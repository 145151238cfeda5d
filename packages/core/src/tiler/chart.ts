import { MAX_RES } from '../grid/cell-id.js';
import { BASE_CELL_SPACING, CLASS_III_ROTATION } from '../grid/constants.js';
import { FacePoint } from '../grid/face-point.js';
import { FACE_AXES } from '../grid/faces.js';
import { BASE_STEP, DIRECTION_OF_DIGIT } from '../grid/lattice.js';
import { cellToPosition } from '../grid/position.js';
import { vectorToLngLat } from '../grid/vector.js';

/** Per resolution, the distance on a chart between neighbouring centres. */
export const SPACING = Float64Array.from({ length: MAX_RES + 1 }, (_, res) => BASE_CELL_SPACING / Math.sqrt(7) ** res);

/** A distance on a chart is at least that on the globe, and at most this many times it. */
export const MAX_STRETCH = 1.6;

/** A face's edges are the chart's folds. Each lies this far from the origin, along its outward normal. */
export const FOLD_DISTANCE = BASE_CELL_SPACING;
export const FOLD_X = Float64Array.of(0.5, -1, 0.5);
export const FOLD_Y = Float64Array.of(Math.sqrt(0.75), 0, -Math.sqrt(0.75));

/** The angle on a chart of a lattice direction, which counts sixths of a turn. */
export function directionAngle(res: number, direction: number): number {
  return (direction * Math.PI) / 3 + (res % 2) * CLASS_III_ROTATION;
}

/** What x and y on a chart each add to a, and then to b, on the lattice of a resolution. */
export function latticeAxes(res: number): Float64Array {
  const cosine = Math.cos(directionAngle(res, 0)) / SPACING[res];
  const sine = Math.sin(directionAngle(res, 0)) / SPACING[res];
  const skew = 1 / Math.sqrt(3);
  return Float64Array.of(cosine - skew * sine, sine + skew * cosine, -2 * skew * sine, 2 * skew * cosine);
}

/** The x and y of each child's centre from its parent's, by digit, from `childStepsAt` on. */
export const CHILD_STEPS = new Float64Array(6 * (MAX_RES + 1) * 14);

export function childStepsAt(turns: number, childRes: number): number {
  return (turns * (MAX_RES + 1) + childRes) * 14;
}

for (let turns = 0; turns < 6; turns++) {
  for (let res = 1; res <= MAX_RES; res++) {
    for (let digit = 1; digit < 7; digit++) {
      const angle = directionAngle(res, (DIRECTION_OF_DIGIT[digit] + turns) % 6);
      CHILD_STEPS[childStepsAt(turns, res) + 2 * digit] = SPACING[res] * Math.cos(angle);
      CHILD_STEPS[childStepsAt(turns, res) + 2 * digit + 1] = SPACING[res] * Math.sin(angle);
    }
  }
}

const position = new FacePoint();
const ray = new Float64Array(3);

/**
 * A flat map of one face, by gnomonic projection, with its three neighbours unfolded beside it into one large triangle.
 * On it every cell is a regular hexagon and every great circle is straight between folds. All descendants of a hexagon
 * fit on the chart of the face that holds its centre.
 *
 * A neighbour is the face's mirror image, both on the globe and on the chart, so two reflections unfold it.
 */
export class Chart {
  face = 0;
  /** The centre of the cell in question. */
  x = 0.5;
  y = 0.5;
  /** Sixths of a turn between that cell's digits and the chart's axes. */
  turns = 0;

  centreOn(high: number, low: number): void {
    cellToPosition(high, low, position);
    this.face = position.face;
    this.turns = position.turns;
    this.x = (position.a - position.b / 2) * (BASE_CELL_SPACING / BASE_STEP);
    this.y = position.b * ((Math.sqrt(0.75) * BASE_CELL_SPACING) / BASE_STEP);
  }

  /** Whether a disc around the centre stays within the large triangle. */
  holdsDisc(radius: number): boolean {
    for (let fold = 0; fold < 3; fold++) {
      if (radius - this.x * FOLD_X[fold] - this.y * FOLD_Y[fold] >= 2 * FOLD_DISTANCE) return false;
    }
    return true;
  }

  /** Restates a vector along the face's x axis, y axis and centre. */
  toFaceFrame(vectors: Float64Array, from: number, out: Float64Array, at: number): void {
    const axes = FACE_AXES;
    const centre = 9 * this.face;
    const x = vectors[from];
    const y = vectors[from + 1];
    const z = vectors[from + 2];
    out[at] = x * axes[centre + 3] + y * axes[centre + 4] + z * axes[centre + 5];
    out[at + 1] = x * axes[centre + 6] + y * axes[centre + 7] + z * axes[centre + 8];
    out[at + 2] = x * axes[centre] + y * axes[centre + 1] + z * axes[centre + 2];
  }

  /** Writes the longitude and latitude of a point of the chart. */
  toLngLat(x: number, y: number, out: Float64Array): void {
    ray[0] = x;
    ray[1] = y;
    ray[2] = 1;
    const fold = foldBefore(ray, 0);
    if (fold >= 0) {
      mirrorOnChart(fold, ray, 0);
      mirrorOnGlobe(fold, ray, 0, ray);
    }
    const [along, across, up] = ray;
    for (let axis = 0, at = 9 * this.face; axis < 3; axis++, at++) {
      ray[axis] = up * FACE_AXES[at] + along * FACE_AXES[at + 3] + across * FACE_AXES[at + 6];
    }
    vectorToLngLat(ray, 0, out, 0);
  }
}

/** Positive when a vector in a face's frame points past one of its folds. */
export function pastFold(fold: number, vectors: Float64Array, at: number): number {
  return vectors[at] * FOLD_X[fold] + vectors[at + 1] * FOLD_Y[fold] - vectors[at + 2] * FOLD_DISTANCE;
}

/** The fold that a vector in a face's frame is furthest past, or -1 if it points through the face itself. */
export function foldBefore(vectors: Float64Array, at: number): number {
  const surelyBefore = FOLD_DISTANCE * (1 - 1e-12) * vectors[at + 2];
  const x = vectors[at];
  if (-x < surelyBefore && x / 2 + FOLD_Y[0] * Math.abs(vectors[at + 1]) < surelyBefore) return -1;
  let found = -1;
  let furthest = 0;
  for (let fold = 0; fold < 3; fold++) {
    const past = pastFold(fold, vectors, at);
    if (past > furthest) {
      furthest = past;
      found = fold;
    }
  }
  return found;
}

/** Writes where a vector in a face's frame lies on its chart. Returns its `foldBefore`. */
export function project(vectors: Float64Array, from: number, out: Float64Array, at: number): number {
  const fold = foldBefore(vectors, from);
  if (fold < 0) {
    const scale = 1 / vectors[from + 2];
    out[at] = vectors[from] * scale;
    out[at + 1] = vectors[from + 1] * scale;
    return fold;
  }
  mirrorOnGlobe(fold, vectors, from, ray);
  out[at] = ray[0] / ray[2];
  out[at + 1] = ray[1] / ray[2];
  mirrorOnChart(fold, out, at);
  return fold;
}

function mirrorOnGlobe(fold: number, vectors: Float64Array, from: number, out: Float64Array): void {
  const amount = (2 * pastFold(fold, vectors, from)) / (1 + FOLD_DISTANCE * FOLD_DISTANCE);
  out[0] = vectors[from] - amount * FOLD_X[fold];
  out[1] = vectors[from + 1] - amount * FOLD_Y[fold];
  out[2] = vectors[from + 2] + amount * FOLD_DISTANCE;
}

function mirrorOnChart(fold: number, points: Float64Array, at: number): void {
  const amount = 2 * (points[at] * FOLD_X[fold] + points[at + 1] * FOLD_Y[fold] - FOLD_DISTANCE);
  points[at] -= amount * FOLD_X[fold];
  points[at + 1] -= amount * FOLD_Y[fold];
}
