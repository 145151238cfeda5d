import { getHeapStatistics } from 'node:v8';
import { HexmillError } from '@hexmill/core/errors';

const YOUNG_BYTES = 48 << 20;
/** What a thread holds apart from the work in hand. */
const BASE_BYTES = 24 << 20;
/** Less than this is not worth asking about. */
const LEAST_CHECKED_BYTES = 8 << 20;

/**
 * Refuses work that is sure to exhaust the JavaScript heap, which on the main thread would end the process with no
 * error to catch. Call it before making objects in proportion to one feature.
 */
export function checkHeap(bytes: number, what: string): void {
  if (bytes < LEAST_CHECKED_BYTES) return;
  const { heap_size_limit: limit } = getHeapStatistics();
  // The limit includes the young generation, which large results do not stay in.
  if (bytes < limit - YOUNG_BYTES - BASE_BYTES) return;
  const megabytes = Math.ceil((bytes + BASE_BYTES) / 2 ** 30) * 2048;
  throw new HexmillError(
    'LIMIT_EXCEEDED',
    `${what} needs more memory than Node's heap has. Set NODE_OPTIONS=--max-old-space-size=${megabytes}, or make it smaller.`,
  );
}
