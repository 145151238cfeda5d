import type { CellSink } from '../cells/cover.js';
import { childHigh, childLow, MAX_RES, resolutionOf } from '../grid/cell-id.js';
import { cellToLngLat } from '../grid/centre.js';
import { withRoom } from '../grow.js';
import type { NearEdges } from '../outline/near-edges.js';
import { PointLocator } from '../outline/point-locator.js';
import { type CellClassifier, LEFT_OUT } from './cell-classifier.js';
import { CellView } from './cell-view.js';
import { CHILD_STEPS, Chart, childStepsAt, SPACING } from './chart.js';
import { CHORD_ERROR, CHORD_RADIUS, CHORD_SIZE, Chords } from './chords.js';
import { EVERYWHERE, type FillSpec, type PlaceRange } from './fill-spec.js';
import { squaredDistanceToSegment, stepCrosses } from './plane.js';
import { RangeFilter, rangeWithin } from './range.js';
import { MOST_DEPTH } from './raster/subtree-layout.js';
import { SubtreeRaster } from './raster/subtree-raster.js';
import { LINE_RING, type Shape } from './shape.js';
import { areaError, patchError, ROUNDING } from './tolerances.js';

const LEAST_RASTER_DEPTH = 2;

/** A chord is short if its disc's radius is less than this share of the way between two children. */
const SHORT_CHORD = 0.15;
/** The bits of a verdict on a chord, each shifted by the digit of a child. */
const NEAR = 1;
const UNSURE = 1 << 7;
const ALL_UNSURE = 127 * UNSURE;

/**
 * Fills the subtree of one hexagon on a chart, with no trigonometry past drawing the edges.
 *
 * Each cell on the way down keeps only the chords that can matter to its descendants, and learns which rings hold its
 * centre by crossing those on the way from its parent's. With no chord left, its whole subtree is in or out. A centre
 * too close to a chord to be sure of passes nothing on: its children ask the exact test instead.
 * The last few resolutions are filled all at once by a raster, unless rings meet there or cells are needed one by one.
 */
