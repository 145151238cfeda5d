// Usage: buffers THREADS BUFFER_BYTES BUFFERS SECONDS
// Prints how many bytes a second the threads can write, each going round its own buffers and doing nothing else.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';

const argv = process.argv.slice(2);
const [threads, bufferBytes, bufferCount, seconds] = argv.map(Number);

function bytesPerSecond(): number {
  // The first fill maps the pages, and is not timed.
  const buffers = Array.from({ length: bufferCount }, () => new BigInt64Array(Math.ceil(bufferBytes / 8)).fill(1n));
  const started = performance.now();
  let fills = 0;
  while (performance.now() - started < seconds * 1000) {
    buffers[fills % bufferCount].fill(0x08b0_0000_0000_0fffn + BigInt(fills++));
  }
  return (fills * bufferBytes * 1000) / (performance.now() - started);
}

if (isMainThread) {
  const workers = Array.from({ length: threads }, () => new Worker(new URL(import.meta.url), { argv }));
  const rates = await Promise.all(workers.map((worker) => once(worker, 'message')));
  console.log(rates.reduce((sum, [rate]) => sum + rate, 0));
} else {
  parentPort?.postMessage(bytesPerSecond());
}
