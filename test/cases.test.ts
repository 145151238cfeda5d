import { readdirSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { count, createPool, fill } from '../dist/index.js';
import { hexmill, ROOT } from './support/command.js';
import { readJson } from './support/files.js';
import { cellsOf, digest } from './support/rows.js';

const pool = createPool({ workers: 2 });
afterAll(() => pool.close());

function optionsOf(flags) {
  const valueAfter = (flag) => (flags.includes(flag) ? flags[flags.indexOf(flag) + 1] : undefined);
  return {
    edges: valueAfter('--edges'),
    longEdges: valueAfter('--long-edges'),
    oriented: flags.includes('--oriented'),
  };
}

describe.each(readdirSync(`${ROOT}test/cases`).filter((name) => name.endsWith('.geojson')))('%s', (name) => {
  const path = `${ROOT}test/cases/${name}`;
  const { runs = [], refuse } = readJson(path).properties;

  if (refuse) {
    test('is refused with its place', async () => {
      await expect(count(path, { res: 5, pool })).rejects.toMatchObject({ code: 'INVALID_COORDINATE' });
      const { code, stdout, stderr } = await hexmill(['fill', path, '--res', 5]);
      expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
      expect(stderr).toContain(`${name}, feature 0: `);
    });
  }

  for (const { res, flags, expect: answers } of runs) {
    test.each(Object.keys(answers))(`res ${res} ${flags.join(' ')} %s, on the pool`, async (mode) => {
      const options = { res, mode, ...optionsOf(flags), pool, onWarning() {} };
      const cells = await cellsOf(fill(path, options));
      expect({ count: cells.length, sha256: digest(cells) }).toEqual(answers[mode]);
      expect(await count(path, options)).toBe(cells.length);
    });
  }
});
