// Builds the engine that the Python packages carry, which needs nothing but Node: build-engine.mjs FOLDER [--spark-only]
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { bundleJobs, COMMON, licencesOf, manifest, restoreConstants, root } from './bundle.mjs';

const ENTRY = 'packages/workers/src/serve/engine.ts';
/** These load files of their own as they run, so they are copied and not bundled. */
const COPIED = ['piscina', '@bokuweb/zstd-wasm', 'node-sqlite3-wasm'];
/** Of what is loaded on demand, a Spark task never asks for these: it has one thread, and reads and writes only Arrow. */
const NOT_FOR_SPARK =
  /(^|\/)(threads|glob|view-scene)\.js$|(^|\/)(remote|view|dataset|filter|csv|flatgeobuf|geojson|geopackage|kml|parquet|poly|shapefile|topojson|wkt|zip)\/|^hyparquet/;

/**
 * The npm package's layout, with its libraries inside.
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function buildWhole(folder) {
  const dist = join(folder, 'dist');
  await bundleJobs(dist, { engine: ENTRY }, COPIED);
  restoreConstants(dist);
  unwrapCommonJs(dist);
  const { name, version, description, type } = manifest;
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, version, description, type }));
  for (const library of COPIED) {
    const source = realpathSync(join(root, 'node_modules', library));
    for (const entry of readdirSync(source).filter((file) => /^(dist|package\.json|LICENSE.*)$/.test(file))) {
      const filter = (/** @type {string} */ path) => !/\.(map|ts)$/.test(path);
      cpSync(join(source, entry), join(folder, 'node_modules', library, entry), { recursive: true, filter });
    }
  }
}

/**
 * Node finds the named exports of a CommonJS library that is imported on demand, as AWS's are. In a bundle the library
 * becomes a file with only a default export, so its importers are given that.
 * @param {string} folder
 * @returns {void}
 */
function unwrapCommonJs(folder) {
  const names = readdirSync(folder).filter((file) => file.endsWith('.js'));
  const texts = new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  for (const [name, text] of texts) {
    const unwrapped = text.replace(/\bimport\("\.\/([^"]+)"\)/g, (call, file) =>
      /^export default require_\w+\(\);$/m.test(texts.get(file) ?? '') ? `${call}.then((made) => made.default)` : call,
    );
    writeFileSync(join(folder, name), unwrapped);
  }
}

/**
 * One compressed file, since it travels with every Spark job.
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function buildForSpark(folder) {
  /** @type {import('esbuild').Plugin} */
  const leaveOut = {
    name: 'leave-out',
    setup: (bundler) =>
      bundler.onResolve({ filter: NOT_FOR_SPARK }, ({ kind }) =>
        kind === 'dynamic-import' ? { external: true } : null,
      ),
  };
  const engine = await build({
    ...COMMON,
    platform: 'node',
    format: 'cjs',
    write: false,
    minifyWhitespace: true,
    plugins: [leaveOut],
    logOverride: { 'empty-import-meta': 'silent' },
    entryPoints: [ENTRY],
  });
  const text = `${engine.outputFiles?.[0].text}\n${licencesOf(engine).replace(/^/gm, '// ')}\n`;
  writeFileSync(join(folder, 'spark-engine.cjs.gz'), gzipSync(text));
}

const folder = resolve(process.argv[2]);
mkdirSync(folder, { recursive: true });
for (const built of ['dist', 'node_modules']) rmSync(join(folder, built), { recursive: true, force: true });
for (const name of ['LICENSE', 'NOTICE']) writeFileSync(join(folder, name), readFileSync(join(root, name)));
await buildForSpark(folder);
if (!process.argv.includes('--spark-only')) await buildWhole(folder);
