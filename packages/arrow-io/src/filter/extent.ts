import { type Box, wrapped } from './box.js';

/** The box round many boxes. Longitudes are kept from -180 and from 0, and the narrower span is the answer. */
export class Extent {
  private south = Number.POSITIVE_INFINITY;
  private north = Number.NEGATIVE_INFINITY;
  private readonly spans = [-180, 0].map((start) => ({ start, west: start + 360, east: start }));

  get box(): Box | null {
    const { south, north } = this;
    const [usual, pacific] = this.spans;
    if (south > north) return null;
    const crosses = pacific.east - pacific.west < usual.east - usual.west - 1e-9;
    return crosses
      ? [wrapped(pacific.west), south, wrapped(pacific.east), north]
      : [usual.west, south, usual.east, north];
  }

  add(box: Box): void {
    this.south = Math.min(this.south, box[1]);
    this.north = Math.max(this.north, box[3]);
    for (const span of this.spans) {
      const [west, east] = spanFrom(span.start, box);
      span.west = Math.min(span.west, west);
      span.east = Math.max(span.east, east);
    }
  }

  holds(box: Box): boolean {
    if (box[1] < this.south || box[3] > this.north) return false;
    return this.spans.every((span) => {
      const [west, east] = spanFrom(span.start, box);
      return west >= span.west && east <= span.east;
    });
  }
}

/** A box's longitudes on a map that starts at `start`: all of them if it lies across that map's edge. */
function spanFrom(start: number, [west, , east]: Box): [number, number] {
  const shift = -360 * Math.floor((west - start) / 360);
  const end = east + shift + (west > east ? 360 : 0);
  return end > start + 360 ? [start, start + 360] : [west + shift, end];
}
