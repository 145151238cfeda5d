import { writeFileSync } from 'node:fs';
import { cellToChildren, latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { aggregate, compact, count, fillTo, index, indexTo, info, join, zonal } from '../dist/index.js';
import { hexmill, ROOT } from './support/command.js';
import { listing, readJson, scratchFolder } from './support/files.js';
import { cellsOf, objectsOf } from './support/rows.js';

const cwd = `${ROOT}test/inputs`;
const cases = readJson(`${cwd}/cases.json`);

test.each(cases)('$name', async ({ args, stdout: expected, match, orRefuse }) => {
  const { code, stdout, stderr } = await hexmill(args, { cwd });
  if (orRefuse && code === 2) return expect(stderr).toMatch(new RegExp(orRefuse));
  expect(code, stderr).toBe(0);
  if (match) expect(stdout).toMatch(new RegExp(match));
  else expect(stdout.trim()).toBe(expected);
});

const scratch = scratchFolder();
const quiet = { res: 5, skipInvalid: true, onWarning() {} };

test.each(['out.parquet', 'out.csv', 'dataset/'])('with nothing valid, --skip-invalid writes no %s', async (name) => {
  const shapes = scratch.write('shapes.wkt', 'POINT (1 200)\nPOLYGON (oops)\n');
  const points = scratch.write('points.csv', 'lat,lng\n200,1\n,\nx,2\n');
  const folder = scratch.folder();
  await expect(fillTo(shapes, `${folder}/${name}`, quiet)).rejects.toThrow(/Every feature is invalid \(2 of 2\)/);
  await expect(indexTo(points, `${folder}/${name}`, quiet)).rejects.toThrow(/Every row is invalid/);
  await expect(count(shapes, quiet)).rejects.toMatchObject({ code: 'INVALID_GEOMETRY' });
  expect(listing(folder)).toEqual([]);
});

test('index reads JSON rows, and passes over a row of units', async () => {
  const files = [
    scratch.write('rows.ndjson', '{"lat":47.5,"lng":"8.5"}\n'),
    scratch.write('units.csv', 'latitude,longitude\ndegrees_north,degrees_east\n47.5,8.5\n'),
  ];
  for (const file of files)
    expect(await cellsOf(index(file, { res: 9, onWarning() {} }))).toEqual([latLngToCell(47.5, 8.5, 9)]);
});

test.each([
  ['h3,n', (cell, at) => `${cell},${at}`, 49, ['NOTHING_MERGED']],
  [',h3', (cell, at) => `${at},${cell}`, 1, []],
  ['h3,n', (cell) => `${cell},1`, 1, []],
  ['h3,n', (cell, at) => (at % 7 === 0 ? '' : `${cell},1`), 42, []],
])('compact says when other columns keep it from merging (%#)', async (header, line, rows, codes) => {
  const file = scratch.write('cells.csv', [header, ...cellToChildren('851f8c47fffffff', 7).map(line)].join('\n'));
  const warned = [];
  expect(await cellsOf(compact(file, { onWarning: ({ code }) => warned.push(code) }))).toHaveLength(rows);
  expect(warned).toEqual(codes);
});

test('info passes over notes and lookup tables as the other commands do', async () => {
  const rowsOf = async (name) =>
    (await info(`${cwd}/${name}`, { onWarning() {} })).layers.map(({ holds, rows }) => [holds, rows]);
  expect(await rowsOf('folder-shapefile-and-lookup')).toEqual([['features', 2]]);
  expect(await rowsOf('zip-of-zips-with-notes.zip')).toEqual([
    ['features', 2],
    ['features', 2],
  ]);
});

test('--skip-invalid fails for what is all invalid, and not for an empty box or an empty input', async () => {
  const zones = Buffer.from('POLYGON ((0 0, 9 0, 9 9, 0 0))');
  const table = (...rows) => Buffer.from(['lat,lng,n', ...rows, ''].join('\n'));
  const { res, ...options } = quiet;
  for (const run of [
    (input, more) => index(input, { ...quiet, ...more }),
    (input, more) => aggregate(input, { ...quiet, count: true, ...more }),
    (input, more) => join(input, { ...options, zones, ...more }),
    (input, more) => zonal(input, { ...options, zones, count: true, ...more }),
  ]) {
    const rows = (input, more) => objectsOf(run(input, more));
    const [bbox, half] = [[20, 20, 21, 21], table('200,1,1', '1,2,2')];
    for (const more of [{}, { bbox }]) await expect(rows(table('200,1,1'), more)).rejects.toThrow(/Every row/);
    await expect(rows(half, { where: 'n = 1' })).rejects.toThrow(/Every row/);
    expect(await rows(half, { bbox })).toEqual(await rows(table()));
  }
});

test('--skip-invalid fails if every zone is invalid', async () => {
  const zones = Buffer.from('POLYGON ((500000 4300000, 600000 4300000, 600000 4400000, 500000 4300000))');
  const warned = [];
  const options = { zones, skipInvalid: true, onWarning: ({ message }) => warned.push(message) };
  await expect(objectsOf(join(Buffer.from('lat,lng\n1,2\n'), options))).rejects.toThrow(/Every zone is invalid/);
  expect(warned).toEqual([expect.stringMatching(/--zone-crs/)]);
});

test("a server's error among the pages of a download is not passed over as a note", async () => {
  const folder = scratch.folder();
  writeFileSync(`${folder}/page-1.json`, '{"features":[{"attributes":{},"geometry":{"x":8,"y":47}}]}');
  writeFileSync(`${folder}/page-2.json`, '{"error":{"code":498,"message":"Invalid token.","details":[]}}\n');
  await expect(count(folder, quiet)).rejects.toThrow(/page-2.json: it is a server's error 498/);
});
