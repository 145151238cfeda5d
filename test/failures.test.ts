import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { CLI, hexmill, inShell, outcomeOf, start, startHexmill, succeeded, until } from './support/command.js';
import { BRAZIL, box, collection, listing, SWITZERLAND, scratchFolder } from './support/files.js';

const scratch = scratchFolder();

/** One line, so no stack. */
function expectMessage({ code, stderr }, exitCode, ...parts) {
  expect(stderr).toMatch(/^hexmill: [^\n]+\n$/);
  for (const part of parts) expect(stderr).toContain(part);
  expect(code).toBe(exitCode);
}

describe('a mistake exits with 2 and one line', () => {
  test.each([
    [[], '--res is required'],
    [['--res', '16'], 'from 0 to 15, not 16'],
    [['--res', 'nine'], 'not "nine"'],
    [['--res', '5', '--mode', 'centre'], 'one of center, full, overlap, bbox'],
    [['--res', '5', '--workers', '0'], '--workers must be'],
    [['--res', '5', '--compcat'], 'Did you mean --compact?'],
    [['--res', '5', '-o', 'cells.xlsx'], '.parquet'],
    [['--res', '5', '-o', 'no/such/folder.csv'], 'folder does not exist'],
    [['--res', '5', '--union', '--fraction'], '--union'],
    [['--res', '5', '--union', '--keep', 'name'], '--union'],
    [['--res', '5', '--oriented'], '--edges geodesic'],
    [['--res', '5', '--keep', 'nothing'], 'nothing'],
    [['--res', '5', '--resume', '-o', 'cells.parquet'], '-o DIR/'],
    [['--res', '5', '--shard', '5/4', '-o', 'cells/'], '--shard must be'],
    [['--res', '5', '--partition-res', '6', '-o', 'cells/'], 'at most --res'],
    [['--res', '15', '--max-cells', '1e6', '-o', 'cells.parquet'], '--max-cells'],
    [['--res', '15', '--max-cells', '1e6', '-o', 'cells/'], '--max-cells'],
    [['missing.geojson', '--res', '5'], 'missing.geojson'],
  ])('%j', async (flags, cause) => {
    const cwd = scratch.folder();
    const outcome = await hexmill(['fill', SWITZERLAND, ...flags], { cwd });
    expectMessage(outcome, 2, cause);
    expect([outcome.stdout, listing(cwd)]).toEqual(['', []]);
  });

  const good = JSON.stringify(collection([box(0, 0, 1, 1), box(2, 2, 3, 33)]));
  test.each([
    ['broken', good.replace('33', '3 3'), 'line 1, byte 250'],
    ['truncated', good.slice(0, -20), 'line 1'],
    ['infinite', good.replace('33', '1e999'), 'feature 1'],
    ['null', good.replace('33', 'null'), 'feature 1'],
    ['off-the-globe', good.replace('33', '133'), 'feature 1'],
  ])('%s input', async (name, content, place) => {
    const cwd = scratch.folder();
    const outcome = await hexmill(['fill', scratch.write(`${name}.geojson`, content), '--res', 3, '-o', 'out.csv'], {
      cwd,
    });
    expectMessage(outcome, 2, `${name}.geojson, ${place}`);
    expect(listing(cwd)).toEqual([]);
  });
});

