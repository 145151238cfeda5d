// By hand: csv-parse makes a string of every field, and cannot start in the middle of a file.
import { withRoom } from '@hexmill/core/grow';

export interface Syntax {
  /** One ASCII character. */
  readonly delimiter: string;
  /** Whether fields are padded with spaces. */
  readonly padded: boolean;
  /** Whether a quote inside quotes has a backslash before it, as Spark writes it, instead of being doubled. */
  readonly backslash?: boolean;
}

export const [TAB, NEWLINE, RETURN, SPACE, QUOTE, BACKSLASH] = Buffer.from('\t\n\r "\\');

/**
 * Finds the fields of one record after another. A quote opens a field only at its start. One that closes before the
 * field's end, as in `"Old" mill`, was no quoting after all, and stays in the text.
 */
export class RecordScanner {
  /** Where the next record starts. */
  at = 0;
  // These describe the last record.
  count = 0;
  starts = new Int32Array(16);
  ends = new Int32Array(16);
  /** For each field, the byte that escapes others in it; 0 if none does. */
  escaped = new Uint8Array(16);
  hasQuotes = false;
  /** The line breaks inside its fields. */
  breaks = 0;
  /** Whether a quote is still open at the end of the text, or ran on to a quote on a later line. */
  isUnclosed = false;
  /** How many quotes, in all the records so far, closed before the end of their field. */
  strays = 0;
  private readonly escape: number;
  private readonly delimiter: number;
  private readonly padded: boolean;

  constructor(
    readonly bytes: Buffer,
    { delimiter, padded, backslash }: Syntax,
  ) {
    this.escape = backslash ? BACKSLASH : QUOTE;
    this.delimiter = delimiter.charCodeAt(0);
    this.padded = padded;
  }

  /** False at the end of the text, and where more text may follow that would change the record. */
  next(isWhole: boolean): boolean {
    const { bytes, delimiter, padded } = this;
    const { length } = bytes;
    let { at } = this;
    if (at >= length) return false;
    this.count = this.breaks = 0;
    this.hasQuotes = this.isUnclosed = false;
    for (; ; at++) {
      if (padded) at = this.skipPadding(at);
      const start = at;
      const after = at < length && bytes[at] === QUOTE ? this.passQuoted(at, this.escape) : ~at;
      at = after < 0 ? ~after : after;
      if (after < 0) {
        for (; at < length; at++) {
          const byte = bytes[at];
          if (byte === delimiter || (byte <= RETURN && (byte === NEWLINE || byte === RETURN))) break;
        }
        let end = at;
        while (padded && end > start && this.isPadding(bytes[end - 1])) end--;
        this.addField(start, end, 0);
      }
      if (at >= length || bytes[at] !== delimiter) break;
    }
    if (!isWhole && at >= length - (bytes[at] === RETURN ? 1 : 0)) return false;
    this.at = Math.min(length, at + (bytes[at] === RETURN && bytes[at + 1] === NEWLINE ? 2 : 1));
    return true;
  }

  text(field: number): string {
    const text = this.bytes.toString('utf8', this.starts[field], this.ends[field]);
    if (!this.escaped[field]) return text;
    return this.escaped[field] === QUOTE ? text.replaceAll('""', '"') : text.replace(/\\(["\\])/g, '$1');
  }

  /** In place. Leaves spaces after the field's new end, so that the text stays valid UTF-8. */
  unescape(field: number): void {
    const { bytes } = this;
    const mark = this.escaped[field];
    const end = this.ends[field];
    let to = this.starts[field];
    for (let from = to; from < end; from++) {
      if (bytes[from] === mark && (bytes[from + 1] === mark || bytes[from + 1] === QUOTE)) from++;
      bytes[to++] = bytes[from];
    }
    bytes.fill(' ', to, end);
    this.ends[field] = to;
    this.escaped[field] = 0;
  }

  /** Whether the fields from that one on hold nothing, or only the end-of-file mark of DOS. */
  isBlank(from = 0): boolean {
    for (let field = from; field < this.count; field++) {
      if (this.starts[field] === this.ends[field]) continue;
      const first = this.bytes[this.starts[field]];
      if (first > SPACE && first < 0x80) return false;
      const text = this.text(field);
      if (text.trim() !== '' && text !== '\x1a') return false;
    }
    return true;
  }

  /** Adds a quoted field and gives where it ends. If it is not one after all, gives the complement of where its text goes on. */
  private passQuoted(start: number, mark: number): number {
    const { bytes } = this;
    const { length } = bytes;
    const { breaks } = this;
    let escaped = 0;
    let at = start + 1;
    this.hasQuotes = true;
    for (; at < length; at++) {
      const byte = bytes[at];
      if (byte > mark) continue;
      if (byte === NEWLINE) this.breaks++;
      if (byte === mark && (bytes[at + 1] === QUOTE || bytes[at + 1] === mark)) {
        escaped = mark;
        at++;
      } else if (byte === QUOTE) break;
    }
    const after = at >= length ? length : this.padded ? this.skipPadding(at + 1) : at + 1;
    const next = bytes[after];
    if (after < length && next !== this.delimiter && next !== NEWLINE && next !== RETURN) {
      this.strays++;
      // The first backslash of a file may come long after the lines that gave its syntax.
      if (mark === QUOTE && bytes[at - 1] === BACKSLASH) {
        this.breaks = breaks;
        return this.passQuoted(start, BACKSLASH);
      }
      this.isUnclosed ||= this.breaks > breaks;
      return ~after;
    }
    this.isUnclosed ||= at >= length;
    this.addField(start + 1, at, escaped);
    return after;
  }

  private addField(start: number, end: number, escaped: number): void {
    const field = this.count++;
    if (field === this.starts.length) {
      this.starts = withRoom(this.starts, this.count);
      this.ends = withRoom(this.ends, this.count);
      this.escaped = withRoom(this.escaped, this.count);
    }
    this.starts[field] = start;
    this.ends[field] = end;
    this.escaped[field] = escaped;
  }

  private isPadding(byte: number): boolean {
    return byte !== this.delimiter && (byte === SPACE || byte === TAB);
  }

  private skipPadding(start: number): number {
    let at = start;
    while (this.isPadding(this.bytes[at])) at++;
    return at;
  }
}
