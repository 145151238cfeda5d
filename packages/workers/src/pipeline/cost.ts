// What work costs, so that it can be cut into tasks. Time is in units of work, of about half a microsecond.
import type { Encoding, OutputFormat } from '@hexmill/arrow-io/formats/encoding';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import type { Load } from '@hexmill/core/tiler/tiler';
import { TASK_BYTES } from '../run/task.js';

/** Long enough to dwarf the cost of sending a task, and short enough to cancel promptly and to share out evenly. */
export const TASK_MILLIS = 30;
export const TASK_WORK = 60_000;
/** Encoding or uniting an entry of a cover takes a fraction of the work of finding it. */
export const ENTRY_WORK = 0.25;

/** What one row costs to encode. */
export interface RowCost {
  readonly bytes: number;
  readonly work: number;
}

const ARROW_ROW: RowCost = { bytes: 10, work: 0.003 };
const KML_ROW: RowCost = { bytes: 450, work: 10 };
const PLAIN_ROW: Record<OutputFormat, RowCost> = {
  parquet: { bytes: 0.03, work: 0.0006 },
  arrow: ARROW_ROW,
  arrows: ARROW_ROW,
  csv: { bytes: 20, work: 0.05 },
  geojson: { bytes: 350, work: 8 },
  kml: KML_ROW,
  kmz: KML_ROW,
};
const PROPERTY_BYTES = 12;
const HEX_ID: RowCost = { bytes: 8, work: 0.1 };
/** Only the ids along an outline are spelled out. */
const SPLICED_HEX_ID: RowCost = { bytes: 0.5, work: 0.01 };
const GEOMETRY: Record<'polygon' | 'point', RowCost> = {
  polygon: { bytes: 130, work: 6 },
  point: { bytes: 25, work: 1 },
};

/** A dataset's units follow from this, and a job can be resumed only while they stay the same. */
export function rowCost({ format, layout, denseColumns = 0 }: Encoding, hexId = HEX_ID): RowCost {
  const costs = [PLAIN_ROW[format]];
  if (layout.geometry) costs.push(GEOMETRY[layout.geometry]);
  if (layout.id === 'hex' && format !== 'csv') costs.push(hexId);
  if (layout.parquetEncoding === 'plain') costs.push(ARROW_ROW);
  if (denseColumns > 0) costs.push({ bytes: 10 * denseColumns, work: 0.1 + 0.1 * denseColumns });
  // Parquet stores a repeated value once for each run.
  if (format !== 'parquet') {
    const columns = layout.properties.length + Number(layout.fraction);
    costs.push({ bytes: PROPERTY_BYTES * columns, work: 0.02 * columns });
  }
  return costs.reduce((sum, cost) => ({ bytes: sum.bytes + cost.bytes, work: sum.work + cost.work }));
}

/** The most for one task. Where nothing is encoded, interior cells cost nothing. */
export function taskLimits(encoding: Encoding | null): Load {
  if (!encoding) return { cells: Number.POSITIVE_INFINITY, work: TASK_WORK };
  const isSpliced = encoding.format === 'parquet' && encoding.layout.parquetEncoding !== 'plain';
  const { bytes, work } = rowCost(encoding, isSpliced ? SPLICED_HEX_ID : HEX_ID);
  return { cells: Math.ceil(Math.min(TASK_WORK / work, (0.75 * TASK_BYTES) / bytes)), work: TASK_WORK };
}

/** The tiler's own unit of work takes a whole unit only where it tests cells one by one, instead of drawing the outline. */
const DRAWN_SPEEDUP = 2.5;

/** A task's limits, in the terms of a tiler's estimates. */
export function fillLimits(limits: Load, { mode, fraction }: FillSpec): Load {
  return fraction || mode === 'bbox' ? limits : { cells: limits.cells, work: DRAWN_SPEEDUP * limits.work };
}

/** How many tasks an amount makes. */
export function loadOf(amount: Load, limits: Load): number {
  return amount.work / limits.work + amount.cells / limits.cells;
}
