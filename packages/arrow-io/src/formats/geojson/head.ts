// What the start of some JSON says it is: features, or the rows of a plain table.
import type { DataType } from '../../batch/types.js';
import { looksLikeGeometry } from '../../geometry/value.js';
import type { TableColumn } from '../table.js';
import { BYTE, endOfValue, itemsOf, type Span } from './members.js';
import { membersOf, textOf } from './properties.js';

const SAMPLE_ROWS = 200;
const GEOJSON_TYPE = /^(Feature|Topology|(Feature|Geometry)Collection|(Multi)?(Point|LineString|Polygon))$/;
/** With a list or an object as their value, these mark GeoJSON or Esri JSON. */
const FEATURE_MEMBERS = [
  'features',
  'properties',
  'attributes',
  'geometries',
  'crs',
  'rings',
  'paths',
  'points',
  'spatialReference',
];
const ESRI_DATE: DataType = { kind: 'timestamp', unit: 'millisecond', timezone: 'UTC' };

function fieldOf(bytes: Buffer, span: Span | undefined): string {
  if (!span) return '';
  const text = bytes[span[0]] === BYTE.quote ? textOf(bytes, ...span) : bytes.toString('utf8', ...span);
  return text === 'null' ? '' : text;
}

/** The columns and first values of a table of JSON objects; null if the text holds features. */
export function sampleOfRows(head: string): { columns: TableColumn[]; sample: string[][] } | null {
  const bytes = Buffer.from(head);
  const rows: Map<string, Span>[] = [];
  for (let at = bytes.indexOf(BYTE.openBrace); at >= 0 && rows.length < SAMPLE_ROWS; ) {
    const end = endOfValue(bytes, at, bytes.length);
    const members = membersOf(bytes, [at, end]);
    const mayTell = rows.length === 0 || (members.has('geometry') && members.has('properties'));
    if (mayTell && !isRow(bytes, members, end < bytes.length || /\}\s*$/.test(head.slice(-2)))) return null;
    // The last member of a row that is cut short may be only part of a name.
    rows.push(new Map([...members].filter(([, [start]]) => start < bytes.length)));
    at = bytes.indexOf(BYTE.openBrace, end);
  }
  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  if (names.length === 0) return null;
  const sample = rows.map((row) => names.map((name) => fieldOf(bytes, row.get(name))));
  return { columns: names.map((name) => ({ name })), sample };
}

function isRow(bytes: Buffer, members: ReadonlyMap<string, Span>, isWhole: boolean): boolean {
  const firstByte = (name: string): number | undefined => bytes[members.get(name)?.[0] ?? -1];
  const isNested = (name: string): boolean =>
    firstByte(name) === BYTE.openBrace || firstByte(name) === BYTE.openBracket;
  const isTyped = GEOJSON_TYPE.test(fieldOf(bytes, members.get('type')));
  if (
    firstByte('features') === BYTE.openBracket ||
    (isTyped && members.has('geometry') && firstByte('geometry') !== BYTE.quote)
  )
    return false;
  const hasText = [...members].some(([name, span]) => !isNested(name) && looksLikeGeometry(fieldOf(bytes, span)));
  if (hasText) return !FEATURE_MEMBERS.some((name) => isTyped && isNested(name)) && !isNested('coordinates');
  return isWhole && !isTyped && firstByte('coordinates') !== BYTE.openBracket && !FEATURE_MEMBERS.some(isNested);
}

/** The fields that an Esri feature set declares as dates. Their values are milliseconds since 1970. */
export function esriDateColumns(head: string): TableColumn[] {
  if (!head.includes('"esriFieldTypeDate"')) return [];
  const bytes = Buffer.from(head);
  const fields = membersOf(bytes, [bytes.indexOf(BYTE.openBrace), bytes.length]).get('fields');
  return (fields ? itemsOf(bytes, fields) : [])
    .map((span) => membersOf(bytes, span))
    .filter((field) => fieldOf(bytes, field.get('type')) === 'esriFieldTypeDate')
    .map((field) => ({ name: fieldOf(bytes, field.get('name')), type: ESRI_DATE }));
}
