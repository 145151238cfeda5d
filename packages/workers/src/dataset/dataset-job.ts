import { HEXAGON_DESCENDANTS } from '@hexmill/core/grid/cell-id';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import type { Job } from '../fill/job.js';
import type { JobOptions, PartitionOptions } from '../fill/options.js';
import { chooseEncoding } from '../fill/rows.js';
import { gatherUnion, type Union } from '../fill/union.js';
import { type Amount, type Encoding, rowCost } from '../output/task-size.js';

const FILE_BYTES = 100e6;
/** Some readers count a file's rows in 32 bits. */
const MOST_FILE_ROWS = 1e9;
/** A unit's cover is held in memory while it is sorted into partitions; this keeps it to some tens of megabytes. */
const UNIT_WORK = 2e6;
/** Units are made of atoms, and so come within this share of their limit. */
const ATOMS_PER_UNIT = 8;

/** What planning and writing a dataset both need to know. */
export class DatasetJob {
  readonly spec: FillSpec;
  readonly encoding: Encoding;
  /** The most for one unit: the work that is done again after a kill, and the most that one file holds. */
  readonly unitLimits: Amount;
  readonly atomLimits: Amount;
  private gathering?: Promise<Union>;

  constructor(
    readonly job: Job,
    readonly options: JobOptions & PartitionOptions,
  ) {
    this.spec = { ...job.spec, coarsestRes: options.partitionRes ?? 0 };
    this.encoding = chooseEncoding(job, 'parquet');
    const cells = options.fileRows ?? Math.min(MOST_FILE_ROWS, FILE_BYTES / rowCost(this.encoding).bytes);
    this.unitLimits = { cells, work: UNIT_WORK };
    this.atomLimits = { cells: this.unitLimits.cells / ATOMS_PER_UNIT, work: UNIT_WORK / ATOMS_PER_UNIT };
  }

  /** For a job with `union`. No entry of its cover is larger than an atom, so units can be cut between entries. */
  union(): Promise<Union> {
    const { res, compact, coarsestRes } = this.spec;
    const depth = HEXAGON_DESCENDANTS.findLastIndex((cells) => cells <= this.atomLimits.cells);
    this.gathering ??= gatherUnion(this.job, compact ? coarsestRes : Math.max(coarsestRes, res - depth));
    return this.gathering;
  }
}
