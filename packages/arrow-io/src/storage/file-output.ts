import { rmSync } from 'node:fs';
import { type FileHandle, link, lstat, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { BackgroundWriter } from './background-writer.js';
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

/** Writes under a temporary name, and gives the file its own name only once it is whole and on the disk. */
export class FileOutput implements Output {
  private readonly target: FileTarget;
  private readonly temporary: string;
  private readonly file: FileHandle;
  private readonly writer: BackgroundWriter;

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
    this.writer = new BackgroundWriter(file);
    removeAtExit(temporary);
  }

  async write(chunks: readonly Uint8Array[]): Promise<void> {
    try {
      await this.writer.write(chunks);
    } catch (error) {
      throw writeError(this.target.name, error);
    }
  }

  async commit(): Promise<void> {
    const { name, path, force, mode } = this.target;
    try {
      await this.writer.finish();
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
