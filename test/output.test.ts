import { readFileSync } from 'node:fs';
import { tableFromIPC } from 'apache-arrow';
import { expect, test } from 'vitest';
import { hexmill, messagesOf, succeeded } from './support/command.js';
import { box, collection, readJson, scratchFolder } from './support/files.js';
import { query } from './support/rows.js';

const scratch = scratchFolder();

/** A large feature among many small ones, so that pieces of both kinds cross the threads. */
function mixedInput() {
  const small = Array.from({ length: 1000 }, (_, index) =>
    box(index / 500, 0, index / 500 + 0.004, 0.004, { name: `n${index}` }),
  );
  return scratch.write('mixed.geojson', collection([...small, box(0, 1, 2, 2, { name: 'large' }), ...small]));
}

test('Parquet, Arrow and CSV from threads hold the same rows', async () => {
  const input = mixedInput();
  const [parquet, arrow, csv] = ['a.parquet', 'a.ARROW', 'a.csv'].map(scratch.path);
  for (const path of [parquet, arrow, csv]) {
    await succeeded(
      hexmill(['fill', input, '--res', 9, '--keep', 'name', '--id', 'int64', '--workers', 2, '-o', path]),
    );
  }
  const digest = (path) =>
    query(`select count(*)::integer as rows, md5(string_agg(concat_ws(',', cell, feature, name), '')) from '${path}'`);
  const [expected] = await digest(csv);
  expect(await digest(parquet)).toEqual([expected]);
  const table = tableFromIPC(readFileSync(arrow));
  expect(table.numRows).toBe(expected.rows);
  const lines = readFileSync(csv, 'latin1').split('\n');
  for (let row = 0; row < table.numRows; row += 997) expect(table.get(row).toArray().join()).toBe(lines[row + 1]);
});

test.each(['parquet', 'arrow', 'kmz'])('%s through /dev/stdout is the same as in a file', async (format) => {
  const args = ['fill', scratch.write('box.geojson', box(0, 0, 1, 1)), '--res', 5];
  const path = scratch.path(`box.${format}`);
  await succeeded(hexmill([...args, '-o', path]));
  const { stdoutBytes } = await succeeded(hexmill([...args, '--format', format, '-o', '/dev/stdout']));
  expect(stdoutBytes.equals(readFileSync(path))).toBe(true);
});

test('properties whose names clash are all kept, with a warning', async () => {
  const input = scratch.write('clash.geojson', box(0, 0, 1, 1, { Cell: 'a', feature: 'b', name: 'c', NAME: 'd' }));
  const path = scratch.path('clash-cells.geojson');
  const outcome = await succeeded(hexmill(['fill', input, '--res', 4, '--keep-all', '--json', '-o', path]));
  expect(readJson(path).features[0].properties).toMatchObject({
    feature: 0,
    Cell_1: 'a',
    feature_1: 'b',
    name: 'c',
    NAME_1: 'd',
  });
  expect(
    messagesOf(outcome)
      .map(({ message }) => message)
      .join(),
  ).toContain('Cell_1');
});
