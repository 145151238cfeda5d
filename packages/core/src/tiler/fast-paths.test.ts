// The small path and the rasters, each held to the descent to every cell and to the brute-force reference.
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { CoverBuilder } from '../cells/cover.js';
import { cellToLngLat } from '../grid/centre.js';
import { MAX_EDGE_LENGTH } from '../grid/constants.js';
import { halves, randomPoint, seededRandom } from '../grid/testing/samples.js';
import { EVERYWHERE } from './fill-spec.js';
import { box, columnOf, polygon, rowsIn, rowsOfCover, slowRowsOf, tilerOf } from './testing/fill.js';
import { referenceFill, ringOfCell } from './testing/reference.js';
import { mixedShape, offsetFrom, PLACES, SCENES_PER_PLACE, sceneGroups } from './testing/scenes.js';
import { Tiler } from './tiler.js';

const MODES = ['center', 'overlap', 'full'];
const FRACTION_TOLERANCE = 1e-5;
const pick = (random, items) => items[Math.floor(random() * items.length)];
const cellsIn = (rows) => rows.map(([cell]) => cell);

/** The rows of `fillSmall`, or null if it declines. */
function smallRows(tiler, column, index = 0) {
  const cover = new CoverBuilder(true);
  if (tiler.fillSmall(column, index, cover)) return rowsOfCover(cover, tiler.spec);
  expect(cover.length).toBe(0);
  return null;
}

/** Holds every way of filling to the same rows. Returns whether the small path took the geometry. */
function expectAllAgree(geometry, options) {
  const label = `${JSON.stringify(options)} ${JSON.stringify(geometry)}`;
  const [tiler, column] = [tilerOf(options), columnOf([geometry])];
  const shape = tiler.prepare(column, 0);
  const rows = rowsIn({ tiler, shape }, [EVERYWHERE]);
  const small = smallRows(tiler, column);
  if (small) {
    expect(JSON.stringify(small), label).toBe(JSON.stringify(rows));
    expect(shape.notes, label).toBe(0);
  }
  const tiled = rowsIn({ tiler, shape }, tiler.plan(shape, { cells: 20 + rows.length / 2, work: 300 }));
  expect(JSON.stringify(tiled), label).toBe(JSON.stringify(rows));
  const slow = slowRowsOf(geometry, options);
  expect(cellsIn(rows).join(), label).toBe(cellsIn(slow).join());
  const worst = rows.reduce((most, [, share], row) => Math.max(most, Math.abs(share - slow[row][1])), 0);
  expect(worst, label).toBeLessThan(FRACTION_TOLERANCE);
  return small !== null;
}

function randomOptions(random, res) {
  const edges = pick(random, ['planar', 'planar', 'geodesic']);
  const extra = pick(random, [{}, {}, { fraction: true }, { compact: true }, { compact: true, coarsestRes: res - 1 }]);
  return { res, edges, mode: pick(random, MODES), keepSmall: random() < 0.3, ...extra };
}

function centreOf(cell) {
  const centre = new Float64Array(2);
  cellToLngLat(...halves(cell), centre);
  return [...centre];
}

describe.each(sceneGroups(21))('%s', (name, scenes) => {
  it('match the brute-force reference wherever the small path takes them', () => {
    let taken = 0;
    for (const scene of scenes) {
      const reference = referenceFill(scene);
      for (const mode of MODES) {
        const rows = smallRows(tilerOf({ ...scene.options, mode }), columnOf([scene.geometry]));
        taken += Number(rows !== null);
        if (rows) expect(cellsIn(rows), JSON.stringify([mode, scene])).toEqual(reference[mode]);
        expectAllAgree(scene.geometry, { ...scene.options, mode, res: Math.min(scene.res + 1, 15) });
      }
    }
    if (name.endsWith('open ground')) expect(taken).toBeGreaterThan(scenes.length);
  });
});

