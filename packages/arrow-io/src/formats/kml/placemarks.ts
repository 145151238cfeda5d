// Finds the placemarks in a stream of KML. Their coordinates stay text, for a worker to read.
import { HexmillError, locate } from '@hexmill/core/errors';
import { LINE, type PartKind, POINT, POLYGON } from '@hexmill/core/geometry/geometry-column';
import { SaxesParser } from 'saxes';
import { checkNesting, featureTooLarge, MAX_FEATURE_BYTES } from '../../limits.js';

/** Plain data. */
export interface Placemark {
  readonly line: number;
  /** Each value with the type that a schema declares for it, if one does. */
  readonly properties: Map<string, { readonly text: string; readonly declared?: string }>;
  /** A polygon's shell comes first, and is empty if it has none. */
  readonly parts: { readonly kind: PartKind; readonly rings: string[] }[];
}

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
}

const OWN_PROPERTIES = ['name', 'description', 'address'];
const TIMES: Readonly<Record<string, string>> = {
  'TimeStamp/when': 'timestamp',
  'TimeSpan/begin': 'begin',
  'TimeSpan/end': 'end',
};
const WITH_TEXT = new Set([
  ...OWN_PROPERTIES,
  ...'when begin end value SimpleData coordinates coord longitude latitude'.split(' '),
]);
const PART_KINDS = new Map<string, PartKind>([
  ['Point', POINT],
  ['Location', POINT],
  ['LineString', LINE],
  ['LinearRing', LINE],
  ['Track', LINE],
  ['Polygon', POLYGON],
]);

/** The parser knows only XML's five entities and character references, and loads nothing that a document refers to. */
export class PlacemarkScanner {
  /** How many links to other documents it has passed. */
  links = 0;
  private readonly parser = new SaxesParser();
  private readonly path: Element[] = [];
  /** By the id of a schema, or by none for the latest, and the name of a field. */
  private readonly types = new Map<string, string>();
  private found: Placemark[] = [];
  private placemark: Placemark | null = null;
  private text: string | null = null;
  private settled = 0;
  private written = 0;

  constructor(private readonly name: string) {
    const { parser } = this;
    const addText = (text: string): void => {
      if (this.text !== null) this.text += text;
    };
    parser.on('opentag', ({ name: tag, attributes }) =>
      this.open({ name: tag.slice(tag.indexOf(':') + 1), attributes }),
    );
    parser.on('closetag', () => this.close());
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('error', ({ message }) => {
      const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
      const remedy = /entity/.test(cause)
        ? 'Entities are not expanded: write the character itself, and "&" as "&amp;"'
        : 'Mend the text there, or export the file again';
      throw new HexmillError(
        'MALFORMED_INPUT',
        `${name}, line ${parser.line}: the XML is broken: ${cause}. ${remedy}.`,
      );
    });
  }

  /** Gives the placemarks that this text completes. Null ends the document. */
  push(text: string | null): Placemark[] {
    // XML allows no space before its declaration, but templates leave some.
    const fed = this.written === 0 && text ? text.trimStart() : text;
    this.written += fed?.length ?? 0;
    if (this.written - this.settled > MAX_FEATURE_BYTES)
      throw locate(featureTooLarge(), `${this.name}, line ${this.parser.line}`);
    this.parser.write(fed);
    const { found } = this;
    this.found = [];
    return found;
  }

  /** The element that is so many levels above the open one. */
  private above(levels: number): Element | undefined {
    return this.path[this.path.length - 1 - levels];
  }

  private open(element: Element): void {
    const { name, attributes } = element;
    checkNesting(this.name, this.path.push(element));
    const parent = this.above(1);
    if (name === 'NetworkLink') this.links++;
    else if (name === 'SimpleField') {
      for (const schema of [parent?.attributes.id, '']) this.types.set(`${schema}#${attributes.name}`, attributes.type);
    } else if (name === 'Placemark') {
      this.placemark ??= { line: this.parser.line, properties: new Map(), parts: [] };
      if (attributes.id !== undefined) this.placemark.properties.set('id', { text: attributes.id });
    }
    if (!this.placemark) return;
    const kind = PART_KINDS.get(name);
    if (kind !== undefined && !parent?.name.endsWith('BoundaryIs')) this.placemark.parts.push({ kind, rings: [''] });
    if (WITH_TEXT.has(name)) this.text ??= '';
  }

  private close(): void {
    const { placemark, text } = this;
    const { name } = this.above(0) as Element;
    if (placemark && text !== null && WITH_TEXT.has(name)) {
      this.take(placemark, text.trim());
      this.text = null;
    } else if (placemark && name === 'Placemark') {
      this.found.push(placemark);
      this.placemark = this.text = null;
    }
    if (!this.placemark) this.settled = this.parser.position;
    this.path.pop();
  }

  private take({ properties, parts }: Placemark, text: string): void {
    const [{ name, attributes }, parent] = [this.above(0), this.above(1)] as Element[];
    const rings = parts.at(-1)?.rings ?? [];
    const time = TIMES[`${parent.name}/${name}`];
    if (name === 'coordinates' && PART_KINDS.has(parent.name)) {
      const boundary = this.above(2)?.name;
      if (boundary === 'innerBoundaryIs') rings.push(text);
      // The standard allows one shell, but some writers repeat it for each part.
      else if (boundary === 'outerBoundaryIs' && rings[0]) parts.push({ kind: POLYGON, rings: [text] });
      else rings[0] = text;
    } else if (name === 'coord' && parent.name === 'Track') rings[0] += ` ${text.replace(/\s+/g, ',')}`;
    else if (parent.name === 'Location') rings[0] = name === 'longitude' ? text + rings[0] : `${rings[0]},${text}`;
    else if (parent.name === 'Placemark' && OWN_PROPERTIES.includes(name)) {
      if (!properties.has(name)) properties.set(name, { text });
    } else if (time && this.above(2)?.name === 'Placemark') properties.set(time, { text, declared: 'time' });
    else if (name === 'value' && parent.name === 'Data') properties.set(parent.attributes.name ?? 'data', { text });
    else if (name === 'SimpleData') {
      const schema = parent.attributes.schemaUrl?.replace(/.*#/, '');
      const declared = this.types.get(`${schema}#${attributes.name}`) ?? this.types.get(`#${attributes.name}`);
      properties.set(attributes.name ?? 'data', { text, declared });
    }
  }
}
