import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { CoverBuilder } from '../cells/cover.js';
import { descendantCount } from '../grid/cell-id.js';
import { EARTH_RADIUS_KM } from '../grid/constants.js';
import { FacePoint } from '../grid/face-point.js';
import { cellToPosition } from '../grid/position.js';
import { allCells, awkwardCells, halves, RESOLUTIONS, randomCells, sampleCells } from '../grid/testing/samples.js';
import { cellSolidAngle } from '../measure/size.js';
import { box, polygon, prepare } from '../tiler/testing/fill.js';
import { sceneArea } from '../tiler/testing/reference.js';
import { sceneGroups } from '../tiler/testing/scenes.js';
import { CellAreas } from './cell-areas.js';
import { solidAngleByPieces } from './cell-pieces.js';
import { CoveredArea } from './covered-area.js';

const SQUARE_METRES = (1000 * EARTH_RADIUS_KM) ** 2;
const AREAS = RESOLUTIONS.map((res) => new CellAreas(res));
const areaOf = (cell) => AREAS[h3.getResolution(cell)].total(...halves(cell));
const miss = (value, expected) => Math.abs(value / expected - 1);
const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);

function areasUnder(high, low, res) {
  const out = new Float64Array(1 + descendantCount(high, low, res));
  expect(AREAS[res].write(high, low, out, 1)).toBe(out.length);
  return out.subarray(1);
}

describe('the area of a cell', () => {
  const cells = sampleCells(2, 100);

  it('is that of its boundary on the globe, as far as rounded corners can tell', () => {
    const wrong = cells.filter((cell) => {
      const angle = cellSolidAngle(...halves(cell));
      return !(miss(areaOf(cell), SQUARE_METRES * angle) < 1e-12 + 1e-15 / Math.sqrt(angle));
    });
    expect(wrong).toEqual([]);
  });

  it('is the same by series and by pieces, down to the finest cells', () => {
    const centre = new FacePoint();
    const wrong = cells.filter((cell) => {
      cellToPosition(...halves(cell), centre);
      const angle = solidAngleByPieces(centre, h3.getResolution(cell), h3.isPentagon(cell));
      return !(miss(areaOf(cell), SQUARE_METRES * angle) < 1e-12);
    });
    expect(wrong).toEqual([]);
  });

  it('is the one that h3-js gives, where that keeps nine digits: not in small cells, by a pole or at 180', () => {
    const coarse = cells.filter((cell) => {
      const [lat, lng] = h3.cellToLatLng(cell).map(Math.abs);
      return h3.getResolution(cell) <= (lat < 89 && lng < 179 ? 9 : 5);
    });
    expect(coarse.filter((cell) => !(miss(areaOf(cell), h3.cellArea(cell, 'm2')) < 1e-9))).toEqual([]);
  });

  it.each([0, 1, 2, 3, 4, 5, 6])('adds up to the globe at resolution %i', (res) => {
    const totals = allCells(0).map((cell) => AREAS[res].total(...halves(cell)));
    expect(miss(sumOf(totals), 4 * Math.PI * SQUARE_METRES)).toBeLessThan(1e-12);
  });
});

describe('the areas of descendants', () => {
  const ancestors = [...allCells(0), ...awkwardCells().filter((_, index) => index % 5 === 0), ...randomCells(10)];
  const below = (cell, depth) => Math.min(15, h3.getResolution(cell) + depth);

  it('come in the order of ids, each with the bits that it has alone', () => {
    const wrong = ancestors.filter((cell, index) => {
      const res = below(cell, index % 97 === 0 ? 5 : index % 4);
      const written = areasUnder(...halves(cell), res);
      return h3.cellToChildren(cell, res).some((child, rank) => written[rank] !== areaOf(child));
    });
    expect(wrong).toEqual([]);
  });

  it('have the total that is found without listing them', () => {
    const wrong = ancestors.filter((cell, index) => {
      const res = below(cell, index % 6);
      return !(miss(AREAS[res].total(...halves(cell)), sumOf(areasUnder(...halves(cell), res))) < 1e-11);
    });
    expect(wrong).toEqual([]);
  });
});

describe('the covered area of a shape', () => {
  /** Checks that shares add up to 1, whole and in tiles, and returns the area. */
  function coveredArea(geometry, options) {
    const { tiler, shape } = prepare(geometry, { ...options, mode: 'overlap', fraction: true });
    const covered = new CoveredArea(AREAS[options.res]);
    const cover = new CoverBuilder(true);
    tiler.fill(shape, cover);
    const total = covered.addCover(cover).take();
    const shares = Array.from(cover.fractions.subarray(0, cover.length), (fraction, entry) => {
      const areas = areasUnder(cover.ids[2 * entry + 1], cover.ids[2 * entry], options.res);
      return sumOf(areas.map((area) => (fraction * area) / total));
    });
    expect(miss(sumOf(shares), 1)).toBeLessThan(1e-11);
    const { cells, work } = tiler.estimate(shape);
    const tiles = Array.from(tiler.plan(shape, { cells: cells / 5, work }), (tile) => {
      tiler.fill(shape, covered, tile);
      return covered.take();
    });
    expect(miss(sumOf(tiles), total)).toBeLessThan(1e-11);
    return total;
  }

  it.each(sceneGroups(31))('is the whole of its shares, and its true area, for %s', (_, scenes) => {
    for (const scene of scenes) {
      const area = coveredArea(scene.geometry, scene.options);
      if (!scene.tangled) expect(miss(area, SQUARE_METRES * sceneArea(scene))).toBeLessThan(1e-5);
    }
  });

  it.each([
    ['the globe', box(-180, -90, 180, 90), 5],
    ['a polar cap', box(-180, 60, 180, 90), 5],
    ['a box over the antimeridian', box(150, -40, 210, 30), 5],
    ['a box of 10 cm in a base cell', box(8, 47, 8.000001, 47.000001), 0],
    ['a box of 10 cm in the finest cells', box(8, 47, 8.000001, 47.000001), 15],
  ])('is so for %s', (_, ring, res) => {
    const expected = SQUARE_METRES * sceneArea({ rings: [ring], geodesic: false });
    expect(miss(coveredArea(polygon(ring), { res }), expected)).toBeLessThan(1e-5);
  });
});
