import { createHash } from 'node:crypto';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../frame/once.js';
import { CACHE, cachedFile, ROOT } from '../frame/paths.js';
import { scriptCommand } from '../frame/script.js';
import { install } from '../peers/install.js';
import { type Environment, pinnedVersions, pythonOf } from '../peers/python.js';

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
const H3O_SOURCES = ['Cargo.toml', 'src/main.rs', 'src/wkb.rs'];

function npmVersion(name: string): string {
  return JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8')).version;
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

async function buildH3o(program: string): Promise<void> {
  const target = join(CACHE, 'h3o');
  const forThisCpu = ['--config', 'build.rustflags=["-C", "target-cpu=native"]'];
  const build = ['cargo', 'build', '--release', '--manifest-path', H3O_MANIFEST, '--target-dir', target, ...forThisCpu];
  if (!(await install('h3o', [build]))) throw new Error('h3o could not be built.');
  copyFileSync(join(target, 'release', 'h3o-peer'), program);
}

export const H3O: Contestant = {
  name: 'h3o',
  versions: { h3o: /^h3o = .*"=([\d.]+)"/m.exec(readFileSync(H3O_MANIFEST, 'utf8'))?.[1] ?? 'unpinned' },
  command: once(async () => {
    // Named after its sources, since cargo would build it again wherever the checkout has another path.
    const sources = H3O_SOURCES.map((file) => readFileSync(join(PEERS, 'h3o', file), 'utf8')).join('');
    const name = `h3o-peer-${createHash('sha256').update(sources).digest('hex').slice(0, 12)}`;
    return cachedFile(name, buildH3o).then(
      (program) => [program],
      () => null,
    );
  }),
};

function inPython(environment: Environment, library: string): Contestant['command'] {
  return once(async () => {
    const python = await pythonOf(environment);
    return python ? [python, join(PEERS, 'h3_python.py'), library] : null;
  });
}

export const H3_C: Contestant = { name: 'H3 C', versions: pinnedVersions('h3'), command: inPython('h3', 'h3') };

export const H3RONPY: Contestant = {
  name: 'h3ronpy',
  versions: pinnedVersions('h3ronpy'),
  env: { RAYON_NUM_THREADS: '1' },
  command: inPython('h3ronpy', 'h3ronpy'),
};

export const H3_JS: Contestant = {
  name: 'h3-js',
  versions: { 'h3-js': npmVersion('h3-js') },
  command: () => scriptCommand('peers/h3-js-fill.ts'),
};
