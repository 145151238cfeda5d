// The framing is by hand: apache-arrow's reader is faster, but gave a billion rows for a batch of 5,000 that claimed so.
import type { Data, DataType, Schema } from 'apache-arrow';
import { Vector } from 'apache-arrow';
import { Footer } from 'apache-arrow/ipc/metadata/file';
import { type RecordBatch as BatchHeader, type DictionaryBatch, Message } from 'apache-arrow/ipc/metadata/message';
import { CompressedVectorLoader } from 'apache-arrow/visitor/vectorloader';
import { loadCodec } from '../../../codecs/blocks.js';
import { checkBlockSize } from '../../../limits.js';
import { asDamage, damaged } from '../../../problems.js';
import { ByteReader } from '../../../storage/byte-reader.js';
import { type ByteSource, readRange } from '../../../storage/byte-source.js';
import { checkData, checkFooter, checkMessage } from './checks.js';
import type { ArrowBatch } from './table.js';

const MAGIC = 'ARROW1';
const CONTINUATION = -1;
const CODECS = ['LZ4_FRAME', 'ZSTD'];
/** In place of a buffer's length, when compressing it did not pay. */
const STORED = -1;

interface Framed {
  readonly message: Message;
  readonly body: Buffer;
  readonly share: number | null;
}

/** The schema of an IPC file or stream, and then its record batches. */
export async function* readIpc(source: ByteSource): AsyncGenerator<Schema | ArrowBatch> {
  const { name } = source;
  try {
    const isFile = source.head.toString('latin1', 0, MAGIC.length) === MAGIC;
    let schema: Schema | undefined;
    const dictionaries = new Map<number, Vector>();
    for await (const item of isFile ? fileMessages(source) : streamMessages(source)) {
      if (!('message' in item)) {
        schema = item;
        yield schema;
        continue;
      }
      if (!schema) break;
      const { message, body, share } = item;
      if (message.isDictionaryBatch()) {
        const { id, isDelta, data } = message.header() as DictionaryBatch;
        const types = [schema.dictionaries.get(id) as DataType];
        const values = new Vector(await loadColumns(data, body, types, schema, dictionaries, name));
        dictionaries.set(id, isDelta ? (dictionaries.get(id)?.concat(values) ?? values) : values);
      } else {
        const header = message.header() as BatchHeader;
        const types = schema.fields.map(({ type }) => type);
        const columns = await loadColumns(header, body, types, schema, dictionaries, name);
        yield { length: header.length, columns, share };
      }
    }
    if (!schema) throw new RangeError('it does not start with a schema');
  } catch (error) {
    throw asDamage(error, name, 'Arrow');
  }
}

/** The schema message that Arrow's Parquet writers keep under `ARROW:schema`. */
export function decodeSchema(framed: Buffer, name: string): Schema {
  const bytes = framed.subarray(framed.readInt32LE() === CONTINUATION ? 8 : 4);
  checkMessage(bytes, name);
  return Message.decode(bytes).header() as Schema;
}

async function* streamMessages(source: ByteSource): AsyncGenerator<Schema | Framed> {
  const stream = source.stream();
  const reader = new ByteReader(stream, source.name);
  try {
    let started = false;
    while (!(await reader.atEnd())) {
      const framed = await readMessage(reader, source.name);
      if (!framed && (await reader.atEnd())) return;
      if (!framed || (started && framed.message.isSchema())) {
        throw new RangeError('more follows the end of the stream; give each stream as an input of its own');
      }
      started = true;
      yield framed.message.isSchema() ? (framed.message.header() as Schema) : { ...framed, share: stream.share() };
    }
  } finally {
    await reader.close();
  }
}

async function* fileMessages(source: ByteSource): AsyncGenerator<Schema | Framed> {
  const { name } = source;
  const file = await source.randomAccess();
  const end = file.size - MAGIC.length - 4;
  const trailer = await file.read(Math.max(0, end), file.size - Math.max(0, end));
  if (trailer.toString('latin1', 4) !== MAGIC) throw damaged(name, 'it does not end as an Arrow file does');
  const length = trailer.readInt32LE();
  const bytes = await file.read(end - length, length);
  checkFooter(bytes, name);
  const footer = Footer.decode(bytes);
  yield footer.schema;
  const blocks = [...footer.dictionaryBatches(), ...footer.recordBatches()];
  for (const [index, { offset, metaDataLength, bodyLength }] of blocks.entries()) {
    const reader = new ByteReader(readRange(file, offset, offset + metaDataLength + bodyLength), name);
    const framed = await readMessage(reader, name);
    if (!framed || framed.message.isSchema()) throw new RangeError('its footer points to no batch');
    yield { ...framed, share: (index + 1) / blocks.length };
  }
}

/** Null at the mark that ends a stream. */
async function readMessage(reader: ByteReader, name: string): Promise<Omit<Framed, 'share'> | null> {
  let length = (await reader.take(4)).readInt32LE();
  if (length === CONTINUATION) length = (await reader.take(4)).readInt32LE();
  if (length === 0) return null;
  const bytes = await reader.take(length);
  checkMessage(bytes, name);
  const message = Message.decode(bytes);
  checkBlockSize(name, 'a record batch', message.bodyLength);
  return { message, body: await reader.take(message.bodyLength) };
}

async function loadColumns(
  header: BatchHeader,
  body: Buffer,
  types: DataType[],
  schema: Schema,
  dictionaries: Map<number, Vector>,
  name: string,
): Promise<Data[]> {
  const decompress = header.compression && (await loadCodec(CODECS[header.compression.type], name));
  if (decompress === undefined) throw new RangeError('a batch has an unknown compression');
  const buffers = header.buffers.map(({ offset, length }) => {
    if (offset < 0 || length < 0 || offset + length > body.length)
      throw new RangeError('a buffer lies outside its batch');
    let bytes: Uint8Array = body.subarray(offset, offset + length);
    if (decompress && length > 0) {
      const size = Number(body.readBigInt64LE(offset));
      bytes = size === STORED ? bytes.subarray(8) : decompress(bytes.subarray(8), size);
    }
    // Typed arrays of 64-bit values need that alignment.
    return bytes.byteOffset % 8 === 0
      ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)
      : new Uint8Array(bytes);
  });
  const { nodes, variadicBufferCounts: counts } = header;
  if (header.length < 0 || counts.some((count) => count > buffers.length)) throw new RangeError('a count is wrong');
  const loader = new CompressedVectorLoader(
    buffers,
    nodes,
    header.buffers,
    dictionaries,
    schema.metadataVersion,
    counts,
  );
  const columns: Data[] = loader.visitMany(types);
  for (const column of columns) {
    if (column.length !== header.length) throw new RangeError('a column and its batch differ in length');
    checkData(column, header.length);
  }
  return columns;
}
