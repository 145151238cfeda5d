import { join } from 'node:path';
import { hexmillCommand } from '../frame/built.js';
import { once } from '../frame/once.js';
import { ROOT } from '../frame/paths.js';
import { runProcess } from '../frame/process.js';
import { type Environment, pinnedVersions, pythonOf } from '../peers/python.js';
import { releaseCommand } from '../peers/release.js';
import { flagsOf, type Invocation } from './job.js';

/** A program that does whole jobs. */
export interface Tool {
  /** Unlike that of any other tool. */
  readonly name: string;
  /** A job is run again only if its runs would still fit in this many seconds. */
  readonly budgetSeconds: number;
  readonly versions?: Readonly<Record<string, string>>;
  readonly env?: Readonly<Record<string, string>>;
  /** Installs the tool if need be. Null if that fails. */
  command(invocation: Invocation): Promise<string[] | null>;
}

/** What the targets are set for. */
export const CORES = 2;

function hexmillArguments({ command, source, output, options }: Invocation, workers?: number): string[] {
  // The release's `view` has no such flag.
  const flags = flagsOf(workers && command !== 'view' ? { ...options, workers } : options);
  return [command, source, ...(output === null ? [] : ['-o', output]), ...flags, '--quiet'];
}

/** This build. Without `workers`, it chooses for itself. */
export function thisBuild(workers?: number): Tool {
  return {
    name: workers ? `hexmill --workers ${workers}` : 'hexmill',
    budgetSeconds: 15,
    command: async (invocation) => hexmillCommand(...hexmillArguments(invocation, workers)),
  };
}

export function release(workers?: number): Tool {
  return {
    name: workers ? `the release --workers ${workers}` : 'the release',
    budgetSeconds: 3,
    command: (invocation) => releaseCommand(...hexmillArguments(invocation, workers)),
  };
}

export const OURS = thisBuild(CORES);
export const RELEASE = release(CORES);

/** A script in bench/peers that has a function for each command. */
function inPython(name: string, environment: Environment, file: string, versions: Tool['versions']): Tool {
  const script = join(ROOT, 'bench', 'peers', file);
  const interpreter = once(async () => {
    const python = await pythonOf(environment);
    // Runs the imports alone, so that a peer that is timed only once does not fetch its libraries from the disk.
    if (python) await runProcess([python, '-c', 'import runpy, sys; runpy.run_path(sys.argv[1])', script]);
    return python;
  });
  const threads = String(CORES);
  return {
    name,
    budgetSeconds: 18,
    versions,
    env: { POLARS_MAX_THREADS: threads, RAYON_NUM_THREADS: threads, OMP_NUM_THREADS: threads },
    async command({ command, source, output, options }) {
      const python = await interpreter();
      return python ? [python, script, command, JSON.stringify({ source, output, ...options })] : null;
    },
  };
}

export const POLARS_H3 = inPython('polars-h3', 'polars', 'polars_h3_jobs.py', pinnedVersions('polars', 'polars-h3'));
export const H3RONPY = inPython('h3ronpy', 'h3ronpy', 'h3ronpy_jobs.py', pinnedVersions('h3ronpy', 'pyarrow'));
export const TOBLER = inPython('tobler', 'tobler', 'tobler_jobs.py', pinnedVersions('tobler', 'geopandas'));
export const PYCANOPY = inPython('PyCanopy', 'pycanopy', 'pycanopy_jobs.py', pinnedVersions('pycanopy'));
export const SEDONADB = inPython('SedonaDB', 'sedonadb', 'sedonadb_jobs.py', pinnedVersions('sedonadb'));
