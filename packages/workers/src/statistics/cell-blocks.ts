// Partial statistics of cells, as blocks that wait until a task merges those of one range of ordinals.

import { type CellBatch, cellForEachRow, NO_ORIGIN, numbersFrom } from '@hexmill/arrow-io/batch/batch';
import { END_ORDINAL, ordinalOf, resolutionOf, spanOf } from '@hexmill/core/grid/cell-id';
import { firstWhere, type GroupBlock, type KeyRange, pack, unpack } from '../groups/blocks.js';
import { copying } from '../run/task.js';
import { hasCoarser, mergeByCell, mergeNested } from './merge.js';
import { concatPartials, type Partials, pickPartials, slicePartials } from './partials.js';
import type { Statistic } from './statistics.js';

export interface CellStatistics {
  readonly statistics: readonly Statistic[];
  readonly res: number;
}

/** Each row has one entry, and no entry holds another. */
export type MergedBatch = CellBatch & { readonly partials: Partials };

const BLOCK_BYTES = 96 << 10;
const LEAST_MERGED_ROWS = 1 << 19;

/** The partials must ascend, each cell once. */
export function* cellBlocksOf(partials: Partials, res: number): Generator<GroupBlock> {
  const { keys, length } = partials;
  const step = Math.ceil((length * BLOCK_BYTES) / copying(partials).byteLength);
  for (let from = 0; from < length; from += step) {
    const to = Math.min(length, from + step);
    let last = 0;
    for (let row = from; row < to; row++) {
      if (row === to - 1 || resolutionOf(keys[2 * row + 1]) < res) last = Math.max(last, endOf(keys, row) - 1);
    }
    yield {
      first: [startOf(keys, from)],
      last: [last],
      finestRes: res,
      ...pack(slicePartials(partials, from, to)),
    };
  }
}

function startOf(keys: Uint32Array, row: number): number {
  return ordinalOf(keys[2 * row + 1], keys[2 * row]);
}

function endOf(keys: Uint32Array, row: number): number {
  return startOf(keys, row) + spanOf(resolutionOf(keys[2 * row + 1]));
}

export async function readCellBlocks(
  { from: [from], to, blocks, firstNumber }: KeyRange,
  { statistics, res }: CellStatistics,
): Promise<MergedBatch | null> {
  const range = { from: from as number, to: (to?.[0] ?? END_ORDINAL) as number };
  let parts: Partials[] = [];
  let [held, room] = [0, LEAST_MERGED_ROWS];
  for (const stored of blocks) {
    const block = await unpack<Partials>(stored);
    const { keys } = block;
    const [first, end] = [rowsBefore(block, range.from), rowsBefore(block, range.to)];
    const reaching: number[] = [];
    for (let row = 0; row < first; row++)
      if (resolutionOf(keys[2 * row + 1]) < res && endOf(keys, row) > range.from) reaching.push(row);
    const wanted = [
      pickPartials(block, new Int32Array(reaching)),
      ...(first < end ? [slicePartials(block, first, end)] : []),
    ];
    for (const part of wanted.filter(({ length }) => length > 0)) {
      parts.push(scaled(part, statistics, stored.scale?.factor));
      held += part.length;
    }
    if (held < room) continue;
    parts = [mergeByCell(statistics, concatPartials(parts))];
    held = parts[0].length;
    room = Math.max(room, 2 * held);
  }
  if (held === 0) return null;
  const partials = mergeNested(statistics, concatPartials(parts), res, range);
  const { length, keys } = partials;
  const cells = {
    ...cellForEachRow(keys),
    expandTo: hasCoarser(keys, res) ? res : null,
  };
  return { length, numbers: numbersFrom(firstNumber, length), origin: NO_ORIGIN, columns: [], cells, partials };
}

/** The tiles of a heavy polygon were measured before its whole area was known. */
function scaled(partials: Partials, statistics: readonly Statistic[], factor: number | undefined): Partials {
  for (const [at, { kind }] of statistics.entries()) {
    const [, densities] = partials.states[at].numbers;
    if (factor !== undefined && kind === 'sum')
      for (let row = 0; row < densities.length; row++) densities[row] *= factor;
  }
  return partials;
}

function rowsBefore({ keys, length }: Partials, ordinal: number): number {
  return firstWhere(length, (row) => startOf(keys, row) >= ordinal);
}
