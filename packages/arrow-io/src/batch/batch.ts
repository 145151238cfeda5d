import type { Cover } from '@hexmill/core/cells/cover';
import type { PropertyColumn } from './types.js';

/**
 * Rows of output in brief: a cover, cut into runs that each belong to one feature. It is what the tiler gives to the
 * writers, and what a table of cells is read back as. Plain data, so it can cross threads.
 */
export interface CellBlock {
  readonly cover: Cover;
  /** Each entry of the cover stands for its descendants at this resolution; null when each entry is one row. */
  readonly expandTo: number | null;
  /** Run `r` is the entries from `runOffsets[r]` up to `runOffsets[r + 1]`. No run is empty. */
  readonly runOffsets: Int32Array;
  /** Per run, the value of the `feature` column. */
  readonly runFeatures: Float64Array;
  /** Per kept property, one value for each run. */
  readonly runProperties: readonly PropertyColumn[];
}
