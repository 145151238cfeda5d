// Runs the manual's own shell and SQL, so that the pages cannot drift from the commands.
import { readFileSync, symlinkSync } from 'node:fs';
import * as h3 from 'h3-js';
import { expect, test } from 'vitest';
import { CLI, outcomeOf, ROOT, start, succeeded } from './support/command.js';
import { readJson, scratchFolder } from './support/files.js';
import { query } from './support/rows.js';

const scratch = scratchFolder();
const GEORGIA_IN_1990 = 6_478_216;

function blocksOf(page, language) {
  const text = readFileSync(`${ROOT}docs/${page}`, 'utf8');
  return [...text.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code);
}

async function runShellOf(page) {
  const cwd = scratch.folder();
  symlinkSync(`${ROOT}examples`, `${cwd}/examples`);
  const script = ['hexmill() { "$NODE" "$CLI" "$@"; }', ...blocksOf(page, 'sh')].join('\n');
  const env = { NODE: process.execPath, CLI };
  const { stdout } = await succeeded(outcomeOf(start('bash', ['-ec', script], { cwd, env, input: '' })));
  return { cwd, stdout, ask: (sql) => query(sql.replace(/'(\w+\.(parquet|csv))'/g, `'${cwd}/$1'`)) };
}

test('the recipes give what they say', async () => {
  const { cwd, ask } = await runShellOf('recipes.md');
  expect((await ask("select name from 'joined.csv'")).map(({ name }) => name)).toEqual(['Fulton', 'Chatham', null]);
  const counties = readJson(`${cwd}/counties.geojson`).features.map(({ properties }) => properties);
  expect(counties).toHaveLength(159);
  expect(counties.filter(({ count }) => count > 0)).toMatchObject([
    { name: 'Chatham', riders_sum: 70 },
    { name: 'Fulton', riders_sum: 900 },
  ]);
  expect(await ask("select fsum(population_sum_sum) as total from 'coarse.parquet'")).toEqual([
    { total: expect.closeTo(GEORGIA_IN_1990, 3) },
  ]);
  expect(await ask("select coverage from 'district.csv'")).toEqual([{ coverage: expect.closeTo(1, 4) }]);
  expect((await ask(blocksOf('recipes.md', 'sql')[0])).map(({ id }) => id).sort()).toEqual(
    [h3.latLngToCell(33.749, -84.388, 5), h3.latLngToCell(32.081, -81.091, 5)].sort(),
  );
}, 120_000);

test('the examples of statistics run', async () => {
  const { stdout } = await runShellOf('statistics.md');
  expect(stdout).toMatch(/^zone,name,population_sum_sum\n0,Appling,/);
  expect(stdout).toMatch(/Atlanta,33.749,-84.388,\d+,Fulton\nMiami,25.762,-80.192,,\n$/);
}, 120_000);
