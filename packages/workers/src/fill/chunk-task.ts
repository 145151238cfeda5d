import type { FeatureChunk } from '@hexmill/arrow-io/read/feature-input';
import { END_PLACE } from '@hexmill/core/grid/cell-id';
import { EVERYWHERE } from '@hexmill/core/tiler/fill-spec';
import { loadOf, TASK_MILLIS, TASK_WORK } from '../output/task-size.js';
import type { Call } from '../run/call.js';
import { parcel, TASK_BYTES, type TaskContext, type TaskOutput } from '../run/task.js';
import { Backlog } from './backlog.js';
import { CheckedChunk } from './checked-chunk.js';
import { Filler } from './filler.js';
import type { ChunkFindings } from './findings.js';
import { type FillOutput, limitsOf, type Recipe } from './recipe.js';
import { rangeIn, type Span, SpanCursor } from './span.js';

export interface ChunkInput {
  readonly recipe: Recipe;
  readonly chunk: FeatureChunk;
  readonly skipInvalid: boolean;
  /** The spans that reach the chunk; at least one. */
  readonly spans: readonly Span[];
  /** The share of the input that comes before it. */
  readonly shareBefore: number;
}

export type ChunkOutput =
  | FillOutput
  | { readonly kind: 'findings'; readonly findings: ChunkFindings; readonly millisLeft: number }
  | { readonly kind: 'call'; readonly call: Call<FillOutput> };

/** Handing a feature on costs about this much, so a chunk of tiny features is filled where it is decoded. */
const HANDOVER_LOAD = 100 / TASK_WORK;
/** What a call weighs on its way to the coordinator, which limits how far planning runs ahead of filling. */
const CALL_BYTES = TASK_BYTES / 64;

/**
 * Decodes and checks a chunk, and fills its features until that makes a task's worth of work. The rest go back to the
 * coordinator as calls, which take their place in the order.
 */
export async function* chunkTask(input: ChunkInput, context: TaskContext): AsyncGenerator<TaskOutput<ChunkOutput>> {
  const { recipe, chunk, shareBefore } = input;
  const checked = await CheckedChunk.decode(chunk, input.skipInvalid);
  const filler = new Filler(recipe);
  const limits = limitsOf(recipe);
  const backlog = new Backlog(recipe, limits, checked.decoded, chunk.firstFeature);
  const cursor = new SpanCursor(input.spans);
  const [firstSpan] = input.spans;
  let filledLoad = 0;
  let excessLoad = 0;

  for (let index = 0; index < chunk.length; index++) {
    const feature = chunk.firstFeature + index;
    const spans = cursor.reaching(feature);
    const shape = spans.length > 0 && checked.shapeOf(index, filler.tiler);
    if (!shape) continue;
    const load = loadOf(filler.tiler.estimate(shape), limits);
    const { from, to } = rangeIn(spans[0], feature);
    if (load > 1 || from > 0 || to < END_PLACE) backlog.addHeavy(index, shape, spans, load);
    else if (!backlog.isEmpty || excessLoad > 1 || spans[0] !== firstSpan) backlog.addLight(index, spans[0], load);
    else {
      filler.add(shape, EVERYWHERE, feature, checked.decoded.properties, index);
      filledLoad += load;
      excessLoad += Math.max(0, load - HANDOVER_LOAD);
    }
  }

  const doneAt = (backlogLoad: number): number | null => {
    if (chunk.inputShare === null) return null;
    const share = backlog.load > 0 ? (filledLoad + backlogLoad) / (filledLoad + backlog.load) : 1;
    return shareBefore + share * (chunk.inputShare - shareBefore);
  };
  yield parcel({ kind: 'findings', findings: checked.findings, millisLeft: backlog.load * TASK_MILLIS });
  yield* filler.outputs({ span: firstSpan.id, done: doneAt(0) }, context);
  for (const call of backlog.calls(doneAt))
    yield { value: { kind: 'call', call }, byteLength: CALL_BYTES, transfer: [] };
}
