// Many shapes in three arrays. A million objects, each with buffers of its own, could not be sent to a thread.
import { CHAIN_SIZE, type Shape } from '../tiler/shape.js';
import { SharedList } from './shared-list.js';

/** Everything of the shapes but their vertices, which the zone index holds. */
export interface PackedShapes {
  /** Per shape, where its `integers` start. */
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

  finish(): PackedShapes {
    return { starts: this.starts.view(), integers: this.integers.view(), reals: this.reals.view() };
  }
}

/** One shape that has a polygon, as views of the packed arrays. */
export function unpackShape(packed: PackedShapes, allVertices: Float64Array, geodesic: boolean, index: number): Shape {
  let at = packed.starts[index];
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
    geodesic,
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
