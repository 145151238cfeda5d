import type { Data } from 'apache-arrow';
import { detachColumn } from '../../../batch/column.js';
import { concat, nulls, type Vector } from '../../../batch/vector.js';
import { asDamage } from '../../../problems.js';
import type { ByteSource } from '../../../storage/byte-source.js';
import { remoteOf } from '../../../storage/locator.js';
import { OneShot } from '../../../storage/one-shot.js';
import { BATCH_ROWS, type Request, type Rows, type Table, type TableSplit } from '../../table.js';
import { type Message, readMessages, SMALL_BODY_BYTES } from './messages.js';
import type { Content } from './reader.js';
import { ARROW, type ArrowField, type ArrowSchema, columnsOf, dataTypeOf } from './schema.js';
import { type ArrowArray, type ArrowBuffer, loadField, loadVector } from './vectors.js';

/** Opens an IPC file or stream, compressed or not. */
export async function openArrow(source: ByteSource): Promise<Table> {
  const { name } = source;
  // The first pass goes on from where the schema was read, so a pipe needs no spooling.
  let opened: OneShot<ArrowSchema | Message> | undefined = new OneShot(readMessages(source));
  const schema = (await opened.peek(0)) as ArrowSchema;
  const columns = columnsOf(schema, name);

  /** Small batches are gathered, and large ones are shared out by their rows. */
  async function* splitsOf(
    messages: AsyncIterable<ArrowSchema | Message>,
    request: Request,
  ): AsyncGenerator<TableSplit<Content>> {
    const positions = request.fields.map((field) => columns.findIndex((column) => column.name === field.name));
    let dictionaries: Message[] = [];
    let pieces: Content['pieces'][number][] = [];
    let [rows, byteLength, share] = [0, 0, 0 as number | null];
    const cut = (): TableSplit<Content> => {
      const split = {
        rows,
        byteLength,
        share,
        reader: 'arrow',
        content: { fields: schema.fields, positions, dictionaries, pieces },
        // Of a wide table, each buffer that is needed is fetched by itself.
        fetches: remoteOf(
          pieces.flatMap(({ message, from, to }) =>
            to - from === message.rows &&
            (4 * positions.length >= columns.length || message.body.length <= SMALL_BODY_BYTES)
              ? [message.body]
              : [],
          ),
        ),
      } as const;
      [pieces, rows, byteLength] = [[], 0, 0];
      return split;
    };
    for await (const message of messages) {
      if ('fields' in message) continue;
      const { dictionary, body } = message;
      if (dictionary) {
        if (rows > 0) yield cut();
        dictionaries = [
          ...dictionaries.filter((other) => dictionary.isDelta || other.dictionary?.id !== dictionary.id),
          message,
        ];
        continue;
      }
      const step = Math.ceil(message.rows / Math.max(1, Math.round(body.length / request.splitBytes)));
      const before = share ?? 0;
      for (let from = 0; from < message.rows; from += step) {
        const to = Math.min(message.rows, from + step);
        pieces.push({ message, from, to });
        rows += to - from;
        byteLength += ((to - from) * body.length) / message.rows + message.header.length;
        share = message.share && before + ((message.share - before) * to) / message.rows;
        if (step < message.rows || byteLength >= request.splitBytes / 4) yield cut();
      }
    }
    if (rows > 0) yield cut();
  }

  return {
    name,
    columns,
    metadata: schema.metadata,
    async *splits(request) {
      const messages = opened ?? new OneShot(readMessages(source));
      opened = undefined;
      try {
        yield* splitsOf(messages, request);
      } finally {
        messages.close();
      }
    },
    async firstSplit(request) {
      async function* peeked(): AsyncGenerator<Message> {
        for (let index = 1, message = await opened?.peek(1); message; message = await opened?.peek(++index)) {
          yield message as Message;
          if (!(message as Message).dictionary && (message as Message).rows > 0) return;
        }
      }
      return (await splitsOf(peeked(), request).next()).value ?? undefined;
    },
    close: () => opened?.close(),
  };
}

/** A Table or a RecordBatch from any copy of apache-arrow. */
export function tableInMemory(value: object, name: string): Table {
  const { schema, numRows, data } = value as { schema: ArrowSchema; numRows: number; data: Data | Data[] };
  const columns = columnsOf(schema, name);
  return {
    name,
    columns,
    metadata: schema.metadata,
    async *splits({ fields, splitBytes }) {
      const dictionaries = new Map<unknown, Promise<Vector>>();
      let read = 0;
      for (const batch of [data].flat()) {
        const positions = fields.map((field) => columns.findIndex((column) => column.name === field.name));
        const arrays = positions.map((at) => arrayOf(schema.fields[at], batch.children[at], dictionaries));
        const rowBytes = positions.reduce((sum, at) => sum + batch.children[at].byteLength, 0) / batch.length;
        const step = Math.min(BATCH_ROWS, Math.ceil(splitBytes / 4 / rowBytes));
        for (let from = 0; from < batch.length; from += step) {
          const rows = Math.min(step, batch.length - from);
          const loaded = await Promise.all(
            arrays.map((array, at) => loadField(array, fields[at], from, from + rows)),
          ).catch((error) => {
            throw asDamage(error, name, 'Arrow');
          });
          const content: Rows = { length: rows, columns: loaded.map(detachColumn) };
          read += rows;
          yield { rows, byteLength: rows * rowBytes, share: read / numRows, reader: 'rows', content };
        }
      }
    },
  };
}

/** The library has sliced every buffer of a `Data` already, but for its bitmaps. */
function arrayOf(field: ArrowField, data: Data, dictionaries: Map<unknown, Promise<Vector>>): ArrowArray {
  const { type } = field;
  const { length, offset, nullBitmap, valueOffsets, values, typeIds, variadicBuffers = [], dictionary } = data;
  const isView = type.typeId === ARROW.binaryView || type.typeId === ARROW.utf8View;
  const buffers =
    type.typeId === ARROW.union ? [typeIds, valueOffsets] : [valueOffsets, values, ...(isView ? variadicBuffers : [])];
  async function loadDictionary(): Promise<Vector> {
    const own = { ...field, type: type.dictionary };
    const parts = (dictionary?.data ?? []).map((part) => loadVector(arrayOf(own, part, dictionaries), 0, part.length));
    return concat([nulls(dataTypeOf(own), 0), ...(await Promise.all(parts))]);
  }
  return {
    field,
    length,
    firstBit: offset,
    validity: nullBitmap?.length && data.nullCount > 0 ? bufferOf(nullBitmap) : null,
    buffers: buffers.filter(Boolean).map(bufferOf),
    children: data.children.map((child, at) => arrayOf(type.children[at], child, dictionaries)),
    dictionary() {
      if (!dictionaries.has(dictionary)) dictionaries.set(dictionary, loadDictionary());
      return dictionaries.get(dictionary) as Promise<Vector>;
    },
  };
}

function bufferOf({ buffer, byteOffset, byteLength }: ArrayBufferView): ArrowBuffer {
  return {
    async read(start, end) {
      if (end > byteLength) throw new RangeError('a column is shorter than it claims');
      return new Uint8Array(buffer, byteOffset + start, end - start);
    },
  };
}
