import { HexmillError } from '@hexmill/core/errors';
import type { GeometryColumnBuilder } from '@hexmill/core/geometry/geometry-column';
import type { Vector } from '../batch/vector.js';
import { BYTE } from '../formats/geojson/members.js';
import { checkValueCount, parseLeniently } from '../formats/geojson/parse.js';
import { collect, type ParsedGeometries } from './collector.js';
import { crsOfSrid } from './crs/names.js';
import { addFeatureParts } from './geojson.js';
import { addWkbParts, WkbReader } from './wkb.js';
import { addWktParts, looksLikeWkt } from './wkt.js';

/** A byte order and a type of at most 3017, with or without the flags of EWKB. */
const HEX_WKB = /^(?:\\x|0x)?(?:01[\da-f]{2}0[\dab]00[\da-f]0|00[\da-f]0000[\dab][\da-f]{2})[\da-f]{8,}$/i;
const SPACED_HEX = /^0[01]( [\da-f]{2}){8}/i;
/** The first letters stand for a byte order of 0 or 1. */
const BASE64 = /^A[AQ-Za-f][\w+/-]{10}[\w+/=\s-]*$/;
const GEOJSON = /^\s*\{[\s\S]*"(coordinates|geometries|rings|paths|spatialReference)"\s*:/;
/** How databases, R and pandas write a missing value. */
const NULL_TEXT = /^(|null|none|na|nan|n\/a|<na>|\\n)$/i;
/** After `GP`, a version, flags and an SRID come this many doubles of envelope, by bits 1 to 3 of the flags. */
const GEOPACKAGE_ENVELOPES = [0, 4, 6, 6, 8];
const GEOPACKAGE_HEADER_BYTES = 8;
const [LETTER_G, LETTER_P] = Buffer.from('GP');
/** Text starts with a byte from the one to the other, which is that of a byte-order mark. */
const [TAB, LAST_TEXT_BYTE] = [0x09, 0xef];
/** Enough of a value to tell what it is. */
const SNIFF_LENGTH = 4096;

/** Whether it is WKB as hex, with or without spaces, or as base64. */
export function looksLikeWkbText(text: string): boolean {
  const start = text.trim().slice(0, SNIFF_LENGTH);
  if (BASE64.test(start)) return HEX_WKB.test(Buffer.from(start, 'base64').toString('hex'));
  return HEX_WKB.test(SPACED_HEX.test(start) ? start.replaceAll(' ', '') : start);
}

/** Whether text in a geometry column is more likely a null or a broken geometry than the column's name. */
export function looksLikeLostGeometry(text: string): boolean {
  return NULL_TEXT.test(text) || (/[()]/.test(text) && /\d -?\d/.test(text));
}

export function looksLikeGeometry(value: string | Uint8Array): boolean {
  const start = value.slice(0, SNIFF_LENGTH);
  if (typeof start === 'string') return looksLikeWkt(start) || looksLikeWkbText(start) || GEOJSON.test(start);
  const bytes = Buffer.from(start);
  return HEX_WKB.test(bytes.toString('hex')) || looksLikeGeometry(bytes.toString());
}

const WKB_VERTEX_BYTES = 16;

/** Decodes one run of bytes. Returns the CRS that the feature names, if any. */
export interface PartsReader {
  addParts(builder: GeometryColumnBuilder, start: number, end: number): string | undefined;
}

/** The geometries in a vector of bytes or text. */
export function parseGeometries(
  vector: Vector,
  reader: PartsReader = new GeometryValueReader(vector.bytes),
): ParsedGeometries {
  const { valid, length } = vector;
  const offsets = vector.offsets as Int32Array;
  return collect(
    length,
    (builder, row) => (valid && !valid[row] ? undefined : reader.addParts(builder, offsets[row], offsets[row + 1])),
    Math.floor((offsets[length] - offsets[0]) / WKB_VERTEX_BYTES),
  );
}

/** Reads the values of a geometry column, each of which may be WKB, a GeoPackage blob, WKT, WKB as text, or JSON. */
class GeometryValueReader {
  private readonly bytes: Buffer;
  private readonly wkb: WkbReader;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.wkb = new WkbReader(bytes);
  }

  addParts(builder: GeometryColumnBuilder, start: number, end: number): string | undefined {
    const { bytes } = this;
    if (start === end) return undefined;
    const first = bytes[start];
    if (first < TAB || first > LAST_TEXT_BYTE) return crsOfSrid(this.wkb.addParts(builder, start, end));
    if (first !== LETTER_G || bytes[start + 1] !== LETTER_P) {
      checkValueCount(bytes, start, end, first === BYTE.openBrace);
      return addTextParts(builder, bytes.toString('utf8', start, end).trim());
    }
    const header = GEOPACKAGE_HEADER_BYTES + 8 * GEOPACKAGE_ENVELOPES[(bytes[start + 3] >> 1) & 7];
    if (!(start + header < end)) throw invalid('the header of the GeoPackage geometry is corrupt. Export it again');
    return crsOfSrid(this.wkb.addParts(builder, start + header, end));
  }
}

function addTextParts(builder: GeometryColumnBuilder, text: string): string | undefined {
  if (text.length < 5 && NULL_TEXT.test(text)) return undefined;
  if (text.charCodeAt(0) === BYTE.openBrace) return addFeatureParts(builder, parseGeoJson(text));
  if (text[0] === 'A' && BASE64.test(text)) return crsOfSrid(addWkbParts(builder, Buffer.from(text, 'base64')));
  if (!/^(\\x|0[01x])/.test(text)) return crsOfSrid(addWktParts(builder, text));
  const digits = SPACED_HEX.test(text) ? text.replace(/\s/g, '') : text.replace(/^[\\0]x/, '');
  const bytes = Buffer.from(digits, 'hex');
  if (2 * bytes.length !== digits.length) {
    throw invalid(`the geometry is not valid hex WKB at character ${2 * bytes.length + 1}. Export it again, whole`);
  }
  return crsOfSrid(addWkbParts(builder, bytes));
}

function parseGeoJson(text: string): unknown {
  try {
    return parseLeniently(text);
  } catch (error) {
    throw invalid(`the geometry is not valid JSON (${(error as Error).message}). Export it again, whole`);
  }
}

function invalid(problem: string): HexmillError {
  return new HexmillError('INVALID_GEOMETRY', `${problem}.`);
}
