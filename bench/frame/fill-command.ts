import { rmSync } from 'node:fs';
import { hexmillCommand } from './built.js';
import { runProcess, typicalOf, type Usage } from './process.js';

export interface FillCommand {
  readonly input: string;
  readonly output: string;
  readonly res: number;
  /** Two by default, which is what the targets are set for. */
  readonly workers?: number;
  readonly flags?: readonly string[];
}

export interface FillUsage extends Usage {
  readonly cells: number;
}

async function runFill({ input, output, res, workers = 2, flags = [] }: FillCommand): Promise<Usage> {
  rmSync(output, { recursive: true, force: true });
  return runProcess(
    hexmillCommand('fill', input, '-o', output, '--res', res, '--workers', workers, '--json', ...flags),
  );
}

/** Times `hexmill fill` commands. They take turns, so that a slow spell of the machine falls on all of them. */
export async function timeFills(commands: readonly FillCommand[], runs: number): Promise<FillUsage[]> {
  const usages = commands.map((): Usage[] => []);
  for (let round = 0; round < runs; round++) {
    for (const [index, command] of commands.entries()) usages[index].push(await runFill(command));
  }
  return usages.map(typicalOf).map((usage) => {
    const summary = JSON.parse(usage.stderr.trimEnd().split('\n').at(-1) ?? '');
    return { ...usage, cells: summary.cells };
  });
}
