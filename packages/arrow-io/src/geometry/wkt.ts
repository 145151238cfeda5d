// By hand: betterknown is as fast, but reads "1.2.3" as 1.2 and silently drops whatever follows a stray bracket.
import { HexmillError } from '@hexmill/core/errors';
import { type GeometryColumnBuilder, LINE, POINT, POLYGON } from '@hexmill/core/geometry/geometry-column';
import { checkVertexCount } from '../limits.js';
import { checkCollectionDepth, curvesUnsupported, quote } from '../problems.js';

const STRAIGHT = '(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION|LINEARRING|TRIANGLE|TIN|POLYHEDRALSURFACE';
const CURVED = 'CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE';

const WKT_START = new RegExp(
  `^\\s*(?:SRID\\s*=|(?:${STRAIGHT}|${CURVED})\\s*(?:(?:ZM|Z|M)\\s*)?(?:\\(|EMPTY\\b))`,
  'i',
);
const SRID = /SRID\s*=\s*(-?\d{1,9})\s*;/iy;
const TYPE = new RegExp(`(${STRAIGHT}|${CURVED})\\s*(ZM|Z|M)?(?![a-z])`, 'iy');
const EMPTY = /EMPTY/iy;
const NUMBER = /(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|nan)(?=[\s,)])/iy;
const SPACE = /\s+/y;

export function looksLikeWkt(text: string): boolean {
  return WKT_START.test(text);
}

/**
 * Adds the parts of a WKT or EWKT geometry to the builder's open feature; blank text has none. Returns its SRID, if it
 * has one.
 */
export function addWktParts(builder: GeometryColumnBuilder, text: string): number | undefined {
  return new WktReader(builder, text).addParts();
}

class WktReader {
  private at = 0;
  private vertices = 0;
  /** Numbers in each position of the current geometry; 0 until its tag or its first position tells. */
  private dimensions = 0;

  constructor(
    private readonly builder: GeometryColumnBuilder,
    private readonly text: string,
  ) {}

  addParts(): number | undefined {
    if (this.peek() === '') return undefined;
    const srid = Number(this.match(SRID)?.[1]);
    this.geometry(0);
    if (this.peek() !== '') throw this.expected('the end of the geometry');
    return srid > 0 ? srid : undefined;
  }

  private geometry(depth: number): void {
    const tag = this.match(TYPE);
    if (!tag) throw this.expected('a type such as POLYGON');
    const type = tag[1].toUpperCase();
    this.dimensions = tag[2] ? 2 + tag[2].length : 0;
    switch (type) {
      case 'POINT':
        this.point();
        break;
      case 'LINESTRING':
      case 'LINEARRING':
        this.line();
        break;
      case 'POLYGON':
      case 'TRIANGLE':
        this.polygon();
        break;
      case 'MULTIPOINT':
        this.list(() => (/[(e]/i.test(this.peek()) ? this.point() : this.barePoint()));
        break;
      case 'MULTILINESTRING':
        this.list(() => this.line());
        break;
      case 'MULTIPOLYGON':
      case 'POLYHEDRALSURFACE':
      case 'TIN':
        this.list(() => this.polygon());
        break;
      case 'COMPOUNDCURVE':
        this.line(() => this.list(() => this.curve(false)));
        break;
      case 'MULTICURVE':
        this.list(() => this.line(() => this.curve(true)));
        break;
      case 'CURVEPOLYGON':
        this.polygon(() => this.curve(true));
        break;
      case 'MULTISURFACE':
        this.list(() => {
          const isCurved = this.memberType('POLYGON', 'CURVEPOLYGON') === 'CURVEPOLYGON';
          this.polygon(isCurved ? () => this.curve(true) : undefined);
        });
        break;
      case 'GEOMETRYCOLLECTION':
        checkCollectionDepth(depth + 1);
        this.list(() => this.geometry(depth + 1));
        break;
      default:
        throw curvesUnsupported(type);
    }
  }

  private point(): void {
    if (this.match(EMPTY)) return;
    this.expect('(');
    this.barePoint();
    this.expect(')');
  }

  private barePoint(): void {
    this.position();
    this.builder.endRing();
    this.builder.endPart(POINT);
  }

  private line(addPositions = (): boolean => this.positions()): void {
    if (!addPositions()) return;
    this.builder.endRing();
    this.builder.endPart(LINE);
  }

  private positions(): boolean {
    return this.list(() => this.position());
  }

  /** Adds the positions of a curve that has no arc. Where two of its pieces join, one is repeated. */
  private curve(mayBeCompound: boolean): boolean {
    const type = this.memberType('LINESTRING', ...(mayBeCompound ? ['COMPOUNDCURVE'] : []));
    return type === 'COMPOUNDCURVE' ? this.list(() => this.curve(false)) : this.positions();
  }

  /** The type of a member, which may go unsaid if it is the plain one. */
  private memberType(plain: string, ...others: string[]): string {
    const type = this.match(TYPE)?.[1].toUpperCase() ?? plain;
    if (type === 'CIRCULARSTRING') throw curvesUnsupported(type);
    if (type !== plain && !others.includes(type)) throw this.expected(`a ${plain}`);
    return type;
  }

  private polygon(addPositions = (): boolean => this.positions()): void {
    const ring = (): void => {
      addPositions();
      this.builder.endRing();
    };
    if (this.list(ring)) this.builder.endPart(POLYGON);
  }

  /** Reads `(item, item...)`; false for `EMPTY`. */
  private list(item: () => void): boolean {
    if (this.peek() !== '(' && this.match(EMPTY)) return false;
    this.expect('(');
    for (item(); this.peek() === ','; item()) this.at++;
    this.expect(')');
    return true;
  }

  private position(): void {
    const x = this.number();
    const y = this.number();
    let count = 2;
    for (; count < (this.dimensions || 4); count++) {
      if (this.dimensions === 0 && (this.peek() === ',' || this.peek() === ')')) break;
      this.number();
    }
    this.dimensions = count;
    checkVertexCount(++this.vertices);
    this.builder.addVertex(x, y);
  }

  private number(): number {
    this.peek();
    const start = this.at;
    NUMBER.lastIndex = start;
    if (!NUMBER.test(this.text)) throw this.expected('a number');
    this.at = NUMBER.lastIndex;
    return Number(this.text.slice(start, this.at));
  }

  /** Passes over white space, and gives the next character. */
  private peek(): string {
    while (this.text.charCodeAt(this.at) === 32) this.at++;
    const code = this.text.charCodeAt(this.at);
    if (code < 32 || code > 126) {
      SPACE.lastIndex = this.at;
      if (SPACE.test(this.text)) this.at = SPACE.lastIndex;
    }
    return this.text.charAt(this.at);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    this.peek();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private expect(character: '(' | ')'): void {
    if (this.peek() !== character) throw this.expected(character === '(' ? '"("' : '"," or ")"');
    this.at++;
  }

  private expected(what: string): HexmillError {
    const rest = this.text.slice(this.at, this.at + 30);
    const problem = /[,)]/.test(rest) || rest.length === 30 || this.at === 0;
    return new HexmillError(
      'INVALID_GEOMETRY',
      `the geometry is not valid WKT: expected ${what} at character ${this.at + 1}, but ` +
        (problem
          ? `found ${quote(rest, 20)}. Write it like POLYGON ((8.5 47.3, 8.6 47.3, 8.6 47.4, 8.5 47.3)).`
          : `the text ends${rest && ` with ${quote(rest)}`}. Export it again, whole: spreadsheets cut long cells short.`),
    );
  }
}
