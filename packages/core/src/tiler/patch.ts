import type { CellSink } from '../cells/cover.js';
import { childHigh, childLow, resolutionOf } from '../grid/cell-id.js';
import { cellToLngLat } from '../grid/centre.js';
import type { NearEdges } from '../outline/near-edges.js';
import { PointLocator } from '../outline/point-locator.js';
import { type CellClassifier, LEFT_OUT } from './cell-classifier.js';
import { CellView } from './cell-view.js';
import { Chart } from './chart.js';
import { ChordSieve } from './chord-sieve.js';
import { Chords } from './chords.js';
import { EVERYWHERE, type FillSpec, type OrdinalRange } from './fill-spec.js';
import { RangeFilter, rangeWithin } from './range.js';
import { LEAST_DEPTH, MOST_DEPTH } from './raster/subtree-layout.js';
import { SubtreeRaster } from './raster/subtree-raster.js';
import { LINE_RING, type Shape } from './shape.js';
import { areaError, patchError } from './tolerances.js';

/**
 * Fills the subtree of one hexagon on a chart, with no trigonometry past drawing the edges.
 *
 * Each cell on the way down keeps only the chords that can matter to its descendants, and learns which rings hold its
 * centre by crossing those on the way from its parent's. With no chord left, its whole subtree is in or out. A centre
 * too close to a chord to be sure of passes nothing on: its children ask the exact test instead.
 * A raster fills the last few resolutions at once, unless rings meet there or cells are needed one by one.
 */
export class Patch {
  private readonly chart = new Chart();
  private readonly chords = new Chords(this.chart);
  private readonly locator = new PointLocator();
  private readonly sieve = new ChordSieve(this.chart, this.chords, this.locator);
  private readonly view: CellView;
  private readonly raster: SubtreeRaster | null;
  private readonly lngLat = new Float64Array(2);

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
    range: OrdinalRange,
    sink: CellSink,
  ): boolean {
    const { chart, chords, lngLat } = this;
    const res = resolutionOf(high);
    chart.centreOn(high, low);
    if (!chart.holdsDisc(radii[res])) return false;
    cellToLngLat(high, low, lngLat);
    chords.areaError = areaError(this.spec, shape);
    chords.draw(shape, near, lngLat, radii[res], patchError(this.spec));
    this.locator.start(shape, lngLat[0], lngLat[1]);
    const end = this.sieve.start(res, radii);
    this.descend(shape, high, low | 0, 0, end, end, this.sieve.isClear, range, sink);
    return true;
  }

  /**
   * Fills a cell whose chords are listed between `from` and `to`. The lists are unused from `free` on.
   * `low` is signed here, since the engine would put a large unsigned argument on the heap.
   */
  private descend(
    shape: Shape,
    high: number,
    low: number,
    from: number,
    to: number,
    free: number,
    isKnown: boolean,
    outerRange: OrdinalRange,
    sink: CellSink,
  ): void {
    const { sieve, locator, spec } = this;
    const res = resolutionOf(high) + 1;
    const depth = spec.res - res + 1;
    const suitsRaster = isKnown && depth >= LEAST_DEPTH && depth <= MOST_DEPTH;
    if (suitsRaster && this.rasterise(shape, high, low, from, to, outerRange, sink)) return;
    const count = to - from;
    sieve.deal(res, from, to, free);
    for (let digit = 0, start = free; digit < 7; digit++, start += count) {
      const ownHigh = childHigh(high, res, digit);
      const ownLow = childLow(low, res, digit) | 0;
      const range = outerRange === EVERYWHERE ? outerRange : rangeWithin(outerRange, ownHigh, ownLow, spec.res);
      if (!range) continue;
      const { mark } = locator;
      if (isKnown && range === EVERYWHERE && res >= spec.coarsestRes && sieve.isEmpty(res, digit, start)) {
        if (locator.inside) sink.add(ownHigh, ownLow >>> 0, 1);
        continue;
      }
      sieve.moveTo(res, digit);
      const end = sieve.sift(res, digit, start, isKnown && digit > 0);
      const { isClear } = sieve;
      if (isClear && !isKnown) this.locate(shape, ownHigh, ownLow);

      if (end === start && (!locator.inside || (range === EVERYWHERE && res >= spec.coarsestRes))) {
        if (locator.inside) sink.add(ownHigh, ownLow >>> 0, 1);
      } else if (depth > 1) this.descend(shape, ownHigh, ownLow, start, end, free + 7 * count, isClear, range, sink);
      else this.decide(shape, ownHigh, ownLow, start, end, isClear, sink);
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
    range: OrdinalRange,
    sink: CellSink,
  ): boolean {
    const { raster, locator, spec } = this;
    if (!raster || from === to) return false;
    const { lists, centres } = this.sieve;
    const { rings } = this.chords;
    const ring = rings[lists[from]];
    if (ring < LINE_RING) return false;
    for (let item = from + 1; item < to; item++) if (rings[lists[item]] !== ring) return false;

    // A ring within another part, or a line within a polygon, changes no cell.
    const { inside } = locator;
    const matters = ring === LINE_RING ? !inside && spec.mode !== 'full' : locator.isInsideBeyond(ring) !== inside;
    raster.load(lists, from, matters ? to : from, centres, resolutionOf(high));
    if (matters && ring === LINE_RING) raster.drawLines();
    else raster.drawRing(inside);
    // Drawn whole even where a range cuts it, so that no cell depends on how the fill is tiled.
    const ownSink = range === EVERYWHERE ? sink : new RangeFilter(range, spec.res, sink);
    raster.send(shape, high, low, this.chart.turns, ownSink);
    return true;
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
    const { view, sieve } = this;
    view.x = sieve.centres[2 * this.spec.res];
    view.y = sieve.centres[2 * this.spec.res + 1];
    view.list = sieve.lists;
    view.from = from;
    view.to = to;
    const fraction = this.classifier.classify(shape, high, low >>> 0, isKnown ? view : null);
    if (fraction !== LEFT_OUT) sink.add(high, low >>> 0, fraction);
  }
}
