import { HexmillError, locate } from '@hexmill/core/errors';
import { shortCrsName, WGS84 } from '../../geometry/crs/names.js';
import { crsOfSpatialReference } from '../../geometry/esri.js';
import { crsOfMember } from '../../geometry/geojson.js';
import { featureTooLarge, MAX_FEATURE_BYTES, MAX_NESTING_DEPTH } from '../../limits.js';
import { quote } from '../../problems.js';
import { type OpenOptions, SPLIT_BYTES, SPLIT_ROWS } from '../table.js';
import { BYTE, isSpace } from './members.js';
import { brokenJson, checkValueCount, parseJson } from './parse.js';

/** Features or bare geometries as unparsed JSON. */
export interface JsonRecords {
  /** Valid until the scanner is next used. */
  readonly bytes: Uint8Array;
  /** For each record: where it starts, where it ends, and how many lines it starts after `firstLine`. */
  readonly spans: Uint32Array;
  readonly firstLine: number;
  /** Where `bytes` starts in the text. */
  readonly offset: number;
  /** Runs of records whose FeatureCollection has a `crs` member. */
  readonly scopes: readonly { readonly from: number; readonly to: number; readonly crs: string }[];
}

export const SPAN_SIZE = 3;

const PLAIN = 0;
const QUOTE = 1;
const OPEN = 2;
const CLOSE = 3;
const NEWLINE = 4;
const ROLES = new Uint8Array(256);
ROLES[BYTE.quote] = QUOTE;
ROLES[BYTE.openBrace] = ROLES[BYTE.openBracket] = OPEN;
ROLES[BYTE.closeBrace] = ROLES[BYTE.closeBracket] = CLOSE;
ROLES[BYTE.newline] = NEWLINE;

const FEATURES_KEY = Buffer.from('"features"');
/** RFC 8142's record separator, the bytes of a byte-order mark left by `cat`, and the end-of-file mark of DOS. */
const BETWEEN_TEXTS = [0x1e, 0xef, 0xbb, 0xbf, 0x1a];

/**
 * Cuts GeoJSON into runs of records by following quotes and brackets alone. It checks the text between records; what
 * is inside them is left to `JSON.parse` on a worker.
 */
export class GeoJsonScanner {
  /** Whether ArcGIS has marked a collection as holding only some of the features that were asked for. */
  isCutOff = false;
  private buffer = Buffer.allocUnsafeSlow(1 << 16);
  private length = 0;
  /** Where the buffer starts in the text. */
  private offset = 0;
  private at = 0;
  private line = 1;

  /** `list` is an array of features; `tail` is what follows that array in a FeatureCollection. */
  private place: 'top' | 'list' | 'tail' = 'top';
  private expecting: 'first' | 'comma' | 'item' = 'first';
  private collection: { crs: string | undefined; from: number; sent: boolean } | undefined;

  // The object being scanned, while `depth` is above zero.
  private depth = 0;
  private inString = false;
  private start = 0;
  private startLine = 0;

  private spans: number[] = [];
  private scopes: JsonRecords['scopes'][number][] = [];

  constructor(
    private readonly name: string,
    private readonly options: Pick<OpenOptions, 'crs' | 'overrideCrs'>,
    private readonly areRows = false,
  ) {}

  *push(block: Uint8Array): Generator<JsonRecords> {
    this.append(block);
    while (this.at < this.length) {
      if (this.depth === 0) this.scanBetween();
      else if (this.scanObject() && this.endObject()) yield this.cut();
    }
    if (this.depth > 0) this.checkSize();
  }

  *end(): Generator<JsonRecords> {
    if (this.depth > 0 || this.place !== 'top') {
      const inRecord = this.depth > 0 && this.place !== 'tail';
      const open = inRecord ? `the object that starts on line ${this.startLine}` : 'the list of features';
      throw new HexmillError(
        'MALFORMED_INPUT',
        `${this.name}, line ${this.line}: the JSON ends before ${open} is closed. ` +
          'The file is cut short or lacks a bracket or a quote; copy or export it again.',
      );
    }
    if (this.spans.length > 0) yield this.cut();
  }

