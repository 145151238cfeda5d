import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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

  async append(bytes: Uint8Array): Promise<ByteRange> {
    await this.handle.appendFile(bytes).catch(failToSpool);
    this.size += bytes.length;
    return { locator: this.locator, offset: this.size - bytes.length, length: bytes.length };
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
