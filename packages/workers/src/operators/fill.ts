import { type Batch, CellBatchBuilder } from '@hexmill/arrow-io/batch/batch';
import type { GeometryColumn } from '@hexmill/core/geometry/geometry-column';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import type { Load, Tiler } from '@hexmill/core/tiler/tiler';
import { ENTRY_WORK, fillLimits, loadOf, TASK_WORK } from '../pipeline/cost.js';
import { RangeCursor, type RowRange } from '../pipeline/row-range.js';
import type { Operator, Portion, TaskContext } from '../pipeline/stages.js';
import { DeferredFeatures } from './deferred-features.js';
import { CoreMarker, checkedShape, expansionOf, tilerFor } from './shapes.js';

/** Handing a feature on costs about this much, so a batch of tiny features is filled where it is decoded. */
const HANDOVER_LOAD = 100 / TASK_WORK;
const MOST_ENTRIES = 1 << 16;

/** Gives each feature its cells. It fills features until that makes a task's worth of work, and defers the rest. */
export function fillOperator({ spec, core }: { readonly spec: FillSpec; readonly core?: boolean }): Operator {
  const tiler = tilerFor(spec, core);
  return (batch, task) => new BatchFill(tiler, batch, task).portions();
}

class BatchFill {
  private readonly cursor: RangeCursor;
  private readonly limits: Load | null;
  private readonly deferred: DeferredFeatures | null;
  // Batches come in many shapes, so the loop over rows does not look into one.
  private readonly numbers: Float64Array;
  private readonly geometries: GeometryColumn;
  private readonly invalid: Batch['invalid'] | null;
  private builder: CellBatchBuilder;
  private unit = 0;
  /** In tasks: the work done here, and how much of it would have paid to hand on. */
  private load = 0;
  private excessLoad = 0;

  constructor(
    private readonly tiler: Tiler,
    private readonly batch: Batch,
    private readonly task: TaskContext,
  ) {
    this.cursor = new RangeCursor(task.ranges);
    this.limits = task.limits && fillLimits(task.limits, tiler.spec);
    this.deferred = this.limits && new DeferredFeatures(tiler, batch, this.limits);
    this.numbers = batch.numbers;
    this.geometries = batch.geometries as GeometryColumn;
    this.invalid = batch.invalid?.size ? batch.invalid : null;
    this.builder = this.newBuilder();
  }

  *portions(): Generator<Portion> {
    const { batch, deferred, task } = this;
    if (task.tile) {
      this.tiler.fill(task.tile.shape, this.builder.cover, task.tile.range);
      this.builder.endRow(0);
    } else {
      // Progress cannot be told before the load of the whole batch is known.
      for (let row = this.fillFrom(0); row < batch.length; row = this.fillFrom(row)) yield* this.flush(0);
    }
    const whole = this.load + (deferred?.load ?? 0);
    yield* this.flush(deferred?.load ? this.load / whole : 1);
    if (deferred) yield* deferred.portions((load) => (whole > 0 ? (this.load + load) / whole : 1));
  }

  /** Goes on until what it has made must be flushed, and returns the next row. */
  private fillFrom(first: number): number {
    const { tiler, numbers, geometries, invalid, cursor, deferred } = this;
    const { cover } = this.builder;
    const { length } = numbers;
    for (let row = first; row < length; row++) {
      const range = cursor.holding(numbers[row]);
      const fillsHere = range !== undefined && (!deferred || (deferred.isEmpty && this.excessLoad <= 1));
      if (fillsHere) {
        const entries = cover.length;
        if (entries >= MOST_ENTRIES || (entries > 0 && range.unit !== this.unit)) return row;
        this.unit = range.unit;
        if (!invalid?.has(row) && tiler.fillSmall(geometries, row, cover)) {
          this.endRow(row, ((cover.length - entries) * ENTRY_WORK) / TASK_WORK);
          continue;
        }
      }
      this.fillOrDefer(row, range, fillsHere);
    }
    return length;
  }

  private fillOrDefer(row: number, range: RowRange | undefined, fillsHere: boolean): void {
    const { tiler, deferred, limits } = this;
    const ranges = range ? [range] : this.cursor.reaching(this.numbers[row]);
    const shape = ranges.length > 0 && checkedShape(tiler, this.batch, row, this.task.checks);
    if (!shape) return;
    const load = limits ? loadOf(tiler.estimate(shape), limits) : 0;
    if (fillsHere && load <= 1) {
      tiler.fill(shape, this.builder.cover);
      this.endRow(row, load);
    } else if (range && load <= 1) deferred?.addLight(row, range.unit, load);
    else deferred?.addHeavy(row, shape, ranges, load);
  }

  private endRow(row: number, load: number): void {
    this.builder.endRow(row);
    this.load += load;
    if (load > HANDOVER_LOAD) this.excessLoad += load - HANDOVER_LOAD;
  }

  private *flush(share: number): Generator<Portion> {
    if (this.builder.cover.length === 0) return;
    const filled = this.builder.finish();
    this.builder = this.newBuilder();
    yield { batch: { ...filled, features: filled.numbers }, unit: this.unit, share };
  }

  private newBuilder(): CellBatchBuilder {
    const { spec } = this.tiler;
    return new CellBatchBuilder(this.batch, expansionOf(spec), spec.fraction || this.tiler instanceof CoreMarker);
  }
}
