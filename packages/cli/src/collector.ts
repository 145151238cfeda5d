import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import type { Command } from 'commander';

const CHECK_MILLIS = 250;
/** By how much a small heap may grow before it is next collected in full; 0 leaves that to V8. */
const GROWTH_PERCENT = 700;
const SMALL_HEAP_BYTES = 40 << 20;

/**
 * V8 counts young buffers against the limit of the old heap. Streaming rows keeps that heap so small that a full
 * collection would follow every 32 MB of buffers, which is a fifth of the work. With a higher limit, the young
 * collector frees them first. A flag holds for the whole process, so only the command may set it, and not the library.
 * The first check waits for threads that start with the job, since a changed flag voids Node's compiled code for any
 * that start after it.
 */
export function spareFullCollections(command: Command): void {
  if (needsItsMemory(command)) return;
  let percent = 0;
  setInterval(() => {
    const wanted = getHeapStatistics().used_heap_size < SMALL_HEAP_BYTES ? GROWTH_PERCENT : 0;
    if (wanted !== percent) setFlagsFromString(`--heap-growing-percent=${wanted}`);
    percent = wanted;
  }, CHECK_MILLIS).unref();
}

/** The lists of `--majority` become garbage in the old heap itself, and what a fill keeps may be long or very wide. */
function needsItsMemory(command: Command): boolean {
  const { majority, keep, keepAll } = command.opts();
  return Boolean(majority || (command.name() === 'fill' && (keep || keepAll)));
}
