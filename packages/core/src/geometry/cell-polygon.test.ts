import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { CellPolygon } from './cell-polygon.js';
import { flattenLoops } from './flat-rings.js';
import { faultsOf, pairsOf, ringHolds, signedArea } from './testing/flat-checks.js';

const polygon = new CellPolygon();

function ringsOf(cell) {
  const [low, high] = h3.h3IndexToSplitLong(cell);
  polygon.trace(high, low);
  const { ringCount, ringOffsets, coordinates } = polygon;
  return Array.from({ length: ringCount }, (_, ring) =>
    pairsOf(coordinates.subarray(2 * ringOffsets[ring], 2 * ringOffsets[ring + 1])),
  );
}

describe('CellPolygon', () => {
  it('gives an ordinary cell its own vertices', () => {
    const [ring, ...others] = ringsOf('89283082803ffff');
    expect(others).toEqual([]);
    const expected = h3.cellToBoundary('89283082803ffff', true).flat();
    expect(ring.flat()).toEqual(expected.map((value) => expect.closeTo(value, 10)));
  });

  it.each([0, 1, 2])('tiles the map with valid polygons at resolution %i', (res) => {
    let area = 0;
    for (const cell of h3.uncompactCells(h3.getRes0Cells(), res)) {
      const rings = ringsOf(cell);
      expect(faultsOf(rings.map((ring) => [ring]))).toEqual([]);
      for (const ring of rings) area += signedArea(ring);
    }
    expect(area).toBeCloseTo(360 * 180, 6);
  });

  it.each([90, -90, 0, -17, 66])('holds its own centre and no other, on the antimeridian at latitude %i', (lat) => {
    for (let res = 0; res <= 15; res++) {
      const cells = h3.gridDisk(h3.latLngToCell(lat, 180, res), 2);
      for (const cell of cells) {
        const rings = ringsOf(cell);
        expect(faultsOf(rings.map((ring) => [ring]))).toEqual([]);
        const held = cells.filter((other) => rings.some((ring) => ringHolds(ring, h3.cellToLatLng(other).reverse())));
        expect(held).toEqual([cell]);
      }
    }
  });
});

describe('flattenLoops', () => {
  it.each([180, -180])('gives valid rings when a vertex has longitude %i', (lng) => {
    const rings = flattenLoops([[179, 0, lng, 1, 179, 2]]);
    expect(faultsOf(rings.map((ring) => [pairsOf(ring.coordinates)]))).toEqual([]);
  });
});
