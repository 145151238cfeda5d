// Refuses to list any lost+found folder, as the system does for all but root.
const promises = require('node:fs/promises');

const { readdir } = promises;
promises.readdir = (path, ...rest) =>
  String(path).endsWith('lost+found')
    ? Promise.reject(Object.assign(new Error('permission denied'), { code: 'EACCES' }))
    : readdir(path, ...rest);
require('node:module').syncBuiltinESMExports();
