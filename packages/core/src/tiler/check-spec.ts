import { HexmillError } from '../errors.js';
import type { FillSpec } from './fill-spec.js';

const CONFLICTS: readonly (readonly [applies: (spec: FillSpec) => boolean, message: string])[] = [
  [
    ({ mode, edges }) => mode === 'bbox' && edges === 'geodesic',
    '--mode bbox compares flat boxes, so it has no meaning with geodesic edges. Use --mode overlap, or --edges planar.',
  ],
  [
    ({ oriented, edges }) => oriented && edges !== 'geodesic',
    '--oriented chooses a side of a ring of great circles; planar rings ignore winding. Add --edges geodesic, or drop --oriented.',
  ],
  [
    ({ longEdges, edges }) => longEdges === 'literal' && edges === 'geodesic',
    '--long-edges literal applies to planar edges; a great-circle edge always goes the short way. Drop it, or use --edges planar.',
  ],
  [
    ({ compact, fraction }) => compact && fraction,
    '--fraction and --compact do not combine, because a merged cell has no one fraction. Drop one of them.',
  ],
];

/** Refuses combinations of options that mean nothing. */
export function checkFillSpec(spec: FillSpec): void {
  const conflict = CONFLICTS.find(([applies]) => applies(spec));
  if (conflict) throw new HexmillError('INVALID_OPTION', conflict[1]);
}
