import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { idsOf, runsOf, sliceBatch, spread } from '@hexmill/arrow-io/batch/slice';
import type { OrdinalRange } from '@hexmill/core/tiler/fill-spec';
import type { Send } from './frames.js';

/** Python puts a copy of the geometry beside each tile; this bounds the size of its batch. */
const COPIED_BYTES = 1 << 24;

/** Sends each row's cells as a list, in replies of about a megabyte. */
export async function sendCells(batch: CellBatch, send: Send): Promise<void> {
  const hasFractions = batch.cells.cover.fractions !== null;
  for (const slice of sliceBatch(batch, { row: hasFractions ? 16 : 8, entry: 0, repeatsText: false })) {
    const { length, numbers, repeats, rows } = slice;
    const offsets = new Int32Array(length + 1);
    for (let row = 0; row < length; row++) offsets[row + 1] = offsets[row] + (repeats?.[row] ?? 1);
    const fractions = hasFractions ? [spread(runsOf(slice, { source: 'fraction' })).bytes] : [];
    await send({ kind: 'cells' }, Int32Array.from(numbers), offsets, idsOf(slice).subarray(0, 2 * rows), ...fractions);
  }
}

export class TileReplies {
  private held: (OrdinalRange & { readonly row: number; readonly turn: number })[] = [];
  private copiedBytes = 0;

  constructor(private readonly send: Send) {}

  async add(row: number, tiles: readonly OrdinalRange[], geometryBytes: number): Promise<void> {
    for (const [turn, tile] of tiles.entries()) {
      this.held.push({ ...tile, row, turn });
      this.copiedBytes += geometryBytes;
      if (this.copiedBytes >= COPIED_BYTES) await this.flush();
    }
  }

  async flush(): Promise<void> {
    const { held } = this;
    if (held.length === 0) return;
    await this.send(
      { kind: 'tiles' },
      Int32Array.from(held, ({ row }) => row),
      Int32Array.from(held, ({ turn }) => turn),
      Float64Array.from(held, ({ from }) => from),
      Float64Array.from(held, ({ to }) => to),
    );
    this.held = [];
    this.copiedBytes = 0;
  }
}
