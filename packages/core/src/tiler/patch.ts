import type { CellSink } from '../cells/cover.js';
import { childHigh, childLow, MAX_RES, resolutionOf } from '../grid/cell-id.js';
import { cellToLngLat } from '../grid/centre.js';
import { withRoom } from '../grow.js';
import type { NearEdges } from '../outline/near-edges.js';
import { PointLocator } from '../outline/point-locator.js';
import { type CellClassifier, LEFT_OUT } from './cell-classifier.js';
import { CellView } from './cell-view.js';
import { CHILD_STEPS, Chart, childStepsAt } from './chart.js';
import { CHORD_ERROR, CHORD_SIZE, Chords } from './chords.js';
import { EVERYWHERE, type FillSpec, type PlaceRange } from './fill-spec.js';
import { squaredDistanceToSegment, stepCrosses } from './plane.js';
import { rangeWithin } from './range.js';
import type { Shape } from './shape.js';
import { areaError, chordError, ROUNDING } from './tolerances.js';

/**
 * Fills the subtree of one hexagon on a chart, with no trigonometry past drawing the edges.
 *
 * Each cell on the way down keeps only the chords that can matter to its descendants, and learns which rings hold its
 * centre by crossing those on the way from its parent's. With no chord left, its whole subtree is in or out. A centre
 * too close to a chord to be sure of passes nothing on: its children ask the exact test instead.
 */
export class Patch {
  private readonly chart = new Chart();
  private readonly chords = new Chords(this.chart);
  private readonly locator = new PointLocator();
  private readonly view: CellView;
  /** The chords of each cell on the way down, one list after another. */
  private lists: Int32Array = new Int32Array(256);
  /** x and y of each of those cells' centres, by resolution. */
  private readonly centres = new Float64Array(2 * (MAX_RES + 1));
  private readonly lngLat = new Float64Array(2);
  private radii: Float64Array = new Float64Array(0);
  /** Whether the centre that was last sifted is clear of every chord of a ring. */
  private isClear = true;

  constructor(
    private readonly spec: FillSpec,
    private readonly classifier: CellClassifier,
  ) {
    this.view = new CellView(classifier.hexagon, this.chords, this.locator);
  }

  /** Returns false, having done nothing, if what matters to the hexagon does not fit on one chart. */
  fill(
    shape: Shape,
    high: number,
    low: number,
    near: NearEdges,
    radii: Float64Array,
    range: PlaceRange,
    sink: CellSink,
  ): boolean {
    const { chart, chords, locator, lngLat } = this;
    const res = resolutionOf(high);
    chart.centreOn(high, low);
    if (!chart.holdsDisc(radii[res])) return false;
    cellToLngLat(high, low, lngLat);
    chords.areaError = areaError(this.spec, shape);
    chords.draw(shape, near, lngLat, radii[res], chordError(this.spec.res));
    this.radii = radii;
    this.lists = withRoom(this.lists, 2 * chords.count);
    for (let chord = 0; chord < chords.count; chord++) this.lists[chord] = chord;
    this.centres[2 * res] = chart.x;
    this.centres[2 * res + 1] = chart.y;
    locator.start(shape, lngLat[0], lngLat[1]);
    const end = this.sift(res, 0, chords.count, false);
    this.descend(shape, high, low | 0, res, chords.count, end, this.isClear, range, sink);
    return true;
  }

  /** `low` is signed here, since the engine would put a large unsigned argument on the heap. */
  private descend(
    shape: Shape,
    high: number,
    low: number,
    parentRes: number,
    from: number,
    to: number,
    isKnown: boolean,
    outerRange: PlaceRange,
    sink: CellSink,
  ): void {
    const { centres, locator, spec } = this;
    const res = parentRes + 1;
    const steps = childStepsAt(this.chart.turns, res);
    if (2 * to - from > this.lists.length) this.lists = withRoom(this.lists, 2 * to - from);
    for (let digit = 0; digit < 7; digit++) {
      const ownHigh = childHigh(high, res, digit);
      const ownLow = childLow(low, res, digit) | 0;
      const range = outerRange === EVERYWHERE ? outerRange : rangeWithin(outerRange, ownHigh, ownLow, spec.res);
      if (!range) continue;
      centres[2 * res] = centres[2 * parentRes] + CHILD_STEPS[steps + 2 * digit];
      centres[2 * res + 1] = centres[2 * parentRes + 1] + CHILD_STEPS[steps + 2 * digit + 1];
      const { mark } = locator;
      const end = this.sift(res, from, to, isKnown && digit > 0);
      const { isClear } = this;
      if (isClear && !isKnown) this.locate(shape, ownHigh, ownLow);

      if (end === to && range === EVERYWHERE && res >= spec.coarsestRes) {
        if (locator.inside) sink.add(ownHigh, ownLow >>> 0, 1);
      } else if (res < spec.res) this.descend(shape, ownHigh, ownLow, res, to, end, isClear, range, sink);
      else this.decide(shape, ownHigh, ownLow, to, end, isClear, sink);
      locator.rewind(mark);
    }
  }

  /**
   * Appends to a list those of its chords that matter to the cell now at `res`, and returns where they end.
   * With `fromParent`, it also moves `locator` to that cell's centre from its parent's.
   */
  private sift(res: number, from: number, to: number, fromParent: boolean): number {
    const { lists, centres } = this;
    const { data, rings } = this.chords;
    const x = centres[2 * res];
    const y = centres[2 * res + 1];
    const backX = fromParent ? centres[2 * res - 2] - x : 0;
    const backY = fromParent ? centres[2 * res - 1] - y : 0;
    const radius = this.radii[res];
    let end = to;
    let isClear = true;
    for (let item = from; item < to; item++) {
      const chord = lists[item];
      const at = chord * CHORD_SIZE;
      const ax = data[at] - x;
      const ay = data[at + 1] - y;
      const bx = data[at + 2] - x;
      const by = data[at + 3] - y;
      const error = data[at + CHORD_ERROR];
      const squared = squaredDistanceToSegment(ax, ay, bx, by);
      if (squared <= (radius + error) * (radius + error)) {
        lists[end++] = chord;
        if (squared <= (error + ROUNDING) * (error + ROUNDING) && rings[chord] >= 0) isClear = false;
      }
      if (stepCrosses(backX, backY, ax, ay, bx, by) && rings[chord] >= 0) this.locator.cross(rings[chord]);
    }
    this.isClear = isClear;
    return end;
  }

  private locate(shape: Shape, high: number, low: number): void {
    cellToLngLat(high, low >>> 0, this.lngLat);
    this.locator.moveTo(shape, this.lngLat[0], this.lngLat[1]);
  }

  private decide(
    shape: Shape,
    high: number,
    low: number,
    from: number,
    to: number,
    isKnown: boolean,
    sink: CellSink,
  ): void {
    const { view } = this;
    view.x = this.centres[2 * this.spec.res];
    view.y = this.centres[2 * this.spec.res + 1];
    view.list = this.lists;
    view.from = from;
    view.to = to;
    const fraction = this.classifier.classify(shape, high, low >>> 0, isKnown ? view : null);
    if (fraction !== LEFT_OUT) sink.add(high, low >>> 0, fraction);
  }
}
