import { readNumbers } from '@hexmill/arrow-io/batch/text-numbers';
import { holdsBytes } from '@hexmill/arrow-io/batch/types';
import { quote } from '@hexmill/arrow-io/problems';
import type { Scan } from '@hexmill/arrow-io/scan/scan';
import { HexmillError } from '@hexmill/core/errors';
import type { Job } from '../pipeline/job.js';
import { Pass, splitsOf } from '../pipeline/pass.js';
import type { Statistic } from './statistics.js';
import type { Witness } from './text-numbers.js';

const PROBLEMS = {
  'not a number': 'which is not a number. Mend it, or leave it empty',
  'mixed marks': 'whose decimal mark is not that of the numbers before it. Write them all alike',
  'two readings': 'whose comma may group thousands or mark decimals. Write the numbers with a point and no grouping',
};

/** Finds the decimal mark of each column of text that is summed or averaged, which takes a pass over the input. */
export async function withDecimalMarks(
  job: Job,
  scan: Scan,
  statistics: readonly Statistic[],
): Promise<readonly Statistic[]> {
  const ofText = statistics.filter(
    ({ kind, column }) => (kind === 'sum' || kind === 'mean') && holdsBytes(scan.fields[column].type),
  );
  if (ofText.length === 0) return statistics;
  await scan.allowRereading();
  const sink = { kind: 'witnesses', columns: ofText.map(({ column }) => column) } as const;
  const witnesses: Witness[] = [];
  for await (const witness of new Pass(job, splitsOf(scan), { sink }, { silent: true })) witnesses.push(witness);
  return statistics.map((statistic) => {
    if (!ofText.includes(statistic)) return statistic;
    const own = witnesses.filter(({ column }) => column === statistic.column);
    const reading = readNumbers(own.map(({ text }) => text));
    if ('mark' in reading) return { ...statistic, mark: reading.mark };
    const { location, text } = own[reading.index];
    throw new HexmillError(
      'MALFORMED_INPUT',
      `${location}: ${quote(statistic.columnName)} has ${quote(text)}, ${PROBLEMS[reading.problem]}.`,
    );
  });
}
