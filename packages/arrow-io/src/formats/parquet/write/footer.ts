import { ByteBuilder } from '../../../batch/bytes.js';
import type { ParquetSchema } from './schema.js';
import { serializeAround, struct } from './thrift.js';

export const PARQUET_MAGIC = 'PAR1';

const FORMAT_VERSION = 2;
/** In the pattern that readers parse. The version is that of the table format, so equal rows give equal bytes. */
export const CREATED_BY = 'hexmill version 1';

export interface FileSummary {
  readonly schema: ParquetSchema;
  readonly rows: number;
  readonly groupCount: number;
  /** The RowGroup structs, serialized one after another. */
  readonly rowGroups: Uint8Array;
  readonly metadata: ReadonlyMap<string, string>;
}

/** The FileMetaData struct, its length, and the magic number. */
export function footerOf({ schema, rows, groupCount, rowGroups, metadata }: FileSummary): Uint8Array {
  const typeDefinedOrder = struct({ 1: struct({}) });
  const [start, end] = serializeAround(
    struct({
      1: FORMAT_VERSION,
      2: schema.elements,
      3: BigInt(rows),
    }),
    4,
    groupCount,
    {
      5: [...metadata].map(([key, value]) => struct({ 1: key, 2: value })),
      6: CREATED_BY,
      7: schema.columns.map(() => typeDefinedOrder),
    },
  );
  const out = new ByteBuilder();
  for (const part of [start, rowGroups, end]) out.append(part);
  out.int32(out.length);
  out.append(PARQUET_MAGIC);
  return out.written();
}
