import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';

/** Copies bytes to a temporary file that has no name, so that it is gone however the process ends. */
export async function spool(blocks: AsyncIterable<Uint8Array>): Promise<{ handle: FileHandle; size: number }> {
  const path = join(tmpdir(), `hexmill-${crypto.randomUUID()}`);
  const handle = await open(path, 'wx+', 0o600).catch(failToSpool);
  try {
    await unlink(path).catch(failToSpool);
    let size = 0;
    for await (const block of blocks) {
      await handle.appendFile(block).catch(failToSpool);
      size += block.length;
    }
    return { handle, size };
  } catch (error) {
    await handle.close();
    throw error;
  }
}

export function failToSpool(error: Error): never {
  throw new HexmillError(
    'WRITE_FAILED',
    `The input needs a temporary copy in ${tmpdir()}, which failed (${error.message}). Set TMPDIR to a folder with room.`,
    { cause: error },
  );
}
