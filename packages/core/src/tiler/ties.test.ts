// Outlines that run exactly through centres, along cell sides and along each other.
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { cellToLngLat } from '../grid/centre.js';
import { allCells, halves, RESOLUTIONS, seededRandom } from '../grid/testing/samples.js';
import { box, cellsOf, polygon, rowsOf } from './testing/fill.js';
import { ringOfCell } from './testing/reference.js';
import { offsetFrom, PLACES, sceneGroups } from './testing/scenes.js';

const THREE_MODES = ['center', 'full', 'overlap'];

function centreOf(cell) {
  const centre = new Float64Array(2);
  cellToLngLat(...halves(cell), centre);
  return [...centre];
}

function cellsOn(place, seed) {
  const random = seededRandom(seed);
  return RESOLUTIONS.map((res) => h3.latLngToCell(...place(random), res));
}

/** The centres of a cell's neighbours, in order around it. */
function centresAround(cell) {
  const outline = h3.cellToBoundary(cell).map(String);
  const startOf = (edge) => h3.directedEdgeToBoundary(edge)[0];
  const nearest = (point) => {
    const distances = outline.map((corner) => h3.greatCircleDistance(point, corner.split(',').map(Number), 'rads'));
    return distances.indexOf(Math.min(...distances));
  };
  return h3
    .originToDirectedEdges(cell)
    .sort((a, b) => nearest(startOf(a)) - nearest(startOf(b)))
    .map((edge) => centreOf(h3.getDirectedEdgeDestination(edge)));
}

describe.each(Object.entries(PLACES))('on %s', (name, place) => {
  it("a cell's own boundary gives that cell in every mode", () => {
    for (const cell of cellsOn(place, 3).flatMap((middle) => h3.gridDisk(middle, 1))) {
      const options = { res: h3.getResolution(cell), edges: 'geodesic' };
      for (const mode of THREE_MODES)
        expect(cellsOf(polygon(ringOfCell(cell)), { ...options, mode }), mode).toEqual([cell]);
      expect(rowsOf(polygon(ringOfCell(cell)), { ...options, mode: 'overlap', fraction: true })[0][1]).toBeCloseTo(
        1,
        6,
      );
    }
  });

  // A planar triangle cannot hold a pole and still tile with its neighbours.
  it.each(name === 'a pole' ? ['geodesic'] : ['planar', 'geodesic'])(
    '%s triangles between centres share them out',
    (edges) => {
      for (const cell of cellsOn(place, 4).slice(2)) {
        const around = centresAround(cell);
        const triangles = around.map((corner, side) =>
          polygon([centreOf(cell), corner, around[(side + 1) % around.length]]),
        );
        // Two resolutions finer, each spoke runs through a row of centres.
        for (const res of [0, 2].map((finer) => Math.min(h3.getResolution(cell) + finer, 15))) {
          const shared = triangles.flatMap((triangle) => cellsOf(triangle, { res, edges })).sort();
          expect(shared).toEqual(cellsOf(polygon(around), { res, edges }));
          expect(shared).toContain(h3.cellToCenterChild(cell, res));
        }
      }
    },
  );
});

it('every cell to resolution 1 is the fill of its own boundary', () => {
  for (const cell of [...allCells(0), ...allCells(1)]) {
    for (const mode of THREE_MODES) {
      expect(cellsOf(polygon(ringOfCell(cell)), { res: h3.getResolution(cell), edges: 'geodesic', mode })).toEqual([
        cell,
      ]);
    }
  }
});

it('boxes whose sides run through centres share out the globe', () => {
  const random = seededRandom(5);
  const cells = allCells(2);
  const through = (axis, limit) => [
    -limit,
    ...Array.from({ length: 12 }, () => centreOf(cells[Math.floor(random() * cells.length)])[axis]).sort(
      (a, b) => a - b,
    ),
    limit,
  ];
  const [lngs, lats] = [through(0, 180), through(1, 90)];
  const boxes = lngs.slice(1).flatMap((east, x) => lats.slice(1).map((north, y) => box(lngs[x], lats[y], east, north)));
  expect(boxes.flatMap((ring) => cellsOf(polygon(ring), { res: 2, longEdges: 'literal' })).sort()).toEqual(cells);
});

it.each([
  [0.008, false],
  [0.05, true],
])('an outline that reaches %d mm past a cell enters its neighbours: %s', (millimetres, enters) => {
  for (const cell of cellsOn(PLACES['open ground'], 6).slice(5)) {
    const centre = centreOf(cell);
    const res = h3.getResolution(cell);
    const apothem = h3.getHexagonEdgeLengthAvg(res, 'm') * Math.sqrt(0.75);
    const scaled = (sign) =>
      polygon(
        ringOfCell(cell).map((corner) =>
          corner.map((value, axis) => value + ((value - centre[axis]) * sign * millimetres) / 1000 / apothem),
        ),
      );
    expect(cellsOf(scaled(1), { res, edges: 'geodesic', mode: 'overlap' })).toHaveLength(enters ? 7 : 1);
    expect(cellsOf(scaled(-1), { res, edges: 'geodesic', mode: 'full' })).toHaveLength(enters ? 0 : 1);
  }
});

describe.each(sceneGroups(7).filter(([name]) => name !== 'planar shapes on a pole'))('%s', (_, allScenes) => {
  const scenes = allScenes.filter(({ tangled, res }) => !tangled && res > 3);

  function expectSameFill(scene, geometry) {
    const whole = polygon(scene.geometry.coordinates[0]);
    for (const mode of THREE_MODES) {
      const options = { ...scene.options, mode };
      expect(cellsOf(geometry, options), `${JSON.stringify(options)} ${JSON.stringify(geometry)}`).toEqual(
        cellsOf(whole, options),
      );
    }
    const [ours, expected] = [geometry, whole].map((each) =>
      rowsOf(each, { ...scene.options, mode: 'overlap', fraction: true }),
    );
    expect(Math.max(...ours.map(([, fraction], row) => Math.abs(fraction - expected[row][1])))).toBeLessThan(1e-5);
  }

  it('are the same when cut into parts that share edges', () => {
    for (const scene of scenes) {
      const ring = scene.geometry.coordinates[0];
      const slices = ring.slice(1).map((corner, edge) => [[scene.centre, ring[edge], corner]]);
      expectSameFill(scene, { type: 'MultiPolygon', coordinates: slices });
    }
  });

  it('are the same with a twin, a part within, a spike and a hole outside', () => {
    for (const scene of scenes) {
      const ring = scene.geometry.coordinates[0];
      const triangle = (middle) => [0, 2, 4].map((bearing) => offsetFrom(middle, bearing, scene.radius / 5));
      const spiked = [ring[0], offsetFrom(scene.centre, 1, 2 * scene.radius), ...ring];
      const outside = triangle(offsetFrom(scene.centre, 3, 1.5 * scene.radius));
      expectSameFill(scene, {
        type: 'MultiPolygon',
        coordinates: [[spiked, outside], [ring.toReversed()], [triangle(scene.centre)]],
      });
    }
  });
});
