import { formatOfPath } from '@hexmill/arrow-io/formats/writers';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import * as z from 'zod/mini';
import { grouped } from '../groups/grouped.js';
import { checkOptions, invalidOption, RESOLUTION, SWITCH } from '../options.js';
import { chooseEncoding, countsOf, passOver } from '../pipeline/command.js';
import { withOutput, writeFile } from '../pipeline/write.js';
import type { GroupOptions } from './tables.js';
import { GROUP_RULES, readCells, type TableSummary, tableSummaryOf } from './tables.js';

export interface DissolveOptions extends GroupOptions {
  /** The resolution at which compact cells are outlined; by default, what the table records, or else its finest. */
  readonly res?: number;
  /** Replaces existing output. */
  readonly force?: boolean;
}

const DISSOLVE_RULES = { res: z.optional(RESOLUTION), force: SWITCH, ...GROUP_RULES };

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
    checkOptions(options, DISSOLVE_RULES);
    if (typeof destination === 'string' && (formatOfPath(destination) ?? 'geojson') !== 'geojson') {
      throw invalidOption(`${destination}: dissolve writes GeoJSON. End the name in .geojson.`);
    }
  }
  return withOutput(source, destination, options, check, async (job, output) => {
    const pipeline = grouped(job, await readCells(job, source, options, {}), options.union ?? false);
    const { finestRes } = await pipeline.gather();
    const res = options.res ?? Math.max(pipeline.columns.metadata.res ?? 0, finestRes);
    if (res < finestRes) {
      throw invalidOption(`The table has cells of resolution ${finestRes}, so --res must be ${finestRes} or finer.`);
    }
    const encoding = chooseEncoding(job, pipeline, 'geojson', {});
    const pass = passOver(job, pipeline, { sink: { kind: 'outlines', layout: encoding.layout, res } });
    const { rows } = await writeFile(job.runner, pass, encoding, output);
    return tableSummaryOf({ ...countsOf(pipeline, pass), rows, seconds: job.seconds });
  });
}
