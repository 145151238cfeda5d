import { join } from 'node:path';
import { duration, megabytes, millionsPerSecond, times, whole } from '../frame/figures.js';
import { runProcess, type Usage } from '../frame/process.js';
import type { Suite } from '../frame/suite.js';
import { fill } from '../jobs/catalogue.js';
import { type Entry, timeInTurns } from '../jobs/runs.js';
import { OURS } from '../jobs/tools.js';
import { queryNumbers, sqlText } from '../peers/duckdb.js';
import { pinnedVersions, pythonOf } from '../peers/python.js';
import { type Finish, leadOver, type Outcome, setbackOf } from '../race/outcome.js';
import { country, geoJsonFile, TIDY_COUNTRIES } from '../workloads/workloads.js';

const FULL_RES = 8;
/** vector2dggs cannot finish at the full resolution, so the outputs are compared at this one. */
const SHARED_RES = 6;
const PARTITION_RES = 0;
const SHARED_LIMIT_SECONDS = 120;
const TARGET = 100;

type PeerOutcome = (Usage & { readonly status: 'finished' }) | Exclude<Outcome, Finish>;

async function vector2dggs(input: string, output: string, res: number, limitSeconds: number): Promise<PeerOutcome> {
  const python = await pythonOf('vector2dggs');
  if (!python) return { status: 'missing' };
  console.error(`  res ${res}: vector2dggs`);
  const flags = `--resolution ${res} --parent_res ${PARTITION_RES} --processes 2 --cell-id uint64`.split(' ');
  // Its own script names the interpreter by an absolute path, which breaks when the cache is moved.
  const command = [python, '-c', 'from vector2dggs.cli import main; main()', 'h3', input, output, ...flags];
  return runProcess(command, { limitSeconds }).then((usage) => ({ ...usage, status: 'finished' }), setbackOf);
}

function cellsIn(dataset: string, column: string): string {
  return `SELECT ${column}::BIGINT AS cell FROM read_parquet(${sqlText(join(dataset, '*', '*.parquet'))})`;
}

/** The rows of the second query, then how many only the first has and how many only the second. */
function compare(ours: string, theirs: string): Promise<number[]> {
  const queries = [theirs, `${ours} EXCEPT ALL ${theirs}`, `${theirs} EXCEPT ALL ${ours}`];
  return queryNumbers(`SELECT ${queries.map((query) => `(SELECT count(*) FROM (${query}))`).join(', ')}`);
}

function row(tool: string, res: number, { cells, seconds, peakBytes }: Usage & { cells: number }): string[] {
  return [tool, String(res), whole(cells), duration(seconds), millionsPerSecond(cells, seconds), megabytes(peakBytes)];
}

function timeRow(res: number, peer: PeerOutcome): string[] {
  if (peer.status === 'finished') return ['vector2dggs', String(res), '', duration(peer.seconds)];
  return [
    'vector2dggs',
    String(res),
    '',
    peer.status === 'late' ? `stopped at ${duration(peer.seconds)}` : peer.status,
  ];
}

export const suite: Suite = {
  title: "The world's countries to partitioned Parquet",
  async run({ smoke, peers, scratch }) {
    const features = smoke ? country('Switzerland') : TIDY_COUNTRIES;
    const input = await geoJsonFile(features);
    const resolutions = [FULL_RES, SHARED_RES];
    const jobs = resolutions.map((res) => fill(features, 'GeoJSON', { res, partitionRes: PARTITION_RES }, 'dataset'));
    const usages = await timeInTurns(
      jobs.map((job): Entry => [OURS, job]),
      smoke,
    );
    const rows: string[][] = [];
    for (const [index, usage] of usages.entries()) {
      const [cells] = await queryNumbers(`SELECT count(*) FROM (${cellsIn(usage.output, 'cell')})`);
      rows.push(row('hexmill', resolutions[index], { ...usage, cells }));
    }
    const notes: string[] = [];

    const output = join(scratch, 'vector2dggs');
    const peer = peers ? await vector2dggs(input, output, SHARED_RES, SHARED_LIMIT_SECONDS) : undefined;
    if (peer?.status === 'finished') {
      const theirs = cellsIn(output, `h3_${String(SHARED_RES).padStart(2, '0')}`);
      const [cells, onlyOurs, onlyTheirs] = await compare(cellsIn(usages[1].output, 'cell'), theirs);
      rows.push(row('vector2dggs', SHARED_RES, { ...peer, cells }));
      notes.push(
        `At res ${SHARED_RES} hexmill is ${times(peer.seconds / usages[1].seconds)} as fast. ` +
          `${whole(onlyOurs)} rows are in its output alone, and ${whole(onlyTheirs)} in that of vector2dggs alone. ` +
          'The memory of vector2dggs is that of its main process, without its two worker processes.',
      );
    } else if (peer) rows.push(timeRow(SHARED_RES, peer));

    const enough = Math.ceil(1.05 * TARGET * usages[0].seconds);
    const full = peers ? await vector2dggs(input, `${output}-full`, FULL_RES, enough) : undefined;
    if (full) rows.push(timeRow(FULL_RES, full));
    const work = `The world's countries to a dataset, res ${FULL_RES}: speed against vector2dggs`;
    const caption =
      `Whole commands with two workers, from GeoJSON to a folder for each res ${PARTITION_RES} cell. Both tools read ` +
      'countries made fit for vector2dggs: no Antarctica, no collapsed rings, longitudes that run on past 180, and ' +
      "vertices moved about a metre off the atlas's grid, on which its cutting fails.";
    return {
      targets: [{ work, goal: { atLeast: TARGET }, ...leadOver(usages[0].seconds, [full]) }],
      tables: [{ caption, columns: ['Tool', 'Res', 'Rows', 'Time', 'Rows a second', 'Peak memory'], rows }],
      notes,
      versions: peer && peer.status !== 'missing' ? pinnedVersions('vector2dggs') : undefined,
    };
  },
};
