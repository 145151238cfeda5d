import type { CellSink } from '../cells/cover.js';
import { childHigh, childLow, ordinalOf, resolutionOf, spanOf } from '../grid/cell-id.js';
import { EVERYWHERE, type OrdinalRange } from './fill-spec.js';

/** What a range means for a cell's descendants at `res`: null if it has none, `EVERYWHERE` if all, or else itself. */
export function rangeWithin(range: OrdinalRange, high: number, low: number, res: number): OrdinalRange | null {
  const first = ordinalOf(high, low);
  const last = first + spanOf(resolutionOf(high)) - spanOf(res);
  if (last < range.from || first >= range.to) return null;
  return first >= range.from && last < range.to ? EVERYWHERE : range;
}

/** Passes on the part of each entry that is in a range, for a fill of resolution `res`. */
export class RangeFilter implements CellSink {
  constructor(
    private readonly range: OrdinalRange,
    private readonly res: number,
    private readonly sink: CellSink,
  ) {}

  /** For hexagons only. */
  add(high: number, low: number, fraction: number): void {
    const part = rangeWithin(this.range, high, low, this.res);
    if (part === EVERYWHERE) this.sink.add(high, low, fraction);
    else if (part) {
      const res = resolutionOf(high) + 1;
      for (let digit = 0; digit < 7; digit++)
        this.add(childHigh(high, res, digit), childLow(low, res, digit), fraction);
    }
  }
}
