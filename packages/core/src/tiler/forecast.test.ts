import { expect, it } from 'vitest';
import { isClearlyOver } from './forecast.js';
import { box, polygon, prepare } from './testing/fill.js';

it.each([
  ['a line', { type: 'LineString', coordinates: box(0, 0, 20, 20) }, {}],
  ['a compact box', polygon(box(0, 0, 20, 20)), { compact: true }],
  ['a strip', polygon(box(0, 0, 60, 0.01)), {}],
])('never refuses %s that fits, and refuses one that is three times too large', (_, geometry, options) => {
  const { tiler, shape } = prepare(geometry, { res: 11, ...options });
  const rows = tiler.count(shape);
  expect(isClearlyOver(rows, tiler, shape)).toBe(false);
  expect(isClearlyOver(rows / 3, tiler, shape)).toBe(true);
});
