import { join } from 'node:path';
import { ROOT } from './paths.js';

/** The built `hexmill` command, as a program and its arguments. */
export function hexmillCommand(...args: (string | number)[]): string[] {
  return [process.execPath, join(ROOT, 'dist', 'cli.js'), ...args.map(String)];
}

/** Imports a public entry of the built package. Its type comes from the sources, so type checks need no build. */
export function importBuilt<Entry>(entry: 'hexmill' | `hexmill/${string}`): Promise<Entry> {
  return import(entry);
}
