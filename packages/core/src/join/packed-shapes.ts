// Many shapes in three arrays. A million objects, each with buffers of its own, could not be sent to a thread.

import { POLYGON } from '../geometry/geometry-column.js';
import { CHAIN_SIZE, type Shape } from '../tiler/shape.js';
import type { Tiler } from '../tiler/tiler.js';
import { SharedList } from './shared-list.js';

/** Everything of the shapes but their vertices, which the zone index holds. */
export interface PackedShapes {
  /** Per shape, where its `integers` start; with the bits inverted if they are only the vertices of a ring. */
  readonly starts: Int32Array;
  /** Per shape: a header, then its level starts, north rings, ring slots and chains. */
  readonly integers: Int32Array;
  /** Per shape: its perimeter and area, then its boxes. */
  readonly reals: Float64Array;
}

const HEADER_SIZE = 6;

export class ShapePacker {
  private readonly starts = new SharedList<Int32Array>(Int32Array);
  private readonly integers = new SharedList<Int32Array>(Int32Array);
  private readonly reals = new SharedList<Float64Array>(Float64Array);

  /** `firstVertex` is where the shape's vertices are among those of all shapes. */
  add(shape: Shape, firstVertex: number): void {
    const { integers, reals } = this;
    const { levelStarts, northRings } = shape;
    const firstReal = reals.append([shape.perimeter, shape.area]);
    reals.append(shape.boxes, 4 * levelStarts[levelStarts.length - 1]);
    const header = [firstVertex, shape.vertexCount, firstReal, levelStarts.length, northRings.length, shape.ringCount];
    this.starts.append([integers.append(header)]);
    integers.append(levelStarts);
    integers.append(northRings);
    integers.append(shape.ringSlots, shape.ringCount);
    integers.append(shape.chains, CHAIN_SIZE * levelStarts[1]);
  }

  /** Notes a shape that is to be made afresh, from the one ring that is stored as it was written. */
  addRing(firstVertex: number, vertexCount: number): void {
    this.starts.append([~this.integers.append([firstVertex, vertexCount])]);
  }

  finish(): PackedShapes {
    return { starts: this.starts.view(), integers: this.integers.view(), reals: this.reals.view() };
  }
}

const ONE = Int32Array.of(0, 1);
const ONE_RING = { length: 1, partOffsets: ONE, partKinds: Uint8Array.of(POLYGON), featureOffsets: ONE };

/** One shape that has a polygon. It is valid until the tiler prepares another. */
export function unpackShape(packed: PackedShapes, allVertices: Float64Array, index: number, tiler: Tiler): Shape {
  let at = packed.starts[index];
  if (at < 0) {
    const first = packed.integers[~at];
    const count = packed.integers[~at + 1];
    const coordinates = allVertices.subarray(2 * first, 2 * (first + count));
    return tiler.prepare({ ...ONE_RING, coordinates, ringOffsets: Int32Array.of(0, count) }, 0);
  }
  const take = (count: number): Int32Array => {
    at += count;
    return packed.integers.subarray(at - count, at);
  };
  const [firstVertex, vertexCount, firstReal, levelCount, northRingCount, ringCount] = take(HEADER_SIZE);
  const levelStarts = Array.from(take(levelCount));
  const northRings = Array.from(take(northRingCount));
  const ringSlots = take(ringCount);
  const chains = take(CHAIN_SIZE * levelStarts[1]);
  const vertices = allVertices.subarray(2 * firstVertex, 2 * (firstVertex + vertexCount));
  let edgeCount = 0;
  let hasLinesOrPoints = false;
  for (let chain = 0; chain < chains.length; chain += CHAIN_SIZE) {
    edgeCount += chains[chain + 1];
    hasLinesOrPoints ||= chains[chain + 2] < 0;
  }
  return {
    geodesic: tiler.spec.edges === 'geodesic',
    vertices,
    vertexCount,
    chains,
    boxes: packed.reals.subarray(firstReal + 2, firstReal + 2 + 4 * levelStarts[levelCount - 1]),
    levelStarts,
    ringSlots,
    ringCount,
    polygonCount: (ringSlots[ringCount - 1] >> 1) + 1,
    northRings,
    hasLinesOrPoints,
    edgeCount,
    perimeter: packed.reals[firstReal],
    area: packed.reals[firstReal + 1],
    firstLng: vertices[0],
    firstLat: vertices[1],
    notes: 0,
  };
}
