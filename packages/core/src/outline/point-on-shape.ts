import type { Shape } from '../tiler/shape.js';
import { rootBoxAt } from './box-tree.js';
import { edgeLatitudeAt } from './edge.js';
import { NearEdges } from './near-edges.js';
import { PointLocator } from './point-locator.js';

/** In degrees. A narrower gap is rounding between two edges that coincide. */
const LEAST_GAP = 1e-12;
const MOST_MERIDIANS = 64;

const near = new NearEdges();
const locator = new PointLocator();

/** A point of a shape that is not empty: well inside a polygon where one can be found, or else its first vertex. */
export function pointOnShape(shape: Shape): readonly [lng: number, lat: number] {
  if (shape.ringCount > 0 && shape.edgeCount > 0) {
    const { vertices } = shape;
    for (const lng of meridiansToTry(shape)) {
      near.findInBox(shape, lng, 0, 0, 90);
      const lats = [-90, 90];
      for (const edge of near.edges.subarray(0, near.count)) {
        if (vertices[2 * edge] !== vertices[2 * edge + 2])
          lats.push(edgeLatitudeAt(shape.geodesic, vertices, edge, lng));
      }
      lats.sort((a, b) => a - b);
      const gaps = lats.slice(1).map((north, gap) => ({ lat: (north + lats[gap]) / 2, size: north - lats[gap] }));
      const widest = gaps
        .sort((a, b) => b.size - a.size)
        .find(({ lat, size }) => size > LEAST_GAP && locator.contains(shape, lng, lat));
      if (widest) return [lng, widest.lat];
    }
  }
  return [shape.firstLng, shape.firstLat];
}

/** The middle of the whole can fall between two parts or in a hole; then, halfway between the vertices' meridians. */
function* meridiansToTry(shape: Shape): Generator<number> {
  const { boxes, vertices, vertexCount } = shape;
  const root = rootBoxAt(shape);
  yield (boxes[root] + boxes[root + 2]) / 2;
  const sorted = Float64Array.from({ length: vertexCount }, (_, vertex) => vertices[2 * vertex]).sort();
  const lngs = sorted.filter((lng, rank) => lng !== sorted[rank - 1]);
  const step = Math.ceil(lngs.length / MOST_MERIDIANS);
  for (let rank = 1; rank < lngs.length; rank += step) yield (lngs[rank - 1] + lngs[rank]) / 2;
}
