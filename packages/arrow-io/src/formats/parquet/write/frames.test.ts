import { join } from 'node:path';
import { seededRandom } from '@hexmill/core/grid/testing/samples';
import { latLngToCell } from 'h3-js';
import { compressors } from 'hyparquet-compressors';
import { expect, test } from 'vitest';
import { ByteBuilder } from '../../../batch/bytes.js';
import { zstd } from '../../../codecs/zstd.js';
import { BLOCK_BYTES } from '../../../codecs/zstd-sequences.js';
import { blockOf, layoutOf, query, scratchFolder, writeTable } from '../../../testing/tables.js';
import { writeStoredFrame } from './frames.js';

test.each([1, BLOCK_BYTES - 1, BLOCK_BYTES, BLOCK_BYTES + 1, 3 * BLOCK_BYTES, 3 * BLOCK_BYTES + 77])(
  'two decoders read a stored frame of %i bytes',
  (size) => {
    const random = seededRandom(size);
    const body = new Uint8Array(size).map(() => 256 * random());
    const frame = new ByteBuilder();
    writeStoredFrame(body, frame);
    expect(Buffer.compare(zstd().decompress(frame.copy(), size), body)).toBe(0);
    expect(Buffer.compare(compressors.ZSTD(frame.copy(), size), body)).toBe(0);
  },
);

/** Holds DuckDB's reading to the values. Gives the bytes of their pages over the bytes before compression. */
async function storedShare(values) {
  const path = join(scratchFolder(), 'cells.parquet');
  const cells = [latLngToCell(-10, -55, 9)];
  const runs = values.map((value, feature) => ({ feature, cells, values: [value] }));
  const layout = layoutOf({ properties: [{ name: 'x', type: { kind: 'float', bits: 64 } }] });
  await writeTable([blockOf(runs, 9)], path, { format: 'parquet', layout });
  expect((await query(`SELECT x FROM '${path}'`)).join() === values.join()).toBe(true);
  const sizes = 'sum(total_compressed_size) / sum(total_uncompressed_size)';
  return (await query(`SELECT ${sizes} FROM parquet_metadata('${path}') WHERE path_in_schema = 'x'`))[0][0];
}

test('a large page of floats is stored as it is, unless it shrinks well', async () => {
  const random = seededRandom(1);
  const measured = Array.from({ length: 20_000 }, (_, row) => (row % 1000 === 0 ? null : Math.sqrt(random())));
  expect(await storedShare(measured)).toBeGreaterThan(1);
  expect(await storedShare(measured.map((value) => Math.round(100 * value)))).toBeLessThan(0.5);
});
