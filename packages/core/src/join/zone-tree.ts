// Builds the quadtree that zone-index.ts lays out.
import { withRoom } from '../grow.js';
import { arcNorthBound, edgeLatitudeAt } from '../outline/edge.js';
import { addGrids } from './leaf-grids.js';
import { SharedList } from './shared-list.js';
import {
  BRANCH,
  ENDS_NORTH,
  edgeMeetsBox,
  FLIPS_RING,
  IN_HOLE,
  KIND_BITS,
  KIND_MASK,
  LAST_LNG,
  LAST_OF_POLYGON,
  LAST_OF_RING,
  LEAF,
  LEAF_HEADER,
  MARGIN,
  PLAIN,
  RUN_BITS,
  RUN_WORDS,
  SHORTCUT_BITS,
  STARTS_NORTH,
  STEP_BITS,
  STRIP_BITS,
  stripAt,
  type ZoneTree,
} from './zone-index.js';

/** A ring is twice its zone, plus one if it holds the north pole; then twice its polygon, plus one if it is a hole. */
export const RING_SIZE = 2;
/** A run is its first vertex, its number of edges and its ring. */
export const RUN_SIZE = 3;

/**
 * The words that a tree may take beyond a bare list of its runs. A square passes on what it has left to its quarters,
 * by their edges, so no layout of zones can exceed this: a tangle makes queries slower, never the index larger.
 */
const SPARE_WORDS = 150_000;
const SPARE_WORDS_PER_EDGE = 0.45;
const SPARE_WORDS_PER_RING = 12;
/** A few zones need no tree as fine as that allows. */
const MOST_SPARE_WORDS_PER_EDGE = 200;
/** In degrees: about a millimetre. */
const LEAST_SIDE = 100 * MARGIN;
/** More than a 32-bit float's rounding, as a share of its value. */
const FLOAT_ROUNDING = 2 ** -23;

/** What is kept of each square on the way down: where its list starts and ends, its edges, and its link. */
const SQUARE_SIZE = 4;

/** `runs` are in the order of their rings, and are used as working space. */
export function buildZoneTree(
  geodesic: boolean,
  vertices: Float64Array,
  rings: Int32Array,
  runs: SharedList<Int32Array>,
): ZoneTree {
  return new TreeBuilder(geodesic, vertices, rings, runs).build();
}

class TreeBuilder {
  private readonly words = new SharedList<Int32Array>(Int32Array);
  /** West, south, east and north of each run, rounded outwards. */
  private runBoxes: Float32Array;
  /** Per square on the way down, ring by ring: its runs, and `~ring` if the ring's count starts odd. */
  private lists: Int32Array;
  private listsEnd = 0;
  private readonly squares = new Int32Array(SQUARE_SIZE * 4 * (STEP_BITS + 1));
  /** The square being sifted, with its margin. */
  private readonly box = new Float64Array(4);
  /** A point of that square. An end of a run is marked if it lies north of this point's latitude. */
  private lng = 0.5;
  private lat = 0.5;
  /** The latitude by which the enclosing square marks ends. */
  private outerLat = 0.5;
  private edgesKept = 0;
  private west = 0.5;
  private south = 0.5;
  private side = 0.5;
  private scale = 0.5;

  constructor(
    private readonly geodesic: boolean,
    private readonly vertices: Float64Array,
    private readonly rings: Int32Array,
    private readonly runs: SharedList<Int32Array>,
  ) {
    const runCount = runs.length / RUN_SIZE;
    this.runBoxes = new Float32Array(8 * runCount);
    this.lists = new Int32Array(4 * (runCount + rings.length));
  }

  build(): ZoneTree {
    const { words } = this;
    words.extend(1);
    const edges = this.listEverything();
    this.placeRoot();
    this.squares.set([0, this.listsEnd, edges, 0]);
    const spare = SPARE_WORDS + SPARE_WORDS_PER_EDGE * edges + (SPARE_WORDS_PER_RING * this.rings.length) / RING_SIZE;
    const budget = Math.min(spare, MOST_SPARE_WORDS_PER_EDGE * edges) | 0;
    words.reserve(1 + this.leafSize(0) + budget);
    const root = this.buildNode(0, 0, 0, 0, budget);
    const tree = { west: this.west, south: this.south, scale: this.scale, root, words: words.view() };
    const grids = addGrids(this.geodesic, this.vertices, tree);
    const shortcuts = new Int32Array(new SharedArrayBuffer(4 << (2 * SHORTCUT_BITS)));
    writeShortcuts(words.items, root, 0, 1 << SHORTCUT_BITS, shortcuts);
    return { ...tree, ...grids, shortcuts };
  }