describe.each(Object.entries(PLACES))('on and around %s', (_, place) => {
  const rounds = 12 * SCENES_PER_PLACE;
  /** From right on the place to far enough off for the small path. */
  const spotNear = (random, res) =>
    offsetFrom(
      place(random).reverse(),
      7 * random(),
      pick(random, [0, 2, 8]) * MAX_EDGE_LENGTH[res] + pick(random, [0, 0.03]),
    );

  it('shapes with holes, several parts and slivers agree, and so do their outlines as lines', () => {
    const random = seededRandom(22);
    let taken = 0;
    for (let round = 0; round < rounds; round++) {
      const res = 6 + Math.floor(random() * 8);
      const shape = mixedShape(random, res, spotNear(random, res));
      const geometry = pick(random, [
        shape,
        shape,
        polygon(shape.coordinates[0][0]),
        { type: 'MultiLineString', coordinates: shape.coordinates.flat() },
      ]);
      taken += Number(expectAllAgree(geometry, randomOptions(random, res + pick(random, [-1, 0, 1, 2]))));
    }
    expect(taken).toBeGreaterThan(rounds / 8);
  });

  it('shapes of all sizes, in any order, give on the small path what each gives in a new tiler', () => {
    const random = seededRandom(25);
    const shapes = Array.from({ length: 60 }, () => {
      const shape = mixedShape(random, pick(random, [8, 9, 10]), spotNear(random, 7));
      const lines = { type: 'MultiLineString', coordinates: shape.coordinates.flat() };
      return pick(random, [shape, shape, polygon(shape.coordinates[0][0]), lines]);
    });
    const column = columnOf(shapes);
    for (const mode of MODES) {
      const used = tilerOf({ res: 9, mode });
      const alone = shapes.map((_, index) => smallRows(new Tiler(used.spec), column, index));
      expect(alone.filter((rows) => rows?.length > 0).length).toBeGreaterThan(0);
      for (let turn = 0; turn < 2 * shapes.length; turn++) {
        const index = Math.floor(random() * shapes.length);
        expect(JSON.stringify(smallRows(used, column, index)), `${mode} ${index}`).toBe(JSON.stringify(alone[index]));
      }
    }
  });

  it('rings through centres and corners, along sides, and back over themselves agree', () => {
    const random = seededRandom(23);
    let taken = 0;
    for (let round = 0; round < rounds; round++) {
      const res = 7 + Math.floor(random() * 9);
      const cells = h3.gridDisk(h3.latLngToCell(...spotNear(random, res).reverse(), res), 2);
      const point = () =>
        random() < 0.5 ? centreOf(pick(random, cells)) : pick(random, ringOfCell(pick(random, cells)));
      const [a, b, c, d] = Array.from({ length: 4 }, point);
      const outline = ringOfCell(pick(random, cells));
      const geometry = pick(random, [
        polygon([a, b, c, d]),
        polygon([a, b, c, a, b, d]),
        polygon([a, b, d, b, c]),
        polygon(box(a[0], a[1], b[0], b[1])),
        polygon(outline),
        polygon([a, b, c], outline),
        { type: 'MultiPolygon', coordinates: [[[a, b, c]], [[b, a, d]]] },
        { type: 'LineString', coordinates: [a, b, ...outline] },
        { type: 'Point', coordinates: a },
      ]);
      const options = randomOptions(random, Math.min(15, res + pick(random, [0, 0, 1, 2])));
      taken += Number(expectAllAgree(geometry, options));
    }
    expect(taken).toBeGreaterThan(rounds / 8);
  });
});

it('a long edge that stops just short of a cell gives it no fraction', () => {
  const cell = h3.latLngToCell(60, 20, 7);
  const centre = centreOf(cell);
  for (const corner of ringOfCell(cell).slice(1)) {
    for (const gap of [1e-5, 1e-4]) {
      const outward = (steps, aside = 0) => [
        corner[0] + steps * (corner[0] - centre[0]) + aside * (corner[1] - centre[1]),
        corner[1] + steps * (corner[1] - centre[1]) - aside * (corner[0] - centre[0]),
      ];
      // The short edge back has a far smaller error than the long one, so only the long one comes near the cell.
      const geometry = polygon([outward(60, 9), outward(gap), outward(0.01, -0.005), outward(60, -30)]);
      expectAllAgree(geometry, { res: 7, mode: 'overlap', fraction: true });
    }
  }
});

