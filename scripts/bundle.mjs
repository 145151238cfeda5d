// What the npm package and the engine of the Python packages are both built with.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { commonChunk } from './common-chunk.mjs';
import { bindLocally } from './local-bindings.mjs';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** @type {import('esbuild').BuildOptions} */
export const COMMON = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  target: 'es2023',
  logLevel: 'warning',
  metafile: true,
};

/**
 * The code that runs jobs: those entries, the command, the threads' script and the map's.
 * @param {string} outdir
 * @param {Record<string, string>} entries
 * @param {string[]} external
 * @returns {Promise<void>}
 */
export async function bundleJobs(outdir, entries, external) {
  const jobs = await build({
    ...COMMON,
    outdir,
    platform: 'node',
    splitting: true,
    external,
    plugins: [commonChunk(root)],
    // commander is CommonJS, and asks for Node's own modules with `require`.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    entryPoints: { ...entries, worker: 'packages/workers/src/worker.ts', cli: 'packages/cli/src/main.ts' },
  });
  writeFileSync(join(outdir, 'BUNDLED-LICENSES.txt'), licencesOf(jobs));
  // It is pasted into each page, so it is one small file.
  await build({
    ...COMMON,
    outdir,
    minify: true,
    format: 'iife',
    entryPoints: { viewer: 'packages/arrow-io/src/view/page/main.ts' },
  });
}

/**
 * esbuild turns each top-level `const` into `var`, and V8 then reloads a table on every use where it could have folded
 * it in. Putting `const` back takes about a quarter off the column kernels.
 * @param {string} folder
 * @returns {void}
 */
export function restoreConstants(folder) {
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.js'))) {
    const modules = readFileSync(join(folder, name), 'utf8').split(/^(?=\/\/ \S+\.[cm]?[jt]s$)/m);
    const restored = modules.map((code) => {
      const source = /^\/\/ (packages\/\S+)/.exec(code)?.[1];
      const hasOnlyConstants = source && !/^(export )?let /m.test(readFileSync(join(root, source), 'utf8'));
      return hasOnlyConstants ? code.replace(/^var (?=\w+ = )/gm, 'const ') : code;
    });
    writeFileSync(join(folder, name), restored.join(''));
  }
  bindLocally(folder);
}

/**
 * The licences of the libraries in a bundle, which ask to travel with their code.
 * @param {import('esbuild').BuildResult} bundle
 * @returns {string}
 */
export function licencesOf({ metafile }) {
  const folders = Object.keys(metafile?.inputs ?? {}).flatMap(
    (path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const texts = [...new Set(folders)].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
    const files = readdirSync(join(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
    return [`${name} (${license})`, ...files.map((file) => readFileSync(join(root, folder, file), 'utf8'))].join(
      '\n\n',
    );
  });
  return texts.join('\n\n');
}
