import { createHash } from 'node:crypto';
import { columnNames } from '@hexmill/arrow-io/batch/layout';
import { partitionKeyFor, SUCCESS } from '@hexmill/arrow-io/dataset/names';
import { FORMAT, type Identity, type JobRecord, type Manifest, REVISION } from '@hexmill/arrow-io/dataset/records';
import { type DatasetState, DatasetStore } from '@hexmill/arrow-io/dataset/store';
import { strayFiles } from '@hexmill/arrow-io/dataset/verify';
import type { Source } from '@hexmill/arrow-io/scan/source';
import { mapAtOnce } from '@hexmill/arrow-io/storage/at-once';
import { HexmillError } from '@hexmill/core/errors';
import type { WriteOptions } from '../options.js';
import { invalidOption } from '../options.js';
import type { Command } from '../pipeline/command.js';
import { Job } from '../pipeline/job.js';
import type { Counts } from '../pipeline/pass.js';
import type { RowRange } from '../pipeline/row-range.js';
import type { Outcome } from '../pipeline/write-file.js';
import { checkNotReplaced, commitDataset, sealed, unlessFinishedElsewhere } from './commit.js';
import { DatasetJob } from './dataset-job.js';
import { checkSameJob, identityOf, mismatch } from './identity.js';
import { writeUnits } from './write-units.js';

type Recorded = Exclude<DatasetState, { kind: 'none' }>;

/** Writes a dataset, what is left of one, or one shard of one. */
export async function writeDataset<Options extends WriteOptions>(
  command: Command<Options>,
  source: Source,
  folder: string,
  options: Options,
): Promise<Outcome> {
  checkDatasetOptions(options);
  const store = await DatasetStore.open(folder, options);
  const found = await store.state();
  checkMayWrite(folder, found, options);
  return Job.run(options, async (job) => {
    const dataset = new DatasetJob(
      job,
      await command(job, source, options, { rereadable: true, output: folder }),
      options,
    );
    const identity = await identityOf(dataset);
    const begun = found.kind === 'none' || options.force ? await start(dataset, store, identity) : found;
    checkSameJob(folder, begun.record, identity);
    const isOutdated = begun.kind === 'started' && begun.record.revision !== REVISION;
    const state = isOutdated ? await restart(dataset, store, identity, begun.record) : begun;
    const result = await unlessFinishedElsewhere(store, state.record.id, () =>
      state.kind === 'written' ? sealed(store, state.record) : carryOn(dataset, store, state.record, options),
    );
    if (!('parts' in result)) return { ...result, seconds: job.seconds };
    await warnOfStrays(job, store, result);
    const { features, rows, emptyFeatures, skippedFeatures } = result;
    return { rowsRead: features, rows, empty: emptyFeatures, skipped: skippedFeatures, seconds: job.seconds };
  });
}

function checkDatasetOptions({ format, force, resume, shard }: WriteOptions): void {
  if (format && format !== 'parquet') throw invalidOption(`A dataset is Parquet, not ${format}. Leave out --format.`);
  if (force && resume) throw invalidOption('--force starts over and --resume continues. Give one of them.');
  if (force && shard) {
    throw invalidOption("With --force, each shard would delete the others' work. Leave it out, and use a new folder.");
  }
}

function checkMayWrite(folder: string, state: DatasetState, { force, resume, shard }: WriteOptions): void {
  const refusal = (cause: string): HexmillError => new HexmillError('OUTPUT_EXISTS', `${folder} ${cause}`);
  if (state.kind !== 'none') {
    if (force || resume || shard) return;
    if (state.kind === 'written')
      throw refusal('already holds a dataset. Choose another folder, or replace it with --force.');
    throw refusal('holds an unfinished dataset. Continue it with --resume, or start over with --force.');
  }
  // Left in place, it would tell readers that our unfinished dataset is complete.
  if (state.otherNames.includes(SUCCESS))
    throw refusal('holds a dataset that hexmill did not write. Choose another folder.');
  const visible = state.otherNames.find((name) => !name.startsWith('.') && name !== 'lost+found');
  if (visible && !force) {
    throw refusal(`is not empty (it holds ${visible}). Choose another folder, or write beside its files with --force.`);
  }
}

