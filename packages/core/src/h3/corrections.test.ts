// The places where hexmill/h3 departs from h3-js on purpose, as docs/h3-api.md lists them.
import * as theirs from 'h3-js';
import { describe, expect, test } from 'vitest';
import { allCells, RESOLUTIONS, randomCells } from '../grid/testing/samples.js';
import * as ours from './index.js';
import { isClose, isUnbrokenPath, outcome } from './testing/compare.js';

const cell = '8928308280fffff';
const edge = theirs.originToDirectedEdges(cell)[0];
const codeOf = (call) => outcome(call).code;

test('ids may be bigints or split longs', () => {
  for (const id of randomCells(3)) {
    for (const form of [BigInt(`0x${id}`), theirs.h3IndexToSplitLong(id), id.toUpperCase()]) {
      expect(ours.cellToParent(form, 0)).toBe(theirs.cellToParent(id, 0));
      expect(ours.compactCells([form])).toEqual([id]);
    }
  }
  const id = BigInt(`0x${cell}`);
  expect([id, id + 2n ** 64n, id - 2n ** 64n].map(ours.isValidCell)).toEqual([true, false, false]);
});

describe.each(['', 'zz', '81087ffffffffff', `1000${cell}`, edge, undefined, 7])('%j, which is no cell,', (id) => {
  test('is refused by every function of cells', () => {
    const calls = [
      ...[
        ours.cellToLatLng,
        ours.cellToBoundary,
        ours.getIcosahedronFaces,
        ours.originToDirectedEdges,
        ours.cellToVertexes,
      ].map((call) => () => call(id)),
      ...[
        ours.cellToParent,
        ours.cellToCenterChild,
        ours.cellToChildPos,
        ours.cellToChildrenSize,
        ours.cellToVertex,
      ].map((call) => () => call(id, 1)),
      ...[ours.gridDisk, ours.gridDiskDistances, ours.gridRing, ours.gridRingUnsafe].map((call) => () => call(id, 1)),
      ...[ours.gridDistance, ours.gridPathCells, ours.cellToLocalIj, ours.areNeighborCells].flatMap((call) => [
        () => call(id, cell),
        () => call(cell, id),
      ]),
      ...[ours.compactCells, ours.cellsToMultiPolygon].map((call) => () => call([cell, id])),
      () => ours.uncompactCells([id], 10),
      () => ours.cellArea(id, 'm2'),
      () => ours.childPosToCell(0, id, 10),
      () => ours.localIjToCell(id, { i: 0, j: 0 }),
    ];
    expect(calls.map(codeOf)).toEqual(calls.map(() => 5));
  });
});

test('what h3-js would read as some other number is refused', () => {
  for (const [call, code] of [
    [(h3) => h3.cellToLatLng('zz'), 5],
    [(h3) => h3.latLngToCell(1, 2), 4],
    [(h3) => h3.latLngToCell(1, 2, 9.5), 4],
    [(h3) => h3.latLngToCell(null, null, 9), 3],
    [(h3) => h3.gridDisk(cell, Number.NaN), 2],
    [(h3) => h3.childPosToCell(-1, '8001fffffffffff', 13), 2],
    [
      (h3) =>
        h3.polygonToCells(
          [
            [0, 0],
            [0, 5],
            [95, 1],
          ],
          2,
        ),
      3,
    ],
  ]) {
    expect([codeOf(() => call(theirs)), codeOf(() => call(ours))], `${call}`).toEqual([undefined, code]);
  }
});

test('duplicates never make a parent', () => {
  const repeated = new Array(7).fill(cell);
  expect(theirs.compactCells(repeated)).toEqual([theirs.cellToParent(cell, 8)]);
  expect(ours.compactCells(repeated)).toEqual([cell]);
  expect(ours.compactCells([cell, theirs.cellToParent(cell, 8)])).toEqual([theirs.cellToParent(cell, 8)]);
});

test.each([
  ['8323b6fffffffff', '830d6dfffffffff'],
  ['83116dfffffffff', '831fa4fffffffff'],
  ['835a6dfffffffff', '8370dafffffffff'],
  ['8407b49ffffffff', '84196ddffffffff'],
])('the path from %s to %s, past a pentagon, is unbroken', (from, to) => {
  expect(isUnbrokenPath(theirs.gridPathCells(from, to), from, to)).toBe(false);
  const path = ours.gridPathCells(from, to);
  expect(isUnbrokenPath(path, from, to)).toBe(true);
  expect(path).toHaveLength(theirs.gridDistance(from, to) + 1);
});

test('fills are right around a pole and on a world box', () => {
  const cap = Array.from({ length: 36 }, (_, step) => [70, 10 * step - 180]);
  const inCap = allCells(2).filter((id) => theirs.cellToLatLng(id)[0] > 70);
  const world = [
    [-90, -180],
    [-90, 180],
    [90, 180],
    [90, -180],
  ];
  expect(ours.polygonToCells(cap, 2)).toEqual(inCap);
  expect(ours.polygonToCells(world, 1)).toEqual(allCells(1));
  expect(codeOf(() => theirs.polygonToCells(cap, 2))).toBe(1);
  expect(theirs.polygonToCells(world, 1)).not.toHaveLength(842);
});

test('areas add up to the sphere, and keep their digits at the poles and the antimeridian', () => {
  for (const res of [0, 1, 2]) {
    expect(allCells(res).reduce((sum, id) => sum + ours.cellArea(id, 'rads2'), 0)).toBeCloseTo(4 * Math.PI, 11);
  }
  for (const lat of [90, -90, 0, 65]) {
    const areas = RESOLUTIONS.slice(10).map(
      (res) => ours.cellArea(theirs.latLngToCell(lat, 180, res), 'm2') * 7 ** res,
    );
    expect(areas.filter((area) => !isClose(area, areas[0], 1e-4))).toEqual([]);
  }
});

test('a disk larger than the globe is the globe', () => {
  expect(ours.gridDisk(allCells(1)[0], 1e12).sort()).toEqual(allCells(1));
  expect(ours.gridRing(allCells(1)[0], 1e6)).toEqual([]);
});

test('a result too large to hold is refused, and the next call works', () => {
  const triangle = [
    [0, 0],
    [0, 50],
    [50, 1],
  ];
  expect(
    [
      () => ours.gridDisk(cell, 1e6),
      () => ours.gridDiskDistances(cell, 2e4),
      () => ours.gridRing(cell, 2e4),
      () => ours.cellToChildren(allCells(0)[0], 10),
      () => ours.uncompactCells(allCells(0), 15),
      () => ours.polygonToCells(triangle, 15),
      () => ours.polygonToCells(triangle, 9),
    ].map(codeOf),
  ).toEqual([1001, 13, 13, 13, 1001, 1001, 13]);
  const small = [
    [0, 0],
    [0, 0.05],
    [0.05, 0.01],
  ];
  expect(ours.polygonToCells(small, 9)).toEqual(theirs.polygonToCells(small, 9).sort());
});
