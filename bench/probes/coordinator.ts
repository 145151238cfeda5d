// Usage: coordinator WORKERS INVOCATION, the second as JSON.
// Runs a job through the library with a pool, so that the calling thread takes no tasks, and prints that thread's share
// of the CPU time that the process spent on the job.
import { readFileSync } from 'node:fs';
import { importBuilt } from '../frame/built.js';
import type { Invocation } from '../jobs/job.js';

type Library = typeof import('@hexmill/workers/index');
type WriteTo = (source: string, destination: string | null, options: object) => Promise<unknown>;

/** User and system time, which are the twelfth and thirteenth fields after the program's name. */
function ticksIn(stat: string): number {
  const line = readFileSync(stat, 'utf8');
  const fields = line.slice(line.lastIndexOf(')') + 2).split(' ');
  return Number(fields[11]) + Number(fields[12]);
}

const ticks = (): number[] => [`/proc/self/task/${process.pid}/stat`, '/proc/self/stat'].map(ticksIn);

const { command, source, output, options }: Invocation = JSON.parse(process.argv[3]);
const library = await importBuilt<Library & Record<string, WriteTo>>('hexmill');
const before = ticks();
const pool = library.createPool({ workers: Number(process.argv[2]) });
await library[`${command}To`](source, output, { ...options, pool, onWarning: () => {} });
const [thread, all] = ticks().map((after, index) => after - before[index]);
await pool.close();
console.log(thread / all);
