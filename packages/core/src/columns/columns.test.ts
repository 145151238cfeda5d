import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import {
  allCells,
  cellsAroundPentagons,
  isSamePoint,
  RESOLUTIONS,
  randomCells,
  randomPoint,
  seededRandom,
} from '../grid/testing/samples.js';
import * as single from '../h3/index.js';
import { isClose, isSameSet, outcome } from '../h3/testing/compare.js';
import * as columns from './index.js';
import { errorOf, hexOf, idsOf, rowsOf } from './testing/convert.js';

const h3 = createRequire(import.meta.url)('h3-js');
const random = seededRandom(5);
const below = (limit) => Math.floor(random() * limit);
const cells = [...allCells(1), ...cellsAroundPentagons(1), ...randomCells(30)];
const ids = idsOf(cells);
const resolutions = cells.map((cell) => h3.getResolution(cell));
const coarser = Uint8Array.from(resolutions, (res) => below(res + 1));
const finer = Int32Array.from(resolutions, (res) => Math.min(15, res + below(3)));
const neighbours = cells.map((cell) => h3.gridRing(cell, 1)[below(5)]);
const edges = cells.map((cell, row) => h3.cellsToDirectedEdge(cell, neighbours[row]));
const vertexes = cells.map((cell) => h3.cellToVertex(cell, below(5)));
const everyKind = [...cells, ...edges, ...vertexes];
const numbers = (values) => Array.from(values, Number);
const pointsOf = ({ lat, lng }) => Array.from(lat, (north, row) => [north, lng[row]]);
const expectPoints = (ours, theirs) => {
  expect(ours).toHaveLength(theirs.length);
  expect(ours.filter((point, at) => !isSamePoint(point, theirs[at]))).toEqual([]);
};
const expectSets = (lists, expected) => {
  expect(lists.offsets).toHaveLength(expected.length + 1);
  expect(rowsOf(lists).filter((row, at) => !isSameSet(row, expected[at]))).toEqual([]);
};

