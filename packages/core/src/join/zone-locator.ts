import { isOnGlobe, offGlobe } from '../geometry/point.js';
import { withRoom } from '../grow.js';
import { LeafSearch } from './leaf-search.js';
import {
  BRANCH,
  GRID,
  KIND_BITS,
  KIND_MASK,
  PLAIN,
  partOfGrid,
  SHORTCUT_BITS,
  STEP_BITS,
  type ZoneIndex,
} from './zone-index.js';

/** Item `i` has the zones from `offsets[i]` up to `offsets[i + 1]`, ascending. The next query overwrites both arrays. */
export interface ZoneMatches {
  readonly offsets: Int32Array;
  readonly zones: Int32Array;
}

/** For a caller whose memory must not grow with the number of zones that overlap. */
export const MATCHES_AT_ONCE = 1 << 17;

/**
 * A point on an edge belongs to the zone north of it, and nothing is north of the pole. So the pole is taken a hair down
 * its own meridian, closer than any vertex can be.
 */
const BELOW_NORTH_POLE = 90 - 1e-12;
const ROOT_STEPS = 2 ** STEP_BITS;
const SHORTCUT_SHIFT = STEP_BITS - SHORTCUT_BITS;

/**
 * Points go through each stage a block at a time, in loops with no branch to mispredict, so that the processor can wait
 * for many parts of the index at once.
 */
const BLOCK = 256;
const points = new Float64Array(2 * BLOCK);
const steps = new Int32Array(2 * BLOCK);
const nodes = new Int32Array(BLOCK);
const listed = new Int32Array(BLOCK);

/** Finds the zones that hold points, by the rule that the tiler applies to centres. Each thread makes its own. */
export class ZoneLocator {
  private readonly leaves: LeafSearch;
  private offsets: Int32Array = new Int32Array(1);

  constructor(private readonly index: ZoneIndex) {
    this.leaves = new LeafSearch(index.rules.edges === 'geodesic', index.vertices, index);
  }

  /**
   * Point `i` is `lngs[i * stride]`, `lats[i * stride]`. One with a NaN is in no zone, and any other that is not
   * `isOnGlobe` is refused. It stops soon after it has `enough` matches, and `offsets` is then shorter.
   */
  locate(
    lngs: Float64Array,
    lats: Float64Array,
    count: number,
    stride = 1,
    enough = Number.POSITIVE_INFINITY,
  ): ZoneMatches {
    this.offsets = withRoom(this.offsets, count + 1);
    let done = 0;
    while (done < count && this.offsets[done] < enough) {
      const size = Math.min(BLOCK, count - done);
      this.readPoints(lngs, lats, done * stride, size, stride);
      this.passBranches(size);
      this.passGrids(size);
      this.writeZones(done, size);
      done += size;
    }
    return { offsets: this.offsets.subarray(0, done + 1), zones: this.leaves.zones.subarray(0, this.offsets[done]) };
  }

  /** Wraps each point, and finds its steps and its node among the shortcuts. */
  private readPoints(lngs: Float64Array, lats: Float64Array, from: number, size: number, stride: number): void {
    const { west, south, scale, shortcuts } = this.index;
    for (let item = 0, at = from; item < size; item++, at += stride) {
      let lng = lngs[at];
      let lat = lats[at];
      if (!(Math.abs(lng) < 180 && Math.abs(lat) < 90)) {
        if (!isOnGlobe(lng, lat) && !Number.isNaN(lng) && !Number.isNaN(lat)) throw offGlobe(lng, lat);
        lng += lng >= 180 ? -360 : lng < -180 ? 360 : 0;
        if (lat === 90) lat = BELOW_NORTH_POLE;
      }
      points[2 * item] = lng;
      points[2 * item + 1] = lat;
      const x = (lng - west) * scale;
      const y = (lat - south) * scale;
      const column = x | 0;
      const row = y | 0;
      steps[2 * item] = column;
      steps[2 * item + 1] = row;
      const isInRoot = x >= 0 && x < ROOT_STEPS && y >= 0 && y < ROOT_STEPS;
      nodes[item] = isInRoot
        ? shortcuts[((row >> SHORTCUT_SHIFT) << SHORTCUT_BITS) | (column >> SHORTCUT_SHIFT)]
        : PLAIN;
    }
  }

  /** Takes every point that is at a branch down one level, until none is. */
  private passBranches(size: number): void {
    const { words } = this.index;
    for (let count = listNodes(size, BRANCH), bit = SHORTCUT_SHIFT - 1; count > 0; bit--) {
      let kept = 0;
      for (let rank = 0; rank < count; rank++) {
        const item = listed[rank];
        const quarter = ((steps[2 * item] >> bit) & 1) | (((steps[2 * item + 1] >> bit) & 1) << 1);
        const node = words[(nodes[item] >> KIND_BITS) + quarter];
        nodes[item] = node;
        listed[kept] = item;
        kept += +((node & KIND_MASK) === BRANCH);
      }
      count = kept;
    }
  }

  private passGrids(size: number): void {
    const { grids, palettes } = this.index;
    for (let rank = 0, count = listNodes(size, GRID); rank < count; rank++) {
      const item = listed[rank];
      const palette = nodes[item] >> KIND_BITS;
      const shift = palettes[palette + 1];
      nodes[item] =
        palettes[palette + grids[partOfGrid(palette, steps[2 * item] >> shift, steps[2 * item + 1] >> shift)]];
    }
  }

  private writeZones(first: number, size: number): void {
    const { offsets, leaves } = this;
    let end = offsets[first];
    for (let item = 0; item < size; item++) {
      const node = nodes[item];
      if (node & KIND_MASK) end = leaves.search(node >> KIND_BITS, points, 2 * item, end);
      else {
        leaves.put(end, (node >> KIND_BITS) - 1);
        end += +(node !== PLAIN);
      }
      offsets[first + item + 1] = end;
    }
  }
}

/** Lists the points that are at a node of one kind, and counts them. */
function listNodes(size: number, kind: number): number {
  let count = 0;
  for (let item = 0; item < size; item++) {
    listed[count] = item;
    count += +((nodes[item] & KIND_MASK) === kind);
  }
  return count;
}
