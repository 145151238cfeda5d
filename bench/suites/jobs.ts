import { duration, megabytes, times, whole } from '../frame/figures.js';
import type { Settings, Suite, Target } from '../frame/suite.js';
import { catalogue, fill, scaleOf, statisticJobs } from '../jobs/catalogue.js';
import type { WholeJob } from '../jobs/job.js';
import { areSame, asSet, columnsOf, countOf, rowsOf, unmatched } from '../jobs/rows.js';
import { anyRun, type Entry, measureEach, NotInstalled, type Timed, timeInTurns } from '../jobs/runs.js';
import { H3RONPY, OURS, POLARS_H3, PYCANOPY, SEDONADB, TOBLER, type Tool } from '../jobs/tools.js';
import { queryNumbers } from '../peers/duckdb.js';
import { COUNTRIES_BUT_ANTARCTICA } from '../workloads/workloads.js';

interface Race {
  readonly job: WholeJob;
  /** Each one's script needs a function named after the job's command. */
  readonly peers: readonly Tool[];
  /** The least speed against the fastest of them. */
  readonly goal?: number;
  /** The least millions of rows written a second. */
  readonly leastRate?: number;
  readonly mostMegabytes?: number;
  /** A column of the input whose total the output must have too. It checks a job that is too large for any peer. */
  readonly conserved?: string;
}

function statisticRaces(smoke: boolean): Race[] {
  const jobs = statisticJobs(smoke);
  return [
    { job: jobs.share, peers: [TOBLER], goal: 15, conserved: 'code' },
    { job: jobs.shareFine, peers: [], leastRate: 10, conserved: 'code' },
    { job: jobs.pointsByCell, peers: [POLARS_H3], goal: 1.5 },
    { job: jobs.joinCounties, peers: [PYCANOPY, SEDONADB], goal: 2 },
    { job: jobs.joinCountries, peers: [PYCANOPY, SEDONADB], goal: 2 },
    { job: jobs.pointsByCounty, peers: [SEDONADB], goal: 3 },
  ].map((race) => ({ ...race, mostMegabytes: 500 }));
}

function races(smoke: boolean): Race[] {
  const jobs = catalogue(smoke);
  const both = [H3RONPY, POLARS_H3];
  return [
    { job: jobs.points, peers: [POLARS_H3], goal: 2 },
    { job: jobs.pointsCsv, peers: [POLARS_H3], goal: 0.7 },
    { job: jobs.buildings, peers: both, goal: 4 },
    // polars-h3 has no other mode than `center`.
    { job: jobs.buildingsOverlap, peers: [H3RONPY], goal: 10 },
    { job: jobs.courtyards, peers: both },
    { job: jobs.counties, peers: both, goal: 5 },
    { job: fill(COUNTRIES_BUT_ANTARCTICA, 'Parquet', { res: scaleOf(smoke).res(6) }), peers: both },
    // Either peer hands a lone feature to h3o on one thread, which takes most of a minute, so one stands for both.
    { job: jobs.brazil, peers: [H3RONPY] },
    { job: jobs.compact, peers: both },
    ...statisticRaces(smoke),
  ];
}

/** The peers count cells that an outline only touches, a few in a million, and give Russia two stray ones. */
const MOST_UNMATCHED_SHARE = 2e-5;

interface Finish extends Timed {
  readonly peer: Tool;
  readonly unmatchedRows: number;
}

interface Outcome extends Race {
  readonly ours: Timed;
  readonly rows: number;
  /** Fastest first. */
  readonly finishes: readonly Finish[];
  readonly absent: readonly (readonly [Tool, 'missing' | 'failed'])[];
}

async function countUnmatched({ output, tolerances }: WholeJob, ours: Timed, theirs: Timed): Promise<number> {
  const names = (await columnsOf(rowsOf(ours.output, output))).map(({ name }) => name);
  const [first, second] = await Promise.all([ours, theirs].map((run) => asSet(rowsOf(run.output, output), names)));
  return (await areSame(first, second, tolerances)) ? 0 : countOf(await unmatched(first, second, tolerances));
}

async function checkConserved(job: WholeJob, column: string, { output }: Timed): Promise<void> {
  const [given] = await queryNumbers(`SELECT fsum(${column}) FROM (${rowsOf(await job.input())})`);
  const [written] = await queryNumbers(`SELECT fsum(${column}_sum) FROM (${rowsOf(output)})`);
  if (!(Math.abs(written / given - 1) <= 1e-9)) throw new Error(`${job.title}: a total of ${given} became ${written}.`);
}

