import { whole } from '../frame/figures.js';
import { cellTable, pointTable } from '../workloads/tables.js';
import * as workloads from '../workloads/workloads.js';
import { flagsOf, type Options, type WholeJob } from './job.js';

type Workload = workloads.Workload;

const { BRAZIL, COUNTIES, COUNTRIES } = workloads;
const FILES = { Parquet: workloads.geoParquetFile, GeoJSON: workloads.geoJsonFile };
/** With planar edges a fraction is promised to within this much. */
const FRACTION_TOLERANCE = 1e-5;
/** Sums of up to 1e8, whose terms each tool adds in its own order. */
const SUM_TOLERANCE = 1e-4;
/** A ten-thousandth of the greatest county code: a projection moves the side of a res 6 cell by up to half a metre. */
const SHARED_CODE_TOLERANCE = 5;

function titled(what: string, { res, ...options }: Options, output?: WholeJob['output']): string {
  const flags = flagsOf(options).join(' ');
  const to = { csv: 'to CSV', dataset: 'to a dataset' }[output as string];
  return [what, res !== undefined && `res ${res}`, flags && `\`${flags}\``, to].filter(Boolean).join(', ');
}

export function fill(
  features: Workload,
  from: keyof typeof FILES,
  options: Options,
  output?: WholeJob['output'],
): WholeJob {
  const command = output === 'number' ? 'count' : 'fill';
  return {
    title: titled(`\`${command}\` ${features.title}${from === 'Parquet' ? '' : ` from ${from}`}`, options, output),
    command,
    input: () => FILES[from](features),
    options,
    output,
    features,
    tolerances: options.fraction ? { fraction: FRACTION_TOLERANCE } : undefined,
  };
}

export function index(rows: number, from: 'parquet' | 'csv'): WholeJob {
  const options = { res: 9 };
  const title = titled(`\`index\` ${whole(rows)} points${from === 'csv' ? ' from CSV' : ''}`, options);
  return { title, command: 'index', input: () => pointTable(rows, from), options };
}

export function onBrazilCells(
  command: string,
  res: number,
  options: Options = {},
  output?: WholeJob['output'],
): WholeJob {
  const title = titled(`\`${command}\` Brazil's res ${res} cells`, options);
  return { title, command, input: () => cellTable(BRAZIL, res), options, output };
}

/** Turns the sizes that the targets are set for into those of this run. */
export function scaleOf(smoke: boolean): { rows(count: number): number; res(res: number): number } {
  return { rows: (count) => (smoke ? count / 500 : count), res: (res) => (smoke ? res - 5 : res) };
}

