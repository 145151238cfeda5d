import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RecordBatchReader, Table, tableFromIPC } from 'apache-arrow';
import { getPentagons, latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { batchOf, blockOf, layoutOf, rowsOf, scratchFolder, writeTable } from '../../../testing/tables.js';
import { TYPED_FIELDS, TYPED_VALUES } from '../../../testing/typed-values.js';
import { createEncoder } from '../../writers.js';
import { BatchWrapper } from './record-batches.js';

const dirtyBuffer = (byteLength) => new Uint8Array(byteLength + 24).fill(0xa5).buffer;

async function tableOf(container, blocks, layout) {
  if (container === 'batches') {
    const encoder = await createEncoder('arrows', layout);
    const wrapper = new BatchWrapper(layout);
    const pieces = blocks.flatMap((block) => [...encoder.encode(block(layout.properties), dirtyBuffer)]);
    return new Table(
      wrapper.schema,
      pieces.map((piece) => wrapper.wrap(structuredClone(piece))),
    );
  }
  const path = join(scratchFolder(), 'cells');
  await writeTable(blocks, path, { format: container, layout });
  return tableFromIPC(readFileSync(path));
}

const CONTAINERS = ['batches', 'arrow', 'arrows'];

test.each([
  ['batches', 'int64'],
  ['arrow', 'uint64'],
  ['arrows', 'hex'],
])('%s with %s ids hold every row of large and small features', async (container, id) => {
  const blocks = [
    [{ feature: 0, cells: [latLngToCell(5, 5, 3), latLngToCell(6, 6, 9)], fractions: [1, 0.25] }],
    [
      { feature: 1, cells: [latLngToCell(7, 7, 8)], fractions: [1] },
      { feature: 2 ** 33, cells: [getPentagons(3)[0]] },
    ],
  ];
  const table = await tableOf(
    container,
    blocks.map((runs) => blockOf(runs, 9)),
    layoutOf({ id, fraction: true }),
  );
  const rows = blocks.flatMap((runs) => rowsOf(runs, 9));
  expect(table.schema.fields.map(String)).toEqual([
    `cell: ${{ int64: 'Int64', uint64: 'Uint64', hex: 'Utf8' }[id]}`,
    'feature: Int64',
    'fraction: Float64',
  ]);
  for (const name of ['cell', 'feature', 'fraction']) {
    const texts = Array.from(table.getChild(name), (value) => (name === 'cell' ? value.toString(16) : value));
    expect(texts.join() === rows.map((row) => row[name]).join(), name).toBe(true);
  }
  expect(JSON.parse(table.schema.metadata.get('hexmill'))).toEqual(layoutOf().metadata);
});

/** The stored value, which `get` would turn into a date or a rounded number. */
function stored(vector, { kind }, row) {
  if (!vector.isValid(row)) return null;
  if (kind === 'decimal') return BigInt(String(vector.get(row)));
  if (kind === 'time' || kind === 'timestamp') return BigInt(vector.data[0].values[row]);
  return kind === 'date' ? vector.data[0].values[row] : vector.get(row);
}

test.each(CONTAINERS)('%s keep the values of every type', async (container) => {
  const runs = TYPED_VALUES.map((values, feature) => ({
    feature,
    cells: [latLngToCell(1, 1, 7 + (feature % 2))],
    values,
  }));
  const table = await tableOf(container, [blockOf(runs, 9)], layoutOf({ properties: TYPED_FIELDS }));
  const found = Array.from({ length: table.numRows }, (_, row) =>
    TYPED_FIELDS.map(({ name, type }) => {
      const value = stored(table.getChild(name), type, row);
      return value instanceof Uint8Array ? Uint8Array.from(value) : value;
    }),
  );
  expect(found).toEqual(rowsOf(runs, 9).map((row) => row.values));
});

test.each(CONTAINERS)('%s of no rows keep their columns', async (container) => {
  const table = await tableOf(container, [], layoutOf());
  expect([table.numRows, table.schema.names]).toEqual([0, ['cell', 'feature']]);
});

test('a batch is a view of the buffer that was offered', async () => {
  const buffer = new ArrayBuffer(1 << 21);
  const encoder = await createEncoder('arrows', layoutOf());
  const [piece] = encoder.encode(batchOf([{ feature: 4, cells: [latLngToCell(1, 1, 3)] }], 9), () => buffer);
  expect(piece.bytes.length).toBe(8 * 7 ** 6);
  expect(new BatchWrapper(layoutOf()).wrap(piece).getChild('cell').data[0].values.buffer).toBe(buffer);
});

test('the inside of a file is a stream, as the format requires', async () => {
  const path = join(scratchFolder(), 'cells.arrow');
  await writeTable([blockOf([{ feature: 0, cells: [latLngToCell(1, 1, 8)] }], 9)], path, {
    format: 'arrow',
    layout: layoutOf(),
  });
  const [batch] = RecordBatchReader.from(readFileSync(path).subarray(8));
  expect(batch.numRows).toBe(7);
});
