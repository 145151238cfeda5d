import { constants, createWriteStream, fstatSync, openSync, type Stats } from 'node:fs';
import { readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { HexmillError } from '@hexmill/core/errors';
import type { Output, OutputOptions } from './contracts.js';
import { FileOutput } from './file-output.js';
import { StreamOutput } from './stream-output.js';
import { outputExists, systemCodeOf, writeError } from './write-error.js';

const PIPE_POLL_MILLISECONDS = 20;

/** Only a regular file is ever replaced. Devices and pipes are written through, and symbolic links stay. */
export async function openPathOutput(name: string, { force = false, signal }: OutputOptions): Promise<Output> {
  try {
    const found = await stat(name).catch((error) => {
      if (systemCodeOf(error) !== 'ENOENT') throw error;
    });
    if (!found) return await FileOutput.open({ name, path: await followLinks(name), force });
    if (found.isDirectory()) {
      throw new HexmillError('INVALID_OPTION', `cannot write ${name}: it is a folder. Give the name of a file.`);
    }
    const stdio = await stdioBehind(name, found);
    if (stdio) return new StreamOutput(stdio);
    if (found.isFIFO()) return new StreamOutput(await openPipe(name, signal), name);
    if (!found.isFile())
      return new StreamOutput(createWriteStream('', { fd: openSync(name, constants.O_WRONLY) }), name);
    if (!force) throw outputExists(name);
    return await FileOutput.open({ name, path: await realpath(name), force, mode: found.mode & 0o777 });
  } catch (error) {
    throw writeError(name, error);
  }
}

/** Where a file of this name would be created: the end of its chain of links, if it is a link to nothing. */
async function followLinks(name: string): Promise<string> {
  const folder = await realpath(dirname(name));
  const target = await readlink(name).catch(() => null);
  return target === null ? join(folder, basename(name)) : followLinks(resolve(folder, target));
}

/** Reopening /dev/stdout would fail on a socket and overwrite a redirected file, so the open stream is used. */
async function stdioBehind(name: string, found: Stats): Promise<Writable | null> {
  const isLink = (await readlink(name).catch(() => null)) !== null;
  if (!isLink && !name.startsWith('/dev/fd/')) return null;
  const isDescriptor = (descriptor: number): boolean => {
    // Without `bigint`, the stat of a pipe lingers in an array that Node's module loader also reads, and the next
    // import then fails to follow symbolic links.
    const { dev, ino } = fstatSync(descriptor, { bigint: true });
    return Number(dev) === found.dev && Number(ino) === found.ino;
  };
  if (isDescriptor(1)) return process.stdout;
  return isDescriptor(2) ? process.stderr : null;
}

/** A blocking open or write on a named pipe could not be interrupted, and would keep the process from exiting. */
async function openPipe(name: string, signal: AbortSignal | undefined): Promise<Writable> {
  const { Socket } = await import('node:net');
  while (!signal?.aborted) {
    try {
      return new Socket({ fd: openSync(name, constants.O_WRONLY | constants.O_NONBLOCK), readable: false });
    } catch (error) {
      if (systemCodeOf(error) !== 'ENXIO') throw error;
      await sleep(PIPE_POLL_MILLISECONDS);
    }
  }
  throw new HexmillError('ABORTED', `stopped while waiting for a reader of ${name}.`, { cause: signal.reason });
}
