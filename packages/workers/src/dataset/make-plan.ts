import type { JobRecord } from '@hexmill/arrow-io/dataset/records';
import { countCells } from '@hexmill/core/cells/cover';
import { placeOf } from '@hexmill/core/grid/cell-id';
import { enforceMaxCells } from '../fill/count.js';
import { Findings } from '../fill/findings.js';
import { rowCost } from '../output/task-size.js';
import { Meter } from '../report.js';
import { type Call, call } from '../run/call.js';
import { AtomList, type AtomRules } from './atoms.js';
import type { DatasetJob } from './dataset-job.js';
import type { PlanOutput } from './plan-task.js';
import { cutIntoUnits } from './units.js';

export type UnitPlan = Pick<JobRecord, 'features' | 'skippedFeatures' | 'emptyFeatures' | 'shards' | 'units'>;
type FeatureCounts = Omit<UnitPlan, 'shards' | 'units'>;

/** Checks the whole input and cuts the job into units. They depend on the input and options, never on the workers. */
export async function makePlan(dataset: DatasetJob, shards: number): Promise<UnitPlan> {
  await enforceMaxCells(dataset.job, dataset.spec);
  const rules = { rowWork: rowCost(dataset.encoding).work, limits: dataset.atomLimits };
  const list = new AtomList(rules);
  const counts = await (dataset.options.union ? addUnion(dataset, list) : addFeatures(dataset, list, rules));
  return {
    ...counts,
    shards,
    units: cutIntoUnits(list.atoms, [counts.features, 0], shards, rules, dataset.unitLimits),
  };
}

async function addFeatures({ job, spec }: DatasetJob, list: AtomList, rules: AtomRules): Promise<FeatureCounts> {
  async function* calls(): AsyncGenerator<Call<PlanOutput>> {
    const skipInvalid = job.options.skipInvalid ?? false;
    for await (const { chunk, millis } of job.chunks()) yield call('plan', { spec, chunk, skipInvalid, rules }, millis);
  }
  const findings = new Findings(job.options);
  const meter = new Meter('planning', job.options);
  for await (const output of job.runner.inOrder(calls())) {
    if ('atoms' in output) for (const { from, cells, work } of output.atoms) list.add(from, cells, work);
    else {
      findings.add(output.findings);
      meter.update(0, output.done);
    }
  }
  meter.finish(0);
  findings.finish();
  return { features: findings.features, skippedFeatures: findings.skipped, emptyFeatures: null };
}

/** A union's rows all count as those of feature 0. */
async function addUnion(dataset: DatasetJob, list: AtomList): Promise<FeatureCounts> {
  const { block, counts } = await dataset.union();
  const { cover, expandTo } = block;
  for (let entry = 0; entry < cover.length; entry++) {
    const cells = expandTo === null ? 1 : countCells(cover, expandTo, entry, entry + 1);
    list.add([0, placeOf(cover.ids[2 * entry + 1], cover.ids[2 * entry])], cells, 1);
    if (entry % 0x1_0000 === 0) await dataset.job.runner.breathe();
  }
  return { features: counts.features, skippedFeatures: counts.skippedFeatures, emptyFeatures: counts.emptyFeatures };
}