describe('fillSmall', () => {
  const house = box(8.5, 47.3, 8.5003, 47.3002);

  it.each([
    {},
    { mode: 'overlap' },
    { mode: 'full' },
    { mode: 'overlap', fraction: true },
    { res: 9, keepSmall: true },
  ])('takes nearly every building with %j, and gives it the same bits in any order', (more) => {
    const random = seededRandom(24);
    const options = { res: 12, ...more };
    const buildings = Array.from({ length: 300 }, () => {
      const [centre, turn] = [randomPoint(random).reverse(), 7 * random()];
      return polygon([0, 1, Math.PI, Math.PI + 1].map((bearing) => offsetFrom(centre, turn + bearing, 2.5e-6)));
    });
    expect(buildings.filter((building) => expectAllAgree(building, options)).length).toBeGreaterThan(295);
    const [tiler, column] = [tilerOf(options), columnOf(buildings)];
    const indices = [...buildings.keys()];
    const forward = indices.map((index) => smallRows(tiler, column, index));
    expect(indices.toReversed().map((index) => smallRows(tiler, column, index))).toEqual(forward.toReversed());
  });

  it('gives the same fractions to the last bit with repeated vertices or no closing one', () => {
    for (const ring of [house.slice(0, 4), house.flatMap((vertex) => [vertex, vertex])]) {
      expect(expectAllAgree(polygon(ring), { res: 12, mode: 'overlap', fraction: true })).toBe(true);
    }
  });

  it('reads wide windows, and merges and splits entries as the spec asks', () => {
    for (const more of [{}, { compact: true }, { compact: true, coarsestRes: 7 }, { compact: true, coarsestRes: 9 }]) {
      expect(expectAllAgree(polygon(box(8, 47, 8.5, 47.35)), { res: 9, ...more })).toBe(true);
    }
    const cover = new CoverBuilder();
    tilerOf({ res: 9, coarsestRes: 8 }).fillSmall(columnOf([polygon(box(8, 47, 8.1, 47.1))]), 0, cover);
    const entries = cellsIn(rowsOfCover(cover, { compact: true }));
    expect(new Set(entries.map(h3.getResolution))).toEqual(new Set([8, 9]));
  });

  it.each([
    ['an empty feature', null, {}],
    ['a coordinate that is no number', polygon([...house.slice(0, 2), [Number.NaN, 47.3]]), {}],
    ['a point off the globe', { type: 'Point', coordinates: [8, 91] }, {}],
    ['a collapsed shell', polygon([house[0], house[1], house[0]]), {}],
    ['a collapsed hole', polygon(house, box(8.5001, 47.3001, 8.5002, 47.3001)), {}],
    ['an edge over the antimeridian', polygon(box(179.9999, 0, -179.9999, 0.0001)), {}],
    [
      'an oriented ring that holds the rest of the globe',
      polygon(house.toReversed()),
      { edges: 'geodesic', oriented: true },
    ],
    [
      'an oriented hole that does',
      polygon(house, box(8.5001, 47.3, 8.5002, 47.3001)),
      { edges: 'geodesic', oriented: true },
    ],
    ['a shape of many cells', polygon(box(8, 47, 9, 48)), {}],
  ])('leaves %s to prepare', (_, geometry, more) => {
    expect(smallRows(tilerOf({ res: 12, ...more }), columnOf([geometry]))).toBeNull();
  });

  it('leaves the last prepared shape valid, even when it settles a tie', () => {
    const tiler = tilerOf({ res: 12 });
    const [lng, lat] = centreOf(h3.latLngToCell(10, 10, 12));
    const column = columnOf([polygon(house), polygon(box(lng, lat, lng + 0.001, lat + 0.001))]);
    const shape = tiler.prepare(column, 0);
    const before = rowsIn({ tiler, shape }, [EVERYWHERE]);
    expect(cellsIn(smallRows(tiler, column, 1))).toContain(h3.latLngToCell(10, 10, 12));
    expect(rowsIn({ tiler, shape }, [EVERYWHERE])).toEqual(before);
  });
});
