import type { Tally } from './tally.js';

export interface Summary {
  /** All features in the input, skipped ones included. */
  readonly features: number;
  /** The rows of output. */
  readonly cells: number;
  /** Features that are valid but got no cell; null for a shard, which sees only some of a feature's cells. */
  readonly emptyFeatures: number | null;
  /** Invalid features that `skipInvalid` passed over. */
  readonly skippedFeatures: number;
  readonly seconds: number;
}

export type Counts = Omit<Summary, 'seconds'>;

export function countsOf({
  findings,
  tally,
}: {
  findings: { features: number; skipped: number };
  tally: Tally;
}): Counts {
  const { features, skipped } = findings;
  return {
    features,
    cells: tally.cells,
    emptyFeatures: features - skipped - tally.featuresWithCells,
    skippedFeatures: skipped,
  };
}
