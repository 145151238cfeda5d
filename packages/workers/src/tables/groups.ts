import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import { CellSet } from '@hexmill/core/cells/cell-set';
import { finestResolution } from '@hexmill/core/dissolve/dissolve';
import { blocksOfGroups, type Group, groupsOfBlock } from './group-blocks.js';
import { compareKeys, type GroupKey, identityOf, keyBytes } from './group-key.js';
import { mergeGroups } from './merge-groups.js';
import { Spill } from './spill.js';

const MEMORY_BYTES = 64 << 20;
const SPILL_BLOCK_BYTES = 128 << 10;

/**
 * Gathers rows by all their columns but the cell, wherever in the table they are, and keeps the compact union of each
 * group's cells. What outgrows the memory goes to temporary files, sorted, and is merged at the end. Only the largest
 * single group must fit in memory.
 */
export class Groups {
  /** The finest resolution of any row so far. */
  finestRes = 0;
  private readonly held = new Map<number | string, { key: GroupKey; cells: CellSet }>();
  private heldBytes = 0;
  private readonly spills: Spill<CellBlock>[] = [];

  constructor(private readonly memoryBytes = MEMORY_BYTES) {}

  async add({ cover: { length, ids }, runOffsets, runFeatures, runProperties }: CellBlock): Promise<void> {
    this.finestRes = Math.max(this.finestRes, finestResolution(ids.subarray(0, 2 * length)));
    for (let run = 0; run < runFeatures.length; run++) {
      const values = runProperties.map((column) => column[run]);
      const cells = this.cellsOf({ feature: runFeatures[run], values });
      this.heldBytes -= cells.byteLength;
      addOneByOne(cells, ids, runOffsets[run], runOffsets[run + 1]);
      this.heldBytes += cells.byteLength;
    }
    if (this.heldBytes > this.memoryBytes)
      this.spills.push(await Spill.write(blocksOfGroups(this.takeHeld(), SPILL_BLOCK_BYTES)));
  }

  /** Every group, ascending by key. Call it once, after the last `add`. */
  sorted(): AsyncGenerator<Group> {
    return mergeGroups([...this.spills.map(readGroups), this.takeHeld()]);
  }

  async close(): Promise<void> {
    await Promise.all(this.spills.splice(0).map((spill) => spill.close()));
  }

  private cellsOf(key: GroupKey): CellSet {
    const identity = identityOf(key);
    let group = this.held.get(identity);
    if (!group) {
      group = { key, cells: new CellSet() };
      this.held.set(identity, group);
      // The values are held twice: as they are, and in the identity.
      this.heldBytes += 2 * keyBytes(key);
    }
    return group.cells;
  }

  private *takeHeld(): Generator<Group> {
    const held = [...this.held.values()].sort((a, b) => compareKeys(a.key, b.key));
    this.held.clear();
    this.heldBytes = 0;
    for (const { key, cells } of held) yield { feature: key.feature, values: key.values, ids: cells.toCover().ids };
  }
}

/** `addAll` would reserve room for every row, and most rows merge away. */
function addOneByOne(cells: CellSet, ids: Uint32Array, from: number, to: number): void {
  for (let word = 2 * from; word < 2 * to; word += 2) cells.add(ids[word + 1] | 0, ids[word] | 0);
}

async function* readGroups(spill: Spill<CellBlock>): AsyncGenerator<Group> {
  for await (const block of spill.read()) yield* groupsOfBlock(block);
}
