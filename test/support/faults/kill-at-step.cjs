// Sends the process SIGKILL at its KILL_AT-th step on the disk. A run that gets through reports how many it took.
const promises = require('node:fs/promises');

const { KILL_AT } = process.env;
let steps = 0;
for (const name of ['open', 'mkdir', 'rename', 'link', 'unlink', 'rm', 'rmdir', 'writeFile']) {
  const original = promises[name];
  promises[name] = (...args) => {
    if (++steps === Number(KILL_AT)) process.kill(process.pid, 'SIGKILL');
    return original(...args);
  };
}
require('node:module').syncBuiltinESMExports();
if (require('node:worker_threads').isMainThread) process.on('exit', () => console.log(steps));
