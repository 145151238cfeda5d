import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expectSame } from '../frame/expect.js';
import { duration, megabytes, millionsPerSecond, rounded, whole } from '../frame/figures.js';
import { type FillCommand, timeFills } from '../frame/fill-command.js';
import { runProcess } from '../frame/process.js';
import { scriptCommand } from '../frame/script.js';
import { FLAT_MEMORY, type Settings, type Suite, type Target } from '../frame/suite.js';
import { queryNumbers, sqlText } from '../peers/duckdb.js';
import { H3_JS, npmVersion } from '../race/contestants.js';
import { attempt, finishOf } from '../race/outcome.js';
import { AMPLE_SECONDS, fillJob, peerAllowance } from '../race/race.js';
import { BRAZIL, geoJsonFile } from '../workloads/workloads.js';

interface Written {
  readonly work: string;
  readonly cells: number;
  readonly seconds: number;
  readonly cpuSeconds?: number;
  readonly fileBytes: number;
  readonly peakBytes: number;
}

/** All of Brazil at res 10 would take 8 GB. A rate does not need that many. */
const DUCKDB_ROWS = 5e7;
/** Version 2 gives DuckDB the delta encoding. The target is set against whichever is fastest. */
const DUCKDB_SETTINGS = {
  zstd: 'PARQUET_VERSION v2, COMPRESSION zstd, COMPRESSION_LEVEL 1',
  'no compression': 'PARQUET_VERSION v2, COMPRESSION uncompressed',
  'zstd, no dictionary': 'PARQUET_VERSION v2, COMPRESSION zstd, COMPRESSION_LEVEL 1, DICTIONARY_SIZE_LIMIT 0',
};

const rateOf = ({ cells, seconds }: Pick<Written, 'cells' | 'seconds'>): number => cells / seconds;

async function hexmillWrites(commands: readonly FillCommand[], runs: number): Promise<Written[]> {
  const written: Written[] = [];
  for (const [index, usage] of (await timeFills(commands, runs)).entries()) {
    const { output, res, workers, flags = [] } = commands[index];
    const [rows] = await queryNumbers(`SELECT count(*) FROM read_parquet(${sqlText(output)})`);
    expectSame('The rows reported and the rows that DuckDB finds', usage.cells, rows);
    const extras = [...(workers === 1 ? ['one worker'] : []), ...(flags.length > 0 ? [`\`${flags.join(' ')}\``] : [])];
    written.push({ ...usage, work: [`hexmill, res ${res}`, ...extras].join(', '), fileBytes: statSync(output).size });
  }
  return written;
}

async function duckdbWrites(source: string, { scratch, smoke }: Settings): Promise<Written[]> {
  const command = await scriptCommand('peers/duckdb-writer.ts');
  const output = join(scratch, 'duckdb.parquet');
  const written: Written[] = [];
  for (const [name, options] of Object.entries(DUCKDB_SETTINGS)) {
    const args = [source, output, DUCKDB_ROWS, options, smoke ? 0 : 1.5].map(String);
    const { stdout, peakBytes } = await runProcess([...command, ...args]);
    written.push({ ...finishOf(stdout, peakBytes), work: `DuckDB, ${name}`, fileBytes: statSync(output).size });
  }
  return written;
}

async function h3JsRate(settings: Settings): Promise<number | null> {
  const job = await fillJob(BRAZIL, settings.smoke ? 3 : 6);
  const outcome = await attempt(H3_JS, job, peerAllowance(settings, AMPLE_SECONDS));
  return outcome.status === 'finished' ? rateOf(outcome) : null;
}

function row(written: Written): string[] {
  const { work, cells, seconds, cpuSeconds, fileBytes, peakBytes } = written;
  const cpu = cpuSeconds === undefined ? '' : duration(cpuSeconds);
  const rate = millionsPerSecond(cells, seconds);
  return [work, whole(cells), duration(seconds), cpu, rate, rounded(fileBytes / cells), megabytes(peakBytes)];
}

export const suite: Suite = {
  title: 'Brazil to Parquet',
  async run(settings) {
    const { smoke, peers, scratch } = settings;
    const res = smoke ? 7 : 10;
    const input = await geoJsonFile(BRAZIL);
    const command = (name: string, more: Partial<FillCommand> = {}): FillCommand => ({
      input,
      output: join(scratch, `${name}.parquet`),
      res,
      ...more,
    });
    const commands = [
      command('coarse', { res: res - 1 }),
      command('two'),
      command('one', { workers: 1 }),
      command('kept', { flags: ['--keep', 'name,code'] }),
    ];
    const [coarse, two, one, kept] = await hexmillWrites(commands, smoke ? 1 : 7);
    const [fine] = await hexmillWrites([command('fine', { res: res + 1 })], smoke ? 1 : 3);
    expectSame('The rows with any workers and columns', two.cells, one.cells, kept.cells);
    const duckdb = peers ? await duckdbWrites(commands[1].output, settings) : [];
    const duckdbRate = peers ? Math.max(...duckdb.map(rateOf)) : null;
    const slowRate = peers ? await h3JsRate(settings) : null;

    const job = `Brazil to Parquet, res ${res}`;
    const fineJob = `Brazil to Parquet, res ${res + 1}`;
    const ratio = (work: string, value: number | null, goal: Target['goal']): Target => ({
      work,
      value,
      unit: 'x',
      goal,
    });
    return {
      targets: [
        ratio(`${job}: rows a second against DuckDB only writing`, duckdbRate && rateOf(two) / duckdbRate, {
          atLeast: 3,
        }),
        ratio(`${job}: cells a second against h3-js at res 6`, slowRate && rateOf(two) / slowRate, { atLeast: 3000 }),
        ratio(`${job}: two workers against one`, one.seconds / two.seconds, { atLeast: 1.7 }),
        ratio(`${job}: time with two kept columns over none`, kept.seconds / two.seconds, { atMost: 1.2 }),
        { work: `${job}: bytes a row`, value: two.fileBytes / two.cells, unit: '', goal: { atMost: 0.25 } },
        { work: `${job}: peak memory`, value: two.peakBytes / 1e6, unit: ' MB', goal: { atMost: 400 } },
        { work: `${fineJob}: peak memory`, value: fine.peakBytes / 1e6, unit: ' MB', goal: { atMost: 300 } },
        ratio(`${fineJob}: peak memory over res ${res - 1}`, fine.peakBytes / coarse.peakBytes, {
          atMost: FLAT_MEMORY,
        }),
      ],
      tables: [
        {
          caption:
            "hexmill's time is the whole command, with two workers unless stated. DuckDB's is `COPY` alone, on two " +
            `threads, of the first rows of the res ${res} file, which it already holds in memory.`,
          columns: ['Work', 'Rows', 'Time', 'CPU time', 'Rows a second', 'Bytes a row', 'Peak memory'],
          rows: [coarse, two, one, kept, fine, ...duckdb].map(row),
        },
      ],
      versions: peers ? { '@duckdb/node-api': npmVersion('@duckdb/node-api'), ...H3_JS.versions } : {},
    };
  },
};
