import {
  BASE_CELL_COUNT,
  BASE_CELL_LOW,
  baseCellHigh,
  childHigh,
  childLow,
  isPentagon,
  MAX_RES,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
} from '../grid/cell-id.js';
import { cellToVector } from '../grid/centre.js';
import { RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { lngLatToVector } from '../grid/vector.js';
import { rootBoxAt } from '../outline/box-tree.js';
import { CHILD_STEPS, Chart, childStepsAt, MAX_STRETCH, project, SPACING } from './chart.js';
import type { Shape } from './shape.js';

/** A shape within this many radians of its middle is small. */
const SMALL_RADIUS = 0.01;
/** Beyond this, nearly every base cell is near. */
const LARGE_RADIUS = 1.2;
/** A seed is a few times wider than its shape: most shapes then have one or two, and little is walked in vain. */
const SEED_WIDTH_IN_RADII = 12;

const BASE_CELLS: readonly number[] = Array.from({ length: BASE_CELL_COUNT }, (_, base) => [
  BASE_CELL_LOW | 0,
  baseCellHigh(base),
]).flat();
const BASE_CENTRES = new Float64Array(3 * BASE_CELL_COUNT);
for (let base = 0; base < BASE_CELL_COUNT; base++)
  cellToVector(baseCellHigh(base), BASE_CELL_LOW, BASE_CENTRES, 3 * base);

/** Finds the cells from which a walk starts: the base cells near a shape, or for a small one the few cells right around it. */
export class Seeds {
  private readonly chart = new Chart();
  /** The unit vector of the shape's middle. */
  private readonly middle = new Float64Array(3);
  private readonly vector = new Float64Array(3);
  /** By resolution, x and y of the shape's middle from the centre of the cell being tried. */
  private readonly offsets = new Float64Array(2 * (MAX_RES + 1));
  private radii: Float64Array = new Float64Array(0);
  private radius = 0.5;
  private seedRes = 0;

  constructor(private readonly finestRes: number) {}

  /** Signed low and high halves of ascending cells, which between them hold every cell that the shape can give. */
  find(shape: Shape, radii: Float64Array): readonly number[] {
    if (shape.edgeCount === 0) return [];
    const { boxes } = shape;
    const root = rootBoxAt(shape);
    const width = boxes[root + 2] - boxes[root];
    const height = boxes[root + 3] - boxes[root + 1];
    this.radius = (Math.sqrt(width * width + height * height) / 2) * RADIANS_PER_DEGREE;
    if (this.radius > LARGE_RADIUS || shape.northRings.length > 0) return BASE_CELLS;

    const { middle } = this;
    lngLatToVector(boxes[root] + width / 2, boxes[root + 1] + height / 2, middle);
    this.radii = radii;
    this.seedRes = 0;
    while (this.seedRes < this.finestRes && SPACING[this.seedRes] > SEED_WIDTH_IN_RADII * this.radius) this.seedRes++;
    const seeds: number[] = [];
    const reach = radii[0] + this.radius;
    const leastCosine = 1 - (reach * reach) / 2;
    for (let base = 0, at = 0; base < BASE_CELL_COUNT; base++, at += 3) {
      const cosine = middle[0] * BASE_CENTRES[at] + middle[1] * BASE_CENTRES[at + 1] + middle[2] * BASE_CENTRES[at + 2];
      if (cosine < leastCosine) continue;
      if (this.radius > SMALL_RADIUS) seeds.push(BASE_CELL_LOW | 0, baseCellHigh(base));
      else this.approachOnGlobe(baseCellHigh(base), BASE_CELL_LOW | 0, seeds);
    }
    return seeds;
  }

  /** For a cell that is known to be near the shape. */
  private approachOnGlobe(high: number, low: number, seeds: number[]): void {
    const { chart, middle, vector, offsets, radii } = this;
    const res = resolutionOf(high);
    const pentagon = isPentagon(high, low);
    if (!pentagon) {
      chart.centreOn(high, low >>> 0);
      const reach = radii[res] + MAX_STRETCH * this.radius;
      if (chart.holdsDisc(reach)) {
        chart.toFaceFrame(middle, 0, vector, 0);
        project(vector, 0, offsets, 2 * res);
        offsets[2 * res] -= chart.x;
        offsets[2 * res + 1] -= chart.y;
        if (offsets[2 * res] ** 2 + offsets[2 * res + 1] ** 2 <= reach * reach)
          this.approachOnChart(high, low, res, seeds);
        return;
      }
    }
    if (res === this.seedRes) {
      seeds.push(low, high);
      return;
    }
    for (let digit = 0; digit < 7; digit++) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      const ownHigh = childHigh(high, res + 1, digit);
      const ownLow = childLow(low, res + 1, digit);
      cellToVector(ownHigh, ownLow, vector);
      const squared = (vector[0] - middle[0]) ** 2 + (vector[1] - middle[1]) ** 2 + (vector[2] - middle[2]) ** 2;
      if (squared <= (radii[res + 1] + this.radius) ** 2) this.approachOnGlobe(ownHigh, ownLow | 0, seeds);
    }
  }

  private approachOnChart(high: number, low: number, parentRes: number, seeds: number[]): void {
    if (parentRes === this.seedRes) {
      seeds.push(low, high);
      return;
    }
    const { offsets } = this;
    const res = parentRes + 1;
    const steps = childStepsAt(this.chart.turns, res);
    const reach = this.radii[res] + MAX_STRETCH * this.radius;
    const parentX = offsets[2 * parentRes];
    const parentY = offsets[2 * parentRes + 1];
    for (let digit = 0; digit < 7; digit++) {
      const x = parentX - CHILD_STEPS[steps + 2 * digit];
      const y = parentY - CHILD_STEPS[steps + 2 * digit + 1];
      if (x * x + y * y > reach * reach) continue;
      offsets[2 * res] = x;
      offsets[2 * res + 1] = y;
      this.approachOnChart(childHigh(high, res, digit), childLow(low, res, digit) | 0, res, seeds);
    }
  }
}
