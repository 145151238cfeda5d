import { Data, type Field, RecordBatch, type Schema, Struct } from 'apache-arrow';
import type { TableLayout } from '../../../batch/layout.js';
import { int32sOf } from '../../../batch/vector.js';
import type { EncodedChunk } from '../../encoding.js';
import { type BodyDetail, type BodyNode, buffersOf, ConstantColumn } from './body.js';
import { arrowSchemaOf } from './schema.js';

/** Presents the chunks of an Arrow encoder as record batches, without copying. */
export class BatchWrapper {
  readonly schema: Schema;
  private readonly rowType: Struct;
  private readonly constants = new ConstantColumn();

  constructor(layout: TableLayout) {
    this.schema = arrowSchemaOf(layout);
    this.rowType = new Struct(this.schema.fields);
  }

  empty(): RecordBatch {
    return new RecordBatch(this.schema, undefined);
  }

  /** The batch is a view of the chunk, and is valid until the chunk's buffer is recycled. */
  wrap({ rows, bytes, detail }: EncodedChunk): RecordBatch {
    const nodes = (detail as BodyDetail).values();
    const dataOf = ({ type }: Field): Data => {
      const node = nodes.next().value as BodyNode;
      const [validity, ...rest] = buffersOf(bytes, node, this.constants);
      const values = type.children?.length ? undefined : rest.pop();
      const typed =
        values &&
        new type.ArrayType(values.buffer, values.byteOffset, values.length / type.ArrayType.BYTES_PER_ELEMENT);
      const buffers = [rest[0] && int32sOf(rest[0]), typed, validity, undefined];
      return new Data(type, 0, node.length, node.nullCount, buffers as never, type.children?.map(dataOf));
    };
    const children = this.schema.fields.map(dataOf);
    return new RecordBatch(this.schema, new Data(this.rowType, 0, rows, 0, undefined, children));
  }
}
