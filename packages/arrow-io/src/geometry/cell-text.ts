import { CellPolygon } from '@hexmill/core/geometry/cell-polygon';
import { cellToLngLat } from '@hexmill/core/grid/centre';
import type { CellGeometry } from '../batch/layout.js';

/** How a text format spells geometries. */
export interface GeometrySyntax {
  readonly betweenPositions: string;
  position(lng: number, lat: number): string;
  point(position: string): string;
  /** The shell, and then the holes. */
  polygon(rings: readonly string[]): string;
  multiPolygon(polygons: readonly string[][]): string;
}

export interface GeometryText {
  readonly usualBytes: number;
  of(high: number, low: number): string;
}

export const WKT: GeometrySyntax = {
  betweenPositions: ', ',
  position: (lng, lat) => `${lng} ${lat}`,
  point: (position) => `POINT (${position})`,
  polygon: (rings) => `POLYGON ((${rings.join('), (')}))`,
  multiPolygon: (polygons) => `MULTIPOLYGON (((${polygons.map((rings) => rings.join('), (')).join(')), ((')})))`,
};

const POSITION_BYTES = 40;

export function geometryText(geometry: CellGeometry, syntax: GeometrySyntax): GeometryText {
  if (geometry === 'point') {
    const centre = new Float64Array(2);
    return {
      usualBytes: syntax.point('').length + POSITION_BYTES,
      of(high, low) {
        cellToLngLat(high, low, centre);
        return syntax.point(syntax.position(centre[0], centre[1]));
      },
    };
  }
  const polygon = new CellPolygon();
  const ringText = (ring: number): string => {
    const { coordinates, ringOffsets } = polygon;
    const start = 2 * ringOffsets[ring];
    const first = syntax.position(coordinates[start], coordinates[start + 1]);
    let text = first;
    for (let at = start + 2; at < 2 * ringOffsets[ring + 1] - 2; at += 2) {
      text += syntax.betweenPositions + syntax.position(coordinates[at], coordinates[at + 1]);
    }
    return text + syntax.betweenPositions + first;
  };
  return {
    usualBytes: syntax.polygon(['']).length + 7 * POSITION_BYTES,
    of(high, low) {
      polygon.trace(high, low);
      if (polygon.ringCount === 1) return syntax.polygon([ringText(0)]);
      return syntax.multiPolygon(Array.from({ length: polygon.ringCount }, (_, ring) => [ringText(ring)]));
    },
  };
}
