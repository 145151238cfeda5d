// The statistics that `aggregate` and `zonal` take, from options to the columns that they become.
import type { DecimalMark } from '@hexmill/arrow-io/batch/text-numbers';
import { type DataType, type Field, FLOAT64, INT64 } from '@hexmill/arrow-io/batch/types';
import { quote } from '@hexmill/arrow-io/problems';
import { HexmillError } from '@hexmill/core/errors';

export interface StatisticOptions {
  /** How many input rows reach it. The default, if no statistic is named. */
  readonly count?: boolean;
  /** The sum of the shares of its area that polygons or cells cover. */
  readonly coverage?: boolean;
  /** Each row's value times the share of that row which lies here, so that totals are conserved. */
  readonly sum?: readonly string[];
  /** Weighted by what lies here: area for polygons and cells, length for lines, 1 for a point. */
  readonly mean?: readonly string[];
  readonly min?: readonly string[];
  readonly max?: readonly string[];
  /** The value with the greatest weight; a tie goes to the least. */
  readonly majority?: readonly string[];
}

/** Plain data. */
export interface Statistic extends Field {
  readonly kind: 'count' | 'coverage' | 'length' | (typeof OF_COLUMNS)[number];
  /** Which of the batch's columns it is taken of, and that column's name. */
  readonly column: number;
  readonly columnName: string;
  /** For a column of text that is read as numbers. */
  readonly mark?: DecimalMark;
}

export const OF_COLUMNS = ['sum', 'mean', 'min', 'max', 'majority'] as const;
const SUMMABLE: readonly DataType['kind'][] = ['int', 'float', 'decimal', 'boolean', 'string', 'json'];

/** The columns that a scan must keep. */
export function columnsFor(options: StatisticOptions): string[] {
  return [...new Set(OF_COLUMNS.flatMap((kind) => options[kind] ?? []))];
}

/** `fields` are those of `columnsFor`, in that order. */
export function statisticsOf(
  options: StatisticOptions & { readonly length?: boolean },
  fields: readonly Field[],
): Statistic[] {
  const names = columnsFor(options);
  const plain = (kind: Statistic['kind'], name: string, type = FLOAT64): Statistic[] => [
    { kind, name, type, column: -1, columnName: '' },
  ];
  const named = [
    ...(options.coverage ? plain('coverage', 'coverage') : []),
    ...(options.length ? plain('length', 'length_m') : []),
    ...OF_COLUMNS.flatMap((kind) =>
      [...new Set(options[kind])].map((columnName): Statistic => {
        const column = names.indexOf(columnName);
        const { type } = fields[column];
        const isNumber = kind === 'sum' || kind === 'mean';
        if (isNumber && !SUMMABLE.includes(type.kind)) {
          const problem = `--${kind} needs numbers, but ${quote(columnName)} is of type ${type.kind}. Use --min, --max or --majority.`;
          throw new HexmillError('INVALID_OPTION', problem);
        }
        return { kind, name: `${columnName}_${kind}`, type: isNumber ? FLOAT64 : type, column, columnName };
      }),
    ),
  ];
  return (options.count ?? named.length === 0) || named.length === 0
    ? [...plain('count', 'count', INT64), ...named]
    : named;
}

export function needsWeights(statistics: readonly Statistic[]): boolean {
  return statistics.some(({ kind }) => kind === 'mean' || kind === 'majority');
}

export function fieldsOf(statistics: readonly Statistic[]): Field[] {
  return statistics.map(({ name, type }) => ({ name, type }));
}
