import { UNKNOWN_ORIGIN } from '@hexmill/arrow-io/batch/layout';
import { anyRowRole, commonRole } from '@hexmill/arrow-io/scan/any-rows';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import { HexmillError } from '@hexmill/core/errors';
import { specWithDefaults } from '@hexmill/core/tiler/geometry-options';
import type { RecordBatch } from 'apache-arrow';
import type { GroupBlock } from '../groups/blocks.js';
import { Groups } from '../groups/groups.js';
import type { BatchOptions, EdgeOptions, PointColumnOptions, ReadOptions, WriteOptions } from '../options.js';
import {
  BATCH_RULES,
  checkOptions,
  EDGE_RULES,
  POINT_RULES,
  READ_RULES,
  REPORT_RULES,
  RESOLUTION,
  RUN_RULES,
  SWITCH,
  scanOptionsOf,
  TEXT,
  WRITE_RULES,
} from '../options.js';
import { type Command, recordBatches } from '../pipeline/command.js';
import { Pass, splitsOf } from '../pipeline/pass.js';
import type { OperatorSpec } from '../pipeline/registry.js';
import { writeRows } from '../pipeline/write.js';
import type { CellStatisticsResult } from '../sinks/cell-statistics.js';
import type { StatisticOptions } from '../statistics/statistics.js';
import { fieldsOf, needsWeights } from '../statistics/statistics.js';
import { type PartialOptions, unfinishedFields } from '../statistics/unfinished.js';
import { readForStatistics } from './statistic-input.js';
import type { MatchSummary } from './tables.js';
import { matchSummaryOf, STATISTIC_RULES } from './tables.js';

interface CellStatisticOptions extends StatisticOptions, ReadOptions, PointColumnOptions, EdgeOptions {
  /** The H3 resolution, 0 to 15. */
  readonly res: number;
  /** The metres of line inside each cell. */
  readonly length?: boolean;
  /** The column of ids, for a table of cells. */
  readonly column?: string;
}

export interface AggregateOptions extends CellStatisticOptions, WriteOptions {}
export interface AggregateBatchOptions extends CellStatisticOptions, BatchOptions {}

export const AGGREGATE_RULES = {
  res: RESOLUTION,
  ...STATISTIC_RULES,
  length: SWITCH,
  column: TEXT,
  ...POINT_RULES,
  ...EDGE_RULES,
  ...READ_RULES,
  ...RUN_RULES,
  ...REPORT_RULES,
};
const DIMENSIONS = ['a point', 'a line', 'a polygon'];

export const aggregateCommand: Command<CellStatisticOptions & PartialOptions> = async (
  job,
  source,
  options,
  scanning,
) => {
  const { res, edges, longEdges, oriented, skipInvalid, column = null, lat = null, lng = null, partial } = options;
  const reading = { ...scanOptionsOf(options), edges, res, ...scanning };
  const { scan, statistics } = await readForStatistics(job, source, await anyRowRole(options, false), reading, options);
  const role = commonRole(scan.choices);
  const content = { statistics, res };
  const spec = specWithDefaults(res, { edges, longEdges, oriented, fraction: true }, scan.declared);
  const first: Record<typeof role, OperatorSpec[]> = {
    features: [{ kind: 'measure', spec, hasLength: options.length ?? false }],
    points: [{ kind: 'index', res }],
    cells: [],
  };
  const sink = { kind: 'cellStatistics', ...content, role } as const;
  const pass = new Pass(
    job,
    splitsOf(scan),
    { operators: first[role], sink, skipInvalid },
    { phase: 'reading', isPartial: !!partial },
  );
  const groups = new Groups(job, content);
  let gathering: Promise<void> | undefined;
  const denseColumns = role === 'points' ? 0 : statistics.filter(({ kind }) => kind === 'sum').length;
  const properties = partial ? unfinishedFields(statistics) : fieldsOf(statistics);
  return {
    scan,
    async *sources() {
      gathering ??= groups.gather(checkedBlocks(pass, needsWeights(statistics), partial));
      await gathering;
      yield* groups.sources();
    },
    operators: [{ kind: 'finishStatistics', ...content, byArea: denseColumns > 0, isPartial: !!partial }],
    lastly: denseColumns > 0 ? { operator: { kind: 'shareByArea', ...content }, denseColumns } : undefined,
    skipInvalid,
    columns: {
      feature: false,
      fraction: false,
      properties,
      metadata: { ...UNKNOWN_ORIGIN, res, edges: role === 'features' ? spec.edges : null },
    },
    phase: 'writing',
    inputCounts: () => (role === 'features' ? pass.counts : { ...pass.counts, empty: 0 }),
    settings: {
      command: 'aggregate',
      res,
      column,
      lat,
      lng,
      edges: spec.edges,
      longEdges: spec.longEdges,
      oriented: spec.oriented,
    },
  };
};

/** Adds up the tiles of each heavy polygon, in their order, and refuses weights of different dimensions. */
async function* checkedBlocks(
  results: AsyncIterable<CellStatisticsResult>,
  isWeighted: boolean,
  partial: PartialOptions['partial'],
): AsyncGenerator<GroupBlock> {
  const examples = new Map<number, string>();
  let heavy = { feature: -1, area: 0, scale: { factor: 0 } };
  for await (const result of results) {
    if ('bytes' in result) yield result.partOf === undefined ? result : { ...result, scale: heavy.scale };
    else if ('area' in result) {
      if (result.feature !== heavy.feature) heavy = { feature: result.feature, area: 0, scale: { factor: 0 } };
      heavy.area += result.area;
      heavy.scale.factor = 1 / heavy.area;
    } else {
      for (const [dimension, location] of result.dimensions.entries()) {
        if (location && !examples.has(dimension)) examples.set(dimension, `${location} is ${DIMENSIONS[dimension]}`);
      }
      if (!isWeighted || examples.size < 2) continue;
      const problem = `${[...examples.values()].join(', but ')}. --mean and --majority cannot weigh one against the other`;
      throw new HexmillError('AMBIGUOUS_INPUT', `${problem}. Aggregate each kind by itself.`);
    }
  }
  for (const dimension of examples.keys()) partial?.onDimension(dimension);
}

/**
 * Statistics of features, points or cells, as Arrow record batches with a row for each cell that they reach, ascending.
 * Polygons are shared by true area and lines by length, so sums are conserved.
 *
 * @example
 * for await (const batch of aggregate('trips.parquet', { res: 8, count: true, mean: ['fare'] })) console.log(batch.numRows);
 */
export async function* aggregate(
  source: Source,
  options: AggregateBatchOptions,
): AsyncGenerator<RecordBatch, void, undefined> {
  checkOptions(options, { ...AGGREGATE_RULES, ...BATCH_RULES });
  yield* recordBatches<AggregateBatchOptions>(aggregateCommand, source, options);
}

/**
 * Writes what `aggregate` gives to a file, to a stream, or to a dataset if the path ends in a slash.
 *
 * @example
 * await aggregateTo('districts.gpkg', 'population.parquet', { res: 8, sum: ['population'] });
 */
export async function aggregateTo(
  source: Source,
  destination: Destination,
  options: AggregateOptions,
): Promise<MatchSummary> {
  const check = (): void => checkOptions(options, { ...AGGREGATE_RULES, ...WRITE_RULES });
  return matchSummaryOf(await writeRows<AggregateOptions>(aggregateCommand, source, destination, options, check));
}
