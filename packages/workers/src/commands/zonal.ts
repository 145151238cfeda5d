import { detach, NO_ORIGIN, numbersFrom, withoutCells } from '@hexmill/arrow-io/batch/batch';
import { flatColumn } from '@hexmill/arrow-io/batch/column';
import { wholeRows } from '@hexmill/arrow-io/batch/slice';
import type { Field } from '@hexmill/arrow-io/batch/types';
import type { Vector } from '@hexmill/arrow-io/batch/vector';
import { nulls } from '@hexmill/arrow-io/batch/vector';
import { anyRowRole, commonRole } from '@hexmill/arrow-io/scan/any-rows';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import { CellOverlay } from '@hexmill/core/join/cell-overlay';
import type { ZoneIndex } from '@hexmill/core/join/zone-index';
import type { RecordBatch } from 'apache-arrow';
import * as z from 'zod/mini';
import type { BatchOptions, PointColumnOptions, ReadOptions } from '../options.js';
import {
  checkOptions,
  oneOf,
  POINT_RULES,
  READ_RULES,
  REPORT_RULES,
  RUN_RULES,
  SWITCH,
  scanOptionsOf,
  TEXT,
} from '../options.js';
import { type Command, recordBatches } from '../pipeline/command.js';
import { millisToRead, Pass, splitsOf } from '../pipeline/pass.js';
import type { ReportOptions } from '../pipeline/report.js';
import { writeRows } from '../pipeline/write.js';
import type { RunOptions } from '../run/runner.js';
import { partialsMaker, pointContributions } from '../statistics/contributions.js';
import { mergeAll, mergeByZone } from '../statistics/merge.js';
import type { Partials } from '../statistics/partials.js';
import { concatPartials, finishState } from '../statistics/partials.js';
import type { Statistic, StatisticOptions } from '../statistics/statistics.js';
import { fieldsOf } from '../statistics/statistics.js';
import { type PartialOptions, unfinishedColumn, unfinishedFields } from '../statistics/unfinished.js';
import { readForStatistics } from './statistic-input.js';
import type { MatchSummary } from './tables.js';
import { matchSummaryOf, STATISTIC_RULES } from './tables.js';
import type { FileOptions, ZoneOptions } from './zones.js';
import {
  checkIsFile,
  checkOneStdin,
  columnsWithoutCells,
  FILE_RULES,
  loadZones,
  needsShapes,
  ZONE_FIELD,
  ZONE_RULES,
} from './zones.js';

interface ZoneStatisticOptions
  extends ZoneOptions,
    StatisticOptions,
    ReadOptions,
    PointColumnOptions,
    RunOptions,
    ReportOptions {
  /** The column of ids, for a table of cells. */
  readonly column?: string;
  /** Adds each zone's own shape, which GeoJSON and KML always have. */
  readonly geometry?: 'polygon';
}

export interface ZonalOptions extends ZoneStatisticOptions, FileOptions {}
export interface ZonalBatchOptions extends ZoneStatisticOptions, Pick<BatchOptions, 'reuseBuffers'> {}

export const ZONAL_RULES = {
  ...ZONE_RULES,
  ...STATISTIC_RULES,
  column: TEXT,
  geometry: z.optional(oneOf(['polygon'])),
  ...POINT_RULES,
  ...READ_RULES,
  ...RUN_RULES,
  ...REPORT_RULES,
};
const LEAST_MERGED_ROWS = 1 << 18;
const SHARE_BYTES = 2 << 20;

