import * as h3Js from 'h3-js';
import { importBuilt } from '../frame/built.js';
import { expectSame } from '../frame/expect.js';
import { duration, times } from '../frame/figures.js';
import type { Settings, Suite, Target } from '../frame/suite.js';
import { medianSeconds } from '../frame/timing.js';
import { argumentsByFunction, type Calls, RES, randomPoints } from '../workloads/h3-calls.js';

type Library = Readonly<Record<string, (...args: readonly unknown[]) => unknown>>;
type Columns = typeof import('@hexmill/core/columns/index');

const THEIRS = h3Js as unknown as Library;
/** Each is one multiplication and one division in both libraries, so a ratio would be only noise. */
const IDENTICAL = ['degsToRads', 'radsToDegs'];

interface Timing {
  readonly name: string;
  /** Seconds for each item. */
  readonly ours: number;
  readonly theirs: number | null;
}

/** Returns how many items the results have in all, which also keeps the calls from being optimised away. */
function callAll(call: Library[string], calls: Calls): number {
  let items = 0;
  for (const args of calls) {
    const result = call(...args);
    items += Array.isArray(result) ? result.length : 1;
  }
  return items;
}

async function time(
  name: string,
  count: number,
  ours: () => number,
  theirs: () => number,
  { peers, smoke }: Settings,
): Promise<Timing> {
  const effort = smoke ? { seconds: 0.002, runs: 1 } : { seconds: 0.2 };
  if (peers) expectSame(`The sizes of the results of ${name}`, ours(), theirs());
  return {
    name,
    ours: (await medianSeconds(ours, effort)) / count,
    theirs: peers ? (await medianSeconds(theirs, effort)) / count : null,
  };
}

async function timeFunctions(settings: Settings): Promise<Timing[]> {
  const ours = await importBuilt<Library>('hexmill/h3');
  const workload = argumentsByFunction(settings.smoke ? 20 : 1000);
  const timings: Timing[] = [];
  for (const name of Object.keys(ours).filter((key) => typeof ours[key] === 'function' && !IDENTICAL.includes(key))) {
    const calls = workload[name];
    if (!calls) throw new Error(`The benchmark has no calls for ${name}.`);
    timings.push(
      await time(
        name,
        calls.length,
        () => callAll(ours[name], calls),
        () => callAll(THEIRS[name], calls),
        settings,
      ),
    );
  }
  return timings;
}

async function timeColumns(settings: Settings): Promise<Timing[]> {
  const columns = await importBuilt<Columns>('hexmill/columns');
  const points = randomPoints(settings.smoke ? 1000 : 100_000);
  const [lat, lng] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
  const ids = columns.latLngToCell(lat, lng, RES);
  const cells = columns.idToHex(ids);
  const disk = columns.gridDisk(ids[0], settings.smoke ? 18 : 180).values;
  const each = (...rest: unknown[]): Calls => cells.map((cell) => [cell, ...rest]);
  const races: [name: string, peer: string, calls: Calls, rows: number, ours: () => number][] = [
    [
      'latLngToCell',
      'latLngToCell',
      points.map((point) => [...point, RES]),
      ids.length,
      () => columns.latLngToCell(lat, lng, RES).length,
    ],
    ['cellToLatLng', 'cellToLatLng', each(), ids.length, () => 2 * columns.cellToLatLng(ids).lat.length],
    ['cellToBoundary', 'cellToBoundary', each(), ids.length, () => columns.cellToBoundary(ids).values.length / 2],
    ['cellToParent', 'cellToParent', each(5), ids.length, () => columns.cellToParent(ids, 5).length],
    ['gridDisk', 'gridDisk', each(1), ids.length, () => columns.gridDisk(ids, 1).values.length],
    ['compact', 'compactCells', [[columns.idToHex(disk)]], disk.length, () => columns.compact(disk).length],
  ];
  const timings: Timing[] = [];
  for (const [name, peer, calls, rows, ours] of races) {
    timings.push(await time(name, rows, ours, () => callAll(THEIRS[peer], calls), settings));
  }
  return timings;
}

function speedUp({ ours, theirs }: Timing): number | null {
  return theirs === null ? null : theirs / ours;
}

function row(timing: Timing): string[] {
  const { name, ours, theirs } = timing;
  return [`\`${name}\``, duration(ours), ...(theirs === null ? ['', ''] : [duration(theirs), times(theirs / ours)])];
}

function target(work: string, timing: Timing, atLeast: number): Target {
  return { work: `Kernel, ${work}: speed against h3-js`, value: speedUp(timing), unit: 'x', goal: { atLeast } };
}

export const suite: Suite = {
  title: 'Kernels: the H3 API',
  async run(settings) {
    const columns = await timeColumns(settings);
    const functions = await timeFunctions(settings);
    const [closest] = functions.toSorted((a, b) => (speedUp(a) ?? 0) - (speedUp(b) ?? 0));
    const headings = ['Function', 'hexmill', 'h3-js', 'Speed'];
    return {
      targets: [
        target('`hexmill/h3`, the function with the least lead', closest, 1),
        ...columns.map((timing) => target(`column \`${timing.name}\``, timing, 5)),
      ],
      tables: [
        {
          caption: `\`hexmill/columns\`: time for each row, at res ${RES}, on one thread.`,
          columns: headings,
          rows: columns.map(row),
        },
        { caption: `\`hexmill/h3\`: time for each call, at res ${RES}.`, columns: headings, rows: functions.map(row) },
      ],
      notes: [
        'Cells are scattered over the globe. The column `gridDisk` has k = 1, and `compact` takes one large disk in ring order.',
        `${IDENTICAL.map((name) => `\`${name}\``).join(' and ')} are the same arithmetic in both libraries, and are left out.`,
      ],
    };
  },
};
