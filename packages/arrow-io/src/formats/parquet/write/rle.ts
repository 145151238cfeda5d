import type { ByteBuilder } from '../../../batch/bytes.js';

/** One run of the RLE and bit-packing hybrid. Runs are all that these columns need. */
export function writeRun(value: number, length: number, bitWidth: number, out: ByteBuilder): void {
  out.varint(2 * length);
  for (let shift = 0; shift < bitWidth; shift += 8) out.byte(value >> shift);
}

/**
 * One bit for each row, behind the length of it all: the form of definition levels and of booleans. `bitOf` gives the
 * bit of a run, or null to leave the run out.
 */
export function writeBitRuns(
  lengths: readonly number[],
  bitOf: (run: number) => boolean | null,
  out: ByteBuilder,
): void {
  const lengthAt = out.extend(4);
  let bit = false;
  let rows = 0;
  for (let run = 0; run < lengths.length; run++) {
    const next = bitOf(run);
    if (next === null) continue;
    if (next !== bit && rows > 0) {
      writeRun(Number(bit), rows, 1, out);
      rows = 0;
    }
    bit = next;
    rows += lengths[run];
  }
  if (rows > 0) writeRun(Number(bit), rows, 1, out);
  out.view.setInt32(lengthAt, out.length - lengthAt - 4, true);
}
