import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

import { describe, expect, test } from 'vitest';
import {
  allCells,
  cellsAroundPentagons,
  isSamePoint,
  RESOLUTIONS,
  randomCells,
  randomPoint,
  sampleCells,
  seededRandom,
} from '../grid/testing/samples.js';
import * as entry from './index.js';
import * as legacyEntry from './legacy.js';
import { isClose, isSameList, isSameSet, isUnbrokenPath, outcome } from './testing/compare.js';

const [theirs, theirLegacy] = ['h3-js', 'h3-js/legacy'].map(createRequire(import.meta.url));
const [ours, ourLegacy] = [{ ...entry }, { ...legacyEntry }];
const random = seededRandom(11);
const below = (limit) => Math.floor(random() * limit);
const cells = sampleCells(2, 100);
const some = cells.filter((_, index) => index % 7 === 0);
const edges = some.flatMap((cell) => theirs.originToDirectedEdges(cell));
const vertexes = some.flatMap((cell) => theirs.cellToVertexes(cell));
const resOf = (cell) => theirs.getResolution(cell);
const each = (values, ...rest) => values.map((value) => [value, ...rest]);
const cross = (firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => [first, second]));
const isSamePoints = (a, b) => a.length === b.length && a.every((point, at) => isSamePoint(point, b[at]));
const isSameGeoJson = (a, b) => isSamePoints(...[a, b].map((loop) => loop.map((point) => point.toReversed())));

/** Valid ids of each kind, with each bit flipped in turn. */
const nearMisses = [...cellsAroundPentagons(1).filter(() => random() < 0.05), ...randomCells(2)]
  .flatMap((cell) => [cell, theirs.originToDirectedEdges(cell)[0], theirs.cellToVertex(cell, 2)])
  .flatMap((id) =>
    Array.from({ length: 65 }, (_, bit) => BigInt.asUintN(64, BigInt(`0x${id}`) ^ (1n << BigInt(bit))).toString(16)),
  );

/** Pairs of one resolution: all of them at resolution 0, and then near and far ones, most of them around pentagons. */
const pairs = [
  ...cross(allCells(0), allCells(0)),
  ...allCells(1).flatMap((cell) => cross([cell], theirs.gridDisk(cell, 4))),
  ...cellsAroundPentagons(2).flatMap((cell) =>
    cross(
      [cell],
      theirs.gridDisk(cell, 2).filter(() => random() < 0.2),
    ),
  ),
  ...some.flatMap((cell) => {
    const [lat, lng] = theirs.cellToLatLng(cell);
    const near = () => theirs.latLngToCell(lat + 50 * (random() - 0.5), lng + 50 * (random() - 0.5), resOf(cell));
    return Array.from({ length: 8 }, () => [cell, near()]);
  }),
  ...cross(randomCells(1), randomCells(1, 2)),
  // The line between these passes within rounding of a side.
  ['84e1081ffffffff', '84ca301ffffffff'],
];

const compared = new Set();

/** Tests that a function gives the results and the error codes of h3-js, for each list of arguments. */
function compare(name, calls, isSame = isSameList, label = name) {
  compared.add(name);
  test(label, () => {
    const wrong = [];
    let answered = 0;
    for (const args of calls) {
      const [mine, expected] = [ours, theirs].map((library) => outcome(() => library[name](...args)));
      if ('value' in expected) answered++;
      const agrees =
        'value' in mine && 'value' in expected ? isSame(mine.value, expected.value, args) : mine.code === expected.code;
      if (!agrees) wrong.push(JSON.stringify({ args, mine, expected }));
    }
    expect(wrong.slice(0, 3), `${wrong.length} of ${calls.length} differ`).toEqual([]);
    expect(answered).toBeGreaterThan(0);
  });
}

describe('indexing', () => {
  compare('latLngToCell', [
    ...RESOLUTIONS.flatMap((res) => Array.from({ length: 300 }, () => [...randomPoint(random), res])),
    ['37.5', '-122', '9'],
    [Number.NaN, 0, 1],
    [0, Infinity, 1],
    [undefined, 0, 1],
    [0, 0, 16],
    [0, 0, -1],
    [Number.NaN, 0, 16],
    [1e5, -1e5, 7],
  ]);
  compare('cellToLatLng', each(cells), isSamePoint);
  compare('cellToBoundary', each(some), isSamePoints);
  compare('cellToBoundary', each(some, true), isSameGeoJson, 'cellToBoundary for GeoJSON');
});

