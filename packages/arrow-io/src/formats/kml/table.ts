import { HexmillError } from '@hexmill/core/errors';
import { type GeometryColumnBuilder, POINT } from '@hexmill/core/geometry/geometry-column';
import { flatColumn } from '../../batch/column.js';
import { parseNumber } from '../../batch/parse-number.js';
import { typeOfText, valueOfText } from '../../batch/text-values.js';
import type { DataType, Value } from '../../batch/types.js';
import { vectorFrom } from '../../batch/values.js';
import { BOOLEANS, DOUBLES, type InferredType, NULLS, STRINGS, TypeTally } from '../../batch/widen.js';
import { addPart, collect } from '../../geometry/collector.js';
import { planarIn } from '../../geometry/description.js';
import { checkVertexCount } from '../../limits.js';
import { quote } from '../../problems.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { notUtf8, utf8Stream } from '../../storage/text.js';
import { type OpenOptions, type Reader, SPLIT_BYTES, SPLIT_ROWS, type Table, type TableSplit } from '../table.js';
import { type Placemark, PlacemarkScanner } from './placemarks.js';

const DECLARED_ENCODING = /^\s*<\?xml[^>]*encoding\s*=\s*["']((?!utf-?(?:8|16))[^"']+)/i;
const [SPACE, COMMA] = Buffer.from(' ,');

/** Each placemark is a feature, whatever folder it is in. */
export function openKml(source: ByteSource, options: OpenOptions): Table {
  const { name } = source;
  const encoding = options.encoding ?? DECLARED_ENCODING.exec(source.head.toString('latin1', 0, 200))?.[1];

  async function* splits(): AsyncGenerator<TableSplit<Placemark[]>> {
    const scanner = new PlacemarkScanner(name);
    const stream = utf8Stream(source, encoding);
    const decoder = new TextDecoder();
    let content: Placemark[] = [];
    let [byteLength, total] = [0, 0];
    function cut(share: number | null): TableSplit<Placemark[]> {
      const split = { rows: content.length, byteLength, share, reader: 'kml', content } as const;
      [content, byteLength, total] = [[], 0, total + content.length];
      return split;
    }
    for await (const block of stream) {
      for (const placemark of scanner.push(decoder.decode(block, { stream: true }))) {
        byteLength += sizeOf(placemark);
        if (content.push(placemark) >= SPLIT_ROWS || byteLength >= SPLIT_BYTES) yield cut(stream.share());
      }
    }
    scanner.push(null);
    if (content.length > 0) yield cut(1);
    if (scanner.links === 0) return;
    const message = `${name}: it links to other KML files, which are not followed. Download those, and name them as inputs.`;
    if (total === 0) throw new HexmillError('UNSUPPORTED_INPUT', message);
    options.warn?.({ code: 'INPUT_INCOMPLETE', message });
  }

  return { name, columns: [], hasMoreColumns: true, geometry: planarIn(null), splits };
}

function sizeOf({ parts, properties }: Placemark): number {
  const texts = [...parts.flatMap(({ rings }) => rings), ...Array.from(properties.values(), ({ text }) => text)];
  return texts.reduce((sum, { length }) => sum + length, 0);
}

export const reader: Reader<Placemark[]> = {
  *read(placemarks, { fields, geometry }) {
    const { length } = placemarks;
    const columns = fields.map(({ name, type }) =>
      flatColumn(vectorFrom(type, length, (row) => valueAs(placemarks[row].properties.get(name)?.text ?? '', type))),
    );
    const geometries = geometry ? collect(length, (builder, row) => addParts(builder, placemarks[row])) : undefined;
    yield { length, columns, geometries };
  },
  survey(placemarks, { fields, surveysAll }, table) {
    const tally = new TypeTally();
    for (const { properties, line } of placemarks) {
      for (const [name, { text, declared }] of properties) {
        if (!surveysAll && !fields.some((field) => field.name === name)) tally.add(name, NULLS);
        else if (!text.includes('\ufffd') && !name.includes('\ufffd')) tally.add(name, typeOf(text, declared));
        else {
          const { code, message } = notUtf8(`${table}, line ${line}`, name.includes('\ufffd') ? name : text);
          tally.add(name, { type: null, problem: { code, message } });
        }
      }
    }
    return tally;
  },
};

const AS_TEXT = new Map<InferredType, InferredType>();

/** A value is text unless a schema says otherwise, and so is a column that holds anything but what it declares. */
function typeOf(text: string, declared = 'string'): InferredType {
  if (text === '') return NULLS;
  let type = STRINGS;
  if (/bool/.test(declared)) type = /^(true|false|0|1)$/i.test(text) ? BOOLEANS : STRINGS;
  else if (/float|double/.test(declared)) type = Number.isFinite(numberOf(text)) ? DOUBLES : STRINGS;
  else if (/int|short|long|time/.test(declared)) type = typeOfText(text);
  if (!AS_TEXT.has(type)) AS_TEXT.set(type, { ...type, fromText: true });
  return AS_TEXT.get(type) as InferredType;
}

function numberOf(text: string): number {
  const bytes = Buffer.from(text);
  return parseNumber(bytes, 0, bytes.length);
}

function valueAs(text: string, type: DataType): Value {
  if (text === '') return null;
  if (type.kind === 'boolean') return /^[t1]/i.test(text);
  return type.kind === 'float' ? numberOf(text) : valueOfText(text, type);
}

function addParts(builder: GeometryColumnBuilder, { parts }: Placemark): undefined {
  let vertices = 0;
  for (const { kind, rings: texts } of parts) {
    const [first, ...holes] = texts.map(coordinatesOf);
    const rings = [first, ...holes.filter(({ length }) => length > 0)];
    vertices += rings.reduce((sum, { length }) => sum + length / 2, 0);
    checkVertexCount(vertices);
    if (first.length === 0 && rings.length > 1) throw invalid('a polygon has holes but no outer boundary');
    if (kind === POINT && first.length > 2) throw invalid('a point has several positions');
    if (first.length > 0) addPart(builder, kind, rings);
  }
}

/** Space separates positions, and commas their two or three numbers. Google Earth also takes space beside a comma. */
function coordinatesOf(text: string): number[] {
  const bytes = Buffer.from(text);
  const coordinates: number[] = [];
  let at = 0;
  const skipSpace = (): void => {
    while (bytes[at] <= SPACE) at++;
  };
  for (skipSpace(); at < bytes.length; ) {
    const from = at;
    let count = 0;
    for (; ; at++) {
      skipSpace();
      const start = at;
      while (bytes[at] > SPACE && bytes[at] !== COMMA) at++;
      const value = parseNumber(bytes, start, at);
      if (++count <= 2) coordinates.push(value);
      skipSpace();
      const isLast = bytes[at] !== COMMA;
      const isSound = !Number.isNaN(value) && (isLast ? count >= 2 : count < 3);
      if (!isSound)
        throw invalid(`expected longitude,latitude, but found ${quote(bytes.toString('utf8', from, from + 40))}`);
      if (isLast) break;
    }
    checkVertexCount(coordinates.length / 2);
  }
  return coordinates;
}

function invalid(cause: string): HexmillError {
  return new HexmillError('INVALID_GEOMETRY', `the geometry is not valid KML: ${cause}. Export it again.`);
}
