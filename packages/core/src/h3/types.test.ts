import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('code that is typed for h3-js compiles unchanged', () => {
  const file = fileURLToPath(new URL('testing/same-types.ts', import.meta.url));
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node';
  const { stdout, status } = spawnSync('npx', ['tsc', ...flags.split(' '), file], { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
