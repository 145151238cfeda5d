// Builds dist/ with esbuild and tsc alone, so that installing from a git URL needs nothing but npm.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { commonChunk } from './common-chunk.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Every run loads these, and finding their many files would take longer than a small job does. */
const BUNDLED = ['zod', 'commander', 'comlink', 'hyparquet-writer'];

/** @type {import('esbuild').BuildOptions} */
const common = {
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  format: 'esm',
  target: 'es2023',
  logLevel: 'warning',
  metafile: true,
};

/** @returns {Promise<void>} */
async function buildCode() {
  const jobs = await build({
    ...common,
    platform: 'node',
    splitting: true,
    external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
    plugins: [commonChunk(root)],
    // commander is CommonJS, and asks for Node's own modules with `require`.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    entryPoints: {
      index: 'packages/workers/src/index.ts',
      worker: 'packages/workers/src/worker.ts',
      cli: 'packages/cli/src/main.ts',
    },
  });
  writeFileSync(join(dist, 'BUNDLED-LICENSES.txt'), licencesOf(jobs));
  // These load in a browser, so they share no chunk with the code above.
  await build({
    ...common,
    splitting: true,
    entryPoints: {
      h3: 'packages/core/src/h3/index.ts',
      'h3-legacy': 'packages/core/src/h3/legacy.ts',
      columns: 'packages/core/src/columns/index.ts',
    },
  });
  chmodSync(join(dist, 'cli.js'), 0o755);
  // Single files: the map's script is pasted into each page, and the Spark engine is shipped to executors.
  await build({
    ...common,
    minify: true,
    format: 'iife',
    entryPoints: { viewer: 'packages/arrow-io/src/view/page/main.ts' },
  });
  const engine = await build({
    ...common,
    platform: 'node',
    format: 'cjs',
    // Spark spreads the work, so the engine never loads the thread pool.
    // Nor does it open an input, so remote storage and globs stay out as well.
    external: ['./threads.js', './remote/*', '../storage/remote/*', '../../storage/remote/*', './glob.js'],
    outExtension: { '.js': '.cjs' },
    entryPoints: { 'spark-engine': 'packages/workers/src/serve/engine.ts' },
  });
  appendFileSync(join(dist, 'spark-engine.cjs'), `\n${licencesOf(engine).replace(/^/gm, '// ')}\n`);
}

/**
 * The inner packages are not published, so their names in the declarations become relative paths.
 * @returns {void}
 */
function buildTypes() {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
  execFileSync(process.execPath, [tsc, '-p', join(root, 'tsconfig.types.json')], { stdio: 'inherit' });
  const types = join(dist, 'types');
  for (const name of readdirSync(types, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const file = join(types, name);
    const text = readFileSync(file, 'utf8').replace(
      /(['"])@hexmill\/([\w-]+)\/([^'"]+)\1/g,
      (_, quote, inner, path) => {
        const target = relative(dirname(file), join(types, inner, 'src', path));
        return `${quote}./${target.split(sep).join('/')}.js${quote}`;
      },
    );
    writeFileSync(file, text);
  }
}

/**
 * esbuild turns each top-level `const` into `var`, and V8 then reloads a table on every use where it could have folded
 * it in. Putting `const` back takes about a quarter off the column kernels.
 * @returns {void}
 */
function restoreConstants() {
  for (const name of readdirSync(dist).filter((file) => file.endsWith('.js'))) {
    const modules = readFileSync(join(dist, name), 'utf8').split(/^(?=\/\/ \S+\.[cm]?[jt]s$)/m);
    const restored = modules.map((code) => {
      const source = /^\/\/ (packages\/\S+)/.exec(code)?.[1];
      const hasOnlyConstants = source && !/^(export )?let /m.test(readFileSync(join(root, source), 'utf8'));
      return hasOnlyConstants ? code.replace(/^var (?=\w+ = )/gm, 'const ') : code;
    });
    writeFileSync(join(dist, name), restored.join(''));
  }
}

/**
 * The licences of the libraries in a bundle, which ask to travel with their code.
 * @param {import('esbuild').BuildResult} bundle
 * @returns {string}
 */
function licencesOf({ metafile }) {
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

rmSync(dist, { recursive: true, force: true });
await buildCode();
restoreConstants();
if (!process.argv.includes('--no-types')) buildTypes();
