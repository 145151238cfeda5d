// The conditions that batch schedulers, containers and shells put a job in.
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { hexmill, inShell, outcomeOf, ROOT, start, succeeded, until } from './support/command.js';
import { BRAZIL, FIJI, listing, SWITZERLAND, scratchFolder } from './support/files.js';
import { parquetDigest } from './support/rows.js';

const scratch = scratchFolder();
const shell = (script, args, options?) => outcomeOf(inShell(script, args, options));
const isLinux = process.platform === 'linux';

test.each([
  ['fill', SWITZERLAND, '--res', 7],
  ['fill', SWITZERLAND, '--res', 7, '--format', 'arrows', '-o', '/dev/stdout'],
  ['cell', '891fb46741bffff', '--format', 'kml'],
])('a last write to stdout that is cut short fails: %s %s %s %s %s', async (...args) => {
  const outcome = await shell('ulimit -f 2; exec "$@" > out', args, { cwd: scratch.folder() });
  expect(outcome).toMatchObject({ code: 1, stderr: expect.stringContaining('larger than the system allows') });
});

test('a named pipe whose reader dies fails the job', async () => {
  const cwd = scratch.folder();
  execFileSync('mkfifo', ['pipe'], { cwd });
  const args = ['fill', BRAZIL, '--res', 8, '--format', 'csv', '-o', 'pipe'];
  const outcome = await shell('head -c 100 pipe > /dev/null & exec "$@"', args, { cwd });
  expect(outcome).toMatchObject({ code: 1, stderr: expect.stringContaining('pipe: its reader closed it') });
});

describe.runIf(isLinux)('under a limit on address space', () => {
  const LIMITED = 'ulimit -v 16777216; exec "$@"';

  test('the command writes and reads Parquet on threads, also from a descriptor', async () => {
    const [limited, free] = [scratch.path('limited.parquet'), scratch.path('free.parquet')];
    const args = ['fill', '--res', 8, '--workers', 3, '--geometry', 'point'];
    await succeeded(shell(`${LIMITED} <(cat ${SWITZERLAND})`, [...args, '-o', limited]));
    await succeeded(hexmill([...args, SWITZERLAND, '-o', free]));
    expect(await parquetDigest(limited)).toEqual(await parquetDigest(free));
    await succeeded(shell(LIMITED, ['fill', BRAZIL, '--res', 12, '--workers', 3, '-o', scratch.path('big.parquet')]));
    expect((await shell(LIMITED, ['compact', limited, '--res', 3])).code).toBe(2);
  });

  test.each([16777216, 4000000])('the command starts no more threads than fit in %i kB', async (limit) => {
    const args = ['fill', BRAZIL, '--res', 11, '--workers', 32, '-o', `${scratch.folder()}/cells.parquet`];
    await succeeded(shell(`ulimit -v ${limit}; exec "$@"`, args));
  });

  test.each(['SIGTERM', 'SIGKILL'])('%s still ends the job', async (signal) => {
    const folder = scratch.folder();
    const child = inShell(LIMITED, ['fill', BRAZIL, '--res', 15, '-o', `${folder}/cells.parquet`]);
    const outcome = outcomeOf(child);
    await until(() => listing(folder).length > 0);
    child.kill(signal);
    // The outcome waits for every process that holds the pipes.
    if (signal === 'SIGKILL') expect((await outcome).signal).toBe(signal);
    else expect([(await outcome).code, listing(folder)]).toEqual([1, []]);
  });

  test('the library gives a coded error with the remedy', async () => {
    const script = `import { fillTo } from 'hexmill';
      await fillTo('${FIJI}', '${scratch.path('library.parquet')}', { res: 5 })
        .catch((error) => console.log(error.code, error.message));`;
    const args = ['-c', 'ulimit -v 8000000; exec "$@"', 'sh', process.execPath, '--input-type=module', '-e', script];
    const { stdout } = await outcomeOf(start('sh', args, { cwd: ROOT }));
    expect(stdout).toMatch(/^LIMIT_EXCEEDED .*--disable-wasm-trap-handler/);
  });
});

test('a hangup does not end a job under nohup', async () => {
  const folder = scratch.folder();
  const child = inShell('exec nohup "$@"', ['fill', BRAZIL, '--res', 15, '-o', `${folder}/cells.parquet`]);
  const outcome = outcomeOf(child);
  await until(() => listing(folder).length > 0);
  child.kill('SIGHUP');
  await sleep(500);
  child.kill('SIGTERM');
  expect((await outcome).stderr).toContain('Interrupted by SIGTERM');
});

test.each([
  ['a pipe with no reader', 'set -o pipefail; "$@" 2>&1 | true'],
  ['a full disk', '"$@" 2> /dev/full'],
])('a job succeeds although stderr is %s', async (_, script) => {
  const path = `${scratch.folder()}/cells.csv`;
  expect((await shell(script, ['fill', FIJI, '--res', 4, '-o', path])).code).toBe(0);
  expect(readFileSync(path, 'utf8')).toMatch(/^cell,feature\n84/);
});

test('a folder that cannot be listed does not stop --resume or verify', async () => {
  const folder = `${scratch.folder()}/`;
  mkdirSync(`${folder}lost+found`);
  chmodSync(`${folder}lost+found`, 0);
  const options = { fault: 'locked-folder' };
  for (const _ of [1, 2]) await succeeded(hexmill(['fill', FIJI, '--res', 4, '-o', folder, '--resume'], options));
  await succeeded(hexmill(['verify', folder], options));
});

const MOUNT = ['--mount', '--map-root-user', 'sh', '-c', 'mount -t tmpfs -o ro none "$0" && exec "$@"'];
const mayMount = isLinux && spawnSync('unshare', [...MOUNT, scratch.folder(), 'true']).status === 0;

test.runIf(mayMount).each(['cells/', 'a/b/cells/'])('a read-only mount is called that, for %s', async (name) => {
  const folder = scratch.folder();
  const command = [process.execPath, `${ROOT}dist/cli.js`, 'fill', FIJI, '--res', 3, '-o', `${folder}/${name}`];
  const outcome = await outcomeOf(start('unshare', [...MOUNT, folder, ...command]));
  expect(outcome).toMatchObject({ code: 1, stderr: expect.stringContaining('read-only') });
});
