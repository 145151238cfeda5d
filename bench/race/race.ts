import { expectSame } from '../frame/expect.js';
import { duration, megabytes, millionsPerSecond, times, whole } from '../frame/figures.js';
import type { Findings, Goal, Settings, Target } from '../frame/suite.js';
import { type Workload, wkbFile } from '../workloads/workloads.js';
import { type Contestant, HEXMILL } from './contestants.js';
import type { Answer } from './laps.js';
import { type Allowance, attempt, type Finish, finish, type Job, leadOver, type Outcome } from './outcome.js';

export interface Race {
  readonly job: Job;
  readonly ours: Finish;
  readonly peers: ReadonlyMap<Contestant, Outcome>;
}

/** A peer, and how many seconds it has for a lap. */
export type Entry = readonly [Contestant, number];

/** Long enough for a lap of any peer that is expected to finish. */
export const AMPLE_SECONDS = 120;

export const KERNELS_ONLY =
  "These are kernels' figures, not whole commands: one thread each, the input already in memory, and all the ids kept " +
  'there. hexmill also parses WKB, sorts the ids and writes a `feature` column in its time. The peers get a ' +
  'multipolygon part by part, which spares them testing each cell against every part.';

export function ourAllowance({ smoke }: Settings, seconds = 2): Allowance {
  return { seconds: smoke ? 0.2 : seconds, limitSeconds: AMPLE_SECONDS };
}

export function peerAllowance({ smoke }: Settings, limitSeconds: number): Allowance {
  return { seconds: smoke ? 0 : 1, limitSeconds };
}

export async function fillJob(workload: Workload, res: number): Promise<Job> {
  const title = `${workload.title}, res ${res}`;
  return { title, task: 'center', file: await wkbFile(workload), res };
}

/** Runs hexmill and then each peer on one job, one at a time. The entries may depend on hexmill's time. */
export async function race(settings: Settings, job: Job, entries: (ours: Finish) => readonly Entry[]): Promise<Race> {
  const ours = await finish(HEXMILL, job, ourAllowance(settings));
  const peers = new Map<Contestant, Outcome>();
  for (const [peer, limit] of settings.peers ? entries(ours) : []) {
    peers.set(peer, await attempt(peer, job, peerAllowance(settings, limit)));
  }
  return { job, ours, peers };
}

/** The limit for a peer that would take minutes: long enough to settle a target of that ratio, with room to spare. */
export function enoughToSettle(ratio: number, ours: Finish): number {
  return Math.min(AMPLE_SECONDS, Math.max(5, Math.ceil(1.5 * ratio * ours.seconds)));
}

export function speedTarget({ job, ours, peers }: Race, rivals: readonly Contestant[], goal: Goal): Target {
  const names = rivals.map((rival) => rival.name.split(',')[0]).join(' and ');
  const work = `Kernel, ${job.title}, one thread: speed against ${rivals.length > 1 ? 'the faster of ' : ''}${names}`;
  const outcomes = rivals.map((rival) => peers.get(rival));
  return { work, goal, ...leadOver(ours.seconds, outcomes) };
}

export function expectSameCells({ job, ours, peers }: Race): void {
  const checksums = [...peers.values()].flatMap((peer) => (peer.status === 'finished' ? [peer.checksum] : []));
  expectSame(`The checksums of ${job.title}`, ours.checksum, ...checksums);
}

export function agreement(ours: Answer, theirs: Answer): string {
  const more = theirs.cells - ours.cells;
  if (more !== 0) return `${whole(Math.abs(more))} ${more > 0 ? 'more' : 'fewer'}`;
  return theirs.checksum === ours.checksum ? 'the same' : 'as many, but not the same';
}

function finishColumns({ seconds, cells, laps, peakBytes }: Finish): string[] {
  return [duration(seconds), whole(laps), millionsPerSecond(cells, seconds), megabytes(peakBytes)];
}

function peerColumns(ours: Finish, outcome: Outcome): string[] {
  if (outcome.status === 'finished') {
    return [...finishColumns(outcome), times(outcome.seconds / ours.seconds), agreement(ours, outcome)];
  }
  if (outcome.status !== 'late') return [outcome.status];
  return [`stopped at ${duration(outcome.seconds)}`, '', '', '', `> ${times(outcome.seconds / ours.seconds)}`];
}

export function raceFindings(caption: string, races: readonly Race[], targets: readonly Target[]): Findings {
  const columns = ['Work', 'Tool', 'Time', 'Runs', 'Cells a second', 'Peak memory', "Time over hexmill's", 'Cells'];
  const rows = races.flatMap(({ job, ours, peers }) => [
    [job.title, HEXMILL.name, ...finishColumns(ours), '', whole(ours.cells)],
    ...[...peers].map(([peer, outcome]) => ['', peer.name, ...peerColumns(ours, outcome)]),
  ]);
  const ran = races.flatMap(({ peers }) => [...peers].filter(([, { status }]) => status !== 'missing'));
  const versions = Object.fromEntries(ran.flatMap(([peer]) => Object.entries(peer.versions)));
  return { targets, tables: [{ caption, columns, rows }], versions };
}
