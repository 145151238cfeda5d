import { readFileSync } from 'node:fs';
import * as h3 from 'h3-js';
import { expect, test } from 'vitest';
import { box, polygon } from '../tiler/testing/fill.js';
import { cellArea, compact, count, dissolve, fill, getRes0Cells, polygonToCells, uncompact } from './index.js';
import { errorOf, hexOf, rowsOf } from './testing/convert.js';

const read = (path) => JSON.parse(readFileSync(new URL(`../../../../${path}.geojson`, import.meta.url), 'utf8'));
const left = polygon(box(10, 40, 12, 42));
const right = polygon(box(11, 41, 14, 43));
const broken = polygon(box(0, 0, 1, 500));
const oracle = ({ coordinates }, res, flag = 'containmentCenter') =>
  h3.polygonToCellsExperimental(coordinates, res, flag, true).sort();

test('a row for each geometry, feature or null, each at its own resolution', () => {
  const rows = [left, null, { type: 'Feature', geometry: right }];
  const expected = [oracle(left, 5), [], oracle(right, 4)];
  expect(rowsOf(fill(rows, [5, 5, 4]))).toEqual(expected);
  expect([...count(rows, [5, 5, 4])]).toEqual(expected.map((cells) => cells.length));
  expect(rowsOf(fill({ type: 'FeatureCollection', features: [rows[2]] }, 4))).toEqual([expected[2]]);
  expect(rowsOf(fill(left, [3, 4]))).toEqual([oracle(left, 3), oracle(left, 4)]);
  expect(rowsOf(fill([], 4))).toEqual([]);
});

test.each([
  ['full', 'containmentFull'],
  ['overlap', 'containmentOverlapping'],
  ['bbox', 'containmentOverlappingBbox'],
])('mode %s', (mode, flag) => {
  expect(hexOf(polygonToCells(left, 5, { mode }))).toEqual(oracle(left, 5, flag));
});

test('compact and union', () => {
  const both = [...new Set([...oracle(left, 6), ...oracle(right, 6)])].sort();
  expect(rowsOf(fill([left, right], 6, { union: true }))).toEqual([both]);
  expect(hexOf(fill([left, right], 6, { union: true, compact: true }).values).sort()).toEqual(
    h3.compactCells(both).sort(),
  );
  expect(rowsOf(fill([left, right], 6, { compact: true })).map((row) => row.sort())).toEqual(
    [left, right].map((shape) => h3.compactCells(oracle(shape, 6)).sort()),
  );
  expect([false, true].map((compact) => count([left, right], 6, { union: true, compact })[0])).toEqual([
    both.length,
    h3.compactCells(both).length,
  ]);
});

test('fractions add up to the area', () => {
  const { values, fractions } = fill(left, 6, { fraction: true });
  const covered = cellArea(values, 'rads2').reduce((sum, area, at) => sum + area * fractions[at], 0);
  expect(covered / (h3.degsToRads(2) * (Math.sin(h3.degsToRads(42)) - Math.sin(h3.degsToRads(40))))).toBeCloseTo(1, 6);
});

test('the options for edges and small shapes reach the tiler', () => {
  const wide = polygon(box(-100, 0, 100, 10));
  expect(count(wide, 2, { longEdges: 'literal' })[0]).toBeGreaterThan(count(wide, 2)[0]);
  const clockwise = polygon(box(10, 40, 20, 50).reverse());
  expect(
    count(clockwise, 2, { edges: 'geodesic', oriented: true })[0] + count(clockwise, 2, { edges: 'geodesic' })[0],
  ).toBe(h3.getNumCells(2));
  expect([false, true].map((keepSmall) => count(polygon(box(1, 1, 1.001, 1.001)), 3, { keepSmall })[0])).toEqual([
    0, 1,
  ]);
});

test('an invalid geometry is named, or skipped with a warning', () => {
  expect(errorOf(() => fill([left, broken], 3))).toMatchObject({ code: 'INVALID_COORDINATE', row: 1 });
  const warnings = [];
  const rows = [left, broken, polygon(box(179, 0, -179, 1))];
  const filled = fill(rows, 4, { skipInvalid: true, onWarning: ({ code, row }) => warnings.push([code, row]) });
  expect(rowsOf(filled)).toEqual([oracle(left, 4), [], oracle(rows[2], 4)]);
  expect(warnings).toEqual([
    ['INVALID_COORDINATE', 1],
    ['LONG_EDGE', 2],
  ]);
});

test.each([{ mode: 'centre' }, { res: 3 }, { compact: 1 }, { oriented: true }, { union: true, fraction: true }, null])(
  'refuses the options %j',
  (options) => {
    expect(errorOf(() => fill(left, 3, options)).code).toBe('INVALID_OPTION');
  },
);

test('a fill that is too large is refused, leaves no trace, and can be counted', () => {
  const expected = oracle(left, 5);
  expect(errorOf(() => fill(left, 15)).code).toBe('TOO_MANY_CELLS');
  expect(errorOf(() => fill([left, right], 15, { union: true })).code).toBe('TOO_MANY_CELLS');
  expect(errorOf(() => fill(left, 5, { maxCells: expected.length - 1 })).code).toBe('TOO_MANY_CELLS');
  expect(hexOf(polygonToCells(left, 5, { maxCells: expected.length }))).toEqual(expected);
  expect(count(polygon(box(-180, -90, 180, 90)), 8)[0]).toBe(h3.getNumCells(8));
});

test('a fill that is all rim is refused without being made', () => {
  const stripes = Array.from({ length: 30 }, (_, lat) => [box(-80, lat, 80, lat + 0.001)]);
  const thin = { type: 'MultiPolygon', coordinates: stripes };
  const lines = { type: 'MultiLineString', coordinates: stripes.map(([ring]) => ring.slice(0, 2)) };
  const wide = { type: 'MultiPolygon', coordinates: stripes.map((_, lat) => [box(-80, lat, 80, lat + 0.5)]) };
  for (const [geometry, options] of [
    [lines, {}],
    [lines, { union: true }],
    [thin, { mode: 'overlap' }],
    [wide, { compact: true }],
    [wide, { compact: true, union: true }],
  ]) {
    expect(errorOf(() => fill(geometry, 15, options)).code).toBe('TOO_MANY_CELLS');
  }
});

test.each([
  ['examples/brazil', 5],
  ['examples/fiji', 7],
  ['test/cases/antarctica', 4],
])('fill, dissolve and fill again gives the same cells for %s', (path, res) => {
  const { values } = fill(read(path), res, { union: true });
  expect(values.length).toBeGreaterThan(1000);
  expect(polygonToCells(dissolve(compact(values)), res)).toEqual(values);
});

test('the whole globe dissolves to a shape that fills it again', () => {
  expect(polygonToCells(dissolve(getRes0Cells()), 2)).toEqual(uncompact(getRes0Cells(), 2));
});
