import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import type { EncodedChunk, TableLayout } from '@hexmill/arrow-io/formats/encoding';
import { formatOfPath } from '@hexmill/arrow-io/formats/writers';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { TableSource } from '@hexmill/arrow-io/tables/source';
import { resolutionOf } from '@hexmill/core/grid/cell-id';
import { checkOptions, invalidOption } from '../options.js';
import { formatOf } from '../output/destination.js';
import { type Call, call } from '../run/call.js';
import { blocksOfGroups } from './group-blocks.js';
import type { Groups } from './groups.js';
import { DISSOLVE_RULES, type DissolveOptions, type TableSummary } from './options.js';
import { gatherGroups, readCells } from './read-cells.js';
import { checkIsFile, encodingOf, TableJob } from './table-job.js';

/** Some thousands of entries: a few tens of milliseconds of tracing. */
const BLOCK_BYTES = 64 << 10;
const ENTRY_MILLIS = 0.004;

/**
 * Writes GeoJSON with one feature for the cells of each feature of the table: valid RFC 7946 polygons, cut at the
 * antimeridian. Rows are merged only where all their other columns agree, and need not be adjacent.
 */
export async function dissolveTo(
  source: TableSource,
  destination: Destination,
  options: DissolveOptions = {},
): Promise<TableSummary> {
  checkOptions(options, DISSOLVE_RULES);
  checkIsFile(destination);
  const format = formatOf(destination, 'geojson');
  if (typeof destination === 'string' && (formatOfPath(destination) ?? format) !== format) {
    throw invalidOption(`${destination}: dissolve writes GeoJSON. End the name in .geojson.`);
  }
  return TableJob.run(destination, options, async (job) => {
    const table = await readCells(job, source, options);
    const groups = await gatherGroups(job, table);
    const { finestRes } = groups;
    const res = options.res ?? Math.max(table.layout.metadata.res ?? 0, finestRes);
    if (res < finestRes) {
      throw invalidOption(`The table has cells of resolution ${finestRes}, so --res must be ${finestRes} or finer.`);
    }
    const encoding = encodingOf(format, {}, table.layout);
    await job.write(dissolveCalls(groups, encoding.layout, res), encoding);
  });
}

async function* dissolveCalls(groups: Groups, layout: TableLayout, res: number): AsyncGenerator<Call<EncodedChunk>> {
  for await (const block of blocksOfGroups(groups.sorted(), BLOCK_BYTES)) {
    yield call('dissolve', { block, layout, res }, millisOf(block, res));
  }
}

/** The outline of a coarse entry triples with each resolution below it. */
function millisOf({ cover: { length, ids } }: CellBlock, res: number): number {
  let coarsest = res;
  for (let entry = 0; entry < length; entry++) coarsest = Math.min(coarsest, resolutionOf(ids[2 * entry + 1]));
  return ENTRY_MILLIS * Math.max(length, 3 ** (res - coarsest));
}
