import { type Batch, carry, carryFeatures, detach } from '@hexmill/arrow-io/batch/batch';
import { type Shape, shareShape } from '@hexmill/core/tiler/shape';
import type { Load, Tiler } from '@hexmill/core/tiler/tiler';
import { loadOf } from '../pipeline/cost.js';
import { partIn, type RowRange } from '../pipeline/row-range.js';
import type { Portion } from '../pipeline/stages.js';

interface Light {
  readonly rows: number[];
  readonly unit: number;
  load: number;
}

interface Heavy {
  readonly row: number;
  readonly shape: Shape;
  readonly ranges: readonly RowRange[];
  readonly load: number;
}

/** The features of a batch that are left to other tasks: light ones packed together, and heavy ones cut into tiles. */
export class DeferredFeatures {
  /** In tasks. */
  load = 0;
  private readonly items: (Light | Heavy)[] = [];

  constructor(
    private readonly tiler: Tiler,
    private readonly batch: Batch,
    private readonly limits: Load,
  ) {}

  get isEmpty(): boolean {
    return this.items.length === 0;
  }

  addLight(row: number, unit: number, load: number): void {
    const last = this.items.at(-1);
    if (last && 'rows' in last && last.unit === unit && last.load + load <= 1) {
      last.rows.push(row);
      last.load += load;
    } else this.items.push({ rows: [row], unit, load });
    this.load += load;
  }

  addHeavy(row: number, shape: Shape, ranges: readonly RowRange[], load: number): void {
    this.items.push({ row, shape: shareShape(shape), ranges, load });
    this.load += load;
  }

  /** Lazily, as one feature may make millions of tiles. `shareAt` turns the load so far into the share of the batch. */
  *portions(shareAt: (load: number) => number): Generator<Portion> {
    let before = 0;
    for (const item of this.items) {
      if ('rows' in item) {
        const { rows, unit, load } = item;
        const batch = detach(carryFeatures(this.batch, new Int32Array(rows)));
        yield { batch, unit, share: shareAt(before + load), deferred: { load, wholeLoad: this.load } };
      } else yield* this.tiles(item, (load) => shareAt(before + Math.min(load, item.load)));
      before += item.load;
    }
  }

  private *tiles({ row, shape, ranges }: Heavy, shareAt: (load: number) => number): Generator<Portion> {
    const batch = detach(carry(this.batch, Int32Array.of(row)));
    let planned = 0;
    let next = 0;
    for (const tile of this.tiler.plan(shape, this.limits)) {
      const load = loadOf(tile, this.limits);
      planned += load;
      for (; next < ranges.length; next++) {
        const wanted = partIn(ranges[next], batch.numbers[0]);
        const range = { from: Math.max(tile.from, wanted.from), to: Math.min(tile.to, wanted.to) };
        const deferred = { load, wholeLoad: this.load, tile: { shape, range } };
        if (range.from < range.to) yield { batch, unit: ranges[next].unit, share: shareAt(planned), deferred };
        if (wanted.to > tile.to) break;
      }
      if (next === ranges.length) return;
    }
  }
}
