import { freeNames, GEOMETRY_COLUMN, UNKNOWN_ORIGIN } from '@hexmill/arrow-io/batch/layout';
import { BINARY } from '@hexmill/arrow-io/batch/types';
import { formatOfPath } from '@hexmill/arrow-io/formats/writers';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { RecordBatch } from 'apache-arrow';
import * as z from 'zod/mini';
import { grouped } from '../groups/grouped.js';
import { type BatchOptions, checkOptions, invalidOption, RESOLUTION, SWITCH } from '../options.js';
import { type Command, chooseEncoding, countsOf, type Pipeline, passOver, recordBatches } from '../pipeline/command.js';
import type { Job } from '../pipeline/job.js';
import { withOutput, writeFile } from '../pipeline/write.js';
import type { GroupOptions } from './tables.js';
import { GROUP_RULES, readCells, type TableSummary, tableSummaryOf } from './tables.js';

interface OutlineOptions extends GroupOptions {
  /** The resolution at which compact cells are outlined; by default, what the table records, or else its finest. */
  readonly res?: number;
}

export interface DissolveOptions extends OutlineOptions {
  /** Replaces existing output. */
  readonly force?: boolean;
}

export interface DissolveBatchOptions extends OutlineOptions, Pick<BatchOptions, 'reuseBuffers'> {}

export const DISSOLVE_RULES = { res: z.optional(RESOLUTION), ...GROUP_RULES };

/** A row for each group, with all its cells. */
async function readGroups(job: Job, source: Source, options: OutlineOptions): Promise<[Pipeline, res: number]> {
  const pipeline = grouped(job, await readCells(job, source, options, {}), options.union ?? false);
  const { finestRes } = await pipeline.gather();
  const res = options.res ?? Math.max(pipeline.columns.metadata.res ?? 0, finestRes);
  if (res < finestRes) {
    throw invalidOption(`The table has cells of resolution ${finestRes}, so --res must be ${finestRes} or finer.`);
  }
  return [pipeline, res];
}

export const dissolveCommand: Command<OutlineOptions> = async (job, source, options) => {
  const [pipeline, res] = await readGroups(job, source, options);
  const { feature, properties } = pipeline.columns;
  const names = freeNames(properties, [GEOMETRY_COLUMN]);
  return {
    ...pipeline,
    operators: [...pipeline.operators, { kind: 'outline', res, hasFeatures: feature }],
    columns: {
      feature,
      fraction: false,
      withoutCells: { hasShapes: true },
      properties: [
        ...properties.map(({ type }, at) => ({ name: names[at], type })),
        { name: GEOMETRY_COLUMN, type: BINARY },
      ],
      metadata: UNKNOWN_ORIGIN,
    },
  };
};

/**
 * What `dissolveTo` writes, as Arrow record batches whose last column is each outline in WKB.
 *
 * @example
 * for await (const batch of dissolve('cells.parquet')) console.log(batch.getChild('geometry'));
 */
export async function* dissolve(
  source: Source,
  options: DissolveBatchOptions = {},
): AsyncGenerator<RecordBatch, void, undefined> {
  checkOptions(options, { ...DISSOLVE_RULES, reuseBuffers: SWITCH });
  yield* recordBatches<DissolveBatchOptions>(dissolveCommand, source, options);
}

/**
 * Writes GeoJSON with one feature for the cells of each feature of the table: valid RFC 7946 polygons, cut at the
 * antimeridian. Rows are merged only where all their other columns agree, and need not be adjacent.
 *
 * @example
 * await dissolveTo('cells.parquet', 'outlines.geojson');
 */
export function dissolveTo(
  source: Source,
  destination: Destination,
  options: DissolveOptions = {},
): Promise<TableSummary> {
  function check(): void {
    checkOptions(options, { ...DISSOLVE_RULES, force: SWITCH });
    if (typeof destination === 'string' && (formatOfPath(destination) ?? 'geojson') !== 'geojson') {
      throw invalidOption(`${destination}: dissolve writes GeoJSON. End the name in .geojson.`);
    }
  }
  return withOutput(source, destination, options, check, async (job, output) => {
    const [pipeline, res] = await readGroups(job, source, options);
    const encoding = chooseEncoding(job, pipeline, 'geojson', {});
    const pass = passOver(job, pipeline, { sink: { kind: 'outlines', layout: encoding.layout, res } });
    const { rows } = await writeFile(job.runner, pass, encoding, output);
    return tableSummaryOf({ ...countsOf(pipeline, pass), rows, seconds: job.seconds });
  });
}
