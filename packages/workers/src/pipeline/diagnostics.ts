// What is wrong or odd about the rows of a job: gathered in each task, and then told to the caller in order.

import { type Batch, locationOf } from '@hexmill/arrow-io/batch/batch';
import type { Problem } from '@hexmill/arrow-io/batch/types';
import type { DatumShift } from '@hexmill/arrow-io/geometry/crs/accuracy';
import { datumShiftWarning, worseShift } from '@hexmill/arrow-io/geometry/crs/accuracy';
import { HexmillError } from '@hexmill/core/errors';
import { SHAPE_NOTES } from '@hexmill/core/tiler/shape';
import { type ReportOptions, type Warning, warn } from './report.js';
import type { Checks } from './stages.js';

/** Plain data. */
export interface Diagnostics {
  skipped: number;
  shift?: DatumShift;
  readonly warnings: Warning[];
  /** By code: what is told once for the whole job, with the first row that it concerns. */
  readonly notes: Map<string, { count: number; readonly feature: number; readonly location: string }>;
}

/** A table of points may have millions of invalid rows, so they are not told one by one. */
const ROWS_SKIPPED = 'ROWS_SKIPPED';

export function noDiagnostics(): Diagnostics {
  return { skipped: 0, warnings: [], notes: new Map() };
}

export class TaskChecks implements Checks {
  private found = noDiagnostics();

  constructor(private readonly skipInvalid: boolean) {}

  refuse(batch: Batch, row: number, { code, message }: Problem): void {
    const feature = batch.numbers[row];
    const located = (): string => `${locationOf(batch.origin, feature)}: ${message}`;
    if (!this.skipInvalid) {
      throw new HexmillError(code, located() + (batch.points ? ' To leave such rows out, add --skip-invalid.' : ''));
    }
    this.found.skipped++;
    if (batch.points) this.count(ROWS_SKIPPED, feature, located);
    else this.found.warnings.push({ code: 'FEATURE_SKIPPED', message: `skipped ${located()}`, count: 1, feature });
  }

  note({ origin, numbers }: Batch, row: number, flags: number): void {
    for (const { flag, code } of SHAPE_NOTES) {
      if (flags & flag) this.count(code, numbers[row], () => locationOf(origin, numbers[row]));
    }
  }

  /** All that has turned up since the last call. */
  take(): Diagnostics {
    const { found } = this;
    this.found = noDiagnostics();
    return found;
  }

  private count(code: string, feature: number, location: () => string): void {
    const earlier = this.found.notes.get(code);
    if (earlier) earlier.count++;
    else this.found.notes.set(code, { count: 1, feature, location: location() });
  }
}

/** Tells the warnings of the next task at once, and adds the rest to `all`. */
export function appendDiagnostics(all: Diagnostics, next: Diagnostics, options: ReportOptions): void {
  all.skipped += next.skipped;
  all.shift = worseShift(all.shift, next.shift);
  for (const warning of next.warnings) warn(options, warning);
  for (const [code, note] of next.notes) {
    const earlier = all.notes.get(code);
    if (earlier) earlier.count += note.count;
    else all.notes.set(code, note);
  }
}

/** An input with nothing valid in it has been misread, and an empty result would hide that. */
export function checkSomeAreValid({ skipped, notes }: Diagnostics, rows: number, noun = 'feature'): void {
  if (skipped === 0 || skipped < rows) return;
  const arePoints = notes.has(ROWS_SKIPPED);
  throw new HexmillError(
    arePoints ? 'INVALID_COORDINATE' : 'INVALID_GEOMETRY',
    `Every ${arePoints ? 'row' : noun} is invalid (${skipped} of ${rows}), so --skip-invalid leaves nothing. ` +
      'Check the columns and the CRS, or run without it to see the first fault.',
  );
}

/** Gives each kind of warning once, now that its count is known. */
export function tellNotes({ notes, shift }: Diagnostics, options: ReportOptions): void {
  const doubt = datumShiftWarning(shift);
  if (doubt) warn(options, { code: 'DATUM_SHIFT', message: doubt, count: 0, feature: null });
  for (const { code, message } of SHAPE_NOTES) {
    const note = notes.get(code);
    if (!note) continue;
    const { location, count, feature } = note;
    const others = count > 1 ? ` and ${count - 1} more` : '';
    warn(options, { code, message: `${location}${others}: ${message}`, count, feature });
  }
  const { count = 0, location } = notes.get(ROWS_SKIPPED) ?? {};
  const message = `Left out ${count === 1 ? '1 row' : `${count} rows`} with no valid point. The first: ${location}`;
  if (count > 0) warn(options, { code: ROWS_SKIPPED, message, count, feature: null });
}
