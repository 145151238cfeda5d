import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TestServer } from '../../test/support/server.js';
import { expectSame } from '../frame/expect.js';
import { duration, megabytes, whole } from '../frame/figures.js';
import { cachedFile, ROOT } from '../frame/paths.js';
import { runProcess, typicalOf, type Usage } from '../frame/process.js';
import type { Suite } from '../frame/suite.js';
import { sqlText, withDuckDb } from '../peers/duckdb.js';
import { toPlainestWkb } from '../workloads/wkb.js';
import { buildings, type Workload } from '../workloads/workloads.js';

const DELAY_MILLIS = 30;
const RUNS = 3;
/** A group holds half of one percent of the rows, so a box of 1% is not rounded up to much more. */
const ROW_GROUPS = 200;
const SIDES = ['xmin', 'ymin', 'xmax', 'ymax'];

/** In strips of longitude, each sorted by latitude, with a `bbox` column that the file declares. */
function sortedFile({ key, areas }: Workload, count: number): Promise<string> {
  const covering = { bbox: Object.fromEntries(SIDES.map((side) => [side, ['bbox', side]])) };
  const geometry = { encoding: 'WKB', geometry_types: [], covering };
  const geo = JSON.stringify({ version: '1.1.0', primary_column: 'geometry', columns: { geometry } });
  return cachedFile(`workloads/${key}.sorted.parquet`, (path) =>
    withDuckDb(async (database) => {
      await database.run(`CREATE TABLE areas (geometry BLOB, ${SIDES.map((side) => `${side} DOUBLE`).join(', ')})`);
      const appender = await database.createAppender('areas');
      for (const { polygons } of areas()) {
        const [lngs, lats] = [0, 1].map((axis) => polygons[0][0].map((position) => position[axis]));
        appender.appendBlob(toPlainestWkb(polygons));
        for (const side of [Math.min(...lngs), Math.min(...lats), Math.max(...lngs), Math.max(...lats)])
          appender.appendDouble(side);
        appender.endRow();
      }
      appender.closeSync();
      await database.run(`
        COPY (SELECT geometry, struct_pack(${SIDES.join(', ')}) AS bbox FROM areas ORDER BY floor(xmin / 30), ymin)
        TO ${sqlText(path)} (FORMAT parquet, ROW_GROUP_SIZE ${count / ROW_GROUPS}, KV_METADATA { geo: ${sqlText(geo)} })`);
    }),
  );
}

/** The box round the first hundredth of the rows in the strip east of Greenwich. */
function smallBox(path: string, count: number): Promise<string> {
  return withDuckDb(async (database) => {
    const rows = `SELECT unnest(bbox) FROM ${sqlText(path)} WHERE bbox.xmin >= 0 LIMIT ${count / 100}`;
    const found = await database.runAndReadAll(`SELECT min(xmin), min(ymin), max(xmax), max(ymax) FROM (${rows})`);
    return found.getRows()[0].join(',');
  });
}

export const suite: Suite = {
  title: 'Reading from a server',
  async run({ smoke, scratch }) {
    const count = smoke ? 50_000 : 1_000_000;
    const workload = buildings(count);
    const path = await sortedFile(workload, count);
    const bytes = readFileSync(path);
    const server = await TestServer.start();
    const url = server.put('buildings.parquet', bytes);
    server.fault = (_, __, serve) => Boolean(setTimeout(serve, DELAY_MILLIS));
    const rows: string[][] = [];

    async function measure(title: string, flags: readonly string[]): Promise<{ ratio: number; share: number }> {
      const runs: Usage[][] = [[], []];
      const outputs = ['disk', 'server'].map((name) => join(scratch, `${name}.parquet`));
      for (let run = 0; run < (smoke ? 1 : RUNS); run++) {
        Object.assign(server, { requests: [], sentBytes: 0 });
        for (const [at, input] of [path, url].entries()) {
          const fill = [
            'fill',
            input,
            '--res',
            '12',
            '--workers',
            '2',
            ...flags,
            '-o',
            outputs[at],
            '--force',
            '--json',
          ];
          runs[at].push(await runProcess([process.execPath, join(ROOT, 'dist', 'cli.js'), ...fill]));
        }
      }
      const [local, remote] = runs.map(typicalOf);
      const [localCells, remoteCells] = [local, remote].map(
        ({ stderr }) => JSON.parse(stderr.trim().split('\n').at(-1) as string).cells,
      );
      expectSame(`${title}: the rows from disk and from the server`, localCells, remoteCells);
      rows.push([
        title,
        duration(local.seconds),
        duration(remote.seconds),
        whole(server.requests.length),
        megabytes(server.sentBytes),
      ]);
      return { ratio: remote.seconds / local.seconds, share: (100 * server.sentBytes) / bytes.length };
    }

    try {
      const faults: string[] = [];
      const all = await measure('All', []);
      const box = await measure('A box with 1%', [`--bbox=${await smallBox(path, count)}`]).catch(
        (error) => void faults.push(error.message),
      );
      const caption = `${workload.title}, ${megabytes(bytes.length)} of sorted GeoParquet, at res 12 with two workers. The server adds ${DELAY_MILLIS} ms to each request.`;
      return {
        targets: [
          {
            work: `${workload.title}: time from a server over time from disk`,
            value: all.ratio,
            unit: 'x',
            goal: { atMost: 2 },
          },
          {
            work: `${workload.title}: bytes fetched for a box with 1% of them`,
            value: box?.share ?? null,
            unit: '%',
            goal: { atMost: 5 },
          },
        ],
        tables: [{ caption, columns: ['Buildings', 'From disk', 'From the server', 'Requests', 'Fetched'], rows }],
        faults,
      };
    } finally {
      server.close();
    }
  },
};
