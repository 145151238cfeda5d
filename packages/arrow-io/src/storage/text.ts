import { HexmillError } from '@hexmill/core/errors';
import { quote } from '../problems.js';
import type { ByteSource, ByteStream } from './byte-source.js';
import { DOS_CODE_PAGES } from './dos-code-pages.js';
import { type ByteRange, rangeOfBytes } from './locator.js';

const UTF8_MARK_BYTES = 3;

/** Windows code page numbers whose standard label is not `windows-N`. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  20866: 'koi8-r',
  65001: 'utf-8',
};

/** The standard name for a label such as `latin1`, `CP1252` or `1252`; null if there is no decoder for it. */
export function encodingNamed(label: string): string | null {
  const plain = label.trim().toLowerCase();
  const page = /^(?:cp|ansi|oem|ibm|windows)?[-_ ]?(\d+)$/.exec(plain)?.[1];
  const part = /^(?:iso)?[-_ ]?8859[-_ ]?(\d+)$/.exec(plain)?.[1];
  if (DOS_CODE_PAGES[`ibm${page}`]) return `ibm${page}`;
  try {
    return new TextDecoder(part ? `iso-8859-${part}` : page ? (CODE_PAGES[page] ?? `windows-${page}`) : plain).encoding;
  } catch {
    return null;
  }
}

export function checkEncoding(label: string): string {
  const encoding = encodingNamed(label);
  if (encoding) return encoding;
  throw new HexmillError(
    'INVALID_OPTION',
    `--encoding ${quote(label)} is not an encoding that can be read. Use a name such as utf-8, windows-1252 or shift_jis.`,
  );
}

export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** `encoding` is a name that `encodingNamed` gave. */
export function decoderFor(encoding: string): Decoder {
  const upper = DOS_CODE_PAGES[encoding];
  if (!upper) return new TextDecoder(encoding);
  const decode = (bytes: Uint8Array = new Uint8Array()): string =>
    Buffer.from(bytes)
      .toString('latin1')
      .replace(/[\x80-\xff]/g, (byte) => upper[byte.charCodeAt(0) - 0x80]);
  return { encoding, decode };
}

/** Streaming mode avoids a fast path in Node 20 that reads windows-1252 as Latin-1, and so loses the euro sign. */
export function decodeWith(decoder: Decoder, bytes: Uint8Array): string {
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function notUtf8(place: string, text: string): HexmillError {
  return new HexmillError(
    'AMBIGUOUS_INPUT',
    `${place}: the text ${quote(text)} is not UTF-8. Name the file's encoding, such as --encoding windows-1252.`,
  );
}

function hasUtf8Mark(head: Uint8Array): boolean {
  return head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
}

/** A byte-order mark decides; so do the zero bytes of UTF-16, as every text format starts with ASCII. */
function encodingOf({ head, name }: ByteSource, label: string | undefined): string {
  if (hasUtf8Mark(head)) return 'utf-8';
  if (/^(fffe0000|0000feff)/.test(head.toString('hex', 0, 4))) {
    throw new HexmillError('UNSUPPORTED_INPUT', `${name}: the text is UTF-32. Save it as UTF-8.`);
  }
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  if (head[0] > 0 && head[1] === 0 && head[2] > 0 && head[3] === 0) return 'utf-16le';
  if (head[0] === 0 && head[1] > 0 && head[2] === 0 && head[3] > 0) return 'utf-16be';
  return label === undefined ? 'utf-8' : checkEncoding(label);
}

/** The start of the text, for telling formats and dialects apart. */
export function headText(source: ByteSource, label?: string): string {
  return decoderFor(encodingOf(source, label)).decode(source.head, { stream: true });
}

export interface TextStream extends ByteStream {
  /** How a worker gets these bytes, which start at that offset of the text: from the file itself, if it can. */
  rangeOf(bytes: Uint8Array, offset: number): ByteRange;
}

/**
 * The text as UTF-8 with no byte-order mark. What is taken for UTF-8 passes unchecked, so that a stray byte in a
 * property that nobody keeps stops no job.
 */
export function utf8Stream(source: ByteSource, label?: string): TextStream {
  const encoding = encodingOf(source, label);
  const stream = source.stream();
  const mark = hasUtf8Mark(source.head) ? UTF8_MARK_BYTES : 0;
  // Remote text would be fetched twice if a worker read its own range.
  const locator = encoding === 'utf-8' && !source.address && source.locator;
  async function* withoutMark(): AsyncGenerator<Uint8Array> {
    let skip = mark;
    for await (const block of stream) {
      if (block.length > skip) yield block.subarray(skip);
      skip = Math.max(0, skip - block.length);
    }
  }
  async function* transcoded(): AsyncGenerator<Uint8Array> {
    const decoder = decoderFor(encoding);
    for await (const block of stream) yield Buffer.from(decoder.decode(block, { stream: true }));
    yield Buffer.from(decoder.decode());
  }
  return {
    [Symbol.asyncIterator]: encoding === 'utf-8' ? withoutMark : transcoded,
    share: stream.share,
    rangeOf: (bytes, offset) =>
      locator
        ? { locator, offset: mark + offset, length: bytes.length }
        : rangeOfBytes(source.name, new Uint8Array(bytes)),
  };
}

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Text that its format requires to be UTF-8. Throws a TypeError if it is not. */
export function utf8Text(bytes: Uint8Array): string {
  return STRICT_UTF8.decode(bytes);
}
