import { CellPolygon } from '@hexmill/core/geometry/cell-polygon';
import { cellBoundary } from '@hexmill/core/grid/boundary';
import { RADIANS_PER_DEGREE } from '@hexmill/core/grid/degrees';
import { turnsBeyond } from '@hexmill/core/outline/path';

/** A map around a centre, which has no seam at the antimeridian or at a pole, or else a map of the whole world. */
export type ProjectionSpec =
  | { readonly kind: 'local'; readonly lng: number; readonly lat: number }
  | { readonly kind: 'world' /** Its middle meridian; 0 by default. */; readonly lng?: number };

/** Receives the vertices of a ring on the map, as x, y, x, y and so on. */
export type RingVisitor = (vertices: Float64Array, count: number) => void;

/** Maps degrees to a plane whose unit is about one radian, with y upward. */
export interface Projection {
  project(lng: number, lat: number, out: Float64Array, at?: number): void;
  /** Longitude and latitude; null off the globe. */
  invert(x: number, y: number): [number, number] | null;
  /** Whether all within `radius` radians of a point of the map surely misses the box. */
  misses(x: number, y: number, radius: number, box: Box): boolean;
  /** Whether the map is torn between two points of it that are close on the globe. */
  isTorn(x1: number, y1: number, x2: number, y2: number): boolean;
  traceCell(high: number, low: number, visit: RingVisitor): void;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

export function createProjection(spec: ProjectionSpec): Projection {
  return spec.kind === 'local' ? azimuthalEqualArea(spec.lng, spec.lat) : plateCarree(spec.lng ?? 0);
}

/** Beyond this distance on the map, near the centre's antipode, shapes are stretched past use. */
const AZIMUTHAL_RIM = 1.95;

function azimuthalEqualArea(centreLng: number, centreLat: number): Projection {
  const sin0 = Math.sin(centreLat * RADIANS_PER_DEGREE);
  const cos0 = Math.cos(centreLat * RADIANS_PER_DEGREE);
  const ring = new Float64Array(32);
  const project: Projection['project'] = (lng, lat, out, at = 0) => {
    const turn = (lng - centreLng) * RADIANS_PER_DEGREE;
    const sin = Math.sin(lat * RADIANS_PER_DEGREE);
    const cos = Math.cos(lat * RADIANS_PER_DEGREE);
    const toward = cos * Math.cos(turn);
    const scale = Math.sqrt(2 / Math.max(1 + sin0 * sin + cos0 * toward, 1e-12));
    out[at] = scale * cos * Math.sin(turn);
    out[at + 1] = scale * (cos0 * sin - sin0 * toward);
  };
  return {
    project,
    invert(x, y) {
      const squared = x * x + y * y;
      if (squared >= 4) return null;
      const shrink = Math.sqrt(1 - squared / 4);
      const [east, north, up] = [x * shrink, y * shrink, 1 - squared / 2];
      const toward = cos0 * up - sin0 * north;
      const lng = centreLng + Math.atan2(east, toward) / RADIANS_PER_DEGREE;
      return [wrapLongitude(lng), Math.atan2(sin0 * up + cos0 * north, Math.hypot(east, toward)) / RADIANS_PER_DEGREE];
    },
    misses(x, y, radius, box) {
      // The map stretches by at most 1 / cos(half the distance from its centre).
      const cosine = Math.sqrt(Math.max(0, 1 - (x * x + y * y) / 4)) - radius / 2;
      const reach = cosine > 0 ? radius / cosine : Infinity;
      return Math.abs(x - box.x) > box.halfWidth + reach || Math.abs(y - box.y) > box.halfHeight + reach;
    },
    isTorn: (x1, y1, x2, y2) => Math.max(x1 * x1 + y1 * y1, x2 * x2 + y2 * y2) > AZIMUTHAL_RIM ** 2,
    traceCell(high, low, visit) {
      const count = cellBoundary(high, low, ring);
      for (let at = 0; at < 2 * count; at += 2) project(ring[at], ring[at + 1], ring, at);
      visit(ring, count);
    },
  };
}

/** Cells are cut only at the antimeridian, so with another middle, none may lie on the map's edge. */
function plateCarree(middle: number): Projection {
  const polygon = new CellPolygon();
  return {
    project(lng, lat, out, at = 0) {
      out[at] = wrapLongitude(lng - middle) * RADIANS_PER_DEGREE;
      out[at + 1] = lat * RADIANS_PER_DEGREE;
    },
    invert: (x, y) =>
      Math.abs(x) <= Math.PI && Math.abs(y) <= Math.PI / 2
        ? [wrapLongitude(x / RADIANS_PER_DEGREE + middle), y / RADIANS_PER_DEGREE]
        : null,
    misses(x, y, radius, box) {
      if (Math.abs(y - box.y) > box.halfHeight + radius) return true;
      const farLat = Math.abs(y) + radius;
      const apart = Math.abs(x - box.x);
      return (
        farLat < Math.PI / 2 &&
        Math.min(apart, Math.abs(2 * Math.PI - apart)) > box.halfWidth + radius / Math.cos(farLat)
      );
    },
    isTorn: (x1, _, x2) => Math.abs(x2 - x1) > Math.PI,
    traceCell(high, low, visit) {
      polygon.trace(high, low);
      const { coordinates, ringOffsets, ringCount } = polygon;
      for (let ring = 0; ring < ringCount; ring++) {
        const shift = middle + 360 * turnsBeyond(coordinates[2 * ringOffsets[ring]] - middle);
        for (let at = 2 * ringOffsets[ring]; at < 2 * ringOffsets[ring + 1]; at += 2) {
          coordinates[at] = (coordinates[at] - shift) * RADIANS_PER_DEGREE;
          coordinates[at + 1] *= RADIANS_PER_DEGREE;
        }
        visit(coordinates.subarray(2 * ringOffsets[ring]), ringOffsets[ring + 1] - ringOffsets[ring] - 1);
      }
    },
  };
}

/** The same meridian, from -180 to 180. Those two stay as they are. */
function wrapLongitude(lng: number): number {
  return lng - 360 * turnsBeyond(lng);
}
