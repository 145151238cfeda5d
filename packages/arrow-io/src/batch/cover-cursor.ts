import type { CellSink, Cover } from '@hexmill/core/cells/cover';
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

  hasPassed(end: number): boolean {
    return this.entry >= end && this.waiting.length === 0;
  }

  /**
   * Gives `out` up to `most` cells, from the entries before `end`, and returns how many. It stops short rather than
   * split an entry of `grain` cells or fewer.
   */
  take(most: number, end: number, out: CellSink | null, grain = 0): number {
    const { waiting, expandTo } = this;
    const { ids, fractions } = this.cover;
    let taken = 0;
    while (taken < most && (waiting.length > 0 || this.entry < end)) {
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

  private split(high: number, low: number): void {
    const res = resolutionOf(high) + 1;
    const missing = isPentagon(high, low) ? PENTAGON_MISSING_DIGIT : -1;
    for (let digit = 6; digit >= 0; digit--) {
      if (digit !== missing) this.waiting.push(childLow(low, res, digit) | 0, childHigh(high, res, digit));
    }
  }
}
