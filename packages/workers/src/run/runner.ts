import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Allocate } from '@hexmill/arrow-io/batch/bytes';
import { HexmillError } from '@hexmill/core/errors';
import { workersThatFit } from './address-space.js';
import type { Call, Ready, Step } from './call.js';
import { usableCores } from './cores.js';
import { mayFetchAhead } from './fetch-ahead.js';
import { LazyPool, type Pool } from './pool.js';
import { isOpen } from './protocol.js';
import { Queue } from './queue.js';
import { SpareBuffers } from './spare-buffers.js';
import { StartedCall } from './started-call.js';
import { TASK_BYTES } from './task.js';
import { paysForThreads } from './thread-start.js';

export interface RunOptions {
  /** The most threads to use; by default, one for each core. Up to 4, the calling thread is one of them. */
  readonly workers?: number;
  /** Threads from `createPool`, which then take every task, instead of starting and stopping some for this job. */
  readonly pool?: Pool;
  /** Ends the job with an error whose code is `ABORTED`. */
  readonly signal?: AbortSignal;
  /** Signs no request to S3, for public buckets. */
  readonly anonymous?: boolean;
}

/** One call running and two waiting keep a thread busy while an earlier, slower call holds up the line. */
const CALLS_PER_WORKER = 3;
/** Work on the coordinator lets timers, signals and I/O in at least this often. */
const TURN_MILLIS = 20;
/** A ready output takes at least this share of a call's place in the line. */
const READY_WEIGHT = 1 / 16;

/** A call with a large credit takes at most this many places, so that there is still one for each worker and a spare. */
const MOST_CALL_WEIGHT = 2;
/** More calls are under way when some of them only wait for a server. */
const FETCHING_WEIGHT = 1 / 2;
/** The calling thread is warm and the others are cold. But with more workers than this, it is busy enough feeding them. */
const MOST_WORKERS_HELPED = 4;

type Line<Output> = Queue<StartedCall | Ready<Output>>;

/** Runs the tasks of one job: on the calling thread alone while the job is small, and on other threads too after that. */
export class Runner {
  private readonly cores: number;
  private readonly workers: number;
  private readonly pool: LazyPool;
  private readonly ownsPool: boolean;
  private readonly helps: boolean;
  private readonly spares: SpareBuffers;
  private readonly stop = new AbortController();
  /** Until there are threads: the calls to offer them. */
  private unoffered: Set<StartedCall> | null;
  private expectedMillis = 0;
  private spentMillis = 0;
  private lastTurn = performance.now();

  constructor(private readonly options: RunOptions) {
    this.cores = options.pool?.workers ?? usableCores();
    this.workers = options.pool?.workers ?? Math.min(options.workers ?? this.cores, workersThatFit());
    this.ownsPool = !options.pool;
    this.helps = this.ownsPool && this.workers <= MOST_WORKERS_HELPED;
    this.unoffered = this.ownsPool ? new Set() : null;
    this.pool = (options.pool as LazyPool | undefined) ?? new LazyPool(this.workers - Number(this.helps));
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
    const { unoffered, spentMillis, cores } = this;
    if (!unoffered || this.workers === 1) return;
    if (!paysForThreads({ millis, spentMillis, cores, isAskedFor: this.options.workers !== undefined })) return;
    this.unoffered = null;
    this.pool.threads().catch((error) => this.stop.abort(error));
    for (const started of unoffered) this.offer(started);
  }

  /**
   * Gives the outputs of each step in turn, while later steps run ahead within a fixed budget. An error comes at its
   * place in that order. The steps may themselves be made from the outputs of another `inOrder`.
   */
  async *inOrder<Output>(steps: Iterable<Step<Output>> | AsyncIterable<Step<Output>>): AsyncGenerator<Output> {
    this.signal.throwIfAborted();
    const line: Line<Output> = new Queue();
    const calls = new Set<StartedCall>();
    const cancel = (): void => {
      line.cancel(this.signal.reason);
      for (const started of calls) started.cancel(this.signal.reason);
    };
    this.signal.addEventListener('abort', cancel);
    // Not awaited: it may be stuck on input that never comes.
    void this.feed(steps, line, calls);
    try {
      for await (const head of line.drain()) {
        const outputs = 'ready' in head ? [head.ready] : head.outputs.drain(() => this.helpOrWait(head, calls));
        for await (const output of outputs) {
          this.signal.throwIfAborted();
          yield output as Output;
          await this.breathe();
        }
        calls.delete(head as StartedCall);
        this.unoffered?.delete(head as StartedCall);
      }
    } finally {
      this.signal.removeEventListener('abort', cancel);
      cancel();
    }
  }

  /** For work on this thread: gives a recycled buffer if there is one. */
  get allocate(): Allocate {
    return this.spares.allocate;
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
    return CALLS_PER_WORKER * this.workers;
  }

  private async feed<Output>(
    steps: Iterable<Step<Output>> | AsyncIterable<Step<Output>>,
    line: Line<Output>,
    calls: Set<StartedCall>,
  ): Promise<void> {
    try {
      for await (const step of steps) {
        if (!line.isBelow(Number.POSITIVE_INFINITY)) return;
        if ('ready' in step) line.push(step, Math.max(READY_WEIGHT, step.byteLength / TASK_BYTES));
        else {
          const started = this.start(step);
          const [head] = calls.add(started);
          const weight = Math.min(MOST_CALL_WEIGHT, step.credit / TASK_BYTES);
          line.push(started, step.fetches ? weight * FETCHING_WEIGHT : weight);
          head.outputs.wake();
        }
        if (!(await line.hasRoom(this.window))) return;
      }
      line.end();
    } catch (error) {
      line.fail(error);
    }
  }

  private start(call: Call): StartedCall {
    const started = new StartedCall(call);
    this.expectedMillis += call.millis;
    this.expect(this.expectedMillis);
    if (this.unoffered) this.unoffered.add(started);
    else this.offer(started);
    return started;
  }

  private offer(started: StartedCall): void {
    this.pool
      .threads()
      .then((threads) => (isOpen(started.claim) ? threads.offer(started, this.spares) : undefined))
      .catch((error) => this.stop.abort(error));
  }

  /** The coordinator works on a call only when the consumer would otherwise wait, so writing always comes first. */
  private async helpOrWait(head: StartedCall, calls: ReadonlySet<StartedCall>): Promise<void> {
    const mayTake = (started: StartedCall): boolean => this.helps || this.unoffered !== null || started.isHere;
    const own = [...calls].find((started) => mayTake(started) && started.takeTurn());
    let held = [...calls].filter(({ isAhead }) => isAhead).length;
    for (const started of calls) {
      if (!mayTake(started) || !isOpen(started.claim)) continue;
      if (!mayFetchAhead(held, started.call)) break;
      if (started.fetchHere(() => [...calls][0]?.outputs.wake())) held++;
    }
    if (!own) return head.outputs.change();
    // Requests go out, and replies come in, only between turns.
    if (held > 0) await nextTurn();
    const resumed = performance.now();
    await own.advance(this.spares.allocate);
    this.spentMillis += performance.now() - resumed;
    // The threads' messages come in only between turns.
    if (!this.unoffered) await nextTurn();
  }
}
