import { cellForEachRow } from '@hexmill/arrow-io/batch/batch';
import { pointsToCells } from '@hexmill/core/grid/locate-points';
import type { Operator } from '../pipeline/stages.js';
import { type PointSettings, validPoints } from './points.js';

/** Gives each point its cell. */
export function indexOperator(settings: PointSettings & { readonly res: number }): Operator {
  return (batch, { checks }) => {
    const { points, ...rows } = validPoints(batch, checks, settings);
    return rows.length > 0 ? [{ batch: { ...rows, cells: cellForEachRow(locateAll(points, settings.res)) } }] : [];
  };
}

function locateAll(points: Float64Array, res: number): Uint32Array {
  const ids = new Uint32Array(points.length);
  pointsToCells(points, res, ids);
  return ids;
}
