import type { Load } from '@hexmill/core/tiler/plan';
import type { Position } from '../pipeline/row-range.js';

/** The least piece of a plan: the rows from its position up to the next one's. */
export interface CostEstimate {
  readonly from: Position;
  cells: number;
  work: number;
}

/** How to weigh and size estimates. Plain data. */
export interface EstimateRules {
  /** The time that a row takes to write, in units of work. */
  readonly rowWork: number;
  readonly limits: Load;
}

/** About a millisecond: finer estimates would balance nothing that can be measured. */
export const LEAST_COST = 2000;
const MOST_ESTIMATES = 1 << 16;

/** The time that an amount takes, in units of work. */
export function costOf({ cells, work }: Load, { rowWork }: EstimateRules): number {
  return work + cells * rowWork;
}

/** Consecutive estimates. Small ones are merged, and more so as the list grows, so that it stays short for any input. */
export class EstimateList {
  estimates: CostEstimate[] = [];
  private grain = LEAST_COST;
  private room = MOST_ESTIMATES;

  constructor(private readonly rules: EstimateRules) {}

  add(from: Position, cells: number, work: number): void {
    const { limits } = this.rules;
    const last = this.estimates.at(-1);
    if (last) {
      const sum = { cells: last.cells + cells, work: last.work + work };
      if (costOf(sum, this.rules) <= this.grain && sum.cells <= limits.cells && sum.work <= limits.work) {
        last.cells = sum.cells;
        last.work = sum.work;
        return;
      }
    }
    this.estimates.push({ from, cells, work });
    if (this.estimates.length > this.room) this.coarsen();
  }

  private coarsen(): void {
    const fine = this.estimates;
    this.estimates = [];
    this.grain *= 4;
    this.room = Number.POSITIVE_INFINITY;
    for (const { from, cells, work } of fine) this.add(from, cells, work);
    // Estimates that are at their limits cannot be merged.
    this.room = Math.max(MOST_ESTIMATES, 2 * this.estimates.length);
  }
}