describe('each row is what h3-js gives', () => {
  test('latLngToCell', () => {
    const points = Array.from({ length: 3000 }, () => randomPoint(random));
    const [lat, lng] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
    const res = points.map(() => below(16));
    expect(hexOf(columns.latLngToCell(lat, lng, res))).toEqual(
      points.map((point, row) => h3.latLngToCell(...point, res[row])),
    );
    expect(hexOf(columns.latLngToCell(lat, 10, 9))).toEqual(points.map(([north]) => h3.latLngToCell(north, 10, 9)));
  });

  test('cellToLatLng and vertexToLatLng', () => {
    expectPoints(
      pointsOf(columns.cellToLatLng(ids)),
      cells.map((cell) => h3.cellToLatLng(cell)),
    );
    expect(pointsOf(columns.cellToLatLng(ids))).toEqual(cells.map((cell) => single.cellToLatLng(cell)));
    expectPoints(
      pointsOf(columns.vertexToLatLng(idsOf(vertexes))),
      vertexes.map((vertex) => h3.vertexToLatLng(vertex)),
    );
  });

  test.each([
    ['cellToBoundary', cells, false],
    ['cellToBoundary', cells, true],
    ['cellToBoundary', h3.getPentagons(1), true],
    ['directedEdgeToBoundary', edges, false],
    ['directedEdgeToBoundary', edges, true],
  ])('%s', (name, hex, asGeoJson) => {
    const { values, offsets } = { ...columns }[name](idsOf(hex), asGeoJson);
    const loops = hex.map((id) => h3[name](id, asGeoJson));
    expect(loops.map((_, row) => offsets[row + 1] - offsets[row])).toEqual(loops.map((loop) => loop.length));
    const points = Array.from({ length: values.length / 2 }, (_, at) => [values[2 * at], values[2 * at + 1]]);
    expectPoints(
      ...[points, loops.flat()].map((list) => list.map((point) => (asGeoJson ? point.toReversed() : point))),
    );
  });

  const withInvalid = [...everyKind, '0', 'ffffffffffffffff', '81087ffffffffff'];
  const corners = cells.map(() => below(5));
  const levels = everyKind.map(() => 1 + below(15));
  const positions = cells.map((cell) => below(h3.cellToChildrenSize(cell, 15)));
  const inReach = cells.map((cell) => {
    const other = h3.gridDisk(cell, 3)[below(20)];
    return outcome(() => single.gridPathCells(cell, other)).value ? other : cell;
  });

  /** A name, how to read its result, and its arguments as a value for each row. */
  test.each([
    ...['isValidCell', 'isValidIndex', 'isValidDirectedEdge', 'isValidVertex'].map((name) => [
      name,
      numbers,
      [withInvalid],
    ]),
    ...['isPentagon', 'getResolution'].map((name) => [name, numbers, [cells]]),
    ...['isResClassIII', 'getBaseCellNumber'].map((name) => [name, numbers, [everyKind]]),
    ['getIndexDigit', numbers, [everyKind, levels]],
    ['getIcosahedronFaces', (lists) => rowsOf(lists, numbers), [cells]],
    ['cellToParent', hexOf, [cells, coarser]],
    ['cellToChildPos', numbers, [cells, coarser]],
    ['cellToCenterChild', hexOf, [cells, finer]],
    ['cellToChildren', rowsOf, [cells, finer]],
    ['cellToChildrenSize', numbers, [cells, finer]],
    ['childPosToCell', hexOf, [positions, cells, cells.map(() => 15)]],
    ['getNumCells', numbers, [RESOLUTIONS]],
    ['gridDistance', numbers, [cells, inReach]],
    ['gridPathCells', rowsOf, [cells, neighbours]],
    ['cellToLocalIj', ({ i, j }) => Array.from(i, (_, row) => ({ i: i[row], j: j[row] })), [cells, inReach]],
    ['areNeighborCells', numbers, [cells, inReach]],
    ['cellsToDirectedEdge', hexOf, [cells, neighbours]],
    ...['getDirectedEdgeOrigin', 'getDirectedEdgeDestination', 'reverseDirectedEdge'].map((name) => [
      name,
      hexOf,
      [edges],
    ]),
    [
      'directedEdgeToCells',
      ({ origin, destination }) => Array.from(origin, (id, row) => hexOf([id, destination[row]])),
      [edges],
    ],
    ...['originToDirectedEdges', 'cellToVertexes'].map((name) => [name, rowsOf, [cells]]),
    ['cellToVertex', hexOf, [cells, corners]],
  ])('%s', (name, read, args) => {
    const expected = args[0].map((_, row) => h3[name](...args.map((column) => column[row])));
    const result = { ...columns }[name](
      ...args.map((column) => (typeof column[0] === 'string' ? idsOf(column) : column)),
    );
    expect(read(result)).toEqual(read === numbers ? numbers(expected) : expected);
  });

  test('constructCell, localIjToCell and the fixed lists', () => {
    const digits = cells.map((cell, row) =>
      RESOLUTIONS.slice(1, resolutions[row] + 1).map((res) => h3.getIndexDigit(cell, res)),
    );
    const offsets = [0];
    for (const list of digits) offsets.push(offsets.at(-1) + list.length);
    expect(columns.constructCell(columns.getBaseCellNumber(ids), { values: digits.flat(), offsets })).toEqual(ids);
    expect(hexOf(columns.localIjToCell(ids, columns.cellToLocalIj(ids, idsOf(inReach))))).toEqual(inReach);
    expect(hexOf(columns.getRes0Cells())).toEqual(h3.getRes0Cells());
    expect(hexOf(columns.getPentagons([3, 15]))).toEqual([3, 15].flatMap((res) => h3.getPentagons(res)));
  });

  test('disks, rings and the cells between two radii', () => {
    const inner = cells.map(() => below(3));
    const outer = inner.map((k) => k + below(2));
    const rings = cells.map((cell, row) => h3.gridDiskDistances(cell, outer[row]));
    expectSets(
      columns.gridDisk(ids, outer),
      rings.map((row) => row.flat()),
    );
    expectSets(
      columns.gridRing(ids, outer),
      rings.map((row) => row.at(-1)),
    );
    expectSets(
      columns.gridDiskBetween(ids, inner, outer),
      rings.map((row, at) => row.slice(inner[at]).flat()),
    );
    const { values, offsets, distances } = columns.gridDiskDistances(ids, outer);
    expect(
      rowsOf({ values, offsets }).flatMap((row, at) =>
        row.map((cell) => rings[at].findIndex((ring) => ring.includes(cell))),
      ),
    ).toEqual(numbers(distances));
  });

  test('measures', () => {
    const expectClose = (ours, theirs, share) =>
      expect(theirs.filter((value, row) => !isClose(ours[row], value, share))).toEqual([]);
    expectClose(
      columns.cellArea(ids, 'km2'),
      cells.map((cell) => h3.cellArea(cell, 'km2')),
      1e-6,
    );
    expectClose(
      columns.edgeLength(idsOf(edges), 'm'),
      edges.map((edge) => h3.edgeLength(edge, 'm')),
      1e-6,
    );
    const centres = columns.cellToLatLng(ids);
    expectClose(
      columns.greatCircleDistance(centres, { lat: 5, lng: 6 }, 'km'),
      pointsOf(centres).map((point) => h3.greatCircleDistance(point, [5, 6], 'km')),
      1e-13,
    );
    expectClose(
      columns.getHexagonAreaAvg(RESOLUTIONS, 'm2'),
      RESOLUTIONS.map((res) => h3.getHexagonAreaAvg(res, 'm2')),
      0,
    );
    const kilometresPerDegree = h3.greatCircleDistance([0, 0], [0, 1], 'km');
    expectClose(
      columns.getHexagonEdgeLengthAvg(RESOLUTIONS, 'degs'),
      RESOLUTIONS.map((res) => h3.getHexagonEdgeLengthAvg(res, 'm') / 1000 / kilometresPerDegree),
      1e-13,
    );
    expectClose(columns.degsToRads([90, -7]), [90, -7].map(h3.degsToRads), 1e-15);
    expectClose(columns.radsToDegs([1, -7]), [1, -7].map(h3.radsToDegs), 1e-15);
  });

  test('descendant ranges and isChildOf', () => {
    const { least, greatest } = columns.cellToDescendantRange(ids, finer);
    const children = cells.map((cell, row) => h3.cellToChildren(cell, finer[row]));
    expect([hexOf(least), hexOf(greatest)]).toEqual([0, -1].map((end) => children.map((row) => row.at(end))));
    expect(hexOf(columns.cellToDescendantRange(ids, 15).greatest)).toEqual(
      cells.map((cell) => h3.childPosToCell(h3.cellToChildrenSize(cell, 15) - 1, cell, 15)),
    );
    const elders = neighbours.map((cell, row) => h3.cellToParent(cell, coarser[row]));
    expect(numbers(columns.isChildOf(ids, idsOf(elders)))).toEqual(
      numbers(cells.map((cell, row) => h3.cellToParent(cell, coarser[row]) === elders[row])),
    );
    expect(numbers(columns.isChildOf(ids, least))).toEqual(numbers(resolutions.map((res, row) => res === finer[row])));
  });

  test('compact takes duplicates and mixed resolutions, and uncompact undoes it', () => {
    const disk = h3.gridDisk(h3.getPentagons(5)[3], 12);
    const expected = h3.compactCells(disk);
    const compacted = columns.compact(idsOf([...disk.slice(40), ...expected.slice(-5), ...disk.slice(0, 60)]));
    expect(hexOf(compacted).sort()).toEqual(expected.sort());
    expect(hexOf(columns.uncompact(compacted, 5))).toEqual(disk.sort());
  });
});

