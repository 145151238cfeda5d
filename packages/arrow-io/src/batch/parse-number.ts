const [PLUS, MINUS, POINT, ZERO] = [...Buffer.from('+-.0')];
/** So many digits always fit a double exactly. */
const EXACT_DIGITS = 15;
const MOST_DIGITS = 19;
/** The powers of ten that a double holds exactly. */
const TENS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The double nearest to a plain number such as `-12.5` or `1e-3`; NaN for any other text. */
export function parseNumber(bytes: Uint8Array, start: number, end: number): number {
  const isNegative = bytes[start] === MINUS;
  const first = isNegative || bytes[start] === PLUS ? start + 1 : start;
  let head = 0;
  let tail = 0;
  let digits = 0;
  let point = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 <= 9) {
      if (digits++ < EXACT_DIGITS) head = 10 * head + digit;
      else tail = 10 * tail + digit;
    } else if (bytes[at] === POINT && point < 0) point = at;
    else break;
  }
  if (at === end && digits > 0 && digits <= MOST_DIGITS) {
    const unit = TENS[point < 0 ? 0 : end - point - 1];
    const size = digits <= EXACT_DIGITS ? head / unit : quotient(head, TENS[digits - EXACT_DIGITS], tail, unit);
    if (!Number.isNaN(size)) return isNegative ? -size : size;
  }
  const text = Buffer.from(bytes.buffer, bytes.byteOffset + start, end - start).toString('latin1');
  return NUMBER.test(text) ? Number(text) : Number.NaN;
}

/** (head * shift + tail) / unit, worked out to twice a double's precision; NaN if that leaves the rounding in doubt. */
function quotient(head: number, shift: number, tail: number, unit: number): number {
  const high = head * shift;
  const low = productError(head, shift, high) + tail;
  const rough = high / unit;
  const back = rough * unit;
  const rest = (high - back - productError(rough, unit, back) + low) / unit;
  const result = rough + rest * (1 + 1e-12);
  return result === rough + rest * (1 - 1e-12) ? result : Number.NaN;
}

/** What rounding took from a * b to give `product`, by Dekker's splitting of each factor into halves. */
function productError(a: number, b: number, product: number): number {
  const aHigh = a * 134_217_729 - (a * 134_217_729 - a);
  const bHigh = b * 134_217_729 - (b * 134_217_729 - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
