// What a worker tells the coordinator of a piece of Parquet.

import type { Runs } from '../../../batch/slice.js';
import type { GeometrySummary } from '../../metadata.js';
import type { PageTally } from './pages.js';
import type { Statistics } from './statistics.js';

/** Finished pages: the piece's bytes `from` to `to`. */
export interface PagesPart {
  readonly statistics: Statistics;
  readonly from: number;
  readonly to: number;
  readonly tally: PageTally;
}

/** Long runs, left for the coordinator: a row group has one dictionary, which no worker can know. */
export interface RunsPart {
  readonly statistics: Statistics;
  readonly runs: Runs;
  /** Roughly their size without a dictionary. */
  readonly plainBytes: number;
}

export type ColumnPart = PagesPart | RunsPart;

export interface ParquetDetail {
  readonly columns: readonly ColumnPart[];
  readonly geometry: GeometrySummary | null;
}
