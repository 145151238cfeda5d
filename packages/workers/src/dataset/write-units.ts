import { partPath } from '@hexmill/arrow-io/dataset/names';
import type { JobRecord, Part } from '@hexmill/arrow-io/dataset/records';
import type { DatasetStore } from '@hexmill/arrow-io/dataset/store';
import type { EncodedChunk } from '@hexmill/arrow-io/formats/encoding';
import type { Span } from '../fill/span.js';
import type { Tally } from '../fill/tally.js';
import { encodeCalls } from '../output/encode.js';
import { Meter } from '../report.js';
import { ready, type Step } from '../run/call.js';
import type { DatasetJob } from './dataset-job.js';
import { PartWriter } from './part-writer.js';
import { byPartition } from './partitions.js';
import { cellsOfUnits } from './unit-cells.js';

/** Marks travel in line with the pieces, so that the encoding of later files runs ahead of the writing. */
type Mark =
  | { readonly mark: 'file'; readonly path: string; readonly costPerRow: number }
  | { readonly mark: 'end of file' }
  | { readonly mark: 'end of unit'; readonly unit: number; readonly tally: Tally };

/** Writes the files of these units, and a receipt after each unit. Returns the number of rows. */
export async function writeUnits(
  dataset: DatasetJob,
  store: DatasetStore,
  record: JobRecord,
  spans: readonly Span[],
): Promise<number> {
  const { runner } = dataset.job;
  const totalCost = spans.reduce((sum, { id }) => sum + record.units[id].cost, 0);
  const meter = new Meter('writing', dataset.options);
  const writer = new PartWriter(runner, store.folder, dataset.encoding);
  const line = runner.inOrder(steps(dataset, record, spans));
  let rows = 0;
  let cost = 0;

  async function* piecesOfFile(costPerRow: number): AsyncGenerator<EncodedChunk> {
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
      if (next.mark === 'file') parts.push(await writer.write(next.path, piecesOfFile(next.costPerRow)));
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

async function* steps(
  dataset: DatasetJob,
  record: JobRecord,
  spans: readonly Span[],
): AsyncGenerator<Step<EncodedChunk | Mark>> {
  for await (const { unit, blocks, tally } of cellsOfUnits(dataset, spans)) {
    const costPerRow = record.units[unit].cost / tally.cells;
    for (const { partition, block } of byPartition(blocks, dataset.spec.coarsestRes)) {
      yield ready<Mark>({ mark: 'file', path: partPath(record.partitionKey, partition, unit, record.id), costPerRow });
      yield* encodeCalls(block, dataset.encoding);
      yield ready<Mark>({ mark: 'end of file' });
    }
    yield ready<Mark>({ mark: 'end of unit', unit, tally });
  }
}
