import { rounded } from './figures.js';
import type { Result } from './results.js';
import type { Table, Target } from './suite.js';

/** Padded, so that it reads as well in a terminal as on a page. */
function grid({ columns, rows }: Pick<Table, 'columns' | 'rows'>): string {
  const widths = columns.map((name, i) => Math.max(3, name.length, ...rows.map((row) => row[i]?.length ?? 0)));
  const line = (row: readonly string[]): string => `| ${widths.map((w, i) => (row[i] ?? '').padEnd(w)).join(' | ')} |`;
  return [columns, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

export function verdict({ value, goal, isLowerBound }: Target): string {
  if (value === null) return 'not measured';
  if ('atMost' in goal && value > goal.atMost) return '**missed**';
  if ('atLeast' in goal && value >= goal.atLeast) return 'met';
  if (isLowerBound) return 'undecided';
  return 'atMost' in goal ? 'met' : '**missed**';
}

export function targetTable(targets: readonly Target[]): string {
  const rows = targets.map((target) => {
    const { work, value, goal, unit, isLowerBound } = target;
    const wanted = 'atLeast' in goal ? `≥ ${rounded(goal.atLeast)}` : `≤ ${rounded(goal.atMost)}`;
    const measured = value === null ? '' : `${isLowerBound ? '> ' : ''}${rounded(value)}${unit}`;
    return [work, wanted + unit, measured, verdict(target)];
  });
  return grid({ columns: ['Work', 'Target', 'Measured', 'Result'], rows });
}

function provenance({ command, hardware, versions = {} }: Result): string {
  const software = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
  return `\`${command}\` on ${hardware}. ${software.join(', ')}.`;
}

export function resultSection(result: Result): string {
  const { title, tables, notes = [], faults = [] } = result;
  return [
    `### ${title}`,
    provenance(result),
    ...tables.flatMap((table) => [table.caption, grid(table)]),
    ...notes,
    ...faults.map((fault) => `**Fault:** ${fault}`),
  ].join('\n\n');
}

const PLACE = /<!-- ([\w-]+) -->.*?<!-- \/\1 -->/gs;

/** The suites that a page has a place for, between `<!-- name -->` and `<!-- /name -->`. */
export function suitesOn(page: string): string[] {
  return [...page.matchAll(PLACE)].map(([, name]) => name);
}

/** Puts each suite's first table in its place. Throws rather than publish a page with a gap or a wrong result. */
export function withTables(page: string, resultOf: (suite: string) => Result | null): string {
  return page.replace(PLACE, (_, name: string) => {
    const result = resultOf(name);
    if (!result?.tables[0])
      throw new Error(`There is no saved result of "${name}". Run \`npm run bench -- ${name}\` first.`);
    if (result.faults?.length) throw new Error(`The last run of "${name}" had faults:\n${result.faults.join('\n')}`);
    return `<!-- ${name} -->\n\n${grid(result.tables[0])}\n\n${provenance(result)}\n\n<!-- /${name} -->`;
  });
}
