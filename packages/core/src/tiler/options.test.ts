// The rest of docs/geometry.md: geometries other than polygons, the options that change the rows, and refusals.
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { COLLAPSED_PART } from './shape.js';
import { box, cellsOf, fillRing as fill, notesOf, polygon, rowsOf } from './testing/fill.js';

describe('points, lines and collections', () => {
  it('give each point its cell, at a pole and on a corner too', () => {
    const points = [
      [0, 90],
      [12, -90],
      [180, 5],
      [-180, 5],
      [365, 10],
      [8.5, 47.3],
      [8.5, 47.3],
    ];
    for (const res of [0, 5, 15]) {
      const expected = [...new Set(points.map(([lng, lat]) => h3.latLngToCell(lat, lng, res)))].sort();
      for (const mode of ['center', 'overlap', 'bbox'])
        expect(cellsOf({ type: 'MultiPoint', coordinates: points }, { res, mode })).toEqual(expected);
      const [corner] = h3.cellToBoundary(expected[1], true);
      expect(cellsOf({ type: 'Point', coordinates: corner }, { res })).toHaveLength(1);
    }
  });

  it('give a line along a side the cells that it touches', () => {
    const [edge] = h3.originToDirectedEdges('872830828ffffff');
    const line = { type: 'LineString', coordinates: h3.directedEdgeToBoundary(edge, true) };
    expect(cellsOf(line, { res: 7, edges: 'geodesic' })).toEqual(expect.arrayContaining(h3.directedEdgeToCells(edge)));
  });

  it('unite the members of a collection', () => {
    const geometries = [
      polygon(box(0, 0, 9, 9)),
      {
        type: 'LineString',
        coordinates: [
          [5, 5],
          [30, 20],
        ],
      },
      { type: 'Point', coordinates: [-50, 3] },
    ];
    for (const mode of ['center', 'full', 'overlap', 'bbox']) {
      const union = new Set(geometries.flatMap((member) => cellsOf(member, { res: 3, mode })));
      expect(cellsOf({ type: 'GeometryCollection', geometries }, { res: 3, mode })).toEqual([...union].sort());
    }
  });

  it('give nothing for an empty geometry, even with keepSmall', () => {
    for (const geometry of [null, polygon(), polygon([]), { type: 'LineString', coordinates: [] }]) {
      expect(cellsOf(geometry, { res: 3, keepSmall: true })).toEqual([]);
    }
  });
});

describe('keepSmall', () => {
  const horseshoe = polygon([
    [8, 47],
    [8.03, 47],
    [8.03, 47.03],
    [8.029, 47.03],
    [8.029, 47.001],
    [8.001, 47.001],
    [8.001, 47.03],
    [8, 47.03],
  ]);

  it('gives one cell that the feature overlaps, with its true fraction, however the fill is tiled', () => {
    const options = { res: 8, mode: 'full', keepSmall: true, fraction: true };
    const rows = rowsOf(horseshoe, options);
    expect(rows).toHaveLength(1);
    expect(new Map(rowsOf(horseshoe, { res: 8, mode: 'overlap', fraction: true })).get(rows[0][0])).toBeCloseTo(
      rows[0][1],
      6,
    );
    expect(rowsOf(horseshoe, options, { cells: 1, work: 1 })).toEqual(rows);
  });

  it('finds the polygon when a hole covers its middle and its first vertex', () => {
    const rest = polygon(box(0, 0, 30, 1), box(-1, -1, 29, 2));
    const kept = cellsOf(rest, { res: 2, mode: 'full', keepSmall: true });
    expect(kept).toHaveLength(1);
    expect(cellsOf(polygon(box(29, 0, 30, 1)), { res: 2, mode: 'overlap' })).toContain(kept[0]);
  });

  it('leaves a feature that has cells alone', () => {
    const cells = cellsOf(horseshoe, { res: 9 });
    expect(cells.length).toBeGreaterThan(0);
    expect(cellsOf(horseshoe, { res: 9, keepSmall: true }, { cells: 1, work: 1 })).toEqual(cells);
  });

  it('rescues a collapsed polygon, which is noted', () => {
    const ring = [
      [8, 47],
      [9, 48],
      [10, 49],
      [8, 47],
    ];
    expect(notesOf(ring)).toBe(COLLAPSED_PART);
    expect(fill(ring, { mode: 'overlap' })).toEqual([]);
    expect(fill(ring, { keepSmall: true })).toEqual([h3.latLngToCell(47, 8, 2)]);
  });
});

it('keeps compact cells no coarser than coarsestRes', () => {
  const geometry = polygon(box(-40, -40, 40, 40));
  const expected = cellsOf(geometry, { res: 4, compact: true }).flatMap((cell) =>
    h3.cellToChildren(cell, Math.max(2, h3.getResolution(cell))),
  );
  for (const tiles of [undefined, { cells: 50, work: 500 }])
    expect(cellsOf(geometry, { res: 4, compact: true, coarsestRes: 2 }, tiles)).toEqual(expected);
});

it.each([
  [
    [
      [Number.NaN, 1],
      [2, 3],
      [4, 1],
    ],
    /finite/,
  ],
  [
    [
      [1, 1],
      [2, Number.POSITIVE_INFINITY],
      [4, 1],
    ],
    /finite/,
  ],
  [
    [
      [42, -110],
      [32, -109],
      [31, -94],
    ],
    /swapped/,
  ],
  [
    [
      [500000, 4649776],
      [500100, 4649776],
      [500100, 4649876],
    ],
    /projected.*--crs/,
  ],
  [
    [
      [8, 47],
      [9, 47],
      [4e15, 3e19],
    ],
    /Mend the vertex/,
  ],
  [
    [
      [8, 87],
      [9, 87],
      [9, 90.5],
    ],
    /Mend the vertex/,
  ],
])('refuses %j', (ring, message) => {
  expect(() => fill(ring)).toThrow(
    expect.objectContaining({ code: 'INVALID_COORDINATE', message: expect.stringMatching(message) }),
  );
});

it.each([
  { mode: 'bbox', edges: 'geodesic' },
  { oriented: true },
  { longEdges: 'literal', edges: 'geodesic' },
  { compact: true, fraction: true },
])('refuses the options %j', (options) => {
  expect(() => fill(box(0, 0, 1, 1), options)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
});
