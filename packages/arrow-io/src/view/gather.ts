import { ancestorHigh, ancestorLow, descendantCount, MAX_RES, resolutionOf } from '@hexmill/core/grid/cell-id';
import type { Cells as BatchCells, CellBatch } from '../batch/batch.js';
import type { TableLayout } from '../batch/layout.js';
import { EntryStack } from './entry-stack.js';
import { GroupTable } from './group-table.js';
import type { Cells } from './scene.js';

/** What a page can load in about a second. */
export const MAX_ENTRIES = 500_000;
const GROUP_TEXT_PER_ENTRY = 32;
/** Enough to show, and short in the page. */
const FRACTION_DIGITS = 4;

/**
 * Reduces a table of any size, in any order, to a bounded number of entries. Compaction comes first, and loses
 * nothing. If that is not enough, rows give way to their ancestors, each with the feature that has most rows in it.
 */
export class CellGatherer {
  rows = 0;
  private readonly maxEntries: number;
  protected readonly groups: GroupTable;
  protected stack: EntryStack;
  protected spare: EntryStack;
  protected finestRes = 0;
  protected keptRes = MAX_RES;

  constructor(layout: Pick<TableLayout, 'feature' | 'properties'>, maxEntries = MAX_ENTRIES, isWeighed = false) {
    this.maxEntries = maxEntries;
    this.groups = new GroupTable(layout);
    this.stack = new EntryStack(2 * maxEntries, isWeighed);
    this.spare = new EntryStack(2 * maxEntries, isWeighed);
  }

  add(batch: CellBatch): void {
    const { cells } = batch;
    const numberOf = this.groups.numbering(batch);
    for (let row = 0; row < batch.length; row++) {
      for (let entry = cells.offsets[row], end = cells.offsets[row + 1]; entry < end; ) {
        if (this.exceeds(2)) this.shrink();
        entry = this.addEntries(cells, entry, end, numberOf(row));
      }
    }
  }

  finish(): Cells {
    return this.cellsIn(this.settle(), true);
  }

  /** Brings the stack within its limit, and gives the order of its entries. */
  protected settle(): Uint32Array {
    this.shrink();
    return this.stack.order();
  }

  protected cellsIn(order: Uint32Array, withFractions: boolean): Cells {
    const { stack, rows, finestRes, keptRes } = this;
    const short = (share: number): number => (share === 1 ? 1 : Number(share.toPrecision(FRACTION_DIGITS)));
    const ordered = (column: ArrayLike<number>): number[] => Array.from(order, (entry) => column[entry]);
    const entries = {
      high: ordered(stack.high),
      low: ordered(stack.low),
      rowRes: ordered(stack.rowRes),
      group: ordered(stack.group),
      fraction: withFractions ? ordered(stack.fraction).map(short) : [],
    };
    return {
      entries,
      groups: this.groups.toGroups(),
      rows,
      finestRes,
      coarsenedTo: keptRes < finestRes ? keptRes : null,
    };
  }

  /** Adds entries while the stack has room, and gives the first that it has not added. */
  private addEntries({ cover, expandTo }: BatchCells, from: number, to: number, group: number): number {
    const { stack, keptRes } = this;
    const { ids, fractions } = cover;
    let entry = from;
    while (entry < to && stack.length < stack.high.length) {
      const high = ids[2 * entry + 1];
      const low = ids[2 * entry];
      const res = Math.min(resolutionOf(high), keptRes);
      const keptHigh = ancestorHigh(high, res);
      const keptLow = ancestorLow(low, res);
      let rows = 0;
      let covered = 0;
      let rowRes = 0;
      do {
        const count = expandTo === null ? 1 : descendantCount(ids[2 * entry + 1], ids[2 * entry], expandTo);
        rowRes = Math.max(rowRes, expandTo ?? resolutionOf(ids[2 * entry + 1]));
        rows += count;
        covered += fractions ? count * fractions[entry] : count;
        entry++;
      } while (
        entry < to &&
        ancestorLow(ids[2 * entry], res) === keptLow &&
        resolutionOf(ids[2 * entry + 1]) > keptRes &&
        ancestorHigh(ids[2 * entry + 1], keptRes) === keptHigh
      );
      stack.push(keptHigh, keptLow, Math.min(rowRes, keptRes), group, covered / rows, rows);
      this.rows += rows;
      if (rowRes > this.finestRes) this.finestRes = rowRes;
    }
    return entry;
  }

  protected exceeds(times: number): boolean {
    const limit = times * this.maxEntries;
    return this.stack.length >= limit || this.groups.textLength >= GROUP_TEXT_PER_ENTRY * limit;
  }

  protected shrink(): void {
    this.rebuild();
    while (this.exceeds(1) && this.keptRes > 0) {
      this.keptRes = Math.max(0, Math.min(this.keptRes, this.finestRes) - 1);
      const { high, low, rowRes, length } = this.stack;
      for (let entry = 0; entry < length; entry++) {
        const res = Math.min(resolutionOf(high[entry]), this.keptRes);
        high[entry] = ancestorHigh(high[entry], res);
        low[entry] = ancestorLow(low[entry], res);
        rowRes[entry] = Math.min(rowRes[entry], this.keptRes);
      }
      this.rebuild();
    }
  }

  /** Sorts the entries and joins those of one cell. */
  private rebuild(): void {
    const { stack, spare } = this;
    const { high, low, rowRes, group, fraction, rows } = stack;
    const order = stack.order();
    spare.length = 0;
    for (let from = 0, to = 1; from < order.length; from = to++) {
      const first = order[from];
      for (; to < order.length; to++) {
        const entry = order[to];
        if (low[entry] !== low[first] || high[entry] !== high[first] || rowRes[entry] !== rowRes[first]) break;
      }
      if (to > from + 1) this.join(order, from, to);
      else spare.push(high[first], low[first], rowRes[first], group[first], fraction[first], rows[first]);
    }
    this.stack = spare;
    this.spare = stack;
    this.groups.keepOnly(spare.group.subarray(0, spare.length));
  }

  /** Moves the entries of one cell to the spare stack. Different groups stay apart until detail has to go. */
  protected join(order: Uint32Array, from: number, to: number): void {
    const { high, low, rowRes, group, fraction, rows } = this.stack;
    const joinsGroups = this.keptRes < MAX_RES;
    for (let next = from; next < to; ) {
      const first = order[next];
      let [total, extra, groupRows, leader, leaderRows] = [0, 0, 0, first, 0];
      for (let last = first; next < to; last = order[next++]) {
        const entry = order[next];
        if (group[entry] !== group[last] && !joinsGroups) break;
        groupRows = rows[entry] + (group[entry] === group[last] ? groupRows : 0);
        if (groupRows > leaderRows) [leader, leaderRows] = [entry, groupRows];
        total += rows[entry];
        // Summed as differences, so that the mean of equal fractions is exactly that fraction.
        extra += rows[entry] * (fraction[entry] - fraction[first]);
      }
      this.spare.push(high[first], low[first], rowRes[first], group[leader], fraction[first] + extra / total, total);
    }
  }
}
