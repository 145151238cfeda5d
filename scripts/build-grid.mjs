// Builds the entries that need nothing of Node: hexmill/h3, hexmill/h3/legacy and hexmill/columns. They load in a
// browser, so they share no code with the jobs.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { COMMON, restoreConstants } from './bundle.mjs';

const SOURCE = 'packages/core/src';
const ENTRIES = {
  h3: `${SOURCE}/h3/index.ts`,
  'h3-legacy': `${SOURCE}/h3/legacy.ts`,
  columns: `${SOURCE}/columns/index.ts`,
};

/** esbuild exports through fixed getters, which `jest.spyOn` cannot replace. h3-js has plain properties. */
const PLAIN_EXPORTS = `module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });
if (module.exports.default) module.exports.default = module.exports;`;

/**
 * A few large ES modules, which load quickly where there is no bundler.
 * @param {string} outdir
 * @returns {Promise<string[]>} The source files that went into them.
 */
async function buildChunks(outdir) {
  // esbuild would build each default export with a call that names every function, and so keeps them all in any later
  // bundle. The line is taken out, and put back as it stands.
  /** @type {import('esbuild').Plugin} */
  const withoutDefaults = {
    name: 'without-defaults',
    setup: (bundler) =>
      bundler.onLoad({ filter: /h3[\\/](index|legacy)\.ts$/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace(/^export \* as default .*/m, ''),
        loader: 'ts',
      })),
  };
  const { metafile } = await build({
    ...COMMON,
    outdir,
    splitting: true,
    plugins: [withoutDefaults],
    entryPoints: ENTRIES,
  });
  for (const file of ['h3.js', 'h3-legacy.js']) {
    appendFileSync(join(outdir, file), `export * as default from "./${file}";\n`);
  }
  return Object.keys(metafile?.inputs ?? {});
}

/**
 * One ES module for each source file. Many files fill a table as they load, which no bundler can prove harmless, but
 * `sideEffects` lets it drop a whole file that nothing uses. So no file may fill another's table.
 * @param {string} outdir
 * @param {string[]} sources
 * @returns {Promise<void>}
 */
async function buildModules(outdir, sources) {
  await build({ ...COMMON, bundle: false, outdir, outbase: SOURCE, entryPoints: sources });
}

/**
 * @param {string} outdir
 * @returns {Promise<void>}
 */
async function buildCommonJs(outdir) {
  /** @type {import('esbuild').Plugin} */
  const shareWithLegacy = {
    name: 'share-with-legacy',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^\.\/index\.js$/ }, ({ importer }) =>
        importer.endsWith('legacy.ts') ? { path: './h3.js', external: true } : null,
      ),
  };
  await build({
    ...COMMON,
    outdir,
    format: 'cjs',
    // This lists the exports in the form that Node looks for when an ES module imports CommonJS.
    platform: 'node',
    plugins: [shareWithLegacy],
    footer: { js: PLAIN_EXPORTS },
    entryPoints: ENTRIES,
  });
  restoreConstants(outdir);
  writeFileSync(join(outdir, 'package.json'), '{ "type": "commonjs" }\n');
}

/**
 * @param {string} dist
 * @returns {Promise<void>}
 */
export async function buildGrid(dist) {
  await buildModules(join(dist, 'modules'), await buildChunks(dist));
  await buildCommonJs(join(dist, 'cjs'));
}
