// What every contestant does, in whichever language. Its last four arguments are TASK FILE RES SECONDS. It loads FILE,
// then repeats the task until SECONDS have passed. For each lap it prints "start", "stop", and a `Lap` as JSON.
import { writeSync } from 'node:fs';

/** `center` fills a file of WKB records by cell centres, and `points` indexes a file of points. */
export type Task = 'center' | 'points';

export interface Answer {
  readonly cells: number;
  /** The sum, modulo 2^32, of a hash of each id, so order does not matter. Zero if the ids were not kept. */
  readonly checksum: number;
}

export interface Lap extends Answer {
  readonly seconds: number;
}

/** With more cells than this, one lap's garbage would be collected in the next lap's time and count in its memory. */
const MUCH_GARBAGE = 1e6;

export function lapArguments(): { task: Task; file: string; res: number; seconds: number } {
  const [task, file, res, seconds] = process.argv.slice(-4);
  return { task: task as Task, file, res: Number(res), seconds: Number(seconds) };
}

export function answerOf(arrays: readonly (BigUint64Array | BigInt64Array)[]): Answer {
  let [cells, sum] = [0, 0];
  for (const ids of arrays) {
    const halves = new Int32Array(ids.buffer, ids.byteOffset, 2 * ids.length);
    for (let at = 0; at < halves.length; at += 2) {
      const mixed = Math.imul(halves[at] ^ Math.imul(halves[at + 1], 0x9e3779b1), 0x85ebca6b);
      sum = (sum + (mixed ^ (mixed >>> 15))) | 0;
    }
    cells += ids.length;
  }
  return { cells, checksum: sum >>> 0 };
}

/** Written at once: the time limit runs from the last line, and the work may block the event loop. */
function say(line: string): void {
  writeSync(1, `${line}\n`);
}

/** Only `work` is timed. */
export async function runLaps<Output>(
  budgetSeconds: number,
  work: () => Output | Promise<Output>,
  check: (output: Output) => Answer | Promise<Answer>,
): Promise<void> {
  const lap = async (): Promise<Lap> => {
    say('start');
    const started = performance.now();
    const output = await work();
    const seconds = (performance.now() - started) / 1000;
    say('stop');
    return { seconds, ...(await check(output)) };
  };
  const deadline = performance.now() + budgetSeconds * 1000;
  do {
    const result = await lap();
    say(JSON.stringify(result));
    if (result.checksum !== 0 && result.cells > MUCH_GARBAGE) globalThis.gc?.();
  } while (performance.now() < deadline);
}
