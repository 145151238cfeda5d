import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = `${ROOT}dist/cli.js`;

export type Args = readonly (string | number)[];

export interface CommandOptions {
  readonly cwd?: string;
  readonly env?: Record<string, string | number>;
  /** Written to stdin, which is then closed. Without it, stdin stays open. */
  readonly input?: string | Uint8Array;
  /** A script in support/faults to load first, on every thread. */
  readonly fault?: string;
}

export interface Outcome {
  readonly code: number | null;
  readonly signal: string | null;
  readonly stdout: string;
  readonly stdoutBytes: Buffer;
  readonly stderr: string;
}

export function start(program: string, args: Args, { cwd, env, input }: CommandOptions = {}) {
  const child = spawn(program, args.map(String), { cwd, env: { ...process.env, ...env } as NodeJS.ProcessEnv });
  child.stdin.on('error', () => {});
  if (input !== undefined) child.stdin.end(input);
  return child;
}

/** Starts a bash script in which `"$@"` is the built command with these arguments. */
export function inShell(script: string, args: Args, options?: CommandOptions) {
  return start('bash', ['-c', script, 'bash', process.execPath, CLI, ...args], options);
}

/** Starts the built command, for a test that acts while it runs. */
export function startHexmill(args: Args, options: CommandOptions = {}) {
  const preload = options.fault ? ['--require', `${ROOT}test/support/faults/${options.fault}.cjs`] : [];
  return start(process.execPath, [...preload, CLI, ...args], options);
}

export async function outcomeOf(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  const out: Buffer[] = [];
  const err: Buffer[] = [];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  const [code, signal] = await once(child, 'close');
  const stdoutBytes = Buffer.concat(out);
  return { code, signal, stdout: String(stdoutBytes), stdoutBytes, stderr: String(Buffer.concat(err)) };
}

/** Runs the built command to its end, whatever its exit code. */
export function hexmill(args: Args, options?: CommandOptions): Promise<Outcome> {
  return outcomeOf(startHexmill(args, options));
}

/** The outcome of a run that must succeed. */
export async function succeeded(running: Promise<Outcome>): Promise<Outcome> {
  const outcome = await running;
  if (outcome.code !== 0) throw new Error(`exit ${outcome.code ?? outcome.signal}\n${outcome.stdout}${outcome.stderr}`);
  return outcome;
}

/** What `--json` wrote to stderr. */
export function messagesOf({ stderr }: Outcome) {
  return stderr
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

export async function until(condition: () => unknown, seconds = 60): Promise<void> {
  for (const deadline = Date.now() + 1000 * seconds; !(await condition()); await sleep(5)) {
    if (Date.now() > deadline) throw new Error(`Still waiting for ${condition}`);
  }
}