async function runRace(race: Race, { peers: withPeers, smoke }: Settings): Promise<Outcome> {
  const { job } = race;
  const peers: Tool[] = [];
  const absent: [Tool, 'missing' | 'failed'][] = [];
  for (const peer of withPeers ? race.peers : []) {
    try {
      await anyRun(peer, job);
      peers.push(peer);
    } catch (error) {
      console.error((error as Error).message);
      absent.push([peer, error instanceof NotInstalled ? 'missing' : 'failed']);
    }
  }
  const [ours, ...theirs] = await timeInTurns(
    [OURS, ...peers].map((tool): Entry => [tool, job]),
    smoke,
  );
  const rows = await countOf(rowsOf(ours.output, job.output));
  if (race.conserved) await checkConserved(job, race.conserved, ours);
  const finishes: Finish[] = [];
  for (const [index, peer] of peers.entries()) {
    const unmatchedRows = await countUnmatched(job, ours, theirs[index]);
    if (unmatchedRows > MOST_UNMATCHED_SHARE * rows) {
      throw new Error(`${job.title}: ${whole(unmatchedRows)} rows are in only one of our output and ${peer.name}'s.`);
    }
    finishes.push({ ...theirs[index], peer, unmatchedRows });
  }
  return { ...race, ours, rows, finishes: finishes.sort((a, b) => a.seconds - b.seconds), absent };
}

/** Nobody is the best while a peer is absent. */
function bestOf({ finishes, absent }: Outcome): Finish | undefined {
  return absent.length === 0 ? finishes[0] : undefined;
}

function leadTargets(outcome: Outcome): Target[] {
  const { job, peers, goal, ours } = outcome;
  if (goal === undefined) return [];
  const best = bestOf(outcome);
  const names = peers.map(({ name }) => name).join(' and ');
  const work = `${job.title}: speed against ${peers.length > 1 ? 'the faster of ' : ''}${names}`;
  return [{ work, value: best ? best.seconds / ours.seconds : null, unit: 'x', goal: { atLeast: goal } }];
}

function targetsOf(outcome: Outcome): Target[] {
  const { job, ours, rows, leastRate, mostMegabytes } = outcome;
  const targets = leadTargets(outcome);
  if (leastRate) {
    const value = rows / ours.seconds / 1e6;
    targets.push({ work: `${job.title}: cells written`, value, unit: ' M/s', goal: { atLeast: leastRate } });
  }
  if (mostMegabytes) {
    const value = ours.peakBytes / 1e6;
    targets.push({ work: `${job.title}: peak memory`, value, unit: ' MB', goal: { atMost: mostMegabytes } });
  }
  return targets;
}

const timeAndMemory = ({ seconds, peakBytes }: Timed): string => `${duration(seconds)}, ${megabytes(peakBytes)}`;

function summaryRow(outcome: Outcome): string[] {
  const { job, rows, ours } = outcome;
  const best = bestOf(outcome);
  const against = best ? [best.peer.name, timeAndMemory(best), times(best.seconds / ours.seconds)] : [];
  return [job.title, whole(rows), timeAndMemory(ours), ...against];
}

function detailRows({ job, ours, finishes, absent }: Outcome): string[][] {
  const figures = (run: Timed): string[] => [duration(run.seconds), whole(run.runs), duration(run.cpuSeconds)];
  return [
    [job.title, 'hexmill', ...figures(ours)],
    ...finishes.map((finish) => ['', finish.peer.name, ...figures(finish), whole(finish.unmatchedRows)]),
    ...absent.map(([peer, why]) => ['', peer.name, why]),
  ];
}

export const suite: Suite = {
  title: 'Whole jobs against the best peer',
  async run(settings) {
    const { measured, faults } = await measureEach(races(settings.smoke), (race) => runRace(race, settings));
    const ran = measured.flatMap(({ finishes }) => finishes.map(({ peer }) => peer));
    return {
      targets: measured.flatMap(targetsOf),
      tables: [
        {
          caption: "Whole commands on two cores, with each one's start and imports: time and peak memory.",
          columns: ['Job', 'Rows written', 'hexmill', 'Best peer', 'The peer', 'Speed'],
          rows: measured.map(summaryRow),
        },
        {
          caption: "Every tool. An unmatched row is in only one of the peer's output and ours.",
          columns: ['Job', 'Tool', 'Time', 'Runs', 'CPU time', 'Unmatched rows'],
          rows: measured.flatMap(detailRows),
        },
      ],
      versions: Object.assign({}, ...ran.map((peer) => peer.versions)),
      faults,
    };
  },
};
