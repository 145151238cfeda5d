import type { Release } from '@hexmill/arrow-io/scan/input-file';
import type { Choice, Role } from '@hexmill/arrow-io/scan/role';
import { openScan, type Scan, type ScanOptions } from '@hexmill/arrow-io/scan/scan';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Findings, Inspection } from '@hexmill/arrow-io/scan/split';
import { call, ready, type Step } from '../run/call.js';
import { Runner, type RunOptions } from '../run/runner.js';
import { watchStreams } from './inputs.js';
import { type ReportOptions, type Warning, warn } from './report.js';

interface Resource {
  close(): Promise<void>;
}

const SURVEYED_BYTES_PER_MILLI = 60_000;
const CLEAN_UP_MILLIS = 500;

/** One run of any command: the means to run tasks, and all that it has opened. It must be closed. */
export class Job {
  readonly runner: Runner;
  private readonly started = performance.now();
  private readonly resources: (Resource | Promise<Resource>)[] = [];

  static async run<Result>(options: RunOptions & ReportOptions, body: (job: Job) => Promise<Result>): Promise<Result> {
    const job = new Job(options);
    try {
      return await body(job);
    } finally {
      await job.close();
    }
  }

  constructor(readonly options: RunOptions & ReportOptions) {
    this.runner = new Runner(options);
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  closing<Opened extends Resource | Promise<Resource>>(resource: Opened): Opened {
    this.resources.push(resource);
    return resource;
  }

  warn({ code, message }: Pick<Warning, 'code' | 'message'>): void {
    warn(this.options, { code, message, count: 0, feature: null });
  }

  /** Opens an input, and tells what was assumed about it. */
  async scan<Chosen extends Choice>(
    source: Source,
    role: Role<Chosen>,
    options: ScanOptions,
    reword = (message: string): string => message,
  ): Promise<Scan<Chosen>> {
    watchStreams(source, this.options);
    const { signal } = this.runner;
    signal.throwIfAborted();
    const opening = openScan(source, role, {
      ...options,
      signal,
      anonymous: this.options.anonymous,
      warn: (warning) => this.warn(warning),
      inspector: (steps) => this.inspect(steps),
    });
    const scan = await this.runner.unlessAborted(this.closing(opening));
    for (const { code, message } of scan.warnings) this.warn({ code, message: reword(message) });
    return scan;
  }

  /** Gives readers time to remove their spool files, but does not hang on one that is stuck on a silent stream. */
  async close(): Promise<void> {
    await this.runner.close();
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, CLEAN_UP_MILLIS);
      const closings = this.resources.map(async (resource) => (await resource).close());
      void Promise.allSettled(closings).then(() => resolve(clearTimeout(timer)));
    });
  }

  private async *inspect(steps: AsyncIterable<Inspection | Release> | Iterable<Inspection>): AsyncGenerator<Findings> {
    const { runner } = this;
    async function* calls(): AsyncGenerator<Step<Findings | Release>> {
      for await (const step of steps) {
        if (typeof step === 'function') yield ready(step);
        else {
          const millis = step.byteLength / SURVEYED_BYTES_PER_MILLI;
          if (step.share) runner.expect(millis / step.share);
          yield call('inspect', step, millis);
        }
      }
    }
    for await (const output of runner.inOrder(calls())) {
      if (typeof output === 'function') await output();
      else yield output;
    }
  }
}
