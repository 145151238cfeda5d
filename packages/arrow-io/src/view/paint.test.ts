import { RADIANS_PER_DEGREE } from '@hexmill/core/grid/degrees';
import { cellToBoundary, cellToChildren, getRes0Cells, latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { batchOf, layoutOf } from '../testing/tables.js';
import { chooseProjection, extentOf } from './frame.js';
import { CellGatherer } from './gather.js';
import { LineBuilder } from './lines.js';
import { Painter } from './paint.js';
import { createProjection } from './projection.js';

function cellsOf(cells, res) {
  const gatherer = new CellGatherer(layoutOf(), 1000);
  gatherer.add(batchOf([{ feature: 0, cells }], res));
  return gatherer.finish();
}

class Rings {
  rings = [];
  moveTo = (x, y) => this.rings.push([[x, y]]);
  lineTo = (x, y) => this.rings.at(-1).push([x, y]);
  closePath() {}
}

const WORLD = { kind: 'world' };
const PLACES = [
  [WORLD, 179.9, 10],
  [WORLD, -60, 84],
  [{ kind: 'local', lng: 0, lat: -90 }, 100, -89.9],
  [{ kind: 'local', lng: 170, lat: -17 }, -125, 20],
];

test.each(PLACES)('a view of %j at %f, %f has no gaps, among trillions of cells', (spec, lng, lat) => {
  const scene = { ...cellsOf(getRes0Cells(), 15), projection: spec, graticule: [], coast: [], outline: [] };
  const painter = new Painter(scene, () => new Rings());
  const centre = new Float64Array(2);
  painter.projection.project(lng, lat, centre);
  expect(painter.projection.invert(...centre)).toEqual([expect.closeTo(lng, 8), expect.closeTo(lat, 8)]);
  for (const scale of [3e3, 1e6]) {
    const viewport = { x: centre[0], y: centre[1], scale, width: 120, height: 80 };
    const { layers, res, coarseRes } = painter.paint(viewport, 'feature');
    const rings = layers.flatMap(({ path }) => path.rings);
    expect([coarseRes, rings.length < 8000]).toEqual([res, true]);
    const starts = new Set(rings.map(([[x, y]]) => `${x.toFixed(2)} ${y.toFixed(2)}`));
    for (const [right, down] of [
      [0, 0],
      [120, 0],
      [0, 80],
      [120, 80],
      [60, 40],
    ]) {
      const place = painter.projection.invert(centre[0] + (right - 60) / scale, centre[1] - (down - 40) / scale);
      if (!place) continue;
      const corners = cellToBoundary(latLngToCell(place[1], place[0], res), true);
      if (spec === WORLD && corners.some(([x]) => x * place[0] < 0)) continue;
      const corner = new Float64Array(2);
      painter.projection.project(...corners[0], corner);
      expect(starts).toContain(
        `${((corner[0] - centre[0]) * scale + 60).toFixed(2)} ${((centre[1] - corner[1]) * scale + 40).toFixed(2)}`,
      );
    }
  }
});

test('a map is centred on its cells, on a pole that they circle, or shows the world', () => {
  const choose = (cells) => chooseProjection(cellsOf(cells, null).entries);
  const { lng, lat } = choose([latLngToCell(-17, 178, 6), latLngToCell(-17, -176, 6)]);
  expect([Math.round(lng), Math.round(lat)]).toEqual([-179, -17]);
  expect(choose([0, 100, -120].map((x) => latLngToCell(-70, x, 4)))).toEqual({ kind: 'local', lng: 0, lat: -90 });
  expect(
    choose(
      cellToChildren(latLngToCell(0, 0, 1), 2)
        .slice(1)
        .concat(latLngToCell(0, 170, 2)),
    ),
  ).toEqual(WORLD);
  expect(choose([-160, -100, -30, 40, 100, 160].map((x) => latLngToCell(0, x, 2)))).toEqual(WORLD);
});

test('cells from Guam to the Virgin Islands are framed across the antimeridian', () => {
  const places = [
    [13, 145],
    [-14, -171],
    [52, 180],
    [71, -156],
    [45, -67],
    [18, -65],
  ];
  const { entries } = cellsOf(
    places.map(([lat, lng]) => latLngToCell(lat, lng, 5)),
    null,
  );
  const projection = createProjection(chooseProjection(entries));
  const [west, south, east] = extentOf(entries, projection);
  expect([west, east].map((x) => Math.round(projection.invert(x, south)[0]))).toEqual([145, -65]);
  expect((east - west) / RADIANS_PER_DEGREE).toBeCloseTo(150, 0);
});

test('an outline is fainter the denser it is', () => {
  function inkOf(gap) {
    const outline = Array.from({ length: 200 / gap }, (_, at) => [at * gap - 100, -100, at * gap - 100, 100]);
    const scene = { ...cellsOf([], null), projection: WORLD, graticule: [], coast: [], outline };
    const viewport = { x: 0, y: 0, scale: 1, width: 200, height: 200 };
    const { strokeWidth, opacity } = new Painter(scene, () => new Rings()).paint(viewport, 'feature').layers.at(-1);
    return strokeWidth * opacity;
  }
  expect(inkOf(50)).toBe(1.1);
  expect(inkOf(2) / 2).toBeLessThan(0.15);
});

function linesOf(ring, edges) {
  const builder = new LineBuilder(createProjection(WORLD), 5, { edges, longEdges: 'shortest' });
  builder.addPath(Float64Array.from(ring), true);
  return builder.finish().map((line) => line.map((value) => value / RADIANS_PER_DEGREE));
}

test('an outline is torn at the edge of a world map, and omits where it was cut', () => {
  const crossing = linesOf([170.5, 0, -170.5, 0, -170.5, 10, 170.5, 10], 'planar');
  expect(crossing).toHaveLength(3);
  for (const line of crossing) expect(line.filter((_, at) => at % 2 === 0).every((x) => Math.abs(x) > 170)).toBe(true);
  const cap = linesOf([-180, -70, 180, -70, 180, -90, -180, -90], 'planar');
  expect(
    new Set(
      cap
        .flat()
        .filter((_, at) => at % 2)
        .map(Math.round),
    ),
  ).toEqual(new Set([-70]));
});

test('an island with a lone vertex on -180 does not circle the globe', () => {
  const island = linesOf([179, 0, -180, 0, 180, 1, 179, 1], 'planar');
  expect(island).not.toEqual([]);
  expect(island.flat().filter((degrees) => Math.abs(degrees) > 2 && Math.abs(degrees) < 178)).toEqual([]);
});

test('a geodesic outline bows toward the pole', () => {
  const [line] = linesOf([-45, 45, 45, 45], 'geodesic');
  expect(Math.max(...line)).toBeCloseTo(Math.atan(Math.SQRT2) / RADIANS_PER_DEGREE, 2);
});

test('an outline of very many rings is thinned, and still reaches everywhere', () => {
  const builder = new LineBuilder(createProjection(WORLD), 12, { edges: 'planar', longEdges: 'shortest' });
  for (let ring = 0; ring < 60_000; ring++) {
    const [x, y] = [(ring % 250) / 1000, Math.floor(ring / 250) / 1000];
    builder.addPath(Float64Array.of(x, y, x + 2e-4, y, x + 2e-4, y + 2e-4, x, y + 2e-4), true);
  }
  const values = builder.finish().flat();
  expect([builder.isThinned, values.length <= 400_000]).toEqual([true, true]);
  expect(values.reduce((a, b) => Math.max(a, b)) / RADIANS_PER_DEGREE).toBeCloseTo(0.249, 2);
});
