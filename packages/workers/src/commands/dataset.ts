// The library's functions for datasets. Their code loads on demand, since most jobs need none of it.

import type { Manifest } from '@hexmill/arrow-io/dataset/records';
import type { Source } from '@hexmill/arrow-io/scan/source';
import { checkWritable } from '@hexmill/arrow-io/storage/address';
import { HexmillError } from '@hexmill/core/errors';
import * as z from 'zod/mini';
import type { Plan } from '../dataset/plan.js';
import type { PartitionOptions, RowOptions } from '../options.js';
import { CALLBACK, checkOptions, LAYOUT_RULES, MAX_SHARDS, RUN_RULES, wholeNumber } from '../options.js';
import type { ReportOptions } from '../pipeline/report.js';
import { Meter } from '../pipeline/report.js';
import type { RunOptions } from '../run/runner.js';
import { fillCommand } from './fill.js';
import type { JobOptions } from './fill-options.js';
import { checkJobOptions } from './fill-options.js';

const ACCESS_RULES = { signal: RUN_RULES.signal, anonymous: RUN_RULES.anonymous };

export interface PlanOptions extends JobOptions, RowOptions, PartitionOptions {
  /** How many shards to share the job among; 1 by default. */
  readonly shards?: number;
}

export interface DatasetSummary {
  readonly features: number;
  readonly cells: number;
  readonly files: number;
  readonly bytes: number;
}

export type CommitOptions = Pick<RunOptions, 'signal' | 'anonymous'>;
export type VerifyOptions = CommitOptions & Pick<ReportOptions, 'onProgress'>;

/** What `fillTo` would write to a dataset with these options, and how it would be shared among shards. */
export async function plan(source: Source, options: PlanOptions): Promise<Plan> {
  checkJobOptions(options, { ...LAYOUT_RULES, shards: z.optional(wholeNumber(1, MAX_SHARDS)) });
  return (await import('../dataset/plan.js')).planDataset<PlanOptions>(fillCommand, source, options);
}

/** Finishes a dataset that was written in shards. Fails with `DATASET_INCOMPLETE`, naming any that are missing. */
export async function commit(folder: string, options: CommitOptions = {}): Promise<DatasetSummary> {
  checkFolder(folder);
  checkOptions(options, ACCESS_RULES);
  const { DatasetStore } = await import('@hexmill/arrow-io/dataset/store');
  const { commitDataset } = await import('../dataset/commit.js');
  return summaryOf(await commitDataset(await DatasetStore.open(folder, options)));
}

/** Checks each file of a dataset against the manifest. Fails with `DATASET_CORRUPT`, listing what differs. */
export async function verify(folder: string, options: VerifyOptions = {}): Promise<DatasetSummary> {
  checkFolder(folder);
  checkOptions(options, { ...ACCESS_RULES, onProgress: CALLBACK });
  const { verifyDataset } = await import('@hexmill/arrow-io/dataset/verify');
  const meter = new Meter('verifying', options);
  let cells = 0;
  const manifest = await verifyDataset(folder, {
    signal: options.signal,
    anonymous: options.anonymous,
    onPart: (part, { rows }) => {
      cells += part.rows;
      meter.update(cells, rows > 0 ? cells / rows : 1);
    },
  });
  meter.finish(cells);
  return summaryOf(manifest);
}

function checkFolder(folder: unknown): void {
  if (typeof folder !== 'string') throw new HexmillError('INVALID_ARGUMENT', "Give the path of a dataset's folder.");
  checkWritable(folder);
}

function summaryOf({ features, rows, parts }: Manifest): DatasetSummary {
  return { features, cells: rows, files: parts.length, bytes: parts.reduce((sum, part) => sum + part.bytes, 0) };
}
