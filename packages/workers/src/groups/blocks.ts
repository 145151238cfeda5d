// Sorted groups as bytes, which can wait in memory or on the disk until a task merges those of one range of keys.
import { type CellBatch, detach, numbersFrom } from '@hexmill/arrow-io/batch/batch';
import { rowsBetween, wholeRows } from '@hexmill/arrow-io/batch/slice';
import type { ByteRange } from '@hexmill/arrow-io/storage/locator';
import { GroupSet } from './group-set.js';
import { boundOf, compareKeys, type Key, keyReaders } from './keys.js';
import { pack, unpack } from './packing.js';

/** Groups with distinct, ascending keys. */
export interface GroupBlock {
  /** The bounds of its first and last keys. */
  readonly first: Key;
  readonly last: Key;
  readonly finestRes: number;
  readonly bytes: Uint8Array;
  /** What it costs to read, in bytes. Ranges are cut by this, so it is the same in every run. */
  readonly weight: number;
  /** For its reader. It may change until all blocks are gathered. */
  readonly scale?: { factor: number };
}

/** The groups whose bounds are at least `from` and less than `to`, with every block that may hold one. */
export interface KeyRange {
  readonly from: Key;
  readonly to: Key | null;
  readonly blocks: readonly (ByteRange & Pick<GroupBlock, 'scale'>)[];
  /** The number to give its first group. */
  readonly firstNumber: number;
}

const BLOCK_BYTES = 128 << 10;
const LEAST_UNITED_BYTES = 32 << 20;

export function* blocksOf(groups: CellBatch, finestRes: number): Generator<GroupBlock> {
  for (const part of wholeRows(groups, BLOCK_BYTES)) {
    const block = detach(part);
    const readers = keyReaders(block);
    yield { first: boundOf(readers, 0), last: boundOf(readers, block.length - 1), finestRes, ...pack(block) };
  }
}

export async function readGroups({ from, to, blocks, firstNumber }: KeyRange): Promise<CellBatch | null> {
  const groups = new GroupSet();
  let room = LEAST_UNITED_BYTES;
  for (const range of blocks) {
    const block = await unpack<CellBatch>(range);
    const [first, end] = [rowsBefore(block, from), to ? rowsBefore(block, to) : block.length];
    if (first < end) groups.add(rowsBetween(block, first, end));
    if (groups.byteLength < room || keyReaders(block).length === 0) continue;
    groups.add(groups.take() as CellBatch);
    room = Math.max(room, 2 * groups.byteLength);
  }
  const united = groups.take();
  return united && { ...united, numbers: numbersFrom(firstNumber, united.length) };
}

function rowsBefore(block: CellBatch, bound: Key): number {
  const readers = keyReaders(block);
  return firstWhere(block.length, (row) => compareKeys(boundOf(readers, row), bound) >= 0);
}

/** The first of that many rows for which a test holds that then holds for all the rest. */
export function firstWhere(length: number, holds: (row: number) => boolean): number {
  let least = 0;
  for (let most = length; least < most; ) {
    const middle = (least + most) >>> 1;
    if (holds(middle)) most = middle;
    else least = middle + 1;
  }
  return least;
}
