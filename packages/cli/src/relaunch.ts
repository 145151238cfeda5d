// Each WebAssembly memory reserves 10 GB of address space, unless Node starts with a flag that cannot be set later.
// So under a limit on address space, as batch schedulers set one, the command starts itself again with that flag.
import { readFileSync } from 'node:fs';

const FLAG = '--disable-wasm-trap-handler';
/** Half a gigabyte. Even with that flag each memory reserves all that it may grow to, which leaves room for few threads. */
const SMALL_MEMORIES = '--wasm-max-mem-pages=8192';
const RELAUNCHED = 'HEXMILL_RELAUNCHED';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
export type StopSignal = (typeof STOP_SIGNALS)[number];

export function needsRelaunch(): boolean {
  if (process.platform !== 'linux') return false;
  try {
    if (!/^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'latin1'))) return false;
  } catch {
    return false;
  }
  const given = `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS}`;
  return !given.includes(FLAG) && process.allowedNodeEnvironmentFlags.has(FLAG);
}

/** Runs the same command in a child, and ends as that does. */
export async function relaunch(): Promise<void> {
  const { spawn } = await import('node:child_process');
  // A shell's <(...) names a descriptor, which the child must get under the same number.
  const named = process.argv.flatMap((argument) => /\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(argument)?.[1] ?? []);
  const shared = [0, 1, 2, ...named.map(Number)];
  const stdio = Array.from({ length: Math.max(...shared) + 1 }, (_, fd) => (shared.includes(fd) ? fd : 'ignore'));
  const child = spawn(process.execPath, [FLAG, SMALL_MEMORIES, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: [...stdio, 'ipc'],
    env: { ...process.env, [RELAUNCHED]: '1' },
  });
  for (const name of STOP_SIGNALS) process.on(name, () => child.send(name, () => {}));
  child.on('exit', (code, signal) => {
    for (const name of STOP_SIGNALS) process.removeAllListeners(name);
    if (signal) process.kill(process.pid, signal);
    process.exitCode = code ?? 1;
  });
}

/**
 * Calls `listener` for each request to stop, with how many of its kind there have been. A terminal's signal reaches
 * a relaunched command twice, directly and through its parent, so the two ways are counted apart.
 */
export function onStopSignal(listener: (name: StopSignal, count: number) => void): void {
  const counter = (): ((name: StopSignal) => void) => {
    const seen: StopSignal[] = [];
    return (name) => {
      seen.push(name);
      listener(name, seen.filter((other) => other === name).length);
    };
  };
  const direct = counter();
  for (const name of STOP_SIGNALS) process.on(name, direct);
  if (!process.env[RELAUNCHED] || !process.channel) return;
  process.on('message', counter());
  // The parent was killed outright, which was meant for the job.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel.unref();
}