/** The everyday jobs. Each is timed against the release, and checked against its rows and the limit on memory. */
export function catalogue(smoke: boolean) {
  const { rows, res } = scaleOf(smoke);
  const buildings = workloads.buildings(rows(1e6));
  const courtyards = workloads.courtyards(rows(2e5));
  // Coarse, so that there is little filling to hide a reader that cannot keep up.
  const oneCellEach = { res: 9, keepSmall: true } as const;
  return {
    points: index(rows(1e7), 'parquet'),
    pointsCsv: index(rows(1e7), 'csv'),
    buildings: fill(buildings, 'Parquet', { res: 12, keep: ['use'] }),
    buildingsOverlap: fill(buildings, 'Parquet', { res: 12, mode: 'overlap', keep: ['use'] }),
    buildingsGeoJson: fill(buildings, 'GeoJSON', oneCellEach),
    buildingsGeoJsonKept: fill(buildings, 'GeoJSON', { ...oneCellEach, keep: ['use', 'floors'] }),
    courtyards: fill(courtyards, 'Parquet', { res: 12, keep: ['use'] }),
    courtyardsFraction: fill(workloads.courtyards(rows(1e4)), 'Parquet', { res: 12, fraction: true }),
    counties: fill(COUNTIES, 'Parquet', { res: res(8) }),
    countiesFine: fill(COUNTIES, 'Parquet', { res: res(10) }),
    countiesFull: fill(COUNTIES, 'Parquet', { res: res(7), mode: 'full' }),
    countiesFraction: fill(COUNTIES, 'Parquet', { res: res(7), fraction: true }),
    countiesCsv: fill(COUNTIES, 'Parquet', { res: res(7), keep: ['name'] }, 'csv'),
    countries: fill(COUNTRIES, 'Parquet', { res: res(10) }),
    countriesOverlap: fill(COUNTRIES, 'Parquet', { res: res(6), mode: 'overlap' }),
    countriesDataset: fill(COUNTRIES, 'Parquet', { res: res(7) }, 'dataset'),
    brazil: fill(BRAZIL, 'Parquet', { res: res(9) }),
    brazilFine: fill(BRAZIL, 'Parquet', { res: res(10) }),
    brazilHex: fill(BRAZIL, 'Parquet', { res: res(9), id: 'hex' }),
    brazilCount: fill(BRAZIL, 'Parquet', { res: res(13) }, 'number'),
    canada: fill(workloads.CANADA, 'GeoJSON', { res: res(9), compact: true }),
    coastline: fill(workloads.coastline(rows(1e6)), 'Parquet', { res: res(9) }),
    lakeland: fill(workloads.lakeland(rows(1e5)), 'Parquet', { res: res(9) }),
    compact: onBrazilCells('compact', res(9)),
    uncompact: onBrazilCells('uncompact', res(7), { res: res(8) }),
    dissolve: onBrazilCells('dissolve', res(9), {}, 'geojson'),
    view: onBrazilCells('view', res(9), {}, 'html'),
  } satisfies Record<string, WholeJob>;
}

export type JobName = keyof ReturnType<typeof catalogue>;

/** The jobs that put values on cells and zones, which the release cannot run. */
export function statisticJobs(smoke: boolean) {
  const { rows, res } = scaleOf(smoke);
  const points = rows(1e7);
  const totals = { count: true, sum: ['value'] } as const;

  function share(features: Workload, at: number): WholeJob {
    const options = { res: at, sum: ['code'] };
    const title = titled(`\`aggregate\` ${features.title}`, options);
    const input = (): Promise<string> => workloads.geoParquetFile(features);
    return { title, command: 'aggregate', input, options, tolerances: { code_sum: SHARED_CODE_TOLERANCE } };
  }

  function onPoints(command: string, options: Options, zones?: Workload): WholeJob {
    return {
      title: titled(`\`${command}\` ${whole(points)} points${zones ? ` and ${zones.title}` : ''}`, options),
      command,
      input: () => pointTable(points, 'parquet'),
      options: zones ? { zones: () => workloads.geoParquetFile(zones), ...options } : options,
      tolerances: options.sum ? { value_sum: SUM_TOLERANCE } : undefined,
    };
  }

  return {
    // A coarser grid would not do for a smoke run: tobler takes the sides of a cell to be straight.
    share: share(smoke ? workloads.IOWA_COUNTIES : workloads.CONTIGUOUS_COUNTIES, 6),
    shareFine: share(COUNTIES, res(9)),
    pointsByCell: onPoints('aggregate', { res: 7, ...totals }),
    joinCounties: onPoints('join', {}, COUNTIES),
    joinCountries: onPoints('join', {}, COUNTRIES),
    pointsByCounty: onPoints('zonal', totals, COUNTIES),
  } satisfies Record<string, WholeJob>;
}

/** The longest job: 67 billion rows. */
export function allCountries(smoke: boolean): WholeJob {
  return fill(COUNTRIES, 'Parquet', { res: scaleOf(smoke).res(11) });
}

/** A job that is nearly all start-up: 608 cells. */
export function singapore(output?: WholeJob['output']): WholeJob {
  return fill(workloads.country('Singapore'), 'GeoJSON', { res: 8 }, output);
}