  /** Makes the root's list, and returns the number of edges. */
  private listEverything(): number {
    const { rings, lists } = this;
    const runs = this.runs.view();
    let edges = 0;
    for (let ring = 0, run = 0; ring < rings.length / RING_SIZE; ring++) {
      for (; RUN_SIZE * run < runs.length && runs[RUN_SIZE * run + 2] === ring; run++) {
        this.boundRun(run);
        edges += runs[RUN_SIZE * run + 1];
        lists[this.listsEnd++] = run;
      }
      if (rings[RING_SIZE * ring] & 1) lists[this.listsEnd++] = ~ring;
    }
    return edges;
  }

  private placeRoot(): void {
    const { runBoxes } = this;
    const runCount = this.runs.length / RUN_SIZE;
    let [west, south, east, north] = [180, 90, -180, -90];
    for (let at = 0; at < 4 * runCount; at += 4) {
      west = Math.min(west, runBoxes[at]);
      south = Math.min(south, runBoxes[at + 1]);
      east = Math.max(east, runBoxes[at + 2]);
      north = Math.max(north, runBoxes[at + 3]);
    }
    // A ring around a pole has area outside its box.
    if (this.listsEnd > runCount || east - west >= 360) [west, south, east, north] = [-180, -90, 180, 90];
    this.west = Math.max(west - MARGIN, -180);
    this.south = south - MARGIN;
    this.side = Math.max(east - west, north - south, 0) + LEAST_SIDE;
    this.scale = 2 ** STEP_BITS / this.side;
  }

  private boundRun(run: number): void {
    const { vertices } = this;
    const first = 2 * this.runs.items[RUN_SIZE * run];
    const last = first + 2 * this.runs.items[RUN_SIZE * run + 1];
    let west = vertices[first];
    let south = vertices[first + 1];
    let east = west;
    let north = south;
    for (let at = first + 2; at <= last; at += 2) {
      const lng = vertices[at];
      const lat = vertices[at + 1];
      if (lng < west) west = lng;
      if (lng > east) east = lng;
      if (lat < south) south = lat;
      if (lat > north) north = lat;
    }
    if (this.geodesic) {
      south = -arcNorthBound(-south, east - west);
      north = arcNorthBound(north, east - west);
    }
    if (4 * run === this.runBoxes.length) this.runBoxes = withRoom(this.runBoxes, 4 * run + 4);
    const { runBoxes } = this;
    runBoxes[4 * run] = west - Math.abs(west) * FLOAT_ROUNDING;
    runBoxes[4 * run + 1] = south - Math.abs(south) * FLOAT_ROUNDING;
    runBoxes[4 * run + 2] = east + Math.abs(east) * FLOAT_ROUNDING;
    runBoxes[4 * run + 3] = north + Math.abs(north) * FLOAT_ROUNDING;
  }

  /** The node of the square at `at` of `squares`, which may take `spare` words more than it would as a leaf. */
  private buildNode(at: number, level: number, column: number, row: number, spare: number): number {
    const { squares, words, runs, listsEnd } = this;
    const own = this.leafSize(at);
    // Quarters seldom take less than twice the words of their square, so with fewer it is not worth trying.
    const mayBranch = squares[at + 2] > 0 && spare > own + 4 * LEAF_HEADER && level < STEP_BITS;
    if (!mayBranch || this.side < LEAST_SIDE * (1 << level)) return this.writeLeaf(at, level, column, row);

    const runsEnd = runs.length;
    const branch = words.extend(4);
    const quarters = SQUARE_SIZE * 4 * (level + 1);
    let left = spare + own;
    let edges = 0;
    for (let quarter = 0; quarter < 4; quarter++) {
      const inner = quarters + SQUARE_SIZE * quarter;
      this.enter(level + 1, 2 * column + (quarter & 1), 2 * row + (quarter >> 1));
      this.sift(at, inner);
      left -= this.leafSize(inner);
      edges += squares[inner + 2];
    }
    left -= words.length - branch;
    for (let quarter = 0; quarter < 4 && left >= 0; quarter++) {
      const inner = quarters + SQUARE_SIZE * quarter;
      const share = (left * (squares[inner + 2] / (edges + 0.5))) | 0;
      const node = this.buildNode(inner, level + 1, 2 * column + (quarter & 1), 2 * row + (quarter >> 1), share);
      words.items[branch + quarter] = node;
    }
    runs.length = runsEnd;
    this.listsEnd = listsEnd;
    if (left >= 0) return (branch << KIND_BITS) | BRANCH;
    words.length = branch;
    return this.writeLeaf(at, level, column, row);
  }

  private leafSize(at: number): number {
    return LEAF_HEADER + RUN_WORDS * (this.squares[at + 1] - this.squares[at]);
  }

  /** The root's list has every edge, so it marks no end. */
  private markingLat(level: number, row: number): number {
    return level === 0 ? Number.POSITIVE_INFINITY : this.south + row * (this.side / (1 << level));
  }

