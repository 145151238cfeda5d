import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Argument, Command } from 'commander';
import { duration } from './frame/figures.js';
import { resultSection, suitesOn, targetTable, withTables } from './frame/markdown.js';
import { ROOT, scratchFolder } from './frame/paths.js';
import { FULL_RUN, loadResult, type Result, saveResult } from './frame/results.js';
import type { Suite } from './frame/suite.js';

interface Flags {
  readonly peers: boolean;
  readonly smoke: boolean;
  readonly docs: boolean;
}

const SUITES = readdirSync(join(ROOT, 'bench', 'suites'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => basename(file, '.ts'))
  .sort();

async function runSuite(name: string, { peers, smoke }: Flags): Promise<Result> {
  const { suite }: { suite: Suite } = await import(`./suites/${name}.ts`);
  const scratch = scratchFolder();
  try {
    return saveResult(name, suite.title, await suite.run({ peers, smoke, scratch }), { peers, smoke });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** A suite that fails does not cost the others their results. */
async function runSuites(names: readonly string[], flags: Flags): Promise<void> {
  const results: Result[] = [];
  const failed: string[] = [];
  for (const name of names) {
    const started = performance.now();
    console.error(`Running ${name}`);
    try {
      const result = await runSuite(name, flags);
      results.push(result);
      if (result.faults?.length) failed.push(name);
      console.log(`\n${resultSection(result)}\n`);
    } catch (error) {
      failed.push(name);
      console.error(error);
    }
    console.error(`${name} took ${duration((performance.now() - started) / 1000)}`);
  }
  console.log(`\n${targetTable(results.flatMap((result) => result.targets))}`);
  if (flags.smoke) console.log('\nThis was a smoke run, at a smaller scale than the targets are set for.');
  if (failed.length > 0) {
    console.error(`\nFailed: ${failed.join(', ')}`);
    process.exitCode = 1;
  }
}

function writeDocs(): void {
  const path = join(ROOT, 'docs', 'performance.md');
  const page = readFileSync(path, 'utf8');
  try {
    writeFileSync(
      path,
      withTables(page, (name) => loadResult(name, FULL_RUN)),
    );
  } catch (error) {
    program.error((error as Error).message);
  }
  console.error(`Wrote the tables of ${suitesOn(page).join(', ')} to docs/performance.md`);
}

const program: Command = new Command('npm run bench --')
  .description('Measures the built package beside its peers, and saves the results in .cache/bench/results.')
  .addArgument(new Argument('[suites...]', 'the suites to run; all by default').choices(SUITES))
  .option('--no-peers', 'measure this build alone, without peers or the release')
  .option('--smoke', 'run at a small scale, to check the benchmark itself', false)
  .option('--docs', 'run nothing, and rewrite the tables of docs/performance.md from the last full runs', false)
  .parse();

// Each scratch folder has a handler that deletes it.
process.setMaxListeners(2 * SUITES.length);
// Exiting, unlike dying of the signal, runs the handlers that stop child processes and delete scratch files.
process.once('SIGINT', () => process.exit(130));
process.once('SIGTERM', () => process.exit(143));

const flags = program.opts<Flags>();
if (flags.docs) writeDocs();
else await runSuites(program.args.length > 0 ? program.args : SUITES, flags);
