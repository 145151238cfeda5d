import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { suitesOn, verdict, withTables } from './frame/markdown.js';
import { ROOT } from './frame/paths.js';
import { OutOfTime, runProcess } from './frame/process.js';
import { greatestOf, leastOf } from './frame/suite.js';
import { compareWithRelease } from './jobs/against-release.js';
import { catalogue, statisticJobs } from './jobs/catalogue.js';
import { flagsOf } from './jobs/job.js';
import { areSame, asSet, countOf, unmatched, windowsOf } from './jobs/rows.js';
import { deservesAnotherRun, measureEach } from './jobs/runs.js';
import { queryTexts } from './peers/duckdb.js';
import { answerOf } from './race/laps.js';
import { finishOf, leadOver } from './race/outcome.js';
import { agreement } from './race/race.js';

const finished = (seconds) => ({ status: 'finished', seconds });
const late = (seconds) => ({ status: 'late', seconds });
const lap = (seconds, checksum = 7) => `start\nstop\n${JSON.stringify({ seconds, cells: 3, checksum })}\n`;

test('a lead is over the fastest peer, and only a bound if a stopped peer might be the fastest', () => {
  expect(leadOver(2, [finished(30), finished(10)])).toMatchObject({ value: 5, isLowerBound: false });
  expect(leadOver(2, [finished(10), late(30)])).toMatchObject({ value: 5, isLowerBound: false });
  expect(leadOver(2, [finished(30), late(10)])).toMatchObject({ value: 5, isLowerBound: true });
});

test('no lead is claimed when a peer is missing, failed or was skipped', () => {
  for (const absent of [{ status: 'missing' }, { status: 'failed' }, undefined]) {
    expect(leadOver(2, [finished(30), absent]).value).toBeNull();
  }
});

test.each([
  [{ value: 30, goal: { atLeast: 30 } }, 'met'],
  [{ value: 29, goal: { atLeast: 30 } }, '**missed**'],
  [{ value: 29, goal: { atLeast: 30 }, isLowerBound: true }, 'undecided'],
  [{ value: 31, goal: { atLeast: 30 }, isLowerBound: true }, 'met'],
  [{ value: 2, goal: { atMost: 2 } }, 'met'],
  [{ value: 3, goal: { atMost: 2 } }, '**missed**'],
  [{ value: null, goal: { atMost: 2 } }, 'not measured'],
])('%j is %s', (target, expected) => {
  expect(verdict(target)).toBe(expected);
});

test('the first of several laps is a warm-up, and laps must agree', () => {
  expect(finishOf(lap(9) + lap(1) + lap(3), 0)).toMatchObject({ seconds: 2, laps: 2 });
  expect(finishOf(lap(9), 0)).toMatchObject({ seconds: 9, laps: 1 });
  expect(() => finishOf(lap(1) + lap(1, 8), 0)).toThrow('different cells');
});

test('the checksum ignores order, but not ids that merely have the same sum', () => {
  const answer = (...steps) => answerOf(steps.map((step) => BigUint64Array.of(0x8928308280fffffn + (step << 18n))));
  expect(agreement(answer(0n, 3n), answer(3n, 0n))).toBe('the same');
  expect(agreement(answer(0n, 3n), answer(1n, 2n))).toBe('as many, but not the same');
  expect(agreement(answer(0n, 3n), answer(0n))).toBe('1 fewer');
});

