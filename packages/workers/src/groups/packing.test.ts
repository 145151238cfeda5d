import { rangeOfBytes } from '@hexmill/arrow-io/storage/locator';
import { Spool } from '@hexmill/arrow-io/storage/spool';
import { expect, onTestFinished, test } from 'vitest';
import { pack, unpack } from './packing.js';

test('data comes back whole from memory and from a file, with arrays of odd sizes and views among them', async () => {
  const data = {
    name: 'Côte d’Ivoire',
    none: null,
    parts: [
      { bytes: Uint8Array.of(1, 2, 3), empty: new Int32Array(0) },
      { numbers: Float64Array.of(7, -0, Number.NaN, 1e-320).subarray(1), ids: Uint32Array.of(2 ** 32 - 1) },
    ],
  };
  const { bytes } = pack(data);
  const spool = await Spool.of('a test', [Uint8Array.of(0)]);
  onTestFinished(() => spool.close());
  expect(await unpack(rangeOfBytes('a test', bytes, true))).toEqual(data);
  expect(await unpack(await spool.append(bytes))).toEqual(data);
});
