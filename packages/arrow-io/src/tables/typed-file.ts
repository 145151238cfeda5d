import { parseGeoKey } from '../geometry/description.js';
import type { Table } from '../read/table/table.js';
import type { TableFile } from './table-file.js';

/** All but the rows of a file that states its own types. */
export function describeTable({ name, metadata, columns }: Table): Omit<TableFile, 'rows'> {
  const types = new Map(columns.map((column) => [column.name, column.type]));
  const geo = metadata.get('geo');
  const described = geo ? parseGeoKey(geo, name).columns : null;
  return {
    name,
    isText: false,
    metadata,
    names: [...types.keys()],
    geometryNames: columns.filter((column) => column.geometry || described?.has(column.name)).map(({ name }) => name),
    types: async (names) => new Map(names.map((column) => [column, { type: types.get(column) ?? null }])),
    isInteger: (column) => types.get(column)?.kind === 'int',
  };
}
