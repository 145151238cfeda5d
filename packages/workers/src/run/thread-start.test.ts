import { afterEach, expect, test, vi } from 'vitest';
import { paysForThreads } from './thread-start.js';

afterEach(() => vi.unstubAllEnvs());

test.each([
  [{ cores: 8, millis: 100 }, false],
  [{ cores: 8, millis: 100, isAskedFor: true }, true],
  [{ cores: 8, millis: 500 }, true],
  [{ cores: 2, millis: 500, isAskedFor: true }, false],
  [{ cores: 2, millis: 3000 }, true],
  [{ cores: 2, millis: 10, spentMillis: 2000 }, true],
])('threads start for %o: %s', (outlook, expected) => {
  vi.stubEnv('HEXMILL_EAGER_THREADS', '');
  expect(paysForThreads({ spentMillis: 0, isAskedFor: false, ...outlook })).toBe(expected);
});

test('the tests get threads for small jobs on two cores too', () => {
  expect(paysForThreads({ cores: 2, millis: 100, spentMillis: 0, isAskedFor: true })).toBe(true);
});
