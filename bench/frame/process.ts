import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { ROOT } from './paths.js';
import { median } from './timing.js';

export interface Usage {
  /** From start to exit. */
  readonly seconds: number;
  /** User and system time, over all threads and child processes. */
  readonly cpuSeconds: number;
  /** The peak resident memory of the largest single process. */
  readonly peakBytes: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface ProcessOptions {
  readonly env?: Readonly<Record<string, string>>;
  /** When to stop the process and throw `OutOfTime`. */
  readonly limitSeconds?: number;
  /** Apply the limit afresh from each line of stdout, and not to the set-up before the first. */
  readonly limitEachLine?: boolean;
}

export class OutOfTime extends Error {
  constructor(
    command: readonly string[],
    readonly seconds: number,
    readonly stdout: string,
  ) {
    super(`${command.join(' ')} did not finish in ${seconds} s.`);
  }
}

const DEFAULT_LIMIT_SECONDS = 600;
/** Node cannot read a child's resource usage, so GNU time appends it to stderr. */
const GNU_TIME = process.platform === 'darwin' ? 'gtime' : 'time';
const USAGE_FORMAT = '\nusage %U %S %M';
const USAGE_LINE = /\nusage (\S+) (\S+) (\d+)\n$/;

/** Runs a command once. Throws, with its stderr, if it fails. */
export async function runProcess(command: readonly string[], options: ProcessOptions = {}): Promise<Usage> {
  const { env, limitSeconds = DEFAULT_LIMIT_SECONDS, limitEachLine } = options;
  // A process group of its own lets the limit stop a peer's children too.
  const child = spawn(GNU_TIME, ['-f', USAGE_FORMAT, ...command], {
    cwd: ROOT,
    // Reading extra certificates can triple the time that Node takes to start, which would flatter a ratio to it.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, LC_NUMERIC: 'C', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
  const started = performance.now();
  await once(child, 'spawn').catch((cause) => {
    throw new Error(`The benchmark needs GNU time on the PATH as "${GNU_TIME}".`, { cause });
  });
  let stopped = false;
  const stop = (): void => {
    if (!child.pid || child.exitCode !== null || stopped) return;
    stopped = true;
    process.kill(-child.pid, 'SIGKILL');
  };
  const stopAfter = (seconds: number): NodeJS.Timeout => setTimeout(stop, seconds * 1000);
  let timer = stopAfter(limitEachLine ? DEFAULT_LIMIT_SECONDS : limitSeconds);
  let stdout = '';
  child.stdout.setEncoding('utf8').on('data', (chunk: string) => {
    stdout += chunk;
    if (!limitEachLine) return;
    clearTimeout(timer);
    timer = stopAfter(limitSeconds);
  });
  process.once('exit', stop);
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  const seconds = (performance.now() - started) / 1000;
  clearTimeout(timer);
  process.off('exit', stop);
  if (stopped) throw new OutOfTime(command, limitSeconds, stdout);
  const usage = USAGE_LINE.exec(stderr);
  const said = stderr.replace(USAGE_LINE, '');
  if (code !== 0 || !usage) throw new Error(`${command.join(' ')} failed:\n${said.slice(-2000)}`);
  return {
    seconds,
    cpuSeconds: Number(usage[1]) + Number(usage[2]),
    peakBytes: Number(usage[3]) * 1024,
    stdout,
    stderr: said,
  };
}

/** The median times, the highest peak of memory and the last output. */
export function typicalOf(runs: readonly Usage[]): Usage {
  return {
    ...runs[runs.length - 1],
    seconds: median(runs.map((run) => run.seconds)),
    cpuSeconds: median(runs.map((run) => run.cpuSeconds)),
    peakBytes: Math.max(...runs.map((run) => run.peakBytes)),
  };
}
