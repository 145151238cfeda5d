// Installs the package outside the checkout with npm alone, as a user would. It needs the registry.
import { writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { BRAZIL, scratchFolder } from './support/files.js';
import { copySources, install, run, TSC, tarball } from './support/install.js';
import { parquetDigest } from './support/rows.js';

const scratch = scratchFolder();
const BRAZIL_AT_RES_7 = 1_534_684;

const PROGRAM = `
import { count, createPool, fill, fillTo, HexmillError, type Summary } from 'hexmill';
import { latLngToCell } from 'hexmill/h3';

const pool = createPool({ workers: 2 });
const path = ${JSON.stringify(BRAZIL)};
let rows = 0;
for await (const batch of fill(path, { res: 7, pool })) rows += batch.numRows;
const summary: Summary = await fillTo(path, 'library.parquet', { res: 7, pool });
// @ts-expect-error: there is no such mode
const refusal: unknown = await count(path, { res: 7, mode: 'middle' }).catch((error) => error);
await pool.close();
console.log(rows, summary.cells, refusal instanceof HexmillError && refusal.code, latLngToCell(0, 0, 0));
`;

/** Each process tells its Node, and whether it has the flag that a relaunch adds. */
const ANNOUNCE = `if (require('node:worker_threads').isMainThread)
  console.log(process.version + ' ' + process.execArgv.includes('--disable-wasm-trap-handler'));`;

async function gitUrl() {
  const copy = copySources(scratch.folder());
  await run(copy, 'git', 'init', '--quiet');
  await run(copy, 'git', 'add', '--all');
  await run(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '--message=Copy',
  );
  return `git+file://${copy}`;
}

describe.each([
  ['npm pack', () => tarball(scratch.folder())],
  ['a git URL', gitUrl],
])('installed from %s', (_, origin) => {
  const project = scratch.folder();
  const bin = `${project}/node_modules/.bin/hexmill`;

  beforeAll(async () => {
    writeFileSync(`${project}/package.json`, '{"type": "module"}');
    await install(project, await origin(), '@types/node@20');
  }, 600_000);

  test('the command runs a job on workers', async () => {
    const { stderr } = await run(project, bin, 'fill', BRAZIL, '--res', 10, '--workers', 2, '-o', 'command.parquet');
    expect(stderr).toMatch(/^1 feature, 526,\d{3},\d{3} cells/);
  });

  test('the typed imports run jobs on workers', async () => {
    writeFileSync(`${project}/program.ts`, PROGRAM);
    const strict = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
    await run(project, TSC, ...strict, 'program.ts');
    const { stdout } = await run(project, process.execPath, 'program.js');
    expect(stdout).toBe(`${BRAZIL_AT_RES_7} ${BRAZIL_AT_RES_7} INVALID_OPTION 8075fffffffffff\n`);
  });

  test.runIf(process.platform === 'linux')('under ulimit -v, the command starts again and does its job', async () => {
    writeFileSync(`${project}/announce.cjs`, ANNOUNCE);
    async function limited(...args) {
      const script = 'ulimit -v 8000000; NODE_OPTIONS="--require ./announce.cjs" exec "$@"';
      const { stdout } = await run(project, 'bash', '-c', script, 'bash', bin, ...args);
      expect(stdout).toBe(`${process.version} false\n${process.version} true\n`);
    }
    await limited('fill', BRAZIL, '--res', 7, '--compact', '--workers', 3, '-o', 'compact.parquet');
    await limited('uncompact', 'compact.parquet', '--res', 7, '--workers', 3, '-o', 'limited.parquet');
    await run(project, bin, 'fill', BRAZIL, '--res', 7, '-o', 'free.parquet');
    const { digest } = await parquetDigest(`${project}/free.parquet`);
    expect(await parquetDigest(`${project}/limited.parquet`)).toEqual({ rows: BRAZIL_AT_RES_7, digest });
  });
});