export const zonalCommand: Command<ZoneStatisticOptions & PartialOptions> = async (
  job,
  source,
  options,
  scanning,
  format,
) => {
  checkOneStdin(source, options);
  const reading = { ...scanOptionsOf(options), ...scanning };
  const { scan, statistics } = await readForStatistics(job, source, await anyRowRole(options, true), reading, options);
  const forCells = commonRole(scan.choices) === 'cells';
  const hasShapes = options.geometry !== undefined || needsShapes(format);
  // The threads start while the zones are indexed.
  job.runner.expect(millisToRead(scan));
  const zones = await loadZones(job, options, { forCells, shapes: hasShapes });
  const { index } = zones;
  const isPartial = options.partial !== undefined;

  const sink = { kind: 'zoneStatistics', index, statistics } as const;
  const pass = new Pass(
    job,
    splitsOf(scan),
    { operators: forCells ? [] : [{ kind: 'points' }], sink, skipInvalid: options.skipInvalid },
    { phase: 'reading', isPartial },
  );
  let parts = [noPartials(statistics, scan.fields)];
  let [held, room, reached] = [0, LEAST_MERGED_ROWS, 0];
  for await (const partials of pass) {
    parts.push(partials);
    reached += partials.reached;
    held += partials.length;
    if (held < room) continue;
    parts = [mergeByZone(statistics, concatPartials(parts))];
    held = parts[0].length;
    room = Math.max(room, 2 * held);
  }
  const vectors = [
    ...zones.vectors,
    ...finished(statistics, concatPartials(parts), index, isPartial),
    ...(zones.shapes ? [zones.shapes] : []),
  ];
  const length = index.zoneCount;
  const table = withoutCells({
    length,
    numbers: numbersFrom(0, length),
    origin: NO_ORIGIN,
    columns: vectors.map(flatColumn),
  });
  const own = isPartial ? unfinishedFields(statistics) : fieldsOf(statistics);
  return {
    scan,
    async *sources() {
      for (const part of wholeRows(table, SHARE_BYTES)) {
        yield {
          source: { batches: [detach(part)] },
          first: 0,
          end: 1,
          byteLength: 0,
          share: (part.numbers[0] + part.length) / length,
        };
      }
    },
    operators: [],
    columns: columnsWithoutCells(job, zones, [ZONE_FIELD, ...zones.fields, ...own], [ZONE_FIELD, ...own], hasShapes),
    phase: 'writing',
    inputCounts: () => ({ ...pass.counts, empty: pass.counts.rows - reached }),
    settings: { command: 'zonal' },
  };
};

function noPartials(statistics: readonly Statistic[], fields: readonly Field[]): Partials {
  const columns = fields.map(({ type }) => flatColumn(nulls(type, 0)));
  const none = pointContributions(new Uint32Array(0), new Int32Array(0));
  return mergeByZone(
    statistics,
    partialsMaker(statistics, { length: 0, numbers: new Float64Array(0), origin: NO_ORIGIN, columns })(none),
  );
}

/** A row for every zone, also those that nothing reaches. */
function finished(
  statistics: readonly Statistic[],
  partials: Partials,
  index: ZoneIndex,
  isPartial: boolean,
): Vector[] {
  const finish = isPartial ? unfinishedColumn : finishState;
  const { keys, length, states } = mergeByZone(statistics, partials);
  const groups = new Int32Array(length).map((_, row) => keys[2 * row]);
  return mergeAll(statistics, states, { length: index.zoneCount, groups }).map((state, at) => {
    if (statistics[at].kind !== 'coverage' || !index.shapes) return finish(statistics[at], state);
    const overlay = new CellOverlay(index);
    return finishState(statistics[at], {
      numbers: [state.numbers[0].map((area, zone) => area && area / overlay.areaOf(zone))],
    });
  });
}

/**
 * Statistics of points or cells, as Arrow record batches with a row for every zone, in order. A point is tested exactly,
 * and a cell is shared by the fraction of it that each zone covers.
 *
 * @example
 * for await (const batch of zonal('population.parquet', { zones: 'districts.gpkg', sum: ['people'] })) console.log(batch.numRows);
 */
export async function* zonal(source: Source, options: ZonalBatchOptions): AsyncGenerator<RecordBatch, void, undefined> {
  checkOptions(options, { ...ZONAL_RULES, reuseBuffers: SWITCH });
  yield* recordBatches<ZonalBatchOptions>(zonalCommand, source, options);
}

/**
 * Writes what `zonal` gives to a file or a stream.
 *
 * @example
 * await zonalTo('trips.parquet', 'districts.geojson', { zones: 'districts.gpkg', zoneKeep: ['name'], count: true });
 */
export async function zonalTo(source: Source, destination: Destination, options: ZonalOptions): Promise<MatchSummary> {
  function check(): void {
    checkOptions(options, { ...ZONAL_RULES, ...FILE_RULES });
    checkIsFile(destination);
  }
  return matchSummaryOf(await writeRows<ZonalOptions>(zonalCommand, source, destination, options, check));
}
