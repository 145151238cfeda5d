import { isOnGlobe, offGlobe } from '../geometry/point.js';
import { withRoom } from '../grow.js';
import { edgeLatitudeAt } from '../outline/edge.js';
import {
  BRANCH,
  ENDS_NORTH,
  FLIPS_RING,
  IN_HOLE,
  KIND_BITS,
  KIND_MASK,
  LAST_OF_POLYGON,
  LAST_OF_RING,
  LEAF_HEADER,
  MAX_RUN_EDGES,
  PLAIN,
  RUN_BITS,
  SHORTCUT_BITS,
  STARTS_NORTH,
  STEP_BITS,
  type ZoneIndex,
} from './zone-index.js';

/** Item `i` has the zones from `offsets[i]` up to `offsets[i + 1]`, ascending. The next query overwrites both arrays. */
export interface ZoneMatches {
  readonly offsets: Int32Array;
  readonly zones: Int32Array;
}

/**
 * A point on an edge belongs to the zone north of it, and nothing is north of the pole. So the pole is taken a hair down
 * its own meridian, closer than any vertex can be.
 */
const BELOW_NORTH_POLE = 90 - 1e-12;
const ROOT_STEPS = 2 ** STEP_BITS;
const SHORTCUT_SHIFT = STEP_BITS - SHORTCUT_BITS;
const IN_A_SHELL = 1;
const IN_A_HOLE = 2;
const FEW_ZONES = 16;

/** Finds the zones that hold points, by the rule that the tiler applies to centres. Each thread makes its own. */
export class ZoneLocator {
  private readonly geodesic: boolean;
  private offsets: Int32Array = new Int32Array(1);
  private zones: Int32Array = new Int32Array(64);
  /** The longitude and latitude that a leaf is asked about. As arguments they would be put on the heap. */
  private readonly point = new Float64Array(2);

  constructor(private readonly index: ZoneIndex) {
    this.geodesic = index.rules.edges === 'geodesic';
  }

  /**
   * Point `i` is `lngs[i * stride]`, `lats[i * stride]`. One with a NaN is in no zone, and any other that is not
   * `isOnGlobe` is refused.
   */
  locate(lngs: Float64Array, lats: Float64Array, count: number, stride = 1): ZoneMatches {
    const { west, south, scale, words, shortcuts } = this.index;
    this.offsets = withRoom(this.offsets, count + 1);
    this.zones = withRoom(this.zones, count);
    const { offsets, point } = this;
    let end = 0;
    for (let item = 0; item < count; item++) {
      offsets[item] = end;
      let lng = lngs[item * stride];
      let lat = lats[item * stride];
      if (!(lng >= -180 && lng < 180 && lat >= -90 && lat < 90)) {
        if (Number.isNaN(lng) || Number.isNaN(lat)) continue;
        if (!isOnGlobe(lng, lat)) throw offGlobe(lng, lat);
        lng += lng >= 180 ? -360 : lng < -180 ? 360 : 0;
        if (lat === 90) lat = BELOW_NORTH_POLE;
      }
      const x = (lng - west) * scale;
      const y = (lat - south) * scale;
      if (!(x >= 0 && x < ROOT_STEPS && y >= 0 && y < ROOT_STEPS)) continue;
      const column = x | 0;
      const row = y | 0;
      let node = shortcuts[((row >> SHORTCUT_SHIFT) << SHORTCUT_BITS) | (column >> SHORTCUT_SHIFT)];
      for (let bit = SHORTCUT_SHIFT - 1; (node & KIND_MASK) === BRANCH; bit--) {
        node = words[(node >> KIND_BITS) + ((column >> bit) & 1) + 2 * ((row >> bit) & 1)];
      }
      if ((node & KIND_MASK) === PLAIN) {
        this.put(end, (node >> KIND_BITS) - 1);
        end += +(node !== PLAIN);
      } else {
        point[0] = lng;
        point[1] = lat;
        end = this.searchLeaf(node >> KIND_BITS, end);
      }
    }
    offsets[count] = end;
    return { offsets: offsets.subarray(0, count + 1), zones: this.zones.subarray(0, end) };
  }

  /** Writes the point's zones from `start`, and returns where they end. */
  private searchLeaf(leaf: number, start: number): number {
    const { words, vertices } = this.index;
    const { geodesic } = this;
    const lng = this.point[0];
    const lat = this.point[1];
    let end = start;
    let odd = 0;
    let held = 0;
    let lastZone = -1;
    for (let at = leaf + LEAF_HEADER, leafEnd = words[leaf + 1]; at < leafEnd; at += 2) {
      const flags = words[at];
      const first = words[at + 1] >>> RUN_BITS;
      const last = first + (words[at + 1] & MAX_RUN_EDGES);
      let isWest = +(vertices[2 * first] <= lng);
      odd ^= (flags & FLIPS_RING) ^ (isWest & +((flags & STARTS_NORTH) !== 0));
      for (let edge = first; edge < last; edge++) {
        if (+(vertices[2 * edge + 2] <= lng) === isWest) continue;
        isWest ^= 1;
        odd ^= +(edgeLatitudeAt(geodesic, vertices, edge, lng) > lat);
      }
      odd ^= isWest & +((flags & ENDS_NORTH) !== 0);
      if ((flags & LAST_OF_RING) === 0) continue;
      held |= odd * (flags & IN_HOLE ? IN_A_HOLE : IN_A_SHELL);
      odd = 0;
      if ((flags & LAST_OF_POLYGON) === 0) continue;
      if (held === IN_A_SHELL && flags >>> RUN_BITS !== lastZone) {
        lastZone = flags >>> RUN_BITS;
        this.put(end++, lastZone);
      }
      held = 0;
    }
    if (words[leaf] === 0) return end;
    for (let link = words[leaf]; link !== 0; link = words[link + 1]) this.put(end++, words[link]);
    sortZones(this.zones, start, end);
    return end;
  }

  private put(at: number, zone: number): void {
    if (at === this.zones.length) this.zones = withRoom(this.zones, at + 1);
    this.zones[at] = zone;
  }
}

function sortZones(zones: Int32Array, from: number, to: number): void {
  if (to - from > FEW_ZONES) {
    zones.subarray(from, to).sort();
    return;
  }
  for (let next = from + 1; next < to; next++) {
    const zone = zones[next];
    let at = next;
    for (; at > from && zones[at - 1] > zone; at--) zones[at] = zones[at - 1];
    zones[at] = zone;
  }
}
