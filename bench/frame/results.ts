import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import { dirname, join } from 'node:path';
import { CACHE } from './paths.js';
import type { Findings, Settings } from './suite.js';

/** A suite's findings, and what a reader needs to repeat them. */
export interface Result extends Findings {
  readonly name: string;
  readonly title: string;
  readonly command: string;
  readonly hardware: string;
}

type Scope = Pick<Settings, 'peers' | 'smoke'>;

export const FULL_RUN: Scope = { peers: true, smoke: false };

function flagsOf({ peers, smoke }: Scope): string[] {
  return [...(peers ? [] : ['--no-peers']), ...(smoke ? ['--smoke'] : [])];
}

/** Partial runs have files of their own, so that they never replace a result that can be published. */
function resultPath(name: string, scope: Scope): string {
  return join(CACHE, 'results', `${[name, ...flagsOf(scope)].join('')}.json`);
}

export function saveResult(name: string, title: string, findings: Findings, scope: Scope): Result {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const result: Result = {
    name,
    title,
    command: ['npm run bench --', name, ...flagsOf(scope)].join(' '),
    hardware: `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()} ${machine()}`,
    ...findings,
    versions: { Node: process.versions.node, ...findings.versions },
  };
  const path = resultPath(name, scope);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(result, null, 2)}\n`);
  return result;
}

export function loadResult(name: string, scope: Scope): Result | null {
  const path = resultPath(name, scope);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : null;
}
