import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { CellTable, TableBlock } from '@hexmill/arrow-io/tables/cell-table';
import type { TableSource } from '@hexmill/arrow-io/tables/source';
import { countCells } from '@hexmill/core/cells/cover';
import { idToHex } from '@hexmill/core/cells/id-text';
import { HexmillError } from '@hexmill/core/errors';
import { resolutionOf } from '@hexmill/core/grid/cell-id';
import { checkOptions } from '../options.js';
import { formatOf } from '../output/destination.js';
import { type TableSummary, UNCOMPACT_RULES, type UncompactOptions } from './options.js';
import { readCells } from './read-cells.js';
import { checkIsFile, encodingOf, TableJob } from './table-job.js';

/** Writes, in place of each row, one for each descendant of its cell at `res`. The order of the rows is kept. */
export async function uncompactTo(
  source: TableSource,
  destination: Destination,
  options: UncompactOptions,
): Promise<TableSummary> {
  checkOptions(options, UNCOMPACT_RULES);
  checkIsFile(destination);
  const format = formatOf(destination, options.format);
  return TableJob.run(destination, options, async (job) => {
    const table = await readCells(job, source, options);
    const { res } = options;
    const { metadata: before } = table.layout;
    // At another resolution these are not the cells that the mode would choose.
    const origin = before.res === res ? before : { ...before, mode: null, edges: null };
    const encoding = encodingOf(format, options, { ...table.layout, metadata: { ...origin, res, compact: false } });
    await job.writeBlocks(expanded(job, table, options), encoding);
  });
}

async function* expanded(job: TableJob, table: CellTable, options: UncompactOptions): AsyncGenerator<CellBlock> {
  const { res, maxCells = Number.MAX_SAFE_INTEGER } = options;
  let cells = 0;
  for await (const block of table.blocks()) {
    checkNoFiner(block, res);
    cells += countCells(block.cover, res);
    if (cells > maxCells) {
      const limit = options.maxCells === undefined ? 'can be counted' : '--max-cells allows';
      throw new HexmillError(
        'TOO_MANY_CELLS',
        `The result has more than the ${maxCells} cells that ${limit}. Each coarser --res has a seventh as many.`,
      );
    }
    await job.noteRead(block.cover.length, block.share);
    yield { ...block, expandTo: res };
  }
}

function checkNoFiner({ cover: { length, ids }, placeOf }: TableBlock, res: number): void {
  for (let row = 0; row < length; row++) {
    const own = resolutionOf(ids[2 * row + 1]);
    if (own <= res) continue;
    throw new HexmillError(
      'INVALID_ARGUMENT',
      `${placeOf(row)}: the cell ${idToHex(ids[2 * row + 1], ids[2 * row])} is of resolution ${own}, ` +
        `so it has no descendants at ${res}. Use --res ${own} or finer.`,
    );
  }
}
