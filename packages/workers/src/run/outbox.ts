import { type Remote, transfer } from 'comlink';
import { type Outlet, packError } from './protocol.js';
import type { TaskOutput } from './task.js';

const MOST_BYTES = 1 << 19;
const MOST_MILLIS = 10;

/** Sends a task's outputs several at a time: a Parquet chunk can take less time to make than a message does. */
export class Outbox {
  private waiting: TaskOutput<unknown>[] = [];
  private byteLength = 0;
  private lastSent = performance.now();

  constructor(private readonly outlet: Remote<Outlet>) {}

  add(output: TaskOutput<unknown>): void {
    this.waiting.push(output);
    this.byteLength += output.byteLength;
    if (this.byteLength >= MOST_BYTES || performance.now() - this.lastSent >= MOST_MILLIS) this.send();
  }

  send(): void {
    const { waiting, outlet } = this;
    if (waiting.length === 0) return;
    this.waiting = [];
    this.byteLength = 0;
    this.lastSent = performance.now();
    const outputs = waiting.map(({ value, byteLength }) => ({ value, byteLength }));
    const moved = waiting.flatMap((output) => output.transfer);
    // Awaiting the answer would cost a round trip; the port keeps messages in order anyway.
    outlet.push(transfer(outputs, moved)).catch((error) => outlet.end(packError(error)));
  }
}
