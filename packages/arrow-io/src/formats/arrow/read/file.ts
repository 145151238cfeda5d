import type { Schema } from 'apache-arrow';
import type { ByteSource } from '../../../storage/byte-source.js';
import { OneShot } from '../../../storage/one-shot.js';
import { readIpc } from './ipc.js';
import { type ArrowBatch, ArrowTable } from './table.js';

/** Opens an IPC file or stream, compressed or not. */
export async function openArrow(source: ByteSource): Promise<ArrowTable> {
  // The first pass goes on from where the schema was read, so a pipe needs no spooling.
  let opened: OneShot<Schema | ArrowBatch> | undefined = new OneShot(readIpc(source));
  const schema = (await opened.peek(0)) as Schema;

  async function* batches(): AsyncGenerator<ArrowBatch> {
    const items = opened ?? new OneShot(readIpc(source));
    opened = undefined;
    try {
      for await (const item of items) if ('columns' in item) yield item;
    } finally {
      items.close();
    }
  }
  async function firstBatch(): Promise<ArrowBatch | undefined> {
    opened ??= new OneShot(readIpc(source));
    for (let index = 1; ; index++) {
      const batch = (await opened.peek(index)) as ArrowBatch | undefined;
      if (batch?.length !== 0) return batch;
    }
  }
  return new ArrowTable(source.name, schema, batches, firstBatch);
}
