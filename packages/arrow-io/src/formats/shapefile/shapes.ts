import { HexmillError } from '@hexmill/core/errors';
import { type GeometryColumnBuilder, LINE, POINT, POLYGON } from '@hexmill/core/geometry/geometry-column';
import { addPart } from '../../geometry/collector.js';
import type { PartsReader } from '../../geometry/value.js';
import { checkVertexCount } from '../../limits.js';
import { groupRings } from './rings.js';

/** Ten is added for shapes with heights, and twenty for those with measures; both come after the points. */
const SHAPE = { null: 0, point: 1, line: 3, polygon: 5, multiPoint: 8, multiPatch: 31 } as const;
/** After the type and the bounding box. */
const COUNTS_AT = 36;
const POINT_BYTES = 16;

/** Decodes the records of a .shp file. */
export class ShapeReader implements PartsReader {
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  addParts(builder: GeometryColumnBuilder, start: number, end: number): undefined {
    if (start === end) return;
    const uint32 = (at: number): number => {
      if (start + at + 4 > end) throw corrupt('it is cut short');
      return this.view.getUint32(start + at, true);
    };
    const code = uint32(0);
    if (code === SHAPE.null) return;
    if (code === SHAPE.multiPatch) {
      const remedy = 'Flatten it first: ogr2ogr -nlt MULTIPOLYGON -dim XY out.gpkg INPUT';
      throw new HexmillError('UNSUPPORTED_INPUT', `the shape is a MultiPatch, a surface in 3D. ${remedy}`);
    }
    const type = code < 30 ? code % 10 : code;
    if (type === SHAPE.point || type === SHAPE.multiPoint) {
      const [at, count] = type === SHAPE.point ? [4, 1] : [COUNTS_AT + 4, uint32(COUNTS_AT)];
      const points = this.points(start + at, count, end);
      for (let point = 0; point < count; point++) {
        addPart(builder, POINT, [points.subarray(2 * point, 2 * point + 2)]);
      }
      return;
    }
    if (type !== SHAPE.line && type !== SHAPE.polygon) throw corrupt(`${code} is not a shape type`);

    const [partCount, count] = [uint32(COUNTS_AT), uint32(COUNTS_AT + 4)];
    const points = this.points(start + COUNTS_AT + 8 + 4 * partCount, count, end);
    if (count > 0 && (partCount === 0 || uint32(COUNTS_AT + 8) !== 0)) throw corrupt('some points belong to no part');
    const rings: Float64Array[] = [];
    for (let part = 0; part < partCount; part++) {
      const from = uint32(COUNTS_AT + 8 + 4 * part);
      const to = part + 1 < partCount ? uint32(COUNTS_AT + 12 + 4 * part) : count;
      if (from > to || to > count) throw corrupt('its parts are out of order');
      if (from < to) rings.push(points.subarray(2 * from, 2 * to));
    }
    for (const part of type === SHAPE.line ? rings.map((ring) => [ring]) : groupRings(rings)) {
      addPart(builder, type === SHAPE.line ? LINE : POLYGON, part);
    }
  }

  private points(start: number, count: number, end: number): Float64Array {
    if (start + count * POINT_BYTES > end) throw corrupt('it has fewer points than it claims');
    checkVertexCount(count);
    const points = new Float64Array(2 * count);
    for (let index = 0; index < points.length; index++) points[index] = this.view.getFloat64(start + 8 * index, true);
    return points;
  }
}

function corrupt(cause: string): HexmillError {
  return new HexmillError('INVALID_GEOMETRY', `the shape is corrupt: ${cause}. Export it again.`);
}
