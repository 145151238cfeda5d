import type { Data } from 'apache-arrow';
import type { PropertyValue } from '../batch/types.js';
import type { ArrowTable } from '../formats/arrow/read/table.js';
import { ARROW, valueReader } from '../formats/arrow/read/values.js';
import { asDamage } from '../problems.js';
import { type KeyColumn, rowPlaces, type TableFile } from './table-file.js';
import { describeTable } from './typed-file.js';

const MOST_ROWS = 1 << 15;

export function arrowFile(table: ArrowTable): TableFile {
  const about = describeTable(table);
  return {
    ...about,
    async *rows(keys, fields) {
      let rowsBefore = 0;
      try {
        for await (const { length: batchRows, columns, share } of table.batches()) {
          const dataOf = (name: string): Data => columns[about.names.indexOf(name)];
          const keyReaders = keys.map((name) => pairsReader(dataOf(name)) ?? valuesReader(dataOf(name)));
          const readers = fields.map(({ name }) => valuesReader(dataOf(name)));
          for (let from = 0; from < batchRows; from += MOST_ROWS) {
            const length = Math.min(MOST_ROWS, batchRows - from);
            yield {
              length,
              keys: keyReaders.map((read) => read(from, length)),
              columns: readers.map((read) => read(from, length)),
              share,
              placeOf: rowPlaces(table.name, rowsBefore),
            };
            rowsBefore += length;
          }
        }
      } catch (error) {
        throw asDamage(error, table.name, 'Arrow');
      }
    },
  };
}

/** Copies, since a view would keep its whole batch alive and send it whole to a thread. */
function pairsReader({ type, values, nullCount }: Data): ((from: number, length: number) => KeyColumn) | null {
  if (type.typeId !== ARROW.int || values.BYTES_PER_ELEMENT !== 8 || nullCount > 0) return null;
  return (from, length) => new Uint32Array(values.buffer, values.byteOffset + 8 * from, 2 * length).slice();
}

function valuesReader(data: Data): (from: number, length: number) => PropertyValue[] {
  const read = valueReader(data);
  return (from, length) => {
    const values = new Array<PropertyValue>(length);
    for (let row = 0; row < length; row++) values[row] = read(from + row);
    return values;
  };
}
