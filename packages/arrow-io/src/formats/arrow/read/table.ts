import type { Data, Schema } from 'apache-arrow';
import { describeGeoArrow } from '../../../geometry/description.js';
import { asDamage } from '../../../problems.js';
import { type ColumnRequest, type Slab, type Table, type TableColumn, uniqueNames } from '../../../read/table/table.js';
import { CHUNK_FEATURES } from '../../table.js';
import { propertyTypeOf, rawReader, valueReader } from './values.js';

export interface ArrowBatch {
  readonly length: number;
  /** One for each field of the schema. */
  readonly columns: readonly Data[];
  readonly share: number | null;
}

/** Record batches from a file, a stream or memory. */
export class ArrowTable implements Table {
  readonly metadata: ReadonlyMap<string, string>;
  readonly columns: readonly TableColumn[];

  constructor(
    readonly name: string,
    readonly schema: Schema,
    readonly batches: () => AsyncIterable<ArrowBatch> | Iterable<ArrowBatch>,
    private readonly firstBatch: () => Promise<ArrowBatch | undefined>,
  ) {
    this.metadata = schema.metadata;
    const names = uniqueNames(schema.fields.map((field) => field.name ?? ''));
    this.columns = schema.fields.map(({ type, metadata }, index) => ({
      name: names[index],
      type: propertyTypeOf(type, metadata),
      nested: propertyTypeOf(type)?.kind === 'json',
      geometry: describeGeoArrow(metadata, name),
    }));
  }

  async *slabs(requests: readonly ColumnRequest[]): AsyncGenerator<Slab> {
    let shareBefore = 0;
    for await (const batch of this.batches()) {
      yield* this.slabsOf(batch, requests, shareBefore);
      shareBefore = batch.share ?? 0;
    }
  }

  async sample(requests: readonly ColumnRequest[]): Promise<Slab | undefined> {
    const batch = await this.firstBatch();
    return batch && this.slabsOf(batch, requests, 0).next().value;
  }

  private *slabsOf(batch: ArrowBatch, requests: readonly ColumnRequest[], shareBefore: number): Generator<Slab> {
    try {
      const readers = requests.map(({ index, raw }) => (raw ? rawReader : valueReader)(batch.columns[index]));
      // Raw nested values are whole geometries as objects, so few are held at a time.
      const most = requests.some(({ index, raw }) => raw && batch.columns[index].children.length > 0)
        ? 16
        : CHUNK_FEATURES;
      for (let start = 0; start < batch.length; start += most) {
        const length = Math.min(most, batch.length - start);
        const columns = readers.map((read) => {
          const values = new Array<unknown>(length);
          for (let row = 0; row < length; row++) values[row] = read(start + row);
          return values;
        });
        const part = (start + length) / batch.length;
        yield { length, columns, share: batch.share && shareBefore + (batch.share - shareBefore) * part };
      }
    } catch (error) {
      throw asDamage(error, this.name, 'Arrow');
    }
  }
}

/** Wraps a Table or a RecordBatch, without copying it. */
export function tableInMemory(value: object, name: string): ArrowTable {
  const { schema, numRows, data } = value as { schema: Schema; numRows: number; data: Data | Data[] };
  let read = 0;
  const batches = [data].flat().map(({ length, children }) => {
    read += length;
    return { length, columns: children, share: read / (numRows || 1) };
  });
  return new ArrowTable(
    name,
    schema,
    () => batches,
    async () => batches.find(({ length }) => length > 0),
  );
}
