import { HexmillError } from '@hexmill/core/errors';
import { type GeometryColumnBuilder, LINE, POINT, POLYGON } from '@hexmill/core/geometry/geometry-column';
import { FlatTable } from '../../codecs/flatbuffer.js';
import type { PartsReader } from '../../geometry/value.js';
import { WKB_TYPE } from '../../geometry/wkb.js';
import { checkVertexCount } from '../../limits.js';
import { checkCollectionDepth, curvesUnsupported } from '../../problems.js';

/** Field numbers in FlatGeobuf's feature.fbs. */
export const FEATURE = { geometry: 0, properties: 1, columns: 2 };
const GEOMETRY = { ends: 0, xy: 1, type: 6, parts: 7 };
const UNKNOWN_TYPE = 0;
/** The types that are made of other geometries, each with the type that it implies for them. */
const MEMBER_TYPES = new Map<number, number>([
  [WKB_TYPE.collection, UNKNOWN_TYPE],
  [WKB_TYPE.multiPolygon, WKB_TYPE.polygon],
  [WKB_TYPE.polyhedralSurface, WKB_TYPE.polygon],
  [WKB_TYPE.multiSurface, UNKNOWN_TYPE],
  [WKB_TYPE.multiCurve, UNKNOWN_TYPE],
]);

export class FlatGeometryReader implements PartsReader {
  /** How many more bytes the feature can account for. Parts that shared their data could otherwise stand for billions. */
  private room = 0;
  private vertices = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly layerType = UNKNOWN_TYPE,
  ) {}

  addParts(builder: GeometryColumnBuilder, start: number, end: number): undefined {
    this.room = end - start;
    this.vertices = 0;
    try {
      const geometry = FlatTable.root(this.bytes.subarray(start, end)).table(FEATURE.geometry);
      if (geometry) this.addGeometry(builder, geometry, this.layerType, 0);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new HexmillError('INVALID_GEOMETRY', `the geometry is corrupt (${error.message}). Export it again.`);
    }
  }

  private addGeometry(builder: GeometryColumnBuilder, geometry: FlatTable, implied: number, depth: number): void {
    const { view } = geometry;
    const type = implied || geometry.uint(GEOMETRY.type, 1);
    if (type === WKB_TYPE.circularString || type === WKB_TYPE.compoundCurve || type === WKB_TYPE.curvePolygon) {
      const isPolygon = type === WKB_TYPE.curvePolygon;
      if (isPolygon && this.pointsOf(geometry).length > 0) throw new RangeError('its points belong to no part');
      const before = this.vertices;
      for (const curve of isPolygon ? geometry.tables(GEOMETRY.parts) : [geometry]) {
        this.addCurve(builder, curve, isPolygon ? curve.uint(GEOMETRY.type, 1) : type, true);
        if (this.vertices > before) builder.endRing();
      }
      if (this.vertices > before) builder.endPart(isPolygon ? POLYGON : LINE);
      return;
    }
    const xy = this.pointsOf(geometry);
    const ends = geometry.vector(GEOMETRY.ends, 4);
    const count = xy.length / 2;
    this.room -= 4 * ends.length;

    const partType = MEMBER_TYPES.get(type);
    if (partType !== undefined) {
      checkCollectionDepth(type === WKB_TYPE.collection ? depth + 1 : depth);
      if (count > 0) throw new RangeError('its points belong to no part');
      for (const part of geometry.tables(GEOMETRY.parts)) this.addGeometry(builder, part, partType, depth + 1);
      return;
    }
    if (!Object.values<number>(WKB_TYPE).includes(type)) throw new RangeError(`${type} is not a geometry type`);
    const isPoint = type === WKB_TYPE.point || type === WKB_TYPE.multiPoint;
    const isLine = type === WKB_TYPE.lineString || type === WKB_TYPE.multiLineString;
    const isOnePolygon = type === WKB_TYPE.polygon || type === WKB_TYPE.triangle;
    for (let from = 0, ring = 0; from < count; ring++) {
      if (ring >= ends.length && ring > 0 && !isPoint) throw new RangeError('some points belong to no ring');
      const to = isPoint ? from + 1 : ends.length === 0 ? count : view.getUint32(ends.start + 4 * ring, true);
      if (to < from || to > count) throw new RangeError('its rings are out of order');
      for (; from < to; from++) {
        builder.addVertex(view.getFloat64(xy.start + 16 * from, true), view.getFloat64(xy.start + 16 * from + 8, true));
      }
      builder.endRing();
      if (!isOnePolygon || to === count) builder.endPart(isPoint ? POINT : isLine ? LINE : POLYGON);
    }
  }

  /** Adds the vertices of a curve that has no arc. */
  private addCurve(builder: GeometryColumnBuilder, curve: FlatTable, type: number, mayBeCompound: boolean): void {
    if (type === WKB_TYPE.circularString) throw curvesUnsupported('CircularString');
    const { start, length } = this.pointsOf(curve);
    if (type === WKB_TYPE.compoundCurve && mayBeCompound && length === 0) {
      for (const piece of curve.tables(GEOMETRY.parts))
        this.addCurve(builder, piece, piece.uint(GEOMETRY.type, 1), false);
    } else if (type !== WKB_TYPE.lineString) throw new RangeError(`a curve has a piece of type ${type}`);
    for (let at = start; at < start + 8 * length; at += 16) {
      builder.addVertex(curve.view.getFloat64(at, true), curve.view.getFloat64(at + 8, true));
    }
  }

  /** Where a geometry's own coordinates are, which count against the limits. */
  private pointsOf(geometry: FlatTable): { start: number; length: number } {
    const xy = geometry.vector(GEOMETRY.xy, 8);
    this.room -= 4 + 8 * xy.length;
    if (this.room < 0 || xy.length % 2) throw new RangeError('it has more points than bytes');
    this.vertices += xy.length / 2;
    checkVertexCount(this.vertices);
    return xy;
  }
}
