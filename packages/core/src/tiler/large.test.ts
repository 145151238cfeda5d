// Shapes far larger than their cells, and outlines far finer, checked in spots.
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { ordinalOf, spanOf } from '../grid/cell-id.js';
import { halves, seededRandom } from '../grid/testing/samples.js';
import { box, cellsOf, polygon, prepare, rowsIn, rowsOf } from './testing/fill.js';
import { geodesicArea, isInside, pointAlong, ringOfCell, sceneArea } from './testing/reference.js';
import { continuous, offsetFrom, PLACES, wrapped } from './testing/scenes.js';

function coast(centre, radius, vertices) {
  return continuous(
    Array.from({ length: vertices }, (_, vertex) => {
      const bearing = (2 * Math.PI * vertex) / vertices;
      const ripples = [3, 11, 67, 401].reduce((sum, waves) => sum + Math.sin(waves * bearing + waves) / (2 + waves), 0);
      return offsetFrom(centre, bearing, radius * (1 + ripples));
    }),
  );
}

describe.each(Object.entries(PLACES))('on %s', (_, place) => {
  it.each([false, true])(
    'a continent has the right cells along its outline at fine resolutions (geodesic: %s)',
    (geodesic) => {
      const random = seededRandom(11);
      const centre = offsetFrom(place(random).reverse(), 1, 0.2);
      const scene = { rings: [coast(centre, 0.5, 9)], geodesic, centre };
      for (const res of [9, 12, 15]) {
        const options = { res, edges: geodesic ? 'geodesic' : 'planar' };
        const fills = ['center', 'overlap'].map((mode) =>
          prepare(polygon(wrapped(scene.rings[0])), { ...options, mode }),
        );
        for (let edge = 0; edge < 9; edge++) {
          const [lng, lat] = pointAlong(scene.rings[0].slice(edge, edge + 2), random(), geodesic);
          const spot = h3.latLngToCell(lat, lng, res - 2);
          const from = ordinalOf(...halves(spot));
          const [center, overlap] = fills.map((fill) =>
            rowsIn(fill, [{ from, to: from + spanOf(res - 2) }]).map(([cell]) => cell),
          );
          const cells = h3.cellToChildren(spot, res);
          expect(center).toEqual(cells.filter((cell) => isInside(scene, h3.cellToLatLng(cell).reverse())));
          expect(overlap).toEqual(cells.filter((cell) => ringOfCell(cell).some((corner) => isInside(scene, corner))));
        }
      }
    },
  );

  it('a coast of many vertices keeps its area and its cells', () => {
    const centre = offsetFrom(place(seededRandom(12)).reverse(), 2, 0.01);
    const scene = { rings: [coast(centre, 0.05, 12_000)], geodesic: false, centre };
    const geometry = polygon(wrapped(scene.rings[0]));
    const expected = sceneArea(scene);
    for (const res of [0, 3]) {
      const rows = rowsOf(geometry, { res, mode: 'overlap', fraction: true });
      const area = rows.reduce((sum, [cell, fraction]) => sum + fraction * geodesicArea(ringOfCell(cell)), 0);
      expect(Math.abs(area / expected - 1)).toBeLessThan(1e-6);
    }
    const nearby = h3.gridDisk(h3.latLngToCell(centre[1], centre[0], 2), 3).sort();
    expect(cellsOf(geometry, { res: 2 })).toEqual(
      nearby.filter((cell) => isInside(scene, h3.cellToLatLng(cell).reverse())),
    );
  });
});

it('takes thousands of holes, in any order, out of a shell', () => {
  const random = seededRandom(13);
  const holes = Array.from({ length: 3000 }, () => [10 * random(), 40 + 10 * random()]).map(([x, y]) =>
    box(x, y, x + 0.1, y + 0.1),
  );
  const shell = box(0, 40, 10, 50);
  const inHoles = new Set(cellsOf({ type: 'MultiPolygon', coordinates: holes.map((hole) => [hole]) }, { res: 5 }));
  const isInHole = ([lat, lng]) => holes.some(([[x, y]]) => lng > x && lng < x + 0.1 && lat > y && lat < y + 0.1);
  const whole = cellsOf(polygon(shell), { res: 5 });
  expect(whole.filter((cell) => inHoles.has(cell))).toEqual(whole.filter((cell) => isInHole(h3.cellToLatLng(cell))));
  expect(cellsOf(polygon(shell, ...holes), { res: 5 })).toEqual(whole.filter((cell) => !inHoles.has(cell)));
});

it('plans tiles that keep to their limit', () => {
  const { tiler, shape } = prepare(polygon(coast([-55, -10], 0.25, 2000)), { res: 8 });
  const limit = 250_000;
  const counts = [...tiler.plan(shape, { cells: limit, work: Number.POSITIVE_INFINITY })].map((tile) =>
    tiler.count(shape, tile),
  );
  const total = tiler.count(shape);
  expect(counts.reduce((sum, count) => sum + count)).toBe(total);
  expect(Math.max(...counts)).toBeLessThan(1.5 * limit);
  expect(counts.length).toBeLessThan((1.5 * total) / limit);
});
