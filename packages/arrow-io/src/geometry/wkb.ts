import { HexmillError } from '@hexmill/core/errors';
import { type GeometryColumnBuilder, LINE, POINT, POLYGON } from '@hexmill/core/geometry/geometry-column';
import { checkVertexCount } from '../limits.js';
import { checkCollectionDepth, curvesUnsupported } from '../problems.js';

/** The type numbers of Simple Features, which FlatGeobuf shares. */
export const WKB_TYPE = {
  point: 1,
  lineString: 2,
  polygon: 3,
  multiPoint: 4,
  multiLineString: 5,
  multiPolygon: 6,
  collection: 7,
  circularString: 8,
  compoundCurve: 9,
  curvePolygon: 10,
  multiCurve: 11,
  multiSurface: 12,
  polyhedralSurface: 15,
  tin: 16,
  triangle: 17,
} as const;

// PostGIS marks heights, measures and an SRID with these bits; ISO adds 1000 for Z, 2000 for M and 3000 for both.
const EWKB_Z = 0x8000_0000;
const EWKB_M = 0x4000_0000;
const EWKB_SRID = 0x2000_0000;
const TYPE_BITS = 0x1fff_ffff;

/** Adds the parts of a WKB or EWKB geometry to the builder's open feature. Returns its SRID, if it has one. */
export function addWkbParts(builder: GeometryColumnBuilder, bytes: Uint8Array): number | undefined {
  return new WkbReader(bytes).addParts(builder, 0, bytes.length);
}

/** Reads geometries that lie side by side in one buffer, without making a view for each. */
export class WkbReader {
  private readonly view: DataView;
  private at = 0;
  private end = 0;
  private littleEndian = true;
  private vertices = 0;
  private srid = 0;
  /** The bytes of a position in the geometry whose header was read last. */
  private stride = 0;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  addParts(builder: GeometryColumnBuilder, start: number, end: number): number | undefined {
    if (start === end) return undefined;
    this.at = start;
    this.end = end;
    this.vertices = 0;
    this.srid = 0;
    this.addGeometry(builder, 0);
    if (this.at < end) throw notWkb(`${end - this.at} bytes follow the end of the geometry`);
    return this.srid > 0 ? this.srid : undefined;
  }

  /** Reads the header of a geometry. */
  private type(): number {
    const order = this.view.getUint8(this.take(1));
    if (order > 1) throw notWkb(`a geometry starts with the byte ${order}, not 0 or 1`);
    this.littleEndian = order === 1;
    const word = this.uint32();
    if (word & EWKB_SRID) this.srid = this.uint32() | 0;
    const code = word & TYPE_BITS;
    const isoDimensions = Math.floor(code / 1000);
    const hasZ = word & EWKB_Z || isoDimensions & 1 ? 1 : 0;
    const hasM = word & EWKB_M || isoDimensions & 2 ? 1 : 0;
    this.stride = 8 * (2 + hasZ + hasM);
    return isoDimensions > 3 ? code : code % 1000;
  }

  private addGeometry(builder: GeometryColumnBuilder, depth: number): void {
    const type = this.type();
    const { stride } = this;
    switch (type) {
      case WKB_TYPE.point: {
        const at = this.take(stride);
        const x = this.view.getFloat64(at, this.littleEndian);
        const y = this.view.getFloat64(at + 8, this.littleEndian);
        if (Number.isNaN(x) && Number.isNaN(y)) return; // How WKB writes an empty point.
        checkVertexCount(++this.vertices);
        builder.addVertex(x, y);
        builder.endRing();
        builder.endPart(POINT);
        return;
      }
      case WKB_TYPE.lineString:
      case WKB_TYPE.circularString:
      case WKB_TYPE.compoundCurve: {
        if (this.addCurve(builder, type, true) === 0) return;
        builder.endRing();
        builder.endPart(LINE);
        return;
      }
      case WKB_TYPE.polygon:
      case WKB_TYPE.curvePolygon:
      case WKB_TYPE.triangle: {
        const rings = this.uint32();
        for (let ring = 0; ring < rings; ring++) {
          this.addCurve(builder, type === WKB_TYPE.curvePolygon ? this.type() : WKB_TYPE.lineString, true);
          builder.endRing();
        }
        if (rings > 0) builder.endPart(POLYGON);
        return;
      }
      case WKB_TYPE.multiPoint:
      case WKB_TYPE.multiLineString:
      case WKB_TYPE.multiPolygon:
      case WKB_TYPE.multiCurve:
      case WKB_TYPE.multiSurface:
      case WKB_TYPE.collection:
      case WKB_TYPE.polyhedralSurface:
      case WKB_TYPE.tin: {
        checkCollectionDepth(type === WKB_TYPE.collection ? depth + 1 : depth);
        for (let members = this.uint32(); members > 0; members--) this.addGeometry(builder, depth + 1);
        return;
      }
      default:
        throw notWkb(`${type} is not a geometry type`);
    }
  }

  /** Adds the vertices of a curve that has no arc, and gives their number. Where two of its pieces join, one is repeated. */
  private addCurve(builder: GeometryColumnBuilder, type: number, mayBeCompound: boolean): number {
    if (type === WKB_TYPE.circularString) throw curvesUnsupported('CircularString');
    const count = this.uint32();
    if (type === WKB_TYPE.compoundCurve && mayBeCompound) {
      let vertices = 0;
      for (let piece = 0; piece < count; piece++) vertices += this.addCurve(builder, this.type(), false);
      return vertices;
    }
    if (type !== WKB_TYPE.lineString) throw notWkb(`a curve has a piece of type ${type}`);
    const start = this.take(count * this.stride);
    this.vertices += count;
    checkVertexCount(this.vertices);
    builder.addVertices(this.view, start, count, this.stride, this.littleEndian);
    return count;
  }

  private uint32(): number {
    return this.view.getUint32(this.take(4), this.littleEndian);
  }

  private take(length: number): number {
    if (length > this.end - this.at) throw notWkb('it ends before the geometry does');
    this.at += length;
    return this.at - length;
  }
}

function notWkb(cause: string): HexmillError {
  return new HexmillError('INVALID_GEOMETRY', `the geometry is not valid WKB: ${cause}. Export it again.`);
}
