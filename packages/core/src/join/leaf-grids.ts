// Most points fall in the large leaves, and most of a large leaf is clear of its few edges. Drawing those edges on a
// grid finds the clear parts with less work than four more levels of the tree.
import { LeafSearch } from './leaf-search.js';
import {
  BRANCH,
  boundLatitudes,
  GRID,
  GRID_BITS,
  GRID_SIDE,
  KIND_BITS,
  KIND_MASK,
  LAST_LNG,
  LEAF,
  LEAF_HEADER,
  MARGIN,
  MAX_RUN_EDGES,
  PALETTE_BITS,
  PLAIN,
  partOfGrid,
  RUN_BITS,
  RUN_WORDS,
  STEP_BITS,
  type ZoneTree,
} from './zone-index.js';

const GRID_SIZE = GRID_SIDE * GRID_SIDE;
const PALETTE_SIZE = 2 ** PALETTE_BITS;
const PALETTE_HEADER = 2;
/** These take 2 MB, so they stay in a cache. */
const MOST_GRIDS = 8192;
/** A leaf with more runs than this has little that is clear. */
const MOST_RUNS = 10;

type Tree = Omit<ZoneTree, 'grids' | 'palettes' | 'shortcuts'>;

/** Replaces the largest leaves of a tree by grids, and returns those. */
export function addGrids(geodesic: boolean, vertices: Float64Array, tree: Tree): Pick<ZoneTree, 'grids' | 'palettes'> {
  const { words, root } = tree;
  const drawer = new GridDrawer(geodesic, vertices, tree);
  // Level by level: the node, the column and the row of each branch.
  let branches = (root & KIND_MASK) === BRANCH ? [root, 0, 0] : [];
  for (let shift = STEP_BITS - 1 - GRID_BITS; shift >= 0 && branches.length > 0; shift--) {
    const next: number[] = [];
    for (let at = 0; at < branches.length && !drawer.isFull; at += 3) {
      for (let quarter = 0; quarter < 4 && !drawer.isFull; quarter++) {
        const slot = (branches[at] >> KIND_BITS) + quarter;
        const node = words[slot];
        const column = 2 * branches[at + 1] + (quarter & 1);
        const row = 2 * branches[at + 2] + (quarter >> 1);
        if ((node & KIND_MASK) === BRANCH) next.push(node, column, row);
        else if ((node & KIND_MASK) === LEAF) words[slot] = drawer.draw(node, column, row, shift);
      }
    }
    branches = next;
  }
  const { grids, palettes, count } = drawer;
  return { grids: grids.subarray(0, GRID_SIZE * count), palettes: palettes.subarray(0, PALETTE_SIZE * count) };
}

class GridDrawer {
  readonly grids = new Uint8Array(new SharedArrayBuffer(GRID_SIZE * MOST_GRIDS));
  readonly palettes = new Int32Array(new SharedArrayBuffer(4 * PALETTE_SIZE * MOST_GRIDS));
  count = 0;
  private paletteLength = 0;
  private readonly leaves: LeafSearch;
  /** Per column of the grid, a bit for each part that an edge meets. */
  private readonly met = new Int32Array(GRID_SIDE);
  /** The south-west corner of the grid and the side of a part, in degrees. */
  private readonly frame = new Float64Array(3);
  private readonly strip = new Float64Array(4);
  private readonly pair = new Float64Array(2);

  constructor(
    private readonly geodesic: boolean,
    private readonly vertices: Float64Array,
    private readonly tree: Tree,
  ) {
    this.leaves = new LeafSearch(geodesic, vertices, tree);
  }

  get isFull(): boolean {
    return this.count === MOST_GRIDS;
  }