async function recordOf(dataset: DatasetJob, identity: Identity, shards: number): Promise<JobRecord> {
  const plan = await dataset.plan(shards);
  const { layout } = dataset.encoding;
  const content = JSON.stringify(identity.input, (key, value) => (key === 'name' ? undefined : value));
  const essence = [REVISION, content, identity.options, plan.units.map(({ from }) => from)];
  const id = createHash('sha256').update(JSON.stringify(essence)).digest('hex').slice(0, 12);
  return {
    format: FORMAT,
    revision: REVISION,
    id,
    ...identity,
    partitionKey: partitionKeyFor(columnNames(layout)),
    layout,
    ...plan,
  };
}

/** Plans the job and records it. Earlier output is deleted only once the whole input has proved valid. */
async function start(dataset: DatasetJob, store: DatasetStore, identity: Identity): Promise<Recorded> {
  const { force, shard } = dataset.options;
  const record = await recordOf(dataset, identity, shard?.count ?? 1);
  const earlier = await store.state();
  if (force && earlier.kind === 'started' && earlier.record.replaces) await store.removeParts(earlier.record.replaces);
  if (force && earlier.kind !== 'none') await store.discard(earlier.record.id);
  if (force || earlier.kind === 'none') await store.start(record);
  return recorded(store);
}

/** Does the work of another release again, since its units and perhaps its cells are not this one's. */
async function restart(
  dataset: DatasetJob,
  store: DatasetStore,
  identity: Identity,
  outdated: JobRecord,
): Promise<Recorded> {
  const record = await recordOf(dataset, identity, outdated.shards);
  if ((await recorded(store)).record.id === outdated.id) {
    const shards = outdated.shards > 1 ? ' Every shard must run again.' : '';
    const message = `${store.folder} was begun by another release of hexmill, so its rows are written anew.${shards}`;
    dataset.job.warn({ code: 'DATASET_RESTARTED', message });
    await store.restart({ ...record, replaces: outdated.id });
  }
  return recorded(store);
}

/** Another run may have been first, and then its record counts. */
async function recorded(store: DatasetStore): Promise<Recorded> {
  const state = await store.state();
  if (state.kind === 'none') throw mismatch(store.folder, 'another run is replacing it at this moment');
  return state;
}

async function carryOn(
  dataset: DatasetJob,
  store: DatasetStore,
  record: JobRecord,
  { shard }: WriteOptions,
): Promise<Manifest | Counts> {
  if (shard && shard.count !== record.shards) {
    throw mismatch(store.folder, `the number of shards was ${record.shards} and is now ${shard.count}`);
  }
  const pending: RowRange[] = [];
  let cells = 0;
  const own = [...record.units.entries()].filter(([, unit]) => !shard || unit.shard === shard.index % shard.count);
  const receipts = await mapAtOnce(own, ([id]) => store.receipt(record.id, id));
  for (const [at, [id, unit]] of own.entries()) {
    const receipt = receipts[at];
    if (receipt) cells += receipt.tally.cells;
    else pending.push({ unit: id, from: unit.from, to: unit.to });
  }
  cells += await writeUnits(dataset, store, record, pending);
  await checkNotReplaced(store, record.id);
  if (!shard) return commitDataset(store);
  return { rowsRead: record.features, rows: cells, empty: null, skipped: record.skippedFeatures };
}

async function warnOfStrays(job: Job, { storage, folder }: DatasetStore, { parts }: Manifest): Promise<void> {
  const strays = await strayFiles(storage, folder, parts);
  if (strays.length === 0) return;
  const others = strays.length > 1 ? ` and ${strays.length - 1} more Parquet files` : '';
  const message = `${folder} also holds ${strays[0]}${others}, which readers will take for a part of the dataset.`;
  job.warn({ code: 'STRAY_FILES', message });
}
