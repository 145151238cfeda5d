import { isDeepStrictEqual } from 'node:util';
import {
  BINARY,
  BOOLEAN,
  type DataType,
  FLOAT64,
  INT64,
  isNested,
  isSameType,
  JSON_TEXT,
  MAX_DECIMAL128_DIGITS,
  type NestedType,
  type Problem,
  STRING,
  type TimeUnit,
} from './types.js';

/** A way to write numbers, by its decimal mark, or dates. */
export type Spelling = '.' | ',' | 'day first' | 'month first';

/** A column's type, with what else is known of its values. */
export interface InferredType {
  /** Null while every value is null. */
  readonly type: DataType | null;
  /** Bounds on whole numbers, where they are tighter than the type's. */
  readonly range?: readonly [bigint, bigint];
  /** The values were read from text, so they can always be kept as that text. */
  readonly fromText?: boolean;
  /** For one value of text: its type in each of two spellings, which is text where it does not fit. */
  readonly readings?: Readonly<Partial<Record<Spelling, InferredType>>>;
  /** Both of those give a value, and neither is to be preferred. */
  readonly doubtful?: boolean;
  /** The text only marks missing values, as `NA` does, so it is null among numbers. */
  readonly missing?: boolean;
  /** The one spelling that fits a column of text. */
  readonly spelling?: Spelling;
  /** Why a column that looks like numbers or dates stays text. */
  readonly doubt?: string;
  /** The column is the features' own `id`, not one of their properties. */
  readonly ownId?: boolean;
  /** The column is not in the file: every row has this value, from the name of a folder. */
  readonly constant?: string;
  /** Why the column cannot be kept. It stops no job that leaves the column alone. */
  readonly problem?: Problem;
}

export const UNITS_PER_SECOND: Readonly<Record<TimeUnit, bigint>> = {
  second: 1n,
  millisecond: 1000n,
  microsecond: 1_000_000n,
  nanosecond: 1_000_000_000n,
};

export const NULLS: InferredType = { type: null };
export const BOOLEANS: InferredType = { type: BOOLEAN };
export const STRINGS: InferredType = { type: STRING };
export const BINARIES: InferredType = { type: BINARY };
export const DATES: InferredType = { type: { kind: 'date' } };
export const DOUBLES: InferredType = { type: FLOAT64 };
export const JSON_TEXTS: InferredType = { type: JSON_TEXT };

const EXACT_IN_DOUBLE = 2n ** 53n;
const HUGE = 10n ** BigInt(MAX_DECIMAL128_DIGITS) - 1n;
const SMALL_NATURALS: InferredType = { type: INT64, range: [0n, EXACT_IN_DOUBLE] };
const SMALL_INTEGERS: InferredType = { type: INT64, range: [-EXACT_IN_DOUBLE, EXACT_IN_DOUBLE] };
const INTEGER_CLASSES: readonly InferredType[] = [
  SMALL_NATURALS,
  SMALL_INTEGERS,
  { type: INT64, range: [0n, 2n ** 63n - 1n] },
  { type: INT64, range: [-(2n ** 63n), 2n ** 63n - 1n] },
  { type: { kind: 'int', bits: 64, signed: false }, range: [0n, 2n ** 64n - 1n] },
  { type: { kind: 'decimal', precision: MAX_DECIMAL128_DIGITS, scale: 0 }, range: [-HUGE, HUGE] },
];

/** The narrowest of a few fixed types that holds a whole number; null if it has too many digits for any. */
export function integerType(value: bigint | string): InferredType | null {
  if (typeof value === 'string') {
    if (value.length <= 15) return value[0] === '-' ? SMALL_INTEGERS : SMALL_NATURALS;
    if (value.length > MAX_DECIMAL128_DIGITS + 1) return null;
  }
  const whole = BigInt(value);
  return INTEGER_CLASSES.find(({ range }) => range && range[0] <= whole && whole <= range[1]) ?? null;
}

/** A type that holds every value of all these types without loss; JSON text where no plainer one does. */
export function widen(types: Iterable<InferredType>): InferredType {
  const all = [...types];
  const refused = all.find(({ problem }) => problem);
  if (refused) return refused;
  const known = all.filter(({ type }) => type !== null);
  if (known.length === 0) return NULLS;
  const fromText = known.every((column) => column.fromText);
  const wide = known.reduce(widenPair);
  const allText = known.every((column) => column.fromText || column.type?.kind === 'string');
  return { ...(wide.type?.kind === 'json' && allText ? STRINGS : wide), fromText };
}

