import { readFileSync } from 'node:fs';
import { tableFromIPC } from 'apache-arrow';
import { polygonToCells } from 'h3-js';
import { expect, test } from 'vitest';
import { hexmill, messagesOf, ROOT, succeeded } from './support/command.js';
import { BRAZIL, box, collection, readJson, scratchFolder } from './support/files.js';
import { cellsOf, query } from './support/rows.js';

const scratch = scratchFolder();
const town = box(8, 47, 8.3, 47.2, { name: 'Town', code: '007' });
const townCells = polygonToCells(town.geometry.coordinates, 7, true).sort();
const input = scratch.write('town.geojson', collection([town, box(0, 0, 1e-6, 1e-6)]));

test('CSV goes to stdout, and one summary line to stderr', async () => {
  const { stdout, stderr } = await succeeded(hexmill(['fill', input, '--res', 7]));
  expect(stdout).toBe(`cell,feature\n${townCells.join(',0\n')},0\n`);
  expect(stderr).toMatch(
    new RegExp(`^2 features, ${townCells.length} cells, 1 feature with no cell, \\d+\\.\\d\\d s\n$`),
  );
});

test('stdin is read when no input is named, and --format picks what stdout gets', async () => {
  const { stdoutBytes } = await succeeded(
    hexmill(['fill', '--res', 7, '--format', 'arrows'], { input: readFileSync(input) }),
  );
  expect(await cellsOf(tableFromIPC(stdoutBytes).batches)).toEqual(townCells);
});

test('features are numbered through all the inputs, and column flags reach the file', async () => {
  const output = scratch.path('columns.parquet');
  const flags = ['--keep', 'code', '--keep', 'name', '--id', 'hex', '--fraction', '--keep-small', '-o', output];
  await succeeded(hexmill(['fill', input, input, '--res', 7, ...flags]));
  const rows = await query(
    `select feature::integer as feature, max(fraction) = 1 as whole, code, name, typeof(cell) as type from '${output}' group by all order by 1`,
  );
  const [big, small] = [
    { whole: true, code: '007', name: 'Town', type: 'VARCHAR' },
    { whole: false, code: null, name: null, type: 'VARCHAR' },
  ];
  expect(rows).toEqual([big, small, big, small].map((row, feature) => ({ feature, ...row })));
});

test('--json gives warnings, the summary and errors as objects', async () => {
  const odd = scratch.write('odd.geojson', collection([box(0, 0, 1, 95), box(8, 47, 8.3, 47.2, { cell: 1 })]));
  const run = (...flags) => hexmill(['fill', odd, '--res', 7, '--json', ...flags]).then(messagesOf);
  expect(await run('--skip-invalid', '--keep-all', '--quiet')).toMatchObject([
    { type: 'warning', code: 'PROPERTY_RENAMED' },
    { type: 'warning', code: 'FEATURE_SKIPPED', feature: 0 },
    { type: 'summary', features: 2, cells: townCells.length, emptyFeatures: 0, skippedFeatures: 1 },
  ]);
  expect(await run('--quiet')).toMatchObject([{ type: 'error', code: 'INVALID_COORDINATE' }]);
  expect(await run('--nonsense')).toMatchObject([{ type: 'error', code: 'INVALID_OPTION' }]);
});

test('a small job starts no thread, and neither does a large one with one worker', async () => {
  const fault = 'no-threads';
  await succeeded(hexmill(['fill', input, '--res', 9, '--workers', 4, '-o', scratch.path('small.parquet')], { fault }));
  await succeeded(hexmill(['count', BRAZIL, '--res', 11, '--workers', 1], { fault }));
  expect((await hexmill(['count', BRAZIL, '--res', 12, '--workers', 2], { fault })).stderr).toContain(
    'a thread was started',
  );
});

test('--help and --version succeed, and no command is a usage error', async () => {
  expect(await hexmill(['--version'])).toMatchObject({
    code: 0,
    stdout: `${readJson(`${ROOT}package.json`).version}\n`,
  });
  expect(await hexmill([])).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('Usage: hexmill') });
});

test.each(['fill', 'count', 'plan'])('the manual has every flag of %s', async (command) => {
  const manual = readFileSync(`${ROOT}docs/commands.md`, 'utf8');
  const flags = (await succeeded(hexmill([command, '--help']))).stdout.match(/--[a-z-]+/g);
  expect(flags.length).toBeGreaterThan(15);
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});
