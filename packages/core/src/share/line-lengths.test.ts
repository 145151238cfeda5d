import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { idToHex } from '../cells/id-text.js';
import { EARTH_RADIUS_KM, MAX_EDGE_LENGTH } from '../grid/constants.js';
import { box, polygon, prepare } from '../tiler/testing/fill.js';
import { pointAlong, vectorOf } from '../tiler/testing/reference.js';
import { sceneGroups, wrapped } from '../tiler/testing/scenes.js';
import { LineLengths, lineLength } from './line-lengths.js';

const METRES = 1000 * EARTH_RADIUS_KM;
const DEGREE = (METRES * Math.PI) / 180;
const line = (coordinates) => ({ type: 'LineString', coordinates });
const sumOf = (rows) => rows.reduce((sum, [, metres]) => sum + metres, 0);

function rowsOf({ length, ids, metres }) {
  return Array.from({ length }, (_, at) => [idToHex(ids[2 * at + 1], ids[2 * at]), metres[at]]);
}

/** Checks what holds for every line, and returns its rows. */
function measured(geometry, options) {
  const { tiler, shape } = prepare(geometry, { ...options, mode: 'overlap' });
  const lengths = new LineLengths(options.res);
  const rows = rowsOf(lengths.measure(shape));
  expect(rows.every(([cell, metres], at) => metres > 0 && (at === 0 || cell > rows[at - 1][0]))).toBe(true);
  expect(rows.every(([cell]) => h3.isValidCell(cell))).toBe(true);
  expect(Math.abs(sumOf(rows) - lineLength(shape))).toBeLessThanOrEqual(1e-10 * lineLength(shape));
  const { cells, work } = tiler.estimate(shape);
  const tiles = [...tiler.plan(shape, { cells: cells / 6, work })];
  expect(tiles.flatMap((tile) => rowsOf(lengths.measure(shape, tile)))).toEqual(rows);
  return rows;
}

/** Walks in short steps, asks h3-js for the cell of each, and bisects where that changes. */
function referenceLengths(path, geodesic, res) {
  const lengths = new Map();
  for (let vertex = 1; vertex < path.length; vertex++) {
    const stop = (share) => {
      const position = pointAlong([path[vertex - 1], path[vertex]], share, geodesic);
      return { share, vector: vectorOf(position), cell: h3.latLngToCell(position[1], position[0], res) };
    };
    const walk = (from, to) => {
      if (to.share - from.share > (from.cell === to.cell ? 1 / 200 : 1e-7)) {
        const middle = stop((from.share + to.share) / 2);
        walk(from, middle);
        walk(middle, to);
        return;
      }
      const chord = Math.hypot(...from.vector.map((value, axis) => value - to.vector[axis]));
      lengths.set(from.cell, (lengths.get(from.cell) ?? 0) + 2 * METRES * Math.asin(chord / 2));
    };
    walk(stop(0), stop(1));
  }
  return lengths;
}

describe('the length of a line in each cell', () => {
  it.each(sceneGroups(41))('is what h3-js finds along the outlines of %s', (_, scenes) => {
    for (const { rings, geodesic, options } of scenes) {
      const path = rings[0].slice(0, 8);
      const ours = new Map(measured(line(wrapped(path)), options));
      const theirs = referenceLengths(path, geodesic, options.res);
      const tolerance = 1e-3 * METRES * MAX_EDGE_LENGTH[options.res];
      const cells = [...new Set([...ours.keys(), ...theirs.keys()])];
      expect(cells.filter((cell) => Math.abs((ours.get(cell) ?? 0) - (theirs.get(cell) ?? 0)) > tolerance)).toEqual([]);
    }
  });

  it.each([
    ['the equator', '-180 0, 180 0', 'planar', 360],
    ['the 60th parallel', '0 60, 360 60', 'planar', 180],
    ['a meridian from pole to pole', '20 -90, 20 90', 'planar', 180],
    ['the antimeridian', '180 -10, 180 50', 'planar', 60],
    ['an arc over the pole', '10 70, -170 80', 'geodesic', 30],
    ['an arc over the antimeridian', '100 0, -140 0', 'geodesic', 120],
    ['a way there and back', '5 5, 5 6, 5 5', 'planar', 2],
    ['a millimetre', `0 0, ${1e-8} 0`, 'geodesic', 1e-8],
    // Half of an ellipse's perimeter: the integral of the root of 1 + cos² over half a turn is 3.8201977890277...
    ['a diagonal from pole to pole', '-90 -90, 90 90', 'planar', (3.820197789027712 * 180) / Math.PI],
  ])('adds up to the length of %s', (_, text, edges, degrees) => {
    const geometry = line(text.split(', ').map((pair) => pair.split(' ').map(Number)));
    for (const res of [0, 1, 4]) {
      expect(sumOf(measured(geometry, { res, edges })) / (degrees * DEGREE)).toBeCloseTo(1, 11);
    }
  });

  it.each([0, 1, 2, 7, 14, 15])('is counted once along sides and through pentagons at resolution %i', (res) => {
    for (const pentagon of h3.getPentagons(res)) {
      const cells = h3.gridDisk(pentagon, 1);
      const centre = h3.cellToLatLng(pentagon).reverse();
      const spokes = h3.cellToBoundary(pentagon, true).map((corner) => [centre, corner]);
      const coordinates = [...cells.map((cell) => h3.cellToBoundary(cell, true)), ...spokes];
      const rows = measured({ type: 'MultiLineString', coordinates }, { res, edges: 'geodesic' });
      const steps = coordinates.flatMap((path) => path.slice(1).map((end, at) => [path[at], end]));
      const expected = steps.map((ends) => ['', h3.greatCircleDistance(...ends.map((end) => end.toReversed()), 'm')]);
      expect(sumOf(rows) / sumOf(expected)).toBeCloseTo(1, 7);
      expect(h3.gridDisk(pentagon, 2)).toEqual(expect.arrayContaining(rows.map(([cell]) => cell)));
    }
  });

  it.each(['planar', 'geodesic'])('is conserved for a %s line of centimetres beside a pole', (edges) => {
    const geometry = line([0, 1, 2, 3].map((step) => [100 * step - 150, -90 + 1e-7 * (1 + (step % 2))]));
    expect(sumOf(measured(geometry, { res: 15, edges }))).toBeGreaterThan(0.05);
  });

  it('is nothing for polygons, points and a line along a pole', () => {
    const geometries = [
      polygon(box(0, 0, 1, 1)),
      { type: 'Point', coordinates: [1, 2] },
      line([0, 50].map((lng) => [lng, 90])),
    ];
    for (const edges of ['planar', 'geodesic']) {
      expect(measured({ type: 'GeometryCollection', geometries }, { res: 3, edges })).toEqual([]);
    }
  });
});
