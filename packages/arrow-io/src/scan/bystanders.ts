// Files that lie beside the data: notes, lookup tables, empty parts, and copies of the data for viewing.
import { basename } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import { EmptyInputError, isSideFormat, mayBeNotes } from '../formats/sniff.js';
import type { InputWarning } from '../formats/table.js';
import { listNames } from '../problems.js';
import type { InputFile } from './input-file.js';

/** Whether a file is passed over for an error in opening it or, with `isChoosing`, in finding the role's columns. */
export type Excuse = (file: InputFile, error: unknown, isChoosing: boolean) => boolean;

/** As Spark, Hive and Dask name the parts of one table. */
const PART = /^part[-._]\d/;

/** Surveys the files that hold the data. One that the user named is never passed over, unless it is an empty part. */
export async function surveyData<Surveyed extends { readonly file: InputFile }>(
  files: readonly InputFile[],
  named: ReadonlySet<string>,
  survey: (files: readonly InputFile[], excuse: Excuse) => Promise<Surveyed[]>,
  warn: (warning: InputWarning) => void,
): Promise<Surveyed[]> {
  const isFound = ({ input }: InputFile): boolean => input.file !== null && !named.has(input.name);
  const errors = new Map<InputFile, unknown>();
  const isPart = ({ input }: InputFile): boolean => PART.test(basename(input.name)) || input.partition.size > 0;
  const excuse: Excuse = (file, error, isChoosing) => {
    const lacksColumns =
      isChoosing && error instanceof HexmillError && ['UNSUPPORTED_INPUT', 'INVALID_OPTION'].includes(error.code);
    const isExcused =
      mayBeNotes(file.input.name) &&
      (error instanceof EmptyInputError
        ? isPart(file) || isFound(file)
        : lacksColumns && isFound(file) && !isPart(file));
    if (isExcused) errors.set(file, error);
    return isExcused;
  };

  const main = files.filter((file) => !(isFound(file) && isSideFormat(file.input.name)));
  let surveyed = await survey(main, excuse);
  if (main.length < files.length && !surveyed.some(({ file }) => isFound(file))) surveyed = await survey(files, excuse);
  if (surveyed.length === 0) throw [...errors.values()][0];

  const kept = new Set(surveyed.map(({ file }) => file));
  const passed = files.filter(
    (file) => !kept.has(file) && !(isPart(file) && errors.get(file) instanceof EmptyInputError),
  );
  if (passed.length > 0) {
    const names = listNames(passed.map(({ input }) => input.name));
    const message = `Passed over what look like notes, lookup tables or copies of the data: ${names}. To read one, name it as an input.`;
    warn({ code: 'FILES_SKIPPED', message });
  }
  return surveyed;
}
