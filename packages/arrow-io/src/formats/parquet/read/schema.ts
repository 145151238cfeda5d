import { HexmillError } from '@hexmill/core/errors';
import type { SchemaElement, SchemaTree } from 'hyparquet';
import { asVarying, fromHalves, fromUuids, intervalText, mapBytes, resize } from '../../../batch/convert.js';
import {
  BINARY,
  BOOLEAN,
  type DataType,
  holdsBytes,
  JSON_TEXT,
  listOf,
  mapOf,
  STRING,
  type TimeUnit,
} from '../../../batch/types.js';
import type { Vector } from '../../../batch/vector.js';
import { UNITS_PER_SECOND } from '../../../batch/widen.js';
import { checkNesting } from '../../../limits.js';
import { quote } from '../../../problems.js';
import { ARROW, type ArrowField, dataTypeOf } from '../../arrow/read/schema.js';

/** A column, or a field of a nested one. Plain data. */
export interface SchemaNode {
  readonly name: string;
  readonly type: DataType;
  /** The definition level from which it is not null, and the repetition level at which a new one starts. */
  readonly definition: number;
  readonly repetition: number;
  readonly children: readonly SchemaNode[];
  readonly leaf?: Leaf;
  /** For a VARIANT, which becomes JSON text: the struct that it is stored as. */
  readonly variant?: DataType;
}

export interface Leaf {
  /** Its position among the columns of a row group. */
  readonly index: number;
  readonly physical: SchemaElement['type'];
  /** As `readValues` takes it. */
  readonly width: number;
  /** Its logical type, or the converted type that came before those. */
  readonly annotation: string;
}

const UNITS: Readonly<Record<string, TimeUnit>> = { MILLIS: 'millisecond', MICROS: 'microsecond', NANOS: 'nanosecond' };
const WIDTHS: Readonly<Record<string, number>> = {
  BOOLEAN: 1,
  INT32: 4,
  FLOAT: 4,
  INT64: 8,
  DOUBLE: 8,
  INT96: 12,
  BYTE_ARRAY: 0,
};
const JULIAN_DAY_OF_1970 = 2_440_588n;
const NANOSECONDS_A_DAY = 86_400n * UNITS_PER_SECOND.nanosecond;

export interface SchemaContext {
  readonly name: string;
  readonly isFromSpark: boolean;
  /** The index of the next leaf. */
  leaves: number;
}

/** `arrow` is the same column in the schema that Arrow's writers store, which alone tells a duration from a number. */
export function nodeOf(root: SchemaTree, arrowRoot: ArrowField | undefined, context: SchemaContext): SchemaNode {
  function build(tree: SchemaTree, above: number, repetition: number, arrow?: ArrowField, isItem = false): SchemaNode {
    const { element, children } = tree;
    const { name } = element;
    checkNesting(context.name, tree.path.length);
    const kind = element.logical_type?.type ?? element.converted_type;
    const isRepeated = !isItem && element.repetition_type === 'REPEATED';
    const definition = above + Number(!isItem && element.repetition_type === 'OPTIONAL');
    const own = { name, definition, repetition };
    const inner = (at: number, parent = arrow): ArrowField | undefined => parent?.type.children?.[at];
    const item = (of: SchemaTree, hint?: ArrowField, isOwn = false): SchemaNode =>
      build(of, definition + 1, repetition + 1, hint, isOwn);
    const list = (child: SchemaNode): SchemaNode => ({ ...own, type: listOf(child.type), children: [child] });
    if (isRepeated) return list(item(tree, inner(0), true));
    if (children.length === 0) {
      const leaf = leafOf(element, context);
      const isDuration = arrow?.type.typeId === ARROW.duration && leaf.physical === 'INT64';
      // Spark stores only microseconds in an INT96, and dates that nanoseconds cannot reach.
      const isCoarse = context.isFromSpark || (arrow?.type.typeId === ARROW.timestamp && arrow.type.unit < 3);
      const int96Unit = isCoarse ? 'microsecond' : 'nanosecond';
      return { ...own, type: isDuration ? dataTypeOf(arrow) : leafTypeOf(element, int96Unit), children: [], leaf };
    }
    const [group] = children;
    const isWrapper = children.length === 1 && group.element.repetition_type === 'REPEATED';
    if (isWrapper && kind?.startsWith('MAP') && group.children.length === 2) {
      const [key, value] = group.children.map((child, at) => item(child, inner(at, inner(0))));
      return { ...own, type: mapOf(key.type, value.type), children: [key, value] };
    }
    if (isWrapper && (kind === 'LIST' || kind === 'MAP')) {
      // Older writers have no group between a list and its items.
      const isBare = group.children.length !== 1 || ['array', `${name}_tuple`].includes(group.element.name);
      return list(isBare ? item(group, inner(0), true) : item(group.children[0], inner(0)));
    }
    const fields = children.map((child, at) => build(child, definition, repetition, inner(at)));
    const type: DataType = { kind: 'struct', fields: fields.map((field) => ({ name: field.name, type: field.type })) };
    return kind === 'VARIANT'
      ? { ...own, type: JSON_TEXT, variant: type, children: fields }
      : { ...own, type, children: fields };
  }
  return build(root, 0, 0, arrowRoot);
}

