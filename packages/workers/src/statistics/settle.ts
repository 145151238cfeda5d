import { readNumbers } from '@hexmill/arrow-io/batch/text-numbers';
import { holdsBytes } from '@hexmill/arrow-io/batch/types';
import { quote } from '@hexmill/arrow-io/problems';
import type { Scan } from '@hexmill/arrow-io/scan/scan';
import { HexmillError } from '@hexmill/core/errors';
import type { Job } from '../pipeline/job.js';
import { Pass, splitsOf } from '../pipeline/pass.js';
import type { Statistic } from './statistics.js';
import { asAmount, type Witness } from './text-numbers.js';

const PROBLEMS = {
  'not a number': (text: string): string =>
    /^\s*0\d+\s*$/.test(text)
      ? 'whose leading zero makes it a code. Write amounts without'
      : 'which is not a number. Mend it, or leave it empty',
  'mixed marks': (): string => 'whose decimal mark is not that of the numbers before it. Write them all alike',
  'two readings': (text: string): string =>
    text.includes(',')
      ? 'whose comma may group thousands or mark decimals. Write the numbers with a point and no grouping'
      : 'whose point may group thousands or mark decimals. Write the numbers with no grouping, and with commas between the fields if they have decimal points',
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
    const reading = readNumbers(
      own.map(({ text }) => asAmount(text)),
      scan.inDoubt.has(statistic.columnName),
    );
    if ('mark' in reading) return { ...statistic, mark: reading.mark };
    const { location, text } = own[reading.index];
    const cause = PROBLEMS[reading.problem](text);
    throw new HexmillError(
      'MALFORMED_INPUT',
      `${location}: ${quote(statistic.columnName)} has ${quote(text)}, ${cause}.`,
    );
  });
}
