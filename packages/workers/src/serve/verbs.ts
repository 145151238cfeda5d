// What Python can ask for.
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { Source } from '@hexmill/arrow-io/scan/source';
import { AGGREGATE_RULES, aggregateCommand, aggregateTo } from '../commands/aggregate.js';
import { compactCommand, compactTo } from '../commands/compact.js';
import { commit, type VerifyOptions, verify } from '../commands/dataset.js';
import { DISSOLVE_RULES, dissolveCommand, dissolveTo } from '../commands/dissolve.js';
import { count, fillCommand, fillTo } from '../commands/fill.js';
import { checkJobOptions } from '../commands/fill-options.js';
import { INDEX_RULES, indexCommand, indexTo } from '../commands/index-points.js';
import { info } from '../commands/info.js';
import { JOIN_RULES, joinCommand, joinTo } from '../commands/join.js';
import { GROUP_RULES } from '../commands/tables.js';
import { UNCOMPACT_RULES, uncompactCommand, uncompactTo } from '../commands/uncompact.js';
import { viewTo } from '../commands/view.js';
import { ZONAL_RULES, zonalCommand, zonalTo } from '../commands/zonal.js';
import { checkOptions, ROW_RULES } from '../options.js';
import type { Command } from '../pipeline/command.js';
import type { Connection } from './connection.js';
import { sendRows } from './send-rows.js';
import { serveTasks } from './spark-tasks.js';

interface Call {
  readonly source: Source;
  /** Each verb checks its own. */
  readonly options: never;
  readonly output: string | null;
  readonly connection: Connection;
}

type Verb = (call: Call) => Promise<unknown>;
type Rules = Parameters<typeof checkOptions>[1];

/** Writes the rows if there is an output, and otherwise sends them. */
function rows(
  command: Command<never>,
  write: (source: Source, output: string, options: never) => Promise<unknown>,
  check: (options: never) => void,
): Verb {
  return async ({ source, options, output, connection }) => {
    if (output !== null) return write(source, output, options);
    check(options);
    return sendRows(command, source, options, connection);
  };
}

/** For a Spark task, which sees only some of the rows. */
function partials(command: Command<never>, rules: Rules): Verb {
  return async ({ source, options, connection }) => {
    checkOptions(options, rules);
    const partial = { onDimension: (dimension: number) => void connection.send({ kind: 'dimension', dimension }) };
    return sendRows(command, source, { ...(options as object), partial } as never, connection);
  };
}

function by(...rules: Rules[]): (options: unknown) => void {
  return (options) => checkOptions(options, Object.assign({}, ...rules));
}

async function view({ source, options, output }: Call): Promise<unknown> {
  if (output !== null) return viewTo(source, output, options);
  const page = new PassThrough();
  const [summary, content] = await Promise.all([viewTo(source, page, options), text(page).catch(() => '')]);
  return { ...summary, content };
}

/** These take a folder, and none of the options for threads. */
function onDataset(run: (folder: string, options: VerifyOptions) => Promise<unknown>, hasProgress: boolean): Verb {
  return ({ source, options }) => {
    const { signal, anonymous, onProgress }: VerifyOptions = options;
    return run((source as string[])[0], { signal, anonymous, ...(hasProgress && { onProgress }) });
  };
}

export const VERBS: Readonly<Record<string, Verb>> = {
  fill: rows(fillCommand, fillTo, (options) => checkJobOptions(options)),
  index: rows(indexCommand, indexTo, by(INDEX_RULES, ROW_RULES)),
  aggregate: rows(aggregateCommand, aggregateTo, by(AGGREGATE_RULES, ROW_RULES)),
  join: rows(joinCommand, joinTo, by(JOIN_RULES)),
  zonal: rows(zonalCommand, zonalTo, by(ZONAL_RULES)),
  compact: rows(compactCommand, compactTo, by(GROUP_RULES, ROW_RULES)),
  uncompact: rows(uncompactCommand, uncompactTo, by(UNCOMPACT_RULES, ROW_RULES)),
  dissolve: rows(dissolveCommand, dissolveTo, by(DISSOLVE_RULES)),
  count: ({ source, options }) => count(source, options),
  info: ({ source, options }) => info(source, options),
  view,
  commit: onDataset(commit, false),
  verify: onDataset(verify, true),
  partialAggregate: partials(aggregateCommand, AGGREGATE_RULES),
  partialZonal: partials(zonalCommand, ZONAL_RULES),
  tasks: ({ options, connection }) => serveTasks(options, connection),
};
