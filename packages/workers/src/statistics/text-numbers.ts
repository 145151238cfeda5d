// A column of text that is summed or averaged is read as numbers, if only one reading fits all of it.
import { type Batch, locationOf } from '@hexmill/arrow-io/batch/batch';
import { flatten } from '@hexmill/arrow-io/batch/column';
import { type DecimalMark, isMissing, plainNumber } from '@hexmill/arrow-io/batch/text-numbers';
import { valueReader } from '@hexmill/arrow-io/batch/values';
import type { Vector } from '@hexmill/arrow-io/batch/vector';
import type { Sink } from '../pipeline/stages.js';
import { copying } from '../run/task.js';

/** A text that says something of how its column can be read. */
export interface Witness {
  readonly column: number;
  readonly text: string;
  readonly location: string;
}

/** NaN for a missing value. */
export function numbersOfText(vector: Vector, mark: DecimalMark): Float64Array {
  return new Float64Array(
    textsOf(vector).map((text) => (isMissing(text) ? Number.NaN : Number(plainNumber(text, mark) ?? Number.NaN))),
  );
}

/** In a column of mixed JSON values, text has its quotes. */
function textsOf(vector: Vector): string[] {
  const read = valueReader(vector);
  const texts = Array.from({ length: vector.length }, (_, row) => String(read(row) ?? ''));
  return vector.type.kind === 'json' ? texts.map((text) => text.replace(/^"|"$/g, '')) : texts;
}

/** Gives the first text of each kind: together they can be read in just the ways that the whole column can. */
export function witnessSink({ columns }: { readonly columns: readonly number[] }): Sink<Witness> {
  const seen = new Set<string>();
  function* witnessesOf({ columns: all, origin, numbers }: Batch, column: number): Generator<Witness> {
    for (const [row, text] of textsOf(flatten(all[column])).entries()) {
      if (isMissing(text)) continue;
      const kind = [
        column,
        plainNumber(text, '.') === null,
        plainNumber(text, ',') === null,
        text.includes(','),
      ].join();
      if (!seen.has(kind)) yield { column, text, location: locationOf(origin, numbers[row]) };
      seen.add(kind);
    }
  }
  return { add: ({ batch }) => columns.flatMap((column) => Array.from(witnessesOf(batch, column), copying)) };
}
