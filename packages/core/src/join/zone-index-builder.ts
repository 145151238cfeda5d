import { HexmillError } from '../errors.js';
import type { GeometryColumn } from '../geometry/geometry-column.js';
import { withRoom } from '../grow.js';
import { ShapeBuilder } from '../outline/shape-builder.js';
import type { ShapeRules } from '../tiler/fill-spec.js';
import { CHAIN_SIZE, type Shape } from '../tiler/shape.js';
import { ShapePacker } from './packed-shapes.js';
import { SharedList } from './shared-list.js';
import { MAX_RUN_EDGES, ZONE_LIMIT, type ZoneIndex } from './zone-index.js';
import { buildZoneTree, RING_SIZE, RUN_SIZE } from './zone-tree.js';

export interface ZoneIndexOptions {
  /** Keeps what a `CellOverlay` needs, at about 100 bytes a zone and 6 a vertex. */
  readonly forCells?: boolean;
  /** Lowers the most zones, and the most vertices, from `ZONE_LIMIT`. */
  readonly limit?: number;
}

/** Gathers zones, numbered from 0 in the order that they are added, and then indexes them. */
export class ZoneIndexBuilder {
  private readonly rules: ShapeRules;
  private readonly limit: number;
  private readonly shapes: ShapeBuilder;
  private readonly packer: ShapePacker | null;
  private readonly vertices = new SharedList<Float64Array>(Float64Array);
  private readonly rings = new SharedList<Int32Array>(Int32Array);
  private readonly runs = new SharedList<Int32Array>(Int32Array);
  /** Per vertex of the present shape, one more than the chain that starts there. All 0 between shapes. */
  private chainAt: Int32Array = new Int32Array(64);
  private zoneCount = 0;
  private polygonCount = 0;

  constructor({ edges, longEdges, oriented }: ShapeRules, options: ZoneIndexOptions = {}) {
    this.rules = { edges, longEdges, oriented };
    this.limit = Math.min(options.limit ?? ZONE_LIMIT, ZONE_LIMIT);
    this.shapes = new ShapeBuilder(this.rules);
    this.packer = options.forCells ? new ShapePacker() : null;
  }

  /**
   * Adds one feature as the next zone, and returns the flags of its `SHAPE_NOTES`. Lines and points hold nothing.
   * If it throws, nothing was added: `addEmpty` then keeps the later zones' numbers.
   */
  add(geometries: GeometryColumn, index: number): number {
    const shape = this.shapes.build(geometries, index);
    this.addShape(shape.ringCount > 0 ? shape : NOTHING);
    return shape.notes;
  }

  /** Adds a zone that holds nothing. */
  addEmpty(): void {
    this.addShape(NOTHING);
  }

  /** The builder must not be used after this. */
  finish(): ZoneIndex {
    const { rules, zoneCount } = this;
    const vertices = this.vertices.view();
    const tree = buildZoneTree(rules.edges === 'geodesic', vertices, this.rings.view(), this.runs);
    return { ...tree, rules, zoneCount, vertices, shapes: this.packer?.finish() ?? null };
  }

  private addShape(shape: Shape): void {
    const firstVertex = this.vertices.length / 2;
    if (this.zoneCount === this.limit) throw this.tooMany('zones');
    if (firstVertex + shape.vertexCount > this.limit) throw this.tooMany('vertices');
    this.vertices.extend(2 * shape.vertexCount);
    this.vertices.items.set(shape.vertices.subarray(0, 2 * shape.vertexCount), 2 * firstVertex);
    this.addRuns(shape, firstVertex, this.rings.length / RING_SIZE);
    this.addRings(shape);
    this.packer?.add(shape, firstVertex);
    this.polygonCount += shape.polygonCount;
    this.zoneCount++;
  }

  private addRings({ ringCount, ringSlots, northRings }: Shape): void {
    const start = this.rings.extend(RING_SIZE * ringCount);
    const { items } = this.rings;
    for (let ring = 0; ring < ringCount; ring++) {
      items[start + RING_SIZE * ring] = 2 * this.zoneCount;
      items[start + RING_SIZE * ring + 1] = 2 * this.polygonCount + ringSlots[ring];
    }
    for (const ring of northRings) items[start + RING_SIZE * ring] |= 1;
  }

  /** A shape's chains are in the order of its boxes. This takes them in the order of its rings, and joins them. */
  private addRuns({ chains, levelStarts, vertexCount }: Shape, firstVertex: number, firstRing: number): void {
    const { runs } = this;
    this.chainAt = withRoom(this.chainAt, vertexCount);
    const { chainAt } = this;
    for (let chain = 0; chain < levelStarts[1]; chain++) {
      if (chains[CHAIN_SIZE * chain + 2] >= 0) chainAt[chains[CHAIN_SIZE * chain]] = chain + 1;
    }
    let run = 0;
    let runEnd = -1;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (chainAt[vertex] === 0) continue;
      const chain = CHAIN_SIZE * (chainAt[vertex] - 1);
      const edges = chains[chain + 1];
      chainAt[vertex] = 0;
      if (vertex !== runEnd || runs.items[run + 1] + edges > MAX_RUN_EDGES) {
        run = runs.extend(RUN_SIZE);
        runs.items[run] = firstVertex + vertex;
        runs.items[run + 2] = firstRing + chains[chain + 2];
      }
      runs.items[run + 1] += edges;
      runEnd = vertex + edges;
      vertex = runEnd - 1;
    }
  }

  private tooMany(what: string): HexmillError {
    return new HexmillError(
      'LIMIT_EXCEEDED',
      `the zones are held in memory, and come to more than ${this.limit.toLocaleString('en-US')} ${what}. ` +
        'Simplify them, or split them into several files and run each alone.',
    );
  }
}

const NOTHING: Shape = {
  geodesic: false,
  vertices: new Float64Array(0),
  vertexCount: 0,
  chains: new Int32Array(0),
  boxes: new Float64Array(0),
  levelStarts: [0, 0],
  ringSlots: new Int32Array(0),
  ringCount: 0,
  polygonCount: 0,
  northRings: [],
  hasLinesOrPoints: false,
  edgeCount: 0,
  perimeter: 0,
  area: 0,
  firstLng: Number.NaN,
  firstLat: Number.NaN,
  notes: 0,
};
