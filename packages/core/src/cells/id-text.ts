// Ids as text, without BigInt. Any unsigned 64-bit value is read and written; whether it is a cell is another question.

export const MAX_HEX_LENGTH = 16;
export const MAX_DECIMAL_LENGTH = 20;
/** The most ids to give as one array of strings, about 1.3 GB. Running out of JavaScript heap cannot be caught. */
export const MAX_ID_STRINGS = 2 ** 25;

const ZERO = 0x30;
const BILLION = 1e9;
const HEX_CODES = Uint8Array.from('0123456789abcdef', (digit) => digit.charCodeAt(0));
const HEX_VALUES = new Int8Array(128).fill(-1);
for (let value = 0; value < 16; value++) {
  HEX_VALUES[HEX_CODES[value]] = value;
  HEX_VALUES[value.toString(16).toUpperCase().charCodeAt(0)] = value;
}

const characters = new Uint8Array(MAX_DECIMAL_LENGTH);

/** Lower-case hex with no leading zeros: 15 characters for a cell. */
export function idToHex(high: number, low: number): string {
  if (high >>> 28 !== 0 || high >>> 24 === 0) return textOf(writeHexId(high, low, characters, 0));
  const codes = HEX_CODES;
  // One call makes one flat string; joining pieces would make a tree that its first reader has to flatten.
  // biome-ignore format: one line a half
  return String.fromCharCode(
    codes[high >>> 24], codes[(high >>> 20) & 15], codes[(high >>> 16) & 15], codes[(high >>> 12) & 15],
    codes[(high >>> 8) & 15], codes[(high >>> 4) & 15], codes[high & 15],
    codes[low >>> 28], codes[(low >>> 24) & 15], codes[(low >>> 20) & 15], codes[(low >>> 16) & 15],
    codes[(low >>> 12) & 15], codes[(low >>> 8) & 15], codes[(low >>> 4) & 15], codes[low & 15],
  );
}

export function idToDecimal(high: number, low: number): string {
  return textOf(writeDecimalId(high, low, characters, 0));
}

function textOf(length: number): string {
  return Reflect.apply(String.fromCharCode, null, characters.subarray(0, length));
}

/** Writes `idToHex` as ASCII from `at`, and returns the index after it. */
export function writeHexId(high: number, low: number, out: Uint8Array, at: number): number {
  let next = at;
  if (high !== 0) {
    for (let shift = (31 - Math.clz32(high)) & ~3; shift >= 0; shift -= 4)
      out[next++] = HEX_CODES[(high >>> shift) & 15];
  }
  const top = high === 0 ? (31 - Math.clz32(low | 1)) & ~3 : 28;
  for (let shift = top; shift >= 0; shift -= 4) out[next++] = HEX_CODES[(low >>> shift) & 15];
  return next;
}

/** Writes `idToDecimal` as ASCII from `at`, and returns the index after it. */
export function writeDecimalId(high: number, low: number, out: Uint8Array, at: number): number {
  // The quotient in doubles may be one out. The remainder is exact, being taken modulo 2^32, and shows which way.
  let billions = Math.floor(((high >>> 0) * 2 ** 32 + (low >>> 0)) / BILLION);
  let units = (low - Math.imul(billions, BILLION)) | 0;
  const carry = Math.floor(units / BILLION);
  billions += carry;
  units -= carry * BILLION;
  if (billions === 0) return writeDigits(units, digitCount(units), out, at);
  if (billions < BILLION) return writeDigits(units, 9, out, writeDigits(billions, digitCount(billions), out, at));
  const top = Math.floor(billions / BILLION);
  const afterTop = writeDigits(top, digitCount(top), out, at);
  return writeDigits(units, 9, out, writeDigits(billions - top * BILLION, 9, out, afterTop));
}

function digitCount(value: number): number {
  let count = 9;
  for (let least = 1e8; count > 1 && value < least; least /= 10) count--;
  return count;
}

function writeDigits(value: number, count: number, out: Uint8Array, at: number): number {
  let rest = value | 0;
  for (let index = at + count - 1; index >= at; index--) {
    const tens = (rest / 10) | 0;
    out[index] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return at + count;
}

/** Reads 1 to 16 hex digits of either case into `out[at]` (low) and `out[at + 1]` (high). False if it is other text. */
export function parseHexId(text: string, out: Uint32Array, at = 0): boolean {
  const { length } = text;
  if (length === 0 || length > MAX_HEX_LENGTH) return false;
  let high = 0;
  let low = 0;
  let faults = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    const value = HEX_VALUES[code & 127];
    faults |= value | (127 - code);
    high = (high << 4) | (low >>> 28);
    low = (low << 4) | value;
  }
  if (faults < 0) return false;
  out[at] = low;
  out[at + 1] = high;
  return true;
}

/** As `parseHexId`, for decimal digits whose value fits 64 bits. */
export function parseDecimalId(text: string, out: Uint32Array, at = 0): boolean {
  const { length } = text;
  if (length === 0 || length > MAX_DECIMAL_LENGTH) return false;
  let high = 0;
  let low = 0;
  for (let index = 0; index < length; index++) {
    const value = text.charCodeAt(index) - ZERO;
    if (value < 0 || value > 9) return false;
    const sum = 10 * low + value;
    const carry = Math.floor(sum / 2 ** 32);
    low = sum - carry * 2 ** 32;
    high = 10 * high + carry;
  }
  if (high >= 2 ** 32) return false;
  out[at] = low;
  out[at + 1] = high;
  return true;
}
