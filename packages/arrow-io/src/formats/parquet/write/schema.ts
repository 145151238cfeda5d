import { CELL_COLUMN, GEOMETRY_COLUMN, isNullable, type RunColumn, runColumnsOf } from '../../../batch/layout.js';
import type { PropertyType } from '../../../batch/types.js';
import type { TableLayout } from '../../encoding.js';
import { ENCODINGS, type Encoding } from './pages.js';
import { type Storage, storageOf } from './storage.js';

export interface ParquetColumn {
  readonly name: string;
  readonly storage: Storage;
  readonly nullable: boolean;
  /** The encoding of its pages that use no dictionary. */
  readonly encoding: Encoding;
  readonly content: 'cell' | 'geometry' | RunColumn;
}

export function parquetColumnsOf(layout: TableLayout): ParquetColumn[] {
  const isHex = layout.id === 'hex';
  const idType: PropertyType = isHex ? { kind: 'string' } : { kind: 'int', bits: 64, signed: layout.id === 'int64' };
  const columns: ParquetColumn[] = [
    {
      name: CELL_COLUMN,
      storage: storageOf(idType),
      nullable: false,
      encoding: isHex ? ENCODINGS.deltaByteArray : ENCODINGS.deltaBinaryPacked,
      content: 'cell',
    },
    ...runColumnsOf(layout).map((column) => ({
      name: column.name,
      storage: storageOf(column.type),
      nullable: isNullable(column),
      encoding: encodingOf(column),
      content: column,
    })),
  ];
  if (layout.geometry) {
    const storage = storageOf({ kind: 'binary' });
    columns.push({ name: GEOMETRY_COLUMN, storage, nullable: false, encoding: ENCODINGS.plain, content: 'geometry' });
  }
  return columns;
}

function encodingOf({ source, type }: RunColumn): Encoding {
  if (source === 'feature') return ENCODINGS.deltaBinaryPacked;
  return type.kind === 'boolean' ? ENCODINGS.rle : ENCODINGS.plain;
}
