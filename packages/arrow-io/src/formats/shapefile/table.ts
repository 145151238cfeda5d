// By hand: the shapefile package rounds integers past 2^53, allocates for the points that a record merely claims, and
// took twice as long.
import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import { damaged } from '../../problems.js';
import type { ReadOptions } from '../../read/feature-input.js';
import { EncodedPacker } from '../../read/packer.js';
import { ByteReader } from '../../storage/byte-reader.js';
import { type ByteSource, openByteSource } from '../../storage/byte-source.js';
import { headText } from '../../storage/text.js';
import { type Batch, type Layer, type LayerField, owning, UNKNOWN_CRS } from '../table.js';
import { type DbfFile, openDbf } from './dbf.js';

const HEADER_BYTES = 100;
const FILE_LENGTH_AT = 24;
/** A record's number and length in the .shp, and its offset and length in the .shx. */
const ENTRY_BYTES = 8;

/** Opens the file with the Shapefile's name and that extension, if there is one. */
type OpenSidecar = (extension: string) => Promise<ByteSource | undefined>;

/** The position of a Shapefile's companion among names, in any letter case; -1 if it is missing. */
export function findSidecar(names: readonly string[], shapefile: string, extension: string): number {
  const stem = shapefile.replace(/\.[^./]*(\.gz)?$/i, '');
  const exact = names.indexOf(stem + extension);
  const wanted = (stem + extension).toLowerCase();
  return exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase().replace(/\.gz$/, '') === wanted);
}

export async function openShapefileBeside(shp: ByteSource, options: ReadOptions): Promise<Layer> {
  const { path } = shp;
  const names = path === null ? [] : await readdir(dirname(path));
  const openSidecar: OpenSidecar = async (extension) => {
    const name = path && names[findSidecar(names, basename(path), extension)];
    return path && name ? openByteSource(join(dirname(path), name), options) : undefined;
  };
  return openShapefile(shp, openSidecar, options);
}

export async function openShapefile(shp: ByteSource, openSidecar: OpenSidecar, options: ReadOptions): Promise<Layer> {
  async function textOf(extension: string): Promise<string | undefined> {
    const source = await openSidecar(extension);
    await source?.close();
    return (source && headText(source).replaceAll('\0', '').trim()) || undefined;
  }
  const crs = (await textOf('.prj')) ?? UNKNOWN_CRS;
  const codePage = await textOf('.cpg');
  const sidecars: (ByteSource | undefined)[] = [];

  return owning({ close: () => Promise.all(sidecars.map((source) => source?.close())) }, async () => {
    for (const extension of ['.dbf', '.shx']) sidecars.push(await openSidecar(extension));
    const [dbfSource, shx] = sidecars;
    const dbf = dbfSource && (await openDbf(dbfSource, codePage, options.encoding));
    return {
      crs,
      async columns(wanted) {
        if (dbf) return dbf.columns(wanted);
        const problem = 'its properties are in a .dbf file, which is not beside it. Put it there, or keep none.';
        throw new HexmillError('INPUT_NOT_FOUND', `${shp.name}: ${problem}`);
      },
      batches: (fields) => batchesOf(shp, shx, dbf, fields),
    };
  });
}

/** The index is followed where there is one, since editing in place leaves gaps and moves records to the end. */
async function* batchesOf(
  shp: ByteSource,
  shx: ByteSource | undefined,
  dbf: DbfFile | undefined,
  fields: readonly LayerField[],
): AsyncGenerator<Batch> {
  const { name } = shp;
  const packer = new EncodedPacker({ kind: 'shapefile' }, fields.length, name);
  const stream = shp.stream();
  const shapes = new ByteReader(stream, name);
  const index = shx && new ByteReader(shx.stream(), shx.name);
  const records = dbf && new ByteReader(dbf.source.stream(), dbf.source.name);
  try {
    const end = 2 * (await shapes.take(HEADER_BYTES)).readUInt32BE(FILE_LENGTH_AT);
    const count =
      index && (2 * (await index.take(HEADER_BYTES)).readUInt32BE(FILE_LENGTH_AT) - HEADER_BYTES) / ENTRY_BYTES;
    await records?.skip(dbf?.headerBytes ?? 0);
    const readers = fields.map((field) => dbf?.readerOf(field));
    let read = 0;
    for (; count === undefined ? shapes.position < end : read < count; read++) {
      const entry = index && (index.takeNow(ENTRY_BYTES) ?? (await index.take(ENTRY_BYTES)));
      const offset = entry ? 2 * entry.readUInt32BE(0) : shapes.position;
      let shape: Buffer;
      if (entry && offset !== shapes.position && (offset < shapes.position || shp.path !== null)) {
        shape = await recordAt(shp, offset, entry, packer);
      } else {
        if (offset > shapes.position) await shapes.skip(offset - shapes.position);
        const length = 2 * (shapes.takeNow(ENTRY_BYTES) ?? (await shapes.take(ENTRY_BYTES))).readUInt32BE(4);
        if (shapes.position + length > end || length < 4) throw damaged(name, `record ${read + 1} has a wrong length`);
        packer.checkSize(length);
        shape = shapes.takeNow(length) ?? (await shapes.take(length));
      }
      if (dbf && read >= dbf.count) throw mismatch(name, dbf);
      const record = dbf && records && (records.takeNow(dbf.recordBytes) ?? (await records.take(dbf.recordBytes)));
      if (record && dbf?.isDeleted(record)) continue;
      const full = packer.add(shape, (field) => readers[field]?.(record as Buffer, read) ?? null);
      if (full) yield packer.cut(count === undefined ? shapes.position / end : (read + 1) / count);
    }
    if (dbf ? read !== dbf.count : count === undefined && !(await shapes.atEnd())) throw mismatch(name, dbf);
    if (packer.length > 0) yield packer.cut(1);
  } finally {
    await Promise.all([shapes, index, records].map((reader) => reader?.close()));
  }
}

async function recordAt(shp: ByteSource, offset: number, entry: Buffer, packer: EncodedPacker): Promise<Buffer> {
  const length = 2 * entry.readUInt32BE(4);
  if (length === 0) return Buffer.alloc(0);
  packer.checkSize(length);
  const record = await (await shp.randomAccess()).read(offset, ENTRY_BYTES + length);
  if (2 * record.readUInt32BE(4) !== length) throw damaged(shp.name, 'a record is not where the .shx file says');
  return record.subarray(ENTRY_BYTES);
}

function mismatch(name: string, dbf: DbfFile | undefined): HexmillError {
  const cause = dbf
    ? `its shapes do not match the ${dbf.count} records of its .dbf file`
    : 'more follows its last record';
  return damaged(name, cause);
}
