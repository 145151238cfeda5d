import { isUtf8 } from 'node:buffer';
import { type Column, flatColumn } from '../../batch/column.js';
import type { DataType, Value } from '../../batch/types.js';
import { VectorBuilder } from '../../batch/values.js';
import {
  BOOLEANS,
  DOUBLES,
  type InferredType,
  integerType,
  JSON_TEXTS,
  NULLS,
  STRINGS,
  TypeTally,
} from '../../batch/widen.js';
import { OWN_ID } from '../../geometry/geojson.js';
import { notUtf8 } from '../../storage/text.js';
import type { Request } from '../table.js';
import { BYTE, forEachMember, type MemberVisitor } from './members.js';

const WHOLE_NUMBER = /^(0|-?[1-9]\d*)$/;
const STRING_OR_SPACE = /("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g;
const SMALL_NATURALS = integerType('1') as InferredType;

/** The content of a JSON string. */
export function textOf(bytes: Buffer, start: number, end: number): string {
  const text = bytes.toString('utf8', start + 1, end - 1);
  if (!text.includes('\\')) return text;
  try {
    return JSON.parse(`"${text}"`);
  } catch {
    return text; // Only in a survey; the error is reported with its place once the feature is parsed.
  }
}

/** The names that a request asks for. A dotted one may mean a member of an object. */
export class WantedNames {
  readonly names: readonly string[];
  private readonly parents = new Set<string>();
  private readonly known: ReadonlySet<string>;

  constructor(private readonly request: Request) {
    this.names = request.fields.map(({ name, ownId }) => (ownId ? OWN_ID : name));
    this.known = new Set(this.names.flatMap((name) => (/^(feature_)*id$/.test(name) ? [name, OWN_ID] : name)));
    for (const name of this.names) for (const dot of name.matchAll(/\./g)) this.parents.add(name.slice(0, dot.index));
  }

  has(name: string): boolean {
    return this.request.surveysAll || this.known.has(name);
  }

  /** Whether the member of an object property is one to look at. */
  reaches(name: string): boolean {
    return this.known.has(name) || this.parents.has(name);
  }

  isParent(name: string): boolean {
    return this.parents.has(name);
  }
}

/** Visits the properties of the features in some JSON text. */
class PropertyWalker {
  /** Keys repeat from one feature to the next, so they are known by a hash of their bytes. */
  private readonly keys = new Map<number, { start: number; end: number; text: string }>();

  constructor(
    private readonly bytes: Buffer,
    private readonly wanted: WantedNames,
    private readonly visit: (name: string, key: number, value: number, valueEnd: number) => void,
  ) {}

  walk(start: number, end: number): void {
    forEachMember(this.bytes, start, end, this.visitMember);
  }

  private readonly visitMember: MemberVisitor = (key, keyEnd, value, valueEnd) => {
    const member = this.keyAt(key, keyEnd);
    if (member === 'id') this.visit(OWN_ID, key, value, valueEnd);
    if (member !== 'properties') return false;
    forEachMember(this.bytes, value, valueEnd, this.visitProperty);
    return !this.wanted.has(OWN_ID);
  };

  private readonly visitProperty: MemberVisitor = (key, keyEnd, value, valueEnd) =>
    this.visitNamed(this.keyAt(key, keyEnd), key, value, valueEnd);

  private visitNamed(name: string, key: number, value: number, valueEnd: number): void {
    this.visit(name, key, value, valueEnd);
    if (!this.wanted.isParent(name)) return;
    forEachMember(this.bytes, value, valueEnd, (inner, innerEnd, item, itemEnd) => {
      const dotted = `${name}.${this.keyAt(inner, innerEnd)}`;
      if (this.wanted.reaches(dotted)) this.visitNamed(dotted, inner, item, itemEnd);
    });
  }

  private keyAt(start: number, end: number): string {
    const { bytes } = this;
    let hash = 0;
    for (let at = start; at < end; at++) hash = (31 * hash + bytes[at]) & 0xff_ffff;
    const known = this.keys.get(hash);
    let same = 0;
    if (known?.end === (known?.start ?? 0) + end - start) {
      while (start + same < end && bytes[start + same] === bytes[known.start + same]) same++;
      if (start + same === end) return known.text;
    }
    const text = textOf(bytes, start, end);
    this.keys.set(hash, { start, end, text });
    return text;
  }
}

/** The types of the wanted properties of features, and the names of the others. Each span has `stride` numbers. */
export function surveyProperties(
  bytes: Buffer,
  spans: ArrayLike<number>,
  stride: number,
  request: Request,
  locationOf: (row: number) => string,
): TypeTally {
  const tally = new TypeTally();
  const wanted = new WantedNames(request);
  const isSound = isUtf8(bytes);
  const garbled = new Set<string>();
  let row = 0;
  const walker = new PropertyWalker(bytes, wanted, (name, key, value, valueEnd) => {
    if (!wanted.has(name)) return tally.add(name, NULLS);
    if (isSound || isUtf8(bytes.subarray(key, valueEnd))) return tally.add(name, typeOfToken(bytes, value, valueEnd));
    if (garbled.has(name)) return;
    garbled.add(name);
    const { code, message } = notUtf8(locationOf(row), name.includes('\ufffd') ? name : textOf(bytes, value, valueEnd));
    tally.add(name, { type: null, problem: { code, message } });
  });
  for (; row * stride < spans.length; row++) walker.walk(spans[row * stride], spans[row * stride + 1]);
  return tally;
}

/** Builds the requested columns, from features that are known to be valid JSON. */
export class PropertyBuilder {
  private readonly builders: readonly VectorBuilder[];
  private readonly names: readonly string[];
  private readonly values: Value[];
  private readonly walker: PropertyWalker;
  private readonly needsText: boolean;

  constructor(bytes: Buffer, request: Request) {
    const wanted = new WantedNames(request);
    const { fields } = request;
    this.names = wanted.names;
    this.builders = fields.map(({ type }) => new VectorBuilder(type));
    this.values = fields.map(() => null);
    this.needsText = fields.some(({ name, type }) => type.kind === 'json' || name.includes('.'));
    const positions = new Map<string, number[]>();
    for (const [at, name] of this.names.entries()) positions.set(name, [...(positions.get(name) ?? []), at]);
    this.walker = new PropertyWalker(bytes, wanted, (name, _, value, valueEnd) => {
      for (const at of positions.get(name) ?? [])
        this.values[at] = valueOfToken(bytes, value, valueEnd, fields[at].type);
    });
  }

  /** The feature as it was parsed has most values already. Its text has every digit of a long number. */
  add(feature: unknown, start: number, end: number): void {
    const { builders, values } = this;
    if (this.needsText || !this.takeParsed(feature)) {
      values.fill(null);
      this.walker.walk(start, end);
    }
    for (let at = 0; at < builders.length; at++) builders[at].add(values[at]);
  }

  finish(): Column[] {
    return this.builders.map((builder) => flatColumn(builder.finish()));
  }

  private takeParsed(feature: unknown): boolean {
    const { id, properties } = (feature ?? {}) as { id?: unknown; properties?: Record<string, unknown> };
    for (let at = 0; at < this.names.length; at++) {
      const value = (this.names[at] === OWN_ID ? id : properties?.[this.names[at]]) ?? null;
      const { kind } = this.builders[at].type;
      const fits =
        typeof value === 'number'
          ? kind === 'float' || (kind === 'int' && Number.isSafeInteger(value))
          : typeof value === kind;
      if (value !== null && (!fits || typeof properties === 'string' || Array.isArray(properties))) return false;
      this.values[at] = value as Value;
    }
    return true;
  }
}

function typeOfToken(bytes: Buffer, start: number, end: number): InferredType {
  const first = bytes[start];
  if (first === BYTE.quote) return STRINGS;
  if (first === BYTE.openBrace || first === BYTE.openBracket) return JSON_TEXTS;
  let at = start;
  while (at < end && (bytes[at] - 0x30) >>> 0 <= 9) at++;
  if (at === end && end > start && end - start <= 15) return SMALL_NATURALS;
  const token = bytes.toString('latin1', start, end);
  if (token === 'null') return NULLS;
  if (token === 'true' || token === 'false') return BOOLEANS;
  if (WHOLE_NUMBER.test(token)) return integerType(token) ?? JSON_TEXTS;
  return Number.isFinite(Number(token)) ? DOUBLES : JSON_TEXTS;
}

function valueOfToken(bytes: Buffer, start: number, end: number, type: DataType): Value {
  if (type.kind === 'string') return bytes[start] === BYTE.quote ? textOf(bytes, start, end) : null;
  const token = bytes.toString('utf8', start, end);
  if (token === 'null') return null;
  if (type.kind === 'boolean') return token === 'true';
  if (type.kind === 'float') return Number(token);
  return type.kind === 'json' ? token.replace(STRING_OR_SPACE, '$1') : BigInt(token);
}
