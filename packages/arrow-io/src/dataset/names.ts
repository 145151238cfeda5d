// The names in a dataset's folder. Spark and pyarrow pass over those that start with `_` or `.`, and DuckDB's globs
// over those that do not end in `.parquet`.

export const MANIFEST = '_manifest.json';
export const SUCCESS = '_SUCCESS';
/** Holds the job's record and the receipts of finished units, until the manifest takes their place. */
export const WORK_FOLDER = '_hexmill';

const PARTITION_KEY = 'h3_parent';

/** The key of the partition folders, which readers add as a column and so must differ from the others. */
export function partitionKeyFor(columns: readonly string[]): string {
  const taken = new Set(columns.map((name) => name.toLowerCase()));
  let key = PARTITION_KEY;
  while (taken.has(key)) key += '_';
  return key;
}

/** The job's id is in the name, so that its files can be told from all others even before they have a receipt. */
export function partPath(partitionKey: string, partition: string, unit: number, jobId: string): string {
  return `${partitionKey}=${partition}/part-${String(unit).padStart(6, '0')}-${jobId}.parquet`;
}

export const JOB_ID = /^[0-9a-f]{12}$/;
export const PARTITION_FOLDER = /^h3_parent_*=[0-9a-f]{15}$/;
export const PART_PATH = /^h3_parent_*=[0-9a-f]{15}\/part-\d+-[0-9a-f]{12}\.parquet$/;

export function isPartOf(jobId: string, fileName: string): boolean {
  return /^part-\d+-([0-9a-f]{12})\.parquet$/.exec(fileName)?.[1] === jobId;
}

/** The name that a temporary file was to get, if it is one of a sink's. */
export function intendedName(fileName: string): string | undefined {
  return /^\.(.+)\.\d+-[0-9a-z]*\.tmp$/.exec(fileName)?.[1];
}
