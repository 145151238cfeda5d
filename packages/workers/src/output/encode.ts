import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import { PIECE_BYTES, sliceBlock } from '@hexmill/arrow-io/batch/slice';
import type { EncodedChunk } from '@hexmill/arrow-io/formats/encoding';
import type { Cover } from '@hexmill/core/cells/cover';
import { descendantCount } from '@hexmill/core/grid/cell-id';
import { type Call, call } from '../run/call.js';
import { type Encoding, loadOf, TASK_MILLIS, taskLimits } from './task-size.js';

/** Encoding an entry takes a fraction of the work of finding it. */
const ENTRY_WORK = 0.25;

/** A cover as a block that belongs to no feature. */
export function blockOfCover(cover: Cover, expandTo: number | null): CellBlock {
  const runs = Math.min(cover.length, 1);
  const runOffsets = Int32Array.of(0, cover.length).subarray(0, runs + 1);
  return { cover, expandTo, runOffsets, runFeatures: new Float64Array(runs), runProperties: [] };
}

/** The calls that encode a block of any size, in order. */
export function* encodeCalls(block: CellBlock, encoding: Encoding): Generator<Call<EncodedChunk>> {
  const limits = taskLimits(encoding);
  // Costs on this scale make each slice one task's worth.
  const costs = {
    row: PIECE_BYTES / limits.cells,
    entry: (PIECE_BYTES * ENTRY_WORK) / limits.work,
    repeatsText: false,
  };
  for (const { cover, firstRun, runRows, rows } of sliceBlock(block, costs)) {
    const { length } = cover;
    const endRun = firstRun + runRows.length;
    const slice: CellBlock = {
      cover: { length, ids: cover.ids.slice(0, 2 * length), fractions: cover.fractions?.slice(0, length) ?? null },
      expandTo: block.expandTo,
      runOffsets: entryOffsets(cover, block.expandTo, runRows),
      runFeatures: block.runFeatures.slice(firstRun, endRun),
      runProperties: block.runProperties.map((column) => column.slice(firstRun, endRun)),
    };
    const load = loadOf({ cells: rows, work: ENTRY_WORK * length }, limits);
    yield call('encode', { block: slice, encoding }, load * TASK_MILLIS);
  }
}

/** Where each run starts among the entries, given its number of rows. */
function entryOffsets({ ids, length }: Cover, expandTo: number | null, runRows: readonly number[]): Int32Array {
  const offsets = new Int32Array(runRows.length + 1);
  for (let run = 1, entry = 0; run < runRows.length; run++) {
    for (let left = runRows[run - 1]; left > 0; entry++) {
      left -= expandTo === null ? 1 : descendantCount(ids[2 * entry + 1], ids[2 * entry], expandTo);
    }
    offsets[run] = entry;
  }
  offsets[runRows.length] = length;
  return offsets;
}
