import { HexmillError } from '@hexmill/core/errors';
import { convertColumn } from '../batch/cast.js';
import { typeOfText, valueOfText } from '../batch/text-values.js';
import type { PropertyField, PropertyType } from '../batch/types.js';
import { type ColumnType, NULLS, widen } from '../batch/widen.js';
import type { ChunkPayload, LayerField } from '../formats/table.js';
import { listNames, quote } from '../problems.js';
import { notUtf8 } from '../storage/text.js';

/** The type of a column in which every value is null. */
const DEFAULT_TYPE: PropertyType = { kind: 'string' };

/** The fields to keep, each with a type that holds its values in every layer. */
export function settleFields(
  layers: readonly ReadonlyMap<string, ColumnType>[],
  keep: readonly string[] | 'all',
  place: string,
): PropertyField[] {
  const names = [...new Set(layers.flatMap((columns) => [...columns.keys()]))];
  return [...new Set(keep === 'all' ? names : keep)].map((name) => {
    if (!names.includes(name)) throw unknownName(name, names, place);
    return { name, type: widen(layers.map((columns) => columns.get(name) ?? NULLS)).type ?? DEFAULT_TYPE };
  });
}

/** A file's columns, and then those that only the names of its folders hold. */
export function withPartition(
  columns: ReadonlyMap<string, ColumnType>,
  partition: ReadonlyMap<string, string> = new Map(),
): Map<string, ColumnType> {
  const all = new Map(columns);
  for (const [name, constant] of partition) {
    if (!all.has(name)) all.set(name, { ...typeOfText(constant), fromText: true, constant });
  }
  return all;
}

/** What to ask one layer for, and where each of the whole input's fields is then found. */
export function planColumns(
  columns: ReadonlyMap<string, ColumnType>,
  wholeFields: readonly PropertyField[],
): Pick<ChunkPayload, 'fields' | 'targets'> {
  const fields: LayerField[] = [];
  const targets = wholeFields.map(({ name, type }) => {
    const own = columns.get(name);
    if (!own?.type) return { type, from: -1 };
    const ownType = own.fromText && type.kind === 'string' ? type : own.type;
    if (own.constant === undefined) return { type, from: fields.push({ name, type: ownType, ownId: own.ownId }) - 1 };
    return { type, from: -1, fill: convertColumn([valueOfText(own.constant, ownType)], ownType, type)[0] };
  });
  return { fields, targets };
}

function unknownName(name: string, names: readonly string[], place: string): HexmillError {
  const skeleton = (text: string): string => text.replace(/[^ -~]/g, '');
  const garbled = names.find((other) => other.includes('\ufffd') && skeleton(other) === skeleton(name));
  if (garbled) return notUtf8(place, garbled);
  const choices = names.length > 0 ? `Choose from ${listNames(names)}.` : 'It has no properties; leave --keep out.';
  return new HexmillError('INVALID_OPTION', `${place}: there is no property ${quote(name)} to keep. ${choices}`);
}
