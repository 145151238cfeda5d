import type { FileHandle } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import { NULLS, TypeTally } from '../../batch/widen.js';
import { FeatureCollector } from '../../geometry/collector.js';
import { addFeatureParts, nameOwnId, OWN_ID } from '../../geometry/geojson.js';
import type { ReadOptions } from '../../read/feature-input.js';
import { ByteReader } from '../../storage/byte-reader.js';
import { fileAccess, readRange } from '../../storage/byte-source.js';
import { spool } from '../../storage/spool.js';
import { type Batch, type BuiltContent, CHUNK_BYTES, type Layer } from '../table.js';
import { type Snapshot, snapshot, typeOfSnapshot, valueOfSnapshot } from './values.js';

export const MEMORY_NAME = 'the input';

/** A batch whose properties have no types yet. Those that are not kept are there by name alone, as nulls. */
interface Draft {
  readonly batch: Batch & { content: BuiltContent };
  readonly columns: Map<string, Snapshot[]>;
}

/** GeoJSON features or geometries as objects. An array is read in place; anything else only once, to disk if need be. */
export async function openObjects(
  items: readonly unknown[] | AsyncIterable<unknown>,
  crs: string | undefined,
  { keep = [], rereadable, signal }: ReadOptions,
): Promise<Layer> {
  const keepsAny = keep === 'all' || keep.length > 0;
  const wanted = (name: string): boolean => keep === 'all' || name === OWN_ID || keep.includes(name);
  let drafts = (): AsyncIterable<Draft> => draftsOf(items, crs, keepsAny ? wanted : null);
  let handle: FileHandle | undefined;
  if (!Array.isArray(items) && (keepsAny || rereadable)) {
    const spooled = await spool(framed(drafts()));
    handle = spooled.handle;
    const file = fileAccess(MEMORY_NAME, handle, spooled.size, signal);
    drafts = () => unframed(new ByteReader(readRange(file, 0, file.size), MEMORY_NAME), file.size);
  }
  return {
    crs: null,
    async columns() {
      const tally = new TypeTally();
      for await (const { columns } of drafts()) {
        for (const [name, values] of columns) {
          tally.add(name, NULLS);
          for (const value of values) tally.add(name, typeOfSnapshot(value ?? null));
        }
      }
      return nameOwnId(tally.columns());
    },
    async *batches(fields) {
      for await (const { batch, columns } of drafts()) {
        const properties = fields.map(({ name, type, ownId }) => {
          const values = columns.get(ownId ? OWN_ID : name);
          return Array.from({ length: batch.length }, (_, row) => valueOfSnapshot(values?.[row] ?? null, type));
        });
        yield { ...batch, content: { ...batch.content, properties } };
      }
    },
    close: () => handle?.close(),
  };
}

async function* draftsOf(
  items: readonly unknown[] | AsyncIterable<unknown>,
  crs: string | undefined,
  wanted: ((name: string) => boolean) | null,
): AsyncGenerator<Draft> {
  let collector = new FeatureCollector();
  let columns: Draft['columns'] = new Map();
  let textLength = 0;
  let read = 0;

  function note(name: string, value: unknown): void {
    const values = columns.get(name) ?? [];
    columns.set(name, values);
    if (!wanted?.(name)) return;
    values[collector.length] = snapshot(value);
    if (typeof value === 'string') textLength += value.length;
  }
  function add(item: unknown): boolean {
    if (wanted && item) {
      const { id, properties } = item as { id?: unknown; properties?: object | null };
      if (id !== undefined) note(OWN_ID, id);
      for (const [name, value] of Object.entries(properties ?? {})) note(name, value);
    }
    read++;
    return collector.addToChunk((builder) => addFeatureParts(builder, item) ?? crs) || textLength >= CHUNK_BYTES;
  }
  function cut(): Draft {
    const draft = { batch: collector.batch([], Array.isArray(items) ? read / items.length : null), columns };
    collector = new FeatureCollector();
    columns = new Map();
    textLength = 0;
    return draft;
  }

  if (Array.isArray(items)) {
    for (const item of items) if (add(item)) yield cut();
  } else {
    for await (const item of items) if (add(item)) yield cut();
  }
  if (collector.length > 0) yield cut();
}

async function* framed(drafts: AsyncIterable<Draft>): AsyncGenerator<Uint8Array> {
  for await (const draft of drafts) {
    const bytes = serialize(draft);
    const length = Buffer.alloc(4);
    length.writeUInt32LE(bytes.length);
    yield length;
    yield bytes;
  }
}

async function* unframed(reader: ByteReader, size: number): AsyncGenerator<Draft> {
  while (!(await reader.atEnd())) {
    // The arrays are views of the bytes that they are read from, so those must be a buffer of their own.
    const bytes = new Uint8Array(await reader.take((await reader.take(4)).readUInt32LE()));
    const { batch, columns } = deserialize(bytes) as Draft;
    yield { batch: { ...batch, share: reader.position / size }, columns };
  }
}
