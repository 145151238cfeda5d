import type { Edges, Mode } from '@hexmill/core/tiler/fill-spec';
import type { CellBlock } from '../batch/batch.js';
import type { PropertyField } from '../batch/types.js';

export const OUTPUT_FORMATS = ['parquet', 'arrow', 'arrows', 'csv', 'geojson', 'kml', 'kmz'] as const;
export const ID_TYPES = ['int64', 'uint64', 'hex'] as const;
export const CELL_GEOMETRIES = ['polygon', 'point'] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
export type IdType = (typeof ID_TYPES)[number];
export type CellGeometry = (typeof CELL_GEOMETRIES)[number];

/** The value of the `hexmill` metadata key. `mode` and `edges` are null for cells that another tool chose. */
export interface TableMetadata {
  readonly format: 1;
  readonly res: number | null;
  readonly mode: Mode | null;
  readonly edges: Edges | null;
  readonly compact: boolean;
}

/** The columns of a table of cells. Plain data, so it can cross threads. */
export interface TableLayout {
  readonly id: IdType;
  readonly feature: boolean;
  readonly fraction: boolean;
  /** Under their names in the input; the writers rename those that clash with another column. */
  readonly properties: readonly PropertyField[];
  readonly geometry: CellGeometry | null;
  readonly metadata: TableMetadata;
}

/** Encoded rows on their way from a worker to the coordinator. */
export interface EncodedChunk<Detail = unknown> {
  readonly rows: number;
  /** The only view of its buffer, which may be transferred. */
  readonly bytes: Uint8Array;
  /** What the format's assembler needs to know of the bytes; plain data. */
  readonly detail: Detail;
}

/** Gives a buffer of at least that many bytes, with any content: a recycled one where there is one. */
export type Allocate = (byteLength: number) => ArrayBuffer;

/** The workers' half of a format. Several `encode` calls may be under way on one thread at once. */
export interface BlockEncoder {
  /** Lazily gives pieces of about a megabyte or less, however many rows the block stands for. */
  encode(block: CellBlock, allocate?: Allocate): Iterable<EncodedChunk>;
}

/** The coordinator's half of a format, for one file. Each call gives the bytes to write before the next call. */
export interface FileAssembler {
  start(): Uint8Array[];
  /** Keeps no view of the piece, so its buffer may be recycled once the returned bytes are written. */
  add(piece: EncodedChunk): Uint8Array[];
  finish(): Uint8Array[];
}
