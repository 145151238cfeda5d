import { HexmillError } from '../errors.js';
import { type GeometryColumn, LINE, POLYGON } from '../geometry/geometry-column.js';
import { RADIANS_PER_DEGREE, sinCosDegrees } from '../grid/degrees.js';
import { withRoom } from '../grow.js';
import type { ShapeRules } from '../tiler/fill-spec.js';
import { COLLAPSED_PART, LINE_RING, POINT_RING, type Shape } from '../tiler/shape.js';
import { BoxTreeBuilder } from './box-tree.js';
import { ChainWriter, overlappingSheets } from './chain-writer.js';
import { geodesicRingHoldsNorthPole, isGeodesicRingCollapsed, routeGeodesicEdges } from './geodesic.js';
import { Path, turnsBeyond } from './path.js';
import { isPlanarRingCollapsed, planarRingHoldsNorthPole, routePlanarEdges } from './planar.js';

/** A ring is stored once for each sheet of the map that it covers, so a spiral must not cover very many. */
const MAX_SHEETS = 16;
/**
 * A long path is measured in runs of this many edges. A function that is called often is compiled whole, where one
 * long loop would be compiled before the code after it had ever run, and thrown away on reaching it.
 */
const EDGES_PER_RUN = 64;
const GLOBE_AREA = 4 * Math.PI;

const sineAndCosine = new Float64Array(2);

/** Turns features into shapes, one at a time, in buffers that it reuses. */
export class ShapeBuilder {
  private readonly geodesic: boolean;
  private readonly given = new Path();
  private readonly routed = new Path();
  private readonly writer: ChainWriter;
  private readonly tree = new BoxTreeBuilder();
  private ringSlots: Int32Array = new Int32Array(16);
  private ringCount = 0;
  private polygonCount = 0;
  private northRings: number[] = [];
  private hasLinesOrPoints = false;
  private perimeter = 0;
  private area = 0;
  private notes = 0;
  /** The signed area between the path last measured and the south pole, with its widths in degrees. */
  private swept = 0.5;

  constructor(private readonly rules: ShapeRules) {
    this.geodesic = rules.edges === 'geodesic';
    this.writer = new ChainWriter(this.geodesic);
  }

  build(geometries: GeometryColumn, index: number): Shape {
    const { coordinates, ringOffsets, partOffsets, featureOffsets } = geometries;
    const { writer } = this;
    writer.clear();
    this.ringCount = this.polygonCount = this.perimeter = this.area = this.notes = 0;
    this.northRings = [];
    this.hasLinesOrPoints = false;
    for (let part = featureOffsets[index]; part < featureOffsets[index + 1]; part++) {
      if (geometries.partKinds[part] === POLYGON) this.addPolygon(geometries, part);
      else this.addLineOrPoint(geometries, part);
    }
    const levelStarts = this.tree.build(writer, this.geodesic);
    const first = ringOffsets[partOffsets[featureOffsets[index]]];
    const isEmpty = first === ringOffsets[partOffsets[featureOffsets[index + 1]]];
    const firstLng = isEmpty ? Number.NaN : coordinates[2 * first];
    return {
      geodesic: this.geodesic,
      vertices: writer.vertices,
      vertexCount: writer.vertexCount,
      chains: writer.chains,
      boxes: this.tree.boxes,
      levelStarts,
      ringSlots: this.ringSlots,
      ringCount: this.ringCount,
      polygonCount: this.polygonCount,
      northRings: this.northRings,
      hasLinesOrPoints: this.hasLinesOrPoints,
      edgeCount: writer.edgeCount,
      perimeter: this.perimeter,
      area: Math.max(this.area, 0),
      firstLng: firstLng - 360 * turnsBeyond(firstLng),
      firstLat: isEmpty ? Number.NaN : Math.max(-90, Math.min(90, coordinates[2 * first + 1])),
      notes: this.notes,
    };
  }

