import { CellSet } from '../cells/cell-set.js';
import { type CellSink, RowCounter } from '../cells/cover.js';
import { type GeometryColumn, POLYGON } from '../geometry/geometry-column.js';
import {
  BASE_CELL_LOW,
  baseCellHigh,
  childHigh,
  childLow,
  descendantCount,
  isPentagon,
  ordinalOf,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
  spanOf,
} from '../grid/cell-id.js';
import { lngLatToCell } from '../grid/locate.js';
import { pointOnShape } from '../outline/point-on-shape.js';
import { ShapeBuilder } from '../outline/shape-builder.js';
import { CellClassifier } from './cell-classifier.js';
import { checkFillSpec } from './check-spec.js';
import { EVERYWHERE, type FillSpec, type OrdinalRange } from './fill-spec.js';
import { type Load, Planner, type Tile } from './plan.js';
import { RangeFilter } from './range.js';
import type { Shape } from './shape.js';
import { SmallFiller } from './small/small-filler.js';
import { Survey } from './survey.js';
import { Walk } from './walk.js';

export type { Load, Tile };

/** A yes-or-no question about a fill is tried in steps of this size, so that it can stop at the first answer. */
const QUESTION_DEPTH = 2;
const QUESTION_STEP: Load = { cells: Number.POSITIVE_INFINITY, work: 10_000 };

const ONE_RING = {
  length: 1,
  partOffsets: Int32Array.of(0, 1),
  partKinds: Uint8Array.of(POLYGON),
  featureOffsets: Int32Array.of(0, 1),
};

/**
 * Turns shapes into covers. The fills of consecutive ranges, put end to end, are exactly the fill of the whole, for
 * every spec: what a range must know of its neighbours it works out itself, so tiles can run anywhere, in any order.
 */
export class Tiler {
  private readonly builder: ShapeBuilder;
  private readonly survey: Survey;
  private readonly classifier: CellClassifier;
  private readonly walk: Walk;
  private readonly small: SmallFiller;
  private readonly planner: Planner;
  private readonly compacted: CellSet;

  constructor(readonly spec: FillSpec) {
    checkFillSpec(spec);
    const own: FillSpec = {
      res: spec.res,
      mode: spec.mode,
      edges: spec.edges,
      longEdges: spec.longEdges,
      oriented: spec.oriented,
      compact: spec.compact,
      coarsestRes: Math.min(spec.coarsestRes, spec.res),
      fraction: spec.fraction,
      keepSmall: spec.keepSmall,
    };
    this.builder = new ShapeBuilder(own);
    this.survey = new Survey(own);
    this.classifier = new CellClassifier(own);
    this.walk = new Walk(own, this.survey, this.classifier);
    this.small = new SmallFiller(own, this.classifier);
    this.planner = new Planner(own, this.survey);
    this.compacted = new CellSet(own.coarsestRes);
  }

  /**
   * Fills a small, plain feature with no need to `prepare` it, many times faster. True means that the feature is valid
   * and has no notes, and that the sink has had the very rows that `fill` would give: at most 65,536 of them. False
   * means that the sink has had nothing. The answer depends on the feature and the spec alone.
   *
   * @example
   * if (!tiler.fillSmall(geometries, index, cover)) tiler.fill(tiler.prepare(geometries, index), cover);
   */
  fillSmall(geometries: GeometryColumn, index: number, sink: CellSink): boolean {
    return this.small.fill(geometries, index, sink);
  }

  /** Checks one feature. The shape is valid until the next call, unless it is passed through `shareShape`. */
  prepare(geometries: GeometryColumn, index: number): Shape {
    return this.builder.build(geometries, index);
  }

  /** A quick guess that errs high. */
  estimate(shape: Shape): Load {
    return this.planner.estimate(shape);
  }

  /** Cuts all ordinals into consecutive tiles, each of about `limit` at most. */
  plan(shape: Shape, limit: Load): Iterable<Tile> {
    return this.planner.plan(shape, limit);
  }

  fill(shape: Shape, sink: CellSink, range: OrdinalRange = EVERYWHERE): void {
    const { compact, keepSmall, fraction } = this.spec;
    if (fraction && this.fillAsSmall(shape, sink, range)) return;
    if (keepSmall && this.keepIfSmall(shape, sink, range)) return;
    if (!compact) {
      this.walk.run(shape, range, sink);
      return;
    }
    const own = range === EVERYWHERE ? range : { from: this.align(shape, range.from), to: this.align(shape, range.to) };
    this.compacted.clear();
    this.walk.run(shape, own, this.compacted);
    const { ids, length } = this.compacted.toCover();
    for (let entry = 0; entry < length; entry++) sink.add(ids[2 * entry + 1], ids[2 * entry], 1);
  }

