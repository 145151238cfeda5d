import { withRoom } from '../grow.js';
import { edgeLatitudeAt } from '../outline/edge.js';
import {
  ENDS_NORTH,
  FLIPS_RING,
  IN_HOLE,
  LAST_OF_POLYGON,
  LAST_OF_RING,
  LAST_STRIP,
  LEAF_HEADER,
  MAX_RUN_EDGES,
  RUN_BITS,
  RUN_WORDS,
  STARTS_NORTH,
  STRIP_BITS,
  stripAt,
  type ZoneTree,
} from './zone-index.js';

const IN_A_SHELL = 1;
const IN_A_HOLE = 2;
const FEW_ZONES = 16;

/** The exact test of a point against a leaf of a zone index, and the list of zones that it writes. */
export class LeafSearch {
  zones: Int32Array = new Int32Array(64);

  constructor(
    private readonly geodesic: boolean,
    private readonly vertices: Float64Array,
    private readonly tree: Pick<ZoneTree, 'words' | 'west' | 'scale'>,
  ) {}

  /** Writes from `start` the zones of the longitude and latitude at `from`, ascending, and returns where they end. */
  search(leaf: number, points: Float64Array, from: number, start: number): number {
    const { geodesic, vertices } = this;
    const { words, west, scale } = this.tree;
    const lng = points[from];
    const lat = points[from + 1];
    const strip = stripAt(words, leaf, ((lng - west) * scale) | 0);
    let end = start;
    let odd = 0;
    let held = 0;
    let lastZone = -1;
    for (let at = leaf + LEAF_HEADER, leafEnd = words[leaf + 1]; at < leafEnd; at += RUN_WORDS) {
      const flags = words[at];
      const first = words[at + 1] >>> RUN_BITS;
      // A run that lies to one side needs none of its vertices, which are seldom in a cache.
      let isWest = +(words[at + 2] >> STRIP_BITS < strip);
      let last = first;
      if (!isWest && (words[at + 2] & LAST_STRIP) <= strip) {
        isWest = +(vertices[2 * first] <= lng);
        last += words[at + 1] & MAX_RUN_EDGES;
      }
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

  put(at: number, zone: number): void {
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
