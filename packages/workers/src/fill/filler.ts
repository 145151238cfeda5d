import type { PropertyColumn } from '@hexmill/arrow-io/batch/types';
import { countCells } from '@hexmill/core/cells/cover';
import type { FillSpec, PlaceRange } from '@hexmill/core/tiler/fill-spec';
import type { Shape } from '@hexmill/core/tiler/shape';
import { Tiler } from '@hexmill/core/tiler/tiler';
import { BlockBuilder } from '../output/block-builder.js';
import { Recent } from '../run/recent.js';
import { parcel, type TaskContext, type TaskOutput } from '../run/task.js';
import { expansionOf, type FillOutput, type Recipe, type Whereabouts } from './recipe.js';
import { emptyTally, tallyFeature } from './tally.js';

const tilers = new Recent<Tiler>();

/** Shared by the tasks of a thread, so a shape from `prepare` is not valid past a `yield` or an `await`. */
export function tilerFor(spec: FillSpec): Tiler {
  return tilers.get(spec, () => new Tiler(spec));
}

/** Fills consecutive shapes at once, and then gives out their product lazily. */
export class Filler {
  readonly tiler: Tiler;
  private readonly expandTo: number | null;
  private readonly builder: BlockBuilder;
  private readonly tally = emptyTally();

  constructor(private readonly recipe: Recipe) {
    this.tiler = tilerFor(recipe.spec);
    this.expandTo = expansionOf(recipe.spec);
    this.builder = new BlockBuilder(this.expandTo, recipe.spec.fraction);
  }

  /** The feature's properties are at `row` of the columns. */
  add(shape: Shape, range: PlaceRange, feature: number, properties: readonly PropertyColumn[], row: number): void {
    if (this.recipe.product === 'count') {
      tallyFeature(this.tally, feature, this.tiler.count(shape, range));
      return;
    }
    const { cover } = this.builder;
    const first = cover.length;
    this.tiler.fill(shape, cover, range);
    this.builder.endRun(feature, properties, row);
    const cells = this.expandTo === null ? cover.length - first : countCells(cover, this.expandTo, first);
    tallyFeature(this.tally, feature, cells);
  }

  async *outputs({ span, done }: Whereabouts, context: TaskContext): AsyncGenerator<TaskOutput<FillOutput>> {
    const { product } = this.recipe;
    if (product !== 'count' && this.tally.cells > 0) {
      const block = this.builder.finish();
      if (product === 'blocks') {
        const { ids, fractions } = block.cover;
        yield parcel({ kind: 'block', block, span }, ids, ...(fractions ? [fractions] : []));
      } else {
        const { encodeTask } = await import('../output/encode-task.js');
        for await (const encoded of encodeTask({ block, encoding: product }, context)) {
          yield { ...encoded, value: { kind: 'piece', piece: encoded.value } };
        }
      }
    }
    yield parcel({ kind: 'tally', tally: this.tally, span, done });
  }
}
