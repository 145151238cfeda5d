import { notADataset } from '@hexmill/arrow-io/dataset/files';
import { partPath } from '@hexmill/arrow-io/dataset/names';
import type { JobRecord, Manifest, Part } from '@hexmill/arrow-io/dataset/records';
import type { DatasetStore } from '@hexmill/arrow-io/dataset/store';
import { mapAtOnce } from '@hexmill/arrow-io/storage/at-once';
import { idToHex } from '@hexmill/core/cells/id-text';
import { HexmillError } from '@hexmill/core/errors';
import { BASE_CELL_LOW, baseCellHigh, firstDescendantHigh, firstDescendantLow } from '@hexmill/core/grid/cell-id';
import { appendTally, emptyTally } from '../pipeline/tally.js';
import { Runner } from '../run/runner.js';
import { PartWriter } from './part-writer.js';

/** Finishes a dataset whose units are all written, or names the shards that are not. Doing it again is harmless. */
export async function commitDataset(store: DatasetStore): Promise<Manifest> {
  const state = await store.state();
  if (state.kind === 'none') throw notADataset(store.folder);
  const { record } = state;
  return unlessFinishedElsewhere(store, record.id, async () => {
    if (state.kind === 'written') return sealed(store, state.record);
    const manifest = await gatherManifest(store, state.record);
    if (state.record.replaces) await store.removeParts(state.record.replaces);
    await store.addManifest(manifest);
    return sealed(store, manifest);
  });
}

/** A run that finishes the same job clears away what this one is working with. That failure is a success. */
export async function unlessFinishedElsewhere<Result>(
  store: DatasetStore,
  jobId: string,
  work: () => Promise<Result>,
): Promise<Result | Manifest> {
  try {
    return await work();
  } catch (error) {
    const state = await store.state().catch(() => null);
    if (state?.kind === 'written' && state.record.id === jobId) return sealed(store, state.record);
    if (state && state.kind !== 'none') await checkNotReplaced(store, jobId);
    throw error;
  }
}

/** If `force` has put another job in this one's place, takes back what was written since, which would add rows to it. */
export async function checkNotReplaced(store: DatasetStore, jobId: string): Promise<void> {
  const state = await store.state();
  if (state.kind !== 'none' && state.record.id === jobId) return;
  await store.removeParts(jobId);
  throw new HexmillError(
    'DATASET_MISMATCH',
    `${store.folder} was replaced while this job ran. Give each job its own folder.`,
  );
}

export async function sealed(store: DatasetStore, manifest: Manifest): Promise<Manifest> {
  await store.seal(manifest);
  return manifest;
}

async function gatherManifest(store: DatasetStore, record: JobRecord): Promise<Manifest> {
  const { layout: _, revision: __, replaces: ___, shards, units, emptyFeatures, ...header } = record;
  const tally = emptyTally();
  const parts: Part[] = [];
  const missing = new Set<number>();
  const receipts = await mapAtOnce(units, (_, unit) => store.receipt(record.id, unit));
  for (const [unit, { shard }] of units.entries()) {
    const receipt = receipts[unit];
    if (!receipt) missing.add(shard);
    else {
      appendTally(tally, receipt.tally);
      for (const part of receipt.parts) parts.push(part);
    }
  }
  if (missing.size > 0)
    throw incomplete(
      store.folder,
      [...missing].sort((a, b) => a - b),
      shards,
    );
  if (parts.length === 0) parts.push(await writeEmptyPart(store, record));
  const partitionOf = ({ path }: Part): string => path.slice(0, path.indexOf('/'));
  parts.sort((a, b) => Number(partitionOf(a) > partitionOf(b)) - Number(partitionOf(a) < partitionOf(b)));
  const empty = emptyFeatures ?? header.features - header.skippedFeatures - tally.featuresWithCells;
  return { ...header, emptyFeatures: empty, rows: tally.cells, parts };
}

function incomplete(folder: string, missing: readonly number[], shards: number): HexmillError {
  if (shards === 1) {
    return new HexmillError('DATASET_INCOMPLETE', `${folder} is unfinished. Run its command again with --resume.`);
  }
  const which =
    missing.length === 1 ? `shard ${missing[0]} of ${shards} is` : `shards ${inRanges(missing)} of ${shards} are`;
  return new HexmillError(
    'DATASET_INCOMPLETE',
    `${folder}: ${which} missing. Run each, as in --shard ${missing[0]}/${shards}, and commit again.`,
  );
}

/** `0-3,7`, as Slurm's --array takes it. */
function inRanges(ascending: readonly number[]): string {
  const ranges: [number, number][] = [];
  for (const value of ascending) {
    const last = ranges.at(-1);
    if (last?.[1] === value - 1) last[1] = value;
    else ranges.push([value, value]);
  }
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(',');
}

/** Readers refuse a folder with no files, so a dataset with no rows gets one that has only the schema. */
async function writeEmptyPart(store: DatasetStore, { id, layout, options, partitionKey }: JobRecord): Promise<Part> {
  const [high, res] = [baseCellHigh(0), Number(options.partitionRes)];
  const partition = idToHex(firstDescendantHigh(high, res), firstDescendantLow(high, BASE_CELL_LOW, res));
  const runner = new Runner({ workers: 1 });
  try {
    const writer = new PartWriter(runner, store, { format: 'parquet', layout });
    const part = await writer.write(partPath(partitionKey, partition, 0, id), []);
    await writer.settle();
    return part;
  } finally {
    await runner.close();
  }
}
