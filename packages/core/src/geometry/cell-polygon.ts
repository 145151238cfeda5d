import { cellBoundary } from '../grid/boundary.js';
import { withRoom } from '../grow.js';
import { flattenLoops, isPlainSide } from './flat-rings.js';

/**
 * A cell's outline for flat maps, as RFC 7946 wants it. Most cells are one ring of their own vertices. A cell on the
 * antimeridian is cut there, a cell that holds a pole reaches the edge of the map, and sides that span much longitude
 * get more vertices. Each ring is closed and anticlockwise, and is a polygon of its own: there are no holes.
 *
 * The arrays are reused by the next `trace`, and may be replaced by it.
 */
export class CellPolygon {
  ringCount = 0;
  /** Ring `r` is the vertices from `ringOffsets[r]` up to `ringOffsets[r + 1]`. */
  ringOffsets: Int32Array = new Int32Array(4);
  /** Longitude and latitude of each vertex, in degrees. */
  coordinates: Float64Array = new Float64Array(64);

  trace(high: number, low: number): void {
    const { coordinates } = this;
    const corners = cellBoundary(high, low, coordinates);
    const end = 2 * corners;
    coordinates[end] = coordinates[0];
    coordinates[end + 1] = coordinates[1];
    for (let at = 0; at < end; at += 2) {
      if (isPlainSide(coordinates[at], coordinates[at + 2])) continue;
      this.flatten(Array.from(coordinates.subarray(0, end)));
      return;
    }
    this.ringCount = 1;
    this.ringOffsets[1] = corners + 1;
  }

  private flatten(loop: readonly number[]): void {
    const rings = flattenLoops([loop]);
    this.ringCount = rings.length;
    this.ringOffsets = withRoom(this.ringOffsets, rings.length + 1);
    rings.forEach(({ coordinates }, ring) => {
      const start = 2 * this.ringOffsets[ring];
      this.coordinates = withRoom(this.coordinates, start + coordinates.length);
      this.coordinates.set(coordinates, start);
      this.ringOffsets[ring + 1] = (start + coordinates.length) / 2;
    });
  }
}
