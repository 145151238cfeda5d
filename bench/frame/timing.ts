import { Bench } from 'tinybench';

export interface Effort {
  /** Keep calling for this long... */
  readonly seconds?: number;
  /** ...and at least this many times. */
  readonly runs?: number;
}

/** The median seconds of a call, after a warm-up. Let `work` loop if one call takes less than a microsecond. */
export async function medianSeconds(work: () => unknown, { seconds = 0.5, runs = 3 }: Effort = {}): Promise<number> {
  const time = seconds * 1000;
  const bench = new Bench({ time, iterations: runs, warmupTime: time / 2, warmupIterations: 1, throws: true });
  // Awaiting a plain value costs little, and spares tinybench the call it would make to see if `work` is async.
  const [{ result }] = await bench.add('work', work, { async: true }).run();
  if (result.state !== 'completed') throw new Error(`The measurement ended as "${result.state}".`);
  return result.latency.p50 / 1000;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
