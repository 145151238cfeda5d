import { ByteBuilder } from '../../../batch/bytes.js';
import type { ParquetColumn } from './schema.js';
import { PHYSICAL_TYPES } from './storage.js';
import { type Struct, serializeAround, struct } from './thrift.js';

export const PARQUET_MAGIC = 'PAR1';

const FORMAT_VERSION = 2;
const REPETITIONS = { required: 0, optional: 1 } as const;
/** In the pattern that readers parse. The version is that of the table format, so equal rows give equal bytes. */
const CREATED_BY = 'hexmill version 1';

export interface FileSummary {
  readonly columns: readonly ParquetColumn[];
  readonly rows: number;
  readonly groupCount: number;
  /** The RowGroup structs, serialized one after another. */
  readonly rowGroups: Uint8Array;
  readonly metadata: ReadonlyMap<string, string>;
}

/** The FileMetaData struct, its length, and the magic number. */
export function footerOf({ columns, rows, groupCount, rowGroups, metadata }: FileSummary): Uint8Array {
  const typeDefinedOrder = struct({ 1: struct({}) });
  const [start, end] = serializeAround(
    struct({
      1: FORMAT_VERSION,
      2: [struct({ 4: 'schema', 5: columns.length }), ...columns.map(schemaElement)],
      3: BigInt(rows),
    }),
    4,
    groupCount,
    {
      5: [...metadata].map(([key, value]) => struct({ 1: key, 2: value })),
      6: CREATED_BY,
      7: columns.map(() => typeDefinedOrder),
    },
  );
  const out = new ByteBuilder();
  for (const part of [start, rowGroups, end]) out.append(part);
  out.int32(out.length);
  out.append(PARQUET_MAGIC);
  return out.written();
}

function schemaElement({ name, nullable, storage }: ParquetColumn): Struct {
  return struct({
    1: storage.physicalType,
    2: storage.physicalType === PHYSICAL_TYPES.fixedBytes ? storage.width : undefined,
    3: nullable ? REPETITIONS.optional : REPETITIONS.required,
    4: name,
    6: storage.convertedType,
    7: storage.decimal?.scale,
    8: storage.decimal?.precision,
    10: storage.logicalType,
  });
}
