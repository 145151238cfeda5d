// The tasks that a chunk hands on when it holds more work than one task should do.
import type { PropertyColumn } from '@hexmill/arrow-io/batch/types';
import type { GeometryColumn } from '@hexmill/core/geometry/geometry-column';
import { EVERYWHERE, type PlaceRange } from '@hexmill/core/tiler/fill-spec';
import type { Shape } from '@hexmill/core/tiler/shape';
import type { TaskContext, TaskOutput } from '../run/task.js';
import { Filler } from './filler.js';
import type { FillOutput, Recipe, Whereabouts } from './recipe.js';

/** A stretch of one heavy feature. */
export interface TileInput extends Whereabouts {
  readonly recipe: Recipe;
  readonly shape: Shape;
  readonly range: PlaceRange;
  readonly feature: number;
  /** One value in each column. */
  readonly properties: readonly PropertyColumn[];
}

/** Several light features, all known to be valid. */
export interface GroupInput extends Whereabouts {
  readonly recipe: Recipe;
  readonly geometries: GeometryColumn;
  readonly features: Float64Array;
  readonly properties: readonly PropertyColumn[];
}

export function tileTask(input: TileInput, context: TaskContext): AsyncGenerator<TaskOutput<FillOutput>> {
  const filler = new Filler(input.recipe);
  filler.add(input.shape, input.range, input.feature, input.properties, 0);
  return filler.outputs(input, context);
}

export function groupTask(input: GroupInput, context: TaskContext): AsyncGenerator<TaskOutput<FillOutput>> {
  const { geometries, features, properties } = input;
  const filler = new Filler(input.recipe);
  for (let row = 0; row < features.length; row++) {
    filler.add(filler.tiler.prepare(geometries, row), EVERYWHERE, features[row], properties, row);
  }
  return filler.outputs(input, context);
}
