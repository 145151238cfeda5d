import { HexmillError } from '@hexmill/core/errors';
import { type GeometryColumnBuilder, LINE, POINT, POLYGON } from '@hexmill/core/geometry/geometry-column';
import { FlatTable } from '../../codecs/flatbuffer.js';
import type { PartsReader } from '../../geometry/value.js';
import { WKB_CURVES, WKB_TYPE } from '../../geometry/wkb.js';
import { checkVertexCount } from '../../limits.js';
import { checkCollectionDepth, curvesUnsupported } from '../../problems.js';

/** Field numbers in FlatGeobuf's feature.fbs. */
export const FEATURE = { geometry: 0, properties: 1, columns: 2 };
const GEOMETRY = { ends: 0, xy: 1, type: 6, parts: 7 };
const UNKNOWN_TYPE = 0;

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
    if (type in WKB_CURVES) throw curvesUnsupported(WKB_CURVES[type]);
    const xy = geometry.vector(GEOMETRY.xy, 8);
    const ends = geometry.vector(GEOMETRY.ends, 4);
    const count = xy.length / 2;
    this.room -= 4 + 8 * xy.length + 4 * ends.length;
    if (this.room < 0 || xy.length % 2) throw new RangeError('it has more points than bytes');
    this.vertices += count;
    checkVertexCount(this.vertices);

    if (type === WKB_TYPE.multiPolygon || type === WKB_TYPE.collection || type === WKB_TYPE.polyhedralSurface) {
      checkCollectionDepth(type === WKB_TYPE.collection ? depth + 1 : depth);
      if (count > 0) throw new RangeError('its points belong to no part');
      const partType = type === WKB_TYPE.collection ? UNKNOWN_TYPE : WKB_TYPE.polygon;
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
}
