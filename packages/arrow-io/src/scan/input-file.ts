import type { Request, TableSplit } from '../formats/table.js';
import { isRemote } from '../storage/address.js';
import type { Locator } from '../storage/locator.js';
import type { Input, OpenedTable } from './source.js';

/** To be called once all the splits before it have been read. */
export type Release = () => Promise<void>;

/** What all the files of a scan share. */
export interface ScanState {
  /** By path, every file that has been opened, as it was then. */
  readonly files: Map<string, Locator>;
  /** How many more bytes of splits may be remembered. */
  room: number;
}

const SPLIT_OVERHEAD_BYTES = 512;
/** Threads that shared a remote row group would each fetch it, so only a very large one is shared. */
const REMOTE_SPLIT_FACTOR = 6;

const FILES_AHEAD = 8;

/** Each file with its position. Opening a remote one takes trips to its server, so those of the next are made meanwhile. */
export function* inTurn(files: readonly InputFile[]): Generator<[number, InputFile]> {
  for (const [index, file] of files.entries()) {
    for (const next of files.slice(index, index + FILES_AHEAD)) next.input.warm?.();
    yield [index, file];
  }
}

/** One input, which is open only while it is read unless `staysOpen`, so a folder of thousands costs no more than one. */
export class InputFile {
  /** The other files that it is read with, such as a Shapefile's .dbf and .prj. */
  sidecars: readonly Locator[] = [];
  private table: OpenedTable | null = null;
  private readers = 0;
  private hasOpened = false;
  private remembered: readonly TableSplit[] | null = null;

  constructor(
    readonly input: Input,
    private readonly state: ScanState,
    private readonly staysOpen: boolean,
  ) {}

  /** Each call needs a `release`. */
  async open(): Promise<OpenedTable> {
    const { files } = this.state;
    const before = files.size;
    this.table ??= await this.input.open();
    if (!this.hasOpened && files.size > before + 1) {
      this.sidecars = [...files]
        .slice(before)
        .flatMap(([path, locator]) => (path === this.input.file?.path ? [] : [locator]));
    }
    this.hasOpened = true;
    this.readers++;
    return this.table;
  }

  /** Text takes a pass of the coordinator to cut, so where it was cut is remembered for the next pass. */
  async *splits(request: Request): AsyncGenerator<TableSplit> {
    if (this.remembered) return yield* this.remembered;
    let seen: TableSplit[] | null = [];
    const splitBytes = request.splitBytes * (isRemote(this.input.name) ? REMOTE_SPLIT_FACTOR : 1);
    for await (const split of (this.table as OpenedTable).splits({ ...request, splitBytes })) {
      if (seen && split.keptBytes !== undefined) this.state.room -= split.keptBytes + SPLIT_OVERHEAD_BYTES;
      if (split.keptBytes === undefined || this.state.room < 0) seen = null;
      seen?.push(split);
      yield split;
    }
    if (seen?.length) this.remembered = seen;
  }

  readonly release: Release = async () => {
    if (--this.readers === 0 && !this.staysOpen) await this.close();
  };

  async close(): Promise<void> {
    const { table } = this;
    this.table = null;
    await table?.close?.();
  }
}
