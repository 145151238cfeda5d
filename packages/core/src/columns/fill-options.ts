import { describeValue } from '../describe-value.js';
import { HexmillError } from '../errors.js';
import { EDGES, type FillSpec, LONG_EDGES, MODES } from '../tiler/fill-spec.js';
import { type GeometryOptions, specWithDefaults } from '../tiler/geometry-options.js';

export interface FillWarning {
  readonly code: string;
  readonly message: string;
  readonly row: number;
}

/** Each option means what it does for a job. */
export interface FillOptions extends GeometryOptions {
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
  if (options.fraction && options.union)
    throw invalid('a fraction belongs to one geometry, so fraction and union do not combine.');
  return specWithDefaults(0, options);
}

function invalid(message: string): HexmillError {
  return new HexmillError('INVALID_OPTION', message);
}