  private append(block: Uint8Array): void {
    if (this.length + block.length > this.buffer.length) {
      const keep = this.spans[0] ?? (this.depth > 0 ? this.start : Math.min(this.at, this.length));
      const needed = this.length - keep + block.length;
      const target = 2 * needed > this.buffer.length ? Buffer.allocUnsafeSlow(2 * needed) : this.buffer;
      this.length = this.buffer.copy(target, 0, keep, this.length);
      this.buffer = target;
      this.offset += keep;
      this.at -= keep;
      this.start -= keep;
      this.spans = shifted(this.spans, keep);
    }
    this.buffer.set(block, this.length);
    this.length += block.length;
  }

  private scanBetween(): void {
    const byte = this.buffer[this.at++];
    if (byte === BYTE.newline) this.line++;
    if (isSpace(byte)) {
      if (this.spans.length > 0 && this.at - this.spans[0] > 2 * MAX_FEATURE_BYTES) throw this.here(featureTooLarge());
    } else if (this.place === 'top') {
      if (byte === BYTE.openBrace) this.beginObject(this.at - 1);
      else if (byte === BYTE.openBracket) this.beginList();
      else if (!BETWEEN_TEXTS.includes(byte)) throw this.unexpected('"{"');
    } else if (byte === BYTE.closeBracket && this.expecting !== 'item') {
      this.place = this.collection ? 'tail' : 'top';
      if (this.collection) this.beginObject(this.at);
    } else if (this.expecting === 'comma') {
      if (byte !== BYTE.comma) throw this.unexpected('"," or "]" after a feature');
      this.expecting = 'item';
    } else {
      if (byte !== BYTE.openBrace) throw this.unexpected('a feature');
      this.beginObject(this.at - 1);
    }
  }

  private beginObject(start: number): void {
    this.depth = 1;
    this.start = start;
    this.startLine = this.line;
  }

  private beginList(): void {
    this.place = 'list';
    this.expecting = 'first';
  }

  /** The hot loop. Returns whether it reached the end of the object. */
  private scanObject(): boolean {
    const { buffer, length } = this;
    let { at, depth, inString, line } = this;
    const roles = ROLES;
    let foundFeatures = false;
    while (at < length && depth > 0) {
      if (inString) {
        const byte = buffer[at++];
        if (byte === BYTE.quote) inString = false;
        else if (byte === BYTE.backslash) at++;
        else if (byte === BYTE.newline) throw brokenJson(`${this.name}, line ${line}`, 'a quote is not closed');
        continue;
      }
      // Most of the text is digits, so they are passed four at a time.
      while (
        at + 4 < length &&
        (roles[buffer[at]] | roles[buffer[at + 1]] | roles[buffer[at + 2]] | roles[buffer[at + 3]]) === PLAIN
      )
        at += 4;
      while (at + 1 < length && roles[buffer[at]] === PLAIN) at++;
      const byte = buffer[at++];
      const role = roles[byte];
      if (role === PLAIN) continue;
      if (role === QUOTE) inString = true;
      else if (role === CLOSE) depth--;
      else if (role === NEWLINE) line++;
      else {
        foundFeatures =
          depth === 1 && !this.areRows && this.place === 'top' && byte === BYTE.openBracket && this.followsKey(at - 1);
        if (foundFeatures) break;
        if (++depth > MAX_NESTING_DEPTH) throw this.tooDeep();
      }
    }
    this.at = at;
    this.line = line;
    this.inString = inString;
    this.depth = foundFeatures ? 0 : depth;
    if (foundFeatures) this.beginCollection();
    return depth === 0;
  }

  private followsKey(bracket: number): boolean {
    let end = bracket;
    while (isSpace(this.buffer[end - 1]) || this.buffer[end - 1] === BYTE.colon) end--;
    const start = end - FEATURES_KEY.length;
    return start > this.start && FEATURES_KEY.compare(this.buffer, start, end) === 0;
  }

  private beginCollection(): void {
    const head = this.buffer.toString('utf8', this.start, this.at);
    const crs = this.crsIn(`${head}]}`, this.startLine);
    this.collection = { crs, from: this.spans.length / SPAN_SIZE, sent: false };
    this.beginList();
  }

