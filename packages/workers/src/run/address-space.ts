import { readFileSync } from 'node:fs';

const GIGABYTE = 2 ** 30;
/** What the calling thread reserves, and each other one: for its code, its heap and its WebAssembly memories. */
const USUAL = { first: 8 * GIGABYTE, other: 3 * GIGABYTE };
const WITH_SMALL_MEMORIES = { first: 3 * GIGABYTE, other: 1.5 * GIGABYTE };

/** The most workers that fit under `ulimit -v`. A thread that cannot reserve its space ends the whole process. */
export function workersThatFit(): number {
  const [, bytes] = /^Max address space +(\d+)/m.exec(ownLimits()) ?? [];
  if (!bytes) return Number.POSITIVE_INFINITY;
  const hasSmallMemories = process.execArgv.some((flag) => flag.startsWith('--wasm-max-mem-pages'));
  const { first, other } = hasSmallMemories ? WITH_SMALL_MEMORIES : USUAL;
  return 1 + Math.max(0, Math.floor((Number(bytes) - first) / other));
}

function ownLimits(): string {
  try {
    return readFileSync('/proc/self/limits', 'latin1');
  } catch {
    return '';
  }
}
