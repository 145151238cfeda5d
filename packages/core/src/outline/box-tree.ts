// A packed tree of boxes over a shape's chains, so that finding the edges near a place costs no scan of them all.
import { withRoom } from '../grow.js';
import { CHAIN_SIZE, type Shape } from '../tiler/shape.js';
import type { ChainWriter } from './chain-writer.js';
import { arcNorthBound } from './edge.js';

const FAN_OUT = 8;
/** A sort key is 13 bits of each coordinate above the chain's number, all within a double's 53 bits. */
const CURVE_BITS = 13;
const CHAIN_RANGE = 2 ** (53 - 2 * CURVE_BITS);

export class BoxTreeBuilder {
  boxes: Float64Array = new Float64Array(64);

  /** Fills `boxes`, reorders the writer's chains to match, and returns where each level starts. */
  build(writer: ChainWriter, geodesic: boolean): number[] {
    const { chainCount } = writer;
    const levelStarts = [0, chainCount];
    for (let size = chainCount; size > 1; ) {
      size = Math.ceil(size / FAN_OUT);
      levelStarts.push(levelStarts[levelStarts.length - 1] + size);
    }
    this.boxes = withRoom(this.boxes, 4 * levelStarts[levelStarts.length - 1]);
    for (let chain = 0; chain < chainCount; chain++) this.boundChain(writer, chain, geodesic);
    if (chainCount > FAN_OUT * FAN_OUT) this.sortByOrdinal(writer);
    for (let level = 1; level < levelStarts.length - 1; level++) {
      for (let node = levelStarts[level], child = levelStarts[level - 1]; node < levelStarts[level + 1]; node++) {
        unite(this.boxes, child, Math.min(child + FAN_OUT, levelStarts[level]), this.boxes, node);
        child += FAN_OUT;
      }
    }
    return levelStarts;
  }

  private boundChain({ chains, vertices }: ChainWriter, chain: number, geodesic: boolean): void {
    const first = chains[CHAIN_SIZE * chain];
    let west = vertices[2 * first];
    let south = vertices[2 * first + 1];
    let east = west;
    let north = south;
    let widest = 0;
    for (let vertex = first + 1; vertex <= first + chains[CHAIN_SIZE * chain + 1]; vertex++) {
      const lng = vertices[2 * vertex];
      const lat = vertices[2 * vertex + 1];
      if (lng < west) west = lng;
      if (lng > east) east = lng;
      if (lat < south) south = lat;
      if (lat > north) north = lat;
      if (geodesic) widest = Math.max(widest, Math.abs(lng - vertices[2 * vertex - 2]));
    }
    this.boxes[4 * chain] = west;
    this.boxes[4 * chain + 1] = geodesic ? -arcNorthBound(-south, widest) : south;
    this.boxes[4 * chain + 2] = east;
    this.boxes[4 * chain + 3] = geodesic ? arcNorthBound(north, widest) : north;
  }

  /** Islands and holes come in any order. Along a Z curve, neighbours in the tree are neighbours on the map. */
  private sortByOrdinal({ chains, chainCount }: ChainWriter): void {
    const boxes = this.boxes.slice(0, 4 * chainCount);
    const unsorted = chains.slice(0, CHAIN_SIZE * chainCount);
    const all = new Float64Array(4);
    unite(boxes, 0, chainCount, all, 0);
    const scale = (2 ** CURVE_BITS - 1) / (Math.max(all[2] - all[0], all[3] - all[1]) || 1);
    const keys = new Float64Array(chainCount);
    for (let chain = 0; chain < chainCount; chain++) {
      const x = ((boxes[4 * chain] + boxes[4 * chain + 2]) / 2 - all[0]) * scale;
      const y = ((boxes[4 * chain + 1] + boxes[4 * chain + 3]) / 2 - all[1]) * scale;
      keys[chain] = (spreadBits(x) | (spreadBits(y) << 1)) * CHAIN_RANGE + chain;
    }
    keys.sort();
    for (let rank = 0; rank < chainCount; rank++) {
      const chain = keys[rank] - Math.floor(keys[rank] / CHAIN_RANGE) * CHAIN_RANGE;
      for (let item = 0; item < 4; item++) this.boxes[4 * rank + item] = boxes[4 * chain + item];
      for (let item = 0; item < CHAIN_SIZE; item++)
        chains[CHAIN_SIZE * rank + item] = unsorted[CHAIN_SIZE * chain + item];
    }
  }
}

/** Moves bit n of a 16-bit number to bit 2n. */
function spreadBits(value: number): number {
  let bits = (value | (value << 8)) & 0x00ff_00ff;
  bits = (bits | (bits << 4)) & 0x0f0f_0f0f;
  bits = (bits | (bits << 2)) & 0x3333_3333;
  return (bits | (bits << 1)) & 0x5555_5555;
}

function unite(boxes: Float64Array, from: number, to: number, out: Float64Array, at: number): void {
  for (let side = 0; side < 4; side++) {
    let bound = boxes[4 * from + side];
    for (let box = from + 1; box < to; box++) {
      bound = side < 2 ? Math.min(bound, boxes[4 * box + side]) : Math.max(bound, boxes[4 * box + side]);
    }
    out[4 * at + side] = bound;
  }
}

/** Where in `shape.boxes` the box of the whole outline starts. The shape must have an edge. */
export function rootBoxAt(shape: Shape): number {
  return 4 * (shape.levelStarts[shape.levelStarts.length - 1] - 1);
}

export const ALL_CHAINS = 2 ** 30 - 1;

/** The chains whose boxes meet a given one. */
export class ChainSearch {
  found: Int32Array = new Int32Array(64);
  count = 0;
  /** West, south, east and north of the box to search. */
  readonly box = new Float64Array(4);

  private most = 0;

  /** Stops on finding `most` chains. */
  run(shape: Shape, most = ALL_CHAINS): void {
    this.count = 0;
    this.most = most;
    const top = shape.levelStarts.length - 2;
    this.visit(shape, top, shape.levelStarts[top], shape.levelStarts[top + 1]);
  }

  private visit(shape: Shape, level: number, from: number, to: number): void {
    const { boxes, levelStarts } = shape;
    const { box } = this;
    for (let node = from; node < to && this.count < this.most; node++) {
      const at = 4 * node;
      if (boxes[at] > box[2] || boxes[at + 2] < box[0] || boxes[at + 1] > box[3] || boxes[at + 3] < box[1]) continue;
      if (level > 0) {
        const child = levelStarts[level - 1] + (node - levelStarts[level]) * FAN_OUT;
        this.visit(shape, level - 1, child, Math.min(child + FAN_OUT, levelStarts[level]));
      } else {
        if (this.count === this.found.length) this.found = withRoom(this.found, this.count + 1);
        this.found[this.count++] = node;
      }
    }
  }
}
