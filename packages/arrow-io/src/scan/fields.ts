import { HexmillError } from '@hexmill/core/errors';
import { cast, findPath } from '../batch/cast.js';
import { typeOfText, valueOfText, widenTexts } from '../batch/text-values.js';
import { type DataType, type Field, isNested, isSameType, JSON_TEXT, STRING } from '../batch/types.js';
import { valueReader, vectorFrom } from '../batch/values.js';
import { type InferredType, NULLS, type TypeTally, widen } from '../batch/widen.js';
import type { InputWarning, RequestedField, Table } from '../formats/table.js';
import { OWN_ID } from '../geometry/geojson.js';
import { listNames, quote } from '../problems.js';
import { notUtf8 } from '../storage/text.js';
import type { Choice } from './role.js';
import type { ColumnSource } from './split.js';

export type Keep = readonly string[] | 'all';

/** The columns of one file, by name. One that has had no survey counts as all null. */
export type FileColumns = ReadonlyMap<string, InferredType>;

/** A table's columns with what a survey has found, and then those that only the names of its folders hold. */
export function columnsOf(
  { columns }: Pick<Table, 'columns'>,
  tally: TypeTally,
  partition: ReadonlyMap<string, string>,
): FileColumns {
  const all = new Map<string, InferredType>();
  for (const { name, type, isText, problem } of columns) {
    all.set(
      name,
      type !== undefined || problem
        ? { type: type ?? null, problem }
        : (isText ? widenTexts : widen)(tally.get(name) ?? []),
    );
  }
  // The features' own `id` is called that, unless a property has the name.
  let idName = 'id';
  while (tally.has(idName)) idName = `feature_${idName}`;
  for (const [name, types] of tally) {
    if (name === OWN_ID) all.set(idName, { ...widen(types), ownId: true });
    else if (!all.has(name)) all.set(name, widen(types));
  }
  for (const [name, constant] of partition) {
    if (!all.has(name)) all.set(name, { ...typeOfText(constant), fromText: true, constant });
  }
  return all;
}

type Found = InferredType & { readonly column: string; readonly path?: readonly string[] };

/** The column of that name, or else the field of a nested one that a dotted name means. */
export function findColumn(columns: FileColumns, name: string): Found | undefined {
  const own = columns.get(name);
  if (own) return { ...own, column: name };
  for (const [column, { type }] of name.includes('.') ? columns : []) {
    const inner = type && name.startsWith(`${column}.`) && findPath(type, name.slice(column.length + 1));
    if (inner) return { ...inner, column };
  }
  return undefined;
}

export interface ChosenFile {
  readonly columns: FileColumns;
  readonly choice: Choice;
}

function carried({ columns, choice }: ChosenFile, name: string): Found | undefined {
  return choice.hidden.includes(name) ? undefined : findColumn(columns, name);
}

/** The fields to keep, each with a type that holds its values in every file. */
export function settleFields(files: readonly ChosenFile[], keep: Keep, keepNested: boolean, location: string): Field[] {
  const names = [
    ...new Set(
      files.flatMap(({ columns, choice }) => [...columns.keys()].filter((name) => !choice.hidden.includes(name))),
    ),
  ];
  // To keep the cell or the feature is no mistake, though they come anyway.
  const comesAnyway = (name: string): boolean =>
    files.every(({ choice }) => choice.meaning.role === 'cells' && choice.keys.includes(name));
  return [...new Set(keep === 'all' ? names : keep.filter((name) => !comesAnyway(name)))].map((name) => {
    const found = files.map((file) => carried(file, name));
    if (!found.some(Boolean)) throw unknownName(name, names, location);
    // A file that has only marks such as NA has no say, if another has values.
    const telling = found.some((column) => column?.type && !column.missing)
      ? found.filter((column) => !column?.missing)
      : found;
    const { type, problem } = widen(
      telling.map((column) =>
        column?.type ? { ...column, type: writable(column.type, keepNested) } : (column ?? NULLS),
      ),
    );
    if (problem) throw new HexmillError(problem.code, problem.message);
    return { name, type: type ?? STRING };
  });
}