describe('earlier output stays whole, and nothing is left beside it', () => {
  function withEarlierOutput(res, workers = 2) {
    const folder = scratch.folder();
    const path = `${folder}/cells.parquet`;
    writeFileSync(path, 'earlier');
    return {
      path,
      args: ['fill', BRAZIL, '--res', res, '--workers', workers, '-o', path],
      started: () => until(() => listing(folder).length === 2),
      expectUntouched: () =>
        expect([listing(folder), readFileSync(path, 'utf8')]).toEqual([['cells.parquet'], 'earlier']),
    };
  }

  test('without --force', async () => {
    const { args, path, expectUntouched } = withEarlierOutput(3);
    expectMessage(await hexmill(args), 2, 'already exists', '--force');
    expectUntouched();
    await succeeded(hexmill([...args, '--force']));
    expect(readFileSync(path, 'latin1')).toMatch(/^PAR1/);
  });

  test('when the disk fills', async () => {
    const { args, expectUntouched } = withEarlierOutput(13);
    expectMessage(
      await hexmill([...args, '--force'], { fault: 'small-disk', env: { DISK_BYTES: 100_000 } }),
      1,
      'the disk is full',
    );
    expectUntouched();
  });

  test('when the system limits the size of a file', async () => {
    const { args, expectUntouched } = withEarlierOutput(13);
    const limited = start('sh', ['-c', 'ulimit -f 100 && exec "$@"', 'sh', process.execPath, CLI, ...args, '--force']);
    expectMessage(await outcomeOf(limited), 1, 'larger than the system allows');
    expectUntouched();
  });

  test.each(['exit', 'throw', 'start'])('when a worker dies by %s', async (death) => {
    const { args, expectUntouched } = withEarlierOutput(14);
    expectMessage(
      await hexmill([...args, '--force'], { fault: 'dying-worker', env: { DEATH: death } }),
      1,
      'worker thread stopped',
    );
    expectUntouched();
  });

  test.each([
    ['SIGINT', 1],
    ['SIGINT', 2],
    ['SIGTERM', 2],
  ])('on %s with %i workers', async (signal, workers) => {
    const { args, started, expectUntouched } = withEarlierOutput(15, workers);
    const child = startHexmill([...args, '--force']);
    const outcome = outcomeOf(child);
    await started();
    await sleep(400);
    child.kill(signal);
    expectMessage(await outcome, 1, signal);
    expectUntouched();
  });
});

test.runIf(existsSync('/dev/full')).each(['fill', 'count'])('%s reports a full disk behind stdout', async (command) => {
  const child = start('sh', ['-c', 'exec "$@" >/dev/full', 'sh', process.execPath, CLI, command, BRAZIL, '--res', 6]);
  expectMessage(await outcomeOf(child), 1, 'the disk is full');
});

test('Ctrl-C ends a job that waits for stdin', async () => {
  const child = startHexmill(['fill', '-', '--res', 9]);
  const outcome = outcomeOf(child);
  // More than a pipe holds, so once it is written the command is reading.
  await new Promise((resolve) => child.stdin.write(' '.repeat(1 << 20), resolve));
  child.kill('SIGINT');
  expectMessage(await outcome, 1, 'SIGINT');
});

test.each([1, 2])('| head ends an endless job quietly, with %i workers', async (workers) => {
  const script = 'set -o pipefail; "$@" | head -n 3';
  const child = start('bash', [
    '-c',
    script,
    'bash',
    process.execPath,
    CLI,
    'fill',
    BRAZIL,
    '--res',
    15,
    '--workers',
    workers,
  ]);
  expect(await outcomeOf(child)).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringMatching(/^cell,feature\n(8f\w{13},0\n){2}$/),
  });
});

test.runIf(process.platform === 'linux')('a reader that stalls stops the workers, in bounded memory', async () => {
  const child = startHexmill(['fill', BRAZIL, '--res', 13, '--workers', 2]);
  try {
    await once(child.stdout, 'readable');
    const cpuTicks = () => readFileSync(`/proc/${child.pid}/stat`, 'utf8').split(' ').slice(13, 15).join();
    await until(async () => {
      const before = cpuTicks();
      await sleep(500);
      return cpuTicks() === before;
    });
    const [, peakKilobytes] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'));
    expect(Number(peakKilobytes)).toBeLessThan(400_000);
  } finally {
    child.kill('SIGINT');
  }
  const [code] = await once(child, 'exit');
  expect(code).toBe(1);
});

test('a temporary file that runs out of room within a write fails the job, and leaves nothing', async () => {
  const [TMPDIR, folder] = [scratch.folder(), scratch.folder()];
  // So many sums outgrow what is kept in memory.
  const names = Array.from({ length: 40 }, (_, column) => `v${column}`);
  const lineOf = (row: number) => `${row / 2000},${row % 170}${`,${row % 7}`.repeat(names.length)}\n`;
  const lines = Array.from({ length: 100_000 }, (_, row) => lineOf(row));
  const input = scratch.write('wide.csv', `lat,lng,${names.join()}\n${lines.join('')}`);
  const args = ['aggregate', input, '--res', 9, '--sum', names.join(), '-o', `${folder}/sums.parquet`];
  const outcome = await outcomeOf(inShell('ulimit -f 1001 && exec "$@"', args, { env: { TMPDIR } }));
  expectMessage(outcome, 1, TMPDIR, 'Set TMPDIR to a folder with room');
  expect([...listing(TMPDIR), ...listing(folder)]).toEqual([]);
});
