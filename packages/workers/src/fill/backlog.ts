import type { PropertyColumn } from '@hexmill/arrow-io/batch/types';
import type { DecodedFeatures } from '@hexmill/arrow-io/read/feature-input';
import { type GeometryColumn, GeometryColumnBuilder, type PartKind } from '@hexmill/core/geometry/geometry-column';
import { type Shape, shareShape } from '@hexmill/core/tiler/shape';
import { type Amount, loadOf, TASK_MILLIS } from '../output/task-size.js';
import { type Call, call } from '../run/call.js';
import { tilerFor } from './filler.js';
import type { FillOutput, Recipe } from './recipe.js';
import { rangeIn, type Span } from './span.js';

interface Group {
  readonly indexes: number[];
  readonly span: Span;
  load: number;
}

interface Heavy {
  readonly index: number;
  readonly shape: Shape;
  readonly spans: readonly Span[];
  readonly load: number;
}

/** The features of a chunk that are left to other tasks: light ones packed together, and heavy ones cut into tiles. */
export class Backlog {
  /** In tasks. */
  load = 0;
  private readonly items: (Group | Heavy)[] = [];

  constructor(
    private readonly recipe: Recipe,
    private readonly limits: Amount,
    private readonly decoded: DecodedFeatures,
    private readonly firstFeature: number,
  ) {}

  get isEmpty(): boolean {
    return this.items.length === 0;
  }

  addLight(index: number, span: Span, load: number): void {
    const last = this.items.at(-1);
    if (last && 'indexes' in last && last.span === span && last.load + load <= 1) {
      last.indexes.push(index);
      last.load += load;
    } else this.items.push({ indexes: [index], span, load });
    this.load += load;
  }

  addHeavy(index: number, shape: Shape, spans: readonly Span[], load: number): void {
    this.items.push({ index, shape: shareShape(shape), spans, load });
    this.load += load;
  }

  /** Lazily, as one feature may make millions of tiles. `doneAt` turns the load so far into the job's progress. */
  *calls(doneAt: (load: number) => number | null): Generator<Call<FillOutput>> {
    let before = 0;
    for (const item of this.items) {
      if ('indexes' in item) yield this.groupCall(item, doneAt(before + item.load));
      else yield* this.tileCalls(item, (load) => doneAt(before + Math.min(load, item.load)));
      before += item.load;
    }
  }

  private groupCall({ indexes, span, load }: Group, done: number | null): Call<FillOutput> {
    const input = {
      recipe: this.recipe,
      geometries: pickGeometries(this.decoded.geometries, indexes),
      features: Float64Array.from(indexes, (index) => this.firstFeature + index),
      properties: this.pickProperties(indexes),
      span: span.id,
      done,
    };
    return call('fillGroup', input, load * TASK_MILLIS);
  }

  private *tileCalls(
    { index, shape, spans }: Heavy,
    doneAt: (load: number) => number | null,
  ): Generator<Call<FillOutput>> {
    const { recipe, limits } = this;
    const feature = this.firstFeature + index;
    const properties = this.pickProperties([index]);
    let planned = 0;
    let next = 0;
    for (const tile of tilerFor(recipe.spec).plan(shape, limits)) {
      const load = loadOf(tile, limits);
      planned += load;
      for (; next < spans.length; next++) {
        const wanted = rangeIn(spans[next], feature);
        const range = { from: Math.max(tile.from, wanted.from), to: Math.min(tile.to, wanted.to) };
        if (range.from < range.to) {
          const input = { recipe, shape, range, feature, properties, span: spans[next].id, done: doneAt(planned) };
          yield call('fillTile', input, load * TASK_MILLIS);
        }
        if (wanted.to > tile.to) break;
      }
      if (next === spans.length) return;
    }
  }

  private pickProperties(indexes: readonly number[]): PropertyColumn[] {
    return this.decoded.properties.map((column) => indexes.map((index) => column[index]));
  }
}

function pickGeometries(column: GeometryColumn, indexes: readonly number[]): GeometryColumn {
  const { featureOffsets, partOffsets, partKinds, ringOffsets, coordinates } = column;
  const picked = new GeometryColumnBuilder();
  for (const index of indexes) {
    for (let part = featureOffsets[index]; part < featureOffsets[index + 1]; part++) {
      for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
        for (let vertex = ringOffsets[ring]; vertex < ringOffsets[ring + 1]; vertex++) {
          picked.addVertex(coordinates[2 * vertex], coordinates[2 * vertex + 1]);
        }
        picked.endRing();
      }
      picked.endPart(partKinds[part] as PartKind);
    }
    picked.endFeature();
  }
  return picked.finish();
}