export function leavesOf(node: SchemaNode): SchemaNode[] {
  return node.leaf ? [node] : node.children.flatMap(leavesOf);
}

function annotationOf({ logical_type: logical, converted_type: converted }: SchemaElement): string {
  return logical?.type ?? converted?.split('_')[0] ?? '';
}

function leafOf(element: SchemaElement, context: SchemaContext): Leaf {
  const width = WIDTHS[element.type ?? ''] ?? (element.type_length || Number.NaN);
  return { index: context.leaves++, physical: element.type, width, annotation: annotationOf(element) };
}

function leafTypeOf(element: SchemaElement, int96Unit: TimeUnit): DataType {
  const { logical_type: logical, type: physical } = element;
  const detail = element.converted_type?.split('_')[1] ?? '';
  const kind = annotationOf(element);
  const unit = UNITS[logical && 'unit' in logical ? logical.unit : detail];
  if (kind === 'DECIMAL') {
    const { precision = 38, scale = 0 } = logical?.type === 'DECIMAL' ? logical : element;
    return { kind: 'decimal', precision, scale };
  }
  switch (physical) {
    case 'BOOLEAN':
      return BOOLEAN;
    case 'FLOAT':
    case 'DOUBLE':
      return { kind: 'float', bits: physical === 'FLOAT' ? 32 : 64 };
    case 'INT96':
      return { kind: 'timestamp', unit: int96Unit, timezone: null };
    case 'INT32':
    case 'INT64': {
      if (kind === 'DATE' && physical === 'INT32') return { kind: 'date' };
      if (kind === 'TIME' && unit) return { kind: 'time', unit };
      if (kind === 'TIMESTAMP' && unit) {
        return {
          kind: 'timestamp',
          unit,
          timezone: logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC ? null : 'UTC',
        };
      }
      const signed = logical?.type === 'INTEGER' ? logical.isSigned : kind !== 'UINT';
      const width = logical?.type === 'INTEGER' ? logical.bitWidth : Number(detail);
      return { kind: 'int', bits: physical === 'INT64' ? 64 : width === 8 || width === 16 ? width : 32, signed };
    }
    default:
      if (kind === 'FLOAT16') return { kind: 'float', bits: 32 };
      if (kind === 'JSON') return JSON_TEXT;
      return ['STRING', 'UTF8', 'ENUM', 'UUID', 'INTERVAL'].includes(kind) ? STRING : BINARY;
  }
}

/** Why a leaf's values cannot be read; null if they can. */
export function problemOf({ type, leaf }: SchemaNode): string | null {
  if (!(leaf && leaf.width >= 0)) return 'it has no type';
  const isSound =
    type.kind !== 'decimal' || (type.precision > 0 && type.precision <= 76 && Math.abs(type.scale) < 1000);
  return isSound ? null : 'its decimals have no digits, or more than 76';
}

/** Stored values as values of the leaf's type. Text that `isUnchecked` comes as bytes. */
export function convertLeaf(stored: Vector, node: SchemaNode, table: string, isUnchecked: boolean): Vector {
  const { type } = node;
  const { physical = '', annotation } = node.leaf as Leaf;
  if (type.kind === 'timestamp' && physical === 'INT96') {
    return mapBytes(stored, type, (bytes) => {
      const nanoseconds =
        (BigInt(bytes.readInt32LE(8)) - JULIAN_DAY_OF_1970) * NANOSECONDS_A_DAY + bytes.readBigInt64LE();
      const value = nanoseconds / (UNITS_PER_SECOND.nanosecond / UNITS_PER_SECOND[type.unit]);
      if (BigInt.asIntN(64, value) === value) return value;
      const problem = `a time in ${quote(node.name)} does not fit 64 bits of ${type.unit}s. Write it as INT64, or do not keep it.`;
      throw new HexmillError('UNSUPPORTED_INPUT', `${table}: ${problem}`);
    });
  }
  if (!physical.endsWith('ARRAY')) return resize(stored, type);
  if (annotation === 'UUID') return fromUuids(stored);
  if (annotation === 'FLOAT16') return fromHalves(stored);
  if (annotation === 'INTERVAL') {
    return mapBytes(stored, type, (bytes) =>
      intervalText(bytes.readUInt32LE(), bytes.readUInt32LE(4), 1_000_000n * BigInt(bytes.readUInt32LE(8))),
    );
  }
  return holdsBytes(type) ? asVarying(stored, isUnchecked ? BINARY : type) : resize(stored, type, 'big-endian');
}
