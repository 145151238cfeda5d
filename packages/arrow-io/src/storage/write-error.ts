import { HexmillError } from '@hexmill/core/errors';

const NO_SPACE = 'Free some space, or write somewhere else.';
const NO_ACCESS = 'permission is denied. Write to a folder that you may change.';

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: `the disk is full. ${NO_SPACE}`,
  EDQUOT: `the disk quota is used up. ${NO_SPACE}`,
  EFBIG: 'the file is larger than the system allows. Write a dataset, or use a coarser resolution.',
  EROFS: 'the file system is read-only. Write somewhere else.',
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
};

/** Faults of the path itself, which are the caller's to mend. */
const PATH_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist. Create the folder first.',
  ENOTDIR: 'a part of the path is a file, not a folder. Choose another path.',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one.',
  ELOOP: 'its symbolic links form a loop. Choose another path.',
};

const CLOSED_CODES = new Set(['EPIPE', 'ECONNRESET', 'ERR_STREAM_DESTROYED', 'ERR_STREAM_PREMATURE_CLOSE']);

export function systemCodeOf(error: unknown): string {
  return String((error as { code?: unknown } | null | undefined)?.code);
}

/** A failure to write to `name`, with its cause and remedy. */
export function writeError(name: string, cause: unknown): HexmillError {
  if (cause instanceof HexmillError) return cause;
  const code = systemCodeOf(cause);
  const reason = isClosing(cause)
    ? 'its reader closed it.'
    : (PATH_CAUSES[code] ?? SYSTEM_CAUSES[code] ?? (cause instanceof Error ? cause.message : String(cause)));
  return new HexmillError(code in PATH_CAUSES ? 'INVALID_OPTION' : 'WRITE_FAILED', `cannot write ${name}: ${reason}`, {
    cause,
  });
}

export function isClosing(cause: unknown): boolean {
  return CLOSED_CODES.has(systemCodeOf(cause));
}

/** The reader of stdout, or of the caller's stream, has left, as `| head` does. A named pipe's may not. */
export class ClosedOutput extends HexmillError {
  constructor(message: string, cause: unknown) {
    super('WRITE_FAILED', message, { cause });
  }
}

export function isClosedOutput(error: unknown): boolean {
  return error instanceof ClosedOutput;
}

export function outputExists(name: string): HexmillError {
  return new HexmillError('OUTPUT_EXISTS', `${name} already exists. Choose another name, or replace it with --force.`);
}
