// hexmill/h3: the exports of h3-js 4.5, one cell at a time.
export {
  areNeighborCells,
  cellsToDirectedEdge,
  directedEdgeToBoundary,
  directedEdgeToCells,
  getDirectedEdgeDestination,
  getDirectedEdgeOrigin,
  isValidDirectedEdge,
  originToDirectedEdges,
  reverseDirectedEdge,
} from './edges.js';
export {
  cellToCenterChild,
  cellToChildPos,
  cellToChildren,
  cellToChildrenSize,
  cellToParent,
  childPosToCell,
  getNumCells,
  getPentagons,
  getRes0Cells,
} from './hierarchy.js';
// Node gives the CommonJS build of h3-js a default export, so programs have come to rely on one.
export * as default from './index.js';
export { cellToBoundary, cellToLatLng, latLngToCell } from './indexing.js';
export {
  constructCell,
  getBaseCellNumber,
  getIcosahedronFaces,
  getIndexDigit,
  getResolution,
  h3IndexToSplitLong,
  isPentagon,
  isResClassIII,
  isValidCell,
  isValidIndex,
  splitLongToH3Index,
} from './inspection.js';
export {
  cellArea,
  degsToRads,
  edgeLength,
  getHexagonAreaAvg,
  getHexagonEdgeLengthAvg,
  greatCircleDistance,
  radsToDegs,
  UNITS,
} from './measures.js';
export { POLYGON_TO_CELLS_FLAGS, polygonToCells, polygonToCellsExperimental } from './regions.js';
export { cellsToMultiPolygon, compactCells, uncompactCells } from './sets.js';
export {
  cellToLocalIj,
  gridDisk,
  gridDiskDistances,
  gridDistance,
  gridPathCells,
  gridRing,
  gridRingUnsafe,
  localIjToCell,
} from './traversal.js';
export type { CoordIJ, CoordPair, H3Error, H3Index, H3IndexInput, SplitLong } from './types.js';
export { cellToVertex, cellToVertexes, isValidVertex, vertexToLatLng } from './vertexes.js';
