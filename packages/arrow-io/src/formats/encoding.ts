import type { CellBatch } from '../batch/batch.js';
import type { Allocate } from '../batch/bytes.js';
import type { TableLayout } from '../batch/layout.js';

export const OUTPUT_FORMATS = ['parquet', 'arrow', 'arrows', 'csv', 'geojson', 'kml', 'kmz'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface Encoding {
  readonly format: OutputFormat;
  readonly layout: TableLayout;
  /** How many columns get another value for each cell of a cover only just before they are encoded. */
  readonly denseColumns?: number;
}

/** Encoded rows on their way from a worker to the coordinator. No buffer of it is shared, so all can be transferred. */
export interface EncodedChunk<Detail = unknown> {
  readonly rows: number;
  readonly bytes: Uint8Array;
  /** What the format's assembler needs to know of the bytes; plain data. */
  readonly detail: Detail;
}

/** The workers' half of a format. Several `encode` calls may be under way on one thread at once. */
export interface BatchEncoder {
  /** Lazily gives chunks of about a megabyte or less, however many rows the batch stands for. */
  encode(batch: CellBatch, allocate?: Allocate): Iterable<EncodedChunk>;
}

/** The coordinator's half of a format, for one file. Each call gives the bytes to write before the next call. */
export interface FileAssembler {
  start(): Uint8Array[];
  /** Keeps no view of the chunk's `bytes`, so their buffer may be recycled once the returned ones are written. */
  add(chunk: EncodedChunk): Uint8Array[];
  finish(): Uint8Array[];
}
