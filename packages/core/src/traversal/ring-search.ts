import { writeNeighbours } from './neighbours.js';

const around = new Uint32Array(12);

/** A breadth-first search of the grid. A ring's neighbours are in it, in the one before or in the next: three are kept. */
export class RingSearch {
  private before: number[];
  /** The current ring, as [low, high] pairs. It is empty once the search has covered the globe. */
  ids: number[];
  /** An open-addressed set of [low, high] pairs. No cell has a high half of 0. */
  private seen: Int32Array = new Int32Array(0);

  constructor(before: Iterable<number>, current: Iterable<number>) {
    this.before = [...before];
    this.ids = [...current];
  }

  advance(): void {
    const { before, ids } = this;
    // The next ring has at most six cells more than this one, so the set stays under half full.
    const words = 2 ** (32 - Math.clz32(2 * (before.length + 2 * ids.length + 12)));
    this.seen = words === this.seen.length ? this.seen.fill(0) : new Int32Array(words);
    for (const ring of [before, ids]) {
      for (let word = 0; word < ring.length; word += 2) this.isNew(ring[word + 1] | 0, ring[word] | 0);
    }
    const next: number[] = [];
    for (let word = 0; word < ids.length; word += 2) {
      const sides = writeNeighbours(ids[word + 1] | 0, ids[word] | 0, around);
      for (let side = 0; side < sides; side++) {
        const low = around[2 * side] | 0;
        const high = around[2 * side + 1] | 0;
        if (this.isNew(high, low)) next.push(low, high);
      }
    }
    this.before = ids;
    this.ids = next;
  }

  /** Adds a cell to the set, and says whether it was absent. */
  private isNew(high: number, low: number): boolean {
    const { seen } = this;
    const mask = seen.length - 1;
    const mixed = Math.imul(low ^ (low >>> 16) ^ Math.imul(high, 0x85eb_ca6b), 0x9e37_79b1);
    for (let word = (mixed >>> Math.clz32(mask)) & ~1; ; word = (word + 2) & mask) {
      if (seen[word + 1] === high && seen[word] === low) return false;
      if (seen[word + 1] !== 0) continue;
      seen[word] = low;
      seen[word + 1] = high;
      return true;
    }
  }
}
