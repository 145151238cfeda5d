import { expect, test } from 'vitest';
import { layoutOf } from '../testing/tables.js';
import { columnNames, renamedProperties } from './layout.js';

const withProperties = (...names) =>
  layoutOf({ properties: names.map((name) => ({ name, type: { kind: 'string' } })) });

test('a name that clashes in any letter case gets a suffix that no other property wants', () => {
  expect(columnNames(withProperties('Cell', 'cell_1', 'name', 'NAME', ''))).toEqual([
    'cell',
    'feature',
    'Cell_2',
    'cell_1',
    'name',
    'NAME_1',
    '_1',
  ]);
});

test('our names are reserved even where the table lacks the column', () => {
  expect(renamedProperties(withProperties('fraction', 'id', 'geometry'))).toEqual([
    { from: 'fraction', to: 'fraction_1' },
    { from: 'geometry', to: 'geometry_1' },
  ]);
});
