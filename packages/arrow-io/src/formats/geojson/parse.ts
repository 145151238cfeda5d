import { HexmillError } from '@hexmill/core/errors';
import { checkHeap } from '../../heap.js';
import { checkVertexCount } from '../../limits.js';
import { quote } from '../../problems.js';
import { BYTE } from './members.js';

/** How much text V8 shows before an unexpected token. */
const CONTEXT_LENGTH = 10;
const MOST_NUMBERS_A_VERTEX = 4;
const LEAST_COUNTED_BYTES = 1 << 20;
/** What `JSON.parse` takes of the heap for each list, and for each value in one. */
const [LIST_BYTES, VALUE_BYTES] = [56, 16];

export function brokenJson(place: string, cause: string): HexmillError {
  return new HexmillError(
    'MALFORMED_INPUT',
    `${place}: the JSON is broken: ${cause}. Mend the text there, or export the file again.`,
  );
}

/** A list that is too long for V8, or a heap that is full, ends the process. So large text is sized up first. */
export function checkValueCount(bytes: Uint8Array, start: number, end: number, isJson = true): void {
  if (end - start < LEAST_COUNTED_BYTES) return;
  let commas = 0;
  let lists = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] === BYTE.comma) commas++;
    else if (bytes[at] === BYTE.openBracket || bytes[at] === BYTE.openBrace) lists++;
  }
  checkVertexCount(Math.max(lists, commas / MOST_NUMBERS_A_VERTEX));
  checkHeap(end - start + (isJson ? LIST_BYTES * lists + VALUE_BYTES * commas : 0), 'one feature');
}

const STRING_OR_NON_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g;

/** Replaces what Python writes for numbers that JSON lacks: NaN by null, and each infinity as it is told. */
export function replaceNonFinite(text: string, infinity: (token: string) => string): string {
  return text.replace(STRING_OR_NON_FINITE, (token) =>
    token[0] === '"' ? token : token === 'NaN' ? 'null' : infinity(token),
  );
}

/** `JSON.parse`, which also takes NaN and Infinity. */
export function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!/NaN|Infinity/.test(text)) throw error;
    return JSON.parse(replaceNonFinite(text, (token) => token.replace('Infinity', '1e999999')));
  }
}

/** `parseLeniently`, with an error that gives the line and, if the text's `offset` in the file is known, the byte. */
export function parseJson(text: string, name: string, firstLine: number, offset?: number): unknown {
  try {
    return parseLeniently(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const at = positionOf(message, text);
    let line = firstLine;
    for (let end = text.indexOf('\n'); end >= 0 && end < at; end = text.indexOf('\n', end + 1)) line++;
    const byte = offset === undefined ? '' : `, byte ${offset + Buffer.byteLength(text.slice(0, at)) + 1}`;
    const found = text.slice(at, at + 20);
    const cause = message.startsWith('Unexpected token')
      ? `${quote(found)} was not expected`
      : message[0].toLowerCase() + message.slice(1).replace(/( in JSON)? at position.*/s, '');
    throw brokenJson(`${name}, line ${line}${byte}`, cause);
  }
}

/** V8 gives either a position or the text around it. */
function positionOf(message: string, text: string): number {
  const position = / at position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  const shown = /^Unexpected token '(.)', (\.\.\.)?"(.*)"(\.\.\.)? is not valid JSON$/s.exec(message);
  if (!shown) return text.length;
  const [, token, cutBefore, context] = shown;
  return Math.max(0, cutBefore ? text.indexOf(context) + CONTEXT_LENGTH : text.indexOf(token));
}