  private enter(level: number, column: number, row: number): void {
    const { box } = this;
    const side = this.side / (1 << level);
    const west = this.west + column * side;
    this.lng = Math.min(west, LAST_LNG);
    this.lat = this.markingLat(level, row);
    this.outerLat = this.markingLat(level - 1, row >> 1);
    box[0] = west - MARGIN;
    box[1] = this.lat - MARGIN;
    box[2] = west + side + MARGIN;
    box[3] = this.lat + side + MARGIN;
  }

  private ringOf(item: number): number {
    return item < 0 ? ~item : this.runs.items[RUN_SIZE * item + 2];
  }

  /** Makes the list of the square just entered from that of the one around it, without the zones that it settles. */
  private sift(outer: number, inner: number): void {
    const { squares, rings } = this;
    const to = squares[outer + 1];
    let link = squares[outer + 3];
    let at = squares[outer];
    let zoneStart = this.listsEnd;
    let polygonStart = zoneStart;
    let edgesBeforeZone = 0;
    let edgesBeforePolygon = 0;
    /** For shells, and two bits higher for holes: 1 if a ring crosses the square, and 2 if one holds all of it. */
    let found = 0;
    let isCovered = false;
    squares[inner] = zoneStart;
    this.edgesKept = 0;
    for (let next = this.ringOf(this.lists[at]); next >= 0; ) {
      const ring = next;
      const ringStart = this.listsEnd;
      let odd = 0;
      while (next === ring) {
        const item = this.lists[at++];
        odd ^= item < 0 ? 1 : this.siftRun(item);
        next = at < to ? this.ringOf(this.lists[at]) : -1;
      }
      const slot = rings[RING_SIZE * ring + 1];
      found |= (this.listsEnd > ringStart ? 1 : 2 * odd) << (2 * (slot & 1));
      if (odd) this.push(~ring);
      if (next >= 0 && rings[RING_SIZE * next + 1] >> 1 === slot >> 1) continue;

      if (found === 2 || found === 3) isCovered = true;
      else if ((found & 3) === 0 || found >= 8) {
        this.listsEnd = polygonStart;
        this.edgesKept = edgesBeforePolygon;
      }
      const zone = rings[RING_SIZE * ring] >> 1;
      if (next < 0 || rings[RING_SIZE * next] >> 1 !== zone) {
        if (isCovered) {
          this.listsEnd = zoneStart;
          this.edgesKept = edgesBeforeZone;
          link = this.addLink(zone, link);
        }
        isCovered = false;
        zoneStart = this.listsEnd;
        edgesBeforeZone = this.edgesKept;
      }
      found = 0;
      polygonStart = this.listsEnd;
      edgesBeforePolygon = this.edgesKept;
    }
    squares[inner + 1] = this.listsEnd;
    squares[inner + 2] = this.edgesKept;
    squares[inner + 3] = link;
  }

  /**
   * Lists the parts of a run that meet the square. Returns the parity of what the run counts at the square's point by
   * the outer list, less what those parts count there by the new one.
   */
  private siftRun(run: number): number {
    const { runBoxes, box } = this;
    const west = runBoxes[4 * run];
    if (west > box[2]) return 0;
    const south = runBoxes[4 * run + 1];
    const east = runBoxes[4 * run + 2];
    const north = runBoxes[4 * run + 3];
    const isNorth = south > box[3];
    if (isNorth || east < box[0] || north < box[1]) {
      if (west > this.lng) return 0;
      const first = this.runs.items[RUN_SIZE * run];
      const last = first + this.runs.items[RUN_SIZE * run + 1];
      const spans = isNorth ? this.isWest(first) ^ this.isWest(last) : 0;
      return spans ^ this.outerMark(first) ^ this.outerMark(last);
    }
    if (west <= this.lng || east > box[2] || south < box[1] || north > box[3]) return this.cutRun(run);
    this.push(run);
    this.edgesKept += this.runs.items[RUN_SIZE * run + 1];
    return 0;
  }

  private cutRun(run: number): number {
    const { geodesic, vertices, box } = this;
    const first = this.runs.items[RUN_SIZE * run];
    const last = first + this.runs.items[RUN_SIZE * run + 1];
    let odd = this.outerMark(first) ^ this.outerMark(last);
    let start = first;
    for (let edge = first; edge <= last; edge++) {
      if (edge < last) {
        if (edgeMeetsBox(geodesic, vertices, edge, box)) continue;
        const spans = this.isWest(edge) !== this.isWest(edge + 1);
        if (spans && edgeLatitudeAt(geodesic, vertices, edge, this.lng) > this.lat) odd ^= 1;
      }
      if (edge > start) {
        this.push(edge - start === last - first ? run : this.addPart(run, start, edge - start));
        this.edgesKept += edge - start;
        odd ^= this.mark(start) ^ this.mark(edge);
      }
      start = edge + 1;
    }
    return odd;
  }

