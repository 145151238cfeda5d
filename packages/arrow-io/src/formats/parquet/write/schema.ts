import {
  CELL_COLUMN,
  GEOMETRY_COLUMN,
  isNullable,
  type RunColumn,
  runColumnsOf,
  type TableLayout,
} from '../../../batch/layout.js';
import { BINARY, type DataType, type Field, isNested, STRING } from '../../../batch/types.js';
import { ENCODINGS, type Encoding } from './pages.js';
import { PHYSICAL_TYPES, type Storage, storageOf } from './storage.js';
import { type Struct, struct } from './thrift.js';

/** A column that is not nested, or one leaf of one that is. */
export interface ParquetColumn {
  readonly path: readonly string[];
  /** For a leaf: the child to take at each level. */
  readonly steps: readonly number[];
  readonly storage: Storage;
  /** The highest levels. */
  readonly definition: number;
  readonly repetition: number;
  /** The encoding of its pages that use no dictionary. */
  readonly encoding: Encoding;
  readonly content: 'cell' | 'geometry' | RunColumn;
}

export interface ParquetSchema {
  /** The SchemaElement structs, depth first. */
  readonly elements: readonly Struct[];
  readonly columns: readonly ParquetColumn[];
}

type Position = Omit<ParquetColumn, 'storage' | 'encoding'>;

const REPETITIONS = { required: 0, optional: 1, repeated: 2 } as const;
/** The id of each in the LogicalType union, its ConvertedType, and the name of its repeated group. */
const CONTAINERS = { map: [2, 1, 'key_value'], list: [3, 3, 'list'] } as const;

export function parquetSchemaOf(layout: TableLayout): ParquetSchema {
  const idType: DataType = layout.id === 'hex' ? STRING : { kind: 'int', bits: 64, signed: layout.id === 'int64' };
  const fields: [Field, Position['content']][] = [
    [{ name: CELL_COLUMN, type: idType }, 'cell'],
    ...runColumnsOf(layout).map((column): [Field, RunColumn] => [column, column]),
  ];
  if (layout.withoutCells) fields.shift();
  if (layout.geometry) fields.push([{ name: GEOMETRY_COLUMN, type: BINARY }, 'geometry']);
  const elements = [struct({ 4: 'schema', 5: fields.length })];
  const columns: ParquetColumn[] = [];

  function add({ name, type }: Field, nullable: boolean, parent: Position): void {
    const own = { ...parent, path: [...parent.path, name], definition: parent.definition + Number(nullable) };
    const named = { 3: nullable ? REPETITIONS.optional : REPETITIONS.required, 4: name };
    if (!isNested(type)) {
      const storage = storageOf(type);
      const { physicalType, width, convertedType, decimal, logicalType } = storage;
      const length = physicalType === PHYSICAL_TYPES.fixedBytes ? width : undefined;
      const annotations = { 6: convertedType, 7: decimal?.scale, 8: decimal?.precision, 10: logicalType };
      elements.push(struct({ 1: physicalType, 2: length, ...named, ...annotations }));
      const encoding = layout.parquetEncoding === 'plain' ? ENCODINGS.plain : encodingOf(own.content, type);
      columns.push({ ...own, storage, encoding });
      return;
    }
    let inner = own;
    if (type.kind === 'list' || type.kind === 'map') {
      const [logical, converted, group] = CONTAINERS[type.kind];
      elements.push(struct({ ...named, 5: 1, 6: converted, 10: struct({ [logical]: struct({}) }) }));
      elements.push(struct({ 3: REPETITIONS.repeated, 4: group, 5: type.fields.length }));
      inner = { ...own, path: [...own.path, group], definition: own.definition + 1, repetition: own.repetition + 1 };
    } else elements.push(struct({ ...named, 5: type.fields.length }));
    for (const [step, field] of type.fields.entries()) {
      add(field, type.kind !== 'map' || step > 0, { ...inner, steps: [...own.steps, step] });
    }
  }

  for (const [field, content] of fields) {
    const nullable = typeof content === 'object' && isNullable(content);
    add(field, nullable, { path: [], steps: [], definition: 0, repetition: 0, content });
  }
  return { elements, columns };
}

/** No other column may have deltas: readers that mishandle them, some without an error, can still read the rest. */
function encodingOf(content: Position['content'], { kind }: DataType): Encoding {
  if (content === 'cell') return kind === 'string' ? ENCODINGS.deltaByteArray : ENCODINGS.deltaBinaryPacked;
  if (content !== 'geometry' && content.source === 'feature') return ENCODINGS.deltaBinaryPacked;
  return kind === 'boolean' ? ENCODINGS.rle : ENCODINGS.plain;
}
