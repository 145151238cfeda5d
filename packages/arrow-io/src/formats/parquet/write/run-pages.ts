import { withRoom } from '@hexmill/core/grow';
import { ByteBuilder } from '../../../batch/bytes.js';
import type { Runs } from '../../../batch/slice.js';
import { writeDeltas } from './delta.js';
import { ENCODINGS, type PageWriter } from './pages.js';
import { writeBitRuns } from './rle.js';
import type { ParquetColumn } from './schema.js';
import { writePlain } from './storage.js';

const body = new ByteBuilder();
let pairs = new Uint32Array(0);

/** Writes runs as one page that needs no dictionary. */
export function writeRunsPage(column: ParquetColumn, runs: Runs, rows: number, pages: PageWriter): void {
  const { values, lengths } = runs;
  body.clear();
  if (column.nullable) writeBitRuns(lengths, (run) => values[run] !== null, body);
  if (column.encoding === ENCODINGS.rle) {
    writeBitRuns(lengths, (run) => values[run] as boolean | null, body);
  } else if (column.encoding === ENCODINGS.deltaBinaryPacked) {
    writeDeltas(spreadIntegers(runs, rows), rows, body);
  } else {
    for (let run = 0; run < values.length; run++) {
      const value = values[run];
      if (value === null) continue;
      const start = body.length;
      writePlain(column.storage, value, body);
      body.repeatFrom(start, lengths[run]);
    }
  }
  pages.dataPage(rows, body.written());
}

function spreadIntegers({ values, lengths }: Runs, rows: number): Uint32Array {
  pairs = withRoom(pairs, 2 * rows);
  for (let run = 0, at = 0; run < values.length; run++) {
    const low = values[run] as number;
    const high = Math.floor(low / 2 ** 32);
    for (const end = at + 2 * lengths[run]; at < end; at += 2) {
      pairs[at] = low;
      pairs[at + 1] = high;
    }
  }
  return pairs;
}

/** Roughly the bytes of runs in the PLAIN encoding: with each value once, and with a value for every row. */
export function plainSizes({ storage }: ParquetColumn, { values, lengths }: Runs): { once: number; spread: number } {
  let once = 0;
  let spread = 0;
  for (let run = 0; run < values.length; run++) {
    const size = storage.width || 4 + ((values[run] as string | Uint8Array | null)?.length ?? 0);
    once += size;
    spread += size * lengths[run];
  }
  return { once, spread };
}
