import { RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { withRoom } from '../grow.js';
import { CHAIN_SIZE, type Shape } from '../tiler/shape.js';
import { ALL_CHAINS, ChainSearch } from './box-tree.js';
import { arcNorthBound, edgeLatitudeAt } from './edge.js';

const ALL = Number.POSITIVE_INFINITY;
const SPARE_CHAINS = 16;

/** A list of a shape's edges, each with its ring. */
export class NearEdges {
  edges: Int32Array = new Int32Array(64);
  rings: Int32Array = new Int32Array(64);
  count = 0;
  private readonly search = new ChainSearch();

  takeAll(shape: Shape): void {
    this.count = 0;
    for (let chain = 0; chain < shape.levelStarts[1]; chain++) this.addChain(shape, chain, true);
  }

  /**
   * Lists every edge that comes within `radius` radians of a point, and some that come a little less close.
   * Once it has more than `enough`, it may stop.
   */
  findAround(shape: Shape, lng: number, lat: number, radius: number, enough = ALL): void {
    const halfHeight = radius / RADIANS_PER_DEGREE;
    const holdsPole = Math.abs(lat) + halfHeight >= 90;
    const halfWidth = holdsPole
      ? 180
      : Math.asin(Math.min(1, Math.sin(radius) / Math.cos(lat * RADIANS_PER_DEGREE))) / RADIANS_PER_DEGREE;
    this.findInBox(shape, lng, lat, halfWidth, halfHeight, enough);
  }

  /** Lists the edges that meet a box, given by its centre and half its size in degrees. Exact for planar edges. */
  findInBox(shape: Shape, lng: number, lat: number, halfWidth: number, halfHeight: number, enough = ALL): void {
    const { box } = this.search;
    this.count = 0;
    box[1] = lat - halfHeight;
    box[3] = lat + halfHeight;
    const west = halfWidth >= 180 ? -180 : lng - halfWidth;
    const east = halfWidth >= 180 ? 180 : lng + halfWidth;
    this.addBetween(shape, west, east, enough);
    if (this.count > enough || halfWidth >= 180 || (west > -180 && east < 180)) return;
    const firstSide = this.count;
    const shift = lng > 0 ? -360 : 360;
    this.addBetween(shape, west + shift, east + shift, ALL);
    if (firstSide > 0) this.dropRepeats(firstSide);
  }

  private addBetween(shape: Shape, west: number, east: number, enough: number): void {
    const { search, count } = this;
    search.box[0] = west;
    search.box[2] = east;
    // Nearly every chain found has an edge to give, so the whole tree need seldom be searched to find enough.
    const most = Math.min(enough + SPARE_CHAINS, ALL_CHAINS) | 0;
    this.addChains(shape, most, enough);
    if (search.count < most || this.count > enough) return;
    this.count = count;
    this.addChains(shape, ALL_CHAINS, enough);
  }

  private addChains(shape: Shape, most: number, enough: number): void {
    const { search } = this;
    const { box } = search;
    const { boxes } = shape;
    search.run(shape, most);
    for (let item = 0; item < search.count && this.count <= enough; item++) {
      const at = 4 * search.found[item];
      const within =
        boxes[at] >= box[0] && boxes[at + 2] <= box[2] && boxes[at + 1] >= box[1] && boxes[at + 3] <= box[3];
      this.addChain(shape, search.found[item], within);
    }
  }

  private addChain(shape: Shape, chain: number, whole: boolean): void {
    const { chains, vertices } = shape;
    const first = chains[CHAIN_SIZE * chain];
    const size = chains[CHAIN_SIZE * chain + 1];
    const ring = chains[CHAIN_SIZE * chain + 2];
    if (this.count + size > this.edges.length) {
      this.edges = withRoom(this.edges, this.count + size);
      this.rings = withRoom(this.rings, this.count + size);
    }
    for (let edge = first; edge < first + size; edge++) {
      // A ring's edge along a pole is a single point of the globe, and bounds nothing.
      const lat = vertices[2 * edge + 1];
      if (Math.abs(lat) === 90 && lat === vertices[2 * edge + 3] && ring >= 0) continue;
      if (!whole && !meetsBox(shape, edge, this.search.box)) continue;
      this.edges[this.count] = edge;
      this.rings[this.count++] = ring;
    }
  }

  /** An edge that spans the map meets both halves of a box on the antimeridian. Listed twice, it would cancel. */
  private dropRepeats(firstSide: number): void {
    const seen = new Set(this.edges.subarray(0, firstSide));
    let kept = firstSide;
    for (let item = firstSide; item < this.count; item++) {
      if (seen.has(this.edges[item])) continue;
      this.edges[kept] = this.edges[item];
      this.rings[kept++] = this.rings[item];
    }
    this.count = kept;
  }
}

function meetsBox({ vertices, geodesic }: Shape, edge: number, box: Float64Array): boolean {
  const fromLng = vertices[2 * edge];
  const toLng = vertices[2 * edge + 2];
  const west = Math.max(Math.min(fromLng, toLng), box[0]);
  const east = Math.min(Math.max(fromLng, toLng), box[2]);
  if (west > east) return false;
  const one = fromLng === toLng ? vertices[2 * edge + 1] : edgeLatitudeAt(geodesic, vertices, edge, west);
  const other = fromLng === toLng ? vertices[2 * edge + 3] : edgeLatitudeAt(geodesic, vertices, edge, east);
  const south = Math.min(one, other);
  const north = Math.max(one, other);
  if (!geodesic) return south <= box[3] && north >= box[1];
  return -arcNorthBound(-south, east - west) <= box[3] && arcNorthBound(north, east - west) >= box[1];
}
