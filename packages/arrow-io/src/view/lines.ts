import { HexmillError } from '@hexmill/core/errors';
import { type GeometryColumn, POLYGON } from '@hexmill/core/geometry/geometry-column';
import { RADIANS_PER_DEGREE } from '@hexmill/core/grid/degrees';
import { lngLatToVector, vectorToLngLat } from '@hexmill/core/grid/vector';
import { routeGeodesicEdges } from '@hexmill/core/outline/geodesic';
import { Path } from '@hexmill/core/outline/path';
import { routePlanarEdges } from '@hexmill/core/outline/planar';
import type { ShapeRules } from '@hexmill/core/tiler/fill-spec';
import type { Projection } from './projection.js';
import { cellReach, type Lines } from './scene.js';

export type EdgeRules = Pick<ShapeRules, 'edges' | 'longEdges'>;

const MAX_VERTICES = 200_000;
/** Map units are rounded to a few millimetres, which keeps their text short. */
const ROUNDING = 1e9;

/** Projects edges into lines, with enough vertices to follow their curve and few enough for a page. */
export class LineBuilder {
  private readonly projection: Projection;
  private readonly rules: EdgeRules;
  private readonly given = new Path();
  private readonly routed = new Path();
  private readonly stepDegrees: number;
  private readonly point = new Float64Array(2);
  private readonly ends = new Float64Array(9);
  private lines: number[][] = [];
  private open: number[] = [];
  private vertices = 0;
  /** Vertices closer than this are dropped; 0 while all fit. */
  private tolerance = 0;
  private readonly leastTolerance: number;

  /** Lines stray from their curve by a small part of a cell of resolution `res`. */
  constructor(projection: Projection, res: number, rules: EdgeRules) {
    this.rules = rules;
    this.projection = projection;
    this.stepDegrees = Math.min(1, Math.sqrt(0.1 * cellReach(res)) / RADIANS_PER_DEGREE);
    this.leastTolerance = cellReach(res) / 8;
  }

  get isThinned(): boolean {
    return this.tolerance > 0;
  }

  /** Gives the features that it could not draw in full, as a fill would refuse them. */
  addGeometries(geometries: GeometryColumn): number[] {
    const { coordinates, ringOffsets, partOffsets, partKinds, featureOffsets } = geometries;
    const faulty: number[] = [];
    for (let feature = 0; feature < geometries.length; feature++) {
      try {
        for (let part = featureOffsets[feature]; part < featureOffsets[feature + 1]; part++) {
          for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
            this.addPath(
              coordinates.subarray(2 * ringOffsets[ring], 2 * ringOffsets[ring + 1]),
              partKinds[part] === POLYGON,
            );
          }
        }
      } catch (error) {
        if (!(error instanceof HexmillError)) throw error;
        faulty.push(feature);
      }
    }
    return faulty;
  }

  /** `vertices` are longitudes and latitudes. Edges take the same way round the globe as in a fill. */
  addPath(vertices: Float64Array, isRing: boolean): void {
    const { given, rules } = this;
    given.read(vertices, 0, vertices.length / 2, isRing);
    if (given.length === 0) return;
    const path = rules.edges === 'geodesic' ? this.routed : given;
    if (path === given) routePlanarEdges(given, isRing, rules.longEdges === 'literal');
    else routeGeodesicEdges(given, path);
    if (path.length === 1) this.addVertex(path.lngs[0], path.lats[0]);
    for (let edge = 0; edge < path.length - 1; edge++) {
      // These edges are where a flat map was cut, not a boundary.
      const isCut = path.runsAlongPole(edge) || (path.width(edge) === 0 && Math.abs(path.lngs[edge]) === 180);
      if (isRing && isCut) this.endLine();
      else this.addEdge(path, edge);
    }
    this.endLine();
  }

  finish(): Lines {
    return this.lines.map((line) => line.map((value) => Math.round(value * ROUNDING) / ROUNDING));
  }

  private addEdge(path: Path, edge: number): void {
    const { ends } = this;
    const [lng, lat] = [path.lngs[edge], path.lats[edge]];
    const [width, height] = [path.width(edge), path.lats[edge + 1] - lat];
    const steps = Math.ceil(Math.hypot(width, height) / this.stepDegrees);
    const isArc = this.rules.edges === 'geodesic' && steps > 1;
    if (this.open.length === 0) this.addVertex(lng, lat);
    if (isArc) {
      lngLatToVector(lng, lat, ends, 0);
      lngLatToVector(lng + width, lat + height, ends, 3);
    }
    for (let step = 1; step <= steps; step++) {
      const along = step / steps;
      if (isArc) {
        for (let axis = 0; axis < 3; axis++) ends[6 + axis] = ends[axis] + along * (ends[3 + axis] - ends[axis]);
        vectorToLngLat(ends, 6, ends, 6);
        this.addVertex(ends[6], ends[7]);
      } else {
        this.addVertex(lng + along * width, lat + along * height);
      }
    }
  }

  private addVertex(lng: number, lat: number): void {
    const { open, point, projection } = this;
    projection.project(lng, lat, point);
    const last = open.length - 2;
    if (last >= 0 && projection.isTorn(open[last], open[last + 1], point[0], point[1])) {
      if (last === 0) open.length = 0;
      this.endLine();
    }
    this.open.push(point[0], point[1]);
  }

  private endLine(): void {
    if (this.open.length === 0) return;
    const line = thinned(this.open, this.tolerance);
    this.open = [];
    this.lines.push(line);
    this.vertices += line.length / 2;
    if (this.vertices <= MAX_VERTICES) return;
    while (this.vertices > MAX_VERTICES / 2) this.thin();
  }

  /** Doubles the tolerance. Of the lines that start and end in the same squares of that size, one is kept. */
  private thin(): void {
    this.tolerance = Math.max(2 * this.tolerance, this.leastTolerance);
    const { tolerance } = this;
    const byOrdinal = new Map<string, number[]>();
    for (const line of this.lines) {
      const rest = thinned(line, tolerance);
      const middle = 2 * (rest.length >> 2);
      const marks = [0, 1, middle, middle + 1, rest.length - 2, rest.length - 1];
      byOrdinal.set(marks.map((at) => Math.round(rest[at] / tolerance)).join(), rest);
    }
    this.lines = [...byOrdinal.values()];
    this.vertices = this.lines.reduce((sum, line) => sum + line.length / 2, 0);
  }
}

function thinned(line: number[], tolerance: number): number[] {
  if (tolerance === 0) return line;
  const kept = line.slice(0, 2);
  for (let at = 2; at < line.length; at += 2) {
    const isFar =
      Math.abs(line[at] - kept[kept.length - 2]) + Math.abs(line[at + 1] - kept[kept.length - 1]) > tolerance;
    if (isFar || (at === line.length - 2 && kept.length > 2)) kept.push(line[at], line[at + 1]);
  }
  return kept;
}
