import { Data, type DataType, RecordBatch, type Schema, Struct } from 'apache-arrow';
import type { EncodedChunk, TableLayout } from '../../encoding.js';
import { type BodyDetail, buffersOf, ConstantColumn } from './body.js';
import { int32sOf } from './run-buffers.js';
import { arrowSchemaOf } from './schema.js';

/** Presents the pieces of an Arrow encoder as record batches, without copying. */
export class BatchWrapper {
  readonly schema: Schema;
  private readonly rowType: Struct;
  private readonly constants = new ConstantColumn();

  constructor(layout: TableLayout) {
    this.schema = arrowSchemaOf(layout);
    this.rowType = new Struct(this.schema.fields);
  }

  /** The batch is a view of the piece, and is valid until the piece's buffer is recycled. */
  wrap({ rows, bytes, detail }: EncodedChunk): RecordBatch {
    const children = (detail as BodyDetail).map((column, index) => {
      const type: DataType = this.schema.fields[index].type;
      const [validity, ...rest] = buffersOf(bytes, rows, column, this.constants);
      const offsets = rest.length > 1 ? int32sOf(rest[0]) : undefined;
      const { buffer, byteOffset, length } = rest[rest.length - 1];
      const values = new type.ArrayType(buffer, byteOffset, length / type.ArrayType.BYTES_PER_ELEMENT);
      return new Data(type, 0, rows, column.nullCount, [offsets, values, validity, undefined]);
    });
    return new RecordBatch(this.schema, new Data(this.rowType, 0, rows, 0, undefined, children));
  }
}
