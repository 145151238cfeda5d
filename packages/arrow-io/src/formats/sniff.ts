import { HexmillError } from '@hexmill/core/errors';
import { looksLikeWkbText } from '../geometry/value.js';
import { looksLikeWkt } from '../geometry/wkt.js';
import { damaged } from '../problems.js';
import { type ByteSource, extensionOf, HEAD_BYTES } from '../storage/byte-source.js';
import { headText } from '../storage/text.js';
import { CONVERT, foreignContent, foreignName } from './foreign.js';

export type InputFormat =
  | 'geojson'
  | 'topojson'
  | 'kml'
  | 'poly'
  | 'wkt'
  | 'csv'
  | 'parquet'
  | 'arrow'
  | 'shapefile'
  | 'zip'
  | 'geopackage'
  | 'flatgeobuf';

/** These may be empty, as some of the parts that a cluster writes are. */
const ONE_A_LINE = ['.geojsonl', '.geojsons', '.geojsonseq', '.ndjson', '.jsonl', '.ndgeojson'];

const EXTENSIONS: Readonly<Record<InputFormat, readonly string[]>> = {
  geojson: ['.geojson', '.json', ...ONE_A_LINE],
  topojson: ['.topojson'],
  kml: ['.kml'],
  poly: ['.poly'],
  wkt: ['.wkt', '.ewkt'],
  csv: ['.csv', '.tsv'],
  parquet: ['.parquet', '.geoparquet', '.parq', '.pq'],
  arrow: ['.arrow', '.arrows', '.feather', '.ipc'],
  shapefile: ['.shp'],
  zip: ['.zip', '.shz', '.kmz'],
  geopackage: ['.gpkg'],
  flatgeobuf: ['.fgb'],
};

/** The first bytes of each binary format, as Latin-1. */
const SIGNATURES: readonly (readonly [string, InputFormat])[] = [
  ['PAR1\x15', 'parquet'],
  ['PARE\x15', 'parquet'],
  ['ARROW1\0\0', 'arrow'],
  ['\xff\xff\xff\xff', 'arrow'],
  ['\0\0\x27\x0a', 'shapefile'],
  ['PK\x03\x04', 'zip'],
  ['PK\x05\x06', 'zip'],
  ['SQLite format 3\0', 'geopackage'],
  ['fgb\x03', 'flatgeobuf'],
];

const FOREIGN_COMPRESSIONS: readonly (readonly [string, string])[] = [
  ['\x28\xb5\x2f\xfd', 'zstd'],
  ['\xfd7zXZ', 'xz'],
  ['BZh9', 'bzip2'],
  ['7z\xbc\xaf', '7-Zip'],
];

/** The root element, after any declaration, comments and document type. Old files start with a container. */
const KML_ROOT =
  /^(?:<\?[^>]*>\s*|<!--(?:(?!-->).)*-->\s*|<!DOCTYPE[^[>]*(?:\[[^\]]*\]\s*)?>\s*)*<(?:\w+:)?(?:kml|Document|Folder|Placemark)[\s>/]/s;
/** The name of a ring after at most one other line, and then three positions. */
const POLY_START = /^(?:[^\r\n]+[\r\n]+){1,2}(?:[ \t]*[-+.\dE]+[ \t]+[-+.\dE]+[ \t]*[\r\n]+){3}/i;

export class EmptyInputError extends HexmillError {}

/** Whether a file of this name may be notes or a lookup table, where it lies beside other data. */
export function mayBeNotes(path: string): boolean {
  return ['.csv', '.tsv', '.json'].includes(extensionOf(path));
}

/** Beside other data, a file of this name is most likely a copy for viewing, or the outline of an extract. */
export function isSideFormat(path: string): boolean {
  return ['.kml', '.kmz', '.poly'].includes(extensionOf(path));
}

export function formatOfExtension(extension: string): InputFormat | undefined {
  return (Object.keys(EXTENSIONS) as InputFormat[]).find((format) => EXTENSIONS[format].includes(extension));
}

