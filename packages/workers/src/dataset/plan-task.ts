import type { FeatureChunk } from '@hexmill/arrow-io/read/feature-input';
import { HEXAGON_DESCENDANTS } from '@hexmill/core/grid/cell-id';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import { shareShape } from '@hexmill/core/tiler/shape';
import { CheckedChunk } from '../fill/checked-chunk.js';
import { tilerFor } from '../fill/filler.js';
import type { ChunkFindings } from '../fill/findings.js';
import type { Amount } from '../output/task-size.js';
import { parcel, type TaskOutput } from '../run/task.js';
import { type Atom, AtomList, type AtomRules, costOf, LEAST_ATOM_COST } from './atoms.js';

export interface PlanInput {
  readonly spec: FillSpec;
  readonly chunk: FeatureChunk;
  readonly skipInvalid: boolean;
  readonly rules: AtomRules;
}

export type PlanOutput =
  { readonly atoms: readonly Atom[] } | { readonly findings: ChunkFindings; readonly done: number | null };

/** Enough to share even a single feature evenly among some hundreds of shards. */
const ATOMS_PER_FEATURE = 2048;
const ATOMS_PER_OUTPUT = 256;
/** Decoding a feature and carrying its properties. */
const FEATURE_WORK = 8;
/** Making and syncing the file of one more partition. */
const FILE_WORK = 2000;

/** Checks the features of a chunk, and estimates their work in atoms. */
export async function* planTask({
  spec,
  chunk,
  skipInvalid,
  rules,
}: PlanInput): AsyncGenerator<TaskOutput<PlanOutput>> {
  const checked = await CheckedChunk.decode(chunk, skipInvalid);
  const tiler = tilerFor(spec);
  const list = new AtomList(rules);
  const filesPerRow = 1 / HEXAGON_DESCENDANTS[spec.res - spec.coarsestRes];
  const add = (feature: number, place: number, { cells, work }: Amount): void =>
    list.add([feature, place], cells, work + FEATURE_WORK + cells * filesPerRow * FILE_WORK);

  for (let index = 0; index < chunk.length; index++) {
    const feature = chunk.firstFeature + index;
    const shape = checked.shapeOf(index, tiler);
    if (!shape) continue;
    const estimate = tiler.estimate(shape);
    const cost = Math.max(LEAST_ATOM_COST, costOf(estimate, rules) / ATOMS_PER_FEATURE);
    const limits = {
      cells: Math.min(cost / rules.rowWork, rules.limits.cells, rules.limits.work / FILE_WORK / filesPerRow),
      work: Math.min(cost, rules.limits.work),
    };
    if (estimate.cells <= limits.cells && estimate.work <= limits.work) {
      add(feature, 0, estimate);
      continue;
    }
    for (const tile of tiler.plan(shareShape(shape), limits)) {
      add(feature, tile.from, tile);
      if (list.atoms.length >= ATOMS_PER_OUTPUT) yield parcel({ atoms: list.atoms.splice(0) });
    }
  }
  yield parcel({ atoms: list.atoms });
  yield parcel({ findings: checked.findings, done: chunk.inputShare });
}
