// The JSON files of a dataset. The manifest is a stored format: later releases must go on reading version 1.
import * as z from 'zod/mini';
import type { TableLayout } from '../batch/layout.js';
import { JOB_ID, PART_PATH } from './names.js';

export const FORMAT = 1;
/** Goes up whenever units are planned otherwise or a wrong cell is mended, so that no dataset mixes two releases' work. */
export const REVISION = 3;

const count = z.int().check(z.nonnegative());
const sha256 = z.string().check(z.regex(/^[0-9a-f]{64}$/));

const PART = z.object({
  /** From the dataset's folder, with `/`. The pattern also keeps it from leading out of that folder. */
  path: z.string().check(z.regex(PART_PATH)),
  rows: count,
  bytes: count,
  sha256,
});

/** A remote file is not downloaded to be hashed: it has a `size` and an `etag`, and `sha256` is of those two. */
const FILE = z.object({ name: z.string(), sha256, size: z.optional(count), etag: z.optional(z.string()) });

/** What a dataset is made from: two runs with the same identity give the same rows. */
const IDENTITY = {
  /**
   * One entry for each file, or a single one for a stream or data in memory. Names are only for messages. `sidecars`
   * are the files that it is read with, and `folders` the Hive folders above it. Older manifests have neither.
   */
  input: z.array(z.extend(FILE, { sidecars: z.optional(z.array(FILE)), folders: z.optional(z.array(z.string())) })),
  options: z.record(z.string(), z.union([z.null(), z.boolean(), z.number(), z.string(), z.array(z.string())])),
};

const HEADER = {
  format: z.literal(FORMAT),
  id: z.string().check(z.regex(JOB_ID)),
  ...IDENTITY,
  partitionKey: z.string(),
  features: count,
  skippedFeatures: count,
};

export const MANIFEST_RECORD = z.object({ ...HEADER, emptyFeatures: count, rows: count, parts: z.array(PART) });

const POSITION = z.readonly(z.tuple([count, count]));

/** Written once, by whichever run comes first. Later runs follow its units instead of planning their own. */
export const JOB_RECORD = z.object({
  ...HEADER,
  /** That of the release which planned it. */
  revision: z.optional(count),
  /** The id of a record of another revision, whose files this job must clear away. */
  replaces: z.optional(z.string().check(z.regex(JOB_ID))),
  layout: z.custom<TableLayout>((value) => typeof value === 'object' && value !== null),
  shards: count,
  /** A union knows this before any unit runs; otherwise it comes from the receipts. */
  emptyFeatures: z.nullable(count),
  /** Each holds the rows from one position up to another, and writes one file in each partition it meets. */
  units: z.array(z.object({ from: POSITION, to: POSITION, shard: count, cost: z.number() })),
});

/** Written once all the files of a unit are on the disk. */
export const RECEIPT = z.object({
  tally: z.object({ cells: count, featuresWithCells: count, firstFeature: z.int(), lastFeature: z.int() }),
  parts: z.array(PART),
});

export type Part = z.infer<typeof PART>;
export type Manifest = z.infer<typeof MANIFEST_RECORD>;
export type JobRecord = z.infer<typeof JOB_RECORD>;
export type WorkUnit = JobRecord['units'][number];
export type Receipt = z.infer<typeof RECEIPT>;
export type Identity = Pick<Manifest, 'input' | 'options'>;
