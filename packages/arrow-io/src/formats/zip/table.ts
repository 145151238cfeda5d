import { basename } from 'node:path/posix';
import { HexmillError } from '@hexmill/core/errors';
import { listNames } from '../../problems.js';
import { chooseLayer } from '../../scan/names.js';
import { type ByteSource, extensionOf } from '../../storage/byte-source.js';
import { findSidecar, openShapefile } from '../shapefile/table.js';
import { formatOfExtension, sniffFormat } from '../sniff.js';
import { type OpenOptions, owning, type Table } from '../table.js';
import { listZip } from './archive.js';

/** Beside a Shapefile, these are taken for notes and lookup tables unless one is asked for. */
const NOTES = /\.(csv|tsv|json)$/i;

/** The one data file in a zip file, or the one that `layer` names. */
export async function openZip(
  source: ByteSource,
  options: OpenOptions,
  openTable: (member: ByteSource, options: OpenOptions) => Promise<Table>,
): Promise<Table> {
  const entries = (await listZip(source, options.signal)).filter(
    ({ path }) => !/(^|\/)(\.[^./]|__MACOSX\/)/.test(path),
  );
  const paths = entries.map(({ path }) => path);
  const formatOf = (path: string): string => formatOfExtension(extensionOf(path)) ?? 'zip';
  const data = entries.filter(({ path }) => formatOf(path) !== 'zip');
  const shapefiles = data.filter(({ path }) => formatOf(path) === 'shapefile');
  const candidates =
    shapefiles.length > 0 && options.layer === undefined ? data.filter(({ path }) => !NOTES.test(path)) : data;
  if (candidates.length === 0) throw nothingToRead(source.name, paths);

  const stems = candidates.map(({ path }) => basename(path).replace(/\.[^.]*(\.gz)?$/i, ''));
  const names = stems.map((stem, at) => (stems.indexOf(stem) === stems.lastIndexOf(stem) ? stem : candidates[at].path));
  // The name of a layer goes on to a lone GeoPackage or topology, which has layers of its own.
  const passedOn = candidates.length === 1 && shapefiles.length === 0;
  const entry = candidates[passedOn ? 0 : chooseLayer(names, options.layer, source.name)];

  const member = await entry.open();
  const table = await owning(member, () => {
    const format = sniffFormat(member, options.encoding);
    if (format === 'zip') throw nothingToRead(source.name, paths);
    if (format !== 'shapefile') return openTable(member, passedOn ? options : { ...options, layer: undefined });
    return openShapefile(
      member,
      async (extension) => entries[findSidecar(paths, entry.path, extension)]?.open(),
      options,
    );
  });
  return { format: 'shapefile', ...table, hasLayers: true };
}

function nothingToRead(name: string, paths: readonly string[]): HexmillError {
  return new HexmillError(
    'UNKNOWN_FORMAT',
    `${name}: the zip file holds nothing that hexmill reads (${listNames(paths.slice(0, 8)) || 'it is empty'}). ` +
      'Export the data as a Shapefile, GeoPackage, GeoJSON or CSV.',
  );
}
