import { END_ORDINAL } from '@hexmill/core/grid/cell-id';
import type { OrdinalRange } from '@hexmill/core/tiler/fill-spec';

/**
 * A point in the order of a job's output: the number of an input row, and then where among that row's cells. For a
 * feature that is an ordinal, which needs no cell to be found first; otherwise it counts the cells before.
 */
export type Position = readonly [row: number, within: number];

/** The output from one position up to another. A pass can be limited to some ranges, given in ascending order. */
export interface RowRange {
  /** The work unit that it is. */
  readonly unit: number;
  readonly from: Position;
  readonly to: Position;
}

export const END_OF_JOB: Position = [Number.MAX_SAFE_INTEGER, 0];
export const WHOLE_JOB: readonly RowRange[] = [{ unit: 0, from: [0, 0], to: END_OF_JOB }];

/** The last row that a range may hold cells of. */
export function lastRowOf({ to: [row, within] }: RowRange): number {
  return within > 0 ? row : row - 1;
}

/** The part of a row that lies in a range, which must reach that row. */
export function partIn({ from, to }: RowRange, row: number): OrdinalRange {
  return { from: from[0] === row ? from[1] : 0, to: to[0] === row ? to[1] : END_ORDINAL };
}

/** Finds the ranges that reach given rows, which must be asked for in ascending order. */
export class RangeCursor {
  private next = 0;

  constructor(private readonly ranges: readonly RowRange[]) {}

  get exhausted(): boolean {
    return this.next === this.ranges.length;
  }

  reaching(firstRow: number, lastRow = firstRow): RowRange[] {
    const { ranges } = this;
    this.passTo(firstRow);
    let end = this.next;
    while (end < ranges.length && ranges[end].from[0] <= lastRow) end++;
    return ranges.slice(this.next, end);
  }

  /** The range that has all the cells of a row, if one does. */
  holding(row: number): RowRange | undefined {
    this.passTo(row);
    if (this.exhausted) return undefined;
    const range = this.ranges[this.next];
    const { from, to } = range;
    return row < to[0] && (row > from[0] || (row === from[0] && from[1] === 0)) ? range : undefined;
  }

  private passTo(row: number): void {
    while (!this.exhausted && lastRowOf(this.ranges[this.next]) < row) this.next++;
  }
}