  private isWest(vertex: number): number {
    return +(this.vertices[2 * vertex] <= this.lng);
  }

  private mark(vertex: number): number {
    return this.isWest(vertex) & +(this.vertices[2 * vertex + 1] > this.lat);
  }

  private outerMark(vertex: number): number {
    return this.isWest(vertex) & +(this.vertices[2 * vertex + 1] > this.outerLat);
  }

  private addPart(run: number, first: number, edges: number): number {
    const at = this.runs.extend(RUN_SIZE);
    const { items } = this.runs;
    const part = (at / RUN_SIZE) | 0;
    items[at] = first;
    items[at + 1] = edges;
    items[at + 2] = items[RUN_SIZE * run + 2];
    this.boundRun(part);
    return part;
  }

  private push(item: number): void {
    if (this.listsEnd === this.lists.length) this.lists = withRoom(this.lists, this.listsEnd + 1);
    this.lists[this.listsEnd++] = item;
  }

  private addLink(zone: number, next: number): number {
    const link = this.words.extend(2);
    this.words.items[link] = zone;
    this.words.items[link + 1] = next;
    return link;
  }

  /** The strip of a leaf that holds the west or the east of a run's box. */
  private stripOf(leaf: number, side: number): number {
    const step = (this.runBoxes[side] - this.west) * this.scale;
    return stripAt(this.words.items, leaf, Math.max(0, Math.min(step, 2 ** STEP_BITS)) | 0);
  }

  private writeLeaf(square: number, level: number, column: number, row: number): number {
    const { squares, lists, rings, vertices } = this;
    const from = squares[square];
    const to = squares[square + 1];
    const link = squares[square + 3];
    if (from === to && link === 0) return PLAIN;
    if (from === to && this.words.items[link + 1] === 0) return ((this.words.items[link] + 1) << KIND_BITS) | PLAIN;

    const leaf = this.words.extend(this.leafSize(square));
    const words = this.words.items;
    const runs = this.runs.items;
    const lat = this.markingLat(level, row);
    words[leaf + 2] = column << (STEP_BITS - level);
    words[leaf + 3] = Math.max(0, STEP_BITS - level - STRIP_BITS);
    let end = leaf + LEAF_HEADER;
    for (let at = from, previous = -1; at < to; at++) {
      const item = lists[at];
      const ring = this.ringOf(item);
      const slot = rings[RING_SIZE * ring + 1];
      if (item >= 0 || ring !== previous) {
        words[end++] = ((rings[RING_SIZE * ring] >> 1) << RUN_BITS) | (slot & 1 ? IN_HOLE : 0);
        words[end++] = 0;
        words[end++] = 0;
      }
      let flags = FLIPS_RING;
      if (item >= 0) {
        const first = runs[RUN_SIZE * item];
        const edges = runs[RUN_SIZE * item + 1];
        words[end - 2] = (first << RUN_BITS) | edges;
        words[end - 1] = (this.stripOf(leaf, 4 * item + 2) << STRIP_BITS) | this.stripOf(leaf, 4 * item);
        flags = vertices[2 * first + 1] > lat ? STARTS_NORTH : 0;
        if (vertices[2 * (first + edges) + 1] > lat) flags |= ENDS_NORTH;
      }
      const next = at + 1 < to ? this.ringOf(lists[at + 1]) : -1;
      if (next !== ring) flags |= LAST_OF_RING;
      if (next < 0 || rings[RING_SIZE * next + 1] >> 1 !== slot >> 1) flags |= LAST_OF_POLYGON;
      words[end - RUN_WORDS] |= flags;
      previous = ring;
    }
    words[leaf] = link;
    words[leaf + 1] = end;
    this.words.length = end;
    return (leaf << KIND_BITS) | LEAF;
  }
}

/** Writes a node, or those below it, over the square of the shortcuts that starts at `corner`. */
function writeShortcuts(words: Int32Array, node: number, corner: number, side: number, shortcuts: Int32Array): void {
  if (side === 1) shortcuts[corner] = node;
  else if ((node & KIND_MASK) === BRANCH) {
    const half = side >> 1;
    for (let quarter = 0; quarter < 4; quarter++) {
      const inner = corner + half * ((quarter & 1) + ((quarter >> 1) << SHORTCUT_BITS));
      writeShortcuts(words, words[(node >> KIND_BITS) + quarter], inner, half, shortcuts);
    }
  } else if (node !== PLAIN) {
    for (let row = 0, at = corner; row < side; row++, at += 1 << SHORTCUT_BITS) shortcuts.fill(node, at, at + side);
  }
}
