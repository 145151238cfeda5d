import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { RecordBatch } from 'apache-arrow';
import * as z from 'zod/mini';
import type { RowOptions } from '../options.js';
import {
  BATCH_RULES,
  type BatchOptions,
  checkOptions,
  RESOLUTION,
  WRITE_RULES,
  type WriteOptions,
  wholeNumber,
} from '../options.js';
import { type Command, recordBatches } from '../pipeline/command.js';
import { writeRows } from '../pipeline/write.js';
import type { CellInputOptions } from './tables.js';
import { CELL_INPUT_RULES, readCells, type TableSummary, tableSummaryOf } from './tables.js';

interface ExpansionOptions extends CellInputOptions {
  /** The resolution of the result, no coarser than any cell of the input. */
  readonly res: number;
  /** Fails rather than give more rows than this. */
  readonly maxCells?: number;
}

export interface UncompactOptions extends ExpansionOptions, WriteOptions {}
export interface UncompactBatchOptions extends ExpansionOptions, BatchOptions {}

export const UNCOMPACT_RULES = { res: RESOLUTION, maxCells: z.optional(wholeNumber(0)), ...CELL_INPUT_RULES };

export const uncompactCommand: Command<ExpansionOptions & RowOptions> = async (job, source, options, scanning) => {
  const { res, maxCells } = options;
  const { columns, settings, ...cells } = await readCells(job, source, options, scanning);
  // At another resolution these are not the cells that the mode would choose.
  const origin = columns.metadata.res === res ? columns.metadata : { ...columns.metadata, mode: null, edges: null };
  return {
    ...cells,
    operators: [{ kind: 'uncompact', res }],
    columns: { ...columns, metadata: { ...origin, res, compact: false } },
    limit: { rows: maxCells, remedy: 'Each coarser --res has a seventh as many.', countsFirst: false },
    settings: { command: 'uncompact', res, ...settings },
  };
};

/**
 * In place of each row, one for each descendant of its cell at `res`, as Arrow record batches in the same order.
 *
 * @example
 * for await (const batch of uncompact('compact.parquet', { res: 9 })) console.log(batch.numRows);
 */
export async function* uncompact(
  source: Source,
  options: UncompactBatchOptions,
): AsyncGenerator<RecordBatch, void, undefined> {
  checkOptions(options, { ...UNCOMPACT_RULES, ...BATCH_RULES });
  yield* recordBatches<UncompactBatchOptions>(uncompactCommand, source, options);
}

/**
 * Writes what `uncompact` gives to a file, to a stream, or to a dataset if the path ends in a slash.
 *
 * @example
 * await uncompactTo('compact.parquet', 'cells/', { res: 9 });
 */
export async function uncompactTo(
  source: Source,
  destination: Destination,
  options: UncompactOptions,
): Promise<TableSummary> {
  const check = (): void => checkOptions(options, { ...UNCOMPACT_RULES, ...WRITE_RULES });
  return tableSummaryOf(await writeRows<UncompactOptions>(uncompactCommand, source, destination, options, check));
}
