import { OutOfTime, runProcess } from '../frame/process.js';
import type { Target } from '../frame/suite.js';
import { median } from '../frame/timing.js';
import type { Contestant } from './contestants.js';
import type { Lap, Task } from './laps.js';

export interface Job {
  readonly title: string;
  readonly task: Task;
  readonly file: string;
  readonly res: number;
}

export interface Allowance {
  /** Laps are repeated for this long. */
  readonly seconds: number;
  /** For one lap. */
  readonly limitSeconds: number;
}

export interface Finish extends Lap {
  readonly status: 'finished';
  /** How many laps the median is of. */
  readonly laps: number;
  readonly peakBytes: number;
}

export type Outcome =
  Finish | { readonly status: 'late'; readonly seconds: number } | { readonly status: 'missing' | 'failed' };

/** The median of the laps that a contestant printed. Of several, the first is a warm-up. */
export function finishOf(stdout: string, peakBytes: number): Finish {
  const laps: Lap[] = stdout.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
  if (laps.length === 0) throw new Error('The contestant printed no lap.');
  const [{ cells, checksum }] = laps;
  if (laps.some((lap) => lap.cells !== cells || lap.checksum !== checksum)) {
    throw new Error('The laps of one contestant gave different cells.');
  }
  const seconds = laps.slice(laps.length > 1 ? 1 : 0).map((lap) => lap.seconds);
  return { status: 'finished', cells, checksum, seconds: median(seconds), laps: seconds.length, peakBytes };
}

/** Runs a contestant in a fresh process. Throws unless it finishes. */
export async function finish(contestant: Contestant, job: Job, allowance: Allowance): Promise<Finish> {
  const command = await contestant.command();
  if (!command) throw new Error(`${contestant.name} is not installed.`);
  console.error(`  ${job.title}: ${contestant.name}`);
  const { stdout, peakBytes } = await runProcess(
    [...command, job.task, job.file, String(job.res), String(allowance.seconds)],
    { env: contestant.env, limitSeconds: allowance.limitSeconds, limitEachLine: true },
  );
  return finishOf(stdout, peakBytes);
}

/** A peer that runs out of time or crashes is a result, not the end of the suite. */
export function setbackOf(error: unknown): Exclude<Outcome, Finish> {
  if (error instanceof OutOfTime) return { status: 'late', seconds: error.seconds };
  console.error((error as Error).message);
  return { status: 'failed' };
}

const attempts = new Map<string, Outcome>();

/** Runs a peer, unless another suite of this run has already given it the same job. */
export async function attempt(peer: Contestant, job: Job, allowance: Allowance): Promise<Outcome> {
  if (!(await peer.command())) return { status: 'missing' };
  const key = JSON.stringify([peer.name, job, allowance]);
  const outcome = attempts.get(key) ?? (await finish(peer, job, allowance).catch(setbackOf));
  attempts.set(key, outcome);
  return outcome;
}

/** How many times faster we are than the fastest of the peers. Unknown unless each has a time or ran out of it. */
export function leadOver(
  seconds: number,
  peers: readonly ({ readonly status: Outcome['status']; readonly seconds?: number } | undefined)[],
): Pick<Target, 'value' | 'isLowerBound' | 'unit'> {
  const fastest = Math.min(...peers.map((peer) => peer?.seconds ?? Number.NaN));
  if (!Number.isFinite(fastest)) return { value: null, unit: 'x' };
  const isLowerBound = !peers.some((peer) => peer?.status === 'finished' && peer.seconds === fastest);
  return { value: fastest / seconds, isLowerBound, unit: 'x' };
}
