import { describe, expect, it } from 'vitest';
import { box, columnOf, polygon, prepare } from '../tiler/testing/fill.js';
import { dimensionOf, NO_DIMENSION, sharePoints } from './dimension.js';

const pairs = (...numbers) => numbers.flatMap((lng, at) => (at % 2 ? [] : [[lng, numbers[at + 1]]]));
const point = { type: 'Point', coordinates: [7, 8] };
const line = (...numbers) => ({ type: 'LineString', coordinates: pairs(...numbers) });
const collection = (...geometries) => ({ type: 'GeometryCollection', geometries });
const dimension = (geometry) => dimensionOf(columnOf([point, geometry, polygon(box(0, 0, 1, 1))]), 1);
const pointsOf = (geometry) => sharePoints(prepare(geometry, { res: 5 }).shape, dimension(geometry));

describe('the dimension of a feature', () => {
  it.each([
    [0, point],
    [1, collection(point, line(0, 0, 1, 1))],
    [2, collection(line(0, 0, 1, 1), polygon(box(0, 0, 1, 1)), point)],
    [2, polygon(box(3, 4, 3, 4))],
    [0, collection(polygon([]), line(), point)],
    [NO_DIMENSION, collection()],
  ])('is %i for %j', (expected, geometry) => {
    expect(dimension(geometry)).toBe(expected);
  });
});

describe('the points that share a feature with no area or length', () => {
  it.each([
    ['a multi-point', { type: 'MultiPoint', coordinates: pairs(1, 2, 190, 4, 1, 2) }, [1, 2, -170, 4, 1, 2]],
    ['a line that goes nowhere', line(3, 4, 3, 4), [3, 4]],
    ['a collapsed polygon', polygon(pairs(200, 1, 201, 2, 202, 3, 200, 1)), [-160, 1]],
    ['a polygon that its hole cancels', polygon(box(1, 2, 3, 4), box(1, 2, 3, 4)), [1, 2]],
    ['nothing', collection(), []],
  ])('are right for %s', (_, geometry, expected) => {
    expect(pointsOf(geometry)).toEqual(expected);
  });
});
