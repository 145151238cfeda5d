// A feature's value is shared over its parts of the highest dimension: by area if it covers any, or else by length if
// it has any, or else equally among `sharePoints`.
import type { GeometryColumn } from '../geometry/geometry-column.js';
import { pointOnShape } from '../outline/point-on-shape.js';
import { CHAIN_SIZE, POINT_RING, type Shape } from '../tiler/shape.js';

export const NO_DIMENSION = -1;

/**
 * The highest kind among a feature's parts that have a vertex: `POLYGON` (2), `LINE` (1), `POINT` (0) or `NO_DIMENSION`.
 * It goes by what is written, so a collapsed polygon does not make a file of polygons one of mixed dimensions.
 */
export function dimensionOf(geometries: GeometryColumn, index: number): number {
  const { featureOffsets, partOffsets, ringOffsets, partKinds } = geometries;
  let dimension = NO_DIMENSION;
  for (let part = featureOffsets[index]; part < featureOffsets[index + 1]; part++) {
    const hasVertex = ringOffsets[partOffsets[part + 1]] > ringOffsets[partOffsets[part]];
    if (hasVertex) dimension = Math.max(dimension, partKinds[part]);
  }
  return dimension;
}

/**
 * Longitude and latitude of the points that share a feature with no area and no length, given its `dimensionOf`: each
 * point of a multi-point, one point on a polygon or a line, or none for an empty feature.
 */
export function sharePoints(shape: Shape, dimension: number): number[] {
  if (dimension === NO_DIMENSION) return [];
  if (dimension > 0) return [...pointOnShape(shape)];
  const { chains, vertices } = shape;
  const points: number[] = [];
  for (let at = 0; at < CHAIN_SIZE * shape.levelStarts[1]; at += CHAIN_SIZE) {
    if (chains[at + 2] === POINT_RING) points.push(vertices[2 * chains[at]], vertices[2 * chains[at] + 1]);
  }
  return points;
}
