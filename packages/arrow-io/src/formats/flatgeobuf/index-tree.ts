// FlatGeobuf's packed R-tree: its levels from the root down, and last a leaf for each feature, in the file's order.
import type { Box } from '../../filter/box.js';
import { type Locator, readAt } from '../../storage/locator.js';

export const NODE_BYTES = 40;

/** Two things that lie this close are read as one, with what is between them. */
const MOST_GAP_BYTES = 1 << 13;
const MOST_READ_BYTES = 1 << 20;
const READS_AT_ONCE = 8;

export interface StoredFeature {
  readonly number: number;
  /** Its bytes in the file, with their length prefix. */
  readonly start: number;
  readonly end: number;
}

/** How many nodes each level has. Even one feature has a root above it. */
export function levelSizes(count: number, nodeSize: number): number[] {
  const sizes = [count];
  do sizes.unshift(Math.ceil(sizes[0] / nodeSize));
  while (sizes[0] > 1);
  return sizes;
}

/** Gives each item, in order, with its bytes. Those near each other share a read, and several reads run at once. */
export async function* readEach<Item extends { start: number; end: number }>(
  file: Locator,
  items: readonly Item[],
): AsyncGenerator<[Item, Buffer]> {
  const reads: { start: number; end: number; items: Item[] }[] = [];
  for (const item of items) {
    const last = reads.at(-1);
    if (last && item.start - last.end <= MOST_GAP_BYTES && item.end - last.start <= MOST_READ_BYTES) {
      last.items.push(item);
      last.end = item.end;
    } else reads.push({ start: item.start, end: item.end, items: [item] });
  }
  for (let first = 0; first < reads.length; first += READS_AT_ONCE) {
    const some = reads.slice(first, first + READS_AT_ONCE);
    const blocks = await Promise.all(some.map(({ start, end }) => readAt(file, start, end - start)));
    for (const [at, { start, items: inside }] of some.entries())
      for (const item of inside) yield [item, blocks[at].subarray(item.start - start, item.end - start)];
  }
}

/** The features whose boxes pass the test. Null if the leaves are not in the order of the features. */
export async function searchIndex(
  file: Locator,
  { start, count, nodeSize }: { start: number; count: number; nodeSize: number },
  meets: (box: Box) => boolean,
): Promise<StoredFeature[] | null> {
  const sizes = levelSizes(count, nodeSize);
  const found: StoredFeature[] = [];
  let parents = [0];
  let levelStart = start;
  for (const [level, size] of sizes.entries()) {
    const levelEnd = levelStart + NODE_BYTES * size;
    // One node more than the children, since a feature ends where the next one starts.
    const families = parents.map((parent) => ({
      first: parent * nodeSize,
      start: levelStart + NODE_BYTES * parent * nodeSize,
      end: Math.min(levelEnd, levelStart + NODE_BYTES * ((parent + 1) * nodeSize + 1)),
    }));
    parents = [];
    for await (const [{ first }, nodes] of readEach(file, families)) {
      const offsetAt = (at: number): number =>
        at < nodes.length ? levelEnd + Number(nodes.readBigUInt64LE(at + 32)) : file.size;
      for (let number = first, at = 0; number < Math.min(size, first + nodeSize); number++, at += NODE_BYTES) {
        const side = (index: number): number => nodes.readDoubleLE(at + 8 * index);
        const isLeaf = level === sizes.length - 1;
        if (isLeaf && (offsetAt(at) >= offsetAt(at + NODE_BYTES) || offsetAt(at) < (found.at(-1)?.end ?? 0)))
          return null;
        if (!meets([side(0), side(1), side(2), side(3)])) continue;
        if (isLeaf) found.push({ number, start: offsetAt(at), end: offsetAt(at + NODE_BYTES) });
        else parents.push(number);
      }
    }
    levelStart = levelEnd;
  }
  return found;
}
