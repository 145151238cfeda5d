import { importBuilt } from '../frame/built.js';
import { expectSame } from '../frame/expect.js';
import { megabytes, millionsPerSecond, rounded, whole } from '../frame/figures.js';
import { runProcess } from '../frame/process.js';
import { scriptCommand } from '../frame/script.js';
import type { Suite } from '../frame/suite.js';
import { hexmillWith } from '../race/contestants.js';
import { finish } from '../race/outcome.js';
import { fillJob, ourAllowance } from '../race/race.js';
import { BRAZIL, geoJsonFile } from '../workloads/workloads.js';

const THREADS = 2;
/** `cell` and `feature`. */
const ROW_BYTES = 16;
/** One being filled, one on its way and one with the consumer. */
const BUFFERS_PER_THREAD = 3;
const SAMPLE_BATCHES = 100;

/** The job's rows, and the mean rows of its first batches. */
async function survey(res: number): Promise<{ cells: number; batchRows: number }> {
  const { count, fill } = await importBuilt<typeof import('@hexmill/workers/index')>('hexmill');
  const input = await geoJsonFile(BRAZIL);
  let [batches, rows] = [0, 0];
  for await (const batch of fill(input, { res, workers: THREADS, reuseBuffers: true })) {
    rows += batch.numRows;
    if (++batches === SAMPLE_BATCHES) break;
  }
  return { cells: await count(input, { res, workers: THREADS }), batchRows: Math.round(rows / batches) };
}

export const suite: Suite = {
  title: 'Kernels: streaming, against the speed of memory',
  async run(settings) {
    const job = await fillJob(BRAZIL, settings.smoke ? 8 : 11);
    const { cells, batchRows } = await survey(job.res);
    const ours = await finish(hexmillWith({ workers: THREADS, reuseBuffers: true }), job, ourAllowance(settings, 5));
    expectSame('The rows streamed and counted', ours.cells, cells);

    const probe = await scriptCommand('probes/buffers.ts');
    const rowsPerSecond = async (buffers: number): Promise<number> => {
      const args = [THREADS, batchRows * ROW_BYTES, buffers, settings.smoke ? 0.2 : 1.5].map(String);
      return Number((await runProcess([...probe, ...args])).stdout) / ROW_BYTES;
    };
    const [inTurn, single] = [await rowsPerSecond(BUFFERS_PER_THREAD), await rowsPerSecond(1)];
    const rate = cells / ours.seconds;
    const row = (work: string, perSecond: number): string[] => [
      work,
      millionsPerSecond(perSecond, 1),
      `${rounded((perSecond * ROW_BYTES) / 1e9)} GB/s`,
    ];
    const work = `Kernel, ${job.title}, streamed: share of the rate of merely filling the buffers`;
    return {
      targets: [{ work, value: (100 * rate) / inTurn, unit: '%', goal: { atLeast: 50 } }],
      tables: [
        {
          caption:
            `${job.title}: ${whole(cells)} rows of ${ROW_BYTES} bytes, in batches of about ${whole(batchRows)}, from ` +
            `${THREADS} threads to a consumer that counts them and lets the buffers be reused.`,
          columns: ['Work', 'Rows a second', 'Bytes a second', 'Peak memory'],
          rows: [
            [...row('hexmill', rate), megabytes(ours.peakBytes)],
            row(`Filling ${BUFFERS_PER_THREAD} buffers a thread with a constant (the target's measure)`, inTurn),
            row('Filling one buffer a thread, which stays in the cache more', single),
          ],
        },
      ],
    };
  },
};
