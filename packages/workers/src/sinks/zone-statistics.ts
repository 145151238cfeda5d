import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { CellOverlay } from '@hexmill/core/join/cell-overlay';
import type { ZoneIndex } from '@hexmill/core/join/zone-index';
import { MATCHES_AT_ONCE, ZoneLocator, type ZoneMatches } from '@hexmill/core/join/zone-locator';
import type { PointBatch } from '../operators/points.js';
import type { Sink } from '../pipeline/stages.js';
import { copying } from '../run/task.js';
import { areaOfCell } from '../statistics/cell-areas.js';
import {
  ContributionBuilder,
  type Contributions,
  partialsMaker,
  pointContributions,
} from '../statistics/contributions.js';
import { mergeByZone } from '../statistics/merge.js';
import type { Partials } from '../statistics/partials.js';
import { spelledOut } from '../statistics/spelled-out.js';
import type { Statistic } from '../statistics/statistics.js';

/** `reached` counts the rows of the input that are in any zone. */
type Reaching = { readonly reached: number };

/** Gives the partial statistics of each zone that some points or cells reach. A coverage is still in square metres. */
export function zoneStatisticsSink({
  index,
  statistics,
}: {
  readonly index: ZoneIndex;
  readonly statistics: readonly Statistic[];
}): Sink<Partials & Reaching> {
  const locator = new ZoneLocator(index);
  const overlay = index.shapes && new CellOverlay(index);
  return {
    *add({ batch }) {
      const partialsOf = partialsMaker(statistics, batch);
      for (const found of overlay && !batch.points
        ? ofCells(batch as CellBatch, overlay)
        : ofPoints(batch as PointBatch, locator)) {
        if (found.reached > 0) yield copying({ ...mergeByZone(statistics, partialsOf(found)), reached: found.reached });
      }
    },
  };
}

function* ofPoints({ points, length }: PointBatch, locator: ZoneLocator): Generator<Contributions & Reaching> {
  for (let first = 0; first < length; ) {
    const rest = points.subarray(2 * first);
    const matches = locator.locate(rest, rest.subarray(1), length - first, 2, MATCHES_AT_ONCE);
    yield ofMatches(matches, first);
    first += matches.offsets.length - 1;
  }
}

function ofMatches({ offsets, zones }: ZoneMatches, first: number): Contributions & Reaching {
  const rows = new Int32Array(zones.length);
  const keys = new Uint32Array(2 * rows.length);
  let reached = 0;
  for (let point = 0, at = 0; at < rows.length; point++) {
    if (at < offsets[point + 1]) reached++;
    for (; at < offsets[point + 1]; at++) {
      rows[at] = first + point;
      keys[2 * at] = zones[at];
    }
  }
  return { ...pointContributions(keys, rows), reached };
}

function* ofCells(batch: CellBatch, overlay: CellOverlay): Generator<Contributions & Reaching> {
  const out = new ContributionBuilder();
  for (const { ids, rows } of spelledOut(batch)) {
    for (let cell = 0, asked = rows.length; cell < rows.length; ) {
      const count = Math.min(asked, rows.length - cell);
      const { offsets, zones, fractions } = overlay.overlay(ids.subarray(2 * cell), count, MATCHES_AT_ONCE);
      // Every cell that is asked about costs its centre, answered or not.
      asked = 2 * (offsets.length - 1);
      let reached = 0;
      for (let next = 1, at = 0; next < offsets.length; next++, cell++) {
        if (at === offsets[next]) continue;
        const area = areaOfCell(ids[2 * cell + 1], ids[2 * cell]);
        for (; at < offsets[next]; at++)
          out.add(0, zones[at], rows[cell], 1, fractions[at], 0, fractions[at] * area, fractions[at] * area);
        reached++;
      }
      yield { ...out.take(), densities: null, reached };
    }
  }
}
