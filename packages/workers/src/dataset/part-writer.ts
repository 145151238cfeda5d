import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import type { Part } from '@hexmill/arrow-io/dataset/records';
import type { DatasetStore } from '@hexmill/arrow-io/dataset/store';
import type { EncodedChunk, Encoding } from '@hexmill/arrow-io/formats/encoding';
import { joinPath } from '@hexmill/arrow-io/storage/address';
import type { Output } from '@hexmill/arrow-io/storage/output';
import { writeFile } from '../pipeline/write-file.js';
import type { Runner } from '../run/runner.js';

/** Syncing a file takes longer than writing a small one, so this many may be syncing while the next is written. */
const MOST_SYNCING = 8;

/** Writes a dataset's files one after another. None is sure to be on the disk until `settle` resolves. */
export class PartWriter {
  private readonly syncing: Promise<void>[] = [];

  constructor(
    private readonly runner: Runner,
    private readonly store: DatasetStore,
    private readonly encoding: Encoding,
  ) {}

  async write(path: string, chunks: Iterable<EncodedChunk> | AsyncIterable<EncodedChunk>): Promise<Part> {
    if (this.syncing.length >= MOST_SYNCING) await this.syncing.shift();
    const { storage, folder } = this.store;
    const fullPath = joinPath(folder, path);
    await storage.makeFolder(dirname(fullPath));
    // A file of this name can only be this same part, left by a run that got no further.
    const file = await storage.create(fullPath, true);
    const hash = createHash('sha256');
    const output: Output = {
      write: (parts) => {
        for (const part of parts) hash.update(part);
        return file.write(parts);
      },
      commit: async () => {
        const committing = file.commit();
        // Its failure is thrown when it is awaited in its turn.
        committing.catch(() => {});
        this.syncing.push(committing);
      },
      discard: () => file.discard(),
    };
    const { rows, bytes } = await writeFile(this.runner, chunks, this.encoding, output);
    return { path, rows, bytes, sha256: hash.digest('hex') };
  }

  async settle(): Promise<void> {
    for (const result of await Promise.allSettled(this.syncing.splice(0))) {
      if (result.status === 'rejected') throw result.reason;
    }
  }
}
