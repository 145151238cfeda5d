import type { Polygon } from './area.js';

const LITTLE_ENDIAN = 1;
const POLYGON = 3;
const MULTIPOLYGON = 6;
/** The byte order, the geometry type and a count. */
const HEADER_BYTES = 9;
const COUNT_BYTES = 4;
const VERTEX_BYTES = 16;

/** Always a multipolygon, so that the peers' harnesses need to read one type only. */
export function toWkb(polygons: readonly Polygon[]): Buffer {
  const ringBytes = polygons.flat().reduce((sum, ring) => sum + COUNT_BYTES + ring.length * VERTEX_BYTES, 0);
  const wkb = Buffer.allocUnsafe(HEADER_BYTES * (1 + polygons.length) + ringBytes);
  let at = 0;
  const header = (type: number, count: number): void => {
    at = wkb.writeUInt32LE(count, wkb.writeUInt32LE(type, wkb.writeUInt8(LITTLE_ENDIAN, at)));
  };
  header(MULTIPOLYGON, polygons.length);
  for (const rings of polygons) {
    header(POLYGON, rings.length);
    for (const ring of rings) {
      at = wkb.writeUInt32LE(ring.length, at);
      for (const [lng, lat] of ring) at = wkb.writeDoubleLE(lat, wkb.writeDoubleLE(lng, at));
    }
  }
  return wkb;
}

/** A polygon where there is one part, as published files have it. */
export function toPlainestWkb(polygons: readonly Polygon[]): Buffer {
  return toWkb(polygons).subarray(polygons.length === 1 ? HEADER_BYTES : 0);
}

export function fromWkb(wkb: Buffer): Polygon[] {
  let at = 0;
  const list = <Item>(prefixBytes: number, item: () => Item): Item[] => {
    at += prefixBytes;
    return Array.from({ length: wkb.readUInt32LE(at - COUNT_BYTES) }, item);
  };
  const vertex = (): number[] => {
    at += VERTEX_BYTES;
    return [wkb.readDoubleLE(at - VERTEX_BYTES), wkb.readDoubleLE(at - VERTEX_BYTES / 2)];
  };
  return list(HEADER_BYTES, () => list(HEADER_BYTES, () => list(COUNT_BYTES, vertex)));
}

/** One record of a `.wkb` file: the length, then the geometry. */
export function toRecord(wkb: Buffer): Buffer[] {
  const length = Buffer.allocUnsafe(COUNT_BYTES);
  length.writeUInt32LE(wkb.length);
  return [length, wkb];
}

export function* readRecords(file: Buffer): Generator<Buffer> {
  for (let at = 0; at < file.length; ) {
    const start = at + COUNT_BYTES;
    at = start + file.readUInt32LE(at);
    yield file.subarray(start, at);
  }
}
