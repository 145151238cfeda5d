import fc from 'fast-check';
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { idsOf, mixedCells } from '../cells/testing/cell-lists.js';
import { faultsOf, pairsOf, polygonHolds } from '../geometry/testing/flat-checks.js';
import { dissolve, dissolveOnGlobe } from './dissolve.js';

const BASE_CELLS = h3.getRes0Cells();
const scatteredBaseCells = fc.subarray(BASE_CELLS, { minLength: 1, maxLength: 121 });

function expectSameRegion(cells, res, probes) {
  const polygons = dissolve(idsOf(cells), res).map((polygon) => polygon.map(pairsOf));
  expect(faultsOf(polygons)).toEqual([]);
  const inside = new Set(h3.uncompactCells(cells, res));
  const wrong = probes.filter((probe) => {
    const centre = h3.cellToLatLng(probe).reverse();
    return polygons.filter((polygon) => polygonHolds(polygon, centre)).length !== Number(inside.has(probe));
  });
  expect(wrong).toEqual([]);
}

/** Compares loops by the numbers of their vertices among those of h3-js, wherever each loop starts. */
function expectLoopsOfH3(cells, res) {
  const known = h3.cellsToMultiPolygon([...new Set(h3.uncompactCells(cells, res))]);
  const vertices = known.flat(2);
  const tolerance = h3.getHexagonEdgeLengthAvg(res, 'km') / 1e4;
  const numberOf = ([lat, lng]) =>
    vertices.findIndex(
      (vertex) =>
        Math.abs(vertex[0] - lat) < tolerance &&
        Math.abs(Math.sin(h3.degsToRads(vertex[1] - lng) / 2)) * Math.cos(h3.degsToRads(lat)) < tolerance / 100,
    );
  const spell = (loop) => {
    const numbers = loop.map(numberOf);
    const start = numbers.indexOf(Math.min(...numbers));
    return [...numbers.slice(start), ...numbers.slice(0, start)].join(' ');
  };
  const normal = (polygons) =>
    polygons
      .map((polygon) => polygon.map(spell))
      .map(([shell, ...holes]) => [shell, ...holes.sort()].join(', '))
      .sort();
  const ours = dissolveOnGlobe(idsOf(cells), res).map((polygon) =>
    polygon.map((loop) => pairsOf(loop).map((pair) => pair.reverse())),
  );
  expect(normal(ours)).toEqual(normal(known));
}

describe('dissolve', () => {
  it('gives valid polygons that hold the centres of its cells and no others', () => {
    fc.assert(
      fc.property(mixedCells, ({ cells, res }) => {
        const near = new Set(h3.uncompactCells(cells, res).flatMap((cell) => h3.gridDisk(cell, 1)));
        expectSameRegion(cells, res, [...near]);
      }),
      { seed: 4, numRuns: 120 },
    );
  });

  it('is right for regions that spread over the globe', () => {
    const probes = h3.uncompactCells(BASE_CELLS, 1);
    fc.assert(
      fc.property(scatteredBaseCells, (cells) => expectSameRegion(cells, 1, probes)),
      { seed: 4, numRuns: 25 },
    );
  });

  it.each([
    [90, 0],
    [-90, 0],
    [10, 180],
    [10, 20],
  ])('nests rings around %i, %i, and all that they leave', (lat, lng) => {
    const all = h3.uncompactCells(BASE_CELLS, 2);
    const rings = [0, 2, 4, 6].flatMap((radius) => h3.gridRing(h3.latLngToCell(lat, lng, 2), radius));
    expectSameRegion(rings, 2, all);
    expectSameRegion(
      all.filter((cell) => !rings.includes(cell)),
      2,
      all,
    );
  });

  it('gives the whole map for the globe, at once even at resolution 15', () => {
    const [[ring, ...holes], ...others] = dissolve(idsOf(BASE_CELLS), 15);
    expect([holes, others]).toEqual([[], []]);
    expect(pairsOf(ring)).toEqual(
      expect.arrayContaining([
        [-180, -90],
        [180, -90],
        [180, 90],
        [-180, 90],
      ]),
    );
  });

  it('finds one missing cell of resolution 15 in the globe', () => {
    const missing = h3.latLngToCell(48, 2, 15);
    const cells = Array.from({ length: 16 }, (_, res) =>
      (res === 0 ? BASE_CELLS : h3.cellToChildren(h3.cellToParent(missing, res - 1), res)).filter(
        (cell) => cell !== h3.cellToParent(missing, res),
      ),
    );
    const polygons = dissolve(idsOf(cells.flat()));
    expect(polygons.map((polygon) => polygon.map((ring) => ring.length / 2))).toEqual([[11, 7]]);
  });

  it('refuses an outline that is too long or too coarse', () => {
    expect(() => dissolve(idsOf([BASE_CELLS[0]]), 15)).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
    expect(() => dissolve(idsOf(['89283082803ffff']), 8)).toThrow(
      expect.objectContaining({ code: 'INVALID_ARGUMENT' }),
    );
  });

  it('gives nothing for nothing', () => {
    expect(dissolve(new Uint32Array(0))).toEqual([]);
    expect(dissolveOnGlobe(new Uint32Array(0))).toEqual([]);
  });
});

describe('dissolveOnGlobe', () => {
  it('gives the loops of h3-js, grouped alike and with the same shells', () => {
    fc.assert(
      fc.property(mixedCells, ({ cells, res }) => expectLoopsOfH3(cells, res)),
      { seed: 5, numRuns: 120 },
    );
    fc.assert(
      fc.property(scatteredBaseCells, (cells) => expectLoopsOfH3(cells, 0)),
      { seed: 5, numRuns: 60 },
    );
  });

  it('puts the largest shell first', () => {
    const cells = [0, 4, 2].flatMap((radius) => h3.gridRing('89283082803ffff', radius));
    const sizes = dissolveOnGlobe(idsOf(cells)).map((polygon) => polygon.map((loop) => loop.length / 2));
    expect(sizes).toEqual(h3.cellsToMultiPolygon(cells).map((polygon) => polygon.map((loop) => loop.length)));
  });

  it('gives the eight triangles of h3-js for the globe', () => {
    const ours = dissolveOnGlobe(idsOf(BASE_CELLS)).map(([loop]) => pairsOf(loop).map((pair) => pair.reverse()));
    const corners = (loop) => String(loop.map(([lat, lng]) => [lat, (lng + 360) % 360]));
    expect(ours.map(corners).sort()).toEqual(h3.cellsToMultiPolygon(BASE_CELLS).flat().map(corners).sort());
  });
});
