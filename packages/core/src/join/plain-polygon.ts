import { type GeometryColumn, POLYGON } from '../geometry/geometry-column.js';

/** In degrees. A shape snaps vertices that are within a micrometre of the antimeridian or a pole; this keeps well clear. */
const CLEARANCE = 1e-6;
const FEW_VERTICES = 64;

/**
 * Whether a part is closed rings with area that no rule of planar edges applies to. Its shape would have the same
 * edges, less some that cancel, so points can be tested against its coordinates as they are, at a fraction of the cost.
 */
export function isPlainPolygon(
  { coordinates, ringOffsets, partOffsets, partKinds }: GeometryColumn,
  part: number,
): boolean {
  if (partKinds[part] !== POLYGON) return false;
  for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
    if (!isPlainRing(coordinates, 2 * ringOffsets[ring], 2 * ringOffsets[ring + 1] - 2)) return false;
  }
  return true;
}

/** Whether a feature is one plain ring, with so few vertices that making its shape costs less than keeping it. */
export function isSmallPlainRing(geometries: GeometryColumn, index: number): boolean {
  const { featureOffsets, partOffsets, ringOffsets } = geometries;
  const part = featureOffsets[index];
  if (featureOffsets[index + 1] !== part + 1 || partOffsets[part + 1] !== partOffsets[part] + 1) return false;
  return (
    ringOffsets[partOffsets[part + 1]] - ringOffsets[partOffsets[part]] <= FEW_VERTICES &&
    isPlainPolygon(geometries, part)
  );
}

function isPlainRing(coordinates: Float64Array, first: number, last: number): boolean {
  if (last <= first || coordinates[first] !== coordinates[last] || coordinates[first + 1] !== coordinates[last + 1])
    return false;
  let area = 0;
  let size = 0;
  for (let at = first; at < last; at += 2) {
    const width = coordinates[at + 2] - coordinates[at];
    const isClear = Math.abs(coordinates[at]) < 180 - CLEARANCE && Math.abs(coordinates[at + 1]) < 90 - CLEARANCE;
    if (!isClear || Math.abs(width) > 180) return false;
    const strip =
      width * (coordinates[at + 1] - coordinates[first + 1] + (coordinates[at + 3] - coordinates[first + 1]));
    area += strip;
    size += Math.abs(strip);
  }
  // Rounding cannot give a collapsed ring this much area.
  return Math.abs(area) > 1e-6 * size;
}
