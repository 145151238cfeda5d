// Installs the package outside the checkout with npm alone, as a user would. It needs the registry.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outcomeOf, ROOT, start, succeeded } from './support/command.js';
import { BRAZIL, scratchFolder } from './support/files.js';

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

/** The settings of the package manager that runs the tests would follow npm into the other project. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package|lifecycle|config_local_prefix)/.test(name))
    .map((name) => [name, undefined]),
);
const run = (cwd, program, ...args) => succeeded(outcomeOf(start(program, args, { cwd, env })));

/** Packing builds afresh, so it is done in a copy while other tests use this checkout's build. */
function copyOfSources() {
  const copy = scratch.folder();
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const file of String(files).split('\0'))
    if (file && existsSync(ROOT + file)) cpSync(ROOT + file, `${copy}/${file}`);
  return copy;
}

async function tarball() {
  const copy = copyOfSources();
  symlinkSync(`${ROOT}node_modules`, `${copy}/node_modules`);
  const { stdout } = await run(copy, 'npm', 'pack', '--silent');
  return `${copy}/${stdout.trim().split('\n').at(-1)}`;
}

async function gitUrl() {
  const copy = copyOfSources();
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

test.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])(
  'installed from %s, the command and the typed imports run jobs on workers',
  { timeout: 600_000 },
  async (_, origin) => {
    const project = scratch.folder();
    writeFileSync(`${project}/package.json`, '{"type": "module"}');
    await run(
      project,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      await origin(),
      '@types/node@20',
    );

    const bin = `${project}/node_modules/.bin/hexmill`;
    const { stderr } = await run(project, bin, 'fill', BRAZIL, '--res', 10, '--workers', 2, '-o', 'command.parquet');
    expect(stderr).toMatch(/^1 feature, 526,\d{3},\d{3} cells/);

    writeFileSync(`${project}/program.ts`, PROGRAM);
    const strict = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
    await run(project, `${ROOT}node_modules/.bin/tsc`, ...strict, 'program.ts');
    const { stdout } = await run(project, process.execPath, 'program.js');
    expect(stdout).toBe(`${BRAZIL_AT_RES_7} ${BRAZIL_AT_RES_7} INVALID_OPTION 8075fffffffffff\n`);
  },
);
