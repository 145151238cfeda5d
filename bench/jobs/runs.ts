// Runs whole jobs, and remembers each run until the benchmark exits, so that suites share the slow ones.
import { createReadStream, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { once } from '../frame/once.js';
import { scratchFolder } from '../frame/paths.js';
import { runProcess, typicalOf, type Usage } from '../frame/process.js';
import { invocationOf, outputName, type WholeJob } from './job.js';
import type { Tool } from './tools.js';

export type Entry = readonly [Tool, WholeJob];

export interface Timed extends Usage {
  /** How many runs the median is of. */
  readonly runs: number;
  /** The path of what the last run wrote. */
  readonly output: string;
}

export class NotInstalled extends Error {}

interface History {
  readonly output: string;
  usages: Usage[];
}

/** Below this a timing is both noisy and cheap, so it is taken afresh beside whatever it is compared with. */
const SHORT_SECONDS = 3;
const MOST_RUNS = 3;
/** Start-up varies so much that the shortest jobs get more runs, as long as these fit in the seconds. */
const BRIEF = { runs: 21, seconds: 2 };

const outputs = once(scratchFolder);
const histories = new Map<string, History>();
const cachedInputs = new Set<string>();

function historyOf([tool, job]: Entry): History {
  const key = JSON.stringify([tool.name, job.title]);
  const history = histories.get(key) ?? { output: join(outputs(), outputName(job, `${histories.size}`)), usages: [] };
  histories.set(key, history);
  return history;
}

/** So that the first tool to run does not pay for the disk. */
async function readIntoCache(path: string): Promise<void> {
  if (cachedInputs.has(path)) return;
  cachedInputs.add(path);
  await finished(createReadStream(path, { highWaterMark: 1 << 22 }).resume());
}

async function run([tool, job]: Entry, { output, usages }: History): Promise<void> {
  const invocation = await invocationOf(job, output);
  const command = await tool.command(invocation);
  if (!command) throw new NotInstalled(`${tool.name} is not installed.`);
  if (usages.length === 0) console.error(`  ${job.title}: ${tool.name}`);
  await readIntoCache(invocation.source);
  rmSync(output, { recursive: true, force: true });
  const usage = await runProcess(command, { env: tool.env });
  if (invocation.output === null) writeFileSync(output, usage.stdout);
  usages.push(usage);
}

export function deservesAnotherRun(seconds: readonly number[], budgetSeconds: number): boolean {
  if (seconds.length === 0) return true;
  const withAnother = seconds.reduce((sum, each) => sum + each, Math.min(...seconds));
  if (seconds.length < MOST_RUNS) return withAnother <= budgetSeconds;
  return seconds.length < BRIEF.runs && withAnother <= BRIEF.seconds;
}

function timedOf({ output, usages }: History): Timed {
  return { ...typicalOf(usages), runs: usages.length, output };
}

/** For what a job writes or the memory it takes, where any run will do. */
export async function anyRun(tool: Tool, job: WholeJob): Promise<Timed> {
  const history = historyOf([tool, job]);
  if (history.usages.length === 0) await run([tool, job], history);
  return timedOf(history);
}

/** The entries take turns, so that a slow spell of the machine falls on all of them. */
export async function timeInTurns(entries: readonly Entry[], smoke: boolean): Promise<Timed[]> {
  const all = entries.map(historyOf);
  for (const history of all) {
    if (!smoke && history.usages.some(({ seconds }) => seconds < SHORT_SECONDS)) history.usages = [];
  }
  for (let anyRan = true; anyRan; ) {
    anyRan = false;
    for (const [index, entry] of entries.entries()) {
      const seconds = all[index].usages.map((usage) => usage.seconds);
      if (!deservesAnotherRun(seconds, smoke ? 0 : entry[0].budgetSeconds)) continue;
      await run(entry, all[index]);
      anyRan = true;
    }
  }
  return all.map(timedOf);
}

/** Measures each item. One that fails is a fault, and does not cost the others their results. */
export async function measureEach<Item, Measured>(
  items: readonly Item[],
  measure: (item: Item) => Promise<Measured>,
): Promise<{ measured: Measured[]; faults: string[] }> {
  const measured: Measured[] = [];
  const faults: string[] = [];
  for (const item of items) {
    try {
      measured.push(await measure(item));
    } catch (error) {
      faults.push((error as Error).message);
      console.error(faults.at(-1));
    }
  }
  return { measured, faults };
}
