import { expect, test } from 'vitest';
import { groupRings } from './rings.js';

const clockwise = (x, y, size) => Float64Array.of(x, y, x, y + size, x + size, y + size, x + size, y, x, y);
const anticlockwise = (x, y, size) => Float64Array.of(x, y, x + size, y, x + size, y + size, x, y + size, x, y);
const grouped = (rings) => groupRings(rings).map((polygon) => polygon.map((ring) => rings.indexOf(ring)));

test('a hole goes to the smallest shell around it, in any order', () => {
  const rings = [anticlockwise(4, 4, 1), clockwise(0, 0, 10), clockwise(3, 3, 3), anticlockwise(1, 1, 8)];
  expect(grouped(rings)).toEqual([
    [1, 3],
    [2, 0],
  ]);
});

test('a hole may touch its shell at every corner', () => {
  expect(grouped([clockwise(0, 0, 2), Float64Array.of(1, 0, 2, 1, 1, 2, 0, 1, 1, 0)])).toEqual([[0, 1]]);
});

test('a ring that runs the wrong way is still a shell if nothing is around it', () => {
  expect(grouped([clockwise(0, 0, 5), anticlockwise(5, 0, 1)])).toEqual([[0], [1]]);
  expect(grouped([anticlockwise(0, 0, 5), clockwise(1, 1, 1)])).toEqual([[0, 1]]);
});

test('shells that overlap stay shells', () => {
  expect(grouped([clockwise(0, 0, 5), clockwise(1, 1, 1)])).toEqual([[0], [1]]);
});

test('every lake of a long coast is found', () => {
  const coast = Float64Array.from(
    { length: 100_000 },
    (_, at) => 100 * (at % 2 ? Math.cos : Math.sin)(((at >> 1) * Math.PI) / 25_000),
  );
  const lakes = Array.from({ length: 2500 }, (_, at) => anticlockwise((at % 50) - 25, at / 50 - 25, 0.5));
  expect(groupRings([...lakes, coast]).map(({ length }) => length)).toEqual([2501]);
});
