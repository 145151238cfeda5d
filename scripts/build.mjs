// Builds dist/ with esbuild and tsc alone, so that installing from a git URL needs nothing but npm.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { buildGrid } from './build-grid.mjs';
import { bundleJobs, manifest, restoreConstants, root } from './bundle.mjs';

const dist = join(root, 'dist');

/** Every run loads these, and finding their many files would take longer than a small job does. */
const BUNDLED = ['zod', 'commander', 'comlink', 'hyparquet-writer'];

/** @returns {Promise<void>} */
async function buildCode() {
  const external = Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name));
  await bundleJobs(dist, { index: 'packages/workers/src/index.ts' }, external);
  await buildGrid(dist);
  chmodSync(join(dist, 'cli.js'), 0o755);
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
  // TypeScript takes a declaration's module form from the nearest package.json, so CommonJS needs its own copy.
  cpSync(join(types, 'core', 'src'), join(dist, 'cjs', 'types'), { recursive: true });
}

rmSync(dist, { recursive: true, force: true });
await buildCode();
restoreConstants(dist);
if (!process.argv.includes('--no-types')) buildTypes();
