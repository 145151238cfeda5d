import { expect, test } from 'vitest';
import { replaceBetweenMarkers, verdict } from './frame/markdown.js';
import { OutOfTime, runProcess } from './frame/process.js';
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

test('only the text between the markers is replaced', () => {
  expect(replaceBetweenMarkers('a<!-- x -->old<!-- /x -->b', 'x', 'new')).toBe('a<!-- x -->\n\nnew\n\n<!-- /x -->b');
  expect(() => replaceBetweenMarkers('a<!-- x -->', 'x', 'new')).toThrow('markers');
});