/** One for each column that looks like numbers or dates, but stays text. */
export function doubtWarnings(files: readonly { name: string; columns: FileColumns }[]): InputWarning[] {
  const messages = new Map<string, string>();
  for (const { name, columns } of files) {
    for (const [column, { doubt }] of columns) {
      if (doubt && !messages.has(column))
        messages.set(column, `${name}: the column ${quote(column)} stays text, because ${doubt}.`);
    }
  }
  return [...messages.values()].map((message) => ({ code: 'COLUMN_LEFT_AS_TEXT', message }));
}

/** No output has unions, and Parquet has no struct without fields. */
function writable(type: DataType, keepNested: boolean): DataType {
  if (!isNested(type)) return type;
  if (!keepNested || type.kind === 'union' || type.fields.length === 0) return JSON_TEXT;
  return {
    kind: type.kind,
    fields: type.fields.map(({ name, type: inner }) => ({ name, type: writable(inner, true) })),
  };
}

export interface ColumnPlan {
  readonly fields: readonly RequestedField[];
  readonly keys: readonly ColumnSource[];
  readonly columns: readonly ColumnSource[];
}

/** What to ask one file for, and where the role's keys and the whole input's fields are then found. */
export function planColumns(
  file: ChosenFile & { readonly isText: boolean },
  wholeFields: readonly Field[],
  mayCopy: boolean,
  inDegrees: boolean,
): ColumnPlan {
  const fields: RequestedField[] = [];
  function sourceOf(own: Found | undefined, type: DataType, marks: Partial<RequestedField>): ColumnSource {
    if (own?.problem) throw new HexmillError(own.problem.code, own.problem.message);
    if (!own?.type || (own.missing && type.kind !== 'string')) return { value: null, type };
    const { column: name, path, ownId, constant, spelling } = own;
    const stored = own.fromText && type.kind === 'string' ? type : own.type;
    if (constant !== undefined)
      return {
        value: valueReader(
          cast(
            vectorFrom(stored, 1, () => valueOfText(constant, stored)),
            type,
          ),
        )(0),
        type,
      };
    const copies = marks.mayCopy && !path && isSameType(stored, type);
    // A key of numbers that is also kept is read once.
    const shared =
      stored.kind === 'float' || stored.kind === 'int'
        ? fields.findIndex((field) => field.name === name && !field.path && !path && field.type === stored)
        : -1;
    if (shared >= 0) fields[shared] = { ...fields[shared], mayCopy: copies };
    return {
      from:
        shared >= 0
          ? shared
          : fields.push({ name, type: stored, path, ownId, spelling, ...marks, mayCopy: copies }) - 1,
      type: marks.isKey ? undefined : type,
    };
  }
  const found = file.choice.keys.map((name) => findColumn(file.columns, name) as Found);
  // Two coordinates share a decimal mark, so unless both columns were typed by the same one, the role needs the text.
  // So it does for degrees beside a decimal comma, in which a point cannot set off thousands.
  const areNumbers = found.every(
    ({ type, spelling }) =>
      (type?.kind === 'float' || type?.kind === 'int') &&
      (spelling === ',') === (found[0].spelling === ',' && !inDegrees),
  );
  const keys = found.map((own) => {
    const isRaw = file.isText && own.constant === undefined && !areNumbers;
    return sourceOf(isRaw ? { ...own, type: STRING } : own, (isRaw ? null : own.type) ?? STRING, { isKey: true });
  });
  return {
    fields,
    keys,
    columns: wholeFields.map(({ name, type }) => sourceOf(carried(file, name), type, { mayCopy })),
  };
}

function unknownName(name: string, names: readonly string[], location: string): HexmillError {
  const skeleton = (text: string): string => text.replace(/[^ -~]/g, '');
  const garbled = names.find((other) => other.includes('\ufffd') && skeleton(other) === skeleton(name));
  if (garbled) return notUtf8(location, garbled);
  const choices = names.length > 0 ? `Choose from ${listNames(names)}.` : 'It has no properties; leave --keep out.';
  return new HexmillError('INVALID_OPTION', `${location}: there is no property ${quote(name)} to keep. ${choices}`);
}
