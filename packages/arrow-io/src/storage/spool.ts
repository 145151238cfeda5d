import { appendFileSync } from 'node:fs';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { HexmillError } from '@hexmill/core/errors';
import { type ByteRange, type Locator, newStamp } from './locator.js';

/** A temporary file that has no name, so that it is gone however the process ends. */
export class Spool {
  private size = 0;
  private readonly stamp = newStamp();

  private constructor(
    private readonly name: string,
    private readonly handle: FileHandle,
  ) {}

  /** `name` is that of its content, for messages. */
  static async of(name: string, blocks: Iterable<Uint8Array> | AsyncIterable<Uint8Array> = []): Promise<Spool> {
    const path = join(tmpdir(), `hexmill-${crypto.randomUUID()}`);
    const spool = new Spool(name, await open(path, 'wx+', 0o600).catch(failToSpool));
    try {
      await unlink(path).catch(failToSpool);
      for await (const block of blocks) await spool.append(block);
      return spool;
    } catch (error) {
      await spool.close();
      throw error;
    }
  }

  /** Of all that it holds so far. */
  get locator(): Locator {
    return { name: this.name, size: this.size, stamp: this.stamp, descriptor: this.handle.fd };
  }

  /** It blocks, as local reads do: on busy cores, a trip to Node's pool of threads takes longer than the write. */
  async append(bytes: Uint8Array): Promise<ByteRange> {
    try {
      appendFileSync(this.handle.fd, bytes);
    } catch (error) {
      failToSpool(error as Error);
    }
    this.size += bytes.length;
    const range = { locator: this.locator, offset: this.size - bytes.length, length: bytes.length };
    // A source that never waits must not keep an abort from being heard.
    await nextTurn();
    return range;
  }

  close(): Promise<void> {
    return this.handle.close();
  }
}

export function failToSpool(error: Error): never {
  throw new HexmillError(
    'WRITE_FAILED',
    `The input needs a temporary copy in ${tmpdir()}, which failed (${error.message}). Set TMPDIR to a folder with room.`,
    { cause: error },
  );
}
