// Checked by the compiler, and never run: code that is typed for h3-js must compile against ours.
import type * as theirs from 'h3-js';
import type * as ours from '../index.js';

type TheirTypes = [
  theirs.CoordIJ,
  theirs.CoordPair,
  theirs.H3Error,
  theirs.H3Index,
  theirs.H3IndexInput,
  theirs.SplitLong,
];
type OurTypes = [ours.CoordIJ, ours.CoordPair, ours.H3Error, ours.H3Index, ours.H3IndexInput, ours.SplitLong];
type Fits<Given extends Wanted, Wanted> = Given;

export type Checks = [
  Fits<typeof ours, Omit<typeof theirs, 'default'>>,
  Fits<OurTypes, TheirTypes>,
  Fits<TheirTypes, OurTypes>,
];
