import { parseCellText, whyNoCell } from '@hexmill/arrow-io/scan/cell-ids';
import { idToDecimal, idToHex } from '@hexmill/core/cells/id-text';
import { HexmillError } from '@hexmill/core/errors';
import { isOnGlobe } from '@hexmill/core/geometry/point';
import { MAX_RES } from '@hexmill/core/grid/cell-id';
import { isValidCell } from '@hexmill/core/grid/validate';
import * as h3 from '@hexmill/core/h3/index';
import * as z from 'zod/mini';
import { checkOptions, RESOLUTION } from '../options.js';

/** An id as hex, as decimal digits or as a bigint; or a point, and the resolution of the cell that holds it. */
export type CellReference = string | bigint | { readonly lat: number; readonly lng: number; readonly res: number };

/** Ids are hex, and positions are degrees. */
export interface CellDescription {
  readonly cell: string;
  /** The id as decimal digits, since a JSON number cannot hold it. */
  readonly decimal: string;
  readonly res: number;
  readonly baseCell: number;
  readonly pentagon: boolean;
  readonly center: { readonly lat: number; readonly lng: number };
  /** Anticlockwise. */
  readonly boundary: readonly { readonly lat: number; readonly lng: number }[];
  readonly areaM2: number;
  /** The mean length of its sides. */
  readonly edgeM: number;
  /** The icosahedron faces that it lies on. */
  readonly faces: readonly number[];
  /** Null at resolution 0. */
  readonly parent: string | null;
  /** None at resolution 15. */
  readonly children: readonly string[];
  /** The cells that share a side with it, ascending. */
  readonly ring: readonly string[];
}

export function describeCell(reference: CellReference): CellDescription {
  const cell = typeof reference === 'object' && reference !== null ? cellAt(reference) : cellNamed(String(reference));
  const [low, high] = h3.h3IndexToSplitLong(cell);
  const res = h3.getResolution(cell);
  const position = ([lat, lng]: number[]): CellDescription['center'] => ({ lat, lng });
  const edges = h3.originToDirectedEdges(cell);
  return {
    cell,
    decimal: idToDecimal(high, low),
    res,
    baseCell: h3.getBaseCellNumber(cell),
    pentagon: h3.isPentagon(cell),
    center: position(h3.cellToLatLng(cell)),
    boundary: h3.cellToBoundary(cell).map(position),
    areaM2: h3.cellArea(cell, 'm2'),
    edgeM: edges.reduce((sum, edge) => sum + h3.edgeLength(edge, 'm'), 0) / edges.length,
    faces: h3.getIcosahedronFaces(cell).sort((a, b) => a - b),
    parent: res > 0 ? h3.cellToParent(cell, res - 1) : null,
    children: res < MAX_RES ? h3.cellToChildren(cell, res + 1) : [],
    ring: h3.gridRing(cell, 1).sort(),
  };
}

function cellNamed(text: string): string {
  const id = new Uint32Array(2);
  if (parseCellText(text, id, 0) && isValidCell(id[1], id[0])) return idToHex(id[1], id[0]);
  throw new HexmillError('INVALID_CELL', whyNoCell(text));
}

function cellAt(point: Exclude<CellReference, string | bigint>): string {
  checkOptions(point, { lat: z.any(), lng: z.any(), res: RESOLUTION });
  const { lat, lng, res } = point;
  if (typeof lat === 'number' && typeof lng === 'number' && isOnGlobe(lng, lat)) {
    return h3.latLngToCell(lat, lng, res);
  }
  throw new HexmillError(
    'INVALID_COORDINATE',
    `Latitude ${lat}, longitude ${lng} is not on the globe. Give degrees, with the latitude first.`,
  );
}
