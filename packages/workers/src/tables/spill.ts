import type { FileHandle } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import { fileAccess } from '@hexmill/arrow-io/storage/byte-source';
import { spool } from '@hexmill/arrow-io/storage/spool';

/** Batches of plain data in a temporary file, to be read back in order, one at a time. */
export class Spill<Batch> {
  private constructor(
    private readonly handle: FileHandle,
    private readonly size: number,
    private readonly lengths: readonly number[],
  ) {}

  static async write<Batch>(batches: AsyncIterable<Batch>): Promise<Spill<Batch>> {
    const lengths: number[] = [];
    async function* serialized(): AsyncGenerator<Uint8Array> {
      for await (const batch of batches) {
        const bytes = serialize(batch);
        lengths.push(bytes.length);
        yield bytes;
      }
    }
    const { handle, size } = await spool(serialized());
    return new Spill(handle, size, lengths);
  }

  async *read(): AsyncGenerator<Batch> {
    const file = fileAccess('a temporary file', this.handle, this.size);
    let offset = 0;
    for (const length of this.lengths) {
      yield deserialize(await file.read(offset, length));
      offset += length;
    }
  }

  close(): Promise<void> {
    return this.handle.close();
  }
}
