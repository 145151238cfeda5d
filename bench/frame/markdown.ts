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

export function resultSection({ title, command, hardware, versions = {}, tables, notes = [] }: Result): string {
  const software = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
  return [
    `### ${title}`,
    `\`${command}\` on ${hardware}. ${software.join(', ')}.`,
    ...tables.flatMap((table) => [table.caption, grid(table)]),
    ...notes,
  ].join('\n\n');
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
export function replaceBetweenMarkers(page: string, name: string, content: string): string {
  const [opening, closing] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const from = page.indexOf(opening);
  const to = page.indexOf(closing, from);
  if (from < 0 || to < 0) throw new Error(`The page needs the markers ${opening} and ${closing}.`);
  return `${page.slice(0, from)}${opening}\n\n${content}\n\n${page.slice(to)}`;
}
