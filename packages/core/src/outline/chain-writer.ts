import { withRoom } from '../grow.js';
import { CHAIN_SIZE } from '../tiler/shape.js';
import { latitudeAt } from './edge.js';
import type { Path } from './path.js';

const EDGES_PER_CHAIN = 8;

/** Stores paths as chains of edges, cut at the antimeridian. */
export class ChainWriter {
  vertices: Float64Array = new Float64Array(128);
  vertexCount = 0;
  chains: Int32Array = new Int32Array(16 * CHAIN_SIZE);
  chainCount = 0;
  edgeCount = 0;
  private ring = 0;
  /** Whether the last chain belongs to the present path and ends where its next edge starts. */
  private open = false;
  /** The latitudes at which the present ring's stored edges end on the antimeridian. */
  private readonly seamEnds: number[] = [];

  constructor(private readonly geodesic: boolean) {}

  clear(): void {
    this.vertexCount = 0;
    this.chainCount = 0;
    this.edgeCount = 0;
  }

  addPoint(lng: number, lat: number, ring: number): void {
    this.ring = ring;
    this.open = false;
    this.store(lng, lat, lng, lat);
  }

  /**
   * Stores a wrapped path. Each eastward crossing of the antimeridian takes it onto the next sheet of the map,
   * counting from 0; with `onlySheet`, just the part on that sheet is stored, as a ring of its own.
   */
  addPath(path: Path, ring: number, onlySheet?: number): void {
    const { lngs, lats, turns } = path;
    this.ring = ring;
    this.open = false;
    if (path.isPlain) {
      this.vertices = withRoom(this.vertices, 2 * (this.vertexCount + path.length));
      this.chains = withRoom(this.chains, CHAIN_SIZE * (this.chainCount + Math.ceil(path.length / EDGES_PER_CHAIN)));
      for (let first = 0; first < path.length - 1; first += EDGES_PER_CHAIN) this.addPlainChain(path, first);
      return;
    }
    let sheet = 0;
    for (let edge = 0; edge < path.length - 1; edge++) {
      let lng = lngs[edge];
      let lat = lats[edge];
      const direction = Math.sign(turns[edge]);
      for (let crossing = 0; crossing < Math.abs(turns[edge]); crossing++) {
        const seamLat = this.seamLatitude(path, edge, crossing);
        if (sheet === (onlySheet ?? sheet)) this.addEdge(lng, lat, 180 * direction, seamLat);
        this.open = false;
        sheet += direction;
        lng = -180 * direction;
        lat = seamLat;
      }
      if (sheet === (onlySheet ?? sheet)) this.addEdge(lng, lat, lngs[edge + 1], lats[edge + 1]);
    }
    if (this.seamEnds.length > 0) this.closeAlongSeam();
  }

  private addPlainChain({ lngs, lats, length }: Path, first: number): void {
    const { vertices, chains } = this;
    const edges = Math.min(EDGES_PER_CHAIN, length - 1 - first);
    // Each chain but the first starts on the vertex where the one before it ends.
    const start = this.vertexCount - Math.min(first, 1);
    for (let vertex = 0; vertex <= edges; vertex++) {
      vertices[2 * (start + vertex)] = lngs[first + vertex];
      vertices[2 * (start + vertex) + 1] = lats[first + vertex];
    }
    const at = CHAIN_SIZE * this.chainCount++;
    chains[at] = start;
    chains[at + 1] = edges;
    chains[at + 2] = this.ring;
    this.vertexCount = start + edges + 1;
    this.edgeCount += edges;
  }

  private seamLatitude(path: Path, edge: number, crossing: number): number {
    const { lngs, lats } = path;
    const crossings = Math.abs(path.turns[edge]);
    const west = path.turns[edge] > 0 ? edge : edge + 1;
    const east = 2 * edge + 1 - west;
    const seam = 180 + 360 * (west === edge ? crossing : crossings - 1 - crossing);
    return latitudeAt(this.geodesic, lngs[west], lats[west], lngs[east] + 360 * crossings, lats[east], seam);
  }

  private addEdge(fromLng: number, fromLat: number, lng: number, lat: number): void {
    if (this.ring >= 0) {
      if (Math.abs(fromLng) === 180) this.seamEnds.push(fromLat);
      if (Math.abs(lng) === 180) this.seamEnds.push(lat);
      if (Math.abs(lng) === 180 && lng === fromLng) {
        this.seamEnds.length -= 2;
        this.open = false;
        return;
      }
    }
    this.store(fromLng, fromLat, lng, lat);
  }

  /**
   * A ring's edges along the antimeridian are left out, and put back here by joining its loose ends in pairs.
   * Where the ring runs down the cut on one side and up it on the other, nothing comes back: a cut is no boundary.
   */
  private closeAlongSeam(): void {
    const ends = this.seamEnds.sort((a, b) => a - b);
    for (let pair = 0; pair < ends.length; pair += 2) {
      const south = ends[pair];
      const north = ends[pair + 1];
      if (south === north) continue;
      this.open = false;
      // Halved, because a great-circle arc from pole to pole would have no one course.
      const middle = north - south > 90 ? 0 : south;
      if (middle !== south) this.store(180, south, 180, middle);
      this.store(180, middle, 180, north);
    }
    ends.length = 0;
  }

  private store(fromLng: number, fromLat: number, lng: number, lat: number): void {
    if (2 * this.vertexCount + 4 > this.vertices.length)
      this.vertices = withRoom(this.vertices, 2 * this.vertexCount + 4);
    const { vertices } = this;
    if (!this.open) {
      vertices[2 * this.vertexCount] = fromLng;
      vertices[2 * this.vertexCount++ + 1] = fromLat;
    }
    if (!this.open || this.chains[CHAIN_SIZE * (this.chainCount - 1) + 1] === EDGES_PER_CHAIN) this.startChain();
    vertices[2 * this.vertexCount] = lng;
    vertices[2 * this.vertexCount++ + 1] = lat;
    this.chains[CHAIN_SIZE * (this.chainCount - 1) + 1]++;
    this.edgeCount++;
    this.open = true;
  }

  private startChain(): void {
    const at = CHAIN_SIZE * this.chainCount++;
    this.chains = withRoom(this.chains, at + CHAIN_SIZE);
    this.chains[at] = this.vertexCount - 1;
    this.chains[at + 1] = 0;
    this.chains[at + 2] = this.ring;
  }
}

/** The first and last sheet of the map that a ring covers, if it is wide enough to overlap itself on the globe. */
export function overlappingSheets(ring: Path): readonly [number, number] | null {
  let sheet = 0;
  let west = ring.lngs[0];
  let east = west;
  let alongPoles = 0;
  for (let edge = 0; edge < ring.length - 1; edge++) {
    sheet += ring.turns[edge];
    if (ring.runsAlongPole(edge)) alongPoles += ring.width(edge);
    west = Math.min(west, ring.lngs[edge + 1] + 360 * sheet);
    east = Math.max(east, ring.lngs[edge + 1] + 360 * sheet);
  }
  if (sheet !== 0 || east - west <= 360) return null;
  // One turn along a pole makes it a polar coast with a cut. Where the cut crosses a bay, the sheets must cancel.
  if (Math.abs(Math.abs(alongPoles) - 360) < 1e-9) return null;
  return [Math.floor((west + 180) / 360), Math.ceil((east - 180) / 360)];
}