test('a time limit stops the work and leaves out the set-up', async () => {
  const options = { limitSeconds: 0.2, limitEachLine: true };
  const error = await runProcess(['sh', '-c', 'sleep 0.5; echo start; sleep 60'], options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(OutOfTime);
  expect(error.stdout).toBe('start\n');
});

test('a target for every job takes the worst, and is unknown if one failed or has no value', () => {
  const jobs = [
    { title: 'a', value: 2 },
    { title: 'b', value: 0.5 },
  ];
  expect(leastOf('Any', jobs, [])).toEqual({ work: 'Any (worst: b)', value: 0.5 });
  expect(greatestOf('Any', jobs, []).value).toBe(2);
  expect(leastOf('Any', jobs, ['c failed']).value).toBeNull();
  expect(leastOf('Any', [...jobs, { title: 'c', value: null }], []).value).toBeNull();
  expect(leastOf('Any', [], []).value).toBeNull();
});

test.each([
  [[], true],
  [[30], false],
  [[1.5], true],
  [[1.5, 1.5], false],
  [Array(3).fill(0.8), false],
  [Array(3).fill(0.05), true],
  [Array(21).fill(0.05), false],
])('after runs of %j s, another fits a budget of 4 s: %s', (seconds, expected) => {
  expect(deservesAnotherRun(seconds, 4)).toBe(expected);
});

test('a job that fails is a fault, and the others are still measured', async () => {
  const measure = async (item) => (item === 2 ? Promise.reject(new Error('two failed')) : item);
  expect(await measureEach([1, 2, 3], measure)).toEqual({ measured: [1, 3], faults: ['two failed'] });
});

test("the library's options become flags", () => {
  expect(flagsOf({ res: 9, keepSmall: true, keep: ['a', 'b'] }).join(' ')).toBe('--res 9 --keep-small --keep a,b');
});

test.each([false, true])('no two jobs have one title, by which their runs are remembered (smoke: %s)', (smoke) => {
  const titles = [catalogue, statisticJobs].flatMap((jobs) => Object.values(jobs(smoke))).map(({ title }) => title);
  expect(new Set(titles).size).toBe(titles.length);
});

describe('comparing rows', () => {
  /** Each row is a cell, a feature and a fraction. */
  const table = (...rows) => {
    const values = rows.map(([cell, feature, fraction = 1], at) => `(${cell}, ${feature}, ${fraction}, ${at})`);
    return `SELECT a::BIGINT AS cell, b::BIGINT AS feature, c::DOUBLE AS fraction, position
      FROM (VALUES ${values}) AS t(a, b, c, position)`;
  };
  const job = { title: 'job', tolerances: { fraction: 1e-5 } };
  const right = table([1, 0], [2, 0], [3, 1], [4, 2]);
  const featureOneWrong = table([1, 0], [2, 0], [3, 1], [9, 1], [4, 2]);
  const alone = (rows) => async (features) => {
    expect(features).toEqual([1]);
    return [rows];
  };

  test('the same rows pass, with fractions inside the tolerance', async () => {
    const close = table([1, 0, 0.999995], [2, 0], [3, 1], [4, 2]);
    expect(await compareWithRelease(job, right, close, null)).toBe('the same');
  });

  test.each([
    ['another order', table([2, 0], [1, 0], [3, 1], [4, 2]), 'in another order'],
    ['a repeated row', table([1, 0], [1, 0], [2, 0], [3, 1], [4, 2]), '1 rows are in only one'],
    ['a fraction outside the tolerance', table([1, 0, 0.9999], [2, 0], [3, 1], [4, 2]), '1 rows are in only one'],
    ['a null fraction', table([1, 0, 'NULL'], [2, 0], [3, 1], [4, 2]), '1 rows are in only one'],
    ['a fraction that is no number', table([1, 0, "'NaN'::DOUBLE"], [2, 0], [3, 1], [4, 2]), '1 rows are in only one'],
    ['another type', `SELECT * REPLACE (feature::INT AS feature) FROM (${right})`, 'feature INTEGER'],
  ])('%s is a fault', async (_, ours, message) => {
    await expect(compareWithRelease(job, ours, right, null)).rejects.toThrow(message);
  });

  test('a feature that differs passes only if the release agrees when it fills that feature alone', async () => {
    expect(await compareWithRelease(job, right, featureOneWrong, alone(table([3, 1])))).toContain(
      '1 of the features (1)',
    );
    const unmoved = compareWithRelease(job, right, featureOneWrong, alone(table([3, 1], [9, 1])));
    await expect(unmoved).rejects.toThrow('does not settle');
  });

  test("a corrected feature does not excuse the order of the others' rows", async () => {
    const shuffled = table([2, 0], [1, 0], [3, 1], [4, 2]);
    await expect(compareWithRelease(job, shuffled, featureOneWrong, alone(table([3, 1])))).rejects.toThrow(
      'does not settle',
    );
  });

  test("a peer's rows may have another order and other integer types, but not other columns or values", async () => {
    const names = ['cell', 'feature', 'fraction'];
    const peer = (rows) =>
      asSet(`SELECT feature::UINTEGER AS feature, cell::UBIGINT AS cell, fraction, position FROM (${rows})`, names);
    const ours = await asSet(right, names);
    expect(await areSame(ours, await peer(table([4, 2], [3, 1], [2, 0], [1, 0])))).toBe(true);
    expect(await countOf(await unmatched(ours, await peer(table([1, 0], [2, 0], [3, 2], [4, 2]))))).toBe(2);
    await expect(asSet(`SELECT * EXCLUDE fraction FROM (${right})`, names)).rejects.toThrow('columns should be');
  });

  test('windows reach from the first row to the last', async () => {
    const windows = windowsOf('SELECT range AS position FROM range(12)', 12, { count: 3, rows: 2 });
    expect((await queryTexts(`FROM (${windows}) ORDER BY 1`)).map(Number)).toEqual([0, 1, 5, 6, 10, 11]);
  });
});

describe('the page', () => {
  const result = {
    command: 'bench x',
    hardware: 'a machine',
    versions: { Node: '20' },
    tables: [{ columns: ['Job'], rows: [['new']] }],
  };

  test('only the text between the markers is replaced', () => {
    expect(withTables('a<!-- x -->old<!-- /x -->b', () => result)).toBe(
      'a<!-- x -->\n\n| Job |\n| --- |\n| new |\n\n`bench x` on a machine. Node 20.\n\n<!-- /x -->b',
    );
  });

  test('a result that is missing or has faults is not published', () => {
    expect(() => withTables('<!-- x --><!-- /x -->', () => null)).toThrow('no saved result');
    expect(() => withTables('<!-- x --><!-- /x -->', () => ({ ...result, faults: ['wrong'] }))).toThrow('had faults');
  });

  test('each of its places belongs to a suite', () => {
    const names = suitesOn(readFileSync(join(ROOT, 'docs', 'performance.md'), 'utf8'));
    expect(names).toContain('jobs');
    expect(names.filter((name) => !existsSync(join(ROOT, 'bench', 'suites', `${name}.ts`)))).toEqual([]);
  });
});
