import { isUtf8 } from 'node:buffer';
import { HexmillError } from '@hexmill/core/errors';
import { type Column, flatColumn } from '../../batch/column.js';
import type { Value } from '../../batch/types.js';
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
import { quote } from '../../problems.js';
import { notUtf8 } from '../../storage/text.js';
import type { Request, RequestedField } from '../table.js';
import { BYTE, forEachMember, type MemberVisitor, type Span } from './members.js';
import { replaceNonFinite } from './parse.js';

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

export function membersOf(bytes: Buffer, [start, end]: Span = [0, 0]): Map<string, Span> {
  const members = new Map<string, Span>();
  forEachMember(bytes, start, end, (key, keyEnd, ...value) => void members.set(textOf(bytes, key, keyEnd), value));
  return members;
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

/** Visits the properties of the features in some JSON text, or the members of plain rows. */
class PropertyWalker {
  /** Keys repeat from one feature to the next, so they are known by a hash of their bytes. */
  private readonly keys = new Map<number, { start: number; end: number; text: string }>();
  /** Esri's features have no type, and their properties are `attributes`. */
  private hasType = false;

  constructor(
    private readonly bytes: Buffer,
    private readonly wanted: WantedNames,
    private readonly areRows: boolean,
    private readonly visit: (name: string, key: number, value: number, valueEnd: number) => void,
  ) {}

  walk(start: number, end: number): void {
    this.hasType = false;
    forEachMember(this.bytes, start, end, this.areRows ? this.visitProperty : this.visitMember);
  }

  private readonly visitMember: MemberVisitor = (key, keyEnd, value, valueEnd) => {
    const member = this.keyAt(key, keyEnd);
    this.hasType ||= member === 'type';
    if (member === 'id') this.visit(OWN_ID, key, value, valueEnd);
    if (member !== 'properties' && (member !== 'attributes' || this.hasType)) return false;
    forEachMember(this.bytes, value, valueEnd, this.visitProperty);
    return member === 'properties' && !this.wanted.has(OWN_ID);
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
  areRows = false,
): TypeTally {
  const tally = new TypeTally();
  const wanted = new WantedNames(request);
  const isSound = isUtf8(bytes);
  const garbled = new Set<string>();
  let row = 0;
  const walker = new PropertyWalker(bytes, wanted, areRows, (name, key, value, valueEnd) => {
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

  constructor(
    bytes: Buffer,
    request: Request,
    private readonly areRows = false,
  ) {
    const wanted = new WantedNames(request);
    const { fields } = request;
    this.names = wanted.names;
    this.builders = fields.map(({ type }) => new VectorBuilder(type));
    this.values = fields.map(() => null);
    this.needsText = fields.some(({ name, type }) => type.kind === 'json' || name.includes('.'));
    const positions = new Map<string, number[]>();
    for (const [at, name] of this.names.entries()) positions.set(name, [...(positions.get(name) ?? []), at]);
    this.walker = new PropertyWalker(bytes, wanted, areRows, (name, _, value, valueEnd) => {
      for (const at of positions.get(name) ?? []) this.values[at] = valueOfToken(bytes, value, valueEnd, fields[at]);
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
    const { id, type, attributes, properties: own } = (feature ?? {}) as Record<string, unknown>;
    const properties = (this.areRows ? feature : (own ?? (type ? null : attributes))) as Record<string, unknown> | null;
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
  if (token === 'null' || token === 'NaN') return NULLS;
  if (token === 'true' || token === 'false') return BOOLEANS;
  if (WHOLE_NUMBER.test(token)) return integerType(token) ?? JSON_TEXTS;
  return Number.isFinite(Number(token)) || token.endsWith('Infinity') ? DOUBLES : JSON_TEXTS;
}

/** A key that is asked for as text may be any JSON, such as a number or a geometry. */
function valueOfToken(bytes: Buffer, start: number, end: number, { name, type, isKey }: RequestedField): Value {
  if (type.kind === 'string' && bytes[start] === BYTE.quote) return textOf(bytes, start, end);
  const token = bytes.toString('utf8', start, end);
  if (token === 'null' || token === 'NaN') return null;
  if (type.kind === 'string') return isKey ? token : null;
  if (type.kind === 'boolean') return token === 'true';
  if (type.kind === 'float') return Number(token);
  if (type.kind === 'json') return replaceNonFinite(token.replace(STRING_OR_SPACE, '$1'), (word) => `"${word}"`);
  if (type.kind !== 'timestamp') return BigInt(token);
  const milliseconds = Math.round(Number(token));
  if (Number.isSafeInteger(milliseconds)) return BigInt(milliseconds);
  const problem = `The date field ${quote(name)} holds ${quote(token)}, which is no number of milliseconds. Do not keep it.`;
  throw new HexmillError('MALFORMED_INPUT', problem);
}