describe('inspection', () => {
  const oddities = [
    '',
    'zz',
    '0x8928308280fffff',
    ' 8928308280fffff',
    '8928308280FFFFF',
    '0008928308280fffff',
    null,
    undefined,
    42,
    {},
    [],
    [0x80fffff, 0x8928308],
    [-1, 0x8001fff],
  ];
  for (const name of ['isValidCell', 'isValidIndex', 'isValidDirectedEdge', 'isValidVertex', 'getResolution']) {
    compare(name, each([...nearMisses, ...oddities]));
  }
  for (const name of ['isPentagon', 'isResClassIII', 'getBaseCellNumber'])
    compare(name, each([...cells, ...edges, ...vertexes]));
  compare('getIcosahedronFaces', each(cells));
  compare('getIndexDigit', cross(some, [...RESOLUTIONS, 16, -1]));
  compare('h3IndexToSplitLong', each([...some, 'zz', null, [1, 2], 'ffffffffffffffff']));
  compare('splitLongToH3Index', [
    ...some.map((cell) => theirs.h3IndexToSplitLong(cell)),
    [0, 0],
    [-1, -1],
    [5, 1],
    [-5, 0],
  ]);
  compare('constructCell', [
    ...Array.from({ length: 5000 }, () => [
      random() < 0.3 ? 4 : below(125) - 1,
      Array.from({ length: below(17) }, () => (random() < 0.02 ? 7 : below(7))),
    ]),
    [0, [1, 2], 2],
    [0, [1, 2], 3],
    [0, [-1], 1],
  ]);
});

describe('hierarchy', () => {
  const anyRes = cross(
    some.filter((_, index) => index % 3 === 0),
    [...RESOLUTIONS, -1, 16],
  );
  for (const name of ['cellToParent', 'cellToCenterChild', 'cellToChildrenSize', 'cellToChildPos'])
    compare(name, anyRes);
  compare('cellToChildren', [
    ...some.map((cell) => [cell, resOf(cell) + below(4) - 1]),
    ...each(theirs.getPentagons(3), 7),
    ['zz', 3],
    [cells[0], 15],
  ]);
  compare(
    'childPosToCell',
    anyRes.flatMap(([cell, res]) => {
      const size = outcome(() => theirs.cellToChildrenSize(cell, res)).value ?? 1;
      return [below(size), [size < 2 ** 32 ? -1 : 1, 0, size - 1, size][below(4)]].map((position) => [
        position,
        cell,
        res,
      ]);
    }),
  );
  for (const name of ['getNumCells', 'getPentagons']) compare(name, each([...RESOLUTIONS, -1, 16, 1.5, undefined]));
  compare('getRes0Cells', [[]]);
});

describe('traversal', () => {
  const disks = [
    ...cells.map((cell) => [cell, below(3)]),
    ...cross(allCells(0), [3, 5]),
    ...each(allCells(1).slice(0, 60), 7),
    [cells[0], 12],
    [randomCells(1)[9], 40],
  ];
  const isFlat = ([cell, k]) => !theirs.gridDisk(cell, k).some((other) => theirs.isPentagon(other));
  const inSameOrder = (a, b, args) => isSameList(a, b) || (isSameSet(a, b) && !isFlat(args));
  compare('gridDisk', [...disks, [cells[0], -1], [cells[0], 2.5]], inSameOrder);
  compare(
    'gridDiskDistances',
    disks,
    (a, b, args) => a.length === b.length && a.every((ring, k) => inSameOrder(ring, b[k], args)),
  );
  compare('gridRing', disks, inSameOrder);
  compare('gridRingUnsafe', disks);
  compare('gridDistance', pairs);
  compare('cellToLocalIj', pairs);
  compare('localIjToCell', [
    ...allCells(0).flatMap((cell) => cross([-2, -1, 0, 1, 2], [-2, -1, 0, 1, 2]).map(([i, j]) => [cell, { i, j }])),
    ...[...allCells(1), ...cellsAroundPentagons(1), ...some].flatMap((cell) => {
      const span = 4 * 7 ** (resOf(cell) / 2);
      const coordinate = () => Math.round(span * (random() - 0.5));
      return Array.from({ length: 15 }, () => [cell, { i: coordinate(), j: coordinate() }]);
    }),
    [cells[0], { i: 2e9, j: -2e9 }],
  ]);
  const short = pairs.filter(([from, to]) => !(outcome(() => theirs.gridDistance(from, to)).value > 150));
  // Where h3-js gives a broken path, corrections.test.ts takes over.
  compare(
    'gridPathCells',
    short.filter(([from, to]) => {
      const { value } = outcome(() => theirs.gridPathCells(from, to));
      return !value || isUnbrokenPath(value, from, to);
    }),
  );
});

