import { RADIANS_PER_DEGREE, sinCosDegrees } from '../grid/degrees.js';
import { angleBetween } from '../measure/size.js';

const GAUSS_NODE = Math.sqrt(0.6) / 2;
/** Three-point Gauss quadrature misses by the sixth power of the change in speed; with this much, by a part in 10^12. */
const MOST_CHANGE = 0.04;
const MOST_HALVINGS = 24;
const sineAndCosine = new Float64Array(2);

/**
 * The length in radians of the piece of an edge that starts a share `from` along it, and is a share `size` of it.
 * It works from the edge's own ends, never from rounded points between them, so that pieces add up to the whole.
 */
export function edgeAngle(geodesic: boolean, vertices: Float64Array, edge: number, from: number, size: number): number {
  const lng = vertices[2 * edge];
  const lat = vertices[2 * edge + 1];
  const toLng = vertices[2 * edge + 2];
  const toLat = vertices[2 * edge + 3];
  if (geodesic) return size * angleBetween(lng, lat, toLng, toLat);
  // Near a pole, the distance from it has digits that a latitude lacks.
  const hemisphere = lat + toLat < 0 ? -1 : 1;
  const height = hemisphere * (lat - toLat);
  const fromPole = 90 - hemisphere * lat + (from + size / 2) * height;
  return RADIANS_PER_DEGREE * planarLength(size * (toLng - lng), size * height, fromPole, 0);
}

/** In degrees, for a piece whose middle is `fromPole` degrees from a pole. */
function planarLength(width: number, height: number, fromPole: number, halvings: number): number {
  const middle = speedAt(width, height, fromPole);
  const change = Math.abs(height) * RADIANS_PER_DEGREE * (1 + Math.abs(width) / middle);
  if (change > MOST_CHANGE && halvings < MOST_HALVINGS) {
    return (
      planarLength(width / 2, height / 2, fromPole - height / 4, halvings + 1) +
      planarLength(width / 2, height / 2, fromPole + height / 4, halvings + 1)
    );
  }
  const sides =
    speedAt(width, height, fromPole - GAUSS_NODE * height) + speedAt(width, height, fromPole + GAUSS_NODE * height);
  return (5 * sides + 8 * middle) / 18;
}

function speedAt(width: number, height: number, fromPole: number): number {
  sinCosDegrees(fromPole, sineAndCosine, 0);
  const east = width * sineAndCosine[0];
  return Math.sqrt(east * east + height * height);
}