test('ids go to text and back', () => {
  const all = idsOf(everyKind);
  expect(columns.idToHex(all)).toEqual(everyKind);
  expect(columns.idToDecimal(all)).toEqual(Array.from(all, String));
  expect(columns.hexToId(everyKind)).toEqual(all);
  expect(columns.decimalToId(Array.from(all, String))).toEqual(all);
});

test('signed ids, views, single values and empty columns', () => {
  const parents = columns.cellToParent(ids, 0);
  expect(columns.cellToParent(new BigInt64Array(ids.buffer).subarray(700, 900), 0)).toEqual(parents.slice(700, 900));
  expect(hexOf(columns.cellToParent(cells.at(-1), RESOLUTIONS))).toEqual(
    RESOLUTIONS.map((res) => h3.cellToParent(cells.at(-1), res)),
  );
  expect(columns.cellToParent(ids[3], 0)).toEqual(parents.slice(3, 4));
  const none = new BigUint64Array(0);
  expect(columns.gridDisk(none, 1)).toEqual({ values: none, offsets: Int32Array.of(0) });
  expect([columns.compact(none), columns.latLngToCell([], [], 3)]).toEqual([none, none]);
  expect(columns.dissolve(none)).toEqual({ type: 'MultiPolygon', coordinates: [] });
});