describe('edges and vertexes', () => {
  const nearby = pairs.filter((_, index) => index % 3 === 0);
  compare('areNeighborCells', [...nearby, ['zz', cells[0]]]);
  compare('cellsToDirectedEdge', [...nearby, ['zz', cells[0]], [cells[0], 'zz']]);
  compare('originToDirectedEdges', each(cells));
  const edgesAndOthers = [...edges, cells[0], vertexes[0], 'zz'];
  for (const name of [
    'getDirectedEdgeOrigin',
    'getDirectedEdgeDestination',
    'directedEdgeToCells',
    'reverseDirectedEdge',
  ])
    compare(name, each(edgesAndOthers));
  compare('directedEdgeToBoundary', each(edgesAndOthers), isSamePoints);
  compare(
    'directedEdgeToBoundary',
    each(edges.slice(0, 500), true),
    isSameGeoJson,
    'directedEdgeToBoundary for GeoJSON',
  );
  compare('cellToVertex', cross(some, [-1, 0, 1, 2, 3, 4, 5, 6]));
  compare('cellToVertexes', each(cells));
  compare('vertexToLatLng', each([...vertexes, 'ffffffffffffffff']), isSamePoint);
});

describe('measures', () => {
  const units = [...Object.values(theirs.UNITS), 'miles', undefined];
  // The rounding of vertices weighs more as cells shrink: this is 2e-13 at resolution 0 and 4e-7 at 15.
  const withinRounding = (a, b, [id]) => isClose(a, b, 2e-13 * 7 ** (Number.parseInt(id.at(-14), 16) / 2));
  // Near the poles and across the antimeridian h3-js loses digits, and corrections.test.ts takes over.
  const isOrdinary = (id) => theirs.cellToBoundary(id).every(([lat, lng]) => Math.abs(lat) < 80 && Math.abs(lng) < 170);
  compare('cellArea', [...each(cells.filter(isOrdinary), 'km2'), ...cross(allCells(0), units)], withinRounding);
  compare(
    'edgeLength',
    [...each(edges.filter(isOrdinary), 'm'), ...cross([...edges.slice(0, 20), cells[0]], units)],
    withinRounding,
  );
  compare(
    'greatCircleDistance',
    Array.from({ length: 5000 }, () => [randomPoint(random), randomPoint(random), units[below(8)]]),
    (a, b) => isClose(a, b, 1e-13),
  );
  for (const name of ['getHexagonAreaAvg', 'getHexagonEdgeLengthAvg'])
    compare(name, cross([...RESOLUTIONS, 16, 0.5], units));
  for (const name of ['degsToRads', 'radsToDegs'])
    compare(name, each(Array.from({ length: 100 }, () => 720 * random() - 360)));
});

