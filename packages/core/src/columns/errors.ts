import { type ErrorCode, HexmillError, shareAcrossCopies } from '../errors.js';

/** An error that one row caused. */
export class RowError extends HexmillError {
  /** The row's position, from 0. */
  readonly row: number;

  constructor(code: ErrorCode, row: number, message: string) {
    super(code, `row ${row}: ${message}`);
    this.row = row;
  }
}
shareAcrossCopies(RowError, 'RowError');
