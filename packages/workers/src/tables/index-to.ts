import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import type { Source } from '@hexmill/arrow-io/scan/scan';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { PointBatch, PointTable } from '@hexmill/arrow-io/tables/point-input';
import { openPoints } from '@hexmill/arrow-io/tables/point-table';
import { UNKNOWN_ORIGIN } from '@hexmill/arrow-io/tables/stored-metadata';
import { HexmillError, locate } from '@hexmill/core/errors';
import { lngLatToCell } from '@hexmill/core/grid/locate';
import { checkOptions } from '../options.js';
import { formatOf } from '../output/destination.js';
import { INDEX_RULES, type IndexOptions, type TableSummary } from './options.js';
import { checkIsFile, encodingOf, TableJob } from './table-job.js';

/** Writes a table of points again, in the same order, with the cell of each point as its first column. */
export async function indexTo(source: Source, destination: Destination, options: IndexOptions): Promise<TableSummary> {
  checkOptions(options, INDEX_RULES);
  checkIsFile(destination);
  const format = formatOf(destination, options.format);
  return TableJob.run(destination, options, async (job) => {
    const table = job.closing(await openPoints(source, { ...options, signal: job.runner.signal }));
    for (const warning of table.warnings) job.warn(warning);
    const metadata = { ...UNKNOWN_ORIGIN, res: options.res };
    const encoding = encodingOf(format, options, { feature: false, properties: table.fields, metadata });
    await job.writeBlocks(indexed(job, table, options), encoding);
  });
}

async function* indexed(job: TableJob, table: PointTable, options: IndexOptions): AsyncGenerator<CellBlock> {
  let skipped = 0;
  let first: HexmillError | undefined;
  for await (const batch of table.batches()) {
    const [invalid] = batch.invalid;
    if (invalid) first ??= locate(invalid.error, batch.placeOf(invalid.index));
    if (first && !options.skipInvalid) {
      throw new HexmillError(first.code, `${first.message} To leave such rows out, add --skip-invalid.`);
    }
    skipped += batch.invalid.length;
    await job.noteRead(batch.length, batch.share);
    yield blockOfPoints(batch, options.res);
  }
  if (!first) return;
  const rows = skipped === 1 ? '1 row' : `${skipped} rows`;
  job.warn(
    { code: 'ROWS_SKIPPED', message: `Left out ${rows} with no valid point. The first: ${first.message}` },
    skipped,
  );
}

/** Each valid row is a run of its own. */
function blockOfPoints({ length: rows, coordinates, columns, invalid }: PointBatch, res: number): CellBlock {
  const skipped = new Set(invalid.map(({ index }) => index));
  const length = rows - skipped.size;
  const ids = new Uint32Array(2 * length);
  const runOffsets = new Int32Array(length + 1);
  for (let row = 0, entry = 0; row < rows; row++) {
    if (skipped.size > 0 && skipped.has(row)) continue;
    lngLatToCell(coordinates[2 * row], coordinates[2 * row + 1], res, ids, 2 * entry++);
    runOffsets[entry] = entry;
  }
  return {
    cover: { length, ids, fractions: null },
    expandTo: null,
    runOffsets,
    runFeatures: new Float64Array(length),
    runProperties: length === rows ? columns : columns.map((column) => column.filter((_, row) => !skipped.has(row))),
  };
}
