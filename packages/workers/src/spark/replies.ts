import { idsOf, runsOf, type Slice, sliceBlock } from '@hexmill/arrow-io/batch/slice';
import type { PlaceRange } from '@hexmill/core/tiler/fill-spec';
import type { Shape } from '@hexmill/core/tiler/shape';
import type { Load, Tiler } from '@hexmill/core/tiler/tiler';
import { BlockBuilder } from '../output/block-builder.js';
import type { Send } from './frames.js';

/** A cover is held whole until it is sent, so a long outline is filled in steps. */
const FILL_STEP: Load = { cells: Number.POSITIVE_INFINITY, work: 1 << 19 };
const HELD_ENTRIES = 1 << 16;
/** Python puts a copy of the geometry beside each tile; this bounds the size of its batch. */
const COPIED_BYTES = 1 << 24;

/** Fills shapes, and sends their cells as lists, in replies of about a megabyte. */
export class CellReplies {
  private block: BlockBuilder;

  constructor(
    private readonly tiler: Tiler,
    private readonly send: Send,
  ) {
    this.block = this.newBlock();
  }

  fill(row: number, shape: Shape, range: PlaceRange): void {
    const { tiler } = this;
    if (tiler.estimate(shape).work <= FILL_STEP.work) {
      this.fillStep(row, shape, range);
      return;
    }
    for (const { from, to } of tiler.plan(shape, FILL_STEP)) {
      if (from >= range.to) break;
      if (to > range.from) this.fillStep(row, shape, { from: Math.max(from, range.from), to: Math.min(to, range.to) });
    }
  }

  flush(): void {
    const costs = { row: this.tiler.spec.fraction ? 16 : 8, entry: 0, repeatsText: false };
    for (const slice of sliceBlock(this.block.finish(), costs)) this.sendSlice(slice);
    this.block = this.newBlock();
  }

  private fillStep(row: number, shape: Shape, range: PlaceRange): void {
    this.tiler.fill(shape, this.block.cover, range);
    this.block.endRun(row, [], 0);
    if (this.block.cover.length >= HELD_ENTRIES) this.flush();
  }

  private sendSlice(slice: Slice): void {
    const { block, firstRun, runRows } = slice;
    const rows = Int32Array.from(block.runFeatures.subarray(firstRun, firstRun + runRows.length));
    const offsets = new Int32Array(runRows.length + 1);
    for (let run = 0; run < runRows.length; run++) offsets[run + 1] = offsets[run] + runRows[run];
    const cells = idsOf(slice).subarray(0, 2 * slice.rows);
    this.send({ kind: 'cells' }, rows, offsets, cells, ...(this.tiler.spec.fraction ? [fractionsOf(slice)] : []));
  }

  private newBlock(): BlockBuilder {
    const { compact, res, fraction } = this.tiler.spec;
    return new BlockBuilder(compact ? null : res, fraction);
  }
}

function fractionsOf(slice: Slice): Float64Array {
  const { values, lengths } = runsOf(slice, {
    source: 'fraction',
    name: 'fraction',
    type: { kind: 'float', bits: 64 },
  });
  const fractions = new Float64Array(slice.rows);
  for (let run = 0, at = 0; run < lengths.length; at += lengths[run++]) {
    fractions.fill(values[run] as number, at, at + lengths[run]);
  }
  return fractions;
}

export class TileReplies {
  private held: (PlaceRange & { readonly row: number; readonly turn: number })[] = [];
  private copiedBytes = 0;

  constructor(private readonly send: Send) {}

  add(row: number, tiles: readonly PlaceRange[], geometryBytes: number): void {
    for (const [turn, tile] of tiles.entries()) {
      this.held.push({ ...tile, row, turn });
      this.copiedBytes += geometryBytes;
      if (this.copiedBytes >= COPIED_BYTES) this.flush();
    }
  }

  flush(): void {
    const { held } = this;
    if (held.length === 0) return;
    this.send(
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
