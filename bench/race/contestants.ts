import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT } from '../frame/paths.js';
import { scriptCommand } from '../frame/script.js';
import { install } from '../peers/install.js';
import { pythonWith } from '../peers/python.js';

/** A program that runs laps, as laps.ts describes. */
export interface Contestant {
  readonly name: string;
  readonly versions: Readonly<Record<string, string>>;
  readonly env?: Readonly<Record<string, string>>;
  /** Installs it if need be. Null if that fails. */
  command(): Promise<string[] | null>;
}

const PEERS = join(ROOT, 'bench', 'peers');
const H3O_MANIFEST = join(PEERS, 'h3o', 'Cargo.toml');
export const H3_PYTHON_VERSION = '4.5.1';
const H3RONPY_VERSION = '0.22.0';
const NUMPY = 'numpy==2.4.6';

export function npmVersion(name: string): string {
  return JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8')).version;
}

function once<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/** `hexmill` with more options for `fill`. With `reuseBuffers` the ids are streamed, and otherwise all kept. */
export function hexmillWith(options: Readonly<Record<string, unknown>>, name = 'hexmill'): Contestant {
  const command = async (): Promise<string[]> => [
    ...(await scriptCommand('probes/library.ts')),
    JSON.stringify(options),
  ];
  return { name, versions: {}, command };
}

export const HEXMILL = hexmillWith({});

export const H3O: Contestant = {
  name: 'h3o',
  versions: { h3o: /^h3o = .*"=([\d.]+)"/m.exec(readFileSync(H3O_MANIFEST, 'utf8'))?.[1] ?? 'unpinned' },
  command: once(async () => {
    const target = join(CACHE, 'h3o');
    const forThisCpu = ['--config', 'build.rustflags=["-C", "target-cpu=native"]'];
    const build = [
      'cargo',
      'build',
      '--release',
      '--manifest-path',
      H3O_MANIFEST,
      '--target-dir',
      target,
      ...forThisCpu,
    ];
    return (await install('h3o', [build])) ? [join(target, 'release', 'h3o-peer')] : null;
  }),
};

function inPython(environment: string, requirements: readonly string[], library: string): Contestant['command'] {
  return once(async () => {
    const python = await pythonWith(environment, requirements);
    return python ? [python, join(PEERS, 'h3_python.py'), library] : null;
  });
}

function h3InC(name: string, algorithm: string): Contestant {
  const command = inPython('h3', [`h3==${H3_PYTHON_VERSION}`, NUMPY], algorithm);
  return { name, versions: { 'h3 (Python)': H3_PYTHON_VERSION }, command };
}

/** The faster of H3's two fills for `center`, its only mode. */
export const H3_C = h3InC('H3 C', 'classic');
export const H3_C_EXPERIMENTAL = h3InC('H3 C, experimental fill', 'experimental');

export const H3RONPY: Contestant = {
  name: 'h3ronpy',
  versions: { h3ronpy: H3RONPY_VERSION },
  env: { RAYON_NUM_THREADS: '1' },
  command: inPython('h3ronpy', [`h3ronpy==${H3RONPY_VERSION}`, 'pyarrow==23.0.1', NUMPY], 'h3ronpy'),
};

export const H3_JS: Contestant = {
  name: 'h3-js',
  versions: { 'h3-js': npmVersion('h3-js') },
  command: () => scriptCommand('peers/h3-js-fill.ts'),
};
