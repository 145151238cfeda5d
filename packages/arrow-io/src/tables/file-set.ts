import { HexmillError } from '@hexmill/core/errors';
import { convertColumn } from '../batch/cast.js';
import type { PropertyField } from '../batch/types.js';
import type { ColumnType } from '../batch/widen.js';
import { checkAborted } from '../problems.js';
import { planColumns, settleFields } from '../scan/fields.js';
import type { FileOpener, FileOptions, OpenFile } from './source.js';
import type { Rows, TableFile } from './table-file.js';

/** What is wanted of one file. */
export interface Choice {
  readonly keys: readonly string[];
  /** The columns that may be carried through. */
  readonly others: readonly string[];
}

/**
 * Several files read as one table, whose columns have types that hold the values of all. Only one regular file is open
 * at a time, so a dataset of thousands costs no more than one.
 */
export class FileSet<Chosen extends Choice> {
  /** One for each file, once `survey` has ended. */
  readonly choices: Chosen[] = [];
  fields: readonly PropertyField[] = [];
  private readonly types: Map<string, ColumnType>[] = [];
  private readonly opened = new Map<number, OpenFile>();

  constructor(
    private readonly openers: readonly FileOpener[],
    private readonly options: FileOptions,
  ) {}

  async open(position: number): Promise<OpenFile> {
    const opened = this.opened.get(position) ?? (await this.openers[position](this.options));
    this.opened.set(position, opened);
    return opened;
  }

  /** Looks at every file, so that a wrong format or column is found before any work is done. */
  async survey(choose: (file: TableFile) => Promise<Chosen> | Chosen, keep?: readonly string[]): Promise<void> {
    let place = 'the input';
    for (const position of this.openers.keys()) {
      const file = await this.fileAt(position);
      const choice = await choose(file);
      const types = await file.types(choice.others.filter((name) => !keep || keep.includes(name)));
      this.choices.push(choice);
      this.types.push(new Map(choice.others.map((name) => [name, types.get(name) ?? { type: null }])));
      if (this.openers.length === 1) place = file.name;
      await this.release(position);
    }
    // To keep a key is no mistake, though it comes anyway.
    const isOnlyKey = (name: string): boolean =>
      this.choices.every(({ keys, others }) => keys.includes(name) && !others.includes(name));
    this.fields = settleFields(this.types, keep?.filter((name) => !isOnlyKey(name)) ?? 'all', place);
  }

  async *rows(): AsyncGenerator<Rows & { readonly choice: Chosen }> {
    for (const [position, choice] of this.choices.entries()) {
      const { fields, targets } = planColumns(this.types[position], this.fields);
      for await (const rows of (await this.fileAt(position)).rows(choice.keys, fields)) {
        checkAborted(this.options.signal);
        const columns = targets.map(({ type, from }) =>
          from < 0 ? Array(rows.length).fill(null) : convertColumn(rows.columns[from], fields[from].type, type),
        );
        const share = rows.share === null ? null : (position + rows.share) / this.choices.length;
        yield { ...rows, columns, share, choice };
      }
      await this.release(position);
    }
  }

  async close(): Promise<void> {
    for (const { bytes } of this.opened.values()) await bytes?.close();
    this.opened.clear();
  }

  private async fileAt(position: number): Promise<TableFile> {
    const { file, bytes } = await this.open(position);
    if (file) return file;
    throw new HexmillError(
      'UNKNOWN_FORMAT',
      `${bytes?.name}: it holds features, not a table. Give Parquet, Arrow or CSV.`,
    );
  }

  private async release(position: number): Promise<void> {
    const bytes = this.opened.get(position)?.bytes;
    if (this.openers.length === 1 || !bytes?.path) return;
    this.opened.delete(position);
    await bytes.close();
  }
}
