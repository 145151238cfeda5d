// The input of `aggregate` and `zonal`, and the statistics to take of it.
import { quote } from '@hexmill/arrow-io/problems';
import type { Role } from '@hexmill/arrow-io/scan/role';
import type { Scan, ScanOptions } from '@hexmill/arrow-io/scan/scan';
import type { Source } from '@hexmill/arrow-io/scan/source';
import { HexmillError } from '@hexmill/core/errors';
import { invalidOption } from '../options.js';
import type { Job } from '../pipeline/job.js';
import { withDecimalMarks } from '../statistics/settle.js';
import { columnsFor, type Statistic, type StatisticOptions, statisticsOf } from '../statistics/statistics.js';

export async function readForStatistics(
  job: Job,
  source: Source,
  role: Role,
  reading: ScanOptions,
  options: StatisticOptions,
): Promise<{ scan: Scan; statistics: readonly Statistic[] }> {
  const keep = columnsFor(options);
  const scan = await job.scan(source, role, { ...reading, keep, keepNested: false }).catch(withoutKeepFlag);
  // A scan accepts the name of its column of ids, but gives no field for it.
  const ids = keep.find((name) => !scan.fields.some((field) => field.name === name));
  if (ids !== undefined) throw invalidOption(`${quote(ids)} holds the cells themselves. Name a column of values.`);
  const statistics = await withDecimalMarks(job, scan, statisticsOf(options, scan.fields));
  for (const { kind, type, columnName } of statistics) {
    if ((kind !== 'min' && kind !== 'max') || (type.kind !== 'string' && type.kind !== 'json')) continue;
    const message = `--${kind} compares ${quote(columnName)} as text, in which "9" comes after "10". If it holds numbers, store them as such.`;
    job.warn({ code: 'COMPARED_AS_TEXT', message });
  }
  return { scan, statistics };
}

/** A scan speaks of the columns that it keeps, but these commands have no such flag. */
function withoutKeepFlag(error: unknown): never {
  if (!(error instanceof HexmillError) || error.code !== 'INVALID_OPTION') throw error;
  const message = error.message
    .replace('" to keep.', '" to take a statistic of.')
    .replace('; leave --keep out.', ', so only its rows can be counted.');
  throw new HexmillError(error.code, message);
}
