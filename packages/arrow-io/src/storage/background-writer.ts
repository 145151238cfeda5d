import type { FileHandle } from 'node:fs/promises';
import { ByteBuilder } from '../batch/bytes.js';

/** Less than this waits for more, since each write is a trip to another thread, and busy cores make that slow. */
const GATHER_BYTES = 1 << 21;
/** The disk is put to work after this much, or it would have the whole file to store at the end. */
const SYNC_BYTES = 1 << 25;

/** Appends to a file while its caller works on, so a failure may be thrown only by a later call. */
export class BackgroundWriter {
  private gathered = new ByteBuilder();
  /** What was gathered before, and may still be on its way. */
  private behind = new ByteBuilder();
  private writing: Promise<void> = Promise.resolve();
  private syncing: Promise<void> | null = null;
  private unsyncedBytes = 0;
  /** The first error of a write or a sync. The system reports a failed sync only once, so it must be kept. */
  private failure: unknown;

  constructor(private readonly file: FileHandle) {}

  async write(chunks: readonly Uint8Array[]): Promise<void> {
    const isLarge = chunks.reduce((sum, { length }) => sum + length, 0) >= GATHER_BYTES;
    if (!isLarge) for (const chunk of chunks) this.gathered.append(chunk);
    if (!isLarge && this.gathered.length < GATHER_BYTES) return;
    await this.send(isLarge ? chunks : []);
    // The caller may reuse its own bytes, while copies can be written as it works on.
    if (isLarge) await this.writing;
    if (this.failure) throw this.failure;
  }

  /** Resolves once the system has every byte. The last of them may not be on the disk yet. */
  async finish(): Promise<void> {
    await this.send([]);
    await this.writing;
    await this.syncing;
    if (this.failure) throw this.failure;
  }

  /** Starts to write what is gathered and then these chunks, once the write before has ended. */
  private async send(chunks: readonly Uint8Array[]): Promise<void> {
    await this.writing;
    if (this.failure) return;
    [this.behind, this.gathered] = [this.gathered, this.behind.clear()];
    this.writing = this.writeAll([this.behind.written(), ...chunks]).catch(this.fail);
  }

  private async writeAll(chunks: readonly Uint8Array[]): Promise<void> {
    // A disk that fills up first takes a part of the bytes without an error.
    for (let rest = after(chunks, 0); rest.length > 0; ) {
      const { bytesWritten } = await this.file.writev(rest);
      this.unsyncedBytes += bytesWritten;
      rest = after(rest, bytesWritten);
    }
    if (this.unsyncedBytes < SYNC_BYTES || this.syncing) return;
    this.unsyncedBytes = 0;
    this.syncing = this.file
      .datasync()
      .catch(this.fail)
      .then(() => {
        this.syncing = null;
      });
  }

  private readonly fail = (error: unknown): void => {
    this.failure ??= error;
  };
}

/** What remains of the chunks after their first `byteCount` bytes. */
function after(chunks: readonly Uint8Array[], byteCount: number): Uint8Array[] {
  const rest: Uint8Array[] = [];
  let skip = byteCount;
  for (const chunk of chunks) {
    if (chunk.length > skip) rest.push(skip > 0 ? chunk.subarray(skip) : chunk);
    skip = Math.max(0, skip - chunk.length);
  }
  return rest;
}
