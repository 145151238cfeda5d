import { resolutionOf } from '../grid/cell-id.js';
import { lngLatToCell } from '../grid/locate.js';
import { withRoom } from '../grow.js';
import type { PointLocator } from '../outline/point-locator.js';
import { bendCut } from './bulge.js';
import type { CellWindow } from './cell-window.js';
import { FOLD_DISTANCE, FOLD_X, FOLD_Y } from './chart.js';
import { CHORD_BULGE, CHORD_ERROR, CHORD_SIZE, type Chords } from './chords.js';
import { ConvexPartition, CUT_RING, CUT_SIZE, NO_RING } from './convex-partition.js';
import { AreaSum, WitnessSearch } from './piece-visitors.js';
import { squaredDistanceToSegment, stepCrosses } from './plane.js';
import { couldReach } from './reachable.js';
import { LINE_RING, type Shape } from './shape.js';
import { SingleCrossing } from './single-crossing.js';
import { FINEST_ERROR, ROUNDING, TOUCH } from './tolerances.js';

export const NO = 0;
export const YES = 1;
/** The chords are too rough to tell. */
export const UNSURE = 2;
export type Answer = typeof NO | typeof YES | typeof UNSURE;

/** Ten times the most that a share can be off. A piece this large does more than touch its cell. */
const CLEAR_SHARE = 1e-4;
/** More chords than this seldom make a single crossing. */
const FEW_CHORDS = 6;

/** One window on a chart, with the chords near it. Its answers allow for the chords' errors. */
export class CellView {
  /** The window's centre on the chart. */
  x = 0.5;
  y = 0.5;
  /** Where `locator` is, from that centre: a point in the window that is clear of every chord. */
  knownX = 0;
  knownY = 0;
  /** The chords near the window are those that `list` names between `from` and `to`. */
  list: Int32Array = new Int32Array(0);
  from = 0;
  to = 0;
  readonly areas: AreaSum;
  private readonly witness: WitnessSearch;
  private readonly partition: ConvexPartition;
  private readonly crossing = new SingleCrossing();
  private readonly ends = new Float64Array(4);
  private readonly id = new Uint32Array(2);
  private worstError = 0.5;

  constructor(
    public window: CellWindow,
    private readonly chords: Chords,
    readonly locator: PointLocator,
  ) {
    this.partition = new ConvexPartition(locator);
    this.witness = new WitnessSearch(locator);
    this.areas = new AreaSum(locator);
  }

  /** Whether the window, but for a rim that only touches, has area inside the shape's polygons; or outside them. */
  hasArea(wantInside: boolean): Answer {
    if (this.locator.inside === wantInside) return YES;
    const cutsEnd = this.loadCuts();
    if (cutsEnd === 0) return NO;
    if (this.probeBeyond(0, cutsEnd, wantInside)) return YES;
    const { witness, window } = this;
    witness.wantInside = wantInside;
    witness.clearance = this.worstError + ROUNDING / 10;
    if (this.partition.run(window, window.apothem - TOUCH, cutsEnd, this.knownX, this.knownY, witness)) return YES;
    // A hairline gap does not spoil `full`, but a hairline of polygon still overlaps.
    if (this.worstError <= (wantInside ? 0 : FINEST_ERROR)) return NO;
    const near = Array.from(this.list.subarray(this.from, this.to)).filter(
      (chord) => this.loadCut(chord, this.ends, 0) >= 0,
    );
    return couldReach(wantInside, this.locator, this.chords, near) ? UNSURE : NO;
  }

  /** Whether a line of the shape passes through the window, or a point of it is in the given cell. */
  hasLineOrPoint(shape: Shape, high: number, low: number): Answer {
    const { chords, ends, id, window } = this;
    let answer: Answer = NO;
    for (let item = this.from; item < this.to; item++) {
      const chord = this.list[item];
      if (chords.rings[chord] >= 0) continue;
      const error = this.readChord(chord, ends, 0);
      if (!window.clip(ends, 0, error + ROUNDING)) continue;
      if (chords.rings[chord] === LINE_RING) {
        if (error <= FINEST_ERROR || window.clip(ends, 0, -error)) return YES;
        answer = UNSURE;
      } else {
        const vertex = 2 * chords.edges[chord];
        lngLatToCell(shape.vertices[vertex], shape.vertices[vertex + 1], resolutionOf(high), id);
        if (id[1] === high && id[0] === low >>> 0) return YES;
      }
    }
    return answer;
  }

