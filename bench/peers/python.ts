import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../frame/paths.js';
import { install } from './install.js';

/**
 * The interpreter of a cached virtual environment that has these packages, or null if they cannot be installed.
 * Give each peer an environment of its own, so that one failure costs one peer.
 */
export async function pythonWith(name: string, requirements: readonly string[]): Promise<string | null> {
  const home = join(CACHE, 'python', name);
  const python = join(home, 'bin', 'python');
  const receipt = join(home, 'requirements.txt');
  const wanted = requirements.join('\n');
  if (existsSync(python) && existsSync(receipt) && readFileSync(receipt, 'utf8') === wanted) return python;
  const installed = await install(requirements.join(', '), [
    ['python3', '-m', 'venv', '--clear', home],
    [python, '-m', 'pip', 'install', '--quiet', ...requirements],
  ]);
  if (!installed) return null;
  writeFileSync(receipt, wanted);
  return python;
}
