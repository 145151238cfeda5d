import { describeScan, describingRole, type LayerInfo } from '@hexmill/arrow-io/scan/describe';
import { pathsOf, type Source } from '@hexmill/arrow-io/scan/source';
import {
  COORDINATE_RULES,
  type CoordinateOptions,
  checkOptions,
  type PointColumnOptions,
  REPORT_RULES,
  type ReadOptions,
  RUN_RULES,
  scanOptionsOf,
  TEXT,
} from '../options.js';
import { Job } from '../pipeline/job.js';
import type { ReportOptions } from '../pipeline/report.js';
import type { RunOptions } from '../run/runner.js';

export type { LayerInfo };

export interface InfoOptions
  extends Omit<ReadOptions, 'keepNested' | 'bbox' | 'where'>,
    CoordinateOptions,
    Pick<PointColumnOptions, 'lat' | 'lng'>,
    RunOptions,
    ReportOptions {
  /** The column of cell ids, where its name is not a usual one. */
  readonly column?: string;
}

export interface Info {
  /** Such as `parquet`; several are joined by commas. */
  readonly format: string;
  /** How many regular files were read. */
  readonly files: number;
  /** Every layer of a file that has several, and otherwise one. */
  readonly layers: readonly LayerInfo[];
}

const INFO_RULES = {
  layer: TEXT,
  encoding: TEXT,
  ...COORDINATE_RULES,
  lat: TEXT,
  lng: TEXT,
  column: TEXT,
  ...RUN_RULES,
  ...REPORT_RULES,
};

/**
 * Tells what a file, a folder or a dataset holds, from its metadata where that is enough.
 *
 * @example
 * const { format, layers } = await info('buildings.parquet');
 */
export async function info(source: Source, options: InfoOptions = {}): Promise<Info> {
  checkOptions(options, INFO_RULES);
  return Job.run(options, async (job) => {
    const role = await describingRole(options);
    async function describe(layer: string | undefined): Promise<Info> {
      const reading = { ...scanOptionsOf(options), layer, edges: 'planar', keepNested: true, typesOnly: true };
      const scan = await job.scan(source, role, { ...reading, keep: 'all' });
      const found = await job.runner.unlessAborted(
        describeScan(scan, reading, async () => {
          await job.runner.breathe();
          job.runner.signal.throwIfAborted();
        }),
      );
      return { format: found.formats.join(', '), files: scan.files?.length ?? 0, layers: [found.layer] };
    }
    try {
      return await describe(options.layer);
    } catch (error) {
      const { layers } = error as { layers?: readonly string[] };
      const paths = pathsOf(source);
      const opensAgain = paths ? paths.length === 1 && paths[0] !== '-' : source instanceof Uint8Array;
      if (!layers || !opensAgain) throw error;
      const all: Info[] = [];
      for (const layer of layers) all.push(await describe(layer));
      const format = [...new Set(all.map((one) => one.format))].join(', ');
      return { format, files: all[0].files, layers: all.flatMap((one) => one.layers) };
    }
  });
}
