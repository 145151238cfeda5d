import { typeOfText, valueOfText } from '../batch/text-values.js';
import { widenTexts } from '../batch/widen.js';
import type { TableFile } from './table-file.js';

/** The file with a constant column for each Hive-style folder, such as `country=CH`, whose key it does not store itself. */
export function withPartitions(file: TableFile, partitions: ReadonlyMap<string, string>): TableFile {
  const texts = new Map([...partitions].filter(([name]) => !file.names.includes(name)));
  if (texts.size === 0) return file;
  const isStored = (name: string): boolean => !texts.has(name);
  return {
    ...file,
    names: [...file.names, ...texts.keys()],
    isInteger: (name) => (isStored(name) ? file.isInteger(name) : /^\d+$/.test(texts.get(name) ?? '')),
    async types(names) {
      const stored = await file.types(names.filter(isStored));
      return new Map(names.map((name) => [name, stored.get(name) ?? widenTexts([typeOfText(texts.get(name) ?? '')])]));
    },
    async *rows(keys, fields) {
      const storedKeys = keys.filter(isStored);
      const storedFields = fields.filter(({ name }) => isStored(name));
      for await (const rows of file.rows(storedKeys, storedFields)) {
        yield {
          ...rows,
          keys: keys.map(
            (name) => rows.keys[storedKeys.indexOf(name)] ?? Array(rows.length).fill(texts.get(name) || null),
          ),
          columns: fields.map(
            (field) =>
              rows.columns[storedFields.indexOf(field)] ??
              Array(rows.length).fill(valueOfText(texts.get(field.name) ?? '', field.type)),
          ),
        };
      }
    },
  };
}
