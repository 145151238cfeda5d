import type { Shape } from '../tiler/shape.js';
import { rootBoxAt } from './box-tree.js';
import { edgeLatitudeAt } from './edge.js';
import { NearEdges } from './near-edges.js';
import { Whereabouts } from './whereabouts.js';

const near = new NearEdges();
const whereabouts = new Whereabouts();

/** A point of a shape that is not empty: well inside a polygon where one can be found, or else its first vertex. */
export function pointOnShape(shape: Shape): readonly [lng: number, lat: number] {
  if (shape.ringCount > 0 && shape.edgeCount > 0) {
    const { boxes, vertices } = shape;
    const root = rootBoxAt(shape);
    // The middle of the whole can fall between two parts; the middle of a chain cannot.
    for (const lng of [(boxes[root] + boxes[root + 2]) / 2, (boxes[0] + boxes[2]) / 2]) {
      near.findInBox(shape, lng, 0, 0, 90);
      const lats = [-90, 90];
      for (const edge of near.edges.subarray(0, near.count)) {
        if (vertices[2 * edge] !== vertices[2 * edge + 2])
          lats.push(edgeLatitudeAt(shape.geodesic, vertices, edge, lng));
      }
      lats.sort((a, b) => a - b);
      const gaps = lats.slice(1).map((north, gap) => ({ lat: (north + lats[gap]) / 2, size: north - lats[gap] }));
      const widest = gaps.sort((a, b) => b.size - a.size).find(({ lat }) => whereabouts.contains(shape, lng, lat));
      if (widest) return [lng, widest.lat];
    }
  }
  return [shape.firstLng, shape.firstLat];
}