export function signedFormat(head: Buffer): InputFormat | undefined {
  const signed = SIGNATURES.find(([signature]) => head.toString('latin1', 0, signature.length) === signature)?.[1];
  // Before Arrow 0.15 a stream had no mark. It starts with the length of its schema, and the offset of that one's root.
  const [length, root] = head.length >= 8 ? [head.readUInt32LE(0), head.readUInt32LE(4)] : [0, 0];
  return (
    signed ??
    (length % 4 === 0 && length < 1 << 24 && root % 4 === 0 && root >= 4 && root <= 32 && root < length
      ? 'arrow'
      : undefined)
  );
}

/** Content decides; the extension settles only what content leaves open. Text of no other format is CSV. */
export function sniffFormat(source: ByteSource, encoding?: string): InputFormat {
  const { name } = source;
  const start = source.head.toString('latin1', 0, 16);
  const signed = signedFormat(source.head);
  if (signed === 'geopackage' && source.extension === '.mbtiles') throw foreignName(name);
  if (signed) return signed;
  const compression = FOREIGN_COMPRESSIONS.find(([signature]) => start.startsWith(signature));
  if (compression)
    throw (
      foreignName(name) ?? unknown(name, `it is compressed with ${compression[1]}. Decompress it first, or use gzip`)
    );

  const named = formatOfExtension(source.extension);
  if (named === 'parquet' && start.startsWith('PAR1')) return named;
  const text = headText(source, encoding).replaceAll('\x1e', '').trimStart();
  if (text === '' && source.head.length < 1024 && !ONE_A_LINE.includes(source.extension)) {
    throw new EmptyInputError('MALFORMED_INPUT', `${name}: it is empty. Check the step that made it.`);
  }
  if (text.startsWith('version https://git-lfs')) throw unknown(name, 'it is a Git LFS pointer. Run git lfs pull');
  if (/^(\{|\[\s*[{\]])/.test(text)) return named === 'topojson' || isTopology(text) ? 'topojson' : 'geojson';
  if (KML_ROOT.test(text) || (named === 'kml' && /^<(?!!doctype html|html)/i.test(text))) return 'kml';
  const foreign = named === 'csv' && !text.includes('\0') ? undefined : foreignContent(name, source.head);
  if (foreign) throw foreign;
  if (text.startsWith('<')) throw foreignName(name) ?? unknown(name, `it is XML or HTML. ${CONVERT}`);
  if (named && SIGNATURES.some(([, format]) => format === named)) {
    throw damaged(name, `it does not start as a ${source.extension} file does`);
  }
  if (!named && text.includes('\0')) {
    if (source.extension === '.dbf') throw unknown(name, 'it is one part of a Shapefile. Name the .shp file instead');
    throw foreignName(name) ?? unknown(name, `its format is not one that hexmill reads. ${CONVERT}`);
  }
  if (named !== 'csv' && isBareGeometry(text)) return 'wkt';
  if (
    !named &&
    POLY_START.test(text) &&
    (/^END\s*$/m.test(text) || (source.head.length >= HEAD_BYTES && !text.slice(0, 1000).includes('\t')))
  )
    return 'poly';
  return named ?? (text === '' ? 'geojson' : 'csv');
}

/** Whether the text starts with a geometry that has no other field beside it. */
function isBareGeometry(text: string): boolean {
  const [line] = text.split(/[\r\n]/, 1);
  return looksLikeWkbText(line) || (looksLikeWkt(text) && !/\)[;|\t]+[^\s)]|\),\s*[^\s(A-Z]+$/.test(line));
}

/** Whichever comes first of the words that only one of the two formats uses. */
function isTopology(text: string): boolean {
  const word = /"type"\s*:\s*"(Topology|Feature|FeatureCollection)"|"(arcs|objects|features|coordinates)"\s*:\s*[[{]/;
  const found = word.exec(text.replace(/"properties"\s*:[\s\S]*/, ''));
  return found !== null && ['Topology', 'arcs', 'objects'].includes(found[1] ?? found[2]);
}

function unknown(name: string, problem: string): HexmillError {
  return new HexmillError('UNKNOWN_FORMAT', `${name}: ${problem}.`);
}
