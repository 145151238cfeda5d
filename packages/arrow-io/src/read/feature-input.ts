import type { HexmillError } from '@hexmill/core/errors';
import type { GeometryColumn } from '@hexmill/core/geometry/geometry-column';
import type { Edges } from '@hexmill/core/tiler/fill-spec';
import type { PropertyColumn, PropertyField } from '../batch/types.js';

export interface ReadOptions {
  /** The properties to carry. When there are none, no property is looked at. */
  readonly keep?: readonly string[] | 'all';
  /** The CRS of inputs that name none. */
  readonly crs?: string;
  readonly layer?: string;
  readonly geometryColumn?: string;
  /** The character encoding of text that does not mark its own. */
  readonly encoding?: string;
  /** The caller's choice of edges, if it made one; inputs may then differ in what they declare. */
  readonly edges?: Edges;
  /** `chunks` will be called more than once, so a source that can be read only once is first spooled to disk. */
  readonly rereadable?: boolean;
  readonly signal?: AbortSignal;
}

/**
 * Consecutive features, cut from the input with as little work as the format allows. It is plain data that can cross
 * threads, so that `decodeChunk` parses and reprojects it on a worker.
 */
export interface FeatureChunk<Payload = unknown> {
  /** The position of its first feature in the whole input. */
  readonly firstFeature: number;
  readonly length: number;
  /** For messages: the file, and the position of the first feature in that file. */
  readonly sourceName: string;
  readonly firstInSource: number;
  /** Roughly its size in memory. */
  readonly byteLength: number;
  /** The share of the whole input that is read once this chunk is; null where the size is unknown. */
  readonly inputShare: number | null;
  readonly payload: Payload;
}

export interface DecodedFeatures {
  /** In WGS84 degrees. An invalid feature has no parts. */
  readonly geometries: GeometryColumn;
  /** One column for each of the input's `fields`. */
  readonly properties: readonly PropertyColumn[];
  /** The features that could not be decoded, by ascending position in the chunk. The errors carry no place. */
  readonly invalid: readonly { readonly index: number; readonly error: HexmillError }[];
}

export interface InputWarning {
  readonly code: 'CRS_ASSUMED' | 'CRS_OPTION_UNUSED' | 'FILES_SKIPPED';
  readonly message: string;
}

export interface FeatureInput {
  /** The kept properties, with types that hold every value in the input. */
  readonly fields: readonly PropertyField[];
  /** What the input says of its own edges and winding, where it does. */
  readonly declared: { readonly geodesic: boolean; readonly oriented: boolean };
  /** The files that are read, in order; empty for a stream or for data in memory. */
  readonly paths: readonly string[];
  /** What was assumed or passed over in opening the input, for the user to see. */
  readonly warnings: readonly InputWarning[];
  chunks(): AsyncIterable<FeatureChunk>;
  close(): Promise<void>;
}
