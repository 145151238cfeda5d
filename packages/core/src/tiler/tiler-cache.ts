import type { FillSpec } from './fill-spec.js';
import { Tiler } from './tiler.js';

/** Enough for a caller that alternates between a few resolutions or modes. Each keeps the buffers of its largest shape. */
const KEPT = 4;
const recent: Tiler[] = [];

/** A tiler for callers that fill one small shape at a time, where building one would cost more than the fill. */
export function cachedTiler(spec: FillSpec): Tiler {
  const kept = recent.find((tiler) => isSameSpec(tiler.spec, spec));
  if (kept) return kept;
  if (recent.unshift(new Tiler(spec)) > KEPT) recent.pop();
  return recent[0];
}

function isSameSpec(first: FillSpec, second: FillSpec): boolean {
  for (const key in first) if (first[key as keyof FillSpec] !== second[key as keyof FillSpec]) return false;
  return true;
}
