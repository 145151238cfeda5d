// Partial statistics of cells, as blocks that wait until a task merges those of one range of ordinals.

import { type CellBatch, cellForEachRow, NO_ORIGIN, numbersFrom } from '@hexmill/arrow-io/batch/batch';
import { ancestorHigh, ancestorLow, END_ORDINAL, ordinalOf, resolutionOf, spanOf } from '@hexmill/core/grid/cell-id';
import { firstWhere, type GroupBlock, type KeyRange } from '../groups/blocks.js';
import { pack, unpack } from '../groups/packing.js';
import { copying } from '../run/task.js';
import { hasCoarser, mergeByCell, mergeNested } from './merge.js';
import { concatPartials, type Partials, pickPartials, slicePartials, withConstants } from './partials.js';
import type { Statistic } from './statistics.js';

export interface CellStatistics {
  readonly statistics: readonly Statistic[];
  readonly res: number;
}

/** Each row has one entry, and no entry holds another. */
export type MergedBatch = CellBatch & { readonly partials: Partials };

interface CellBlock {
  readonly partials: Partials;
  /** Whether any cell is coarser than the resolution. */
  readonly isMixed: boolean;
}

const BLOCK_BYTES = 96 << 10;
const LEAST_MERGED_ROWS = 1 << 19;

/** The partials must ascend. */
export function* cellBlocksOf(all: Partials, res: number): Generator<GroupBlock> {
  const step = Math.ceil((all.length * BLOCK_BYTES) / copying(all).byteLength);
  for (let from = 0; from < all.length; from += step) {
    const partials = withConstants(slicePartials(all, from, Math.min(all.length, from + step)));
    const { keys, length } = partials;
    const isMixed = hasCoarser(keys, res);
    const end = endOf(keys, isMixed ? holdersOf(keys, length - 1)[0] : length - 1);
    const block: CellBlock = { partials, isMixed };
    yield { first: [startOf(keys, 0)], last: [end - 1], finestRes: res, ...pack(block) };
  }
}

/** That row, and those before it that hold its cell, from the coarsest. All others end before it starts. */
function holdersOf(keys: Uint32Array, last: number): number[] {
  const rows: number[] = [];
  const low = keys[2 * last];
  const high = keys[2 * last + 1];
  for (let row = 0; row <= last; row++) {
    const own = resolutionOf(keys[2 * row + 1]);
    if (keys[2 * row] === ancestorLow(low, own) && keys[2 * row + 1] === ancestorHigh(high, own)) rows.push(row);
  }
  return rows;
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
  let isMixed = false;
  for (const stored of blocks) {
    const { partials: block, isMixed: mayReach } = await unpack<CellBlock>(stored);
    const { keys } = block;
    const [first, end] = [rowsBefore(block, range.from), rowsBefore(block, range.to)];
    const reaching =
      mayReach && first > 0 ? holdersOf(keys, first - 1).filter((row) => endOf(keys, row) > range.from) : [];
    const wanted = reaching.length > 0 ? [pickPartials(block, new Int32Array(reaching))] : [];
    if (first < end) wanted.push(slicePartials(block, first, end));
    for (const part of wanted) {
      parts.push(stored.scale ? scaled(part, statistics, stored.scale.factor) : part);
      held += part.length;
    }
    isMixed ||= mayReach;
    if (held < room) continue;
    parts = [mergeByCell(statistics, concatPartials(parts))];
    held = parts[0].length;
    room = Math.max(room, 2 * held);
  }
  if (held === 0) return null;
  const all = concatPartials(parts);
  const partials = isMixed ? mergeNested(statistics, all, res, range) : mergeByCell(statistics, all);
  const { length, keys } = partials;
  const cells = {
    ...cellForEachRow(keys),
    expandTo: isMixed && hasCoarser(keys, res) ? res : null,
  };
  return { length, numbers: numbersFrom(firstNumber, length), origin: NO_ORIGIN, columns: [], cells, partials };
}

/** The tiles of a heavy polygon were measured before its whole area was known. */
function scaled(partials: Partials, statistics: readonly Statistic[], factor: number): Partials {
  const states = partials.states.map((state, at) => {
    if (statistics[at].kind !== 'sum') return state;
    const [sums, densities] = state.numbers;
    return { numbers: [sums, times(densities, factor)] };
  });
  return { ...partials, states };
}

function times(numbers: Float64Array, factor: number): Float64Array {
  const products = new Float64Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) products[row] = numbers[row] * factor;
  return products;
}

function rowsBefore({ keys, length }: Partials, ordinal: number): number {
  return firstWhere(length, (row) => startOf(keys, row) >= ordinal);
}
