import { join } from 'node:path';
import { cachedFile, ROOT } from '../frame/paths.js';
import { runProcess } from '../frame/process.js';
import { pythonOf } from '../peers/python.js';
import { RELEASE_COMMIT, releaseCommand } from '../peers/release.js';
import { buildings, geoJsonFile, geoParquetFile, type Workload } from './workloads.js';

function writtenInPython(name: string, table: string, from: () => Promise<string> | number): Promise<string> {
  return cachedFile(`workloads/${name}`, async (path) => {
    const python = await pythonOf('polars');
    if (!python) throw new Error(`${name} is written by Polars or pyarrow, which could not be installed.`);
    await runProcess([python, join(ROOT, 'bench', 'workloads', 'tables.py'), table, path, String(await from())]);
  });
}

/** The path of a table of `id`, `lat`, `lng` and `value`, as Polars writes it by default. */
export function pointTable(rows: number, format: 'parquet' | 'csv'): Promise<string> {
  return writtenInPython(`us-points-${rows}.${format}`, 'points', () => rows);
}

/** The path of buildings as GeoParquet, each with 100 kB in the column `text`. */
export function longTextTable(rows: number): Promise<string> {
  return writtenInPython(`long-text-${rows}.parquet`, 'long_text', () => geoParquetFile(buildings(rows)));
}

/** The path of buildings as GeoParquet, with 3,000 more columns. */
export function wideTable(rows: number): Promise<string> {
  return writtenInPython(`wide-${rows}.parquet`, 'wide', () => geoParquetFile(buildings(rows)));
}

/** The path of a workload's cells as Parquet. The release writes it, so that every build reads the same bytes. */
export function cellTable(workload: Workload, res: number): Promise<string> {
  return cachedFile(`workloads/${workload.key}-cells-${res}-${RELEASE_COMMIT}.parquet`, async (path) => {
    await runProcess(await releaseCommand('fill', await geoJsonFile(workload), '--res', res, '-o', path));
  });
}
