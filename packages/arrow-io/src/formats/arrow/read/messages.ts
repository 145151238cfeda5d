// The framing of Arrow IPC. The field numbers are those of Message.fbs and File.fbs.
import { FlatTable } from '../../../codecs/flatbuffer.js';
import { checkBlockSize } from '../../../limits.js';
import { asDamage, damaged } from '../../../problems.js';
import { ByteReader } from '../../../storage/byte-reader.js';
import type { ByteSource } from '../../../storage/byte-source.js';
import { type ByteRange, type Locator, prefetch, rangeOfBytes, readAt } from '../../../storage/locator.js';
import { type ArrowSchema, parseSchema } from './schema.js';

export const MESSAGE = { version: 0, headerType: 1, header: 2, bodyLength: 3 };
export const DICTIONARY = { id: 0, data: 1, isDelta: 2 };
/** A body this small is read at once. */
export const SMALL_BODY_BYTES = 1 << 18;
const HEADERS_AT_ONCE = 32;
const HEADER_TYPE = { schema: 1, dictionary: 2, batch: 3 };
const FOOTER = { schema: 1, dictionaries: 2, batches: 3 };
const BLOCK_BYTES = 24;
const MAGIC = 'ARROW1';
const CONTINUATION = -1;
/** A body from a pipe that is larger than this is shared between threads, not copied to each. */
const SHARED_BODY_BYTES = 4 << 20;

/** A record batch, or a batch of a dictionary's values. Plain data. */
export interface Message {
  readonly header: Uint8Array;
  readonly body: ByteRange;
  readonly rows: number;
  readonly dictionary: { readonly id: number; readonly isDelta: boolean } | null;
  readonly share: number | null;
}

/** Goes through a file or a pipe, and leaves the bodies of a file unread. */
interface Cursor {
  atEnd(): Promise<boolean>;
  take(length: number): Promise<Buffer>;
  pass(length: number): Promise<ByteRange>;
  share(): number | null;
}

/** The schema of an IPC file or stream, and then its other messages. */
export async function* readMessages(source: ByteSource): AsyncGenerator<ArrowSchema | Message> {
  const { name, locator } = source;
  try {
    if (source.head.toString('latin1', 0, MAGIC.length) === MAGIC) return yield* fileMessages(await source.locate());
    if (locator && !('remote' in locator)) return yield* streamMessages(cursorAt(locator, 0), name);
    const stream = source.stream();
    const bytes = new ByteReader(stream, name);
    const pass = async (length: number): Promise<ByteRange> => {
      const body = await bytes.take(length);
      return length > SHARED_BODY_BYTES ? rangeOfBytes(name, body, true) : rangeOfBytes(name, new Uint8Array(body));
    };
    try {
      yield* streamMessages(
        { atEnd: () => bytes.atEnd(), take: (length) => bytes.take(length), pass, share: stream.share },
        name,
      );
    } finally {
      await bytes.close();
    }
  } catch (error) {
    throw asDamage(error, name, 'Arrow');
  }
}

/** The schema message that Arrow's Parquet writers keep under `ARROW:schema`. */
export function decodeSchema(framed: Buffer, name: string): ArrowSchema {
  return parseSchema(
    FlatTable.root(framed.subarray(framed.readInt32LE() === CONTINUATION ? 8 : 4)).table(MESSAGE.header),
    name,
  );
}

function cursorAt(locator: Locator, start: number): Cursor {
  let at = start;
  const pass = async (length: number): Promise<ByteRange> => {
    if (at + length > locator.size)
      throw damaged(`${locator.name}, byte ${at}`, `it ends where ${length} more bytes should follow`);
    at += length;
    return { locator, offset: at - length, length };
  };
  const take = async (length: number): Promise<Buffer> => readAt(locator, (await pass(length)).offset, length);
  return { atEnd: async () => at >= locator.size, take, pass, share: () => at / locator.size };
}

async function* streamMessages(cursor: Cursor, name: string): AsyncGenerator<ArrowSchema | Message> {
  let started = false;
  while (!(await cursor.atEnd())) {
    const message = await readMessage(cursor, name);
    if (!message && started && (await cursor.atEnd())) return;
    if (!started && !(message && 'fields' in message)) break;
    if (!message || (started && 'fields' in message)) {
      throw new RangeError('more follows the end of the stream; give each stream as an input of its own');
    }
    started = true;
    yield message;
  }
  if (!started) throw new RangeError('it does not start with a schema');
}

async function* fileMessages(file: Locator): AsyncGenerator<ArrowSchema | Message> {
  const { name, size } = file;
  const end = Math.max(0, size - MAGIC.length - 4);
  const trailer = await readAt(file, end, size - end);
  if (trailer.toString('latin1', 4) !== MAGIC) throw damaged(name, 'it does not end as an Arrow file does');
  const length = trailer.readInt32LE();
  const footer = FlatTable.root(await readAt(file, end - length, length));
  yield parseSchema(footer.table(FOOTER.schema), name);
  for (const list of [FOOTER.dictionaries, FOOTER.batches]) {
    const { start, length: count } = footer.vector(list, BLOCK_BYTES);
    const headers = Array.from({ length: count }, (_, block) => ({
      locator: file,
      offset: Number(footer.view.getBigInt64(start + BLOCK_BYTES * block, true)),
      length: footer.view.getInt32(start + BLOCK_BYTES * block + 8, true),
    }));
    for (const [block, { offset }] of headers.entries()) {
      if (block % HEADERS_AT_ONCE === 0) await prefetch(headers.slice(block, block + HEADERS_AT_ONCE));
      const message = await readMessage(cursorAt(file, offset), name);
      if (!message || 'fields' in message) throw new RangeError('its footer points to no batch');
      yield { ...message, share: (block + 1) / count };
    }
  }
}

/** Null at the mark that ends a stream. */
async function readMessage(cursor: Cursor, name: string): Promise<ArrowSchema | Message | null> {
  let length = (await cursor.take(4)).readInt32LE();
  if (length === CONTINUATION) length = (await cursor.take(4)).readInt32LE();
  if (length === 0) return null;
  const header = new Uint8Array(await cursor.take(length));
  const message = FlatTable.root(header);
  const bodyLength = message.uint(MESSAGE.bodyLength, 8);
  checkBlockSize(name, 'a record batch', bodyLength);
  const body = await cursor.pass(bodyLength);
  const [type, content] = [message.uint(MESSAGE.headerType, 1), message.table(MESSAGE.header)];
  if (type === HEADER_TYPE.schema) return parseSchema(content, name);
  const batch =
    type === HEADER_TYPE.dictionary ? content?.table(DICTIONARY.data) : type === HEADER_TYPE.batch && content;
  if (!batch || !content) throw new RangeError('a message has no header');
  const rows = batch.uint(0, 8);
  if (rows >= 2 ** 31) throw new RangeError('a count is wrong');
  const dictionary =
    batch === content
      ? null
      : { id: content.uint(DICTIONARY.id, 8), isDelta: content.uint(DICTIONARY.isDelta, 1) !== 0 };
  return { header, body, rows, dictionary, share: cursor.share() };
}
