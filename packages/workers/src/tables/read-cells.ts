import { listNames } from '@hexmill/arrow-io/problems';
import { type CellTable, openCells } from '@hexmill/arrow-io/tables/cell-table';
import type { TableSource } from '@hexmill/arrow-io/tables/source';
import { invalidOption } from '../options.js';
import { Groups } from './groups.js';
import type { CellOutputOptions, GroupOptions } from './options.js';
import type { TableJob } from './table-job.js';

/** Opens the input of a command that gives other cells than it reads, and warns of the columns that it cannot carry. */
export async function readCells(
  job: TableJob,
  source: TableSource,
  { column, encoding, keep, union, geometry }: GroupOptions & CellOutputOptions,
): Promise<CellTable> {
  if (union && keep?.length) {
    throw invalidOption('--union merges all rows, so a row has no columns to keep. Drop --union or --keep.');
  }
  const { signal } = job.runner;
  const wanted = { keep: union ? [] : keep, feature: !union, fraction: false };
  const table = job.closing(await openCells(source, { column, encoding, signal, ...wanted }));
  for (const warning of table.warnings) job.warn(warning);
  const lost = table.leftOut.filter((name) => !(geometry && name === 'geometry'));
  if (lost.length > 0 && !keep && !union) {
    const message = `Left out ${listNames(lost)}, which would not be true of the result. Name the columns to carry with --keep.`;
    job.warn({ code: 'COLUMNS_LEFT_OUT', message });
  }
  return table;
}

export async function gatherGroups(job: TableJob, table: CellTable): Promise<Groups> {
  const groups = job.closing(new Groups());
  for await (const block of table.blocks()) {
    await groups.add(block);
    await job.noteRead(block.cover.length, block.share);
  }
  return groups;
}
