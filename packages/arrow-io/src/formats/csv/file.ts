import { HexmillError, locate } from '@hexmill/core/errors';
import { type CsvError, parse } from 'csv-parse';
import { featureTooLarge, MAX_FEATURE_BYTES } from '../../limits.js';
import { quote } from '../../problems.js';
import { uniqueNames } from '../../read/table/table.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { headText, notUtf8, utf8Stream } from '../../storage/text.js';
import { type Dialect, findDialect, type HeaderTests, isBlank, parserOptions, type Row } from './dialect.js';

export interface CsvRows {
  /** Each has a field for every column. */
  readonly rows: readonly Row[];
  /** The line on which each row starts. */
  readonly lines: readonly number[];
  readonly share: number | null;
}

export interface CsvFile {
  readonly name: string;
  readonly delimiter: string;
  /** Trimmed and made unique; `column_1` and so on where there are none. */
  readonly names: readonly string[];
  /** The first rows, trimmed. The last may be cut short. */
  readonly sample: readonly Row[];
  /** The rows that are not blank. One that stops early is padded, unless it has fewer than `leastFields`. */
  rows(leastFields?: number): AsyncIterable<CsvRows>;
  /** Refuses text from `rows` that was not valid in the file's encoding. Call it on whatever is kept. */
  checkText(text: string, line: number): void;
}

/** Opens delimited text as people save it: any common delimiter or line ending, titles above the header, blank rows. */
export function openCsv(source: ByteSource, options: HeaderTests & { readonly encoding?: string }): CsvFile {
  const { name } = source;
  const dialect = findDialect(headText(source, options.encoding), options);
  const { header } = dialect;
  // A delimiter at the end of every line makes no column.
  let width = header.length;
  while (width > 1 && header[width - 1] === '' && header.some(Boolean) && !dialect.sample.some((row) => row[width - 1]))
    width--;
  let validUtf8 = true;

  async function* rows(leastFields = width): AsyncGenerator<CsvRows> {
    const splitter = new RowSplitter(name, dialect, width, leastFields);
    const stream = utf8Stream(source, options.encoding);
    const validator = new TextDecoder('utf-8', { fatal: true });
    for await (const block of stream) {
      try {
        if (validUtf8) validator.decode(block, { stream: true });
      } catch {
        validUtf8 = false;
      }
      yield { ...(await splitter.push(block)), share: stream.share() };
    }
    yield { ...(await splitter.push(null)), share: stream.share() };
  }

  return {
    name,
    delimiter: dialect.delimiter,
    names: uniqueNames(header.slice(0, width)),
    sample: dialect.sample,
    rows,
    checkText(text, line) {
      if (!validUtf8 && text.includes('\ufffd')) throw notUtf8(`${name}, line ${line}`, text);
    },
  };
}

/** What a lenient parser makes of a quote that was never closed: it runs on to a quote in a later row. */
const RUNAWAY_QUOTE = /^"[^"]*[\r\n]/;

class RowSplitter {
  private readonly parser;
  private rows: string[][] = [];
  private lines: number[] = [];
  private line = 1;
  private rowsToSkip: number;

  constructor(
    private readonly name: string,
    private readonly dialect: Dialect,
    private readonly width: number,
    private readonly leastFields: number,
  ) {
    this.rowsToSkip = dialect.rowsAbove;
    this.parser = parse({
      ...parserOptions(dialect),
      max_record_size: MAX_FEATURE_BYTES,
      on_record: (row) => this.add(row),
    });
    this.parser.on('error', () => {}); // Each error also reaches the callback in `push`.
  }

  /** Null ends the text. */
  async push(block: Uint8Array | null): Promise<Omit<CsvRows, 'share'>> {
    const error = await new Promise<Error | null | undefined>((resolve) => {
      if (block) this.parser.write(block, resolve);
      else this.parser.end(resolve as () => void);
    });
    if (error) throw this.explain(error);
    const { rows, lines } = this;
    this.rows = [];
    this.lines = [];
    return { rows, lines };
  }

  private add(row: string[]): null {
    const { line, width } = this;
    let breaks = 0;
    for (const field of row) {
      if (field.includes('\n') && RUNAWAY_QUOTE.test(field)) throw this.unclosedQuote();
      for (let at = field.indexOf('\n'); at >= 0; at = field.indexOf('\n', at + 1)) breaks++;
    }
    if (!isBlank(row) && this.rowsToSkip-- <= 0) {
      if (row.length < this.leastFields || (row.length > width && !isBlank(row.slice(width)))) {
        const remedy =
          row.length > width
            ? `Put double quotes around any field that holds ${quote(this.dialect.delimiter)}`
            : 'Remove notes and totals, and check that the file is whole';
        throw this.malformed(`the header has ${width} fields, but this row has ${row.length}. ${remedy}`);
      }
      while (row.length < width) row.push('');
      this.rows.push(row);
      this.lines.push(line);
    }
    this.line += 1 + breaks;
    return null;
  }

  private explain(error: Error): HexmillError {
    if (error instanceof HexmillError) return error;
    const { code } = error as CsvError;
    if (code === 'CSV_MAX_RECORD_SIZE') return locate(featureTooLarge(), `${this.name}, line ${this.line}`);
    return code === 'CSV_QUOTE_NOT_CLOSED'
      ? this.unclosedQuote()
      : this.malformed('a quote is out of place. Double it');
  }

  private unclosedQuote(): HexmillError {
    return this.malformed('a quote is never closed. Close it, or check that the file is whole');
  }

  private malformed(problem: string): HexmillError {
    return new HexmillError('MALFORMED_INPUT', `${this.name}, line ${this.line}: ${problem}.`);
  }
}