  /** The node to put in a leaf's place. Its parts are `2 ** shift` steps wide. */
  draw(node: number, column: number, row: number, shift: number): number {
    const { frame, palettes } = this;
    const { words, west, south, scale } = this.tree;
    const leaf = node >> KIND_BITS;
    const runCount = (words[leaf + 1] - leaf - LEAF_HEADER) / RUN_WORDS;
    if (runCount === 0 || runCount > MOST_RUNS) return node;
    frame[2] = (1 << shift) / scale;
    frame[0] = west + column * GRID_SIDE * frame[2];
    frame[1] = south + row * GRID_SIDE * frame[2];
    this.met.fill(0);
    for (let at = leaf + LEAF_HEADER + 1; at < words[leaf + 1]; at += RUN_WORDS) {
      const first = words[at] >>> RUN_BITS;
      for (let edge = first; edge < first + (words[at] & MAX_RUN_EDGES); edge++) this.drawEdge(edge);
    }
    const palette = PALETTE_SIZE * this.count;
    palettes[palette] = node;
    palettes[palette + 1] = shift;
    this.paletteLength = PALETTE_HEADER;
    for (let part = 0; part < GRID_SIDE; part++) this.writeColumn(palette, part);
    this.count++;
    return (palette << KIND_BITS) | GRID;
  }

  private drawEdge(edge: number): void {
    const { vertices, frame, strip, pair, met } = this;
    const side = frame[2];
    const west = Math.min(vertices[2 * edge], vertices[2 * edge + 2]);
    const east = Math.max(vertices[2 * edge], vertices[2 * edge + 2]);
    const last = partAt((east + MARGIN - frame[0]) / side);
    for (let column = partAt((west - MARGIN - frame[0]) / side); column <= last; column++) {
      strip[0] = Math.min(east, frame[0] + column * side - MARGIN);
      strip[2] = Math.max(west, frame[0] + (column + 1) * side + MARGIN);
      boundLatitudes(this.geodesic, vertices, edge, strip, pair);
      const south = (pair[0] - MARGIN - frame[1]) / side;
      const north = (pair[1] + MARGIN - frame[1]) / side;
      if (north >= 0 && south < GRID_SIDE) met[column] |= (2 << partAt(north)) - (1 << partAt(south));
    }
  }

  /** Clear parts that adjoin have the same zones, so few need a test. */
  private writeColumn(palette: number, column: number): void {
    const { grids } = this;
    const at = partOfGrid(palette, column, 0);
    const clearBefore = column > 0 ? ~this.met[column - 1] : 0;
    for (let clear = ~this.met[column] & (2 ** GRID_SIDE - 1); clear !== 0; ) {
      // Adding the lowest bit carries through the lowest stretch of ones.
      const lowest = clear & -clear;
      const stretch = clear & ~(clear + lowest);
      const first = highestBit(lowest);
      const beside = stretch & clearBefore;
      const word = beside ? grids[at - GRID_SIDE + highestBit(beside)] : this.test(palette, column, first);
      for (let row = highestBit(stretch); row >= first; row--) grids[at + row] = word;
      clear ^= stretch;
    }
  }

  /** The word of the palette for a clear part: 0, the leaf, if it has several zones or the palette is full. */
  private test(palette: number, column: number, row: number): number {
    const { frame, pair, leaves, palettes } = this;
    pair[0] = Math.min(frame[0] + column * frame[2], LAST_LNG);
    pair[1] = frame[1] + row * frame[2];
    const count = leaves.search(palettes[palette] >> KIND_BITS, pair, 0, 0);
    const node = count === 0 ? PLAIN : ((leaves.zones[0] + 1) << KIND_BITS) | PLAIN;
    let word = PALETTE_HEADER;
    while (word < this.paletteLength && palettes[palette + word] !== node) word++;
    if (count > 1 || word === PALETTE_SIZE) return 0;
    palettes[palette + word] = node;
    this.paletteLength = Math.max(this.paletteLength, word + 1);
    return word;
  }
}

function highestBit(bits: number): number {
  return 31 - Math.clz32(bits);
}

function partAt(position: number): number {
  return position >= GRID_SIDE ? GRID_SIDE - 1 : position > 0 ? position | 0 : 0;
}
