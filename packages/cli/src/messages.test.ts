import { HexmillError } from '@hexmill/core/errors';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Messages, progressLine } from './messages.js';

const PROGRESS = { phase: 'filling', cells: 250e6, done: 0.25, seconds: 50 } as const;

beforeEach(() => vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => vi.useRealTimers());

function said(flags, terminal, act) {
  let text = '';
  const messages = new Messages(flags, { ...terminal, write: (more) => (text += more) });
  messages.onProgress(PROGRESS);
  vi.advanceTimersByTime(600);
  act(messages);
  return text;
}

const progressThenSummary = (messages) => {
  messages.onProgress(PROGRESS);
  messages.summary({ cells: 1 }, 'done');
};

test('the bar has the rate and the time left, as far as they are known', () => {
  expect(progressLine(PROGRESS)).toBe('filling [######------------------] 25%  250 M cells  5.00 M/s  2 min 30 s left');
  expect(progressLine({ ...PROGRESS, done: null })).toBe('filling  250 M cells  5.00 M/s');
});

test('the bar waits half a second, fits the terminal, and is cleared for the summary', () => {
  expect(said({}, { isTTY: true, columns: 12 }, progressThenSummary)).toBe('\r\x1b[Kfilling [##\r\x1b[Kdone\n');
});

test('a log gets no bar, and --quiet nothing', () => {
  expect(said({}, {}, progressThenSummary)).toBe('done\n');
  expect(said({ quiet: true }, { isTTY: true }, progressThenSummary)).toBe('');
});

test('--json gives progress anywhere', () => {
  const lines = said({ json: true }, {}, progressThenSummary).trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { type: 'progress', ...PROGRESS },
    { type: 'summary', cells: 1 },
  ]);
});

test('a mistake is one harmless line, and a bug has its stack', () => {
  expect(said({}, {}, (messages) => messages.error(new HexmillError('MALFORMED_INPUT', 'a\x1b[2Jb')))).toBe(
    'hexmill: a\ufffd[2Jb\n',
  );
  expect(said({}, {}, (messages) => messages.error(new TypeError('oops')))).toContain('messages.test.ts');
});
