// The box of a feature as it is drawn: with its long edges, its arcs and any pole that it holds.
import { HexmillError } from '@hexmill/core/errors';
import type { GeometryColumn } from '@hexmill/core/geometry/geometry-column';
import { DEGREES_PER_RADIAN } from '@hexmill/core/grid/degrees';
import { lngLatToVector } from '@hexmill/core/grid/vector';
import { ShapeBuilder } from '@hexmill/core/outline/shape-builder';
import type { ShapeRules } from '@hexmill/core/tiler/fill-spec';
import { CHAIN_SIZE, type Shape } from '@hexmill/core/tiler/shape';
import { type Box, boxesMeet, isInDegrees, reachOf, wrapped } from './box.js';

const ends = new Float64Array(6);

export class FeatureBoxes {
  private readonly shapes: ShapeBuilder;

  constructor(private readonly rules: ShapeRules) {
    this.shapes = new ShapeBuilder(rules);
  }

  /** A feature that is off the globe counts as meeting any box, so that a wrong CRS is refused and not filtered away. */
  meets(column: GeometryColumn, row: number, wanted: Box): boolean {
    const vertices = vertexBounds(column, row);
    if (!vertices) return false;
    if (isInDegrees(vertices) && !boxesMeet(wanted, reachOf(vertices, this.rules))) return false;
    const box = this.boxOf(column, row, vertices);
    return !box || !isInDegrees(vertices) || boxesMeet(wanted, box);
  }

  /** Null for a feature that is empty or cannot be drawn. */
  boxOf(column: GeometryColumn, row: number, vertices = vertexBounds(column, row)): Box | null {
    if (!vertices) return null;
    const [west, south, east, north] = vertices;
    const isPlain = west >= -180 && east <= 180 && east - west <= 180 && south >= -90 && north <= 90;
    if (isPlain && this.rules.edges === 'planar') return vertices;
    try {
      return boxOfShape(this.shapes.build(column, row), vertices);
    } catch (error) {
      if (error instanceof HexmillError) return null;
      throw error;
    }
  }
}

function vertexBounds(column: GeometryColumn, row: number): Box | null {
  const { coordinates, ringOffsets, partOffsets, featureOffsets } = column;
  const start = 2 * ringOffsets[partOffsets[featureOffsets[row]]];
  const end = 2 * ringOffsets[partOffsets[featureOffsets[row + 1]]];
  if (start === end) return null;
  let west = coordinates[start];
  let south = coordinates[start + 1];
  let east = west;
  let north = south;
  for (let at = start + 2; at < end; at += 2) {
    west = Math.min(west, coordinates[at]);
    east = Math.max(east, coordinates[at]);
    south = Math.min(south, coordinates[at + 1]);
    north = Math.max(north, coordinates[at + 1]);
  }
  return [west, south, east, north];
}

function boxOfShape(shape: Shape, given: Box): Box {
  const { vertices, chains, geodesic, ringCount, northRings, levelStarts, boxes } = shape;
  let [, south, , north] = given;
  const spans: [number, number][] = [];
  const holdsNorth = new Uint8Array(ringCount);
  for (const ring of northRings) holdsNorth[ring] = 1;
  // On the way down a meridian, each edge of a ring leads into it or out of it.
  const holdsSouth = holdsNorth.slice();
  for (let chain = 0; chain < levelStarts[1]; chain++) {
    const [first, edges, ring] = chains.subarray(CHAIN_SIZE * chain, CHAIN_SIZE * (chain + 1));
    spans.push([boxes[4 * chain], boxes[4 * chain + 2]]);
    for (let at = 2 * first; at < 2 * (first + edges); at += 2) {
      if (ring >= 0 && vertices[at] < 0 !== vertices[at + 2] < 0) holdsSouth[ring] ^= 1;
      const turn = geodesic ? turningLatitude(vertices, at) : vertices[at + 1];
      south = Math.min(south, turn, vertices[at + 3]);
      north = Math.max(north, turn, vertices[at + 3]);
    }
  }
  const [hasSouth, hasNorth] = [isInside(shape, holdsSouth), isInside(shape, holdsNorth)];
  if (hasSouth || hasNorth) return [-180, hasSouth ? -90 : south, 180, hasNorth ? 90 : north];
  // A part that has collapsed is in no chain.
  for (const lng of [given[0], given[2]].map(wrapped)) spans.push([lng, lng]);
  const [west, east] = shortestArc(spans);
  return [west, south, east, north];
}

/** Whether the point that these rings hold is in a shell, and in none of that shell's holes. */
function isInside({ ringSlots }: Shape, holding: Uint8Array): boolean {
  const slots = new Set(ringSlots.subarray(0, holding.length).filter((_, ring) => holding[ring]));
  return [...slots].some((slot) => slot % 2 === 0 && !slots.has(slot + 1));
}

/** Where an arc stops rising or falling, or else the latitude of its start. */
function turningLatitude(vertices: Float64Array, at: number): number {
  lngLatToVector(vertices[at], vertices[at + 1], ends, 0);
  lngLatToVector(vertices[at + 2], vertices[at + 3], ends, 3);
  const [ax, ay, az] = ends;
  const [dx, dy, dz] = [ends[3] - ax, ends[4] - ay, ends[5] - az];
  const [nx, ny, nz] = [ay * dz - az * dy, az * dx - ax * dz, ax * dy - ay * dx];
  const [riseAtStart, riseAtEnd] = [nx * ay - ny * ax, nx * ends[4] - ny * ends[3]];
  if (riseAtStart * riseAtEnd >= 0 || Math.hypot(dx, dy, dz) < 1e-9) return vertices[at + 1];
  return Math.sign(riseAtStart) * Math.atan2(Math.hypot(nx, ny), Math.abs(nz)) * DEGREES_PER_RADIAN;
}

/** All longitudes but the widest gap between the spans. */
function shortestArc(spans: [number, number][]): [west: number, east: number] {
  spans.sort((a, b) => a[0] - b[0]);
  let reached = spans[0][1];
  let arc: [number, number] = [0, 0];
  let widest = 0;
  for (const [west, east] of spans) {
    if (west - reached > widest) [widest, arc] = [west - reached, [west, reached]];
    reached = Math.max(reached, east);
  }
  return spans[0][0] + 360 - reached >= widest ? [spans[0][0], reached] : arc;
}
