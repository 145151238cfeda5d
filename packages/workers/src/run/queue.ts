/** Carries items from one producer, who can wait for room, to one consumer. */
export class Queue<Item> {
  private items: { item: Item; weight: number }[] = [];
  private weight = 0;
  private ended = false;
  private failure: { error: unknown } | null = null;
  private waiters: (() => void)[] = [];

  push(item: Item, weight: number): void {
    if (this.ended) return;
    this.items.push({ item, weight });
    this.weight += weight;
    this.wake();
  }

  end(): void {
    this.ended = true;
    this.wake();
  }

  /** The consumer gets the error after the items that are already queued. */
  fail(error: unknown): void {
    if (!this.ended) this.failure = { error };
    this.end();
  }

  /** Drops what is queued, so that the consumer gets the error at once. */
  cancel(error: unknown): void {
    this.items = [];
    this.failure = { error };
    this.end();
  }

  /** Whether it takes more items, and those that it has weigh less than `limit`. */
  isBelow(limit: number): boolean {
    return !this.ended && this.weight < limit;
  }

  /** Waits until the items weigh less than `limit`. False if the queue has ended instead. */
  async hasRoom(limit: number): Promise<boolean> {
    while (!this.ended && this.weight >= limit) await this.change();
    return !this.ended;
  }

  /** An item keeps its weight until the consumer asks for the next. `idle` is what to do while there is none. */
  async *drain(idle = (): Promise<unknown> => this.change()): AsyncGenerator<Item> {
    for (;;) {
      const next = this.items.shift();
      if (next) {
        yield next.item;
        this.weight -= next.weight;
        this.wake();
      } else if (this.failure) throw this.failure.error;
      else if (this.ended) return;
      else await idle();
    }
  }

  change(): Promise<void> {
    return new Promise((resolve) => this.waiters.push(resolve));
  }

  wake(): void {
    for (const resolve of this.waiters.splice(0)) resolve();
  }
}
