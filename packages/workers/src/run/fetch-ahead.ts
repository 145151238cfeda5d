// A thread claims calls on remote input before their turn, so that their bytes arrive while it works on others.
import type { Call } from './call.js';

/** More would hide more latency, but would keep work from threads that are free. */
const MOST_AHEAD = 3;
const LARGE_CALL_MILLIS = 100;

/** Whether a thread that holds that many calls which it has not begun may claim this one. */
export function mayFetchAhead(held: number, { millis }: Call): boolean {
  return held < (millis > LARGE_CALL_MILLIS ? 1 : MOST_AHEAD);
}

/** Lets a worker's calls through in order, as `mayFetchAhead` allows. */
export class FetchGate {
  private held = 0;
  private readonly waiting: { call: Call; admit(): void }[] = [];

  enter(call: Call): Promise<void> {
    return new Promise((admit) => {
      this.waiting.push({ call, admit });
      this.admit();
    });
  }

  leave(): void {
    this.held--;
    this.admit();
  }

  private admit(): void {
    while (this.waiting.length > 0 && mayFetchAhead(this.held, this.waiting[0].call)) {
      this.held++;
      this.waiting.shift()?.admit();
    }
  }
}