describe('sets and regions', () => {
  const few = some.filter((_, index) => index % 8 === 0);
  const patches = few.map((cell) => theirs.gridDisk(cell, resOf(cell) === 0 ? 1 : 3).filter(() => random() < 0.85));
  const cell = randomCells(1)[9];
  const broods = few
    .filter((parent) => resOf(parent) < 13)
    .map((parent) => theirs.cellToChildren(parent, resOf(parent) + 3).filter(() => random() < 0.995));
  compare(
    'compactCells',
    each([...patches, ...broods, allCells(2), [], null, new Array(8).fill(cell), [cell, theirs.cellToParent(cell, 5)]]),
    isSameSet,
  );
  compare('uncompactCells', [
    ...broods.map((brood) => [theirs.compactCells(brood), resOf(brood[0])]),
    [[], 3],
    [[cell], 8],
    [[cell], 16],
    [[cells[0]], 15],
  ]);

  // A loop may start at any vertex, so compare the sizes of the loops and the directed sides in them.
  const sidesOf = (polygons) =>
    polygons.flat().flatMap((loop) => loop.map((point, at) => [point, loop[(at + 1) % loop.length]]));
  const shapeOf = (polygons) =>
    polygons.map(([shell, ...holes]) => `${shell.length}/${holes.map((hole) => hole.length).sort()}`);
  const isSameOutline = (a, b) => {
    const sides = sidesOf(b);
    return (
      isSameSet(shapeOf(a), shapeOf(b)) && sidesOf(a).every((side) => sides.some((other) => isSamePoints(side, other)))
    );
  };
  compare(
    'cellsToMultiPolygon',
    each([...patches.filter((_, index) => index % 3 === 0), [], ['zz'], [cell, cell], [cell, cells[0]]]),
    isSameOutline,
  );
  compare(
    'cellsToMultiPolygon',
    each([[cell], theirs.gridRing(cell, 1)], true),
    (a, b) => {
      const open = (polygons) =>
        polygons.map((loops) => loops.map((loop) => loop.slice(1).map((point) => point.toReversed())));
      return a.flat().every((loop) => isSameList(loop[0], loop.at(-1))) && isSameOutline(open(a), open(b));
    },
    'cellsToMultiPolygon for GeoJSON',
  );

  const polygons = RESOLUTIONS.slice(3).flatMap((res) =>
    Array.from({ length: 4 }, () => {
      const [lat, lng] = [100 * random() - 50, 300 * random() - 150];
      const loop = (size) =>
        Array.from({ length: 7 }, (_, corner) => {
          const radius = size * (0.6 + 0.4 * random()) * 7 ** (-res / 2);
          return [lat + radius * Math.sin(0.9 * corner), lng + radius * Math.cos(0.9 * corner)];
        });
      return [random() < 0.5 ? loop(90) : [loop(90), loop(30)], res];
    }),
  );
  const swapped = (nested) => (typeof nested[0] === 'number' ? nested.toReversed() : nested.map(swapped));
  const triangle = [
    [0, 0],
    [0, 5],
    [5, 1],
  ];
  compare(
    'polygonToCells',
    [
      ...polygons,
      ...polygons.map(([loops, res]) => [swapped(loops), res, true]),
      [[], 3],
      [[[]], 3],
      [[triangle, []], 2],
      [triangle, 16],
      [triangle, 1.5],
      [
        [
          [0, 0],
          [1, Number.NaN],
          [1, 1],
        ],
        3,
      ],
      [
        [
          [1, 179],
          [1, -179],
          [-1, -179],
          [-1, 179],
        ],
        4,
      ],
    ],
    isSameSet,
  );
  // At coarse resolutions H3's straight cell sides stray from the true ones, and a grazing cell may differ.
  compare(
    'polygonToCellsExperimental',
    [
      ...cross(
        polygons.filter(([, res]) => res > 6),
        Object.values(theirs.POLYGON_TO_CELLS_FLAGS),
      ).map(([call, flag]) => [...call, flag]),
      [triangle, 3, 'other'],
      [[[1, 1]], 3, 'containmentOverlapping'],
      [
        [
          [0, 0],
          [1, 1],
        ],
        3,
        'containmentOverlapping',
      ],
      [
        [
          [0, 0],
          [1, 1],
        ],
        3,
        'containmentCenter',
      ],
    ],
    isSameSet,
  );
});

describe('exports', () => {
  const namesOf = (library) =>
    Object.keys(library)
      .filter((name) => name !== 'default')
      .sort();

  test('are those of h3-js', () => {
    expect(namesOf(ours)).toEqual(namesOf(theirs));
    expect([entry.default.gridDisk, legacyEntry.default.kRing]).toEqual([entry.gridDisk, entry.gridDisk]);
    expect(ours.UNITS).toEqual(theirs.UNITS);
    expect(ours.POLYGON_TO_CELLS_FLAGS).toEqual(theirs.POLYGON_TO_CELLS_FLAGS);
  });

  test('are all on the reference page', () => {
    const page = readFileSync(new URL('../../../../docs/h3-api.md', import.meta.url), 'utf8');
    const names = [...namesOf(ours), ...namesOf(ourLegacy)];
    expect(names.filter((name) => !new RegExp(`\`${name}[(\`]`).test(page))).toEqual([]);
  });

  test('all have a comparison above', () => {
    expect([...compared].sort()).toEqual(namesOf(theirs).filter((name) => typeof theirs[name] === 'function'));
  });

  test('have the v3 names that h3-js gives them', () => {
    expect(namesOf(ourLegacy)).toEqual(namesOf(theirLegacy));
    for (const old of namesOf(theirLegacy)) {
      expect(ourLegacy[old], old).toBe(ours[namesOf(theirs).find((name) => theirs[name] === theirLegacy[old])]);
    }
  });
});
