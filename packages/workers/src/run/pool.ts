import { HexmillError } from '@hexmill/core/errors';
import { workersThatFit } from './address-space.js';
import { usableCores } from './cores.js';
import type { Threads } from './threads.js';

export const MAX_WORKERS = 1024;

/** Worker threads that several jobs can share, at once or in turn. An idle pool does not keep the process alive. */
export interface Pool {
  readonly workers: number;
  /** Stops the threads. Jobs that still need them fail. */
  close(): Promise<void>;
}

export interface PoolOptions {
  /** How many threads; by default, one for each core that the process may use. */
  readonly workers?: number;
}

/** Starts its threads when they are first asked for. */
export class LazyPool implements Pool {
  private started: Promise<Threads> | null = null;
  private closed = false;

  constructor(readonly workers: number = Math.min(usableCores(), workersThatFit())) {}

  async threads(): Promise<Threads> {
    if (this.closed) throw new HexmillError('INVALID_OPTION', 'The pool is closed. Make a new one with createPool().');
    this.started ??= import('./threads.js').then(({ Threads }) => new Threads(this.workers));
    const { started } = this;
    const threads = await started;
    if (threads.broken && this.started === started) this.started = null;
    return threads.broken || this.closed ? this.threads() : threads;
  }

  async close(): Promise<void> {
    this.closed = true;
    await (await this.started)?.close();
  }
}

export function createPool({ workers }: PoolOptions = {}): Pool {
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1 && workers <= MAX_WORKERS)) {
    throw new HexmillError(
      'INVALID_OPTION',
      `workers must be a whole number from 1 to ${MAX_WORKERS}, not ${workers}.`,
    );
  }
  return new LazyPool(workers);
}
