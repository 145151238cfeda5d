import type { Options } from 'csv-parse';
import { parse } from 'csv-parse/sync';

export type Row = readonly string[];

/** How to tell the header from titles and notes above it. Each gets rows whose fields are trimmed. */
export interface HeaderTests {
  isHeader(row: Row, below: readonly Row[]): boolean;
  /** Recognises a first row of data, in a file that may have no header. */
  isData?(row: Row, below: readonly Row[]): boolean;
}

export interface Dialect {
  readonly delimiter: string;
  /** Whether fields are padded with spaces. */
  readonly padded: boolean;
  /** How many rows that are not blank come before the data. */
  readonly rowsAbove: number;
  /** Blank in a file with no header. */
  readonly header: Row;
  /** The first rows of data, trimmed. The last may be cut short. */
  readonly sample: readonly Row[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const PREVIEW_ROWS = 200;
/** Excel's way to name the delimiter, on a line of its own. */
const DELIMITER_LINE = /^"?sep=(.)"?\s*[\r\n]/i;

export function parserOptions({ delimiter, padded }: Pick<Dialect, 'delimiter' | 'padded'>): Options {
  return {
    delimiter,
    trim: padded,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  };
}

/** A row with nothing in it, or only the end-of-file mark of DOS. */
export function isBlank(row: Row): boolean {
  return row.every((field) => field.trim() === '' || field === '\x1a');
}

/** Tries each delimiter on the start of the text, and takes the one that gives a header with even rows under it. */
export function findDialect(text: string, tests: HeaderTests): Dialect {
  const named = DELIMITER_LINE.exec(text)?.[1];
  const candidates = (named ? [named] : DELIMITERS).map((delimiter) =>
    tryDelimiter(text, delimiter, tests, named ? 1 : 0),
  );
  return candidates.reduce((best, next) => (next.score > best.score ? next : best)).dialect;
}

function tryDelimiter(
  text: string,
  delimiter: string,
  tests: HeaderTests,
  skip: number,
  padded = false,
): { dialect: Dialect; score: number } {
  const written = preview(text, { delimiter, padded }).slice(skip);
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
  const cutShort = /[\r\n]$/.test(text) ? undefined : sample.at(-1);
  const even = sample.filter((row) => row.length === header.length || (row === cutShort && row.length < header.length));
  const evenShare = even.length / (sample.length || 1);
  const score = (found >= 0 ? 8 : headerless ? 4 : 0) + (header.length > 1 ? 1.5 : 1) * evenShare + header.length / 1e4;
  return { dialect: { delimiter, padded, rowsAbove: skip + rows.length - sample.length, header, sample }, score };
}

function preview(text: string, dialect: Pick<Dialect, 'delimiter' | 'padded'>): Row[] {
  // The text may stop inside a quoted field.
  for (const ending of ['', '"', '""']) {
    try {
      const rows: Row[] = parse(text + ending, { ...parserOptions(dialect), skip_empty_lines: true, to: PREVIEW_ROWS });
      return rows.filter((row) => !isBlank(row));
    } catch {}
  }
  return [];
}
