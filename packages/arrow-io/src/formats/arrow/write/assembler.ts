import { MetadataVersion } from 'apache-arrow/enum';
import { FileBlock, Footer } from 'apache-arrow/ipc/metadata/file';
import { BufferRegion, FieldNode, Message, RecordBatch } from 'apache-arrow/ipc/metadata/message';
import type { Schema } from 'apache-arrow/schema';
import { utf8 } from '../../../batch/bytes.js';
import type { TableLayout } from '../../../batch/layout.js';
import type { EncodedChunk, FileAssembler } from '../../encoding.js';
import { type BodyDetail, buffersOf, ConstantColumn, paddingAfter } from './body.js';
import { arrowSchemaOf } from './schema.js';

const MAGIC = 'ARROW1';
const CONTINUATION = -1;
const ZEROS = new Uint8Array(8);

/**
 * Frames pieces as the messages of an Arrow IPC stream or file. The library encodes each message's header; its own
 * writers are passed over because they queue without limit, and leave the schema out of a file's stream.
 */
export class ArrowAssembler implements FileAssembler {
  private readonly schema: Schema;
  private readonly constants = new ConstantColumn();
  /** Where each batch lies, for a file's footer; null for a stream. */
  private readonly blocks: FileBlock[] | null;
  private position = 0;

  constructor(layout: TableLayout, container: 'file' | 'stream') {
    this.schema = arrowSchemaOf(layout);
    this.blocks = container === 'file' ? [] : null;
  }

  start(): Uint8Array[] {
    const magic = this.blocks ? [utf8(`${MAGIC}\0\0`)] : [];
    const chunks = [...magic, framed(Message.from(this.schema))];
    this.position = chunks.reduce((sum, { length }) => sum + length, 0);
    return chunks;
  }

  add({ rows, bytes, detail }: EncodedChunk): Uint8Array[] {
    const columns = detail as BodyDetail;
    const regions: BufferRegion[] = [];
    const body: Uint8Array[] = [];
    let bodyLength = 0;
    for (const buffer of columns.flatMap((column) => buffersOf(bytes, column, this.constants))) {
      const padding = paddingAfter(buffer.length);
      regions.push(new BufferRegion(bodyLength, buffer.length));
      if (buffer.length > 0) body.push(buffer);
      if (padding > 0) body.push(ZEROS.subarray(0, padding));
      bodyLength += buffer.length + padding;
    }
    const nodes = columns.map(({ length, nullCount }) => new FieldNode(length, nullCount));
    const header = framed(Message.from(new RecordBatch(rows, nodes, regions, null), bodyLength));
    this.blocks?.push(new FileBlock(header.length, bodyLength, this.position));
    this.position += header.length + bodyLength;
    return [header, ...body];
  }

  finish(): Uint8Array[] {
    const endOfStream = int32Bytes(CONTINUATION, 0);
    if (!this.blocks) return [endOfStream];
    const footer = Footer.encode(new Footer(this.schema, MetadataVersion.V5, this.blocks, []));
    return [endOfStream, footer, int32Bytes(footer.length), utf8(MAGIC)];
  }
}

function framed(message: Message): Uint8Array {
  const encoded = Message.encode(message);
  const length = encoded.length + paddingAfter(encoded.length);
  const bytes = new Uint8Array(8 + length);
  bytes.set(int32Bytes(CONTINUATION, length));
  bytes.set(encoded, 8);
  return bytes;
}

function int32Bytes(...values: number[]): Uint8Array {
  return new Uint8Array(Int32Array.from(values).buffer);
}
