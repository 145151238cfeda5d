import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { concatBatches, detach } from '@hexmill/arrow-io/batch/batch';
import { wholeRows } from '@hexmill/arrow-io/batch/slice';
import { partPath } from '@hexmill/arrow-io/dataset/names';
import type { JobRecord, Part } from '@hexmill/arrow-io/dataset/records';
import type { DatasetStore } from '@hexmill/arrow-io/dataset/store';
import type { EncodedChunk } from '@hexmill/arrow-io/formats/encoding';
import type { Sources } from '../pipeline/pass.js';
import { Pass } from '../pipeline/pass.js';
import { Meter } from '../pipeline/report.js';
import type { RowRange } from '../pipeline/row-range.js';
import type { Tally } from '../pipeline/tally.js';
import { ready } from '../run/call.js';
import { copying } from '../run/task.js';
import type { DatasetJob } from './dataset-job.js';
import { PartWriter } from './part-writer.js';

/** A whole file's rows would be held several times over on their way to a thread. */
const TASK_ROWS_BYTES = 2 << 20;

/** Marks travel in line with the chunks, so that the encoding of later files runs ahead of the writing. */
type Mark =
  | { readonly mark: 'file'; readonly path: string; readonly costPerRow: number }
  | { readonly mark: 'end of file' }
  | { readonly mark: 'end of unit'; readonly unit: number; readonly tally: Tally };

/** Writes the files of these units, and a receipt after each unit. Returns the number of rows. */
export async function writeUnits(
  dataset: DatasetJob,
  store: DatasetStore,
  record: JobRecord,
  ranges: readonly RowRange[],
): Promise<number> {
  const { runner } = dataset.job;
  const totalCost = ranges.reduce((sum, { unit }) => sum + record.units[unit].cost, 0);
  const meter = new Meter('writing', dataset.options);
  const writer = new PartWriter(runner, store, dataset.encoding);
  const sink = { kind: 'encode', encoding: dataset.encoding } as const;
  const line = new Pass(dataset.job, sourcesOf(dataset, record, ranges), {
    sink,
    lastly: dataset.pipeline.lastly?.operator,
  })[Symbol.asyncIterator]();
  let rows = 0;
  let cost = 0;

  async function* chunksOfFile(costPerRow: number): AsyncGenerator<EncodedChunk> {
    for (let next = await line.next(); !next.done && 'bytes' in next.value; next = await line.next()) {
      rows += next.value.rows;
      cost += next.value.rows * costPerRow;
      meter.update(rows, Math.min(1, cost / totalCost));
      yield next.value;
    }
  }

  try {
    const parts: Part[] = [];
    for await (const next of line) {
      if ('bytes' in next) continue;
      if (next.mark === 'file') parts.push(await writer.write(next.path, chunksOfFile(next.costPerRow)));
      else if (next.mark === 'end of unit') {
        await writer.settle();
        await store.addReceipt(record.id, next.unit, { tally: next.tally, parts: parts.splice(0) });
      }
    }
  } finally {
    // After a failure, which is the one to report, no file may be left half way.
    await writer.settle().catch(() => {});
  }
  meter.finish(rows);
  return rows;
}

/** The cuts depend on the rows alone, however they came in batches, so every run writes the same bytes. */
function* inTasks(batches: CellBatch[]): Generator<CellBatch[]> {
  if (copying(batches).byteLength < TASK_ROWS_BYTES / 2) return yield batches;
  // A few batches at a time, so that the file is not held twice. The last part may yet grow, and so waits for the next.
  for (let open: CellBatch[] = []; batches.length > 0; ) {
    for (let bytes = 0; bytes < TASK_ROWS_BYTES && batches.length > 0; ) {
      bytes += copying(batches[0]).byteLength;
      open.push(batches.shift() as CellBatch);
    }
    const parts = [...wholeRows(concatBatches(open), TASK_ROWS_BYTES)];
    open = batches.length > 0 ? parts.splice(-1) : [];
    for (const part of parts) yield [detach(part)];
  }
}

async function* sourcesOf(dataset: DatasetJob, record: JobRecord, ranges: readonly RowRange[]): Sources<Mark> {
  for await (const { unit, files, tally } of dataset.rowsOf(ranges)) {
    const costPerRow = record.units[unit].cost / tally.cells;
    for (let file = files.shift(); file; file = files.shift()) {
      const [partition, batches] = file;
      yield ready({ mark: 'file', path: partPath(record.partitionKey, partition, unit, record.id), costPerRow });
      for (const parts of inTasks(batches)) {
        yield { source: { batches: parts }, first: 0, end: 1, byteLength: copying(parts).byteLength, share: null };
      }
      yield ready({ mark: 'end of file' });
    }
    yield ready({ mark: 'end of unit', unit, tally });
  }
}