  /** The number of rows in a fill, without listing them. */
  count(shape: Shape, range: OrdinalRange = EVERYWHERE): number {
    const counter = new RowCounter(this.spec.compact ? null : this.spec.res);
    this.fill(shape, counter, range);
    return counter.rows;
  }

  /** The small path rounds fractions in its own way, so a shape that it can take always goes there. */
  private fillAsSmall(shape: Shape, sink: CellSink, range: OrdinalRange): boolean {
    const { vertices, vertexCount } = shape;
    const isOneRing = shape.ringCount === 1 && !shape.hasLinesOrPoints && vertexCount === shape.edgeCount + 1;
    if (!isOneRing || shape.northRings.length > 0) return false;
    const ring: GeometryColumn = { ...ONE_RING, coordinates: vertices, ringOffsets: Int32Array.of(0, vertexCount) };
    return this.small.fill(ring, 0, range === EVERYWHERE ? sink : new RangeFilter(range, this.spec.res, sink));
  }

  /** Gives a shape with no cell the cell of a point on it, if that is in the range. Says whether it did. */
  private keepIfSmall(shape: Shape, sink: CellSink, range: OrdinalRange): boolean {
    if (Number.isNaN(shape.firstLng)) return false;
    const id = new Uint32Array(2);
    lngLatToCell(...pointOnShape(shape), this.spec.res, id);
    const [low, high] = id;
    const ordinal = ordinalOf(high, low);
    if (ordinal < range.from || ordinal >= range.to) return false;
    if (this.classifier.classify(shape, high, low, null) >= 0 || this.hasAnyCell(shape)) return false;
    sink.add(high, low, this.spec.fraction ? this.classifier.share(shape, high, low, null) : 1);
    return true;
  }

  private hasAnyCell(shape: Shape): boolean {
    const counter = new RowCounter(null);
    for (const step of this.estimate(shape).work < QUESTION_STEP.work
      ? [EVERYWHERE]
      : this.plan(shape, QUESTION_STEP)) {
      this.walk.run(shape, step, counter);
      if (counter.rows > 0) return true;
    }
    return false;
  }

  /** Moves an ordinal that is inside a compact cell to that cell's end, so the range where the cell starts has all of it. */
  private align(shape: Shape, ordinal: number): number {
    let aligned = ordinal;
    for (const { high, low } of cellsAcross(ordinal, this.spec.res).reverse()) {
      const res = resolutionOf(high);
      if (res < this.spec.coarsestRes || !this.isWhole(shape, high, low)) break;
      aligned = ordinalOf(high, low) + spanOf(res);
    }
    return aligned;
  }

  /** Whether the fill has every descendant of a cell. */
  private isWhole(shape: Shape, high: number, low: number): boolean {
    const res = resolutionOf(high);
    if (this.spec.res - res <= QUESTION_DEPTH) {
      const counter = new RowCounter(this.spec.res);
      this.walk.visit(shape, high, low, EVERYWHERE, counter);
      return counter.rows === descendantCount(high, low, this.spec.res);
    }
    if (this.survey.lookAt(shape, high, low, 0) === 0) return this.survey.hasCentre(shape);
    const pentagon = isPentagon(high, low);
    for (let digit = 0; digit < 7; digit++) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      if (!this.isWhole(shape, childHigh(high, res + 1, digit), childLow(low, res + 1, digit))) return false;
    }
    return true;
  }
}

/** The cells coarser than `finestRes` that start before an ordinal and end after it, from the base cell down. */
function cellsAcross(ordinal: number, finestRes: number): { high: number; low: number }[] {
  const cells = [];
  let high = baseCellHigh(Math.floor(ordinal / spanOf(0)));
  let low = BASE_CELL_LOW;
  for (let res = 0; res < finestRes && ordinal % spanOf(res) > 0; res++) {
    cells.push({ high, low });
    const digit = Math.floor((ordinal % spanOf(res)) / spanOf(res + 1));
    if (digit === PENTAGON_MISSING_DIGIT && isPentagon(high, low)) break;
    high = childHigh(high, res + 1, digit);
    low = childLow(low, res + 1, digit);
  }
  return cells;
}
