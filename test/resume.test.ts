import { cpSync, existsSync, rmSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { fillTo, verify } from '../dist/index.js';
import { hexmill, outcomeOf, startHexmill, succeeded, until } from './support/command.js';
import { FIJI, listing, readJson, SWITZERLAND, scratchFolder } from './support/files.js';
import { differingRows } from './support/rows.js';

const scratch = scratchFolder();
const INPUTS = [SWITZERLAND, FIJI];
const OPTIONS = { res: 8, partitionRes: 1, fileRows: 20_000, onWarning() {} };
const command = (folder, ...flags) => [
  'fill',
  ...INPUTS,
  '--res',
  8,
  '--partition-res',
  1,
  '--file-rows',
  20_000,
  '-o',
  folder,
  ...flags,
];
const newDataset = () => `${scratch.folder()}/cells/`;
const killedAt = (step) => ({ fault: 'kill-at-step', env: { KILL_AT: step } });

const undisturbed = scratch.path('undisturbed/');
let steps = 0;
beforeAll(async () => {
  steps = Number((await succeeded(hexmill(command(undisturbed), killedAt(0)))).stdout);
});

async function expectUndisturbed(folder) {
  await verify(folder);
  expect(listing(folder)).toEqual(listing(undisturbed));
  expect(readJson(`${folder}_manifest.json`)).toEqual(readJson(`${undisturbed}_manifest.json`));
  expect(await differingRows(folder, undisturbed)).toBe(0);
}

async function expectResumes(folder) {
  // A dataset that claims to be finished must be so.
  if (existsSync(`${folder}_SUCCESS`)) await verify(folder);
  await fillTo(INPUTS, folder, { ...OPTIONS, resume: true });
  await expectUndisturbed(folder);
}

/** Different whole numbers from 1 to `max`. */
function seeded(length, max) {
  const numbers = fc.uniqueArray(fc.integer({ min: 1, max }), { minLength: length, maxLength: length });
  return fc.sample(fc.noBias(numbers), { seed: 2718, numRuns: 1 })[0];
}

test('SIGKILL at 20 seeded steps, and at the first and last ones, loses and doubles no row', async () => {
  for (const step of new Set([...seeded(20, steps), 2, 4, steps - 1, steps])) {
    const folder = newDataset();
    expect((await hexmill(command(folder), killedAt(step))).signal).toBe('SIGKILL');
    await expectResumes(folder);
  }
});

test('nor does SIGKILL from outside, again and again, while workers run', async () => {
  const folder = newDataset();
  const big = (path) => ['fill', ...INPUTS, '--res', 12, '--file-rows', 5e6, '--workers', 2, '-o', path, '--resume'];
  const files = () => (existsSync(folder) ? listing(folder).length : 0);
  for (const millis of seeded(3, 30)) {
    const before = files();
    const child = startHexmill(big(folder));
    const outcome = outcomeOf(child);
    await until(() => files() > before + 6);
    await sleep(millis);
    child.kill('SIGKILL');
    expect((await outcome).signal).toBe('SIGKILL');
  }
  const whole = newDataset();
  for (const path of [folder, whole]) await succeeded(hexmill(big(path)));
  await verify(folder);
  expect(listing(folder)).toEqual(listing(whole));
  expect(readJson(`${folder}_manifest.json`)).toEqual(readJson(`${whole}_manifest.json`));
});

test('nor does SIGKILL while --force deletes the dataset before', async () => {
  for (const step of [2, 3, 4, 5, 9]) {
    const folder = newDataset();
    cpSync(undisturbed, folder, { recursive: true });
    expect((await hexmill(command(folder, '--force'), killedAt(step))).signal).toBe('SIGKILL');
    await expectResumes(folder);
  }
});

test('after a full disk, only what is unfinished or lost is written again', async () => {
  const folder = newDataset();
  const { bytes } = await verify(undisturbed);
  const outcome = await hexmill(command(folder), { fault: 'small-disk', env: { DISK_BYTES: bytes } });
  expect(outcome).toMatchObject({ code: 1, stderr: expect.stringContaining('the disk is full') });
  expect(listing(folder).filter((path) => path.endsWith('.tmp'))).toEqual([]);
  await expect(verify(folder)).rejects.toMatchObject({ code: 'DATASET_INCOMPLETE' });

  const receipts = listing(`${folder}_hexmill`).filter((name) => name.startsWith('unit-'));
  const [lost, ...kept] = receipts.map((name) => readJson(`${folder}_hexmill/${name}`).parts);
  expect(kept.length).toBeGreaterThan(0);
  rmSync(folder + lost[0].path);
  const stamps = () => kept.flat().map(({ path }) => statSync(folder + path).mtimeMs);
  const before = stamps();
  await expectResumes(folder);
  expect(stamps()).toEqual(before);
});

test('several runs of the same job at once all succeed', async () => {
  const folder = newDataset();
  await Promise.all([0, 1, 2].map(() => succeeded(hexmill(command(folder, '--resume')))));
  await expectUndisturbed(folder);
});

test('so does a run that another overtakes', async () => {
  const folder = newDataset();
  const slow = startHexmill(command(folder, '--resume'));
  const outcome = outcomeOf(slow);
  await until(() => existsSync(`${folder}_hexmill/job.json`));
  slow.kill('SIGSTOP');
  await fillTo(INPUTS, folder, { ...OPTIONS, resume: true }).finally(() => slow.kill('SIGCONT'));
  await succeeded(outcome);
  await expectUndisturbed(folder);
});

test('a run whose dataset is replaced under it fails, and leaves no rows in the new one', async () => {
  const folder = newDataset();
  const replaced = startHexmill(['fill', FIJI, '--res', 9, '--file-rows', 2000, '-o', folder]);
  const outcome = outcomeOf(replaced);
  await until(() => existsSync(folder) && listing(folder).some((path) => path.endsWith('.parquet')));
  replaced.kill('SIGSTOP');
  await fillTo(INPUTS, folder, { ...OPTIONS, force: true }).finally(() => replaced.kill('SIGCONT'));
  expect(await outcome).toMatchObject({ code: 2, stderr: expect.stringContaining('was replaced while this job ran') });
  await expectUndisturbed(folder);
});