describe('refusals', () => {
  const cell = '8928308280fffff';
  const pentagon = h3.getPentagons(9)[0];
  const two = idsOf([cell, pentagon]);
  const flawed = idsOf([cell, '81087ffffffffff']);

  const takesIds = Object.entries(columns).filter(([name]) =>
    /^(cell|grid|are|compact|uncompact|dissolve|idTo|origin|is(Pent|Res|Child)|get(Reso|Base|Index|Ico)|localIj)/.test(
      name,
    ),
  );
  test.each(takesIds)('%s names the row of an invalid id', (name, call) => {
    const second = { cellArea: 'm2' }[name] ?? 9;
    expect(() => call(flawed, second, 9)).toThrow(
      expect.objectContaining({
        code: 'INVALID_CELL',
        row: 1,
        message: expect.stringMatching(/^row 1: 81087ffffffffff/),
      }),
    );
  });

  test.each([
    ['INVALID_COORDINATE', 1, () => columns.latLngToCell([0, Number.NaN], 0, 1)],
    ['INVALID_COORDINATE', 1, () => columns.latLngToCell(0, [0, null], 1)],
    ['INVALID_ARGUMENT', 1, () => columns.latLngToCell(0, 0, [1, 16])],
    ['INVALID_ARGUMENT', undefined, () => columns.latLngToCell(0, 0, 1.5)],
    ['INVALID_ARGUMENT', undefined, () => columns.latLngToCell([0, 1], [0], 1)],
    ['INVALID_ARGUMENT', undefined, () => columns.latLngToCell([0], [0])],
    ['INVALID_ARGUMENT', undefined, () => columns.cellToParent([cell], 1)],
    ['INVALID_CELL', undefined, () => columns.cellToParent(BigInt(`0x1${cell.padStart(16, '0')}`), 1)],
    ['INVALID_ARGUMENT', 1, () => columns.cellToParent(two, [9, 10])],
    ['INVALID_ARGUMENT', 1, () => columns.cellToChildren(two, [9, 8])],
    ['INVALID_ARGUMENT', 1, () => columns.childPosToCell(6, two, 10)],
    ['INVALID_ARGUMENT', 1, () => columns.cellToVertex(two, 5)],
    ['INVALID_ARGUMENT', 1, () => columns.gridDistance(cell, two)],
    ['INVALID_ARGUMENT', 0, () => columns.gridDistance(cell, cells[0])],
    ['INVALID_ARGUMENT', 0, () => columns.cellsToDirectedEdge(cell, cell)],
    ['INVALID_ARGUMENT', 1, () => columns.gridDiskBetween(cell, [1, 3], 2)],
    ['INVALID_ARGUMENT', 1, () => columns.localIjToCell(cell, { i: [0, 1e9], j: 0 })],
    ['INVALID_ARGUMENT', 1, () => columns.constructCell([0, 4], { values: [1, 1], offsets: [0, 1, 2] })],
    ['INVALID_ARGUMENT', undefined, () => columns.cellArea(two, 'acres')],
    ['INVALID_CELL', 0, () => columns.edgeLength(two, 'm')],
    ['INVALID_CELL', 0, () => columns.vertexToLatLng(two)],
    ['INVALID_CELL', 1, () => columns.hexToId([cell, '617700169958293503'])],
    ['INVALID_CELL', 1, () => columns.decimalToId(['617700169958293503', null])],
    ['TOO_MANY_CELLS', undefined, () => columns.uncompact(columns.getRes0Cells(), 15)],
    ['TOO_MANY_CELLS', undefined, () => columns.gridDiskDistances(two, 1e6)],
    ['LIMIT_EXCEEDED', 0, () => columns.gridRing(pentagon, 20_000)],
  ])('%s at row %s: %s', (code, row, call) => {
    const error = errorOf(call);
    expect(error).toBeInstanceOf(columns.HexmillError);
    expect([error.code, error.row]).toEqual([code, row]);
  });
});

test('every function of h3-js has a column form', () => {
  const otherwise = {
    compactCells: 'compact',
    uncompactCells: 'uncompact',
    cellsToMultiPolygon: 'dissolve',
    polygonToCellsExperimental: 'fill',
    gridRingUnsafe: 'gridRing',
    h3IndexToSplitLong: 'hexToId',
    splitLongToH3Index: 'idToHex',
  };
  const functions = Object.keys(h3).filter((name) => typeof h3[name] === 'function');
  expect(functions.filter((name) => !((otherwise[name] ?? name) in columns))).toEqual([]);
});
