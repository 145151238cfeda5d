import { MAX_RES } from '../grid/cell-id.js';
import { withRoom } from '../grow.js';
import type { PointLocator } from '../outline/point-locator.js';
import { CHILD_STEPS, type Chart, childStepsAt, SPACING } from './chart.js';
import { CHORD_ERROR, CHORD_RADIUS, CHORD_SIZE, type Chords } from './chords.js';
import { squaredDistanceToSegment, stepCrosses } from './plane.js';
import { ROUNDING } from './tolerances.js';

/** A chord is short if its disc's radius is less than this share of the way between two children. */
const SHORT_CHORD = 0.15;

/** Keeps, for each cell on a way down a patch, the list of the chords that can matter to its descendants. */
export class ChordSieve {
  /** The lists, one after another. A chord that is yet to be measured against its cell is there as its complement. */
  lists: Int32Array = new Int32Array(256);
  /** x and y of each of those cells' centres, by resolution. */
  readonly centres = new Float64Array(2 * (MAX_RES + 1));
  /** Whether the centre that was last sifted is clear of every chord of a ring. */
  isClear = true;
  /** By `8 * res + digit`, where the list that `deal` gave a child ends. */
  private readonly ends = new Int32Array(8 * (MAX_RES + 1));
  private radii: Float64Array = new Float64Array(0);

  constructor(
    private readonly chart: Chart,
    private readonly chords: Chords,
    private readonly locator: PointLocator,
  ) {}

  /** Makes the list of the chart's own cell, from 0 on. Returns where it ends. */
  start(res: number, radii: Float64Array): number {
    const { count } = this.chords;
    this.radii = radii;
    this.lists = withRoom(this.lists, count);
    for (let chord = 0; chord < count; chord++) this.lists[chord] = ~chord;
    this.centres[2 * res] = this.chart.x;
    this.centres[2 * res + 1] = this.chart.y;
    this.ends[8 * res] = count;
    return this.sift(res, 0, 0, false);
  }

  /**
   * Deals a list out to the seven children at `res`, whose lists start from `free` on, a whole list's length apart.
   * A short chord is placed by its disc alone, unless that meets the line from the parent's centre to the child's.
   * A long one is left to be measured against each child that its line comes near.
   */
  deal(res: number, from: number, to: number, free: number): void {
    const count = to - from;
    if (free + 7 * count > this.lists.length) this.lists = withRoom(this.lists, free + 7 * count);
    const { lists, ends, centres } = this;
    const { data } = this.chords;
    const steps = childStepsAt(this.chart.turns, res);
    const radius = this.radii[res];
    const spacing = SPACING[res];
    const x = centres[2 * res - 2];
    const y = centres[2 * res - 1];
    // The step of digit 3 is the sum of these two, and those of 6, 5 and 4 are their opposites.
    const oneX = CHILD_STEPS[steps + 2];
    const oneY = CHILD_STEPS[steps + 3];
    const twoX = CHILD_STEPS[steps + 4];
    const twoY = CHILD_STEPS[steps + 5];
    for (let digit = 0; digit < 7; digit++) ends[8 * res + digit] = free + digit * count;
    for (let item = from; item < to; item++) {
      const chord = lists[item];
      const at = chord * CHORD_SIZE;
      const size = data[at + CHORD_RADIUS];
      const middleX = (data[at] + data[at + 2]) / 2 - x;
      const middleY = (data[at + 1] + data[at + 3]) / 2 - y;
      const slack = middleX * middleX + middleY * middleY - (radius + size) * (radius + size);
      const least = (slack + spacing * spacing) / 2;
      const one = middleX * oneX + middleY * oneY;
      const two = middleX * twoX + middleY * twoY;
      const near =
        +(slack <= 0) |
        (+(one >= least) << 1) |
        (+(two >= least) << 2) |
        (+(one + two >= least) << 3) |
        (+(-one - two >= least) << 4) |
        (+(-two >= least) << 5) |
        (+(-one >= least) << 6);
      const asideOne = middleX * oneY - middleY * oneX;
      const asideTwo = middleX * twoY - middleY * twoX;
      const band = size * spacing;
      const onLines =
        (+(Math.abs(asideOne) <= band) * 0b100_0011) |
        (+(Math.abs(asideTwo) <= band) * 0b010_0101) |
        (+(Math.abs(asideOne + asideTwo) <= band) * 0b001_1001);
      const isShort = size < SHORT_CHORD * spacing;
      const toMeasure = isShort ? onLines : (near | onLines) & this.childrenByLine(res, chord);
      for (let children = isShort ? near | onLines : toMeasure; children !== 0; children &= children - 1) {
        const digit = 31 - Math.clz32(children & -children);
        lists[ends[8 * res + digit]++] = chord ^ -((toMeasure >> digit) & 1);
      }
    }
  }