  private addLineOrPoint({ coordinates, ringOffsets, partOffsets, partKinds }: GeometryColumn, part: number): void {
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      this.given.read(coordinates, ringOffsets[ring], ringOffsets[ring + 1], false);
      if (this.given.length === 0) continue;
      this.hasLinesOrPoints = true;
      const path = this.route(false);
      if (partKinds[part] === LINE && path.length > 1) {
        this.writer.addPath(path, LINE_RING);
        this.measure(path);
      } else this.writer.addPoint(path.lngs[0], path.lats[0], POINT_RING);
    }
  }

  private addPolygon({ coordinates, ringOffsets, partOffsets }: GeometryColumn, part: number): void {
    let hasShell = false;
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      const isHole = ring > partOffsets[part];
      this.given.read(coordinates, ringOffsets[ring], ringOffsets[ring + 1], true);
      if (this.given.length === 0 || (isHole && !hasShell)) continue;
      const path = this.route(true);
      path.dropSpikes();
      if (this.geodesic ? isGeodesicRingCollapsed(path) : isPlanarRingCollapsed(path)) {
        this.notes |= COLLAPSED_PART;
        continue;
      }
      hasShell = true;
      this.addRing(path, isHole);
    }
    if (hasShell) this.polygonCount++;
  }

  /** The path just read, wrapped and with the way round chosen for each edge. */
  private route(closed: boolean): Path {
    if (this.geodesic) {
      routeGeodesicEdges(this.given, this.routed);
      return this.routed;
    }
    this.notes |= routePlanarEdges(this.given, closed, this.rules.longEdges === 'literal');
    this.given.wrap();
    return this.given;
  }

  private addRing(path: Path, isHole: boolean): void {
    const holdsNorthPole = this.geodesic
      ? geodesicRingHoldsNorthPole(path, !this.rules.oriented ? 'smaller' : isHole ? 'right' : 'left')
      : planarRingHoldsNorthPole(path);
    if (holdsNorthPole) this.northRings.push(this.ringCount);
    const areaWithoutPole = this.measure(path);
    this.area += (isHole ? -1 : 1) * (holdsNorthPole ? GLOBE_AREA - areaWithoutPole : areaWithoutPole);

    // A box from -200 to 200 is meant to cover its overlap, not to cancel there, so each sheet counts alone.
    const sheets = this.geodesic || path.isPlain ? null : overlappingSheets(path);
    if (!sheets) {
      this.writer.addPath(path, this.newRing(isHole));
      return;
    }
    if (sheets[1] - sheets[0] >= MAX_SHEETS) {
      throw new HexmillError(
        'INVALID_GEOMETRY',
        `a ring winds more than ${MAX_SHEETS - 1} times around the globe. Check the order of its vertices, or use --long-edges literal.`,
      );
    }
    for (let sheet = sheets[0]; sheet <= sheets[1]; sheet++) this.writer.addPath(path, this.newRing(isHole), sheet);
  }

  private newRing(isHole: boolean): number {
    this.ringSlots = withRoom(this.ringSlots, this.ringCount + 1);
    this.ringSlots[this.ringCount] = 2 * this.polygonCount + Number(isHole);
    return this.ringCount++;
  }

  /** Adds a path's length to the perimeter. Returns, for a ring, the area of the side without the north pole. */
  private measure(path: Path): number {
    this.swept = 0;
    for (let first = 0; first < path.length - 1; first += EDGES_PER_RUN) this.measureRun(path, first);
    return Math.min(Math.abs(this.swept) * RADIANS_PER_DEGREE, GLOBE_AREA);
  }

  private measureRun(path: Path, first: number): void {
    const { lats } = path;
    const end = Math.min(first + EDGES_PER_RUN, path.length - 1);
    let length = 0;
    let area = this.swept;
    for (let edge = first; edge < end; edge++) {
      const width = path.width(edge);
      const height = lats[edge + 1] - lats[edge];
      sinCosDegrees(lats[edge] + height / 2, sineAndCosine, 0);
      const across = width * sineAndCosine[1];
      length += Math.sqrt(across * across + height * height);
      area += width * (1 + sineAndCosine[0] * sinc((height / 2) * RADIANS_PER_DEGREE));
    }
    this.perimeter += length * RADIANS_PER_DEGREE;
    this.swept = area;
  }
}

function sinc(angle: number): number {
  const square = angle * angle;
  // Up to a quarter turn, this series is good to 3e-6.
  return 1 - square * (1 / 6 - square * (1 / 120 - square * (1 / 5040 - square * (1 / 362_880))));
}
