// The first look at every input, which finds a wrong path, format or column before any work is done.
import { typeOfText } from '../batch/text-values.js';
import { STRING } from '../batch/types.js';
import { TypeTally } from '../batch/widen.js';
import type { Request, Table, TableSplit } from '../formats/table.js';
import { looksLikeGeometry } from '../geometry/value.js';
import type { Excuse } from './bystanders.js';
import { columnsOf, type FileColumns, type Keep } from './fields.js';
import { type InputFile, inTurn, type Release } from './input-file.js';
import type { Choice, Role, Sign, TableView } from './role.js';
import type { OpenedTable } from './source.js';
import { type Findings, type Inspection, inspect } from './split.js';

/** Runs inspections, on any threads, and gives their findings in order. A release is called at its place in that order. */
export type Inspector = (steps: AsyncIterable<Inspection | Release> | Iterable<Inspection>) => AsyncIterable<Findings>;

export const inspectHere: Inspector = async function* (steps) {
  for await (const step of steps) {
    if (typeof step === 'function') await step();
    else yield await inspect(step);
  }
};

export interface SurveyedFile<Chosen extends Choice = Choice> {
  readonly file: InputFile;
  readonly columns: FileColumns;
  readonly choice: Chosen;
  /** Whether its keys come as text. */
  readonly isText: boolean;
  readonly hasLayers: boolean;
}

/** All that is kept of a table while the others are looked at. There is no choice yet if it waits for the survey. */
interface FirstLook<Chosen>
  extends Pick<Table, 'name' | 'columns' | 'geometry'>,
    Pick<SurveyedFile, 'isText' | 'hasLayers'> {
  readonly choice: Chosen | null;
  readonly tally: TypeTally;
}

const SURVEY_SPLIT_BYTES = 4 << 20;

export async function surveyFiles<Chosen extends Choice>(
  files: readonly InputFile[],
  role: Role<Chosen>,
  keep: Keep,
  inspector: Inspector,
  excuse: Excuse,
): Promise<SurveyedFile<Chosen>[]> {
  /** A file that is passed over leaves a gap. */
  const looks: FirstLook<Chosen>[] = [];

  async function unlessExcused<T>(
    file: InputFile,
    isChoosing: boolean,
    step: () => Promise<T> | T,
  ): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!excuse(file, error, isChoosing)) throw error;
      return undefined;
    }
  }

  async function* inspections(): AsyncGenerator<Inspection | Release> {
    for (const [index, file] of inTurn(files)) {
      const table = await unlessExcused(file, false, () => file.open());
      if (!table) continue;
      const { name, columns, geometry, hasMoreColumns, hasLayers = false } = table;
      const isText = table.sample !== undefined;
      const untyped = columns
        .filter(({ type, problem }) => type === undefined && !problem)
        .map((column) => column.name);
      const choosesLater = role.readsProperties && !isText && (hasMoreColumns || untyped.length > 0);
      const view = viewOf(table, file.input.partition, (names) => signsOf(table, names, index, inspector));
      const choice = choosesLater ? null : await unlessExcused(file, true, () => role.choose(view));
      if (choice === undefined) {
        yield file.release;
        continue;
      }
      const tally = new TypeTally();
      looks[index] = { name, columns, geometry, choice, tally, isText, hasLayers };

      const surveysAll = keep === 'all' || choosesLater;
      const isWanted = (column: string): boolean =>
        (surveysAll || keep.includes(column)) && !choice?.hidden.includes(column);
      const names = hasMoreColumns && !surveysAll ? keep : untyped.filter(isWanted);
      if (names.length > 0 || (hasMoreColumns && surveysAll)) {
        const fields = names.map((column) => ({ name: column, type: STRING }));
        const request: Request = { fields, surveysAll, splitBytes: SURVEY_SPLIT_BYTES };
        await table.allowRereading?.();
        if (table.survey) tally.merge(await table.survey(request));
        else
          for await (const split of file.splits(request))
            yield { ...split, wants: 'types', request, name, file: index };
      }
      yield file.release;
    }
  }

  for await (const { file, types } of inspector(inspections())) if (types) looks[file].tally.merge(types);
  const surveyed: SurveyedFile<Chosen>[] = [];
  for (const [index, file] of files.entries()) {
    const look = looks[index];
    if (!look) continue;
    const columns = columnsOf(look, look.tally, file.input.partition);
    const typed = { ...look, columns: [...columns].map(([name, { type }]) => ({ name, type })) };
    const choice =
      look.choice ?? (await unlessExcused(file, true, () => role.choose(viewOf(typed, new Map(), async () => []))));
    if (choice) surveyed.push({ file, columns, choice, isText: look.isText, hasLayers: look.hasLayers });
  }
  return surveyed;
}

function viewOf(
  table: Omit<Table, 'splits'>,
  partition: ReadonlyMap<string, string>,
  signsOf: TableView['signsOf'],
): TableView {
  const { name, geometry, metadata, sample, delimiter } = table;
  const folders = [...partition].filter(([key]) => !table.columns.some((own) => own.name === key));
  const columns = [...table.columns, ...folders.map(([key, text]) => ({ name: key, type: typeOfText(text).type }))];
  return { name, geometry, metadata, sample, delimiter, columns, names: columns.map((column) => column.name), signsOf };
}

async function signsOf(
  table: OpenedTable,
  names: readonly string[],
  file: number,
  inspector: Inspector,
): Promise<readonly Sign[]> {
  const { name, columns, sample } = table;
  const stored = names.flatMap((wanted) => columns.filter((column) => column.name === wanted));
  let signs: readonly Sign[] | undefined;
  if (sample) {
    signs = stored.map((column) => {
      const values = sample.map((row) => row[columns.indexOf(column)]).filter(Boolean);
      return values.length === 0 ? 'nulls' : values.some(looksLikeGeometry) ? 'geometries' : 'other';
    });
  } else if (stored.length > 0) {
    const request: Request = {
      fields: stored.map((column) => ({ name: column.name, type: column.type ?? STRING, isKey: true })),
      splitBytes: SURVEY_SPLIT_BYTES,
    };
    const first = await (table.firstSplit?.(request) ?? firstOf(table.splits(request)));
    for await (const found of inspector(first ? [{ ...first, share: null, wants: 'signs', request, name, file }] : []))
      signs = found.signs;
  }
  return names.map((_, at) => (at < stored.length ? (signs?.[at] ?? 'nulls') : 'other'));
}

async function firstOf(splits: AsyncIterable<TableSplit>): Promise<TableSplit | undefined> {
  for await (const split of splits) return split;
  return undefined;
}
