// The state of a dataset on the disk. There are no locks, because a killed run could not release one. Instead every
// file appears whole or not at all, and runs of the same job write the same bytes under the same names.
import { join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import { makeFolder, namesIn, readRecord, removeFile, removeIfEmpty, sizeOf, touch, writeText } from './disk.js';
import { checkSizes, sizeProblemOf } from './files.js';
import { intendedName, isPartOf, JOB_ID, MANIFEST, PARTITION_FOLDER, SUCCESS, WORK_FOLDER } from './names.js';
import { JOB_RECORD, type JobRecord, MANIFEST_RECORD, type Manifest, RECEIPT, type Receipt } from './records.js';

const JOB = 'job.json';
const RECEIPT_NAME = /^unit-\d+-[0-9a-f]{12}\.json$/;
/** With a job's id after it, marks that job as being deleted. */
const DISCARD_MARK = 'discard-';

export type DatasetState =
  | { readonly kind: 'none'; readonly otherNames: readonly string[] }
  | { readonly kind: 'started'; readonly record: JobRecord }
  /** All parts are written; `seal` may still be needed. */
  | { readonly kind: 'written'; readonly record: Manifest };

export class DatasetStore {
  private readonly work: string;

  constructor(readonly folder: string) {
    this.work = join(folder, WORK_FOLDER);
  }

  /** Also completes a `discard` that was cut short. */
  async state(): Promise<DatasetState> {
    for (const name of await namesIn(this.work)) {
      const jobId = name.slice(DISCARD_MARK.length);
      if (name.startsWith(DISCARD_MARK) && JOB_ID.test(jobId)) await this.discard(jobId);
    }
    // Looked for in the order in which they are written, so a run that moves on meanwhile cannot slip between two looks.
    const otherNames = (await namesIn(this.folder)).filter((name) => name !== WORK_FOLDER);
    const job = await readRecord(join(this.work, JOB), JOB_RECORD);
    const manifest = await readRecord(join(this.folder, MANIFEST), MANIFEST_RECORD);
    if (manifest) return { kind: 'written', record: manifest };
    return job ? { kind: 'started', record: job } : { kind: 'none', otherNames };
  }

  /** Records the job, unless another run has just recorded one. */
  async start(record: JobRecord): Promise<void> {
    await makeFolder(this.folder);
    await makeFolder(this.work);
    await writeText(join(this.work, JOB), JSON.stringify(record), false).catch((error) => {
      if (!(error instanceof HexmillError && error.code === 'OUTPUT_EXISTS')) throw error;
    });
  }

  /** Puts a record in place of one of another revision. Every run that does so at once writes the same. */
  async restart(record: JobRecord & { readonly replaces: string }): Promise<void> {
    await writeText(join(this.work, JOB), JSON.stringify(record), true);
    await this.removeParts(record.replaces);
  }

  /** Null unless the unit is finished and its files are still there. */
  async receipt(jobId: string, unit: number): Promise<Receipt | null> {
    const receipt = await readRecord(this.receiptPath(jobId, unit), RECEIPT).catch((error) => {
      if (error instanceof HexmillError && error.code === 'DATASET_CORRUPT') return null;
      throw error;
    });
    for (const part of receipt?.parts ?? []) if (await sizeProblemOf(this.folder, part)) return null;
    return receipt;
  }

  addReceipt(jobId: string, unit: number, receipt: Receipt): Promise<void> {
    return writeText(this.receiptPath(jobId, unit), JSON.stringify(receipt), true);
  }

  addManifest(manifest: Manifest): Promise<void> {
    return writeText(join(this.folder, MANIFEST), `${JSON.stringify(manifest, null, 1)}\n`, true);
  }

  /** Clears away all that was only needed to get to the manifest, and marks the dataset as finished. */
  async seal({ id, parts }: Manifest): Promise<void> {
    await checkSizes(this.folder, parts);
    await this.removeFromPartitions((name) => isPartOf(id, intendedName(name) ?? ''));
    await this.removeWorkFiles();
    await removeIfEmpty(this.work);
    // An empty file is whole as soon as it exists, and so needs no temporary name that could be left behind.
    if ((await sizeOf(join(this.folder, SUCCESS))) === null) await touch(join(this.folder, SUCCESS));
  }

  /** Deletes what that job wrote, and nothing else. */
  async discard(jobId: string): Promise<void> {
    const mark = join(this.work, DISCARD_MARK + jobId);
    await makeFolder(this.work);
    await removeFile(join(this.folder, SUCCESS));
    await touch(mark);
    await removeFile(join(this.folder, MANIFEST));
    await this.removeWorkFiles();
    await this.removeParts(jobId);
    await removeFile(mark);
  }

  removeParts(jobId: string): Promise<void> {
    return this.removeFromPartitions((name) => isPartOf(jobId, intendedName(name) ?? name));
  }

  private receiptPath(jobId: string, unit: number): string {
    return join(this.work, `unit-${unit}-${jobId}.json`);
  }

  private async removeWorkFiles(): Promise<void> {
    for (const name of await namesIn(this.work)) {
      const intended = intendedName(name) ?? name;
      if (intended === JOB || RECEIPT_NAME.test(intended)) await removeFile(join(this.work, name));
    }
    for (const name of await namesIn(this.folder)) {
      if (intendedName(name) === MANIFEST) await removeFile(join(this.folder, name));
    }
  }

  private async removeFromPartitions(isDoomed: (fileName: string) => boolean): Promise<void> {
    for (const partition of await namesIn(this.folder)) {
      if (!PARTITION_FOLDER.test(partition)) continue;
      const folder = join(this.folder, partition);
      const names = await namesIn(folder);
      const doomed = names.filter(isDoomed);
      for (const name of doomed) await removeFile(join(folder, name));
      if (doomed.length === names.length) await removeIfEmpty(folder);
    }
  }
}
