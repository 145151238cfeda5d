import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { sliceBatch } from '@hexmill/arrow-io/batch/slice';
import type { BatchEncoder, EncodedChunk, Encoding } from '@hexmill/arrow-io/formats/encoding';
import { createEncoder } from '@hexmill/arrow-io/formats/writers';
import { ENTRY_WORK, loadOf, taskLimits } from '../pipeline/cost.js';
import type { Share, Sink } from '../pipeline/stages.js';
import { Recent } from '../run/recent.js';
import { copying, moving, TASK_BYTES } from '../run/task.js';

const encoders = new Recent<Promise<BatchEncoder>>();

/** Gives the rows in a file format, for the coordinator to put end to end. */
export async function encodeSink({ encoding }: { readonly encoding: Encoding }): Promise<Sink<EncodedChunk>> {
  const encoder = await encoders.get(encoding, () => createEncoder(encoding.format, encoding.layout));
  const limits = taskLimits(encoding);
  // A thread that has once given a buffer away is slower at every typed array. Small chunks are not worth that.
  const isSmall = encoding.format === 'parquet' && !encoding.layout.geometry && !encoding.layout.parquetEncoding;
  return {
    share(batch, rows) {
      const entries = batch.cells.cover.length;
      // Rows that are already spelled out cost as much to hand on as to encode, unless they gain a geometry.
      const isSpelledOut = rows === batch.length && !encoding.layout.geometry;
      return isSpelledOut || loadOf({ cells: rows, work: ENTRY_WORK * entries }, limits) <= 1
        ? null
        : sharesOf(batch, encoding);
    },
    *add({ batch }, { allocate }) {
      const send = isSmall && !batch.copied ? copying : moving;
      for (const chunk of encoder.encode(batch as CellBatch, allocate)) yield send(chunk);
    },
  };
}

/** Cuts a batch of any size into what one task should encode. */
export function* sharesOf(batch: CellBatch, encoding: Encoding): Generator<Share> {
  const limits = taskLimits(encoding);
  const room = TASK_BYTES;
  const repeatsText = encoding.format !== 'parquet';
  const costs = { room, row: room / limits.cells, entry: (room * ENTRY_WORK) / limits.work, repeatsText };
  for (const { rows, repeats: _, skipped: __, ...part } of sliceBatch(batch, costs)) {
    yield { batch: part, rows, load: loadOf({ cells: rows, work: ENTRY_WORK * part.cells.cover.length }, limits) };
  }
}