  /** Adds the window's area, inside and outside the shape, to `areas`. */
  addAreas(): void {
    const { partition, areas, window, x, y } = this;
    let cutsEnd = this.loadBentCuts();
    for (let fold = 0; fold < 3; fold++) {
      const gap = FOLD_DISTANCE - x * FOLD_X[fold] - y * FOLD_Y[fold];
      if (Math.abs(gap) <= 2 * window.apothem) cutsEnd = this.cutAlongFold(fold, gap, cutsEnd);
    }
    areas.originX = x;
    areas.originY = y;
    partition.run(window, window.apothem, cutsEnd, this.knownX, this.knownY, areas);
  }

  /**
   * The shape's share of a hexagon on the chart's own face, with its known point at its centre, if one crossing clearly
   * parts inside from outside there; or else -1. Taking the hexagon as flat costs a tenth of the square of its width.
   */
  shareOfSingleCrossing(): number {
    const { x, y, window, locator, crossing } = this;
    const foldLimit = FOLD_DISTANCE - 2 * window.apothem;
    if (this.to - this.from > FEW_CHORDS || -x > foldLimit || x / 2 + FOLD_Y[0] * Math.abs(y) > foldLimit) return -1;
    const cutsEnd = this.loadBentCuts();
    const { cuts } = this.partition;
    if (!crossing.measure(window, cuts, cutsEnd)) return -1;
    // On the chart, the scale of areas is (1 + x^2 + y^2)^-1.5. Across one cell its slope is enough.
    const beyond = crossing.share - (3 * (x * crossing.momentX + y * crossing.momentY)) / (1 + x * x + y * y);
    const { inside } = locator;
    if (beyond < CLEAR_SHARE || locator.isInsideBeyond(cuts[CUT_RING] | 0) === inside) return -1;
    return inside ? 1 - beyond : beyond;
  }

  /** Whether a point, given from the window's centre, is further from every ring's chords than their edges can be. */
  isClear(x: number, y: number): boolean {
    const { ends } = this;
    for (let item = this.from; item < this.to; item++) {
      if (this.chords.rings[this.list[item]] < 0) continue;
      const clearance = this.readChord(this.list[item], ends, 0) + ROUNDING;
      if (squaredDistanceToSegment(ends[0] - x, ends[1] - y, ends[2] - x, ends[3] - y) <= clearance * clearance)
        return false;
    }
    return true;
  }

  /** For each chord of a ring, in order, the middle on the chart of its part in the window. */
  chordMiddles(): { edge: number; x: number; y: number }[] {
    const { chords, ends } = this;
    const middles = [];
    for (const chord of this.list.subarray(this.from, this.to)) {
      this.readChord(chord, ends, 0);
      if (chords.rings[chord] < 0 || !this.window.clip(ends, 0, -TOUCH)) continue;
      middles.push({
        edge: chords.edges[chord],
        x: this.x + (ends[0] + ends[2]) / 2,
        y: this.y + (ends[1] + ends[3]) / 2,
      });
    }
    return middles;
  }

  /** Writes a chord's ends, from the window's centre, and returns its error. */
  private readChord(chord: number, out: Float64Array, at: number): number {
    const { data } = this.chords;
    const from = chord * CHORD_SIZE;
    out[at] = data[from] - this.x;
    out[at + 1] = data[from + 1] - this.y;
    out[at + 2] = data[from + 2] - this.x;
    out[at + 3] = data[from + 3] - this.y;
    return data[from + CHORD_ERROR];
  }

  /** If a ring's edge may do more than touch the window, writes that part of its chord and returns its error; else -1. */
  private loadCut(chord: number, out: Float64Array, at: number): number {
    if (this.chords.rings[chord] < 0) return -1;
    const error = this.readChord(chord, out, at);
    return this.window.clip(out, at, error + ROUNDING - TOUCH) ? error : -1;
  }

