// The program that Python starts. It runs a job for each connection, all on one pool of threads, and ends with Python.
import { rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, parse } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createPool } from '../run/pool.js';
import { Connection } from './connection.js';
import { markedNumber } from './frames.js';
import { serveJob } from './serve-job.js';

interface Settings {
  /** What a connection must start with. */
  readonly token: string;
  /** A socket in a private folder of its own; null for a port on loopback. */
  readonly path: string | null;
}

/** For cancelled jobs to remove their unfinished files and uploads. */
const CLEAN_UP_MILLIS = 3000;
const PARENT_CHECK_MILLIS = 250;

const { token, path }: Settings = JSON.parse(process.env.HEXMILL_ENGINE as string);
delete process.env.HEXMILL_ENGINE;
// Python gives whole paths, and may leave or delete the folder that it started in.
process.chdir(parse(process.execPath).root);

const pool = createPool();
const jobs = new Map<Connection, Promise<void>>();

const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
  const connection = new Connection(socket, Buffer.from(token));
  const served = serveJob(connection, pool).finally(() => jobs.delete(connection));
  jobs.set(connection, served);
});
server.listen(path ? { path } : { host: '127.0.0.1', port: 0 }, () => {
  process.stdout.write(markedNumber(path ? 0 : (server.address() as AddressInfo).port));
});

async function stop(): Promise<void> {
  for (const connection of jobs.keys()) connection.cancel();
  await Promise.race([Promise.all(jobs.values()), sleep(CLEAN_UP_MILLIS)]);
  if (path) rmSync(dirname(path), { recursive: true, force: true });
  process.exit(0);
}

process.on('SIGTERM', stop);
for (const event of ['data', 'end', 'error']) process.stdin.on(event, stop);
// A fork of a killed Python may hold that pipe open.
const parent = process.ppid;
setInterval(() => process.ppid !== parent && stop(), PARENT_CHECK_MILLIS);
