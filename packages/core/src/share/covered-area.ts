import type { CellSink, Cover } from '../cells/cover.js';
import type { CellAreas } from './cell-areas.js';

/**
 * Sums fraction times area over the entries of a fill, in square metres: the whole of which each cell has a share.
 * A polygon's own area would not do, because fractions along planar edges match it only to a part in a million.
 *
 * It takes time by the outline and keeps nothing. A shape that is filled in tiles is summed tile by tile, on any
 * threads, and the tiles' sums are then added in order.
 */
export class CoveredArea implements CellSink {
  private sum = 0;
  /** What rounding took from `sum`. Without it, a billion cells of an outline could lose a part in 10^9. */
  private lost = 0;

  constructor(private readonly areas: CellAreas) {}

  add(high: number, low: number, fraction: number): void {
    const term = fraction * this.areas.total(high, low) + this.lost;
    const sum = this.sum + term;
    this.lost = term - (sum - this.sum);
    this.sum = sum;
  }

  addCover({ ids, fractions, length }: Cover, from = 0, to = length): this {
    for (let entry = from; entry < to; entry++) this.add(ids[2 * entry + 1], ids[2 * entry], fractions?.[entry] ?? 1);
    return this;
  }

  /** Returns the sum, and starts again from 0. */
  take(): number {
    const { sum } = this;
    this.sum = this.lost = 0;
    return sum;
  }
}
