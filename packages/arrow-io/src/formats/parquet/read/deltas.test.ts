import fc from 'fast-check';
import { ByteWriter } from 'hyparquet-writer';
import { deltaBinaryPack } from 'hyparquet-writer/src/delta.js';
import { describe, expect, it } from 'vitest';
import { readDeltas } from './deltas.js';

function encoded(values) {
  const writer = new ByteWriter();
  deltaBinaryPack(writer, values);
  return new Uint8Array(writer.getBuffer());
}

function decoded(bytes, count) {
  const values = new BigInt64Array(count);
  readDeltas(bytes, new Int32Array(values.buffer));
  return [...values];
}

const columns = fc.integer({ min: 1, max: 62 }).chain((bits) => {
  const value = fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits) - 1n);
  return fc.array(value, { minLength: 1, maxLength: 300, size: 'max' });
});

describe('readDeltas', () => {
  it('reads what another writer packs, at every width', () => {
    fc.assert(
      fc.property(columns, (values) => {
        expect(decoded(encoded(values), values.length)).toEqual(values);
      }),
      { seed: 4, numRuns: 400 },
    );
  });

  it('refuses bytes that are cut short, unless only padding is lost', () => {
    fc.assert(
      fc.property(columns, fc.nat(), (values, cut) => {
        const bytes = encoded(values);
        let outcome: unknown;
        try {
          outcome = decoded(bytes.subarray(0, cut % bytes.length), values.length);
        } catch (error) {
          outcome = error;
        }
        if (!(outcome instanceof RangeError)) expect(outcome).toEqual(values);
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});
