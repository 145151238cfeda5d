import { basename } from 'node:path/posix';
import { HexmillError } from '@hexmill/core/errors';
import { MAX_ZIP_DEPTH } from '../../limits.js';
import { listNames } from '../../problems.js';
import { chooseLayer } from '../../scan/names.js';
import { type ByteSource, extensionOf } from '../../storage/byte-source.js';
import { headText } from '../../storage/text.js';
import { foreignName } from '../foreign.js';
import { findSidecar, openShapefile } from '../shapefile/table.js';
import { formatOfExtension, isSideFormat, mayBeNotes, sniffFormat } from '../sniff.js';
import { type OpenOptions, owning, type Table } from '../table.js';
import { listZip, type ZipEntry } from './archive.js';

type OpenTable = (member: ByteSource, options: OpenOptions) => Promise<Table>;

const formatOf = ({ path }: ZipEntry): string | undefined => formatOfExtension(extensionOf(path));

/** The one data file in a zip file, or the one that `layer` names. `outer/inner` names a layer of one of its files. */
export async function openZip(source: ByteSource, options: OpenOptions, openTable: OpenTable): Promise<Table> {
  const { name } = source;
  const { layer, zipped = { depth: 0, ratio: 1 } } = options;
  if (zipped.depth >= MAX_ZIP_DEPTH) {
    throw new HexmillError(
      'LIMIT_EXCEEDED',
      `${name}: zip files nest more than ${MAX_ZIP_DEPTH} deep. Unzip it first.`,
    );
  }
  const entries = (await listZip(source, options.signal, zipped.ratio)).filter(
    ({ path }) => !/(^|\/)(\.[^./]|__MACOSX\/)/.test(path),
  );
  const paths = entries.map(({ path }) => path);
  const data = entries.filter(formatOf);
  const likely = await likelyData(data, options, openTable);
  const foreign = foreignName(name, paths);
  if (foreign && !(await someAreData(likely, options, openTable))) throw foreign;
  if (data.length === 0) throw nothingToRead(name, paths);

  // The name of a layer goes on to a lone GeoPackage, topology or zip file, which has layers of its own.
  const isLone = likely.length === 1 && formatOf(likely[0]) !== 'shapefile';
  const [entry, inner] =
    layer === undefined
      ? [likely[chooseLayer(namesOf(likely), undefined, `${name}${listOfZips(likely)}`)], undefined]
      : entryNamed(data, layer, isLone ? likely[0] : undefined, name);

  const passedOver = data.filter(
    (other) => other !== entry && !(formatOf(entry) === 'shapefile' && mayBeNotes(other.path)),
  );
  if (layer === undefined && passedOver.length > 0) {
    const names = listNames(passedOver.map(({ path }) => path));
    options.warn?.({
      code: 'FILES_SKIPPED',
      message: `${name}: read ${entry.path}, and passed over ${names}. To read one, name it with --layer.`,
    });
  }

  const member = await entry.open();
  const table = await owning(member, () => {
    if (sniffFormat(member, options.encoding) !== 'shapefile') {
      const around = { depth: zipped.depth + 1, ratio: zipped.ratio * entry.ratio };
      return openTable(member, { ...options, layer: inner, zipped: around });
    }
    const openSidecar = async (extension: string): Promise<ByteSource | undefined> =>
      entries[findSidecar(paths, entry.path, extension)]?.open();
    return openShapefile(member, openSidecar, options);
  });
  return { format: 'shapefile', ...table, hasLayers: true };
}

function namesOf(entries: readonly ZipEntry[]): string[] {
  const stems = entries.map(({ path }) => basename(path).replace(/\.[^.]*(\.gz)?$/i, ''));
  return stems.map((stem, at) => (stems.indexOf(stem) === stems.lastIndexOf(stem) ? stem : entries[at].path));
}

function listOfZips(entries: readonly ZipEntry[]): string {
  const zips = entries.filter(({ path }) => extensionOf(path) === '.zip');
  return zips.length > 1 ? ` (it holds ${listNames(zips.map(({ path }) => path))}; unzip it to read them all)` : '';
}

const isOuter = (entry: ZipEntry): boolean => formatOf(entry) !== 'zip' && !isSideFormat(entry.path);

function entryNamed(
  data: readonly ZipEntry[],
  layer: string,
  lone: ZipEntry | undefined,
  place: string,
): [entry: ZipEntry, innerLayer: string | undefined] {
  const group = [data.filter(isOuter), data].find((entries) => has(entries, layer));
  if (group) {
    const entry = group[chooseLayer(namesOf(group), layer, place)];
    // A GeoPackage is often named after one of its tables.
    return [entry, entry === lone && isOuter(entry) ? layer : undefined];
  }
  const names = namesOf(data);
  const parent = names.findIndex((name) => layer.startsWith(`${name}/`));
  if (parent >= 0) return [data[parent], layer.slice(names[parent].length + 1)];
  return lone ? [lone, layer] : [data[chooseLayer(names, layer, place)], undefined];
}

function has(entries: readonly ZipEntry[], layer: string): boolean {
  return namesOf(entries).some((name) => name.toLowerCase() === layer.toLowerCase());
}

/** Without notes and lookup tables. Inner zip files and copies for viewing count only where nothing else is data. */
async function likelyData(data: readonly ZipEntry[], options: OpenOptions, openTable: OpenTable): Promise<ZipEntry[]> {
  const hasShapefile = data.some((entry) => formatOf(entry) === 'shapefile');
  if (data.length === 1) return [...data];
  const telling: ZipEntry[] = [];
  for (const entry of data) {
    if (!(hasShapefile && mayBeNotes(entry.path)) && (await isData(entry, options, openTable))) telling.push(entry);
  }
  return [telling.filter(isOuter), telling].find(({ length }) => length > 0) ?? [...data];
}

async function someAreData(entries: readonly ZipEntry[], options: OpenOptions, openTable: OpenTable): Promise<boolean> {
  for (const entry of entries) if (await isData(entry, options, openTable)) return true;
  return false;
}

/** False for a table with none of the columns that the command looks for, and for KML that only links to others. */
async function isData(entry: ZipEntry, options: OpenOptions, openTable: OpenTable): Promise<boolean> {
  const isKml = formatOf(entry) === 'kml';
  if (!isKml && !mayBeNotes(entry.path)) return true;
  const member = await entry.open();
  try {
    const head = headText(member, options.encoding);
    if (isKml) return /Placemark/.test(head) || !/<\/(\w+:)?kml>/.test(head);
    if (head.trim() === '') return false;
    const { geometry, columns, sample = [] } = await openTable(member, { ...options, warn: undefined });
    const names = columns.map(({ name }) => name);
    // A test that takes any row for a header tells nothing.
    const fits = options.headerTests
      .filter((tests) => !tests.isHeader([], []))
      .some((tests) => tests.isHeader(names, sample) || tests.isData?.(sample[0] ?? [], []));
    return geometry !== undefined || fits;
  } catch (error) {
    // Its fault is told if it is chosen.
    if (error instanceof HexmillError) return true;
    throw error;
  } finally {
    await member.close();
  }
}

function nothingToRead(name: string, paths: readonly string[]): HexmillError {
  return new HexmillError(
    'UNKNOWN_FORMAT',
    `${name}: the zip file holds nothing that hexmill reads (${listNames(paths.slice(0, 8)) || 'it is empty'}). ` +
      'Export the data as a Shapefile, GeoPackage, GeoJSON or CSV.',
  );
}
