// Ends a worker thread while it works. DEATH picks how: `exit`, `throw`, or `start` for before it can take a task.
const { isMainThread } = require('node:worker_threads');

const { DEATH } = process.env;

if (!isMainThread) {
  if (DEATH === 'start') throw new Error('cannot start');
  setTimeout(() => {
    if (DEATH === 'throw') throw new Error('out of luck');
    process.exit(7);
  }, 400);
}
