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
  return Float64Array.from(valuesOf(vector), (value) => {
    if (typeof value === 'number') return value;
    return isMissing(value) ? Number.NaN : Number(plainNumber(asAmount(value), mark) ?? Number.NaN);
  });
}

/** `+41` and `12E3` may be codes elsewhere, but not in a column that is summed. */
export function asAmount(text: string): string {
  return text.replace(/^\s*\+(?=[\d.])/, '').replace(/(?<=\de)(?=\d)/i, '+');
}

/** In a column of mixed JSON values, text has its quotes, and a number has its value whatever mark the text has. */
function valuesOf(vector: Vector): (string | number)[] {
  const read = valueReader(vector);
  const texts = Array.from({ length: vector.length }, (_, row) => String(read(row) ?? ''));
  if (vector.type.kind !== 'json') return texts;
  return texts.map((text) => (/^-?\d/.test(text) ? Number(text) : text.replace(/^"|"$/g, '')));
}

/** Gives the first text of each kind: together they can be read in just the ways that the whole column can. */
export function witnessSink({ columns }: { readonly columns: readonly number[] }): Sink<Witness> {
  const seen = new Set<string>();
  function* witnessesOf({ columns: all, origin, numbers }: Batch, column: number): Generator<Witness> {
    for (const [row, text] of valuesOf(flatten(all[column])).entries()) {
      if (typeof text === 'number' || isMissing(text)) continue;
      const amount = asAmount(text);
      const [point, comma] = [plainNumber(amount, '.'), plainNumber(amount, ',')];
      const kind = [column, point === null, comma === null, point === comma, text.includes(',')].join();
      if (!seen.has(kind)) yield { column, text, location: locationOf(origin, numbers[row]) };
      seen.add(kind);
    }
  }
  return { add: ({ batch }) => columns.flatMap((column) => Array.from(witnessesOf(batch, column), copying)) };
}
