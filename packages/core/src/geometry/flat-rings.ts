// From loops on the globe, whose sides are great-circle arcs, to rings on a flat map, whose sides are straight in
// longitude and latitude and never cross the antimeridian (RFC 7946). The inside is on the left of both.
import { RADIANS_PER_DEGREE } from '../grid/degrees.js';

/** Longitude and latitude of each vertex in turn, in degrees. The first is not repeated. */
export type Loop = readonly number[];

export interface FlatRing {
  /** Longitude and latitude of each vertex in turn, ending with the first again. */
  readonly coordinates: number[];
  /** The loops that it is made of, by position. */
  readonly loops: number[];
}

/**
 * An arc that spans no more longitude than this strays from a straight line by about 2% of its length at most, even
 * beside a pole. That is far less than the distance from a cell's side to its centre.
 */
const STRAIGHT_SPAN = 5;
/** Vertices keep 0.1 mm from the antimeridian, so that no cut leaves a piece without area. */
const LAST_LNG = 180 - 1e-9;
/** Ends the halving of an arc that runs right through a pole. */
const MAX_HALVINGS = 40;

/** Whether the side from one longitude to another can be drawn as it is, with no cut and no added vertex. */
export function isPlainSide(fromLng: number, toLng: number): boolean {
  return Math.abs(toLng - fromLng) <= STRAIGHT_SPAN && Math.abs(toLng) <= LAST_LNG;
}

/** The whole map, anticlockwise. */
export function worldRing(): FlatRing {
  const coordinates: number[] = [];
  addPoleEdge(coordinates, -1);
  addPoleEdge(coordinates, 1);
  return { coordinates: closed(coordinates), loops: [] };
}

/** A stretch of a loop, from one crossing of the antimeridian to the next. */
interface Stretch {
  readonly loop: number;
  readonly coordinates: number[];
  /** The position of the crossing at its end among all crossings, from the south. */
  endRank: number;
}

/**
 * The loops, which must not touch, as flat rings: shells anticlockwise and holes clockwise. A region that holds the
 * whole antimeridian has no shell here; its shell is `worldRing`.
 */
export function flattenLoops(loops: readonly Loop[]): FlatRing[] {
  const rings: FlatRing[] = [];
  const crossings: { lat: number; before: Stretch; after: Stretch }[] = [];
  loops.forEach((loop, index) => {
    const ring = followArcs(loop);
    const stretches = cutRing(ring).map((coordinates) => ({ loop: index, coordinates, endRank: 0 }));
    if (stretches.length === 0) rings.push({ coordinates: ring, loops: [index] });
    stretches.forEach((after, at) => {
      crossings.push({ lat: after.coordinates[1], before: stretches.at(at - 1) as Stretch, after });
    });
  });
  crossings.sort((a, b) => a.lat - b.lat);
  crossings.forEach(({ before }, rank) => {
    before.endRank = rank;
  });
  return rings.concat(joinStretches(crossings.map(({ after }) => after)));
}

/** The loop as a closed ring, with vertices added where a straight side would stray from its arc. */
function followArcs(loop: Loop): number[] {
  const ring: number[] = [];
  for (let at = 0; at < loop.length; at += 2) {
    const next = (at + 2) % loop.length;
    addArc(ring, loop[at], loop[at + 1], loop[next], loop[next + 1], MAX_HALVINGS);
  }
  return closed(ring);
}

/** Adds all but the end. Halving gives the same vertices in either direction, so neighbouring cells still meet. */
function addArc(ring: number[], lngA: number, latA: number, lngB: number, latB: number, halvings: number): void {
  const span = Math.abs(lngB - lngA);
  if (Math.min(span, 360 - span) <= STRAIGHT_SPAN || halvings === 0) {
    ring.push(Math.max(-LAST_LNG, Math.min(lngA, LAST_LNG)), latA);
    return;
  }
  const radiusA = Math.cos(latA * RADIANS_PER_DEGREE);
  const radiusB = Math.cos(latB * RADIANS_PER_DEGREE);
  const x = radiusA * Math.cos(lngA * RADIANS_PER_DEGREE) + radiusB * Math.cos(lngB * RADIANS_PER_DEGREE);
  const y = radiusA * Math.sin(lngA * RADIANS_PER_DEGREE) + radiusB * Math.sin(lngB * RADIANS_PER_DEGREE);
  const z = Math.sin(latA * RADIANS_PER_DEGREE) + Math.sin(latB * RADIANS_PER_DEGREE);
  const lng = Math.atan2(y, x) / RADIANS_PER_DEGREE;
  const lat = Math.atan2(z, Math.hypot(x, y)) / RADIANS_PER_DEGREE;
  addArc(ring, lngA, latA, lng, lat, halvings - 1);
  addArc(ring, lng, lat, lngB, latB, halvings - 1);
}

/** The pieces of a closed ring between its crossings of the antimeridian, in order; none if it has no crossing. */
function cutRing(ring: readonly number[]): number[][] {
  const cuts: number[] = [];
  for (let at = 2; at < ring.length; at += 2) if (Math.abs(ring[at] - ring[at - 2]) > 180) cuts.push(at);
  return cuts.map((start, index) => {
    const end = cuts[(index + 1) % cuts.length];
    const between = start < end ? ring.slice(start, end) : ring.slice(start).concat(ring.slice(2, end));
    const entry = [Math.sign(ring[start]) * 180, crossingLat(ring, start)];
    return entry.concat(between, Math.sign(ring[end - 2]) * 180, crossingLat(ring, end));
  });
}

/** Where the side that ends at index `end` meets the antimeridian; the same in either direction. */
function crossingLat(ring: readonly number[], end: number): number {
  const [west, east] = ring[end] < 0 ? [end - 2, end] : [end, end - 2];
  const before = 180 - ring[west];
  const after = 180 + ring[east];
  return ring[west + 1] + ((ring[east + 1] - ring[west + 1]) * before) / (before + after);
}

/**
 * Closes stretches, listed by their start from the south, along the edge of the map. With the inside on the left, one that leaves by
 * the right edge goes on north to the next crossing, and one that leaves by the left goes south. If there is no next
 * crossing, the pole is inside: the ring runs along it and returns to the other side of the same crossing.
 */
function joinStretches(stretches: readonly Stretch[]): FlatRing[] {
  const rings: FlatRing[] = [];
  const unused = new Set(stretches);
  for (const first of unused) {
    const ring: FlatRing = { coordinates: [], loops: [] };
    for (let stretch = first; unused.delete(stretch); ) {
      for (const coordinate of stretch.coordinates) ring.coordinates.push(coordinate);
      ring.loops.push(stretch.loop);
      const northward = Math.sign(stretch.coordinates[stretch.coordinates.length - 2]);
      const next: Stretch | undefined = stretches[stretch.endRank + northward];
      if (!next) addPoleEdge(ring.coordinates, northward);
      stretch = next ?? stretches[stretch.endRank];
    }
    closed(ring.coordinates);
    rings.push(ring);
  }
  return rings;
}

/** In steps of a quarter turn, since many readers would take one step from 180 to -180 the short way. */
function addPoleEdge(coordinates: number[], pole: number): void {
  for (let step = 0; step <= 4; step++) coordinates.push(180 * pole - 90 * pole * step, 90 * pole);
}

function closed(coordinates: number[]): number[] {
  coordinates.push(coordinates[0], coordinates[1]);
  return coordinates;
}