  /** Gives the partition all such chords. Returns where they end. */
  private loadCuts(): number {
    const { partition, list } = this;
    const { rings } = this.chords;
    partition.cuts = withRoom(partition.cuts, (this.to - this.from) * CUT_SIZE);
    const { cuts } = partition;
    let end = 0;
    let worstError = 0;
    for (let item = this.from; item < this.to; item++) {
      const error = this.loadCut(list[item], cuts, end);
      if (error < 0) continue;
      cuts[end + CUT_RING] = rings[list[item]];
      end += CUT_SIZE;
      if (error > worstError) worstError = error;
    }
    this.worstError = worstError;
    return end;
  }

  /** Gives the partition the edges in the window, closely enough for areas. Returns where their cuts end. */
  private loadBentCuts(): number {
    const { partition, chords, ends } = this;
    let end = 0;
    for (let item = this.from; item < this.to; item++) {
      const chord = this.list[item];
      if (chords.rings[chord] < 0) continue;
      if (end + CUT_SIZE > partition.cuts.length) partition.cuts = withRoom(partition.cuts, end + CUT_SIZE);
      const { cuts } = partition;
      const error = this.readChord(chord, cuts, end);
      ends[0] = cuts[end];
      ends[1] = cuts[end + 1];
      if (!this.window.clip(cuts, end, 2 * error + ROUNDING)) continue;
      cuts[end + CUT_RING] = chords.rings[chord];
      const isStraight = chords.data[chord * CHORD_SIZE + CHORD_BULGE] === 0;
      end = isStraight ? end + CUT_SIZE : bendCut(partition, end, chords, chord, ends);
    }
    return end;
  }

  /** Adds a cut along a fold that is `gap` from the window's centre, since each face has its own scale of area. */
  private cutAlongFold(fold: number, gap: number, at: number): number {
    const { partition } = this;
    const [outX, outY] = [FOLD_X[fold], FOLD_Y[fold]];
    partition.cuts = withRoom(partition.cuts, at + CUT_SIZE);
    partition.cuts.set([gap * outX - outY, gap * outY + outX, gap * outX + outY, gap * outY - outX, NO_RING], at);
    return this.window.clip(partition.cuts, at, 0) ? at + CUT_SIZE : at;
  }

  /** Tries the point just across the middle of one cut. On an ordinary outline that settles the matter at once. */
  private probeBeyond(cut: number, cutsEnd: number, wantInside: boolean): boolean {
    const { cuts } = this.partition;
    const { locator, knownX, knownY } = this;
    const clearance = this.worstError + ROUNDING;
    const midX = (cuts[cut] + cuts[cut + 2]) / 2;
    const midY = (cuts[cut + 1] + cuts[cut + 3]) / 2;
    const acrossX = cuts[cut + 1] - cuts[cut + 3];
    const acrossY = cuts[cut + 2] - cuts[cut];
    const away = (midX - knownX) * acrossX + (midY - knownY) * acrossY < 0 ? -2 : 2;
    const scale = (away * clearance) / Math.sqrt(acrossX * acrossX + acrossY * acrossY);
    const x = midX + scale * acrossX;
    const y = midY + scale * acrossY;
    if (!Number.isFinite(scale) || !this.window.holds(x, y, -TOUCH)) return false;

    const { mark } = locator;
    let isClear = true;
    for (let at = 0; at < cutsEnd && isClear; at += CUT_SIZE) {
      const ax = cuts[at] - x;
      const ay = cuts[at + 1] - y;
      const bx = cuts[at + 2] - x;
      const by = cuts[at + 3] - y;
      isClear = squaredDistanceToSegment(ax, ay, bx, by) > clearance * clearance;
      if (stepCrosses(knownX - x, knownY - y, ax, ay, bx, by)) locator.cross(cuts[at + CUT_RING] | 0);
    }
    const found = isClear && locator.inside === wantInside;
    locator.rewind(mark);
    return found;
  }
}
