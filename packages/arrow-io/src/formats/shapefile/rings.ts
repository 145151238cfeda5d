/** How many of a ring's points are tried against another ring. Some may lie on it, where a hole touches its shell. */
const PROBES = 7;
/** The most edges that a band holds on average, in a ring that is probed often. */
const BAND_EDGES = 32;

/**
 * Sorts a shape's rings into polygons, each a shell and then its holes. The format has shells run clockwise and holes
 * the other way, but does not say whose hole each is, and many writers ignore the rule. So a clockwise ring is always a
 * shell when the largest one is clockwise; any other is a hole of the smallest ring around it, if that is a shell.
 * With `isEvenOdd`, no ring's direction counts.
 */
export function groupRings(points: readonly Float64Array[], isEvenOdd = false): Float64Array[][] {
  if (points.length === 1) return [[points[0]]];
  const rings = points.map((ring) => new Ring(ring));
  const bySize = [...rings].sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const followsRule = !isEvenOdd && bySize[0]?.area < 0;
  const holesOf = new Map<Ring, Float64Array[]>();
  const index = new BoxIndex(rings);
  for (const ring of bySize) {
    const around = followsRule && ring.area < 0 ? undefined : index.smallestAround(ring);
    const holes = around && holesOf.get(around);
    if (holes) holes.push(ring.points);
    else holesOf.set(ring, []);
    index.add(ring);
  }
  return rings.flatMap((ring) => {
    const holes = holesOf.get(ring);
    return holes ? [[ring.points, ...holes]] : [];
  });
}

/** Rings in order of falling size, listed under each strip of longitude that they reach. */
class BoxIndex {
  private readonly strips: Ring[][];
  private readonly west: number;
  private readonly width: number;

  constructor(rings: readonly Ring[]) {
    this.strips = Array.from({ length: Math.ceil(Math.sqrt(rings.length)) }, () => []);
    this.west = rings.reduce((west, ring) => Math.min(west, ring.west), Infinity);
    this.width = rings.reduce((east, ring) => Math.max(east, ring.east), -Infinity) - this.west;
  }

  add(ring: Ring): void {
    for (let strip = this.stripOf(ring.west); strip <= this.stripOf(ring.east); strip++) this.strips[strip].push(ring);
  }

  smallestAround(ring: Ring): Ring | undefined {
    return this.strips[this.stripOf(ring.west)].findLast((outer) => outer.surrounds(ring));
  }

  private stripOf(x: number): number {
    return bucketOf((x - this.west) / this.width, this.strips.length);
  }
}

function bucketOf(share: number, buckets: number): number {
  return Math.max(0, Math.min(buckets - 1, Math.floor(share * buckets))) || 0;
}

class Ring {
  /** Negative for a clockwise ring. */
  readonly area: number = 0;
  readonly west: number = Infinity;
  readonly east: number = -Infinity;
  readonly south: number = Infinity;
  readonly north: number = -Infinity;
  /** The edges that reach each band of latitude, so that ten thousand lakes do not each scan the whole coast. */
  private bands: number[][] | undefined;

  constructor(readonly points: Float64Array) {
    for (let at = 0; at < points.length; at += 2) {
      const [x, y] = [points[at], points[at + 1]];
      const next = (at + 2) % points.length;
      this.area += (x - points[0]) * (points[next + 1] - points[1]) - (points[next] - points[0]) * (y - points[1]);
      this.west = Math.min(this.west, x);
      this.east = Math.max(this.east, x);
      this.south = Math.min(this.south, y);
      this.north = Math.max(this.north, y);
    }
  }

  /** By a vote, so that a hole that touches its shell or crosses it a little is still its hole. */
  surrounds(inner: Ring): boolean {
    if (inner.west > this.east || inner.east < this.west || inner.south > this.north || inner.north < this.south)
      return false;
    const { points } = inner;
    const edges = points.length / 2;
    const probes = Math.min(PROBES, edges);
    let votes = 0;
    for (let probe = 0; probe < probes; probe++) {
      const at = 2 * Math.floor((probe * edges) / probes);
      const next = (at + 2) % points.length;
      // The middle of an edge, since rings may share any number of corners.
      const repeated = points[at] === points[next] && points[at + 1] === points[next + 1];
      if (!repeated) votes += this.side((points[at] + points[next]) / 2, (points[at + 1] + points[next + 1]) / 2);
    }
    return votes > 0;
  }

  /** 1 inside, -1 outside, 0 on the ring. */
  private side(x: number, y: number): number {
    const { points } = this;
    this.bands ??= this.makeBands();
    let inside = false;
    for (const at of this.bands[this.bandOf(y, this.bands.length)]) {
      const next = (at + 2) % points.length;
      const [ax, ay, bx, by] = [points[at] - x, points[at + 1] - y, points[next] - x, points[next + 1] - y];
      const cross = ax * by - bx * ay;
      const dot = ax * bx + ay * by;
      if (dot <= 0 && Math.abs(cross) <= 1e-9 * -dot) return 0;
      if (ay > 0 !== by > 0 && cross > 0 === by > 0) inside = !inside;
    }
    return inside ? 1 : -1;
  }

  private makeBands(): number[][] {
    const { points } = this;
    let climb = 0;
    for (let at = 3; at < points.length; at += 2) climb += Math.abs(points[at] - points[at - 2]);
    // Few enough that tall edges, each listed in many bands, cannot multiply the memory.
    const most = (points.length * (this.north - this.south)) / climb || 1;
    const count = Math.ceil(Math.min(points.length / 2 / BAND_EDGES, most));
    const bands = Array.from({ length: count }, (): number[] => []);
    for (let at = 0; at < points.length; at += 2) {
      const [from, to] = [points[at + 1], points[(at + 3) % points.length]].map((y) => this.bandOf(y, count));
      for (let band = Math.min(from, to); band <= Math.max(from, to); band++) bands[band].push(at);
    }
    return bands;
  }

  private bandOf(y: number, count: number): number {
    return bucketOf((y - this.south) / (this.north - this.south), count);
  }
}
