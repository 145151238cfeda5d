// Puts the package into a project outside the checkout, with npm alone.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Args, type Outcome, outcomeOf, ROOT, start, succeeded } from './command.js';

export const TSC = `${ROOT}node_modules/.bin/tsc`;
/** Tools like this are installed by the tests that use them. As devDependencies, they would slow each git install. */
export const JEST = 'jest@30.5.2';

/** The settings of the package manager and of the test runner would follow a program into the other project. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package|lifecycle|config_local_prefix)|^NODE_(PATH|ENV)$/.test(name))
    .map((name) => [name, undefined]),
);

export function run(cwd: string, program: string, ...args: Args): Promise<Outcome> {
  return succeeded(outcomeOf(start(program, args, { cwd, env })));
}

/** Packing builds afresh, so it is done in a copy while other tests use this checkout's build. */
export function copySources(copy: string): string {
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const file of String(files).split('\0'))
    if (file && existsSync(ROOT + file)) cpSync(ROOT + file, `${copy}/${file}`);
  return copy;
}

/** Packs in an empty folder, and returns the tarball's path. */
export async function tarball(folder: string): Promise<string> {
  symlinkSync(`${ROOT}node_modules`, `${copySources(folder)}/node_modules`);
  const { stdout } = await run(folder, 'npm', 'pack', '--silent');
  return `${folder}/${stdout.trim().split('\n').at(-1)}`;
}

export function install(project: string, ...packages: string[]): Promise<Outcome> {
  return run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
}

export function writeFiles(project: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(`${project}/${name}`), { recursive: true });
    writeFileSync(`${project}/${name}`, text);
  }
}

/** Runs Jest, which must succeed, and returns how many tests passed. */
export async function passedInJest(project: string, ...args: Args): Promise<number> {
  const jest = `${project}/node_modules/.bin/jest`;
  const { stdout } = await run(project, jest, '--json', '--cacheDirectory', `${project}/node_modules/.jest`, ...args);
  return JSON.parse(stdout).numPassedTests;
}
