import { CellPolygon } from '@hexmill/core/geometry/cell-polygon';
import { cellToLngLat } from '@hexmill/core/grid/centre';
import type { ByteBuilder } from '../batch/bytes.js';
import type { CellGeometry } from '../batch/layout.js';
import type { GeometrySummary } from '../formats/metadata.js';

const LITTLE_ENDIAN = 1;
export const WKB_CODES = { Point: 1, Polygon: 3, MultiPolygon: 6 } as const;

/** Writes cells' centres or outlines as well-known binary, and keeps a summary of them. */
export class WkbWriter {
  private readonly geometry: CellGeometry;
  private readonly polygon = new CellPolygon();
  private readonly centre = new Float64Array(2);
  private readonly types = new Set<string>();
  private readonly bbox = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);

  constructor(geometry: CellGeometry) {
    this.geometry = geometry;
  }

  write(high: number, low: number, out: ByteBuilder): void {
    if (this.geometry === 'point') {
      cellToLngLat(high, low, this.centre);
      this.types.add('Point');
      writeWkbHeader(WKB_CODES.Point, out);
      this.writeVertices(this.centre, 0, 1, out);
      return;
    }
    this.polygon.trace(high, low);
    const { ringCount, ringOffsets, coordinates } = this.polygon;
    this.types.add(ringCount > 1 ? 'MultiPolygon' : 'Polygon');
    if (ringCount > 1) {
      writeWkbHeader(WKB_CODES.MultiPolygon, out);
      out.int32(ringCount);
    }
    for (let ring = 0; ring < ringCount; ring++) {
      writeWkbHeader(WKB_CODES.Polygon, out);
      out.int32(1);
      out.int32(ringOffsets[ring + 1] - ringOffsets[ring]);
      this.writeVertices(coordinates, ringOffsets[ring], ringOffsets[ring + 1], out);
    }
  }

  summary(): GeometrySummary {
    return { types: [...this.types].sort(), bbox: [...this.bbox] };
  }

  private writeVertices(coordinates: Float64Array, from: number, to: number, out: ByteBuilder): void {
    const { bbox } = this;
    let at = out.extend(16 * (to - from));
    for (let index = 2 * from; index < 2 * to; index++, at += 8) {
      const value = coordinates[index];
      const axis = index & 1;
      out.view.setFloat64(at, value, true);
      if (value < bbox[axis]) bbox[axis] = value;
      if (value > bbox[axis + 2]) bbox[axis + 2] = value;
    }
  }
}

export function writeWkbHeader(code: number, out: ByteBuilder): void {
  out.byte(LITTLE_ENDIAN);
  out.int32(code);
}