function widenPair(a: InferredType, b: InferredType): InferredType {
  const [x, y] = [a.type, b.type] as [DataType, DataType];
  const [rangeA, rangeB] = [rangeOf(a), rangeOf(b)];
  if (x.kind === 'int' && y.kind === 'int' && rangeA && rangeB) {
    const [low, , , high] = [...rangeA, ...rangeB].sort((p, q) => Number(p - q));
    for (const bits of [8, 16, 32, 64] as const) {
      for (const signed of x.signed || y.signed ? [true, false] : [false]) {
        const type: DataType = { kind: 'int', bits, signed };
        const [min, max] = rangeOf({ type }) as [bigint, bigint];
        if (bits >= Math.max(x.bits, y.bits) && min <= low && high <= max) return { type, range: [low, high] };
      }
    }
  }
  if (isSameType(x, y)) return { type: x };
  if (isNested(x) && isNested(y) && x.kind === y.kind) return { type: widenFields(x, y) };
  if (fitsDouble(a) && fitsDouble(b)) return DOUBLES;
  const [digitsA, digitsB] = [digitsOf(x), digitsOf(y)];
  if (digitsA && digitsB) {
    const scale = Math.max(digitsA.scale, digitsB.scale);
    const precision = Math.max(digitsA.whole, digitsB.whole) + scale;
    if (precision <= MAX_DECIMAL128_DIGITS) return { type: { kind: 'decimal', precision, scale } };
  }
  if (x.kind === 'time' && y.kind === 'time') return { type: finer(x, y) };
  if (x.kind === 'timestamp' && y.kind === 'timestamp' && (x.timezone === null) === (y.timezone === null)) {
    return { type: { ...finer(x, y), timezone: x.timezone === y.timezone ? x.timezone : 'UTC' } };
  }
  return JSON_TEXTS;
}

function widenFields(x: NestedType, y: NestedType): NestedType {
  const all = [...x.fields, ...y.fields];
  const fields = [...new Set(all.map(({ name }) => name))].map((name) => ({
    name,
    type: widen(all.filter((field) => field.name === name).map(({ type }) => ({ type }))).type as DataType,
  }));
  return { kind: x.kind, fields };
}

function rangeOf({ type, range }: InferredType): InferredType['range'] {
  if (range || type?.kind !== 'int') return range;
  const values = 2n ** BigInt(type.bits);
  return type.signed ? [-values / 2n, values / 2n - 1n] : [0n, values - 1n];
}

function fitsDouble(column: InferredType): boolean {
  const range = rangeOf(column);
  return range ? -EXACT_IN_DOUBLE <= range[0] && range[1] <= EXACT_IN_DOUBLE : column.type?.kind === 'float';
}

function digitsOf(type: DataType): { whole: number; scale: number } | null {
  if (type.kind === 'int') return { whole: Math.ceil(type.bits * Math.log10(2)), scale: 0 };
  return type.kind === 'decimal' ? { whole: type.precision - type.scale, scale: type.scale } : null;
}

function finer<T extends { unit: TimeUnit }>(x: T, y: T): T {
  return UNITS_PER_SECOND[x.unit] >= UNITS_PER_SECOND[y.unit] ? x : y;
}

/** For each column, in the order in which they first appear, the types of its values. */
export class TypeTally extends Map<string, Set<InferredType>> {
  /** `type` is best one of a few constants, as they are told apart by identity. */
  add(name: string, type: InferredType): void {
    const types = this.get(name);
    if (types) types.add(type);
    else this.set(name, new Set([type]));
  }

  /** Adds a tally from another thread, whose constants are copies. */
  merge(other: ReadonlyMap<string, ReadonlySet<InferredType>>): void {
    for (const [name, types] of other) {
      for (const type of types) {
        const isKnown = (known: InferredType): boolean =>
          type.problem ? known.problem !== undefined : isDeepStrictEqual(known, type);
        if (![...(this.get(name) ?? [])].some(isKnown)) this.add(name, type);
      }
    }
  }
}
