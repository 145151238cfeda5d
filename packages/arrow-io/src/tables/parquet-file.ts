import type { RowGroup } from 'hyparquet';
import type { PropertyColumn } from '../batch/types.js';
import type { ParquetTable } from '../formats/parquet/read/file.js';
import { asDamage } from '../problems.js';
import { pairsOfPages } from './parquet-pairs.js';
import { type KeyColumn, rowPlaces, type TableFile } from './table-file.js';
import { describeTable } from './typed-file.js';

const MOST_ROWS = 1 << 17;

export function parquetFile(table: ParquetTable): TableFile {
  const about = describeTable(table);

  async function* valuesOf(group: RowGroup, index: number): AsyncGenerator<PropertyColumn> {
    for await (const { columns } of table.slabs([{ index }], [group])) yield columns[0] as PropertyColumn;
  }
  function cursorOf(group: RowGroup, name: string, isKey: boolean): ColumnCursor {
    const index = about.names.indexOf(name);
    const { type } = table.columns[index];
    const asPairs = isKey && type?.kind === 'int' && type.bits === 64;
    return new ColumnCursor(asPairs ? pairsOfPages(table.pages(group, index), table.name) : valuesOf(group, index));
  }

  return {
    ...about,
    async *rows(keys, fields) {
      let rowsBefore = 0;
      try {
        for (const group of table.footer.row_groups) {
          const cursors = [
            ...keys.map((name) => cursorOf(group, name, true)),
            ...fields.map(({ name }) => cursorOf(group, name, false)),
          ];
          for (let left = Number(group.num_rows); left > 0; ) {
            let length = Math.min(left, MOST_ROWS);
            for (const cursor of cursors) length = Math.min(length, await cursor.ready());
            if (length === 0) throw new RangeError('a column has fewer rows than its row group');
            const taken = cursors.map((cursor) => cursor.take(length));
            yield {
              length,
              keys: taken.slice(0, keys.length),
              columns: taken.slice(keys.length) as PropertyColumn[],
              share: (rowsBefore + length) / Number(table.footer.num_rows),
              placeOf: rowPlaces(table.name, rowsBefore),
            };
            rowsBefore += length;
            left -= length;
          }
          for (const cursor of cursors) {
            if ((await cursor.ready()) > 0) throw new RangeError('a column has more rows than its row group');
          }
        }
      } catch (error) {
        throw asDamage(error, table.name, 'Parquet');
      }
    },
  };
}

/** Lets columns whose pages end at different rows be read in step. */
class ColumnCursor {
  private part: KeyColumn = [];
  private rows = 0;
  private taken = 0;

  constructor(private readonly parts: AsyncIterator<KeyColumn>) {}

  /** How many rows can be taken now; 0 only at the end. */
  async ready(): Promise<number> {
    if (this.taken === this.rows) {
      this.part = (await this.parts.next()).value ?? [];
      this.rows = this.part instanceof Uint32Array ? this.part.length / 2 : this.part.length;
      this.taken = 0;
    }
    return this.rows - this.taken;
  }

  take(rows: number): KeyColumn {
    const { part, taken } = this;
    this.taken += rows;
    if (rows === this.rows) return part;
    return part instanceof Uint32Array ? part.subarray(2 * taken, 2 * this.taken) : part.slice(taken, this.taken);
  }
}
