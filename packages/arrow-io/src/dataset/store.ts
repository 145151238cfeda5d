// The state of a dataset, on a disk or in a bucket. There are no locks, because a killed run could not release one.
// Instead every file appears whole or not at all, and runs of the same job write the same bytes under the same names.
import { HexmillError } from '@hexmill/core/errors';
import { type AccessOptions, joinPath } from '../storage/address.js';
import { mapAtOnce } from '../storage/at-once.js';
import { type Storage, storageOf } from '../storage/storage.js';
import { checkSizes, sizeProblemOf } from './files.js';
import { intendedName, isPartOf, JOB_ID, MANIFEST, PARTITION_FOLDER, SUCCESS, WORK_FOLDER } from './names.js';
import { readRecord, writeText } from './record-files.js';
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

  static async open(folder: string, options: AccessOptions): Promise<DatasetStore> {
    return new DatasetStore(await storageOf(folder, options), folder);
  }

  private constructor(
    readonly storage: Storage,
    readonly folder: string,
  ) {
    this.work = joinPath(folder, WORK_FOLDER);
  }

  /** Also completes a `discard` that was cut short. */
  async state(): Promise<DatasetState> {
    for (const name of await this.storage.namesIn(this.work)) {
      const jobId = name.slice(DISCARD_MARK.length);
      if (name.startsWith(DISCARD_MARK) && JOB_ID.test(jobId)) await this.discard(jobId);
    }
    // Looked for in the order in which they are written, so a run that moves on meanwhile cannot slip between two looks.
    const otherNames = (await this.storage.namesIn(this.folder)).filter((name) => name !== WORK_FOLDER);
    const job = await readRecord(this.storage, joinPath(this.work, JOB), JOB_RECORD);
    const manifest = await readRecord(this.storage, joinPath(this.folder, MANIFEST), MANIFEST_RECORD);
    if (manifest) return { kind: 'written', record: manifest };
    return job ? { kind: 'started', record: job } : { kind: 'none', otherNames };
  }

  /** Records the job, unless another run has just recorded one. */
  async start(record: JobRecord): Promise<void> {
    await this.storage.makeFolder(this.folder);
    await this.storage.makeFolder(this.work);
    await writeText(this.storage, joinPath(this.work, JOB), JSON.stringify(record), false).catch((error) => {
      if (!(error instanceof HexmillError && error.code === 'OUTPUT_EXISTS')) throw error;
    });
  }

  /** Puts a record in place of one of another revision. Every run that does so at once writes the same. */
  async restart(record: JobRecord & { readonly replaces: string }): Promise<void> {
    await writeText(this.storage, joinPath(this.work, JOB), JSON.stringify(record), true);
    await this.removeParts(record.replaces);
  }

  /** Null unless the unit is finished and its files are still there. */
  async receipt(jobId: string, unit: number): Promise<Receipt | null> {
    const receipt = await readRecord(this.storage, this.receiptPath(jobId, unit), RECEIPT).catch((error) => {
      if (error instanceof HexmillError && error.code === 'DATASET_CORRUPT') return null;
      throw error;
    });
    const problems = await mapAtOnce(receipt?.parts ?? [], (part) => sizeProblemOf(this.storage, this.folder, part));
    return problems.some(Boolean) ? null : receipt;
  }

  addReceipt(jobId: string, unit: number, receipt: Receipt): Promise<void> {
    return writeText(this.storage, this.receiptPath(jobId, unit), JSON.stringify(receipt), true);
  }

  addManifest(manifest: Manifest): Promise<void> {
    return writeText(this.storage, joinPath(this.folder, MANIFEST), `${JSON.stringify(manifest, null, 1)}\n`, true);
  }

  /** Clears away all that was only needed to get to the manifest, and marks the dataset as finished. */
  async seal({ id, parts }: Manifest): Promise<void> {
    await checkSizes(this.storage, this.folder, parts);
    await this.removeFromPartitions((name) => isPartOf(id, intendedName(name) ?? ''));
    await this.storage.removeUnfinished?.(this.folder, (name) => isPartOf(id, name));
    await this.removeWorkFiles();
    await this.storage.removeIfEmpty(this.work);
    // An empty file is whole as soon as it exists, and so needs no temporary name that could be left behind.
    if ((await this.storage.sizeOf(joinPath(this.folder, SUCCESS))) === null)
      await this.storage.touch(joinPath(this.folder, SUCCESS));
  }

  /** Deletes what that job wrote, and nothing else. */
  async discard(jobId: string): Promise<void> {
    const mark = joinPath(this.work, DISCARD_MARK + jobId);
    await this.storage.makeFolder(this.work);
    await this.storage.remove(joinPath(this.folder, SUCCESS));
    await this.storage.touch(mark);
    await this.storage.remove(joinPath(this.folder, MANIFEST));
    await this.removeWorkFiles();
    await this.removeParts(jobId);
    await this.storage.remove(mark);
  }

  async removeParts(jobId: string): Promise<void> {
    await this.storage.removeUnfinished?.(this.folder, (name) => isPartOf(jobId, name));
    await this.removeFromPartitions((name) => isPartOf(jobId, intendedName(name) ?? name));
  }

  private receiptPath(jobId: string, unit: number): string {
    return joinPath(this.work, `unit-${unit}-${jobId}.json`);
  }

  private async removeWorkFiles(): Promise<void> {
    await mapAtOnce(await this.storage.namesIn(this.work), async (name) => {
      const intended = intendedName(name) ?? name;
      if (intended === JOB || RECEIPT_NAME.test(intended)) await this.storage.remove(joinPath(this.work, name));
    });
    for (const name of await this.storage.namesIn(this.folder)) {
      if (intendedName(name) === MANIFEST) await this.storage.remove(joinPath(this.folder, name));
    }
  }

  private async removeFromPartitions(isDoomed: (fileName: string) => boolean): Promise<void> {
    await mapAtOnce(await this.storage.namesIn(this.folder), async (partition) => {
      if (!PARTITION_FOLDER.test(partition)) return;
      const folder = joinPath(this.folder, partition);
      const names = await this.storage.namesIn(folder);
      const doomed = names.filter(isDoomed);
      await mapAtOnce(doomed, (name) => this.storage.remove(joinPath(folder, name)));
      if (doomed.length === names.length) await this.storage.removeIfEmpty(folder);
    });
  }
}
