import {
  type GeometryColumnBuilder,
  LINE,
  type PartKind,
  POINT,
  POLYGON,
} from '@hexmill/core/geometry/geometry-column';
import { isNested } from '../batch/types.js';
import { doublesOf, memberAt } from '../batch/values.js';
import type { Vector } from '../batch/vector.js';
import { checkVertexCount } from '../limits.js';
import { wrongLayout } from '../problems.js';

/** GeoArrow's layouts, in the order of their type ids in a union; tens are added for Z and M. */
export const NATIVE_ENCODINGS = [
  'geometry',
  'point',
  'linestring',
  'polygon',
  'multipoint',
  'multilinestring',
  'multipolygon',
  'geometrycollection',
];

type Add = (builder: GeometryColumnBuilder, index: number) => void;

const refuse: Add = () => {
  throw wrongLayout();
};

/** Adds the parts of one value of a vector of that layout. A null has none. */
export function nativeReader(vector: Vector, encoding: string): Add {
  const add = presentReader(vector, encoding);
  const { valid } = vector;
  return valid ? (builder, index) => void (valid[index] && add(builder, index)) : add;
}

function presentReader(vector: Vector, encoding: string): Add {
  const { type, offsets, children } = vector;
  if (encoding === 'point') {
    const positions = new Positions(vector);
    return (builder, index) => {
      if (positions.isEmpty(index)) return;
      positions.addRing(builder, index, index + 1);
      builder.endPart(POINT);
    };
  }
  if (encoding === 'geometry') {
    if (type.kind !== 'union') return refuse;
    const members = type.fields.map(({ name }, member) => {
      const layout = Number(name) % 10;
      return layout > 0 && NATIVE_ENCODINGS[layout]
        ? presentReader(children[member], NATIVE_ENCODINGS[layout])
        : refuse;
    });
    return (builder, index) => members[memberAt(vector, index)]?.(builder, index);
  }
  if (type.kind !== 'list' || !offsets) return refuse;
  const ending =
    (kind: PartKind, add: Add): Add =>
    (builder, index) => {
      if (offsets[index] === offsets[index + 1]) return;
      add(builder, index);
      builder.endPart(kind);
    };
  if (encoding === 'linestring') return ending(LINE, ringReader(vector));
  const addItem =
    encoding === 'polygon'
      ? ringReader(children[0])
      : nativeReader(children[0], encoding.replace(/^multi|collection$/, ''));
  const addAll: Add = (builder, index) => {
    for (let item = offsets[index]; item < offsets[index + 1]; item++) addItem(builder, item);
  };
  return encoding === 'polygon' ? ending(POLYGON, addAll) : addAll;
}

function ringReader({ type, valid, offsets, children }: Vector): Add {
  if (type.kind !== 'list' || !offsets) return refuse;
  const positions = new Positions(children[0]);
  return (builder, index) => {
    if (valid && !valid[index]) throw wrongLayout();
    positions.addRing(builder, offsets[index], offsets[index + 1]);
  };
}

/** Structs of x and y, or lists that start with them. */
class Positions {
  private readonly xs: Float64Array | null = null;
  private readonly ys: Float64Array | null = null;
  private readonly offsets: Int32Array | null;
  private readonly valid: readonly (Uint8Array | null)[] = [];

  constructor({ type, valid, offsets, children }: Vector) {
    this.offsets = offsets;
    if (!isNested(type)) return;
    const [x, y] = ['x', 'y'].map((axis) => children[offsets ? 0 : type.fields.findIndex(({ name }) => name === axis)]);
    if (![x, y].every((axis) => axis?.type.kind === 'float' || axis?.type.kind === 'int')) return;
    [this.xs, this.ys] = [doublesOf(x), doublesOf(y)];
    this.valid = [valid, x.valid, y.valid];
  }

  /** GeoArrow writes an empty point as NaN. */
  isEmpty(index: number): boolean {
    const at = this.offsets ? this.offsets[index] : index;
    return Number.isNaN(this.xs?.[at]) && Number.isNaN(this.ys?.[this.offsets ? at + 1 : at]);
  }

  addRing(builder: GeometryColumnBuilder, from: number, to: number): void {
    const { xs, ys, offsets } = this;
    const [valid, validX, validY] = this.valid;
    checkVertexCount(to - from);
    for (let index = from; index < to; index++) {
      const x = offsets ? offsets[index] : index;
      const y = offsets ? x + 1 : x;
      const isMissing = (valid && !valid[index]) || (validX && !validX[x]) || (validY && !validY[y]);
      if (!xs || !ys || isMissing || (offsets && y >= offsets[index + 1])) throw wrongLayout();
      builder.addVertex(xs[x], ys[y]);
    }
    builder.endRing();
  }
}
