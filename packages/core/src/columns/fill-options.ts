import { describeValue } from '../describe-value.js';
import { HexmillError } from '../errors.js';
import { checkFillSpec } from '../tiler/check-spec.js';
import { EDGES, type Edges, type FillSpec, LONG_EDGES, type LongEdges, MODES, type Mode } from '../tiler/fill-spec.js';

export interface FillWarning {
  readonly code: string;
  readonly message: string;
  readonly row: number;
}

/** Each option means what it does for a job. */
export interface FillOptions {
  /** Which cells belong to a polygon: `center` by default, or `overlap` with `fraction`. */
  readonly mode?: Mode;
  /** `planar` by default. */
  readonly edges?: Edges;
  /** How to draw a planar edge that spans more than 180 degrees; `shortest` by default. */
  readonly longEdges?: LongEdges;
  /** With geodesic edges: the inside is on a ring's left, not on its smaller side. */
  readonly oriented?: boolean;
  /** Gives a parent in place of each full set of children. */
  readonly compact?: boolean;
  /** Gives one row for all the geometries together. */
  readonly union?: boolean;
  /** Also gives the share of each cell's area that the geometry covers. */
  readonly fraction?: boolean;
  /** A geometry that would get no cell gets the cell of a point on it. */
  readonly keepSmall?: boolean;
  /** Refuses a fill of more cells than this in all. */
  readonly maxCells?: number;
  /** Gives an invalid geometry no cells and a warning, instead of throwing. */
  readonly skipInvalid?: boolean;
  readonly onWarning?: (warning: FillWarning) => void;
}

type Rule = readonly [accepts: (value: unknown) => boolean, expected: string];

const SWITCH: Rule = [(value) => typeof value === 'boolean', 'true or false'];

function oneOf(choices: readonly unknown[]): Rule {
  return [(value) => choices.includes(value), `one of ${choices.join(', ')}`];
}

const RULES: Readonly<Record<keyof FillOptions, Rule>> = {
  mode: oneOf(MODES),
  edges: oneOf(EDGES),
  longEdges: oneOf(LONG_EDGES),
  oriented: SWITCH,
  compact: SWITCH,
  union: SWITCH,
  fraction: SWITCH,
  keepSmall: SWITCH,
  maxCells: [(value) => Number.isInteger(value) && (value as number) >= 0, 'a whole number'],
  skipInvalid: SWITCH,
  onWarning: [(value) => typeof value === 'function', 'a function'],
};

/** Checks the options, and gives the rules to fill by at resolution 0. */
export function specOf(options: FillOptions): FillSpec {
  if (typeof options !== 'object' || options === null)
    throw invalid(`options must be an object, not ${describeValue(options)}.`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name))
      throw invalid(`${name} is not an option. The options are ${Object.keys(RULES).join(', ')}.`);
    const [accepts, expected] = RULES[name as keyof FillOptions];
    if (value !== undefined && !accepts(value))
      throw invalid(`${name} must be ${expected}, not ${describeValue(value)}.`);
  }
  const {
    fraction = false,
    mode = fraction ? 'overlap' : 'center',
    edges = 'planar',
    longEdges = 'shortest',
  } = options;
  const { oriented = false, compact = false, keepSmall = false } = options;
  if (fraction && options.union)
    throw invalid('a fraction belongs to one geometry, so fraction and union do not combine.');
  const spec = { res: 0, mode, edges, longEdges, oriented, compact, coarsestRes: 0, fraction, keepSmall };
  checkFillSpec(spec);
  return spec;
}

function invalid(message: string): HexmillError {
  return new HexmillError('INVALID_OPTION', message);
}
