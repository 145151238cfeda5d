import * as h3 from 'h3-js';
import { seededRandom } from './random.js';

export const RES = 9;

/** The arguments of each call. */
export type Calls = readonly (readonly unknown[])[];

/** Latitudes and longitudes, uniform over the globe. */
export function randomPoints(count: number): [number, number][] {
  const random = seededRandom(4);
  return Array.from({ length: count }, () => [h3.radsToDegs(Math.asin(2 * random() - 1)), 360 * random() - 180]);
}

/** Everyday calls of every function of h3-js: `count` of each, or a twentieth as many of those that take or give sets. */
export function argumentsByFunction(count: number): Readonly<Record<string, Calls>> {
  const points = randomPoints(count);
  // Ids that a program has read from a file are flat strings, unlike those that h3-js has just joined together.
  const flat = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));
  const cells = flat(points.map(([lat, lng]) => h3.latLngToCell(lat, lng, RES)));
  const pairsAt = (k: number): Calls => flat(cells.map((cell, at) => [cell, h3.gridRing(cell, k)[at % (5 * k)]]));
  const edges = flat(cells.map((cell, at) => h3.originToDirectedEdges(cell)[at % 5]));
  const vertexes = flat(cells.map((cell, at) => h3.cellToVertex(cell, at % 5)));
  const few = cells.slice(0, count / 20);
  const disks = flat(few.map((cell) => h3.gridDisk(cell, 5)));
  // About a kilometre across, and off the grid's own vertices, which the libraries may count differently as touched.
  const blocks = few.map((cell) =>
    h3.cellToBoundary(h3.cellToParent(cell, RES - 1)).map(([lat, lng]) => [lat + 3e-4, lng + 1e-4]),
  );
  const each = (values: readonly unknown[], ...rest: unknown[]): Calls => values.map((value) => [value, ...rest]);
  const all = (calls: Calls, ...names: string[]): Record<string, Calls> =>
    Object.fromEntries(names.map((name) => [name, calls]));
  const resolutions = cells.map((_, at) => at % 16);
  return {
    ...all(
      each(cells),
      'h3IndexToSplitLong',
      'isValidCell',
      'isValidIndex',
      'isPentagon',
      'isResClassIII',
      'getResolution',
    ),
    ...all(
      each(cells),
      'getBaseCellNumber',
      'getIcosahedronFaces',
      'cellToLatLng',
      'cellToBoundary',
      'originToDirectedEdges',
      'cellToVertexes',
    ),
    ...all(each(cells, 5), 'getIndexDigit', 'cellToParent', 'cellToChildPos'),
    ...all(each(cells, RES + 1), 'cellToChildren', 'cellToChildrenSize', 'cellToCenterChild'),
    ...all(each(cells, 2), 'gridDisk', 'gridDiskDistances', 'gridRing', 'gridRingUnsafe', 'cellToVertex'),
    ...all(pairsAt(1), 'areNeighborCells', 'cellsToDirectedEdge'),
    ...all(pairsAt(8), 'gridDistance', 'gridPathCells', 'cellToLocalIj'),
    ...all(each(edges), 'isValidDirectedEdge', 'getDirectedEdgeOrigin', 'getDirectedEdgeDestination'),
    ...all(each(edges), 'directedEdgeToCells', 'directedEdgeToBoundary', 'reverseDirectedEdge'),
    ...all(each(vertexes), 'isValidVertex', 'vertexToLatLng'),
    ...all(each(resolutions), 'getNumCells', 'getPentagons'),
    ...all(each(disks), 'compactCells', 'cellsToMultiPolygon'),
    splitLongToH3Index: cells.map((cell) => h3.h3IndexToSplitLong(cell)),
    constructCell: cells.map((cell) => [
      h3.getBaseCellNumber(cell),
      Array.from({ length: RES }, (_, at) => h3.getIndexDigit(cell, at + 1)),
      RES,
    ]),
    latLngToCell: points.map((point) => [...point, RES]),
    childPosToCell: cells.map((cell, at) => [at % 40, cell, RES + 2]),
    localIjToCell: cells.map((cell) => [cell, h3.cellToLocalIj(cell, cell)]),
    uncompactCells: flat(disks.map((disk) => [h3.compactCells(disk), RES])),
    polygonToCells: each(blocks, RES),
    polygonToCellsExperimental: each(blocks, RES, h3.POLYGON_TO_CELLS_FLAGS.containmentOverlapping),
    greatCircleDistance: points.map((point) => [point, points[0], 'km']),
    cellArea: each(cells, 'km2'),
    edgeLength: each(edges, 'm'),
    getHexagonAreaAvg: each(resolutions, 'km2'),
    getHexagonEdgeLengthAvg: each(resolutions, 'km'),
    getRes0Cells: few.map(() => []),
  };
}
