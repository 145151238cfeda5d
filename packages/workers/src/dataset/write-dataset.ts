import { createHash } from 'node:crypto';
import { columnNames } from '@hexmill/arrow-io/batch/layout';
import { partitionKeyFor, SUCCESS } from '@hexmill/arrow-io/dataset/names';
import { FORMAT, type Identity, type JobRecord, type Manifest } from '@hexmill/arrow-io/dataset/records';
import { type DatasetState, DatasetStore } from '@hexmill/arrow-io/dataset/store';
import { strayFiles } from '@hexmill/arrow-io/dataset/verify';
import type { Source } from '@hexmill/arrow-io/scan/scan';
import { HexmillError } from '@hexmill/core/errors';
import { withJob } from '../fill/job.js';
import type { FillToOptions } from '../fill/options.js';
import type { Span } from '../fill/span.js';
import type { Counts, Summary } from '../fill/summary.js';
import { invalidOption } from '../options.js';
import { warn } from '../report.js';
import { checkNotReplaced, commitDataset, sealed, unlessFinishedElsewhere } from './commit.js';
import { DatasetJob } from './dataset-job.js';
import { checkSameJob, identityOf, mismatch } from './identity.js';
import { makePlan } from './make-plan.js';
import { writeUnits } from './write-units.js';

type Recorded = Exclude<DatasetState, { kind: 'none' }>;

/** Writes a dataset, what is left of one, or one shard of one. */
export async function writeDataset(source: Source, folder: string, options: FillToOptions): Promise<Summary> {
  checkDatasetOptions(options);
  const store = new DatasetStore(folder);
  const found = await store.state();
  checkMayWrite(folder, found, options);
  return withJob(source, options, true, async (job) => {
    const dataset = new DatasetJob(job, options);
    const identity = await identityOf(dataset);
    const state = found.kind === 'none' || options.force ? await start(dataset, store, identity, options) : found;
    checkSameJob(folder, state.record, identity);
    const result = await unlessFinishedElsewhere(store, state.record.id, () =>
      state.kind === 'written' ? sealed(store, state.record) : carryOn(dataset, store, state.record, options),
    );
    if (!('parts' in result)) return { ...result, seconds: job.seconds };
    await warnOfStrays(folder, result, options);
    const { features, rows, emptyFeatures, skippedFeatures } = result;
    return { features, cells: rows, emptyFeatures, skippedFeatures, seconds: job.seconds };
  });
}

function checkDatasetOptions({ format, force, resume, shard }: FillToOptions): void {
  if (format && format !== 'parquet') throw invalidOption(`A dataset is Parquet, not ${format}. Leave out --format.`);
  if (force && resume) throw invalidOption('--force starts over and --resume continues. Give one of them.');
  if (force && shard) {
    throw invalidOption("With --force, each shard would delete the others' work. Leave it out, and use a new folder.");
  }
}

function checkMayWrite(folder: string, state: DatasetState, { force, resume, shard }: FillToOptions): void {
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

/** Plans the job and records it. Earlier output is deleted only once the whole input has proved valid. */
async function start(
  dataset: DatasetJob,
  store: DatasetStore,
  identity: Identity,
  { force, shard }: FillToOptions,
): Promise<Recorded> {
  const plan = await makePlan(dataset, shard?.count ?? 1);
  const { layout } = dataset.encoding;
  const essence = [identity.input.map(({ sha256 }) => sha256), identity.options, plan.units.map(({ from }) => from)];
  const id = createHash('sha256').update(JSON.stringify(essence)).digest('hex').slice(0, 12);
  const earlier = await store.state();
  if (force && earlier.kind !== 'none') await store.discard(earlier.record.id);
  if (force || earlier.kind === 'none') {
    const partitionKey = partitionKeyFor(columnNames(layout));
    await store.start({ format: FORMAT, id, ...identity, partitionKey, layout, ...plan });
  }
  // Another run may have been first, and then its record counts.
  const state = await store.state();
  if (state.kind === 'none') throw mismatch(store.folder, 'another run is replacing it at this moment');
  return state;
}

async function carryOn(
  dataset: DatasetJob,
  store: DatasetStore,
  record: JobRecord,
  { shard }: FillToOptions,
): Promise<Manifest | Counts> {
  if (shard && shard.count !== record.shards) {
    throw mismatch(store.folder, `the number of shards was ${record.shards} and is now ${shard.count}`);
  }
  const pending: Span[] = [];
  let cells = 0;
  for (const [id, unit] of record.units.entries()) {
    if (shard && unit.shard !== shard.index % shard.count) continue;
    const receipt = await store.receipt(record.id, id);
    if (receipt) cells += receipt.tally.cells;
    else pending.push({ id, from: unit.from, to: unit.to });
  }
  cells += await writeUnits(dataset, store, record, pending);
  await checkNotReplaced(store, record.id);
  if (!shard) return commitDataset(store.folder);
  return { features: record.features, cells, emptyFeatures: null, skippedFeatures: record.skippedFeatures };
}

async function warnOfStrays(folder: string, { parts }: Manifest, options: FillToOptions): Promise<void> {
  const strays = await strayFiles(folder, parts);
  if (strays.length === 0) return;
  const others = strays.length > 1 ? ` and ${strays.length - 1} more Parquet files` : '';
  const message = `${folder} also holds ${strays[0]}${others}, which readers will take for a part of the dataset.`;
  warn(options, { code: 'STRAY_FILES', message, count: 0, feature: null });
}
