import type { Vector } from '../../batch/vector.js';
import { planarIn } from '../../geometry/description.js';
import { parseGeometries } from '../../geometry/value.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { utf8Stream } from '../../storage/text.js';
import { RecordPacker } from '../records.js';
import type { OpenOptions, Reader, Table, TableSplit } from '../table.js';

const [NEWLINE, RETURN, SPACE, OPEN, CLOSE, SEMICOLON] = [...Buffer.from('\n\r ();')];
/** A line that holds only the start of a geometry, whose bracket is on the next. */
const BARE_TAG = /^(SRID=\d+;)?\s*([A-Z]+(\s+(Z|M|ZM))?)?$/i;
const LONGEST_TAG = 60;

/** WKT or hex WKB. Each geometry starts on a line of its own, and may run over several. */
export function openWktFile(source: ByteSource, { encoding }: OpenOptions): Table {
  return {
    name: source.name,
    columns: [],
    geometry: planarIn(null),
    async *splits() {
      const packer = new RecordPacker(source.name);
      const splitter = new GeometrySplitter();
      const stream = utf8Stream(source, encoding);
      const cut = (share: number | null): TableSplit<Vector> => {
        const content = packer.cut();
        return { rows: content.length, byteLength: content.bytes.length, share, reader: 'wkt', content };
      };
      for await (const block of stream) {
        for (const text of splitter.push(block)) if (packer.add(text)) yield cut(stream.share());
        packer.checkSize(splitter.heldBytes);
      }
      const last = splitter.take();
      if (last.length > 0) packer.add(last);
      if (packer.length > 0) yield cut(1);
    },
  };
}

export const reader: Reader<Vector> = {
  read: (texts) => [{ length: texts.length, columns: [], geometries: parseGeometries(texts) }],
};

/** Ends a geometry at the first line break outside its brackets, or where a line starts with a new type. */
class GeometrySplitter {
  heldBytes = 0;
  private held: Uint8Array[] = [];
  private depth = 0;
  private atLineStart = true;
  private isCollection: boolean | undefined;

  *push(block: Uint8Array): Generator<Uint8Array> {
    let start = 0;
    for (let at = 0; at < block.length; at++) {
      const byte = block[at];
      const isBreak = byte === NEWLINE || byte === RETURN;
      // A geometry that lacks a closing bracket must not swallow those after it.
      const startsWord = this.atLineStart && this.depth > 0 && /[PLMGST]/i.test(String.fromCharCode(byte));
      if ((isBreak && this.depth <= 0) || startsWord) {
        this.hold(block.subarray(start, at));
        start = at;
        if (startsWord ? !this.holdsCollection() : !this.holdsBareTag()) {
          const text = this.take();
          if (text.length > 0) yield text;
        }
      }
      if (byte === OPEN) this.depth++;
      else if (byte === CLOSE) this.depth--;
      this.atLineStart = isBreak;
    }
    this.hold(block.subarray(start));
  }

  /** What is held, without the space or semicolon around it. */
  take(): Uint8Array {
    const text = Buffer.concat(this.held);
    let end = text.length;
    while (end > 0 && (text[end - 1] <= SPACE || text[end - 1] === SEMICOLON)) end--;
    let start = 0;
    while (start < end && text[start] <= SPACE) start++;
    this.held = [];
    this.heldBytes = 0;
    this.depth = 0;
    this.isCollection = undefined;
    return text.subarray(start, end);
  }

  private hold(bytes: Uint8Array): void {
    this.held.push(bytes);
    this.heldBytes += bytes.length;
  }

  private heldStart(): string {
    return Buffer.concat(this.held, Math.min(this.heldBytes, LONGEST_TAG)).toString().trim();
  }

  private holdsBareTag(): boolean {
    if (this.heldBytes >= LONGEST_TAG) return false;
    const text = this.heldStart();
    return BARE_TAG.test(text) && /POINT|LINE|POLYGON|COLLECTION|;$/i.test(text) && !/EMPTY$/i.test(text);
  }

  private holdsCollection(): boolean {
    this.isCollection ??= /GEOMETRYCOLLECTION/i.test(this.heldStart());
    return this.isCollection;
  }
}
