import type { Data } from 'apache-arrow';
import { FlatTable } from '../../../codecs/flatbuffer.js';
import { checkNesting } from '../../../limits.js';
import { ARROW, propertyTypeOf } from './values.js';

// apache-arrow trusts the lengths in a file: a corrupt one makes it loop for minutes, or read nulls past a buffer's end.
// The field numbers are those of Message.fbs, Schema.fbs and File.fbs.
const MESSAGE = { headerType: 1, header: 2, metadata: 4 };
const HEADER_TYPE = { schema: 1, dictionary: 2 };
const FOOTER = { schema: 1, dictionaries: 2, batches: 3, metadata: 4 };
const SCHEMA = { endianness: 0, fields: 1, metadata: 2 };
const FIELD = { name: 0, typeId: 2, type: 3, children: 5, metadata: 6 };
const BATCH = { nodes: 1, buffers: 2, variadicCounts: 4 };
const DICTIONARY_DATA = 1;
/** The time zone of a timestamp, and the type ids of a union. */
const TYPE_DETAIL = 1;
const BLOCK_BYTES = 24;

export function checkMessage(bytes: Uint8Array, name: string): void {
  const message = FlatTable.root(bytes);
  checkMetadata(message, MESSAGE.metadata);
  const type = message.uint(MESSAGE.headerType, 1);
  const header = message.table(MESSAGE.header);
  if (type === HEADER_TYPE.schema) {
    checkSchema(header, name);
    return;
  }
  const batch = type === HEADER_TYPE.dictionary ? header?.table(DICTIONARY_DATA) : header;
  if (!batch) throw new RangeError('a message has no header');
  batch.vector(BATCH.nodes, 16);
  batch.vector(BATCH.buffers, 16);
  batch.vector(BATCH.variadicCounts, 8);
}

export function checkFooter(bytes: Uint8Array, name: string): void {
  const footer = FlatTable.root(bytes);
  footer.vector(FOOTER.dictionaries, BLOCK_BYTES);
  footer.vector(FOOTER.batches, BLOCK_BYTES);
  checkMetadata(footer, FOOTER.metadata);
  checkSchema(footer.table(FOOTER.schema), name);
}

function checkSchema(schema: FlatTable | null, name: string): void {
  if (!schema) throw new RangeError('it has no schema');
  if (schema.uint(SCHEMA.endianness, 2) !== 0) throw new RangeError('it is big-endian');
  checkMetadata(schema, SCHEMA.metadata);
  // Fields that share their children could otherwise stand for billions.
  let room = schema.view.byteLength;
  function checkField(field: FlatTable, depth: number): void {
    checkNesting(name, depth);
    if (room-- < 0) throw new RangeError('its schema has more fields than bytes');
    field.bytes(FIELD.name);
    checkMetadata(field, FIELD.metadata);
    const typeId = field.uint(FIELD.typeId, 1);
    if (typeId === ARROW.union || typeId === ARROW.timestamp) field.table(FIELD.type)?.bytes(TYPE_DETAIL);
    for (const child of field.tables(FIELD.children)) checkField(child, depth + 1);
  }
  for (const field of schema.tables(SCHEMA.fields)) checkField(field, 1);
}

function checkMetadata(table: FlatTable, field: number): void {
  for (const pair of table.tables(field)) {
    pair.bytes(0);
    pair.bytes(1);
  }
}

/** Checks that a column has that many rows, and that its buffers hold them. */
export function checkData(data: Data, rows: number): void {
  const { length, values, valueOffsets: offsets, children, stride, nullBitmap } = data;
  const typeId: number = data.type.typeId;
  const own = propertyTypeOf(data.type);
  let sound = length >= rows && !(nullBitmap?.length && 8 * nullBitmap.length < length);
  if (own && 'unit' in own) sound &&= own.unit !== undefined;
  if (own?.kind === 'decimal') sound &&= Math.abs(own.scale) < 1000;
  if (typeId === ARROW.union) {
    sound &&= data.typeIds.length >= length;
    for (const child of children) checkData(child, 0);
  } else if (offsets) {
    for (let row = 0; sound && row < length; row++) sound = offsets[row] >= 0 && offsets[row] <= offsets[row + 1];
    const end = length > 0 ? Number(offsets[length]) : 0;
    if (children.length > 0) checkData(children[0], end);
    else sound &&= values.length >= end;
  } else if (children.length > 0) {
    for (const child of children) checkData(child, length * stride);
  } else if (typeId !== ARROW.null && typeId !== ARROW.struct) {
    sound &&= values.length >= (typeId === ARROW.bool ? length / 8 : length * stride);
  }
  if (!sound) throw new RangeError('a column is shorter than it claims');
}
