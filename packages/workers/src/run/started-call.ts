import type { Allocate } from '@hexmill/arrow-io/batch/bytes';
import { prefetch } from '@hexmill/arrow-io/storage/locator';
import { type Call, loadCall } from './call.js';
import { type Claim, cancelClaim, newClaim, takeClaim } from './protocol.js';
import { Queue } from './queue.js';
import type { TaskOutput } from './task.js';

/** A call in a job's line. It is offered to the threads and to the coordinator alike, and the first to claim it runs it. */
export class StartedCall {
  readonly outputs = new Queue<unknown>();
  readonly claim: Claim = newClaim();
  /** Takes back the offer to the threads. */
  withdraw = (): void => {};
  isHere = false;
  /** Claimed by the coordinator for its bytes to be fetched, and not yet begun. */
  isAhead = false;
  private isFetched = false;
  private running: AsyncGenerator<TaskOutput<unknown>> | undefined;

  constructor(readonly call: Call) {}

  /** Whether the coordinator can do some of it now. Claims it, if no thread has. */
  takeTurn(): boolean {
    if (this.call.fetches && !this.isFetched) return false;
    this.claimHere();
    this.isAhead = false;
    return this.isHere && this.outputs.isBelow(this.call.credit);
  }

  /** If it reads remote bytes and nobody has claimed it, claims it and fetches them. Returns whether it did. */
  fetchHere(onFetched: () => void): boolean {
    if (!this.call.fetches || !this.claimHere()) return false;
    this.isAhead = true;
    const fetched = (): void => {
      this.isFetched = true;
      onFetched();
    };
    prefetch(this.call.fetches).then(fetched, fetched);
    return true;
  }

  private claimHere(): boolean {
    if (this.isHere || !takeClaim(this.claim)) return false;
    this.isHere = true;
    this.withdraw();
    return true;
  }

  /** Makes one output on this thread. */
  async advance(allocate: Allocate): Promise<void> {
    try {
      this.running ??= await loadCall(this.call, allocate);
      const { done, value: output } = await this.running.next();
      if (done) this.outputs.end();
      else this.outputs.push(output.value, output.byteLength);
    } catch (error) {
      this.outputs.fail(error);
    }
  }

  cancel(reason: unknown): void {
    cancelClaim(this.claim);
    this.withdraw();
    this.outputs.cancel(reason);
    this.running?.return(undefined).catch(() => {});
  }
}
