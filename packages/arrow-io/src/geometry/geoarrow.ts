import {
  type GeometryColumnBuilder,
  LINE,
  type PartKind,
  POINT,
  POLYGON,
} from '@hexmill/core/geometry/geometry-column';
import { StoredGeometry } from '../formats/parquet/read/native.js';
import { checkCollectionDepth, wrongLayout } from '../problems.js';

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

/** Adds a geometry made of nested lists of positions, each `{x, y}` or `[x, y]`. */
export function addNativeParts(builder: GeometryColumnBuilder, encoding: string, value: unknown, depth = 0): void {
  if (value === null || value === undefined) return;
  if (value instanceof StoredGeometry) {
    value.addParts(builder, encoding);
    return;
  }
  switch (encoding) {
    case 'point':
      if (!Number.isNaN(ordinate(value, 0)) || !Number.isNaN(ordinate(value, 1))) addPart(builder, POINT, [[value]]);
      return;
    case 'linestring':
      if (listOf(value).length > 0) addPart(builder, LINE, [value]);
      return;
    case 'polygon':
      if (listOf(value).length > 0) addPart(builder, POLYGON, listOf(value));
      return;
    case 'geometry': {
      const { typeId, value: member } = value as { typeId: number; value: unknown };
      if (!(typeId % 10 > 0 && typeId % 10 < NATIVE_ENCODINGS.length)) throw wrongLayout();
      addNativeParts(builder, NATIVE_ENCODINGS[typeId % 10], member, depth);
      return;
    }
    default: {
      checkCollectionDepth(depth);
      const single = encoding.replace(/^multi|collection$/, '');
      for (const member of listOf(value)) addNativeParts(builder, single, member, depth + 1);
    }
  }
}

function addPart(builder: GeometryColumnBuilder, kind: PartKind, rings: readonly unknown[]): void {
  for (const ring of rings) {
    for (const position of listOf(ring)) builder.addVertex(ordinate(position, 0), ordinate(position, 1));
    builder.endRing();
  }
  builder.endPart(kind);
}

function ordinate(position: unknown, axis: 0 | 1): number {
  const struct = position as { x?: unknown; y?: unknown } | null;
  const value = Array.isArray(position) ? position[axis] : axis === 0 ? struct?.x : struct?.y;
  if (typeof value !== 'number') throw wrongLayout();
  return value;
}

function listOf(value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) throw wrongLayout();
  return value;
}
