import { cellBoundary, MAX_BOUNDARY_VERTICES } from '../grid/boundary.js';
import { cellToRay } from '../grid/centre.js';
import { vectorToCell } from '../grid/locate.js';
import { lngLatToVector, VECTOR_BATCH, vectorToLngLat } from '../grid/vector.js';
import { cellColumn, type IdColumn, NumberColumn, resColumn, rowCount, wordsOf } from './arguments.js';
import { mapPointLists } from './results.js';
import type { Ids, Lists, Numbers, Points } from './types.js';

/** Two short loops over a block let the processor overlap more rows than one long loop does. */
const BLOCK_ROWS = VECTOR_BATCH;
const vectors = new Float64Array(3 * BLOCK_ROWS);
const points = new Float64Array(2 * BLOCK_ROWS);

/** The cell that holds each point. Coordinates outside the usual ranges wrap round the globe. */
export function latLngToCell(lat: Numbers, lng: Numbers, res: Numbers): BigUint64Array {
  const lats = new NumberColumn(lat, 'lat').finite();
  const lngs = new NumberColumn(lng, 'lng').finite();
  const resolutions = resColumn(res);
  const cells = new BigUint64Array(rowCount(lats, lngs, resolutions));
  const words = wordsOf(cells);
  for (let first = 0; first < cells.length; first += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, cells.length - first);
    loadVectors(lngs, lats, first, rows);
    locateVectors(resolutions, first, rows, words);
  }
  return cells;
}

function loadVectors(lngs: NumberColumn, lats: NumberColumn, first: number, rows: number): void {
  for (let row = 0; row < rows; row++) lngLatToVector(lngs.at(first + row), lats.at(first + row), vectors, 3 * row);
}

function locateVectors(resolutions: NumberColumn, first: number, rows: number, out: Uint32Array): void {
  for (let row = 0; row < rows; row++)
    vectorToCell(vectors, 3 * row, resolutions.at(first + row) | 0, out, 2 * (first + row));
}

/** The centre of each cell. */
export function cellToLatLng(cells: Ids): Points {
  const ids = cellColumn(cells);
  const centres = { lat: new Float64Array(ids.length), lng: new Float64Array(ids.length) };
  for (let first = 0; first < ids.length; first += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, ids.length - first);
    loadCentres(ids, first, rows);
    storePoints(centres, first, rows);
  }
  return centres;
}

function storePoints({ lat, lng }: Points, first: number, rows: number): void {
  vectorToLngLat(vectors, 0, points, 0, rows);
  for (let row = 0; row < rows; row++) {
    lng[first + row] = points[2 * row];
    lat[first + row] = points[2 * row + 1];
  }
}

function loadCentres(ids: IdColumn, first: number, rows: number): void {
  for (let row = 0; row < rows; row++) cellToRay(ids.high(first + row), ids.low(first + row), vectors, 3 * row);
}

/**
 * Each cell's vertices, anticlockwise. `values` has latitude and longitude in turn, and `offsets` counts vertices.
 * For GeoJSON, longitude comes first and each loop is closed.
 */
export function cellToBoundary(cells: Ids, formatAsGeoJson = false): Lists<Float64Array> {
  const ids = cellColumn(cells);
  const closing = formatAsGeoJson ? 1 : 0;
  const layout = { usual: 6 + closing, most: MAX_BOUNDARY_VERTICES + closing, lngFirst: formatAsGeoJson };
  return mapPointLists(ids.length, layout, (row, out, at) => {
    const count = cellBoundary(ids.high(row), ids.low(row), out, at);
    if (formatAsGeoJson) {
      out[at + 2 * count] = out[at];
      out[at + 2 * count + 1] = out[at + 1];
    }
    return count + closing;
  });
}
