// hexmill/columns: the operations of hexmill/h3 on whole columns of typed arrays.
export { type ErrorCode, HexmillError } from '../errors.js';
export { RowError } from './errors.js';
export { count, type Fill, fill, type Geometries, polygonToCells } from './fill.js';
export type { FillOptions, FillWarning } from './fill-options.js';
export {
  cellToCenterChild,
  cellToChildPos,
  cellToChildren,
  cellToChildrenSize,
  cellToDescendantRange,
  cellToParent,
  childPosToCell,
  getNumCells,
  getPentagons,
  getRes0Cells,
  isChildOf,
} from './hierarchy.js';
export { cellToBoundary, cellToLatLng, latLngToCell } from './indexing.js';
export {
  constructCell,
  getBaseCellNumber,
  getIcosahedronFaces,
  getIndexDigit,
  getResolution,
  isPentagon,
  isResClassIII,
  isValidCell,
  isValidDirectedEdge,
  isValidIndex,
  isValidVertex,
} from './inspection.js';
export {
  type AreaUnit,
  cellArea,
  degsToRads,
  edgeLength,
  getHexagonAreaAvg,
  getHexagonEdgeLengthAvg,
  greatCircleDistance,
  type LengthUnit,
  radsToDegs,
} from './measures.js';
export { compact, dissolve, type MultiPolygon, uncompact } from './sets.js';
export { decimalToId, hexToId, idToDecimal, idToHex } from './text.js';
export {
  areNeighborCells,
  cellsToDirectedEdge,
  cellToVertex,
  cellToVertexes,
  directedEdgeToBoundary,
  directedEdgeToCells,
  getDirectedEdgeDestination,
  getDirectedEdgeOrigin,
  originToDirectedEdges,
  reverseDirectedEdge,
  vertexToLatLng,
} from './topology.js';
export {
  cellToLocalIj,
  gridDisk,
  gridDiskBetween,
  gridDiskDistances,
  gridDistance,
  gridPathCells,
  gridRing,
  localIjToCell,
} from './traversal.js';
export type { Ids, Lists, Numbers, Points } from './types.js';
