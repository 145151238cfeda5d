// On the plane of a face a great circle is straight and cells are regular hexagons, so an arc is followed from face to
// face, and on each from hexagon to hexagon. Every step is to a centre further along the arc, so no tie can make a loop.
import { FACE_BEYOND } from '../grid/face-point.js';
import { FACE_AXES, nearestFace } from '../grid/faces.js';
import { DIRECTION_A, DIRECTION_B, productA, productB, STEP_A, STEP_B } from '../grid/lattice.js';
import { positionToCell } from '../grid/position.js';
import { FINE_UNIT } from './cell-sizes.js';

/** In radians: the longest arc for which the shares of its length are right to a part in 10^12. */
export const LONGEST_ARC = 0.02;

export interface ArcVisitor {
  /** Hears of each cell in turn, with the share of the arc's length that lies in it. */
  visitCell(id: Uint32Array, share: number): void;
}

export class ArcWalk {
  /** From a face's plane to the plane whose x axis is the step to the neighbour in direction 0. */
  private readonly cosine: number;
  private readonly sine: number;
  private readonly id = new Uint32Array(2);
  /** For each end of the arc: its offset along lattice directions 0, 1 and 2, in steps; and its height over the face. */
  private readonly ends = new Float64Array(8);
  /** The square of the tangent of half the arc's angle. */
  private bend = 0.5;
  /** The share of the arc's length that has been visited. */
  private done = 0.5;

  constructor(
    private readonly res: number,
    private readonly visitor: ArcVisitor,
  ) {
    const along = STEP_A[res] - STEP_B[res] / 2;
    const across = STEP_B[res] * Math.sqrt(0.75);
    this.cosine = along / (FINE_UNIT * (along * along + across * across));
    this.sine = (this.cosine * across) / along;
  }

  /** Follows the arc between the unit vectors at `from` and `to`. */
  follow(vectors: Float64Array, from: number, to: number): void {
    let squaredChord = 0;
    for (let axis = 0; axis < 3; axis++) squaredChord += (vectors[to + axis] - vectors[from + axis]) ** 2;
    this.bend = squaredChord / (4 - squaredChord);
    this.done = 0;
    let face = nearestFace(vectors[from], vectors[from + 1], vectors[from + 2]);
    // `enter` and `leave` are shares of the straight line between the two vectors.
    for (let enter = 0; face >= 0; ) {
      let leave = 1;
      let nextFace = -1;
      for (let edge = 0; edge < 3; edge++) {
        const beyond = FACE_BEYOND[3 * face + edge];
        const past = onAxis(vectors, to, 9 * beyond) - onAxis(vectors, to, 9 * face);
        if (past <= 0) continue;
        const short = Math.max(0, onAxis(vectors, from, 9 * face) - onAxis(vectors, from, 9 * beyond));
        if (short / (short + past) > leave) continue;
        leave = short / (short + past);
        nextFace = beyond;
      }
      if (leave > enter) {
        this.project(vectors, from, face, 0);
        this.project(vectors, to, face, 4);
        this.crossFace(face, enter, leave);
        enter = leave;
      }
      face = nextFace;
    }
  }

  private project(vectors: Float64Array, at: number, face: number, end: number): void {
    const { ends, cosine, sine } = this;
    const height = onAxis(vectors, at, 9 * face);
    const along = onAxis(vectors, at, 9 * face + 3) / height;
    const across = onAxis(vectors, at, 9 * face + 6) / height;
    const x = along * cosine + across * sine;
    const y = (across * cosine - along * sine) * Math.sqrt(0.75);
    ends[end] = x;
    ends[end + 1] = y + x / 2;
    ends[end + 2] = y - x / 2;
    ends[end + 3] = height;
  }

  private crossFace(face: number, enter: number, leave: number): void {
    const { ends, res, id } = this;
    // Projection moves a share of the line between the vectors to another share of the line on the plane.
    const first = (enter * ends[7]) / (enter * ends[7] + (1 - enter) * ends[3]);
    const last = (leave * ends[7]) / (leave * ends[7] + (1 - leave) * ends[3]);
    // The strips of half a step that a point is in, along the three directions, name its hexagon.
    const strip = Math.floor(2 * (ends[1] + first * (ends[5] - ends[1]))) + 2;
    let a = Math.floor((strip + Math.floor(2 * (ends[0] + first * (ends[4] - ends[0])))) / 3);
    let b = Math.floor((strip + Math.floor(2 * (ends[2] + first * (ends[6] - ends[2])))) / 3);
    for (;;) {
      let exit = last;
      let direction = -1;
      for (let axis = 0; axis < 3; axis++) {
        const travel = ends[4 + axis] - ends[axis];
        const centre = axis === 0 ? a - b / 2 : axis === 1 ? (a + b) / 2 : b - a / 2;
        const atSide = (centre + (travel > 0 ? 0.5 : -0.5) - ends[axis]) / travel;
        if (travel === 0 || atSide >= exit) continue;
        exit = atSide;
        direction = travel > 0 ? axis : axis + 3;
      }
      const reached = this.shareOfLength((exit * ends[3]) / (exit * ends[3] + (1 - exit) * ends[7]));
      if (exit > first && reached > this.done) {
        const stepA = STEP_A[res];
        const stepB = STEP_B[res];
        positionToCell(face, productA(a, b, stepA, stepB), productB(a, b, stepA, stepB), res, id, 0);
        this.visitor.visitCell(id, reached - this.done);
        this.done = reached;
      }
      if (direction < 0) return;
      a += DIRECTION_A[direction];
      b += DIRECTION_B[direction];
    }
  }

  /** The share of the arc that lies over a share of its chord: a ratio of two arctangents, by their series. */
  private shareOfLength(shareOfChord: number): number {
    const fromMiddle = 2 * shareOfChord - 1;
    const part = this.bend * fromMiddle * fromMiddle;
    return 0.5 + (0.5 * fromMiddle * (1 - part * (1 / 3 - part / 5))) / (1 - this.bend * (1 / 3 - this.bend / 5));
  }
}

function onAxis(vectors: Float64Array, at: number, axis: number): number {
  return vectors[at] * FACE_AXES[axis] + vectors[at + 1] * FACE_AXES[axis + 1] + vectors[at + 2] * FACE_AXES[axis + 2];
}
