export const BYTE = {
  newline: 0x0a,
  quote: 0x22,
  comma: 0x2c,
  colon: 0x3a,
  openBracket: 0x5b,
  backslash: 0x5c,
  closeBracket: 0x5d,
  openBrace: 0x7b,
  closeBrace: 0x7d,
} as const;

export function isSpace(byte: number): boolean {
  return byte === 0x20 || byte === BYTE.newline || byte === 0x0d || byte === 0x09;
}

/** A range of bytes that holds one JSON value. */
export type Span = readonly [start: number, end: number];

/**
 * Visits the members of a JSON object without parsing their values, which keeps every digit of a number. A key's span
 * includes its quotes. On broken JSON it visits nonsense, but always ends.
 */
export function forEachMember(bytes: Uint8Array, [start, end]: Span, visit: (key: Span, value: Span) => void): void {
  if (bytes[start] !== BYTE.openBrace) return;
  for (let at = skipSpace(bytes, start + 1); at < end && bytes[at] === BYTE.quote; ) {
    const keyEnd = endOfString(bytes, at, end);
    const valueStart = skipSpace(bytes, skipSpace(bytes, keyEnd) + 1);
    const valueEnd = endOfValue(bytes, valueStart, end);
    visit([at, keyEnd], [valueStart, valueEnd]);
    at = skipSpace(bytes, skipSpace(bytes, valueEnd) + 1);
  }
}

/** The spans of the items of a JSON array. */
export function itemsOf(bytes: Uint8Array, [start, end]: Span): Span[] {
  const items: Span[] = [];
  if (bytes[start] !== BYTE.openBracket) return items;
  for (let at = skipSpace(bytes, start + 1); at < end - 1; ) {
    const itemEnd = endOfValue(bytes, at, end);
    items.push([at, itemEnd]);
    at = skipSpace(bytes, skipSpace(bytes, itemEnd) + 1);
  }
  return items;
}

export function skipSpace(bytes: Uint8Array, start: number): number {
  let at = start;
  while (isSpace(bytes[at])) at++;
  return at;
}

function endOfString(bytes: Uint8Array, start: number, end: number): number {
  let at = start + 1;
  while (at < end && bytes[at] !== BYTE.quote) at += bytes[at] === BYTE.backslash ? 2 : 1;
  return at + 1;
}

function endOfValue(bytes: Uint8Array, start: number, end: number): number {
  let depth = 0;
  let at = start;
  while (at < end) {
    const byte = bytes[at];
    if (byte === BYTE.quote) {
      at = endOfString(bytes, at, end);
      continue;
    }
    if (byte === BYTE.openBracket || byte === BYTE.openBrace) depth++;
    else if (byte === BYTE.closeBracket || byte === BYTE.closeBrace) depth--;
    if (depth < 0 || (depth === 0 && (byte === BYTE.comma || isSpace(byte)))) break;
    at++;
  }
  return at;
}
