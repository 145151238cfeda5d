// An edge or a vertex has the id of a cell, with another mode and a number in the three reserved bits.
import { CELL_TOP_BYTE, isValidCell } from '../grid/validate.js';

export const EDGE_MODE = 2;
export const VERTEX_MODE = 4;

/** The high half of the cell that an edge leaves, or that owns a vertex. The low halves are the same. */
export function ownerHigh(high: number): number {
  return (high & 0xff_ffff) | (CELL_TOP_BYTE << 24);
}

export function withMode(high: number, mode: number, number: number): number {
  return (high & 0xff_ffff) | (mode << 27) | (number << 24);
}

/** An edge's digit, or a vertex's corner. */
export function numberOf(high: number): number {
  return (high >>> 24) & 7;
}

export function hasModeAndOwner(high: number, low: number, mode: number): boolean {
  return high >>> 27 === mode && isValidCell(ownerHigh(high), low);
}
