import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { polygonToCells } from 'h3-js';
import { expect, test } from 'vitest';
import { hexmill, messagesOf, ROOT, succeeded } from './support/command.js';
import { box, collection, listing, readJson, scratchFolder } from './support/files.js';
import { query } from './support/rows.js';

const scratch = scratchFolder();
const PLACES = `${ROOT}packages/arrow-io/src/testing/fixtures/places`;

const expected = readJson(`${PLACES}/geopandas.geojson`).features.flatMap(({ geometry }, feature) =>
  (geometry?.coordinates ?? [])
    .flatMap((polygon) => polygonToCells(polygon, 6, true))
    .sort()
    .map((cell) => [cell, feature]),
);

test("the built command reads a folder of every format, and gives h3-js's cells for each file", async () => {
  const before = listing(PLACES);
  const files = before.filter((name) => !/\.(dbf|shx|prj|cpg)$/.test(name)).length;
  const { stdout } = await succeeded(hexmill(['fill', PLACES, '--res', 6]));
  const rows = Array.from({ length: files }, (_, file) => expected.map(([cell, at]) => `${cell},${4 * file + at}\n`));
  expect(stdout).toBe(`cell,feature\n${rows.flat().join('')}`);
  expect(listing(PLACES)).toEqual(before);
});

test('a format that needs seeking can be piped in, and leaves no temporary file', async () => {
  const TMPDIR = scratch.folder();
  for (const name of ['geopandas-laea.parquet', 'gdal-gpkg.zip']) {
    const input = gzipSync(readFileSync(`${PLACES}/${name}`));
    const { stdout } = await succeeded(hexmill(['count', '-', '--res', 6], { input, env: { TMPDIR } }));
    expect(Number(stdout)).toBe(expected.length);
  }
  expect(listing(TMPDIR)).toEqual([]);
});

test('workers reproject and carry properties as one thread does, from the Parquet that DuckDB writes', async () => {
  const path = scratch.path('many.parquet');
  await query(`COPY (SELECT 9007199254740993 + i AS big, format('POINT ({} 5200000)', 400000 + i) AS wkt
    FROM range(60000) t(i)) TO '${path}'`);
  const run = (workers) =>
    succeeded(hexmill(['fill', path, '--res', 9, '--crs', 'EPSG:32632', '--keep', 'big', '--workers', workers]));
  const [one, two] = [await run(1), await run(2)];
  expect(one.stdout.endsWith(',59999,9007199254800992\n')).toBe(true);
  expect(two.stdout === one.stdout).toBe(true);
});

test('broken JSON is fatal even with --skip-invalid, and a bad geometry is not', async () => {
  const good = JSON.stringify(box(8, 47, 8.1, 47.1));
  const count = (name, second) =>
    hexmill(['count', scratch.write(name, `${good}\n${second}\n`), '--res', 6, '--skip-invalid']);
  const broken = await count('broken.ndjson', '{"type":"Point","coordinates":[1 2]}');
  expect(broken.code).toBe(2);
  expect(broken.stderr).toMatch(/broken\.ndjson, line 2, byte \d+: the JSON is broken/);
  const bad = await succeeded(count('bad.ndjson', '{"type":"Point","coordinates":[1]}'));
  expect(bad.stderr).toMatch(/bad\.ndjson, feature 1/);
});

test('a CRS that cannot be applied is refused by name, and one that is assumed is reported', async () => {
  const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::31300' } };
  const belgium = scratch.write('belgium.geojson', { crs, ...collection([box(0, 0, 9, 9)]) });
  const refused = await hexmill(['count', belgium, '--res', 6, '--skip-invalid']);
  expect(refused.code).toBe(2);
  expect(refused.stderr).toContain('"EPSG:31300" cannot be applied');
  const lone = scratch.write('lone.shp', readFileSync(`${PLACES}/gdal.shp`));
  const assumed = await succeeded(hexmill(['count', lone, '--res', 6, '--json']));
  expect(messagesOf(assumed)).toContainEqual(expect.objectContaining({ code: 'CRS_ASSUMED' }));
});
