import { cellToChildren, getPentagons, h3IndexToSplitLong, latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { IdBuffer } from './id-buffer.js';

test.each(Array.from({ length: 16 }, (_, res) => res))('descendants at res %i are those of h3-js', (res) => {
  for (let depth = 0; depth <= Math.min(res, 5); depth++) {
    const cells = [
      latLngToCell(-89, 10 * res, res - depth),
      ...(depth < 4 ? [getPentagons(res - depth)[res % 12]] : []),
    ];
    for (const cell of cells) {
      const expected = Uint32Array.from([0, 0, ...cellToChildren(cell, res).flatMap(h3IndexToSplitLong), 0, 0]);
      const ids = new IdBuffer(new Uint32Array(expected.length));
      const [low, high] = h3IndexToSplitLong(cell);
      expect(ids.write(high, low, res, 1)).toBe(expected.length / 2 - 1);
      expect(Buffer.from(ids.pairs.buffer).equals(Buffer.from(expected.buffer)), cell).toBe(true);
    }
  }
});
