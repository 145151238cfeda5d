// Files that lie beside the data: notes, lookup tables, empty parts, and copies of the data for viewing.
import { basename } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import { EmptyInputError, isSideFormat, mayBeNotes } from '../formats/sniff.js';
import type { InputWarning } from '../formats/table.js';
import { listNames } from '../problems.js';
import type { InputFile } from './input-file.js';
import type { Choice } from './role.js';

/** Whether a file is passed over for an error in opening it or, with `isChoosing`, in finding the role's columns. */
export type Excuse = (file: InputFile, error: unknown, isChoosing: boolean) => boolean;

/** As Spark, Hive and Dask name the parts of one table. */
const PART = /^part[-._]\d/;

function isPart({ input }: InputFile): boolean {
  return PART.test(basename(input.name)) || input.partition.size > 0;
}

/** For a part that no survey has looked at. */
export async function isEmptyPart(file: InputFile): Promise<boolean> {
  try {
    await file.open();
    await file.release();
    return false;
  } catch (error) {
    if (error instanceof EmptyInputError && mayBeNotes(file.input.name)) return true;
    throw error;
  }
}

/**
 * Surveys the files, and adds to the result those that hold `data`. One that the user named is never passed over,
 * unless it is an empty part.
 */
export async function surveyData<
  Survey extends { readonly found: readonly { readonly file: InputFile; readonly choice: Choice }[] },
>(
  files: readonly InputFile[],
  named: ReadonlySet<string>,
  warn: (warning: InputWarning) => void,
  survey: (candidates: readonly InputFile[], excuse: Excuse) => Promise<Survey>,
): Promise<Survey & { data: readonly InputFile[] }> {
  const isInFolder = ({ input }: InputFile): boolean => input.file !== null && !named.has(input.file.path);
  const mayBeLookup = (file: InputFile): boolean => mayBeNotes(file.input.name) && isInFolder(file) && !isPart(file);
  const errors = new Map<InputFile, unknown>();
  const excuse: Excuse = (file, error, isChoosing) => {
    const lacksColumns =
      isChoosing && error instanceof HexmillError && ['UNSUPPORTED_INPUT', 'INVALID_OPTION'].includes(error.code);
    const isEmpty = error instanceof EmptyInputError && mayBeNotes(file.input.name);
    const isExcused = isEmpty ? isPart(file) || isInFolder(file) : lacksColumns && mayBeLookup(file);
    if (isExcused) errors.set(file, error);
    return isExcused;
  };

  let candidates: readonly InputFile[] = files.filter((file) => !(isInFolder(file) && isSideFormat(file.input.name)));
  let result = candidates.some(isInFolder) ? await survey(candidates, excuse) : null;
  if (!result || (candidates.length < files.length && !result.found.some(({ file }) => isInFolder(file)))) {
    candidates = files;
    result = await survey(files, excuse);
  }
  if (result.found.length === 0) throw [...errors.values()][0];

  const hasPlaces = result.found.some(({ choice }) => !choice.isBare);
  const bare = new Set(
    result.found.filter(({ file, choice }) => hasPlaces && choice.isBare && mayBeLookup(file)).map(({ file }) => file),
  );
  const data = new Set(candidates.filter((file) => !errors.has(file) && !bare.has(file)));
  const passed = files.filter(
    (file) => !data.has(file) && !(isPart(file) && errors.get(file) instanceof EmptyInputError),
  );
  if (passed.length > 0) {
    const names = listNames(passed.map(({ input }) => input.name));
    const message = `Passed over what look like notes, lookup tables or copies of the data: ${names}. To read one, name it as an input.`;
    warn({ code: 'FILES_SKIPPED', message });
  }
  return { ...result, found: result.found.filter(({ file }) => data.has(file)), data: [...data] };
}
