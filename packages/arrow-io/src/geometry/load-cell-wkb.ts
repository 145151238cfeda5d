import type { CellGeometry } from '../batch/layout.js';
import type { WkbWriter } from './cell-wkb.js';

/** The usual size of a cell's geometry as well-known binary, with its length or offset. */
export const WKB_BYTES: Readonly<Record<CellGeometry, number>> = { point: 25, polygon: 129 };

/** Loads the code for outlines only for a table that has them. */
export async function loadWkbWriter(geometry: CellGeometry | null): Promise<(() => WkbWriter) | null> {
  if (!geometry) return null;
  const { WkbWriter } = await import('./cell-wkb.js');
  return () => new WkbWriter(geometry);
}
