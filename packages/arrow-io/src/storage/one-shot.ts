import { HexmillError } from '@hexmill/core/errors';
import { aborted, checkAborted } from '../problems.js';

/** A caller's iterable, read once. Its first items can be looked at ahead, and a stalled read can be given up. */
export class OneShot<T> implements AsyncIterable<T> {
  private readonly iterator: Iterator<T> | AsyncIterator<T>;
  private readonly ahead: T[] = [];
  private started = false;
  private ended = false;

  constructor(
    private readonly items: Iterable<T> | AsyncIterable<T>,
    private readonly signal?: AbortSignal,
  ) {
    this.iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
  }

  /** The item at that position, without using it up. */
  async peek(index: number): Promise<T | undefined> {
    while (this.ahead.length <= index && !this.ended) {
      const next = await this.pull();
      if (!next.done) this.ahead.push(next.value);
    }
    return this.ahead[index];
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    if (this.started) {
      throw new HexmillError(
        'UNSUPPORTED_INPUT',
        'The job needs a second pass over a stream that it has begun. Save that as a file first.',
      );
    }
    this.started = true;
    yield* this.ahead.splice(0);
    while (!this.ended) {
      const next = await this.pull();
      if (!next.done) yield next.value;
    }
  }

  /** Does not wait, because an iterator's `return` queues behind a read that may never end. */
  close(): void {
    if (this.ended) return;
    this.ended = true;
    (this.items as { destroy?: () => void }).destroy?.();
    Promise.resolve(this.iterator.return?.()).catch(() => {});
  }

  private async pull(): Promise<IteratorResult<T>> {
    const { signal } = this;
    checkAborted(signal);
    let next = this.iterator.next();
    if (signal && 'then' in next) {
      const pending = next;
      next = new Promise((resolve, reject) => {
        const stop = (): void => reject(aborted(signal));
        signal.addEventListener('abort', stop);
        pending.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
      });
    }
    const result = await next;
    if (result.done) this.ended = true;
    return result;
  }
}
