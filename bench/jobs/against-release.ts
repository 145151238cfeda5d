import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { whole } from '../frame/figures.js';
import { runProcess } from '../frame/process.js';
import { queryTexts } from '../peers/duckdb.js';
import { toGeoJson } from '../workloads/area.js';
import { invocationOf, type WholeJob } from './job.js';
import {
  areSame,
  columnsOf,
  countOf,
  MOST_ROWS_READ,
  type Rows,
  rowsOf,
  unmatched,
  WINDOWS,
  windowsOf,
} from './rows.js';
import type { Tool } from './tools.js';

/** Gives the right rows of some features, by their positions in the input. */
export type Arbiter = (features: readonly number[]) => Promise<Rows[]>;

/** More features than this are a fault of another kind, and would take too long to fill one by one. */
const MOST_FEATURES_ALONE = 200;

/**
 * Where the release tests cells against outlines, a feature's cells can depend on the features filled before it. Alone
 * it has none before it. Null for a job that this fault cannot reach.
 */
export function fillingAlone(job: WholeJob, release: Tool, folder: string): Arbiter | null {
  const { features: workload, options } = job;
  if (!workload || job.output || !(options.fraction || options.mode === 'overlap' || options.mode === 'full'))
    return null;
  return async (features) => {
    const filled: Rows[] = [];
    let feature = -1;
    for (const area of workload.areas()) {
      if (!features.includes(++feature)) continue;
      const [source, output] = ['geojson', 'parquet'].map((extension) => join(folder, `${feature}.${extension}`));
      await writeFile(source, JSON.stringify(toGeoJson(area)));
      const command = await release.command({ ...(await invocationOf(job, output)), source });
      if (!command) throw new Error(`${release.name} is not installed.`);
      await runProcess(command);
      filled.push(`SELECT * REPLACE (${feature}::BIGINT AS feature) FROM (${rowsOf(output)})`);
    }
    return filled;
  };
}

async function withFeaturesReplaced(rows: Rows, features: readonly number[], arbiter: Arbiter): Promise<Rows> {
  const parts = [`FROM (${rows}) WHERE feature NOT IN (${features})`, ...(await arbiter(features))];
  return `SELECT * REPLACE (row_number() OVER (ORDER BY feature, position) - 1 AS position)
    FROM (${parts.join(' UNION ALL ')})`;
}

/** Says in what sense our rows are the release's. Throws if they are not. */
export async function compareWithRelease(
  { title, tolerances }: Pick<WholeJob, 'title' | 'tolerances'>,
  ours: Rows,
  theirs: Rows,
  arbiter: Arbiter | null,
): Promise<string> {
  const fault = (what: string): Error => new Error(`${title}: ${what}.`);
  const schemas: string[] = [];
  for (const rows of [ours, theirs])
    schemas.push((await columnsOf(rows)).map(({ name, type }) => `${name} ${type}`).join(', '));
  if (schemas[0] !== schemas[1]) throw fault(`the columns are ${schemas[0]}, and the release's are ${schemas[1]}`);

  const [count, theirCount] = [await countOf(ours), await countOf(theirs)];
  if (count > MOST_ROWS_READ) {
    if (count !== theirCount) throw fault(`there are ${whole(count)} rows, and the release has ${whole(theirCount)}`);
    if (!(await areSame(windowsOf(ours, count), windowsOf(theirs, count), tolerances))) {
      throw fault("the rows are not the release's");
    }
    return `as many, and the same in ${WINDOWS.count} windows of ${whole(WINDOWS.rows)}`;
  }
  if (await areSame(ours, theirs, tolerances)) return 'the same';

  const differing = await unmatched(ours, theirs, tolerances);
  const differences = await countOf(differing);
  if (differences === 0) throw fault("the rows are the release's, but in another order");
  if (!arbiter) throw fault(`${whole(differences)} rows are in only one of this build's output and the release's`);
  const features = (await queryTexts(`SELECT DISTINCT feature FROM (${differing}) ORDER BY 1`)).map(Number);
  const which = `${whole(features.length)} of the features (${features.slice(0, 5).join(', ')}${features.length > 5 ? ', ...' : ''})`;
  if (features.length > MOST_FEATURES_ALONE) throw fault(`${which} differ from the release's`);
  if (!(await areSame(ours, await withFeaturesReplaced(theirs, features, arbiter), tolerances))) {
    throw fault(`${which} differ from the release's, and filling them alone does not settle it`);
  }
  return `the same, once the release fills ${which} alone`;
}