  /** A bit for each child at `res`, unless it is well clear of a chord's line and on its parent's side of it. */
  private childrenByLine(res: number, chord: number): number {
    const { centres } = this;
    const { data } = this.chords;
    const at = chord * CHORD_SIZE;
    const steps = childStepsAt(this.chart.turns, res);
    const runX = data[at + 2] - data[at];
    const runY = data[at + 3] - data[at + 1];
    // Distances from the line are multiplied by the chord's length, which is less than twice its disc's radius.
    const left = runY * (data[at] - centres[2 * res - 2]) - runX * (data[at + 1] - centres[2 * res - 1]);
    const spare = 2 * data[at + CHORD_RADIUS] * (this.radii[res] + data[at + CHORD_ERROR]) - Math.abs(left);
    const away = left < 0 ? -1 : 1;
    const one = away * (runX * CHILD_STEPS[steps + 3] - runY * CHILD_STEPS[steps + 2]);
    const two = away * (runX * CHILD_STEPS[steps + 5] - runY * CHILD_STEPS[steps + 4]);
    return (
      +(spare >= 0) |
      (+(one <= spare) << 1) |
      (+(two <= spare) << 2) |
      (+(one + two <= spare) << 3) |
      (+(-one - two <= spare) << 4) |
      (+(-two <= spare) << 5) |
      (+(-one <= spare) << 6)
    );
  }

  /** Whether `deal` gave nothing to the child whose list starts at `from`. */
  isEmpty(res: number, digit: number, from: number): boolean {
    return this.ends[8 * res + digit] === from;
  }

  /** Steps to a child of the cell above. */
  moveTo(res: number, digit: number): void {
    const { centres } = this;
    const step = childStepsAt(this.chart.turns, res) + 2 * digit;
    centres[2 * res] = centres[2 * res - 2] + CHILD_STEPS[step];
    centres[2 * res + 1] = centres[2 * res - 1] + CHILD_STEPS[step + 1];
  }

  /**
   * Finishes the list, starting at `from`, of the cell now at `res`, and returns where it ends.
   * With `fromParent`, it also moves the locator to that cell's centre from its parent's.
   */
  sift(res: number, digit: number, from: number, fromParent: boolean): number {
    const { lists, centres } = this;
    const { data, rings } = this.chords;
    const to = this.ends[8 * res + digit];
    const x = centres[2 * res];
    const y = centres[2 * res + 1];
    const backX = fromParent ? centres[2 * res - 2] - x : 0;
    const backY = fromParent ? centres[2 * res - 1] - y : 0;
    const radius = this.radii[res];
    let end = from;
    let isClear = true;
    for (let item = from; item < to; item++) {
      if (lists[item] >= 0) {
        lists[end++] = lists[item];
        continue;
      }
      const chord = ~lists[item];
      const at = chord * CHORD_SIZE;
      const ax = data[at] - x;
      const ay = data[at + 1] - y;
      const bx = data[at + 2] - x;
      const by = data[at + 3] - y;
      const error = data[at + CHORD_ERROR];
      const isRing = rings[chord] >= 0;
      const squared = squaredDistanceToSegment(ax, ay, bx, by);
      if (squared <= (radius + error) * (radius + error)) lists[end++] = chord;
      if (isRing && squared <= (error + ROUNDING) * (error + ROUNDING)) isClear = false;
      if (isRing && stepCrosses(backX, backY, ax, ay, bx, by)) this.locator.cross(rings[chord]);
    }
    this.isClear = isClear;
    return end;
  }
}
