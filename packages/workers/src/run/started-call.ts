import type { Allocate } from '@hexmill/arrow-io/batch/bytes';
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
  private running: AsyncGenerator<TaskOutput<unknown>> | undefined;

  constructor(readonly call: Call) {}

  /** Whether the coordinator can do some of it now. Claims it, if no thread has. */
  takeTurn(): boolean {
    if (!this.isHere && takeClaim(this.claim)) {
      this.isHere = true;
      this.withdraw();
    }
    return this.isHere && this.outputs.isBelow(this.call.credit);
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