  /** Returns whether there are now enough records for a split. */
  private endObject(): boolean {
    this.checkSize();
    if (this.place === 'tail') {
      this.endCollection();
      return false;
    }
    this.expecting = 'comma';
    this.spans.push(this.start, this.at, this.startLine);
    return this.spans.length >= SPLIT_ROWS * SPAN_SIZE || this.at - this.spans[0] >= SPLIT_BYTES;
  }

  private endCollection(): void {
    const { collection } = this;
    const late = this.crsIn(`{"features":[]${this.buffer.toString('utf8', this.start, this.at)}`, this.startLine);
    if (collection && late !== undefined && late !== collection.crs) {
      const { crs = WGS84, overrideCrs } = this.options;
      if (collection.sent && overrideCrs === undefined && late !== (collection.crs ?? shortCrsName(crs))) {
        throw new HexmillError(
          'AMBIGUOUS_INPUT',
          `${this.name}, line ${this.startLine}: the "crs" member comes after the features, too late to apply. ` +
            `Pass --crs ${quote(late)}.`,
        );
      }
      collection.crs = late;
    }
    this.endScope();
    this.collection = undefined;
    this.place = 'top';
  }

  /** `text` is what comes before or after the features of a collection. */
  private crsIn(text: string, line: number): string | undefined {
    const members = parseJson(text, this.name, line) as Record<string, unknown>;
    const { crs, type, spatialReference, transform, properties } = members;
    this.isCutOff ||= [members, properties].some(
      (holder) => (holder as typeof members)?.exceededTransferLimit === true,
    );
    if (type === undefined && transform) {
      const problem = 'its coordinates are quantized for display. Download it again without quantizationParameters.';
      throw new HexmillError('UNSUPPORTED_INPUT', `${this.name}: ${problem}`);
    }
    if (type === 'Feature') {
      const problem = 'a Feature may not have a "features" member. Rename it, or make the type FeatureCollection.';
      throw new HexmillError('MALFORMED_INPUT', `${this.name}, line ${line}: ${problem}`);
    }
    return crsOfMember(crs) ?? (type === undefined ? crsOfSpatialReference(spatialReference) : undefined);
  }

  private endScope(): void {
    const { collection } = this;
    if (collection?.crs === undefined) return;
    this.scopes.push({ from: collection.from, to: this.spans.length / SPAN_SIZE, crs: collection.crs });
  }

  private cut(): JsonRecords {
    this.endScope();
    const [first, , firstLine] = this.spans;
    const records = {
      bytes: this.buffer.subarray(first, this.spans[this.spans.length - 2]),
      spans: new Uint32Array(shifted(this.spans, first, firstLine)),
      firstLine,
      offset: this.offset + first,
      scopes: this.scopes,
    };
    this.spans = [];
    this.scopes = [];
    if (this.collection) Object.assign(this.collection, { from: 0, sent: true });
    return records;
  }

  private checkSize(): void {
    try {
      if (this.at - this.start > MAX_FEATURE_BYTES) throw featureTooLarge();
      if (this.depth === 0) checkValueCount(this.buffer, this.start, this.at);
    } catch (error) {
      throw this.here(error as HexmillError);
    }
  }

  private tooDeep(): HexmillError {
    const message = `the JSON nests more than ${MAX_NESTING_DEPTH} deep. Flatten it, or look for missing brackets.`;
    return this.here(new HexmillError('LIMIT_EXCEEDED', message));
  }

  private here(error: HexmillError): HexmillError {
    return locate(error, `${this.name}, line ${this.startLine}`);
  }

  private unexpected(what: string): HexmillError {
    const found = quote([...this.buffer.toString('utf8', this.at - 1, Math.min(this.at + 3, this.length))][0]);
    const place = `${this.name}, line ${this.line}, byte ${this.offset + this.at}`;
    return brokenJson(place, `expected ${what}, but found ${found}`);
  }
}

/** The same spans after the bytes before `origin` are dropped. */
function shifted(spans: readonly number[], origin: number, line = 0): number[] {
  return spans.map((value, index) => value - (index % SPAN_SIZE === SPAN_SIZE - 1 ? line : origin));
}