export class Patch {
  private readonly chart = new Chart();
  private readonly chords = new Chords(this.chart);
  private readonly locator = new PointLocator();
  private readonly view: CellView;
  private readonly raster: SubtreeRaster | null;
  /** The chords of each cell on the way down, one list after another. */
  private lists: Int32Array = new Int32Array(256);
  /** Beside each chord in `lists`, what `triage` found. */
  private verdicts: Int32Array = new Int32Array(256);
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
    this.raster = spec.fraction || spec.mode === 'bbox' ? null : new SubtreeRaster(spec, this.chords, classifier);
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
    chords.draw(shape, near, lngLat, radii[res], patchError(this.spec));
    this.radii = radii;
    this.makeRoom(2 * chords.count);
    for (let chord = 0; chord < chords.count; chord++) this.lists[chord] = chord;
    this.verdicts.fill(UNSURE, 0, chords.count);
    this.centres[2 * res] = chart.x;
    this.centres[2 * res + 1] = chart.y;
    locator.start(shape, lngLat[0], lngLat[1]);
    const end = this.sift(res, 0, 0, chords.count, false);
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
    const depth = spec.res - parentRes;
    const suitsRaster = isKnown && depth >= LEAST_RASTER_DEPTH && depth <= MOST_DEPTH;
    if (suitsRaster && this.rasterise(shape, high, low, from, to, outerRange, sink)) return;
    const res = parentRes + 1;
    const steps = childStepsAt(this.chart.turns, res);
    this.makeRoom(2 * to - from);
    const reached = this.triage(res, from, to);
    for (let digit = 0; digit < 7; digit++) {
      const ownHigh = childHigh(high, res, digit);
      const ownLow = childLow(low, res, digit) | 0;
      const range = outerRange === EVERYWHERE ? outerRange : rangeWithin(outerRange, ownHigh, ownLow, spec.res);
      if (!range) continue;
      centres[2 * res] = centres[2 * parentRes] + CHILD_STEPS[steps + 2 * digit];
      centres[2 * res + 1] = centres[2 * parentRes + 1] + CHILD_STEPS[steps + 2 * digit + 1];
      const { mark } = locator;
      const isReached = (reached & ((NEAR | UNSURE) << digit)) !== 0;
      const end = isReached ? this.sift(res, digit, from, to, isKnown && digit > 0) : to;
      const isClear = !isReached || this.isClear;
      if (isClear && !isKnown) this.locate(shape, ownHigh, ownLow);

      if (end === to && range === EVERYWHERE && res >= spec.coarsestRes) {
        if (locator.inside) sink.add(ownHigh, ownLow >>> 0, 1);
      } else if (res < spec.res) this.descend(shape, ownHigh, ownLow, res, to, end, isClear, range, sink);
      else this.decide(shape, ownHigh, ownLow, to, end, isClear, sink);
      locator.rewind(mark);
    }
  }

  /** Returns false, having done nothing, if no raster can fill the hexagon from these chords. */
  private rasterise(
    shape: Shape,
    high: number,
    low: number,
    from: number,
    to: number,
    range: PlaceRange,
    sink: CellSink,
  ): boolean {
    const { raster, lists, locator, spec } = this;
    if (!raster || from === to) return false;
    const { rings } = this.chords;
    const ring = rings[lists[from]];
    if (ring < LINE_RING) return false;
    for (let item = from + 1; item < to; item++) if (rings[lists[item]] !== ring) return false;

    // A ring within another part, or a line within a polygon, changes no cell.
    const { inside } = locator;
    const matters = ring === LINE_RING ? !inside && spec.mode !== 'full' : locator.isInsideBeyond(ring) !== inside;
    raster.load(lists, from, matters ? to : from, this.centres, resolutionOf(high));
    if (matters && ring === LINE_RING) raster.drawLines();
    else raster.drawRing(inside);
    // Drawn whole even where a range cuts it, so that no cell depends on how the fill is tiled.
    raster.send(
      shape,
      high,
      low,
      this.chart.turns,
      range === EVERYWHERE ? sink : new RangeFilter(range, spec.res, sink),
    );
    return true;
  }

  private makeRoom(size: number): void {
    if (size <= this.lists.length) return;
    this.lists = withRoom(this.lists, size);
    this.verdicts = withRoom(this.verdicts, size);
  }

  /**
   * Judges each short chord of a list for all seven children at once, by the disc around it. It is `UNSURE` for a child
   * if that disc meets the way there from the parent's centre. Returns the union of the verdicts.
   */
  private triage(res: number, from: number, to: number): number {
    const { lists, verdicts, centres } = this;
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
    let all = 0;
    for (let item = from; item < to; item++) {
      const at = lists[item] * CHORD_SIZE;
      const size = data[at + CHORD_RADIUS];
      let verdict = ALL_UNSURE;
      if (size < spacing * SHORT_CHORD) {
        const middleX = (data[at] + data[at + 2]) / 2 - x;
        const middleY = (data[at + 1] + data[at + 3]) / 2 - y;
        const slack = middleX * middleX + middleY * middleY - (radius + size) * (radius + size);
        const least = (slack + spacing * spacing) / 2;
        const one = middleX * oneX + middleY * oneY;
        const two = middleX * twoX + middleY * twoY;
        const three = one + two;
        verdict =
          +(slack <= 0) |
          (+(one >= least) << 1) |
          (+(two >= least) << 2) |
          (+(three >= least) << 3) |
          (+(-three >= least) << 4) |
          (+(-two >= least) << 5) |
          (+(-one >= least) << 6);
        const asideOne = middleX * oneY - middleY * oneX;
        const asideTwo = middleX * twoY - middleY * twoX;
        const band = size * spacing;
        if (Math.abs(asideOne) <= band) verdict |= UNSURE * 0b100_0011;
        if (Math.abs(asideTwo) <= band) verdict |= UNSURE * 0b010_0101;
        if (Math.abs(asideOne + asideTwo) <= band) verdict |= UNSURE * 0b001_1001;
      }
      verdicts[item] = verdict;
      all |= verdict;
    }
    return all;
  }

  /**
   * Appends to a list those of its chords that matter to the cell now at `res`, and returns where they end.
   * With `fromParent`, it also moves `locator` to that cell's centre from its parent's.
   */
  private sift(res: number, digit: number, from: number, to: number, fromParent: boolean): number {
    const { lists, verdicts, centres } = this;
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
      const verdict = verdicts[item] >> digit;
      if ((verdict & UNSURE) === 0) {
        lists[end] = chord;
        end += verdict & NEAR;
        continue;
      }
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
