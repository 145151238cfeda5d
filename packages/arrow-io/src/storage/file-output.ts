import { rmSync } from 'node:fs';
import { type FileHandle, link, lstat, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { ByteBuilder } from '../batch/bytes.js';
import type { Output } from './contracts.js';
import { outputExists, systemCodeOf, writeError } from './write-error.js';

export interface FileTarget {
  /** The path as the caller gave it, for messages. */
  readonly name: string;
  /** The absolute path that it leads to, which is no symbolic link. */
  readonly path: string;
  readonly force: boolean;
  /** The permissions of the file that is being replaced. */
  readonly mode?: number;
}

/** Leaves the temporary name well within the usual 255 bytes. */
const NAME_CHARACTERS = 48;

/** Less than this waits for more, since each write is a trip to another thread, and busy cores make that slow. */
const GATHER_BYTES = 1 << 21;
/** The disk is put to work after this much, or it would have the whole file to store at the end. */
const SYNC_BYTES = 1 << 25;

/** Writes under a temporary name, and gives the file its own name only once it is whole and on the disk. */
export class FileOutput implements Output {
  private readonly target: FileTarget;
  private readonly temporary: string;
  private readonly file: FileHandle;
  private gathered = new ByteBuilder();
  /** What was gathered before, and may still be on its way. */
  private behind = new ByteBuilder();
  private writing: Promise<void> = Promise.resolve();
  private syncing: Promise<void> | null = null;
  private unsyncedBytes = 0;
  /** The first error of a write or a sync. The system reports a failed sync only once, so it must be kept. */
  private failure: unknown;

  static async open(target: FileTarget): Promise<FileOutput> {
    // Hidden, and not ending in the format's extension, so that no reader of the folder picks it up.
    const stem = [...basename(target.path)].slice(0, NAME_CHARACTERS).join('');
    const unique = `${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
    const temporary = join(dirname(target.path), `.${stem}.${unique}.tmp`);
    return new FileOutput(target, temporary, await open(temporary, 'wx', target.mode));
  }

  private constructor(target: FileTarget, temporary: string, file: FileHandle) {
    this.target = target;
    this.temporary = temporary;
    this.file = file;
    removeAtExit(temporary);
  }

  async write(chunks: readonly Uint8Array[]): Promise<void> {
    const isLarge = chunks.reduce((sum, { length }) => sum + length, 0) >= GATHER_BYTES;
    if (!isLarge) for (const chunk of chunks) this.gathered.append(chunk);
    if (!isLarge && this.gathered.length < GATHER_BYTES) return;
    await this.send(isLarge ? chunks : []);
    // The caller may reuse its own bytes, while copies can be written as it works on.
    if (isLarge) await this.writing;
    if (this.failure) throw writeError(this.target.name, this.failure);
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

  async commit(): Promise<void> {
    const { name, path, force, mode } = this.target;
    try {
      await this.send([]);
      await this.writing;
      await this.syncing;
      if (this.failure) throw this.failure;
      // The umask narrowed the permissions at creation. Not every file system lets them be set.
      if (mode !== undefined) await this.file.chmod(mode).catch(ignore);
      await this.file.sync();
      await this.file.close();
      await (force ? rename(this.temporary, path) : this.claimName());
    } catch (error) {
      throw writeError(name, error);
    } finally {
      await this.discard();
    }
    await syncFolder(dirname(path));
  }

  async discard(): Promise<void> {
    await this.file.close().catch(ignore);
    await rm(this.temporary, { force: true }).catch(ignore);
    forgetAtExit(this.temporary);
  }

  /** Unlike a rename, a link fails if another file has taken the name meanwhile. */
  private async claimName(): Promise<void> {
    const { name, path } = this.target;
    try {
      await link(this.temporary, path);
    } catch (error) {
      if (systemCodeOf(error) === 'EEXIST' || (await lstat(path).catch(ignore))) throw outputExists(name);
      // FAT and many network mounts have no hard links.
      await rename(this.temporary, path);
    }
  }
}

/** Makes a new name survive a power cut, where the system can sync a folder at all. */
export async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(ignore);
  await folder?.sync().catch(ignore);
  await folder?.close();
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

function ignore(): undefined {
  return undefined;
}

/** Temporary files that `process.exit` or an uncaught exception would leave behind. */
const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) {
    try {
      rmSync(path, { force: true });
    } catch {
      // The process is ending, with its own reason to report.
    }
  }
}

function removeAtExit(path: string): void {
  if (unfinished.size === 0) process.on('exit', removeUnfinished);
  unfinished.add(path);
}

function forgetAtExit(path: string): void {
  if (unfinished.delete(path) && unfinished.size === 0) process.off('exit', removeUnfinished);
}
