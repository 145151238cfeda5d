import type { WorkUnit } from '@hexmill/arrow-io/dataset/records';
import type { Load } from '@hexmill/core/tiler/plan';
import { END_OF_JOB } from '../pipeline/row-range.js';
import { type CostEstimate, costOf, type EstimateRules } from './estimates.js';

/**
 * Each shard gets this many stripes, from far apart in the job, so that errors in the estimates even out. More would
 * balance better, but make more and smaller files.
 */
const STRIPES_PER_SHARD = 8;

interface Stripe {
  readonly units: WorkUnit[];
  cost: number;
}

/** Cuts a job into stripes of equal cost, deals them out to the shards, and cuts each into units within the limits. */
export function cutIntoUnits(
  estimates: readonly CostEstimate[],
  shards: number,
  rules: EstimateRules,
  limits: Load,
): WorkUnit[] {
  const stripeCount = shards === 1 ? 1 : shards * STRIPES_PER_SHARD;
  const total = estimates.reduce((sum, estimate) => sum + costOf(estimate, rules), 0);
  const units: WorkUnit[] = [];
  const stripes: Stripe[] = [];
  let before = 0;
  let open = { stripe: -1, cells: 0, work: 0 };
  for (const estimate of estimates) {
    const cost = costOf(estimate, rules);
    const stripe = Math.min(stripeCount - 1, Math.floor((stripeCount * (before + cost / 2)) / total));
    before += cost;
    open.cells += estimate.cells;
    open.work += estimate.work;
    if (stripe !== open.stripe || open.cells > limits.cells || open.work > limits.work) {
      if (units.length > 0) units[units.length - 1].to = estimate.from;
      units.push({ from: units.length > 0 ? estimate.from : [0, 0], to: END_OF_JOB, shard: 0, cost: 0 });
      if (stripe !== open.stripe) stripes.push({ units: [], cost: 0 });
      stripes[stripes.length - 1].units.push(units[units.length - 1]);
      open = { stripe, cells: estimate.cells, work: estimate.work };
    }
    units[units.length - 1].cost += Math.ceil(cost);
    stripes[stripes.length - 1].cost += cost;
  }
  deal(stripes, shards);
  return units;
}

/** Stripes differ by up to an estimate, so in each round the heaviest goes to the shard that has least so far. */
function deal(stripes: readonly Stripe[], shardCount: number): void {
  const shards = Array.from({ length: shardCount }, (_, index) => ({ index, cost: 0 }));
  for (let first = 0; first < stripes.length; first += shardCount) {
    const round = stripes.slice(first, first + shardCount).sort((a, b) => b.cost - a.cost);
    shards.sort((a, b) => a.cost - b.cost);
    for (const [rank, { units, cost }] of round.entries()) {
      shards[rank].cost += cost;
      for (const unit of units) unit.shard = shards[rank].index;
    }
  }
}
