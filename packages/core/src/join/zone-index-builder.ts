import { HexmillError } from '../errors.js';
import type { GeometryColumn } from '../geometry/geometry-column.js';
import { withRoom } from '../grow.js';
import { ShapeBuilder } from '../outline/shape-builder.js';
import type { ShapeRules } from '../tiler/fill-spec.js';
import { CHAIN_SIZE, type Shape } from '../tiler/shape.js';
import { ShapePacker } from './packed-shapes.js';
import { isPlainPolygon, isSmallPlainRing } from './plain-polygon.js';
import { SharedList } from './shared-list.js';
import { MAX_RUN_EDGES, ZONE_LIMIT, type ZoneIndex } from './zone-index.js';
import { buildZoneTree, RING_SIZE, RUN_SIZE } from './zone-tree.js';

export interface ZoneIndexOptions {
  /** Keeps what a `CellOverlay` needs, which slows the build and takes up to 100 bytes a zone and 6 a vertex. */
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
  private readonly vertices = new SharedList<Float64Array>(Float64Array, 2 ** 24);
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
    const { featureOffsets } = geometries;
    const lengths = [this.vertices.length, this.rings.length, this.runs.length];
    let notes = 0;
    try {
      if (this.zoneCount === this.limit) throw this.tooMany('zones');
      if (this.rules.edges === 'geodesic' || (this.packer && !isSmallPlainRing(geometries, index))) {
        notes = this.addShape(this.shapes.build(geometries, index));
      } else {
        for (let part = featureOffsets[index]; part < featureOffsets[index + 1]; part++)
          notes |= this.addPlanarPart(geometries, part);
        this.packer?.addRing(lengths[0] / 2, (this.vertices.length - lengths[0]) / 2);
      }
    } catch (error) {
      [this.vertices.length, this.rings.length, this.runs.length] = lengths;
      throw error;
    }
    this.zoneCount++;
    return notes;
  }

  /** Adds a zone that holds nothing. */
  addEmpty(): void {
    this.add(NOTHING, 0);
  }

  /** The builder must not be used after this. */
  finish(): ZoneIndex {
    const { rules, zoneCount } = this;
    const vertices = this.vertices.view();
    const tree = buildZoneTree(rules.edges === 'geodesic', vertices, this.rings.view(), this.runs);
    return { ...tree, rules, zoneCount, vertices, shapes: this.packer?.finish() ?? null };
  }

  /** Returns where the vertices start in the index. */
  private addVertices(coordinates: Float64Array, from: number, to: number): number {
    const firstVertex = this.vertices.length >> 1;
    if (firstVertex + to - from > this.limit) throw this.tooMany('vertices');
    this.vertices.append(coordinates, 2 * to, 2 * from);
    return firstVertex;
  }

  /** A feature is the union of its parts, so only a part that some rule applies to need be made a shape. */
  private addPlanarPart(geometries: GeometryColumn, part: number): number {
    const { coordinates, ringOffsets, partOffsets } = geometries;
    if (!isPlainPolygon(geometries, part)) {
      return this.addShape(this.shapes.build({ ...geometries, featureOffsets: Int32Array.of(part, part + 1) }, 0));
    }
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      const first = this.addVertices(coordinates, ringOffsets[ring], ringOffsets[ring + 1]);
      const last = (this.vertices.length >> 1) - 1;
      const ownRing = this.addRing(+(ring > partOffsets[part]));
      for (let vertex = first; vertex < last; vertex += MAX_RUN_EDGES) {
        this.addRun(vertex, Math.min(MAX_RUN_EDGES, last - vertex), ownRing);
      }
    }
    this.polygonCount++;
    return 0;
  }

  /** Returns the shape's notes. */
  private addShape(shape: Shape): number {
    const firstVertex = this.addVertices(shape.vertices, 0, shape.ringCount > 0 ? shape.vertexCount : 0);
    const firstRing = this.rings.length / RING_SIZE;
    for (let ring = 0; ring < shape.ringCount; ring++) this.addRing(shape.ringSlots[ring]);
    for (const ring of shape.northRings) this.rings.items[RING_SIZE * (firstRing + ring)] |= 1;
    this.addChains(shape, firstVertex, firstRing);
    this.packer?.add(shape, firstVertex);
    this.polygonCount += shape.polygonCount;
    return shape.notes;
  }

  /** `slot` is as in `Shape.ringSlots`. Returns the ring's number. */
  private addRing(slot: number): number {
    const at = this.rings.extend(RING_SIZE);
    this.rings.items[at] = 2 * this.zoneCount;
    this.rings.items[at + 1] = 2 * this.polygonCount + slot;
    return at / RING_SIZE;
  }

  private addRun(firstVertex: number, edges: number, ring: number): void {
    const at = this.runs.extend(RUN_SIZE);
    const { items } = this.runs;
    items[at] = firstVertex;
    items[at + 1] = edges;
    items[at + 2] = ring;
  }

  /** A shape's chains are in the order of its boxes. This takes them in the order of its rings, and joins them. */
  private addChains({ chains, levelStarts, vertexCount }: Shape, firstVertex: number, firstRing: number): void {
    const { runs } = this;
    this.chainAt = withRoom(this.chainAt, vertexCount);
    const { chainAt } = this;
    for (let chain = 0; chain < levelStarts[1]; chain++) {
      if (chains[CHAIN_SIZE * chain + 2] >= 0) chainAt[chains[CHAIN_SIZE * chain]] = chain + 1;
    }
    let runEnd = -1;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (chainAt[vertex] === 0) continue;
      const chain = CHAIN_SIZE * (chainAt[vertex] - 1);
      const edges = chains[chain + 1];
      chainAt[vertex] = 0;
      const lastEdges = runs.length - RUN_SIZE + 1;
      if (vertex === runEnd && runs.items[lastEdges] + edges <= MAX_RUN_EDGES) runs.items[lastEdges] += edges;
      else this.addRun(firstVertex + vertex, edges, firstRing + chains[chain + 2]);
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

const NOTHING: GeometryColumn = {
  length: 1,
  coordinates: new Float64Array(0),
  ringOffsets: new Int32Array(1),
  partOffsets: new Int32Array(1),
  partKinds: new Uint8Array(0),
  featureOffsets: new Int32Array(2),
};
