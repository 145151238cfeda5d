import type { FeatureChunk, FeatureInput } from '@hexmill/arrow-io/read/feature-input';
import { openFeatures, type Source } from '@hexmill/arrow-io/scan/scan';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import { warn } from '../report.js';
import { Runner } from '../run/runner.js';
import { fillSpecOf, type JobOptions } from './options.js';

/** Decoding and filling go through about this many bytes of small features in a millisecond. */
const INPUT_BYTES_PER_MILLI = 15_000;

/** An open input, the rules to fill it by, and the means to run tasks. It must be closed. */
export class Job {
  readonly spec: FillSpec;
  private readonly started = performance.now();

  /** `rereadable` is for a job that goes through its input more than once. */
  static async open(source: Source, options: JobOptions, rereadable: boolean): Promise<Job> {
    const { keep, keepAll, crs, layer, geometryColumn, encoding, edges } = options;
    const runner = new Runner(options);
    let opening: Promise<FeatureInput> | undefined;
    try {
      const { signal } = runner;
      signal.throwIfAborted();
      const kept = keepAll ? 'all' : keep;
      opening = openFeatures(source, { keep: kept, crs, layer, geometryColumn, encoding, edges, rereadable, signal });
      return new Job(options, runner, await runner.unlessAborted(opening));
    } catch (error) {
      await runner.close();
      await briefly(opening?.then((input) => input.close()));
      throw error;
    }
  }

  private constructor(
    readonly options: JobOptions,
    readonly runner: Runner,
    readonly input: FeatureInput,
  ) {
    this.spec = fillSpecOf(options, input.declared);
    for (const warning of input.warnings) warn(options, { ...warning, count: 0, feature: null });
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** The input's chunks, each with the share of the input before it and a guess at how long it takes. */
  async *chunks(): AsyncGenerator<{ chunk: FeatureChunk; shareBefore: number; millis: number }> {
    let shareBefore = 0;
    for await (const chunk of this.input.chunks()) {
      const millis = chunk.byteLength / INPUT_BYTES_PER_MILLI;
      if (shareBefore === 0 && chunk.inputShare) this.runner.expect(millis / chunk.inputShare);
      yield { chunk, shareBefore, millis };
      shareBefore = chunk.inputShare ?? 0;
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.runner.close(), briefly(this.input.close())]);
  }
}

const CLEAN_UP_MILLIS = 500;

/** Gives a reader time to remove its spool files, but does not hang on one that is stuck on a silent stream. */
function briefly(cleanUp: Promise<void> | undefined): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, CLEAN_UP_MILLIS);
    const done = (): void => resolve(clearTimeout(timer));
    Promise.resolve(cleanUp).then(done, done);
  });
}

export async function withJob<Result>(
  source: Source,
  options: JobOptions,
  rereadable: boolean,
  body: (job: Job) => Promise<Result>,
): Promise<Result> {
  const job = await Job.open(source, options, rereadable);
  try {
    return await body(job);
  } finally {
    await job.close();
  }
}
