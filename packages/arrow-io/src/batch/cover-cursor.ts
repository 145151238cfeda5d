import type { Cover, CoverBuilder } from '@hexmill/core/cells/cover';
import {
  childHigh,
  childLow,
  descendantCount,
  isPentagon,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
} from '@hexmill/core/grid/cell-id';

/** Goes through the cells that a cover stands for, any number at a time, and splits an entry only where it must. */
export class CoverCursor {
  /** The next entry that has not been started. */
  entry = 0;
  /** What is left of the entry before it, as [low, high] pairs with the next one last. */
  private readonly waiting: number[] = [];

  constructor(
    private readonly cover: Cover,
    private readonly expandTo: number | null,
  ) {}

  seek(entry: number): void {
    this.entry = entry;
    this.waiting.length = 0;
  }

  isAt(entry: number): boolean {
    return this.entry === entry && this.waiting.length === 0;
  }

  hasPassed(end: number): boolean {
    return this.entry >= end && this.waiting.length === 0;
  }

  /**
   * Gives `out` up to `most` cells, from the entries before `end`, and returns how many. It stops short rather than
   * split an entry of `grain` cells or fewer.
   */
  take(most: number, end: number, out: CoverBuilder | null, grain = 0): number {
    const { waiting, expandTo } = this;
    const { ids, fractions } = this.cover;
    let taken = 0;
    while (taken < most && (waiting.length > 0 || this.entry < end)) {
      if (waiting.length === 0) {
        taken += this.takeWhole(most - taken, end, out);
        if (taken === most || this.entry === end) break;
      }
      const isWaiting = waiting.length > 0;
      const entry = isWaiting ? this.entry - 1 : this.entry++;
      const high = isWaiting ? (waiting.pop() as number) : ids[2 * entry + 1];
      const low = isWaiting ? (waiting.pop() as number) : ids[2 * entry] | 0;
      const cells = expandTo === null ? 1 : descendantCount(high, low, expandTo);
      if (taken + cells <= most) {
        out?.add(high, low, fractions ? fractions[entry] : 1);
        taken += cells;
      } else if (cells > grain) this.split(high, low);
      else {
        waiting.push(low, high);
        break;
      }
    }
    return taken;
  }

  /** As `take`, up to the first entry that does not fit. */
  private takeWhole(most: number, end: number, out: CoverBuilder | null): number {
    const { cover, expandTo, entry: from } = this;
    const { ids } = cover;
    let to = from;
    let taken = 0;
    for (; to < end; to++) {
      const cells = expandTo === null ? 1 : descendantCount(ids[2 * to + 1], ids[2 * to], expandTo);
      if (taken + cells > most) break;
      taken += cells;
    }
    out?.addEntries(cover, from, to);
    this.entry = to;
    return taken;
  }

  private split(high: number, low: number): void {
    const res = resolutionOf(high) + 1;
    const missing = isPentagon(high, low) ? PENTAGON_MISSING_DIGIT : -1;
    for (let digit = 6; digit >= 0; digit--) {
      if (digit !== missing) this.waiting.push(childLow(low, res, digit) | 0, childHigh(high, res, digit));
    }
  }
}
