import { RecordScanner, type Syntax } from './records.js';
import { isUnitsRow } from './units.js';

export type Row = readonly string[];

/** How to tell the header from titles and notes above it. Each gets rows whose fields are trimmed. */
export interface HeaderTests {
  isHeader(row: Row, below: readonly Row[]): boolean;
  /** Recognises a first row of data, in a file that may have no header. */
  isData?(row: Row, below: readonly Row[]): boolean;
}

export interface Dialect extends Syntax {
  /** How many rows that are not blank come before the data. */
  readonly rowsAbove: number;
  /** Blank in a file with no header. */
  readonly header: Row;
  /** The row of units under the header, if there is one. */
  readonly units?: Row;
  /** The first rows of data, trimmed. The last may be cut short. */
  readonly sample: readonly Row[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const PREVIEW_ROWS = 200;
/** Added to the score of a dialect that finds a header, or else rows of data with none. */
const [HEADER_SCORE, DATA_SCORE] = [8, 4];
/** Excel's way to name the delimiter, on a line of its own. */
const DELIMITER_LINE = /^"?sep=([\t -~])"?\s*[\r\n]/i;

/**
 * Tries each delimiter on the start of the text, and takes the one that gives a header with even rows under it. The
 * first of the tests that recognise anything decide.
 */
export function findDialect(text: string, allTests: readonly HeaderTests[]): Dialect {
  const named = DELIMITER_LINE.exec(text)?.[1];
  const bests = allTests.map((tests) =>
    (named ? [named] : DELIMITERS)
      .map((delimiter) => tryDelimiter(text, delimiter, tests, named ? 1 : 0))
      .reduce((best, next) => (next.score > best.score ? next : best)),
  );
  return (bests.find(({ score }) => score >= DATA_SCORE) ?? bests[0]).dialect;
}

function tryDelimiter(
  text: string,
  delimiter: string,
  tests: HeaderTests,
  skip: number,
  padded = false,
): { dialect: Dialect; score: number } {
  const syntax = { delimiter, padded, backslash: usesBackslash(text, { delimiter, padded }) };
  const written = preview(text, syntax).slice(skip);
  const rows = written.map((row) => row.map((field) => field.trim()));
  const data = rows.findIndex((row, index) => tests.isData?.(row, rows.slice(index + 1)));
  const found = rows.findIndex(
    (row, index) => (data < 0 || index < data) && tests.isHeader(row, rows.slice(index + 1)),
  );
  const headerless = found < 0 && data >= 0;
  const first = headerless ? data : Math.max(found, 0);
  if (!padded && written[first]?.length > 1 && written[first].slice(1).every((field) => field.startsWith(' '))) {
    return tryDelimiter(text, delimiter, tests, skip, true);
  }
  const header = headerless ? rows[first].map(() => '') : (rows[first] ?? []);
  const sample = rows.slice(headerless ? first : first + 1);
  const units = found >= 0 && sample.length > 1 && isUnitsRow(sample[0], sample.slice(1)) ? sample.shift() : undefined;
  const cutShort = /[\r\n]$/.test(text) ? undefined : sample.at(-1);
  const even = sample.filter((row) => row.length === header.length || (row === cutShort && row.length < header.length));
  const evenShare = even.length / (sample.length || 1);
  const score =
    (found >= 0 ? HEADER_SCORE : headerless ? DATA_SCORE : 0) +
    (header.length > 1 ? 1.5 : 1) * evenShare +
    header.length / 1e4;
  return { dialect: { ...syntax, rowsAbove: skip + rows.length - sample.length, header, units, sample }, score };
}

/** A backslash before a quote may also end a Windows path, so the reading with fewer misplaced quotes wins. */
function usesBackslash(text: string, syntax: Syntax): boolean {
  if (!text.includes('\\"')) return false;
  const [doubled, escaped] = [false, true].map((backslash) => {
    const records = new RecordScanner(Buffer.from(text), { ...syntax, backslash });
    let unclosed = 0;
    while (records.next(true)) unclosed += Number(records.isUnclosed);
    return records.strays + unclosed;
  });
  return escaped < doubled;
}

function preview(text: string, syntax: Syntax): Row[] {
  const records = new RecordScanner(Buffer.from(text), syntax);
  const rows: Row[] = [];
  while (rows.length < PREVIEW_ROWS && records.next(true)) {
    if (!records.isBlank()) rows.push(Array.from({ length: records.count }, (_, field) => records.text(field)));
  }
  return rows;
}
