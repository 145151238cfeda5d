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

export function tallyFeature(tally: Tally, feature: number, cells: number): void {
  if (cells === 0) return;
  tally.cells += cells;
  if (feature !== tally.lastFeature) tally.featuresWithCells++;
  if (tally.firstFeature < 0) tally.firstFeature = feature;
  tally.lastFeature = feature;
}

/** Adds the tally of the work that comes next. */
export function appendTally(tally: Tally, next: Tally): void {
  if (next.cells === 0) return;
  tallyFeature(tally, next.firstFeature, next.cells);
  tally.featuresWithCells += next.featuresWithCells - 1;
  tally.lastFeature = next.lastFeature;
}
