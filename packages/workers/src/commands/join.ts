import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { RecordBatch } from 'apache-arrow';
import * as z from 'zod/mini';
import type { BatchOptions, PointColumnOptions } from '../options.js';
import { checkOptions, oneOf, POINT_RULES, SWITCH } from '../options.js';
import { type Command, recordBatches } from '../pipeline/command.js';
import { millisToRead } from '../pipeline/pass.js';
import { writeRows } from '../pipeline/write.js';
import type { MatchSummary, TableOptions } from './tables.js';
import { matchSummaryOf, readPoints, TABLE_RULES } from './tables.js';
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

interface PointJoinOptions extends ZoneOptions, TableOptions, PointColumnOptions {
  /** `inner` by default. `left` also keeps the points that no zone holds, with nulls. */
  readonly how?: 'inner' | 'left';
  /** Adds each row's point, which GeoJSON and KML always have. */
  readonly geometry?: 'point';
}

export interface JoinOptions extends PointJoinOptions, FileOptions {}
export interface JoinBatchOptions extends PointJoinOptions, Pick<BatchOptions, 'reuseBuffers'> {}

export const JOIN_RULES = {
  ...ZONE_RULES,
  how: z.optional(oneOf(['inner', 'left'])),
  geometry: z.optional(oneOf(['point'])),
  ...POINT_RULES,
  ...TABLE_RULES,
};

export const joinCommand: Command<PointJoinOptions> = async (job, source, options, scanning, format) => {
  checkOneStdin(source, options);
  const { scan, properties, addsCoordinates } = await readPoints(job, source, options, scanning);
  // The threads start while the zones are indexed.
  job.runner.expect(millisToRead(scan));
  const zones = await loadZones(job, options, { forCells: false, shapes: false });
  const { index, vectors } = zones;
  const addsShapes = options.geometry !== undefined || needsShapes(format);
  return {
    scan,
    operators: [{ kind: 'join', index, vectors, keepsUnmatched: options.how === 'left', addsCoordinates, addsShapes }],
    skipInvalid: options.skipInvalid,
    columns: columnsWithoutCells(job, zones, [...properties, ZONE_FIELD, ...zones.fields], [ZONE_FIELD], addsShapes),
    phase: 'reading',
    settings: { command: 'join' },
  };
};

/**
 * Each point's columns with those of each zone that holds it, as Arrow record batches in order of point and then zone.
 * The test is exact, and a point on an edge that two zones share belongs to one of them.
 *
 * @example
 * for await (const batch of join('trips.parquet', { zones: 'districts.gpkg', zoneKeep: ['name'] })) console.log(batch.numRows);
 */
export async function* join(source: Source, options: JoinBatchOptions): AsyncGenerator<RecordBatch, void, undefined> {
  checkOptions(options, { ...JOIN_RULES, reuseBuffers: SWITCH });
  yield* recordBatches<JoinBatchOptions>(joinCommand, source, options);
}

/**
 * Writes what `join` gives to a file or a stream.
 *
 * @example
 * await joinTo('trips.parquet', 'by-district.parquet', { zones: 'districts.gpkg', how: 'left' });
 */
export async function joinTo(source: Source, destination: Destination, options: JoinOptions): Promise<MatchSummary> {
  function check(): void {
    checkOptions(options, { ...JOIN_RULES, ...FILE_RULES });
    checkIsFile(destination);
  }
  return matchSummaryOf(await writeRows<JoinOptions>(joinCommand, source, destination, options, check));
}
