// Makes any job fail that starts a thread.
require('node:worker_threads').Worker = class {
  constructor() {
    throw new Error('a thread was started');
  }
};
require('node:module').syncBuiltinESMExports();
