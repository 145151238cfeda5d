// Statistics of some of the rows, as columns that Spark can combine with those of the others.
import { type Field, FLOAT64, listOf, type NestedType } from '@hexmill/arrow-io/batch/types';
import { type Vector, vectorOf, vectorOfNumbers } from '@hexmill/arrow-io/batch/vector';
import { finishState, type State } from './partials.js';
import type { Statistic } from './statistics.js';

export interface PartialOptions {
  /** Set if the input is one share of the rows. It is told what the weights measure, before any row is given. */
  readonly partial?: { onDimension(dimension: number): void };
}

function weighted({ type }: Statistic): NestedType {
  return {
    kind: 'struct',
    fields: [
      { name: 'value', type },
      { name: 'weight', type: FLOAT64 },
    ],
  };
}

/** A mean comes with its weight, and a majority is a list of values with theirs. The others combine as they are. */
export function unfinishedFields(statistics: readonly Statistic[]): Field[] {
  return statistics.map((statistic) => {
    const { kind, name, type } = statistic;
    return {
      name,
      type: kind === 'mean' ? weighted(statistic) : kind === 'majority' ? listOf(weighted(statistic)) : type,
    };
  });
}

export function unfinishedColumn(statistic: Statistic, state: State): Vector {
  if (statistic.kind !== 'mean' && statistic.kind !== 'majority') return finishState(statistic, state);
  const { values = finishState(statistic, state), offsets, numbers } = state;
  const pairs = vectorOf(weighted(statistic), values.length, {
    children: [values, vectorOfNumbers(FLOAT64, numbers[0])],
  });
  return offsets ? vectorOf(listOf(pairs.type), offsets.length - 1, { offsets, children: [pairs] }) : pairs;
}
