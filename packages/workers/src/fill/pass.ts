import { Meter, type Progress } from '../report.js';
import { type Call, call, ready, type Step } from '../run/call.js';
import type { ChunkOutput } from './chunk-task.js';
import { Findings } from './findings.js';
import type { Job } from './job.js';
import type { FillOutput, Recipe } from './recipe.js';
import { type Span, SpanCursor, WHOLE_JOB } from './span.js';
import { appendTally, emptyTally } from './tally.js';

export interface PassOptions {
  /** For progress; null to report none. */
  readonly phase: Progress['phase'] | null;
  /** Another pass of the same job gives the warnings. */
  readonly silent?: boolean;
  readonly spans?: readonly Span[];
}

/**
 * One trip through a job's input. Chunks go to tasks, which fill what is light and answer with further calls for the
 * rest; those run in their turn, so outputs come in the order of the rows whatever thread made them.
 */
export class Pass {
  readonly tally = emptyTally();
  readonly findings: Findings;

  constructor(
    private readonly job: Job,
    private readonly recipe: Recipe,
    private readonly options: PassOptions,
  ) {
    this.findings = new Findings(options.silent ? { onWarning: () => {} } : job.options);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<FillOutput> {
    const { phase } = this.options;
    const meter = phase && new Meter(phase, this.job.options);
    for await (const output of this.job.runner.inOrder(this.fillSteps())) {
      if (output.kind === 'tally') {
        appendTally(this.tally, output.tally);
        meter?.update(this.tally.cells, output.done);
      }
      yield output;
    }
    meter?.finish(this.tally.cells);
    this.findings.finish();
  }

  private async *chunkCalls(): AsyncGenerator<Call<ChunkOutput>> {
    const { job, recipe } = this;
    const skipInvalid = job.options.skipInvalid ?? false;
    const cursor = new SpanCursor(this.options.spans ?? WHOLE_JOB);
    for await (const { chunk, shareBefore, millis } of job.chunks()) {
      const spans = cursor.reaching(chunk.firstFeature, chunk.firstFeature + chunk.length - 1);
      if (cursor.exhausted) return;
      if (spans.length > 0) yield call('fillChunk', { recipe, chunk, skipInvalid, spans, shareBefore }, millis);
      else await job.runner.breathe();
    }
  }

  private async *fillSteps(): AsyncGenerator<Step<FillOutput>> {
    const { runner } = this.job;
    for await (const output of runner.inOrder(this.chunkCalls())) {
      if (output.kind === 'findings') {
        this.findings.add(output.findings);
        runner.expect(output.millisLeft);
      } else if (output.kind === 'call') yield output.call;
      else yield ready(output, sizeOf(output));
    }
  }
}

function sizeOf(output: FillOutput): number {
  if (output.kind === 'piece') return output.piece.bytes.buffer.byteLength;
  return output.kind === 'block' ? output.block.cover.ids.byteLength : 0;
}
