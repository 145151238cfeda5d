import { descendantCount } from '../grid/cell-id.js';
import { withRoom } from '../grow.js';

/**
 * Cells in brief: each entry stands for all its descendants at the resolution of the fill. A country's interior is a
 * few coarse entries, so a cover's size follows the outline and not the area. One feature's entries ascend by ordinal.
 */
export interface Cover {
  readonly length: number;
  /** Low and high half of each entry's id. May be longer than `2 * length`. */
  readonly ids: Uint32Array;
  /** Per entry, the covered share of each cell that it stands for; null unless fractions were asked for. */
  readonly fractions: Float64Array | null;
}

/** Receives the entries of a cover, in order. */
export interface CellSink {
  add(high: number, low: number, fraction: number): void;
}

/** Fewer entries than this are added faster one by one than through views. */
const LEAST_COPIED_ENTRIES = 24;

export class CoverBuilder implements Cover, CellSink {
  length = 0;
  ids: Uint32Array = new Uint32Array(256);
  fractions: Float64Array | null;

  constructor(withFractions = false) {
    this.fractions = withFractions ? new Float64Array(128) : null;
  }

  add(high: number, low: number, fraction: number): void {
    const entry = this.length++;
    if (2 * entry === this.ids.length) {
      this.ids = withRoom(this.ids, 2 * this.length);
      this.fractions &&= withRoom(this.fractions, this.length);
    }
    this.ids[2 * entry] = low;
    this.ids[2 * entry + 1] = high;
    if (this.fractions) this.fractions[entry] = fraction;
  }

  /** Adds the entries `from` to `to` of another cover. */
  addEntries({ ids, fractions }: Cover, from: number, to: number): void {
    if (to - from < LEAST_COPIED_ENTRIES) {
      for (let at = from; at < to; at++) this.add(ids[2 * at + 1] | 0, ids[2 * at] | 0, fractions ? fractions[at] : 1);
      return;
    }
    const start = this.length;
    this.length += to - from;
    this.ids = withRoom(this.ids, 2 * this.length);
    this.ids.set(ids.subarray(2 * from, 2 * to), 2 * start);
    this.fractions &&= withRoom(this.fractions, this.length);
    if (fractions) this.fractions?.set(fractions.subarray(from, to), start);
    else this.fractions?.fill(1, start, this.length);
  }

  clear(): void {
    this.length = 0;
  }
}

/** Counts the rows that a cover stands for: its cells of resolution `expandTo`, or its entries if that is null. */
export class RowCounter implements CellSink {
  rows = 0;

  constructor(private readonly expandTo: number | null) {}

  add(high: number, low: number): void {
    this.rows += this.expandTo === null ? 1 : descendantCount(high, low, this.expandTo);
  }
}

/** How many cells of resolution `res` the entries `from` to `to` stand for. */
export function countCells(cover: Cover, res: number, from = 0, to = cover.length): number {
  const { ids } = cover;
  let cells = 0;
  for (let entry = from; entry < to; entry++) cells += descendantCount(ids[2 * entry + 1], ids[2 * entry], res);
  return cells;
}
