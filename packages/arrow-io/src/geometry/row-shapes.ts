// The shapes of rows that are not cells: points and zones. They travel as a column of WKB, which text formats spell out.
import { type GeometryColumn, POLYGON } from '@hexmill/core/geometry/geometry-column';
import { ByteBuilder } from '../batch/bytes.js';
import { BINARY, type Value } from '../batch/types.js';
import { type Vector, vectorOf } from '../batch/vector.js';
import type { GeometrySyntax } from './cell-text.js';
import { WKB_CODES, writeWkbHeader } from './cell-wkb.js';

export function wkbOfPoints(points: Float64Array): Vector {
  return wkbVector(points.length / 2, (row, out) => {
    writeWkbHeader(WKB_CODES.Point, out);
    out.float(points[2 * row], 64);
    out.float(points[2 * row + 1], 64);
  });
}

/** The polygons of each feature, with their rings closed; null for a feature that has none or is skipped. */
export function wkbOfPolygons(column: GeometryColumn, skipped: ReadonlySet<number>): Vector {
  const { featureOffsets, partOffsets, partKinds, ringOffsets, coordinates } = column;
  return wkbOfOutlines(column.length, (row) => {
    const polygons: Float64Array[][] = [];
    for (let part = featureOffsets[row]; part < featureOffsets[row + 1] && !skipped.has(row); part++) {
      const [first, end] = [partOffsets[part], partOffsets[part + 1]];
      if (partKinds[part] !== POLYGON || ringOffsets[end] === ringOffsets[first]) continue;
      const ringAt = (ring: number): Float64Array =>
        coordinates.subarray(2 * ringOffsets[ring], 2 * ringOffsets[ring + 1]);
      polygons.push(Array.from({ length: end - first }, (_, ring) => ringAt(first + ring)));
    }
    return polygons;
  });
}

/** `polygonsOf` gives each ring as its longitudes and latitudes in turn. Null for a row that has none. */
export function wkbOfOutlines(length: number, polygonsOf: (row: number) => (Float64Array | number[])[][]): Vector {
  return wkbVector(length, (row, out) => {
    const polygons = polygonsOf(row);
    if (polygons.length > 1) {
      writeWkbHeader(WKB_CODES.MultiPolygon, out);
      out.int32(polygons.length);
    }
    for (const rings of polygons) {
      writeWkbHeader(WKB_CODES.Polygon, out);
      out.int32(rings.length);
      for (const values of rings) {
        const isOpen = values[0] !== values.at(-2) || values[1] !== values.at(-1);
        out.int32(values.length / 2 + Number(isOpen));
        for (const value of values) out.float(value, 64);
        if (isOpen) for (const value of values.slice(0, 2)) out.float(value, 64);
      }
    }
  });
}

function wkbVector(length: number, write: (row: number, out: ByteBuilder) => void): Vector {
  const out = new ByteBuilder();
  const offsets = new Int32Array(length + 1);
  const valid = new Uint8Array(length);
  for (let row = 0; row < length; row++) {
    write(row, out);
    offsets[row + 1] = out.length;
    valid[row] = Number(offsets[row + 1] > offsets[row]);
  }
  return vectorOf(BINARY, length, { valid: valid.includes(0) ? valid : null, offsets, bytes: out.written() });
}

/** Spells a value of the columns above. */
export function shapeText(wkb: Value, syntax: GeometrySyntax): string | null {
  if (!(wkb instanceof Uint8Array)) return null;
  const view = new DataView(wkb.buffer, wkb.byteOffset, wkb.length);
  let at = 0;
  function pass(bytes: number): number {
    at += bytes;
    return at - bytes;
  }
  const list = <Item>(read: () => Item): Item[] => Array.from({ length: view.getUint32(pass(4), true) }, read);
  const type = (): number => view.getUint32(pass(5) + 1, true);
  const position = (): string => syntax.position(view.getFloat64(pass(8), true), view.getFloat64(pass(8), true));
  const rings = (): string[] => list(() => list(position).join(syntax.betweenPositions));
  const own = type();
  if (own === WKB_CODES.Point) return syntax.point(position());
  if (own === WKB_CODES.Polygon) return syntax.polygon(rings());
  return syntax.multiPolygon(
    list(() => {
      type();
      return rings();
    }),
  );
}
