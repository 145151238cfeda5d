import { ByteBuilder } from '../../../batch/bytes.js';
import type { Runs } from '../../../batch/slice.js';
import { PHYSICAL_TYPES, type Present, type Storage } from './storage.js';
import { type Struct, struct } from './thrift.js';

/** What lets a reader skip a row group. Plain data. */
export interface Statistics {
  nullCount: number;
  min: Present | null;
  max: Present | null;
  /** False once a value has come that has no place in an order: NaN, or bytes. */
  isOrdered: boolean;
}

/** Longer bounds would swell the footer. */
const MAX_BOUND_LENGTH = 256;
/** UTF-16 and UTF-8 order text alike, as long as a bound has none of these. */
const REORDERED_UNITS = /[\ud800-\uffff]/;

export function noStatistics(): Statistics {
  return { nullCount: 0, min: null, max: null, isOrdered: true };
}

function include(statistics: Statistics, value: Present): void {
  if (typeof value === 'object' || Number.isNaN(value)) {
    statistics.isOrdered = false;
    return;
  }
  if (statistics.min === null || value < statistics.min) statistics.min = value;
  if (statistics.max === null || value > statistics.max) statistics.max = value;
}

export function mergeStatistics(into: Statistics, { nullCount, min, max, isOrdered }: Statistics): void {
  into.nullCount += nullCount;
  into.isOrdered &&= isOrdered;
  if (min !== null) include(into, min);
  if (max !== null) include(into, max);
}

export function runStatistics({ values, lengths }: Runs): Statistics {
  const statistics = noStatistics();
  for (let run = 0; run < values.length; run++) {
    const value = values[run];
    if (value === null) statistics.nullCount += lengths[run];
    else include(statistics, value);
  }
  return statistics;
}

/** The least and greatest of some ids, which as doubles have the same order. */
export class IdBounds {
  private readonly bounds = Float64Array.of(Infinity, 0);

  /** Takes in ascending ids, by the first and the last of them. */
  include(first: number, last: number): void {
    const { bounds } = this;
    bounds[0] = Math.min(bounds[0], first);
    bounds[1] = Math.max(bounds[1], last);
  }

  statistics(asHex: boolean): Statistics {
    const [min, max] = Array.from(new BigInt64Array(this.bounds.buffer), (id) => (asHex ? id.toString(16) : id));
    return { nullCount: 0, min, max, isOrdered: true };
  }
}

export function statisticsStruct(storage: Storage, { nullCount, min, max, isOrdered }: Statistics): Struct {
  if (!isOrdered || !isSoundBound(min) || !isSoundBound(max)) return struct({ 3: BigInt(nullCount) });
  const isFloat = storage.physicalType === PHYSICAL_TYPES.float || storage.physicalType === PHYSICAL_TYPES.double;
  const encode = (bound: Present, zero: number): Uint8Array => {
    const out = new ByteBuilder();
    // A zero bound must cover both zeros.
    storage.write(isFloat && bound === 0 ? zero : bound, out);
    return out.copy();
  };
  return struct({ 3: BigInt(nullCount), 5: encode(max, 0), 6: encode(min, -0) });
}

function isSoundBound(bound: Present | null): bound is Present {
  return typeof bound === 'string' ? bound.length <= MAX_BOUND_LENGTH && !REORDERED_UNITS.test(bound) : bound !== null;
}
