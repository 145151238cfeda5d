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

/** Gets where a member's key and its value start and end. Returns true to stop. */
export type MemberVisitor = (key: number, keyEnd: number, value: number, valueEnd: number) => unknown;

/**
 * Visits the members of a JSON object without parsing their values, which keeps every digit of a number. A key
 * includes its quotes. On broken JSON it visits nonsense, but always ends.
 */
export function forEachMember(bytes: Uint8Array, start: number, end: number, visit: MemberVisitor): void {
  if (bytes[start] !== BYTE.openBrace) return;
  for (let at = skipSpace(bytes, start + 1); at < end && bytes[at] === BYTE.quote; ) {
    const keyEnd = endOfString(bytes, at, end);
    const valueStart = skipSpace(bytes, skipSpace(bytes, keyEnd) + 1);
    const valueEnd = endOfValue(bytes, valueStart, end);
    if (visit(at, keyEnd, valueStart, valueEnd) === true) return;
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

export function endOfValue(bytes: Uint8Array, start: number, end: number): number {
  const open = bytes[start];
  let at = start;
  if (open === BYTE.quote) return endOfString(bytes, at, end);
  if (open !== BYTE.openBrace && open !== BYTE.openBracket) {
    while (at < end && bytes[at] > 0x20 && bytes[at] !== BYTE.comma && (bytes[at] | 0x20) !== BYTE.closeBrace) at++;
    return at;
  }
  // Brackets of the other kind balance among themselves. Each kind closes with the byte two after its own.
  for (let depth = 0; at < end; ) {
    const byte = bytes[at++];
    if (byte < open) {
      if (byte === BYTE.quote) at = endOfString(bytes, at - 1, end);
    } else if (byte === open) depth++;
    else if (byte === open + 2 && --depth === 0) break;
  }
  return at;
}
