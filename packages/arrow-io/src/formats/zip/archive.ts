// By hand, around zlib: fflate is about as fast, but checks no CRC, so a changed digit comes through as data.
import zlib from 'node:zlib';
import { HexmillError } from '@hexmill/core/errors';
import { inflate } from '../../codecs/inflate.js';
import { checkUnzippedSize } from '../../limits.js';
import { asDamage, damaged } from '../../problems.js';
import { type ByteSource, HEAD_BYTES, sourceOf } from '../../storage/byte-source.js';
import { type Locator, readAt, readRange } from '../../storage/locator.js';

const END_SIGNATURE = 'PK\x05\x06';
const ZIP64_LOCATOR_SIGNATURE = 0x0706_4b50;
const ENTRY_SIGNATURE = 0x0201_4b50;
const [END_BYTES, ZIP64_LOCATOR_BYTES, ZIP64_END_BYTES, ENTRY_BYTES, LOCAL_HEADER_BYTES] = [22, 20, 56, 46, 30];
const LONGEST_COMMENT = 0xffff;
/** In place of a size or an offset that is in the Zip64 extra field. */
const SEE_ZIP64 = 0xffff_ffff;
const ZIP64_EXTRA = 1;
const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED = 1;

export interface ZipEntry {
  readonly path: string;
  /** How many times its stored size it takes unzipped. */
  readonly ratio: number;
  open(): Promise<ByteSource>;
}

/**
 * Lists a zip file from its central directory. Entries are streamed from where they lie; nothing is extracted.
 * `outerRatio` is how much the zip file was itself compressed, which counts towards the limit on unzipped size.
 */
export async function listZip(source: ByteSource, signal?: AbortSignal, outerRatio = 1): Promise<ZipEntry[]> {
  const { name } = source;
  const file = await source.locate();
  try {
    const directory = await readDirectory(file, name);
    const entries: ZipEntry[] = [];
    for (let at = 0; at < directory.length; ) {
      if (directory.readUInt32LE(at) !== ENTRY_SIGNATURE) throw new RangeError('its list of files is corrupt');
      const extraStart = at + ENTRY_BYTES + directory.readUInt16LE(at + 28);
      const extraEnd = extraStart + directory.readUInt16LE(at + 30);
      const path = directory.toString('utf8', at + ENTRY_BYTES, extraStart).replaceAll('\\', '/');
      const narrow = [24, 20, 42].map((field) => directory.readUInt32LE(at + field));
      const [size, zippedSize, offset] = widened(narrow, directory.subarray(extraStart, extraEnd));
      const [flags, method] = [8, 10].map((field) => directory.readUInt16LE(at + field));
      const member = {
        name: `${name}/${path}`,
        size,
        zippedSize,
        offset,
        flags,
        method,
        crc: directory.readUInt32LE(at + 16),
      };
      entries.push({ path, ratio: size / zippedSize || 1, open: () => openMember(file, member, outerRatio, signal) });
      at = extraEnd + directory.readUInt16LE(at + 32);
    }
    return entries;
  } catch (error) {
    throw asDamage(error, name, 'zip');
  }
}

async function readDirectory(file: Locator, name: string): Promise<Buffer> {
  const tailLength = Math.min(file.size, ZIP64_LOCATOR_BYTES + END_BYTES + LONGEST_COMMENT);
  const tail = await readAt(file, file.size - tailLength, tailLength);
  const end = tail.lastIndexOf(END_SIGNATURE, undefined, 'latin1');
  if (end < 0) throw damaged(name, 'it does not end as a zip file does');
  const locator = end - ZIP64_LOCATOR_BYTES;
  if (locator < 0 || tail.readUInt32LE(locator) !== ZIP64_LOCATOR_SIGNATURE) {
    return readAt(file, tail.readUInt32LE(end + 16), tail.readUInt32LE(end + 12));
  }
  const record = await readAt(file, Number(tail.readBigUInt64LE(locator + 8)), ZIP64_END_BYTES);
  return readAt(file, Number(record.readBigUInt64LE(48)), Number(record.readBigUInt64LE(40)));
}

function widened(values: readonly number[], extra: Buffer): number[] {
  if (!values.includes(SEE_ZIP64)) return [...values];
  let at = 0;
  while (extra.readUInt16LE(at) !== ZIP64_EXTRA) at += 4 + extra.readUInt16LE(at + 2);
  let next = 0;
  return values.map((value) => (value === SEE_ZIP64 ? Number(extra.readBigUInt64LE(at + 4 + 8 * next++)) : value));
}

type Member = { readonly name: string } & Readonly<
  Record<'size' | 'zippedSize' | 'offset' | 'flags' | 'method' | 'crc', number>
>;

async function openMember(
  file: Locator,
  member: Member,
  outerRatio: number,
  signal?: AbortSignal,
): Promise<ByteSource> {
  const { name, size, zippedSize, offset, flags, method } = member;
  if (flags & ENCRYPTED || (method !== STORED && method !== DEFLATED)) {
    const cause = flags & ENCRYPTED ? 'is encrypted' : 'is compressed with something other than Deflate';
    throw new HexmillError('UNSUPPORTED_INPUT', `${name}: it ${cause}. Unzip it first.`);
  }
  checkUnzippedSize(name, size, zippedSize / outerRatio);
  const header = await readAt(file, offset, LOCAL_HEADER_BYTES);
  const start = offset + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);

  async function* blocks(): AsyncGenerator<Uint8Array> {
    const stored = readRange(file, start, start + zippedSize);
    let length = 0;
    let crc = 0;
    for await (const block of method === STORED ? stored : inflate(stored, 'zip', name)) {
      length += block.length;
      // Node has had crc32 since 20.15.
      crc = zlib.crc32?.(block, crc) ?? member.crc;
      if (length > size || (length === size && crc !== member.crc))
        throw damaged(name, 'it does not match its checksum');
      yield block;
    }
    if (length < size) throw damaged(name, 'it is shorter than the zip file says');
  }

  const first: Uint8Array[] = [];
  let held = 0;
  for await (const block of blocks()) {
    first.push(block);
    held += block.length;
    if (held >= HEAD_BYTES) break;
  }
  const head = Buffer.concat(first, Math.min(held, HEAD_BYTES));
  return sourceOf({ name, head, size, locator: null, blocks }, signal);
}
