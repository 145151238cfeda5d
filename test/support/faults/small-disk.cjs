// Lets files take DISK_BYTES in all. As on a real disk, the last write is cut short and the next fails.
const promises = require('node:fs/promises');

const { DISK_BYTES } = process.env;
let room = Number(DISK_BYTES);
const { open } = promises;
promises.open = async (...args) => {
  const file = await open(...args);
  const writev = file.writev.bind(file);
  file.writev = (chunks) => {
    if (room === 0) return Promise.reject(Object.assign(new Error('no space left on device'), { code: 'ENOSPC' }));
    const bytes = Buffer.concat(chunks).subarray(0, room);
    room -= bytes.length;
    return writev([bytes]);
  };
  return file;
};
require('node:module').syncBuiltinESMExports();
