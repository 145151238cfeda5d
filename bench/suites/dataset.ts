import { join } from 'node:path';
import { expectSame } from '../frame/expect.js';
import { duration, megabytes, millionsPerSecond, times, whole } from '../frame/figures.js';
import { type FillUsage, timeFills } from '../frame/fill-command.js';
import { runProcess, type Usage } from '../frame/process.js';
import type { Suite } from '../frame/suite.js';
import { queryNumbers, sqlText } from '../peers/duckdb.js';
import { pythonWith } from '../peers/python.js';
import { H3_PYTHON_VERSION } from '../race/contestants.js';
import { type Finish, leadOver, type Outcome, setbackOf } from '../race/outcome.js';
import { country, geoJsonFile, TIDY_COUNTRIES } from '../workloads/workloads.js';

const VERSION = '0.25.0';
const FULL_RES = 8;
/** vector2dggs cannot finish at the full resolution, so the outputs are compared at this one. */
const SHARED_RES = 6;
const PARTITION_RES = 0;
const SHARED_LIMIT_SECONDS = 120;
const TARGET = 100;

type PeerOutcome = (Usage & { readonly status: 'finished' }) | Exclude<Outcome, Finish>;

async function vector2dggs(input: string, output: string, res: number, limitSeconds: number): Promise<PeerOutcome> {
  const python = await pythonWith('vector2dggs', [`vector2dggs==${VERSION}`, `h3==${H3_PYTHON_VERSION}`]);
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

function row(tool: string, res: number, { cells, seconds, peakBytes }: FillUsage): string[] {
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
    const input = await geoJsonFile(smoke ? country('Switzerland') : TIDY_COUNTRIES);
    const resolutions = [FULL_RES, SHARED_RES];
    const flags = ['--partition-res', String(PARTITION_RES)];
    const commands = resolutions.map((res) => ({ input, output: join(scratch, `res-${res}/`), res, flags }));
    const usages = await timeFills(commands, smoke ? 1 : 3);
    for (const [index, { output }] of commands.entries()) {
      const [found] = await queryNumbers(`SELECT count(*) FROM (${cellsIn(output, 'cell')})`);
      expectSame('The rows reported and the rows that DuckDB finds', usages[index].cells, found);
    }
    const rows = usages.map((usage, index) => row('hexmill', resolutions[index], usage));
    const notes: string[] = [];

    const output = join(scratch, 'vector2dggs');
    const peer = peers ? await vector2dggs(input, output, SHARED_RES, SHARED_LIMIT_SECONDS) : undefined;
    if (peer?.status === 'finished') {
      const theirs = cellsIn(output, `h3_${String(SHARED_RES).padStart(2, '0')}`);
      const [cells, onlyOurs, onlyTheirs] = await compare(cellsIn(commands[1].output, 'cell'), theirs);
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
    const caption = `Whole commands with two workers, from GeoJSON to a folder for each res ${PARTITION_RES} cell.`;
    return {
      targets: [{ work, goal: { atLeast: TARGET }, ...leadOver(usages[0].seconds, [full]) }],
      tables: [{ caption, columns: ['Tool', 'Res', 'Rows', 'Time', 'Rows a second', 'Peak memory'], rows }],
      notes,
      versions: peer && peer.status !== 'missing' ? { vector2dggs: VERSION } : undefined,
    };
  },
};
