import type { PropertyField } from '../batch/types.js';
import type { DecodedFeatures, InputWarning, ReadOptions } from '../read/feature-input.js';
import type { Rows } from './table-file.js';

export interface PointOptions extends Pick<ReadOptions, 'crs' | 'layer' | 'geometryColumn' | 'encoding' | 'signal'> {
  readonly lat?: string;
  readonly lng?: string;
  /** The columns to carry; by default, all. */
  readonly keep?: readonly string[];
}

export interface PointBatch extends Pick<Rows, 'length' | 'columns' | 'share' | 'placeOf'> {
  /** Longitude and latitude of each row, in WGS84 degrees. */
  readonly coordinates: Float64Array;
  /** The rows with no valid point, ascending. The errors carry no place. */
  readonly invalid: DecodedFeatures['invalid'];
}

export interface PointTable {
  readonly fields: readonly PropertyField[];
  readonly warnings: readonly InputWarning[];
  batches(): AsyncIterable<PointBatch>;
  close(): Promise<void>;
}
