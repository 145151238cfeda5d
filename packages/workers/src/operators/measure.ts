import { type Batch, type CellBatch, CellBatchBuilder, locationOf } from '@hexmill/arrow-io/batch/batch';
import { CoverBuilder } from '@hexmill/core/cells/cover';
import { type GeometryColumn, POLYGON } from '@hexmill/core/geometry/geometry-column';
import { lngLatToCell } from '@hexmill/core/grid/locate';
import { CoveredArea } from '@hexmill/core/share/covered-area';
import { dimensionOf, NO_DIMENSION, sharePoints } from '@hexmill/core/share/dimension';
import { LineLengths, lineLength } from '@hexmill/core/share/line-lengths';
import { EVERYWHERE, type FillSpec, type OrdinalRange } from '@hexmill/core/tiler/fill-spec';
import type { Shape } from '@hexmill/core/tiler/shape';
import type { Tiler } from '@hexmill/core/tiler/tiler';
import { loadOf, TASK_WORK } from '../pipeline/cost.js';
import { WHOLE_JOB } from '../pipeline/row-range.js';
import type { Deferral, Operator, Portion, TaskContext, Tile } from '../pipeline/stages.js';
import { Recent } from '../run/recent.js';
import { areasAt } from '../statistics/cell-areas.js';
import { DeferredFeatures } from './deferred-features.js';
import { checkedShape, tilerFor } from './shapes.js';

/**
 * What the fractions of a row's cover are: shares of cells, metres of line, or numbers of points. A `remnant` is the
 * point that stands in for a collapsed shape. A `stray` line lies beside a polygon, and takes no share of its values.
 */
export type Measure = 'area' | 'length' | 'points' | 'remnant' | 'stray';

export interface MeasuredBatch extends CellBatch {
  readonly measures: readonly Measure[];
  /** Of each row's whole feature: square metres, metres or points. */
  readonly totals: readonly number[];
  /** Set for a tile of a polygon, whose total is only that of the tile. */
  readonly isPart: boolean;
  /** By dimension: where the first such feature is. */
  readonly dimensions: readonly (string | undefined)[];
}

const MOST_ENTRIES = 1 << 16;
/** Handing a feature on costs about this much. */
const HANDOVER_LOAD = 200 / TASK_WORK;
const PROBE = { cells: Number.POSITIVE_INFINITY, work: 2000 };

const lineMeasurers = new Recent<LineLengths>();

/** Finds how much of each feature lies in each cell. `spec` must be that of an overlap fill with fractions. */
export function measureOperator({
  spec,
  hasLength,
}: {
  readonly spec: FillSpec;
  readonly hasLength: boolean;
}): Operator {
  return (batch, task) => new BatchMeasure(tilerFor(spec), hasLength, batch, task).portions();
}

class BatchMeasure {
  private readonly area: CoveredArea;
  private readonly dimensions: (string | undefined)[] = [];
  private readonly id = new Uint32Array(2);
  private builder: CellBatchBuilder;
  private measures: Measure[] = [];
  private totals: number[] = [];

  constructor(
    private readonly tiler: Tiler,
    private readonly hasLength: boolean,
    private readonly batch: Batch,
    private readonly task: TaskContext,
  ) {
    this.area = new CoveredArea(areasAt(tiler.spec.res));
    this.builder = new CellBatchBuilder(batch, null, true);
  }

  *portions(): Generator<Portion> {
    const { tiler, batch, task } = this;
    if (task.tile) {
      this.addTile(task.tile);
      return yield* this.flush(1);
    }
    const geometries = batch.geometries as GeometryColumn;
    const deferred = task.limits && new DeferredFeatures(tiler, batch, task.limits);
    const withArea = new Set<number>();
    let excessLoad = 0;
    for (let row = 0; row < batch.length; row++) {
      if (this.builder.cover.length >= MOST_ENTRIES) yield* this.flush(0);
      const dimension = dimensionOf(geometries, row);
      const first = this.builder.cover.length;
      const fillsHere = !deferred || (deferred.isEmpty && excessLoad <= 1);
      const isPlain = dimension === POLYGON && !(this.hasLength && hasOtherParts(geometries, row));
      if (fillsHere && isPlain && tiler.fillSmall(geometries, row, this.builder.cover) && this.endArea(row, first)) {
        excessLoad += Math.max(0, (this.builder.cover.length - first) / TASK_WORK - HANDOVER_LOAD);
      } else {
        const shape = checkedShape(tiler, batch, row, task.checks);
        if (!shape || dimension === NO_DIMENSION) continue;
        const load = task.limits && dimension > 0 ? loadOf(tiler.estimate(shape), task.limits) : 0;
        if (load > 1 && this.hasArea(shape)) withArea.add(batch.numbers[row]);
        if (load > 1 && (withArea.has(batch.numbers[row]) || lineLength(shape) > 0))
          deferred?.addHeavy(row, shape, WHOLE_JOB, load);
        else if (!fillsHere && load <= 1) deferred.addLight(row, 0, load);
        else {
          this.addWhole(row, shape, dimension);
          excessLoad += Math.max(0, load - HANDOVER_LOAD);
        }
      }
      this.dimensions[dimension] ??= locationOf(batch.origin, batch.numbers[row]);
    }
    // The dimensions must reach the sink even if every feature is deferred.
    yield* this.flush(deferred?.isEmpty === false ? 0 : 1, true);
    for (const portion of deferred?.portions((load) => load / (deferred.load || 1)) ?? []) {
      const { tile, ...loads } = portion.deferred as Deferral;
      yield {
        ...portion,
        deferred: { ...loads, tile: tile && { ...tile, hasArea: withArea.has(portion.batch.numbers[0]) } },
      };
    }
  }

