import { CELL_COLUMN } from '../batch/layout.js';
import { typeOfText, valueOfText } from '../batch/text-values.js';
import type { PropertyField, PropertyValue } from '../batch/types.js';
import { type ColumnType, widenTexts } from '../batch/widen.js';
import type { HeaderTests } from '../formats/csv/dialect.js';
import { type CsvRows, openCsv } from '../formats/csv/file.js';
import { unguarded } from '../formats/csv/writer.js';
import type { ByteSource } from '../storage/byte-source.js';
import type { TableFile } from './table-file.js';

export function csvFile(source: ByteSource, options: HeaderTests & { readonly encoding?: string }): TableFile {
  const csv = openCsv(source, options);
  const { name, names } = csv;
  // Only a table laid out as ours is taken to have our guard against spreadsheet formulas.
  const asGiven = names[0] === CELL_COLUMN && csv.delimiter === ',' ? unguarded : (text: string): string => text;

  function valuesOf({ rows, lines }: CsvRows, { name: column, type }: PropertyField): PropertyValue[] {
    const index = names.indexOf(column);
    if (type.kind !== 'string') return rows.map((row) => valueOfText(row[index], type));
    return rows.map((row, at) => {
      csv.checkText(row[index], lines[at]);
      return valueOfText(asGiven(row[index]), type);
    });
  }

  return {
    name,
    isText: true,
    metadata: new Map(),
    names,
    geometryNames: [],
    isInteger(column) {
      const index = names.indexOf(column);
      // pandas writes whole numbers as 12.0 once a column has passed through floats.
      return csv.sample.every((row) => /^(\d+(\.0*)?)?$/.test(row[index] ?? ''));
    },
    async types(wanted) {
      if (wanted.length === 0) return new Map();
      if (!source.rereadable) await source.randomAccess();
      const tallies = wanted.map((column) => ({ column, index: names.indexOf(column), seen: new Set<ColumnType>() }));
      for await (const { rows } of csv.rows()) {
        for (const { index, seen } of tallies) for (const row of rows) seen.add(typeOfText(row[index], csv.delimiter));
      }
      return new Map(tallies.map(({ column, seen }) => [column, widenTexts(seen)]));
    },
    async *rows(keys, fields) {
      for (const field of fields) csv.checkText(field.name, 1);
      const indices = keys.map((column) => names.indexOf(column));
      for await (const batch of csv.rows(Math.max(...indices) + 1)) {
        const { rows, lines, share } = batch;
        if (rows.length === 0) continue;
        yield {
          length: rows.length,
          keys: indices.map((index) => rows.map((row) => row[index].trim() || null)),
          columns: fields.map((field) => valuesOf(batch, field)),
          share,
          placeOf: (row) => `${name}, line ${lines[row]}`,
        };
      }
    },
  };
}
