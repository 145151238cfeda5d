import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { TableSource } from '@hexmill/arrow-io/tables/source';
import { checkOptions } from '../options.js';
import { formatOf } from '../output/destination.js';
import { blocksOfGroups } from './group-blocks.js';
import { COMPACT_RULES, type CompactOptions, type TableSummary } from './options.js';
import { gatherGroups, readCells } from './read-cells.js';
import { checkIsFile, encodingOf, TableJob } from './table-job.js';

const BLOCK_BYTES = 2 << 20;

/**
 * Writes the fewest cells that stand for those of each feature. Rows are merged only where all their other columns
 * agree, and need not be adjacent. They come out by feature, then by the other columns, then by place.
 */
export async function compactTo(
  source: TableSource,
  destination: Destination,
  options: CompactOptions = {},
): Promise<TableSummary> {
  checkOptions(options, COMPACT_RULES);
  checkIsFile(destination);
  const format = formatOf(destination, options.format);
  return TableJob.run(destination, options, async (job) => {
    const table = await readCells(job, source, options);
    const groups = await gatherGroups(job, table);
    const res = Math.max(table.layout.metadata.res ?? 0, groups.finestRes);
    const metadata = { ...table.layout.metadata, res, compact: true };
    const encoding = encodingOf(format, options, { ...table.layout, metadata });
    await job.writeBlocks(blocksOfGroups(groups.sorted(), BLOCK_BYTES), encoding);
  });
}
