// The rules for reading text as numbers, as people write them.

export type DecimalMark = '.' | ',';

/** How R, pandas, databases, spreadsheets and statistical offices write a missing value. */
const MISSING = /^(|na|n\/a|n\.a\.|#n\/a|#na|#nv|<na>|nan|null|none|\\n|--?|[–—]|\.\.?|#div\/0!|#value!|#num!|#ref!)$/i;
/** An exponent needs a decimal mark or a sign, because codes such as 12E3 are text. */
const NUMBER: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(-?)(0|[1-9]\d*|[1-9]\d{0,2}([,'’\s])\d{3}(?:\3\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}|(?=\.))(?:\.(\d+)(e[-+]?\d+)?|(e[-+]\d+))?$/i,
  ',': /^(-?)(0|[1-9]\d*|[1-9]\d{0,2}([.'’\s])\d{3}(?:\3\d{3})*)(?:,(\d+)(e[-+]?\d+)?|(e[-+]\d+))?$/i,
};
const IP_ADDRESS = /^((1\d\d|2[0-4]\d|25[0-5]|\d\d?)(\.|$)){4}$/;

export function isMissing(text: string): boolean {
  return MISSING.test(text.trim());
}

/** The number with a decimal point and no grouping, such as `-5800.5`; null if the text is none with that mark. */
export function plainNumber(text: string, mark: DecimalMark): string | null {
  const parts = NUMBER[mark].exec(text.trim().replace('\u2212', '-'));
  if (!parts) return null;
  const [all, sign, whole, separator, fraction, exponent, bareExponent] = parts;
  if (all === '-0') return '0';
  if (separator === '.' && IP_ADDRESS.test(all)) return null;
  return sign + (whole.replace(/\D/g, '') || '0') + (fraction ? `.${fraction}` : '') + (exponent ?? bareExponent ?? '');
}

export type NumberReading =
  | { readonly mark: DecimalMark; readonly numbers: readonly (number | null)[] }
  /** `index` is that of the first text that fits no reading of those before it, or that has two values. */
  | { readonly problem: 'not a number' | 'mixed marks' | 'two readings'; readonly index: number };

/**
 * Reads texts as numbers where only one reading fits them all. `1.250` is taken to have a decimal point unless another
 * text rules that out, or `doubtsPoint`; `1,250` needs another text to settle it.
 *
 * @example
 * readNumbers(['17,000', 'NA', '1,250,000']); // { mark: '.', numbers: [17000, null, 1250000] }
 */
export function readNumbers(texts: readonly (string | null)[], doubtsPoint = false): NumberReading {
  const points: (number | null)[] = [];
  const commas: (number | null)[] = [];
  let [pointFits, commaFits, doubtful] = [true, true, -1];
  for (const [index, text] of texts.entries()) {
    const isNull = text === null || isMissing(text);
    const [point, comma] = isNull ? [null, null] : [plainNumber(text, '.'), plainNumber(text, ',')];
    points.push(point === null ? null : Number(point));
    commas.push(comma === null ? null : Number(comma));
    if (isNull) continue;
    if (point === null && comma === null) return { problem: 'not a number', index };
    pointFits &&= point !== null;
    commaFits &&= comma !== null;
    if (!pointFits && !commaFits) return { problem: 'mixed marks', index };
    if (doubtful < 0 && (text.includes(',') || (doubtsPoint && point !== comma))) doubtful = index;
  }
  if (pointFits && commaFits && doubtful >= 0) return { problem: 'two readings', index: doubtful };
  return pointFits ? { mark: '.', numbers: points } : { mark: ',', numbers: commas };
}
