// Plain data as bytes from which its arrays can be read where they lie: the length of some JSON, the JSON, the arrays.
import { type ByteRange, bytesOf } from '@hexmill/arrow-io/storage/locator';

const ARRAYS = [Uint8Array, Int32Array, Uint32Array, Float64Array] as const;
const ALIGNMENT = 8;
const TEXT_AT = 4;
/** Unpacking anything at all takes as long as reading this many bytes. */
const LEAST_WEIGHT = 4096;

/** What stands in the JSON for an array. */
interface Reference {
  readonly arrayKind: number;
  readonly at: number;
  readonly length: number;
}

/** Apart from its typed arrays, the data must be what JSON can hold. */
export function pack(data: unknown): { bytes: Uint8Array; weight: number } {
  const placed: [array: ArrayBufferView, at: number][] = [];
  let end = 0;
  const refer = (array: ArrayBufferView): Reference => {
    const arrayKind = ARRAYS.findIndex((kind) => array instanceof kind);
    const at = end;
    placed.push([array, at]);
    end += padded(array.byteLength);
    return { arrayKind, at, length: array.byteLength / ARRAYS[arrayKind].BYTES_PER_ELEMENT };
  };
  const text = JSON.stringify(replaced(data, (part) => (ArrayBuffer.isView(part) ? refer(part) : null)));
  const start = padded(TEXT_AT + Buffer.byteLength(text));
  const bytes = Buffer.alloc(start + end);
  bytes.writeUInt32LE(bytes.write(text, TEXT_AT));
  for (const [{ buffer, byteOffset, byteLength }, at] of placed)
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), start + at);
  return { bytes, weight: LEAST_WEIGHT + bytes.length };
}

function padded(byteLength: number): number {
  return Math.ceil(byteLength / ALIGNMENT) * ALIGNMENT;
}

/** Its arrays may be views of memory that other tasks read too. */
export async function unpack<Data>(range: ByteRange): Promise<Data> {
  const { locator, offset, length } = range;
  const { buffer, byteOffset } = 'memory' in locator ? locator.memory.subarray(offset) : await bytesOf(range);
  const bytes = Buffer.from(buffer, byteOffset, length);
  const textEnd = TEXT_AT + bytes.readUInt32LE();
  const text = bytes.toString('utf8', TEXT_AT, textEnd);
  const view = ({ arrayKind, at, length }: Reference): ArrayBufferView =>
    new ARRAYS[arrayKind](buffer as ArrayBuffer, byteOffset + padded(textEnd) + at, length);
  return replaced(JSON.parse(text), (part) => ('arrayKind' in part ? view(part as Reference) : null)) as Data;
}

/** A copy in which each object has given way to its replacement, if it has one. */
function replaced(data: unknown, replacementOf: (part: object) => object | null): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((item) => replaced(item, replacementOf));
  const replacement = replacementOf(data);
  if (replacement) return replacement;
  const copy: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(data)) copy[name] = replaced(value, replacementOf);
  return copy;
}
