import * as text from '../cells/id-text.js';
import { describeValue } from '../describe-value.js';
import { HexmillError } from '../errors.js';
import { isValidIndex } from '../topology/vertexes.js';
import { indexColumn } from './arguments.js';
import { RowError } from './errors.js';
import { mapIds } from './results.js';
import type { Ids } from './types.js';

function spellEach(ids: Ids, spell: (high: number, low: number) => string): string[] {
  const column = indexColumn(ids);
  if (column.length > text.MAX_ID_STRINGS) {
    throw new HexmillError(
      'TOO_MANY_CELLS',
      `${column.length} strings could exhaust the heap. Pass at most ${text.MAX_ID_STRINGS} ids at a time.`,
    );
  }
  const strings = new Array<string>(column.length);
  for (let row = 0; row < strings.length; row++) strings[row] = spell(column.high(row), column.low(row));
  return strings;
}

function parseEach(strings: readonly string[], parse: typeof text.parseHexId, form: string): BigUint64Array {
  if (!Array.isArray(strings)) {
    throw new HexmillError('INVALID_ARGUMENT', `expected an array of strings, not ${describeValue(strings)}.`);
  }
  return mapIds(strings.length, (row, out, at) => {
    const string: unknown = strings[row];
    if (typeof string === 'string' && parse(string, out, at) && isValidIndex(out[at + 1] | 0, out[at] | 0)) return;
    throw new RowError('INVALID_CELL', row, `${describeValue(string)} is not an H3 id in ${form}.`);
  });
}

export function idToHex(ids: Ids): string[] {
  return spellEach(ids, text.idToHex);
}

export function idToDecimal(ids: Ids): string[] {
  return spellEach(ids, text.idToDecimal);
}

export function hexToId(strings: readonly string[]): BigUint64Array {
  return parseEach(strings, text.parseHexId, 'hex, such as "8928308280fffff"');
}

export function decimalToId(strings: readonly string[]): BigUint64Array {
  return parseEach(strings, text.parseDecimalId, 'decimal, such as "617700169958293503"');
}
