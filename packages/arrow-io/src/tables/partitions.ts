import { dirname, relative, sep } from 'node:path';
import { unescape as percentDecoded } from 'node:querystring';
import { typeOfText, valueOfText } from '../read/csv/values.js';
import { widenTexts } from '../read/values/widen.js';
import type { TableFile } from './table-file.js';

const HIVE_NULL = '__HIVE_DEFAULT_PARTITION__';

/** The columns that Hive-style folders, such as `country=CH`, give to a file below `folder`. Null is empty text. */
export function partitionsOf(folder: string, path: string): Map<string, string> {
  const partitions = new Map<string, string>();
  for (const segment of dirname(relative(folder, path)).split(sep)) {
    const [, key, value] = /^([^=]+)=(.*)$/.exec(segment) ?? [];
    if (key) partitions.set(percentDecoded(key), value === HIVE_NULL ? '' : percentDecoded(value));
  }
  return partitions;
}

/** The file with a constant column for each partition that it does not store itself. */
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
