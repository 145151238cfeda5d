import { carry, withoutCells } from '@hexmill/arrow-io/batch/batch';
import type { Vector } from '@hexmill/arrow-io/batch/vector';
import { wkbOfPoints } from '@hexmill/arrow-io/geometry/row-shapes';
import { withRoom } from '@hexmill/core/grow';
import type { ZoneIndex } from '@hexmill/core/join/zone-index';
import { MATCHES_AT_ONCE, ZoneLocator, type ZoneMatches } from '@hexmill/core/join/zone-locator';
import type { Operator } from '../pipeline/stages.js';
import { type PointSettings, validPoints } from './points.js';

export interface JoinSettings extends PointSettings {
  readonly index: ZoneIndex;
  /** The zones' numbers and their kept properties, in memory that threads share. */
  readonly vectors: readonly Vector[];
  readonly keepsUnmatched: boolean;
  readonly addsShapes: boolean;
}

/** Few enough that their matches stay in the processor's cache. */
const POINTS_AT_ONCE = 1 << 14;
const LEAST_ROWS = 1 << 16;

/** Gives a row for each zone that holds each point, with that zone's columns. */
export function joinOperator(settings: JoinSettings): Operator {
  const locator = new ZoneLocator(settings.index);
  return function* (input, { checks }) {
    const batch = validPoints(input, checks, settings);
    const shapes = settings.addsShapes ? wkbOfPoints(batch.points) : null;
    const pairs = new Pairs(settings.keepsUnmatched);
    for (let done = 0; done < batch.length; ) {
      const points = batch.points.subarray(2 * done, 2 * (done + POINTS_AT_ONCE));
      const count = Math.min(POINTS_AT_ONCE, batch.length - done);
      const matches = locator.locate(points, points.subarray(1), count, 2, MATCHES_AT_ONCE);
      pairs.add(done, matches);
      done += matches.offsets.length - 1;
      if (pairs.length < (done < batch.length ? LEAST_ROWS : 1)) continue;
      const { rows, zones } = pairs.take();
      const matched = carry(batch, rows);
      const columns = [...matched.columns, ...settings.vectors.map((vector) => ({ vector, positions: zones }))];
      if (shapes) columns.push({ vector: shapes, positions: rows });
      yield { batch: withoutCells({ ...matched, columns }), share: done / batch.length };
    }
  };
}

/** Points and their zones; -1 for none. */
class Pairs {
  length = 0;
  private rows = new Int32Array(0);
  private zones = new Int32Array(0);

  constructor(private readonly keepsUnmatched: boolean) {}

  add(first: number, { offsets, zones: found }: ZoneMatches): void {
    const count = offsets.length - 1;
    this.rows = withRoom(this.rows, this.length + count + offsets[count]);
    this.zones = withRoom(this.zones, this.rows.length);
    const { rows, zones } = this;
    let { length } = this;
    for (let point = 0; point < count; point++) {
      if (this.keepsUnmatched && offsets[point] === offsets[point + 1]) {
        rows[length] = first + point;
        zones[length++] = -1;
      }
      for (let at = offsets[point]; at < offsets[point + 1]; at++) {
        rows[length] = first + point;
        zones[length++] = found[at];
      }
    }
    this.length = length;
  }

  take(): { rows: Int32Array; zones: Int32Array } {
    const { length } = this;
    this.length = 0;
    return { rows: this.rows.slice(0, length), zones: this.zones.slice(0, length) };
  }
}
