import { isUtf8 } from 'node:buffer';
import type { PropertyColumn, PropertyType, PropertyValue } from '../../batch/types.js';
import {
  BOOLEANS,
  type ColumnType,
  DOUBLES,
  integerType,
  JSON_TEXTS,
  NULLS,
  STRINGS,
  type TypeTally,
} from '../../batch/widen.js';
import { OWN_ID } from '../../geometry/geojson.js';
import { notUtf8 } from '../../storage/text.js';
import type { LayerField } from '../table.js';
import { BYTE, forEachMember, type Span } from './members.js';

const WHOLE_NUMBER = /^(0|-?[1-9]\d*)$/;
const STRING_OR_SPACE = /("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g;

/** Notes the type of each property of one feature. Text that is not UTF-8 is refused only where it is wanted. */
export function tallyProperties(
  tally: TypeTally,
  bytes: Buffer,
  feature: Span,
  wanted: (name: string) => boolean,
  place: () => string,
): void {
  forEachProperty(bytes, feature, (name, value, key) => {
    const used = name === OWN_ID ? wanted('id') || wanted('feature_id') : wanted(name);
    if (used && !isAscii(bytes, key[0], value[1]) && !isUtf8(bytes.subarray(key[0], value[1]))) {
      throw notUtf8(place(), textOf(bytes, isUtf8(bytes.subarray(...key)) ? value : key));
    }
    tally.add(name, used || name === OWN_ID ? typeOfToken(bytes, value) : NULLS);
  });
}

/** The values of those fields, from features that are known to be valid JSON. */
export function readProperties(
  bytes: Buffer,
  features: readonly Span[],
  fields: readonly LayerField[],
): PropertyColumn[] {
  if (fields.length === 0) return [];
  const columns = fields.map(() => new Array<PropertyValue>(features.length).fill(null));
  const positions = new Map(fields.map(({ name, ownId }, position) => [ownId ? OWN_ID : name, position]));
  features.forEach((feature, row) => {
    forEachProperty(bytes, feature, (name, value) => {
      const position = positions.get(name);
      if (position !== undefined) columns[position][row] = valueOfToken(bytes, value, fields[position].type);
    });
  });
  return columns;
}

/** The content of a JSON string. */
export function textOf(bytes: Buffer, [start, end]: Span): string {
  const text = bytes.toString('utf8', start + 1, end - 1);
  if (!text.includes('\\')) return text;
  try {
    return JSON.parse(`"${text}"`);
  } catch {
    return text; // Only in a first pass; the error is reported with its place once the feature is parsed.
  }
}

function forEachProperty(bytes: Buffer, feature: Span, visit: (name: string, value: Span, key: Span) => void): void {
  forEachMember(bytes, feature, (key, value) => {
    const member = textOf(bytes, key);
    if (member === 'id') visit(OWN_ID, value, key);
    if (member === 'properties') forEachMember(bytes, value, (name, item) => visit(textOf(bytes, name), item, name));
  });
}

function isAscii(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] > 0x7f) return false;
  return true;
}

function typeOfToken(bytes: Buffer, [start, end]: Span): ColumnType {
  const first = bytes[start];
  if (first === BYTE.quote) return STRINGS;
  if (first === BYTE.openBrace || first === BYTE.openBracket) return JSON_TEXTS;
  const token = bytes.toString('latin1', start, end);
  if (token === 'null') return NULLS;
  if (token === 'true' || token === 'false') return BOOLEANS;
  if (WHOLE_NUMBER.test(token)) return integerType(token) ?? JSON_TEXTS;
  return Number.isFinite(Number(token)) ? DOUBLES : JSON_TEXTS;
}

function valueOfToken(bytes: Buffer, span: Span, type: PropertyType): PropertyValue {
  if (type.kind === 'string') return bytes[span[0]] === BYTE.quote ? textOf(bytes, span) : null;
  const token = bytes.toString('utf8', span[0], span[1]);
  if (token === 'null') return null;
  if (type.kind === 'boolean') return token === 'true';
  if (type.kind === 'float') return Number(token);
  return type.kind === 'json' ? token.replace(STRING_OR_SPACE, '$1') : BigInt(token);
}
