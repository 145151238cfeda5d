import type { ErrorCode } from '@hexmill/core/errors';
import type { GeometryColumn, GeometryColumnBuilder } from '@hexmill/core/geometry/geometry-column';
import type { PropertyColumn, PropertyField, PropertyType, PropertyValue } from '../batch/types.js';
import type { ColumnType } from '../batch/widen.js';
import type { FeatureInput } from '../read/feature-input.js';
import type { JsonRecords } from './geojson/scanner.js';

/** A chunk ends with the feature that takes it to either size, so its bounds depend on the input alone. */
export const CHUNK_BYTES = 1 << 20;
export const CHUNK_FEATURES = 4096;

/** One table of features, as each format presents it to `openFeatures`. */
export interface Layer {
  /** As the file gives it. Null where the format implies WGS84, and `UNKNOWN_CRS` where the file ought to say. */
  readonly crs: string | null;
  readonly declared?: FeatureInput['declared'];
  /** Whether its format can hold several layers, so that the `layer` option had a say. */
  readonly isChosen?: boolean;
  /** Every property, in order. Only those that are wanted need a type; finding it may take a pass over the input. */
  columns(wanted: (name: string) => boolean): Promise<Map<string, ColumnType>>;
  /** `fields` are some of the layer's columns, with the types that it gave for them. */
  batches(fields: readonly LayerField[]): AsyncIterable<Batch>;
  close?(): Promise<void> | void;
}

export interface LayerField extends PropertyField {
  readonly ownId?: boolean;
}

export const UNKNOWN_CRS = 'unknown';

/** Opens a layer that closes `resource` along with itself, or at once if it fails to open. */
export async function owning(resource: { close(): unknown }, open: () => Promise<Layer> | Layer): Promise<Layer> {
  try {
    const layer = await open();
    const close = async (): Promise<void> => {
      await layer.close?.();
      await resource.close();
    };
    return { ...layer, close };
  } catch (error) {
    await resource.close();
    throw error;
  }
}

export interface Batch {
  readonly length: number;
  readonly byteLength: number;
  /** The share of the layer that is read once this batch is. */
  readonly share: number | null;
  readonly content: JsonContent | EncodedContent | BuiltContent;
}

/** GeoJSON text, with the properties still in it. */
export interface JsonContent extends JsonRecords {
  readonly kind: 'json';
}

/** One run of bytes for each feature; none for a null. A `value` is any form that `ValueReader` tells apart. */
export interface EncodedContent {
  readonly kind: 'value' | 'shapefile' | 'flatgeobuf';
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
  /** FlatGeobuf states this once, in its header. */
  readonly geometryType?: number;
  readonly properties: readonly PropertyColumn[];
}

/** Decodes the runs of bytes of an `EncodedContent`. */
export interface PartsReader {
  /** Returns the CRS that the feature names, if any. */
  addParts(builder: GeometryColumnBuilder, start: number, end: number): string | undefined;
}

/** Geometries that needed no parsing, in the CRS of their source. */
export interface BuiltContent {
  readonly kind: 'built';
  readonly geometries: GeometryColumn;
  /** The CRS of each feature that names its own. */
  readonly crsOf: readonly (string | undefined)[];
  /** Plain data, because an error loses its code between threads. */
  readonly invalid: readonly { readonly index: number; readonly code: ErrorCode; readonly message: string }[];
  readonly properties: readonly PropertyColumn[];
}

/** What a `FeatureChunk` carries. */
export interface ChunkPayload {
  readonly content: Batch['content'];
  /** A feature's own CRS comes after that of its layer, and before the one that the user supplied. */
  readonly layerCrs: string | null;
  readonly suppliedCrs: string | null;
  /** The columns that the content holds, in the layer's own types. */
  readonly fields: readonly LayerField[];
  /** For each field of the whole input: its type, and its position in `fields`, or else -1 and the value of every row. */
  readonly targets: readonly { readonly type: PropertyType; readonly from: number; readonly fill?: PropertyValue }[];
}
