// By hand: the shapefile package rounds integers past 2^53, allocates for the points that a record merely claims, and
// took twice as long.
import { readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import { ByteBuilder } from '../../batch/bytes.js';
import { flatColumn } from '../../batch/column.js';
import { NO_BYTES, type Vector } from '../../batch/vector.js';
import { planarIn, UNKNOWN_CRS } from '../../geometry/description.js';
import { parseGeometries } from '../../geometry/value.js';
import { damaged } from '../../problems.js';
import { ByteReader } from '../../storage/byte-reader.js';
import { type ByteSource, openByteSource } from '../../storage/byte-source.js';
import { readAt } from '../../storage/locator.js';
import { headText } from '../../storage/text.js';
import { RecordPacker } from '../records.js';
import {
  type OpenOptions,
  owning,
  type Reader,
  type Request,
  SPLIT_BYTES,
  type Table,
  type TableSplit,
} from '../table.js';
import { type DbfLayout, type DbfRecords, isDeleted, openDbf, readDbfField, surveyDbf } from './dbf.js';
import { ShapeReader } from './shapes.js';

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

export async function openShapefileBeside(shp: ByteSource, options: OpenOptions): Promise<Table> {
  const { path, address } = shp;
  const names = path === null ? [] : await readdir(dirname(path));
  const openSidecar: OpenSidecar = async (extension) => {
    if (address) return (await import('../../storage/remote/sidecar.js')).openSidecar(address, extension, options);
    const name = path && names[findSidecar(names, basename(path), extension)];
    return path && name ? openByteSource(join(dirname(path), name), options) : undefined;
  };
  return openShapefile(shp, openSidecar, options);
}

export async function openShapefile(shp: ByteSource, openSidecar: OpenSidecar, options: OpenOptions): Promise<Table> {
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
    const dbf = dbfSource && openDbf(dbfSource, codePage, options.encoding);
    const problem = 'its properties are in a .dbf file, which is not beside it. Put it there, or keep none.';
    const survey = (): Promise<never> => Promise.reject(new HexmillError('INPUT_NOT_FOUND', `${shp.name}: ${problem}`));
    return {
      name: shp.name,
      columns: dbf?.columns ?? [],
      geometry: planarIn(crs),
      ...(dbf ? {} : { hasMoreColumns: true, survey }),
      splits: (request) => splitsOf({ shp, shx, dbfSource }, dbf?.layout, request),
    };
  });
}

interface Content {
  readonly shapes: Vector;
  readonly records: DbfRecords;
}

export const reader: Reader<Content> = {
  *read({ shapes, records }, { fields, geometry }) {
    const columns = fields.map((field) => flatColumn(readDbfField(records, field)));
    const geometries = geometry ? parseGeometries(shapes, new ShapeReader(shapes.bytes)) : undefined;
    yield { length: shapes.length, columns, geometries };
  },
  survey: ({ records }, { fields }) => surveyDbf(records, fields),
};

/** The index is followed where there is one, since editing in place leaves gaps and moves records to the end. */
async function* splitsOf(
  { shp, shx, dbfSource }: { shp: ByteSource; shx?: ByteSource; dbfSource?: ByteSource },
  dbf: DbfLayout | undefined,
  { fields, geometry }: Request,
): AsyncGenerator<TableSplit<Content>> {
  const { name } = shp;
  const packer = new RecordPacker(name);
  const shapes = new ByteReader(shp.stream(), name);
  const index = shx && new ByteReader(shx.stream(), shx.name);
  const records = dbfSource && new ByteReader(dbfSource.stream(), dbfSource.name);
  const kept = new ByteBuilder();
  const rows: number[] = [];
  const cut = (share: number): TableSplit<Content> => {
    const content = {
      shapes: packer.cut(),
      records: { layout: dbf as DbfLayout, bytes: kept.copy(), rows: new Int32Array(rows.splice(0)) },
    };
    const byteLength = content.shapes.bytes.length + kept.length;
    kept.clear();
    return { rows: content.shapes.length, byteLength, share, reader: 'shapefile', content };
  };
  try {
    const end = 2 * (await shapes.take(HEADER_BYTES)).readUInt32BE(FILE_LENGTH_AT);
    const count =
      index && (2 * (await index.take(HEADER_BYTES)).readUInt32BE(FILE_LENGTH_AT) - HEADER_BYTES) / ENTRY_BYTES;
    await records?.skip(dbf?.headerBytes ?? 0);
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
      if (record && isDeleted(record)) continue;
      if (record && fields.length > 0) kept.append(record);
      rows.push(read);
      const full = packer.add(geometry ? shape : NO_BYTES) || kept.length >= SPLIT_BYTES;
      if (full) yield cut(count === undefined ? shapes.position / end : (read + 1) / count);
    }
    if (dbf ? read !== dbf.count : count === undefined && !(await shapes.atEnd())) throw mismatch(name, dbf);
    if (packer.length > 0) yield cut(1);
  } finally {
    await Promise.all([shapes, index, records].map((bytes) => bytes?.close()));
  }
}

async function recordAt(shp: ByteSource, offset: number, entry: Buffer, packer: RecordPacker): Promise<Buffer> {
  const length = 2 * entry.readUInt32BE(4);
  if (length === 0) return Buffer.alloc(0);
  packer.checkSize(length);
  const record = await readAt(await shp.locate(), offset, ENTRY_BYTES + length);
  if (2 * record.readUInt32BE(4) !== length) throw damaged(shp.name, 'a record is not where the .shx file says');
  return record.subarray(ENTRY_BYTES);
}

function mismatch(name: string, dbf: DbfLayout | undefined): HexmillError {
  const cause = dbf
    ? `its shapes do not match the ${dbf.count} records of its .dbf file`
    : 'more follows its last record';
  return damaged(name, cause);
}
