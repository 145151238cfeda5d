import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import type { JobRecord } from '@hexmill/arrow-io/dataset/records';
import type { Encoding } from '@hexmill/arrow-io/formats/encoding';
import type { Load } from '@hexmill/core/tiler/tiler';
import { invalidOption, type WriteOptions } from '../options.js';
import { chooseEncoding, countsOf, enforceLimit, type Pipeline, passOver } from '../pipeline/command.js';
import { rowCost } from '../pipeline/cost.js';
import type { Job } from '../pipeline/job.js';
import type { OperatorSpec } from '../pipeline/registry.js';
import type { RowRange } from '../pipeline/row-range.js';
import { appendTally, emptyTally, type Tally } from '../pipeline/tally.js';
import { EstimateList } from './estimates.js';
import { cutIntoUnits } from './units.js';

export type UnitPlan = Pick<JobRecord, 'features' | 'skippedFeatures' | 'emptyFeatures' | 'shards' | 'units'>;

export interface UnitRows {
  readonly unit: number;
  readonly tally: Tally;
  /** By the partition's id, ascending: the batches that make up its file. */
  readonly files: [partition: string, batches: CellBatch[]][];
}

const FILE_BYTES = 100e6;
/** Some readers count a file's rows in 32 bits. */
const MOST_FILE_ROWS = 1e9;
/** A unit is held in memory while it is sorted into partitions; this keeps it to some tens of megabytes. */
const UNIT_WORK = 2e6;
/** Units are made of estimates, and so come within this share of their limit. */
const ESTIMATES_PER_UNIT = 8;

/** Any command's rows, as the work units of a dataset. */
export class DatasetJob {
  readonly encoding: Encoding;
  readonly partitionRes: number;
  /** The most for one unit: the work that is done again after a kill, and the most that one file holds. */
  private readonly unitLimits: Load;
  /** Set if the rows come straight from a fill, which can be planned and clipped without finding a cell. */
  private readonly fill: Extract<OperatorSpec, { kind: 'fill' }> | undefined;
  private readonly refined: readonly OperatorSpec[];

  constructor(
    readonly job: Job,
    readonly pipeline: Pipeline,
    readonly options: WriteOptions,
  ) {
    const { res } = pipeline.columns.metadata;
    this.partitionRes = options.partitionRes ?? 0;
    if (this.partitionRes > (res ?? 0)) {
      throw invalidOption(`--partition-res must be at most the cells' resolution (${res}), not ${this.partitionRes}.`);
    }
    this.encoding = chooseEncoding(job, pipeline, 'parquet', options);
    const cells = options.fileRows ?? Math.min(MOST_FILE_ROWS, FILE_BYTES / rowCost(this.encoding).bytes);
    this.unitLimits = { cells, work: UNIT_WORK };
    this.fill = pipeline.operators.find((operator) => operator.kind === 'fill');
    this.refined = [...pipeline.operators, { kind: 'refine', res: this.partitionRes }];
  }

  /** Checks the whole input and cuts the job into units. They depend on the input and options, never on the workers. */
  async plan(shards: number): Promise<UnitPlan> {
    const { job, pipeline, unitLimits, fill } = this;
    await enforceLimit(job, pipeline);
    const limits = { cells: unitLimits.cells / ESTIMATES_PER_UNIT, work: unitLimits.work / ESTIMATES_PER_UNIT };
    const rules = { rowWork: rowCost(this.encoding).work, limits };
    const sink = fill
      ? ({ kind: 'estimateFill', spec: fill.spec, rules } as const)
      : ({ kind: 'estimateCells', rules } as const);
    const pass = passOver(job, pipeline, { operators: fill ? [] : this.refined, sink }, { phase: 'planning' });
    const list = new EstimateList(rules);
    for await (const estimates of pass) for (const { from, cells, work } of estimates) list.add(from, cells, work);
    const { rowsRead, skipped, empty } = countsOf(pipeline, pass);
    // Only a fill can leave a row with no cell.
    const emptyFeatures = fill ? null : 'command' in pipeline.settings ? 0 : empty;
    const units = cutIntoUnits(list.estimates, shards, rules, unitLimits);
    return { features: rowsRead, skippedFeatures: skipped, emptyFeatures, shards, units };
  }

  /** The rows of each of these units in turn, also of those that have none. */
  async *rowsOf(ranges: readonly RowRange[]): AsyncGenerator<UnitRows> {
    if (ranges.length === 0) return;
    const operators: readonly OperatorSpec[] = this.fill ? [this.fill] : [...this.refined, { kind: 'clip' }];
    const sink = { kind: 'partitions', res: this.partitionRes } as const;
    const files = new Map<string, CellBatch[]>();
    let tally = emptyTally();
    let next = 0;
    function finishUnit(): UnitRows {
      const rows = { unit: ranges[next++].unit, tally, files: [...files].sort(([a], [b]) => (a < b ? -1 : 1)) };
      files.clear();
      tally = emptyTally();
      return rows;
    }
    for await (const found of passOver(
      this.job,
      this.pipeline,
      { operators, sink },
      { phase: undefined, silent: true, ranges },
    )) {
      while (ranges[next].unit !== found.unit) yield finishUnit();
      appendTally(tally, found.tally);
      for (const { partition, batch } of found.parts) {
        if (!files.get(partition)?.push(batch)) files.set(partition, [batch]);
      }
    }
    while (next < ranges.length) yield finishUnit();
  }
}
