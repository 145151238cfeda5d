import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './paths.js';

/** The command that runs a script under bench/ on plain Node, so that no TypeScript loader adds time or memory. */
export async function scriptCommand(script: string): Promise<string[]> {
  // Inside the checkout, where `hexmill` resolves to dist/.
  const outfile = join(ROOT, 'build', 'bench', `${basename(script, '.ts')}.mjs`);
  const entryPoints = [join(ROOT, 'bench', script)];
  await build({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  return [process.execPath, '--expose-gc', outfile];
}
