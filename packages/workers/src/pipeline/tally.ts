import { type Batch, rowCount } from '@hexmill/arrow-io/batch/batch';

/** Counts for a run of consecutive work. One feature may straddle several runs, and must then be counted once. */
export interface Tally {
  cells: number;
  featuresWithCells: number;
  /** The first and last of those features; -1 if there are none. */
  firstFeature: number;
  lastFeature: number;
}

export function emptyTally(): Tally {
  return { cells: 0, featuresWithCells: 0, firstFeature: -1, lastFeature: -1 };
}

export function tallyOf({ cells, numbers, length }: Batch): Tally {
  if (!cells || length === 0) return emptyTally();
  let featuresWithCells = 1;
  for (let row = 1; row < length; row++) if (numbers[row] !== numbers[row - 1]) featuresWithCells++;
  return { cells: rowCount(cells), featuresWithCells, firstFeature: numbers[0], lastFeature: numbers[length - 1] };
}

/** Adds the tally of the work that comes next. */
export function appendTally(tally: Tally, next: Tally): void {
  if (next.cells === 0) return;
  tally.cells += next.cells;
  tally.featuresWithCells += next.featuresWithCells - Number(next.firstFeature === tally.lastFeature);
  if (tally.firstFeature < 0) tally.firstFeature = next.firstFeature;
  tally.lastFeature = next.lastFeature;
}
