import {
  type CellBatch,
  CellBatchBuilder,
  concatRows,
  detach,
  fixedSize,
  NO_ORIGIN,
  varyingSizes,
} from '@hexmill/arrow-io/batch/batch';
import { ENTRY_BYTES } from '@hexmill/arrow-io/batch/slice';
import { CellSet } from '@hexmill/core/cells/cell-set';
import { finestResolution } from '@hexmill/core/dissolve/dissolve';
import { compareValues, keyReaders } from './keys.js';

/** What a row takes while it is sorted, apart from its values. */
const SORTED_ROW_BYTES = 64;

/** Gathers rows in any order, and gives one row for each key, with the compact union of its cells. */
export class GroupSet {
  /** The finest resolution of any row so far. */
  finestRes = 0;
  private batches: CellBatch[] = [];
  private heldBytes = 0;
  /** Rows that have no key are all of one group, and need not be held. */
  private keyless: CellSet | null = null;

  get byteLength(): number {
    return this.heldBytes + (this.keyless?.byteLength ?? 0);
  }

  add(batch: CellBatch): void {
    const { cover, expandTo } = batch.cells;
    const ids = cover.ids.subarray(0, 2 * cover.length);
    this.finestRes = Math.max(this.finestRes, expandTo ?? finestResolution(ids));
    if (!batch.features && batch.columns.length === 0) {
      this.keyless ??= new CellSet();
      addCells(this.keyless, ids, 0, cover.length);
      return;
    }
    this.batches.push(detach(batch));
    const text = varyingSizes(batch)?.reduce((sum, size) => sum + size, 0) ?? 0;
    this.heldBytes +=
      2 * (text + batch.length * fixedSize(batch)) + batch.length * SORTED_ROW_BYTES + cover.length * ENTRY_BYTES;
  }

  /** Ascending by key; null if there are no rows. The set is then empty. */
  take(): CellBatch | null {
    const { batches, keyless } = this;
    this.batches = [];
    this.keyless = null;
    this.heldBytes = 0;
    if (!keyless) return batches.length > 0 ? unite(batches) : null;
    const cover = keyless.toCover();
    const cells = { cover, expandTo: null, offsets: Int32Array.of(0, cover.length) };
    return { length: 1, numbers: new Float64Array(1), origin: NO_ORIGIN, columns: [], cells };
  }
}

function unite(batches: readonly CellBatch[]): CellBatch {
  const all = concatRows(batches);
  const keys = keyReaders(all).map((read) => Array.from({ length: all.length }, (_, row) => read(row)));
  function compare(a: number, b: number): number {
    let order = 0;
    for (let part = 0; order === 0 && part < keys.length; part++) order = compareValues(keys[part][a], keys[part][b]);
    return order;
  }
  const owners = new Int32Array(all.length);
  const firstRows: number[] = [];
  for (let owner = 0, row = 0; owner < batches.length; row += batches[owner++].length) {
    owners.fill(owner, row, row + batches[owner].length);
    firstRows.push(row);
  }
  // An array's sort, unlike a typed array's, takes a single pass over rows that are already in order.
  const order = Array.from(owners, (_, row) => row).sort(compare);
  const builder = new CellBatchBuilder({ ...all, origin: NO_ORIGIN }, null, false);
  const set = new CellSet();
  for (let next = 0; next < order.length; ) {
    const first = order[next];
    set.clear();
    do {
      const { cover, offsets } = batches[owners[order[next]]].cells;
      const row = order[next] - firstRows[owners[order[next]]];
      addCells(set, cover.ids, offsets[row], offsets[row + 1]);
    } while (++next < order.length && compare(first, order[next]) === 0);
    builder.addRow(first, set.toCover());
  }
  return builder.finish();
}

/** `addAll` would reserve room for every entry, and most merge away. */
function addCells(set: CellSet, ids: Uint32Array, from: number, to: number): void {
  for (let word = 2 * from; word < 2 * to; word += 2) set.add(ids[word + 1] | 0, ids[word] | 0);
}
