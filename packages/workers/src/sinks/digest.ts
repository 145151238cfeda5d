import type { Batch } from '@hexmill/arrow-io/batch/batch';
import { ByteBuilder, freshBuffer } from '@hexmill/arrow-io/batch/bytes';
import { flatten } from '@hexmill/arrow-io/batch/column';
import { valueReader } from '@hexmill/arrow-io/batch/values';
import type { Sink } from '../pipeline/stages.js';
import { moving } from '../run/task.js';

/**
 * Gives the bytes by which a dataset knows an input that is no file. They go row by row, because a stream may be cut
 * otherwise the next time. Manifests hold their hash, so they must never change.
 */
export function digestSink(): Sink<Uint8Array> {
  return {
    add({ batch }) {
      const out = new ByteBuilder();
      const readers = batch.columns.map((column) => valueReader(flatten(column)));
      for (let row = 0; row < batch.length; row++) {
        const { shape, numbers } = contentOf(batch, row);
        const values = readers.map((read) => read(row)).map((value) => (value === null ? null : String(value)));
        out.append(JSON.stringify([shape, values]));
        out.append(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength));
      }
      return [moving(out.copy(freshBuffer))];
    },
  };
}

function contentOf(
  { geometries, points, cells, features }: Batch,
  row: number,
): { shape: unknown; numbers: ArrayBufferView } {
  if (cells) {
    const numbers = cells.cover.ids.subarray(2 * cells.offsets[row], 2 * cells.offsets[row + 1]);
    return { shape: [features?.[row] ?? null, cells.expandTo], numbers };
  }
  if (points || !geometries) return { shape: null, numbers: (points as Float64Array).subarray(2 * row, 2 * row + 2) };
  const { featureOffsets, partOffsets, partKinds, ringOffsets, coordinates } = geometries;
  const [firstPart, endPart] = featureOffsets.subarray(row, row + 2);
  const shape = Array.from(partKinds.subarray(firstPart, endPart), (kind, part) => {
    const rings = ringOffsets.subarray(partOffsets[firstPart + part], partOffsets[firstPart + part + 1] + 1);
    return [kind, Array.from(rings, (offset) => offset - rings[0])];
  });
  const numbers = coordinates.subarray(2 * ringOffsets[partOffsets[firstPart]], 2 * ringOffsets[partOffsets[endPart]]);
  return { shape, numbers };
}
