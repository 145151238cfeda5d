import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { HexmillError } from '@hexmill/core/errors';
import { type Call, runTask, type Step } from './call.js';
import { LazyPool, type Pool } from './pool.js';
import { Queue } from './queue.js';
import { SpareBuffers } from './spare-buffers.js';
import { TASK_BYTES } from './task.js';

export interface RunOptions {
  /** The most threads to use; by default, one for each core. With 1 the job runs on the calling thread. */
  readonly workers?: number;
  /** Threads to run on, from `createPool`, instead of starting and stopping some for this job. */
  readonly pool?: Pool;
  /** Ends the job with an error whose code is `ABORTED`. */
  readonly signal?: AbortSignal;
}

/** Each thread compiles the code afresh, so work that takes less than this once warm is done sooner without any. */
const SMALL_JOB_MILLIS = 400;
/** A caller who asks for a number of workers gets them for all but the smallest jobs. */
const TINY_JOB_MILLIS = 60;
/** Time spent in process includes the compiling, and so counts for this share of an estimate. */
const WARM_SHARE = 1 / 4;
/** One call running and two waiting keep a thread busy while an earlier, slower call holds up the line. */
const CALLS_PER_WORKER = 3;
/** Work on the coordinator lets timers, signals and I/O in at least this often. */
const TURN_MILLIS = 20;
/** A ready output takes at least this share of a call's place in the line. */
const READY_WEIGHT = 1 / 16;

/** Runs the tasks of one job, in its own process while the job is small and on threads after that. */
export class Runner {
  private readonly pool: LazyPool;
  private readonly ownsPool: boolean;
  private readonly spares: SpareBuffers;
  private readonly stop = new AbortController();
  private threaded: boolean;
  private expectedMillis = 0;
  private spentMillis = 0;
  private lastTurn = performance.now();

  constructor(private readonly options: RunOptions) {
    this.ownsPool = !options.pool;
    this.threaded = !this.ownsPool;
    this.pool = (options.pool as LazyPool | undefined) ?? new LazyPool(options.workers);
    this.spares = new SpareBuffers(this.window * TASK_BYTES);
    setMaxListeners(0, this.stop.signal);
    options.signal?.addEventListener('abort', this.onAbort);
    if (options.signal?.aborted) this.onAbort();
  }

  /** Aborts when the job ends for any reason; the reason is the job's error. */
  get signal(): AbortSignal {
    return this.stop.signal;
  }

  /** Starts the threads now, if that much coming work is worth it. */
  expect(millis: number): void {
    const least = this.options.workers === undefined ? SMALL_JOB_MILLIS : TINY_JOB_MILLIS;
    if (this.threaded || this.pool.workers === 1 || millis < least) return;
    this.threaded = true;
    this.pool.threads().catch((error) => this.stop.abort(error));
  }

  /**
   * Gives the outputs of each step in turn, while later steps run ahead within a fixed budget. An error comes at its
   * place in that order. The steps may themselves be made from the outputs of another `inOrder`.
   */
  async *inOrder<Output>(steps: Iterable<Step<Output>> | AsyncIterable<Step<Output>>): AsyncGenerator<Output> {
    this.signal.throwIfAborted();
    const line = new Queue<Iterable<Output> | AsyncIterable<Output>>();
    const cancel = (): void => line.cancel(this.signal.reason);
    this.signal.addEventListener('abort', cancel);
    // Not awaited: it may be stuck on input that never comes.
    void this.feed(steps, line);
    try {
      for await (const outputs of line) {
        for await (const output of outputs) {
          this.signal.throwIfAborted();
          yield output;
          await this.breathe();
        }
        await this.breathe();
      }
    } finally {
      this.signal.removeEventListener('abort', cancel);
      cancel();
    }
  }

  /** Runs a call on this thread, for work that is quicker to do than to fetch from another. */
  async *here<Output>(call: Call<Output>): AsyncGenerator<Output> {
    for await (const { value } of runTask(call.task, call.input, this.spares)) {
      yield value as Output;
      await this.breathe();
    }
  }

  /** Offers the buffer of an output that is no longer needed to later tasks. */
  recycle(view: ArrayBufferView): void {
    this.spares.add(view.buffer as ArrayBuffer);
  }

  /** Settles as the promise does, or rejects as soon as the job is aborted. */
  unlessAborted<Value>(promise: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      const onAbort = (): void => reject(this.signal.reason);
      if (this.signal.aborted) onAbort();
      this.signal.addEventListener('abort', onAbort);
      promise.then(resolve, reject).finally(() => this.signal.removeEventListener('abort', onAbort));
    });
  }

  /** Long work on the coordinator calls this often. It throws once the job is aborted. */
  async breathe(): Promise<void> {
    if (performance.now() - this.lastTurn > TURN_MILLIS) {
      await nextTurn();
      this.lastTurn = performance.now();
    }
    this.signal.throwIfAborted();
  }

  /** Cancels whatever still runs. Every job must end with this. */
  async close(): Promise<void> {
    this.options.signal?.removeEventListener('abort', this.onAbort);
    this.stop.abort(new HexmillError('ABORTED', 'The job has ended.'));
    if (this.ownsPool) await this.pool.close();
  }

  private readonly onAbort = (): void => {
    this.stop.abort(new HexmillError('ABORTED', 'The job was aborted.', { cause: this.options.signal?.reason }));
    // A caller who has stopped reading may never get to `close`.
    if (this.ownsPool) this.pool.close().catch(() => {});
  };

  private get window(): number {
    return CALLS_PER_WORKER * this.pool.workers;
  }

  private async feed<Output>(
    steps: Iterable<Step<Output>> | AsyncIterable<Step<Output>>,
    line: Queue<Iterable<Output> | AsyncIterable<Output>>,
  ): Promise<void> {
    try {
      for await (const step of steps) {
        if ('ready' in step) line.push([step.ready], Math.max(READY_WEIGHT, step.byteLength / TASK_BYTES));
        else line.push(this.start(step) as AsyncIterable<Output>, 1);
        if (!(await line.hasRoom(this.window))) return;
      }
      line.end();
    } catch (error) {
      line.fail(error);
    }
  }

  private start(call: Call<unknown>): AsyncIterable<unknown> {
    this.signal.throwIfAborted();
    this.expectedMillis += call.millis;
    this.expect(Math.max(this.expectedMillis, WARM_SHARE * this.spentMillis));
    return this.threaded ? this.startOnThread(call) : this.startHere(call);
  }

  private startOnThread(call: Call<unknown>): AsyncIterable<unknown> {
    const { signal, spares } = this;
    const outputs = new Queue<unknown>();
    this.pool
      .threads()
      .then((threads) => (signal.aborted ? undefined : threads.run({ call, outputs, spares, signal })))
      .catch((error) => this.stop.abort(error))
      .then(() => signal.aborted && outputs.cancel(signal.reason));
    return outputs;
  }

  /** Nothing runs until the consumer reaches this call, and then only as fast as it reads. */
  private async *startHere(call: Call<unknown>): AsyncGenerator<unknown> {
    let resumed = performance.now();
    for await (const { value } of runTask(call.task, call.input, this.spares)) {
      this.spentMillis += performance.now() - resumed;
      yield value;
      resumed = performance.now();
    }
  }
}
