import { concat, NO_BYTES, nulls, type Vector } from '../../../batch/vector.js';
import { loadCodec } from '../../../codecs/blocks.js';
import { FlatTable } from '../../../codecs/flatbuffer.js';
import { asDamage } from '../../../problems.js';
import { bytesOf, readAt } from '../../../storage/locator.js';
import { heldFor } from '../../held.js';
import { BATCH_ROWS, type Reader } from '../../table.js';
import { DICTIONARY, MESSAGE, type Message, SMALL_BODY_BYTES } from './messages.js';
import { ARROW, type ArrowField, dataTypeOf } from './schema.js';
import { type ArrowArray, type ArrowBuffer, loadField, loadVector } from './vectors.js';

export interface Content {
  /** All of the schema's, and the position among them of each requested one. */
  readonly fields: readonly ArrowField[];
  readonly positions: readonly number[];
  readonly dictionaries: readonly Message[];
  /** Some rows of each of these record batches. */
  readonly pieces: readonly { readonly message: Message; readonly from: number; readonly to: number }[];
}

/** Field numbers in Message.fbs. */
const BATCH = { nodes: 1, buffers: 2, compression: 3, variadicCounts: 4 };
const CODECS = ['LZ4_FRAME', 'ZSTD'];
/** In place of a buffer's length, when compressing it did not pay. */
const STORED = -1;
/** Before this version, a union had a validity buffer. */
const V5 = 4;

/** How many buffers each type has after its validity, where that is not one. */
const BUFFER_COUNTS: Readonly<Record<number, number>> = {
  [ARROW.null]: 0,
  [ARROW.runEnd]: 0,
  [ARROW.struct]: 0,
  [ARROW.fixedList]: 0,
  [ARROW.binary]: 2,
  [ARROW.utf8]: 2,
  [ARROW.largeBinary]: 2,
  [ARROW.largeUtf8]: 2,
  [ARROW.listView]: 2,
  [ARROW.largeListView]: 2,
};

export const reader: Reader<Content> = {
  async *read({ fields, positions, dictionaries, pieces }, request, name) {
    const loaded = new Map<number, Promise<Vector>>();
    async function loadDictionary(field: ArrowField): Promise<Vector> {
      const own = { ...field, type: field.type.dictionary };
      const parts = [nulls(dataTypeOf(own), 0)];
      for (const message of dictionaries.filter(({ dictionary }) => dictionary?.id === field.type.id)) {
        const [array] = await arraysOf(message, [own], dictionaryOf, new Map());
        parts.push(await loadVector(array, 0, array.length));
      }
      return concat(parts);
    }
    function dictionaryOf(field: ArrowField): Promise<Vector> {
      if (!loaded.has(field.type.id)) loaded.set(field.type.id, loadDictionary(field));
      return loaded.get(field.type.id) as Promise<Vector>;
    }
    try {
      for (const { message, from, to } of pieces) {
        const { locator, offset } = message.body;
        const unpacked = to - from < message.rows ? heldFor<Uint8Array>(`${locator.stamp} ${offset}`) : new Map();
        const arrays = await arraysOf(message, fields.slice(0, Math.max(...positions) + 1), dictionaryOf, unpacked);
        for (let start = from; start < to; start += BATCH_ROWS) {
          const end = Math.min(to, start + BATCH_ROWS);
          const columns = [];
          for (const [at, field] of request.fields.entries())
            columns.push(await loadField(arrays[positions[at]], field, start, end));
          yield { length: end - start, columns };
        }
      }
    } catch (error) {
      throw asDamage(error, name, 'Arrow');
    }
  },
};

/** The arrays of a batch's first fields. `unpacked` keeps buffers that had to be decompressed. */
async function arraysOf(
  { header, body, rows, dictionary }: Message,
  fields: readonly ArrowField[],
  dictionaryOf: (field: ArrowField) => Promise<Vector>,
  unpacked: Map<number, Uint8Array>,
): Promise<ArrowArray[]> {
  const message = FlatTable.root(header);
  const content = message.table(MESSAGE.header) as FlatTable;
  const batch = dictionary ? (content.table(DICTIONARY.data) as FlatTable) : content;
  const compression = batch.table(BATCH.compression);
  const decompress = compression && (await loadCodec(CODECS[compression.uint(0, 1)], body.locator.name));
  if (decompress === undefined) throw new RangeError('a batch has an unknown compression');
  const whole = body.length <= SMALL_BODY_BYTES ? await bytesOf(body) : null;
  const readBody = async (at: number, length: number): Promise<Buffer> =>
    whole?.subarray(at, at + length) ?? readAt(body.locator, body.offset + at, length);
  const numbers = (field: number, itemBytes: number): (() => number) => {
    const { start, length } = batch.vector(field, itemBytes);
    let at = start;
    return () => {
      at += 8;
      if (at > start + length * itemBytes) throw new RangeError('a batch has too few buffers');
      return Number(batch.view.getBigUint64(at - 8, true));
    };
  };
  const [nextOfNode, nextOfBuffer, nextCount] = [
    numbers(BATCH.nodes, 16),
    numbers(BATCH.buffers, 16),
    numbers(BATCH.variadicCounts, 8),
  ];

  function nextBuffer(): ArrowBuffer {
    const [offset, length] = [nextOfBuffer(), nextOfBuffer()];
    if (offset + length > body.length) throw new RangeError('a buffer lies outside its batch');
    return {
      async read(start, end) {
        if (decompress && length > 0 && !unpacked.has(offset)) {
          const bytes = await readBody(offset, length);
          const size = Number(bytes.readBigInt64LE());
          unpacked.set(offset, size === STORED ? bytes.subarray(8) : decompress(bytes.subarray(8), size));
        }
        const bytes = decompress && (length > 0 ? (unpacked.get(offset) as Uint8Array) : NO_BYTES);
        if (!(start >= 0 && end <= (bytes?.length ?? length)))
          throw new RangeError('a column is shorter than it claims');
        return bytes ? bytes.subarray(start, end) : readBody(offset + start, end - start);
      },
    };
  }

  function nextArray(field: ArrowField): ArrowArray {
    const { typeId, children = [], mode } = field.type;
    const [length, nullCount] = [nextOfNode(), nextOfNode()];
    if (length >= 2 ** 31 || typeId > ARROW.largeListView) throw new RangeError('a column has no known layout');
    const lacksValidity =
      typeId === ARROW.null ||
      typeId === ARROW.runEnd ||
      (typeId === ARROW.union && message.uint(MESSAGE.version, 2) >= V5);
    const validity = lacksValidity ? null : nextBuffer();
    const isView = typeId === ARROW.binaryView || typeId === ARROW.utf8View;
    const buffers: ArrowBuffer[] = [];
    for (let left = isView ? 1 + nextCount() : (BUFFER_COUNTS[typeId] ?? 1) + (mode ?? 0); left > 0; left--)
      buffers.push(nextBuffer());
    return {
      field,
      length,
      firstBit: 0,
      validity: nullCount > 0 ? validity : null,
      buffers,
      children: children.map(nextArray),
      dictionary: () => dictionaryOf(field),
    };
  }

  const arrays = fields.map(nextArray);
  if (arrays.some(({ length }) => length !== rows)) throw new RangeError('a column and its batch differ in length');
  return arrays;
}
