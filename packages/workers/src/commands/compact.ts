import { listNames } from '@hexmill/arrow-io/problems';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { RecordBatch } from 'apache-arrow';
import { grouped } from '../groups/grouped.js';
import type { RowOptions } from '../options.js';
import { BATCH_RULES, type BatchOptions, checkOptions, WRITE_RULES, type WriteOptions } from '../options.js';
import { type Command, recordBatches } from '../pipeline/command.js';
import type { Counts } from '../pipeline/pass.js';
import { writeRows } from '../pipeline/write.js';
import type { GroupOptions } from './tables.js';
import { GROUP_RULES, readCells, type TableSummary, tableSummaryOf } from './tables.js';

export interface CompactOptions extends GroupOptions, WriteOptions {}
export interface CompactBatchOptions extends GroupOptions, BatchOptions {}

/** It takes so many cells of one group to make a parent, pentagons aside. */
const SIBLINGS = 7;

export const compactCommand: Command<GroupOptions & RowOptions> = async (job, source, options, scanning) => {
  const pipeline = grouped(job, await readCells(job, source, options, scanning), options.union ?? false);
  const { columns, settings } = pipeline;
  const res = Math.max(columns.metadata.res ?? 0, (await pipeline.gather()).finestRes);
  const metadata = { ...columns.metadata, res, compact: true };
  let mayWarn = columns.properties.length > 0 && !columns.metadata.compact;
  function onCounts({ rowsRead, empty, rows }: Counts): void {
    const groups = rowsRead - (empty ?? 0);
    if (!mayWarn || rows < SIBLINGS || rows !== pipeline.inputCounts?.().rowsRead || rows >= SIBLINGS * groups) return;
    mayWarn = false;
    const names = listNames([...(columns.feature ? ['feature'] : []), ...columns.properties.map(({ name }) => name)]);
    const message = `No cells were merged, because too few rows agree in ${names}. Name the columns that matter with --keep, or drop all with --union.`;
    job.warn({ code: 'NOTHING_MERGED', message });
  }
  return { ...pipeline, onCounts, columns: { ...columns, metadata }, settings: { command: 'compact', ...settings } };
};

/**
 * The fewest cells that stand for those of each feature, as Arrow record batches. Rows are merged only where all their
 * other columns agree, and need not be adjacent. They come out by feature, then by the other columns, then by cell.
 *
 * @example
 * for await (const batch of compact('cells.parquet', { union: true })) console.log(batch.numRows);
 */
export async function* compact(
  source: Source,
  options: CompactBatchOptions = {},
): AsyncGenerator<RecordBatch, void, undefined> {
  checkOptions(options, { ...GROUP_RULES, ...BATCH_RULES });
  yield* recordBatches<CompactBatchOptions>(compactCommand, source, options);
}

/**
 * Writes what `compact` gives to a file, to a stream, or to a dataset if the path ends in a slash.
 *
 * @example
 * await compactTo('cells.parquet', 'compact.parquet');
 */
export async function compactTo(
  source: Source,
  destination: Destination,
  options: CompactOptions = {},
): Promise<TableSummary> {
  const check = (): void => checkOptions(options, { ...GROUP_RULES, ...WRITE_RULES });
  return tableSummaryOf(await writeRows<CompactOptions>(compactCommand, source, destination, options, check));
}
