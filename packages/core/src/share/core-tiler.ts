import { type CellSink, CoverBuilder } from '../cells/cover.js';
import type { GeometryColumn } from '../geometry/geometry-column.js';
import {
  childHigh,
  childLow,
  END_ORDINAL,
  isPentagon,
  ordinalOf,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
  spanOf,
} from '../grid/cell-id.js';
import { EVERYWHERE, type FillSpec, type OrdinalRange } from '../tiler/fill-spec.js';
import type { Shape } from '../tiler/shape.js';
import { Tiler } from '../tiler/tiler.js';

/** Receives the entries of a cover in order, each with whether all its cells lie wholly inside the shape. */
export interface CoreSink {
  add(high: number, low: number, fraction: number, isCore: boolean): void;
}

/** The entries of one fill, read from first to last. */
class CoverCursor {
  readonly cover = new CoverBuilder();
  /** The ordinals of the present entry; both are `END_ORDINAL` after the last. */
  from = END_ORDINAL;
  to = END_ORDINAL;
  high = 0;
  low = 0;
  private entry = 0;

  constructor(private readonly tiler: Tiler) {}

  fill(shape: Shape, range: OrdinalRange): void {
    this.cover.clear();
    this.tiler.fill(shape, this.cover, range);
    this.rewind();
  }

  fillSmall(geometries: GeometryColumn, index: number): boolean {
    this.cover.clear();
    const isSmall = this.tiler.fillSmall(geometries, index, this.cover);
    this.rewind();
    return isSmall;
  }

  private rewind(): void {
    this.entry = -1;
    this.advance();
  }

  advance(): void {
    if (++this.entry >= this.cover.length) {
      this.from = this.to = END_ORDINAL;
      return;
    }
    this.low = this.cover.ids[2 * this.entry];
    this.high = this.cover.ids[2 * this.entry + 1];
    this.from = ordinalOf(this.high, this.low);
    this.to = this.from + spanOf(resolutionOf(this.high));
  }
}

/**
 * A fill in which the cells that mode `full` gives are marked. A fraction of 1 cannot stand in for the mark: a pinhole
 * rounds to 1, and an outline that only touches a cell leaves a little less.
 *
 * With `compact`, the core cells are compacted among themselves and the others keep the fill's resolution.
 */
export class CoreTiler {
  /** For `prepare`, `estimate` and `plan`. */
  readonly tiler: Tiler;
  private readonly listing: Tiler;
  private readonly core: CoverCursor;
  private readonly compactCore: CoverCursor | null;

  constructor(spec: FillSpec) {
    const full: FillSpec = { ...spec, mode: 'full', fraction: false, keepSmall: false };
    this.tiler = new Tiler(spec);
    this.listing = spec.compact ? new Tiler({ ...spec, compact: false }) : this.tiler;
    this.core = new CoverCursor(new Tiler({ ...full, compact: false }));
    this.compactCore = spec.compact ? new CoverCursor(new Tiler(full)) : null;
  }

  /** As `Tiler.fill`: the fills of consecutive ranges, put end to end, are the fill of the whole. */
  fill(shape: Shape, sink: CoreSink, range: OrdinalRange = EVERYWHERE): void {
    this.core.fill(shape, range);
    this.compactCore?.fill(shape, range);
    this.listing.fill(shape, this.marking(sink), range);
    this.addCompactBefore(END_ORDINAL, sink);
  }

  /** As `Tiler.fillSmall`: false means that the sink has had nothing. */
  fillSmall(geometries: GeometryColumn, index: number, sink: CoreSink): boolean {
    if (!this.core.fillSmall(geometries, index) || this.compactCore?.fillSmall(geometries, index) === false)
      return false;
    if (!this.listing.fillSmall(geometries, index, this.marking(sink))) return false;
    this.addCompactBefore(END_ORDINAL, sink);
    return true;
  }

  private marking(sink: CoreSink): CellSink {
    return { add: (high, low, fraction) => this.mark(high, low, fraction, sink) };
  }

  private mark(high: number, low: number, fraction: number, sink: CoreSink): void {
    const { core, compactCore } = this;
    const res = resolutionOf(high);
    const from = ordinalOf(high, low);
    while (core.to <= from) core.advance();
    if (core.from <= from && core.to >= from + spanOf(res)) {
      if (!compactCore) sink.add(high, low, fraction, true);
    } else if (res === this.tiler.spec.res) {
      this.addCompactBefore(from, sink);
      sink.add(high, low, fraction, false);
    } else {
      for (let digit = 0; digit < 7; digit++) {
        if (digit === PENTAGON_MISSING_DIGIT && isPentagon(high, low)) continue;
        this.mark(childHigh(high, res + 1, digit), childLow(low, res + 1, digit), fraction, sink);
      }
    }
  }

  private addCompactBefore(ordinal: number, sink: CoreSink): void {
    const entries = this.compactCore;
    for (; entries && entries.from < ordinal; entries.advance()) sink.add(entries.high, entries.low, 1, true);
  }
}
