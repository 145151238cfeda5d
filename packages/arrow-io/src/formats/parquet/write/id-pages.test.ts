import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { cellToChildren, getPentagons, getRes0Cells, getResolution, latLngToCell } from 'h3-js';
import { parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { expect, test } from 'vitest';
import { blockOf, layoutOf, query, rowsOf, scratchFolder, writeTable } from '../../../testing/tables.js';

const RESOLUTIONS = Array.from({ length: 16 }, (_, res) => res);

function randomFrom(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(2 ** 30 - 1)), { seed, numRuns: 30_000 });
  let next = 0;
  return () => numbers[next++ % numbers.length] / 2 ** 30;
}

const anywhere = (random, res) => latLngToCell(170 * random() - 85, 360 * random() - 180, res);

/** Some of a cell's descendants, as an outline leaves them: whole subtrees of every depth, with gaps between. */
function ragged(cell, res, random) {
  if (getResolution(cell) === res) return [cell];
  return cellToChildren(cell, getResolution(cell) + 1).flatMap((child) => {
    const draw = random();
    return draw < 0.3 ? [] : draw < 0.62 ? [child] : ragged(child, res, random);
  });
}

/** Writes the features, and holds DuckDB's reading and the bounds to the cells that h3-js lists. Gives the file. */
async function check(features, res, changes) {
  const runs = features.filter((cells) => cells.length > 0).map((cells, feature) => ({ feature, cells }));
  const path = join(scratchFolder(), 'cells.parquet');
  const layout = layoutOf({ feature: false, ...changes });
  await writeTable([blockOf(runs, res)], path, { format: 'parquet', layout });
  const cells = rowsOf(runs, res).map(({ cell }) => cell);
  const isHex = layout.id === 'hex';
  const [[read]] = await query(`SELECT string_agg(${isHex ? 'cell' : 'lower(hex(cell))'}, ' ') FROM '${path}'`);
  expect(read === cells.join(' ')).toBe(true);
  const sorted = cells.toSorted();
  const bounds = [sorted[0], sorted.at(-1)];
  expect(await query(`SELECT stats_min_value, stats_max_value FROM parquet_metadata('${path}')`)).toEqual([
    bounds.map((cell) => (isHex ? cell : String(BigInt(`0x${cell}`)))),
  ]);
  return { bytes: readFileSync(path), cells };
}

/** hyparquet has a zstd decoder of its own, and DuckDB has the reference one. */
async function checkTwice(features, res, changes) {
  const { bytes, cells } = await check(features, res, changes);
  const rows = await parquetReadObjects({ file: new Uint8Array(bytes).buffer, compressors });
  expect(rows.map(({ cell }) => cell.toString(16)).join(' ') === cells.join(' ')).toBe(true);
  return bytes.length / cells.length;
}

function outlines(res) {
  const random = randomFrom(res);
  const roots = [5, 4, 3, 2, 1, 0].map((depth) => anywhere(random, Math.max(0, res - depth)));
  const pentagon = getPentagons(Math.max(0, res - 4))[res % 12];
  return [...roots, pentagon, roots[2], roots[2]].map((root) => ragged(root, res, random)).concat([[pentagon]]);
}

test.each(RESOLUTIONS)('outlines at res %i read back in every form of id', async (res) => {
  const features = outlines(res);
  const id = res % 2 ? 'int64' : 'uint64';
  await checkTwice(features, res, { id });
  await check(features, res, { id: 'hex' });
  await check(features, res, { id: ['hex', 'int64', 'uint64'][res % 3], parquetEncoding: 'plain' });
});

test.each([3, 6, 9, 12, 15])('pages of runs at res %i may end anywhere in a miniblock', async (res) => {
  const root = latLngToCell(40, -100, Math.max(0, res - 4));
  const cells = cellToChildren(root, res);
  const sets = cellToChildren(root, res - 1);
  // A subtree's own page ends the one before it.
  const divider = res > 3 ? [[latLngToCell(-10, -55, res - 4)]] : [];
  const features = [1, 2, 8, 252, 256, 257, 258, 259].flatMap((rows) => {
    const whole = Math.floor(rows / 7);
    const [first, last] = [cells.slice(7 * whole, rows), sets.slice(0, whole)];
    return [last, first, ...divider, first, last, ...divider];
  });
  await checkTwice(features, res, {});
});

test('runs fill many pages, and take little room', async () => {
  const subtrees = cellToChildren(latLngToCell(40, -100, 4), 7).filter((_, at) => at % 2 === 0);
  expect(await checkTwice([subtrees], 10, {})).toBeLessThan(0.03);
});

test.each([4, 5, 6, 7, 9, 12, 15])(
  'hex subtrees at res %i keep the bits that share a digit with their root',
  async (res) => {
    const random = randomFrom(res);
    const roots = res > 4 ? cellToChildren(anywhere(random, res - 5), res - 4) : getRes0Cells().slice(5, 13);
    expect(await checkTwice([roots], res, { id: 'hex' })).toBeLessThan(0.6);
  },
);

test.each(RESOLUTIONS)('scattered ids at res %i read back, from the world and from a town', async (res) => {
  const random = randomFrom(res);
  const world = Array.from({ length: 4100 + res }, () => anywhere(random, res));
  const town = Array.from({ length: 4353 + res }, () => latLngToCell(48 + random() / 9, 2 + random() / 9, res));
  await checkTwice([[...getPentagons(res), ...world]], null, {});
  await checkTwice([town], res, { id: 'uint64' });
});

test('scattered ids take five bytes at res 9, and zstd is left those that it can shrink', async () => {
  const random = randomFrom(1);
  const cells = Array.from({ length: 14_000 }, () => anywhere(random, 9));
  expect(await checkTwice([[...cells, ...cells, ...cells]], null, {})).toBeLessThan(5.2);
  expect(await checkTwice([cells.slice(0, 900).flatMap((cell) => Array(10).fill(cell))], null, {})).toBeLessThan(1.5);
});

test('scattered ids of several resolutions read back', async () => {
  const random = randomFrom(2);
  await checkTwice([Array.from({ length: 5000 }, (_, at) => anywhere(random, 7 + (at % 3)))], null, {});
});
