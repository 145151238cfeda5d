import { getHeapStatistics, type HeapInfo, setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { expect, onTestFinished, test, vi } from 'vitest';
import { spareFullCollections } from './collector.js';

vi.mock('node:v8', () => ({ getHeapStatistics: vi.fn(), setFlagsFromString: vi.fn() }));

/** The flags that are set while the heap takes each of these sizes in turn, in MB. */
function flagsSet(command: Command, sizes: number[]): string[] {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const set = vi.mocked(setFlagsFromString).mockClear();
  spareFullCollections(command);
  for (const size of sizes) {
    vi.mocked(getHeapStatistics).mockReturnValue({ used_heap_size: size << 20 } as HeapInfo);
    vi.advanceTimersByTime(1000);
  }
  return set.mock.calls.flat();
}

test('the heap may grow further only while it is small', () => {
  expect(flagsSet(new Command(), [10, 20, 100])).toEqual(['--heap-growing-percent=700', '--heap-growing-percent=0']);
});

test('a job with --majority leaves the collector alone', () => {
  expect(flagsSet(new Command().setOptionValue('majority', ['kind']), [10])).toEqual([]);
});

test.each([
  ['fill', 'keep', []],
  ['fill', 'keepAll', []],
  ['fill', 'keepSmall', ['--heap-growing-percent=700']],
  ['index', 'keep', ['--heap-growing-percent=700']],
])('%s with %s sets %j', (name, option, flags) => {
  expect(flagsSet(new Command(name).setOptionValue(option, true), [10])).toEqual(flags);
});
