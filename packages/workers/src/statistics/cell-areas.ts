import { resolutionOf } from '@hexmill/core/grid/cell-id';
import { CellAreas } from '@hexmill/core/share/cell-areas';

const byRes: CellAreas[] = [];

export function areasAt(res: number): CellAreas {
  byRes[res] ??= new CellAreas(res);
  return byRes[res];
}

/** In square metres. */
export function areaOfCell(high: number, low: number): number {
  return areasAt(resolutionOf(high)).total(high, low);
}