  private addWhole(row: number, shape: Shape, dimension: number): void {
    const { cover } = this.builder;
    const first = cover.length;
    if (dimension === POLYGON) this.tiler.fill(shape, cover);
    if (this.endArea(row, first)) this.addLines(row, shape, EVERYWHERE, 'stray');
    else if (!this.addLines(row, shape, EVERYWHERE, 'length')) {
      const points = sharePoints(shape, dimension);
      const counts = new Map<string, number>();
      for (let at = 0; at < points.length; at += 2) {
        lngLatToCell(points[at], points[at + 1], this.tiler.spec.res, this.id);
        const key = points.length > 2 ? this.id.join() : '';
        const entry = counts.get(key);
        if (entry !== undefined) (cover.fractions as Float64Array)[entry]++;
        else {
          counts.set(key, cover.length);
          cover.add(this.id[1], this.id[0], 1);
        }
      }
      this.endRow(row, first, dimension > 0 ? 'remnant' : 'points', points.length / 2);
    }
  }

  private addTile({ shape, range, hasArea }: Tile): void {
    if (hasArea) this.tiler.fill(shape, this.builder.cover, range);
    this.endArea(0, 0);
    this.addLines(0, shape, range, hasArea ? 'stray' : 'length');
  }

  /** Ends the row if its entries from `first` on cover any area, and otherwise takes them back. */
  private endArea(row: number, first: number): boolean {
    const { cover } = this.builder;
    const total = this.area.addCover(cover, first).take();
    if (total > 0) this.endRow(row, first, 'area', total);
    else cover.length = first;
    return total > 0;
  }

  /** False if the shape has no length. */
  private addLines(row: number, shape: Shape, range: OrdinalRange, measure: Measure): boolean {
    const total = shape.hasLinesOrPoints && (measure === 'length' || this.hasLength) ? lineLength(shape) : 0;
    if (total === 0) return false;
    const { res } = this.tiler.spec;
    const { length, ids, metres } = lineMeasurers.get(res, () => new LineLengths(res)).measure(shape, range);
    const { cover } = this.builder;
    for (let at = 0; at < length; at++) cover.add(ids[2 * at + 1], ids[2 * at], metres[at]);
    this.endRow(row, cover.length - length, measure, total);
    return true;
  }

  private endRow(row: number, first: number, measure: Measure, total: number): void {
    if (this.builder.cover.length === first) return;
    this.builder.endRow(row);
    this.measures.push(measure);
    this.totals.push(total);
  }

  /** Nearly always, the first step tells. */
  private hasArea(shape: Shape): boolean {
    const cover = new CoverBuilder(true);
    for (const step of shape.polygonCount > 0 ? this.tiler.plan(shape, PROBE) : []) {
      cover.clear();
      this.tiler.fill(shape, cover, step);
      if (this.area.addCover(cover).take() > 0) return true;
    }
    return false;
  }

  private *flush(share: number, evenIfEmpty = false): Generator<Portion> {
    if (this.builder.cover.length === 0 && !evenIfEmpty) return;
    const { measures, totals, task } = this;
    const dimensions = task.limits ? this.dimensions : [];
    const batch: MeasuredBatch = {
      ...this.builder.finish(),
      measures,
      totals,
      isPart: task.tile?.hasArea ?? false,
      dimensions,
    };
    this.builder = new CellBatchBuilder(this.batch, null, true);
    [this.measures, this.totals] = [[], []];
    yield { batch, share };
  }
}

function hasOtherParts({ featureOffsets, partKinds }: GeometryColumn, row: number): boolean {
  return partKinds.subarray(featureOffsets[row], featureOffsets[row + 1]).some((kind) => kind !== POLYGON);
}
