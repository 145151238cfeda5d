import * as h3 from 'h3-js';
import { describe, expect, test } from 'vitest';
import { idToHex } from '../cells/id-text.js';
import { cellBoundary, cellBoundaryVectors } from './boundary.js';
import { cellToLngLat, cellToVector } from './centre.js';
import { atan2DegreesInPlace, sinCosDegrees } from './degrees.js';
import { lngLatToCell } from './locate.js';
import {
  allCells,
  cellsAroundPentagons,
  halves,
  isSamePoint,
  pointsOnFaceEdges,
  RESOLUTIONS,
  randomPoint,
  sampleCells,
  seededRandom,
  separation,
  toLatLng,
} from './testing/samples.js';
import { isValidCell } from './validate.js';

const cells = sampleCells(3, 500);
const numbers = new Float64Array(32);

function locate([lat, lng], res) {
  const id = new Uint32Array(3);
  lngLatToCell(lng, lat, res, id, 1);
  return idToHex(id[2], id[1]);
}

function centreOf(cell) {
  cellToLngLat(...halves(cell), numbers, 1);
  return [numbers[2], numbers[1]];
}

function boundaryOf(cell) {
  const length = cellBoundary(...halves(cell), numbers, 2);
  return Array.from({ length }, (_, index) => [numbers[3 + 2 * index], numbers[2 + 2 * index]]);
}

describe('against h3-js', () => {
  test('centres', () => {
    expect(cells.filter((cell) => !isSamePoint(centreOf(cell), h3.cellToLatLng(cell)))).toEqual([]);
  });

  test('boundaries, vertex for vertex', () => {
    const wrong = cells.filter((cell) => {
      const [ours, theirs] = [boundaryOf(cell), h3.cellToBoundary(cell)];
      return ours.length !== theirs.length || ours.some((point, at) => !isSamePoint(point, theirs[at]));
    });
    expect(wrong).toEqual([]);
  });

  test('each centre is located in its own cell', () => {
    expect(cells.filter((cell) => locate(h3.cellToLatLng(cell), h3.getResolution(cell)) !== cell)).toEqual([]);
  });

  test.each(RESOLUTIONS)('points at resolution %i', (res) => {
    const random = seededRandom(res);
    const reach = h3.getHexagonEdgeLengthAvg(res, 'km') / 30;
    const jitter = (point) => point.map((degrees) => degrees + (random() - 0.5) * reach);
    const points = [
      ...Array.from({ length: 4000 }, () => randomPoint(random)),
      ...pointsOnFaceEdges(30, random).map(jitter),
      ...h3.getPentagons(res).flatMap((cell) => Array.from({ length: 100 }, () => jitter(h3.cellToLatLng(cell)))),
      ...[90, -90, 0, 100, -271].flatMap((lat) => [0, 180, -180, 360, 541.5, -1000].map((lng) => [lat, lng])),
    ];
    expect(points.filter((point) => locate(point, res) !== h3.latLngToCell(...point, res))).toEqual([]);
  });

  test('validity, with each bit flipped in turn', () => {
    const ids = cellsAroundPentagons(1).flatMap((cell) =>
      Array.from({ length: 65 }, (_, bit) =>
        BigInt.asUintN(64, BigInt(`0x${cell}`) ^ (1n << BigInt(bit))).toString(16),
      ),
    );
    expect(ids.filter((id) => isValidCell(...halves(id)) !== h3.isValidCell(id))).toEqual([]);
  });
});

test('the vector forms are unit vectors through the same points', () => {
  const vectors = new Float64Array(33);
  for (const cell of cellsAroundPentagons(1)) {
    cellToVector(...halves(cell), vectors);
    const count = cellBoundaryVectors(...halves(cell), vectors, 3);
    const points = [centreOf(cell), ...boundaryOf(cell)];
    expect(points).toHaveLength(count + 1);
    const errors = points.map((point, index) => {
      const vector = vectors.subarray(3 * index, 3 * index + 3);
      return Math.abs(Math.hypot(...vector) - 1) + separation(toLatLng(vector), point);
    });
    expect(Math.max(...errors)).toBeLessThan(2e-15);
  }
});

test.each([0, 1, 2, 3])('neighbours at resolution %i share their vertices bit for bit', (res) => {
  const uses = new Map();
  for (const vertex of allCells(res).flatMap(boundaryOf)) uses.set(`${vertex}`, (uses.get(`${vertex}`) ?? 0) + 1);
  const counts = [...uses.values()];
  expect(counts.filter((count) => count === 3)).toHaveLength(2 * h3.getNumCells(res) - 4);
  expect(counts).not.toContain(1);
});

test('trigonometry in degrees agrees with Math to rounding', () => {
  const random = seededRandom(3);
  let worst = 0;
  for (let round = 0; round < 50_000; round++) {
    const angle = round <= 720 ? round / 2 - 180 : 360 * random() - 180;
    const [sine, cosine] = [Math.sin(h3.degsToRads(angle)), Math.cos(h3.degsToRads(angle))];
    sinCosDegrees(angle, numbers, 0);
    const direction = Float64Array.of(sine, cosine);
    atan2DegreesInPlace(direction, 1);
    const inverse = h3.degsToRads(direction[0]) - Math.atan2(sine, cosine);
    worst = Math.max(worst, Math.abs(numbers[0] - sine), Math.abs(numbers[1] - cosine), Math.abs(inverse));
  }
  expect(worst).toBeLessThan(1e-15);
});

test.each([90, -90])('the finest centres around latitude %i are a regular lattice', (lat) => {
  const middle = h3.latLngToCell(lat, 0, 15);
  const spacings = h3.gridRing(middle, 1).map((cell) => separation(centreOf(cell), centreOf(middle)));
  for (const side of [0, 1, 2]) expect(spacings[side] / spacings[side + 3]).toBeCloseTo(1, 6);
});
