// An expression bound to the types of its columns, as plain data. Every NOT is pushed down into the tests, none of
// which holds for a null. What is left of SQL's three values is then whether a row's is true.
import type { DataType, Field } from '../batch/types.js';
import { quote } from '../problems.js';
import { type Comparator, type Expression, type Operand, type Where, wrongAt } from './parse.js';
import { type Bound, boundOf, nanosecondsOf, numberOfText, order } from './values.js';

/** A column that an expression names, with the type that it has in the whole input. */
export interface FilterColumn extends Field {
  /** Its type comes of looking at text, so it may be text only because of a leading zero or an `NA`. */
  readonly isUntyped?: boolean;
  /** It holds only nulls, so any test fits it. */
  readonly isEmpty?: boolean;
  readonly holdsCells?: boolean;
  /** The steps into a column of JSON text. */
  readonly steps?: readonly string[];
}

/** Which column a test reads, and for one of text or JSON, as what. */
export interface Subject {
  readonly column: number;
  readonly as?: 'number' | 'text' | 'boolean';
}

export type Condition =
  | { readonly kind: 'and' | 'or'; readonly terms: readonly Condition[] }
  | (Subject & { readonly kind: 'compare'; readonly comparator: Comparator; readonly bound: Bound })
  | (Subject & { readonly kind: 'in'; readonly values: ReadonlySet<Bound['value']>; readonly isNegated: boolean })
  | (Subject & { readonly kind: 'null'; readonly isNegated: boolean })
  | {
      readonly kind: 'pair';
      readonly columns: readonly number[];
      readonly comparator: Comparator;
      /** What brings each side to a common unit; `doubles` where one is a float, and null where they are alike. */
      readonly factors: readonly bigint[] | 'doubles' | null;
    };

export const HOLDS: Readonly<Record<Comparator, (order: number) => boolean>> = {
  '=': (sign) => sign === 0,
  '!=': (sign) => sign !== 0,
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

const OPPOSITE = { '=': '!=', '!=': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;
const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;
const ALWAYS: Condition = { kind: 'and', terms: [] };
const NEVER: Condition = { kind: 'or', terms: [] };
const NUMBERS = ['numbers', 'a number, such as 12.5'];
const TIMES = ['dates or times', "one such as '2024-05-17' or '2024-05-17 08:30:00'"];
/** By kind of type: what it holds, and what to compare that with. */
const FAMILIES: Partial<Record<DataType['kind'], readonly string[]>> = {
  int: NUMBERS,
  float: NUMBERS,
  decimal: NUMBERS,
  date: TIMES,
  timestamp: TIMES,
  time: ['times of day', "one such as '08:30:00'"],
  string: ['text', "text in 'single quotes'"],
  boolean: ['booleans', 'TRUE or FALSE'],
};

/** A test of a name that is not among `columns` counts as true, which gives what the other columns alone can tell. */
export function bind({ text, root }: Where, columns: readonly FilterColumn[]): Condition {
  const indexOf = (name: Operand): number => columns.findIndex((column) => column.name === name.text);
  const isUnknown = (one: Operand): boolean => one.kind === 'name' && indexOf(one) < 0;
  const isNull = (one: Operand): boolean =>
    one.kind === 'null' || (one.kind === 'name' && !!columns[indexOf(one)].isEmpty);

  function place(name: Operand, literal: Operand): Subject & { bound: Bound } {
    const column = indexOf(name);
    const { type, isUntyped, holdsCells } = columns[column];
    if (holdsCells && type.kind === 'int' && literal.kind === 'text' && /^8[\da-f]{14}$/i.test(literal.text))
      return { column, bound: { value: BigInt(`0x${literal.text}`) } };
    if (type.kind === 'json' || (type.kind === 'string' && isUntyped && literal.kind === 'number'))
      return { column, as: literal.kind as Subject['as'], bound: { value: plainValue(literal) } };
    const bound = boundOf(literal, type);
    if (bound) return { column, bound };
    const [content, wanted] = FAMILIES[type.kind] ?? [];
    const problem = content
      ? `holds ${content}. Compare it with ${wanted}`
      : `is of type ${type.kind}. Test it with IS NULL, or name a field inside it`;
    throw wrongAt(text, literal.at, `${quote(name.text)} ${problem}.`);
  }

  function pair(left: Operand, comparator: Comparator, right: Operand): Condition {
    const indexes = [left, right].map(indexOf);
    const types = indexes.map((index) => columns[index].type);
    const [family, other] = types.map(({ kind }) => FAMILIES[kind]);
    if (!family || family !== other) {
      const problem = `${quote(left.text)} is of type ${types[0].kind} and ${quote(right.text)} of type ${types[1].kind}`;
      throw wrongAt(text, right.at, `${problem}, which cannot be compared. Compare each with a value.`);
    }
    const test = { kind: 'pair', columns: indexes, comparator } as const;
    if (types.some(({ kind }) => kind === 'float')) return { ...test, factors: 'doubles' };
    if (family === TIMES || types[0].kind === 'time') return { ...test, factors: types.map(nanosecondsOf) };
    const scales = types.map((type) => (type.kind === 'decimal' ? type.scale : 0));
    const factors = scales.map((scale) => 10n ** BigInt(Math.max(...scales) - scale));
    return { ...test, factors: scales[0] === scales[1] ? null : factors };
  }

  function compare(left: Operand, comparator: Comparator, right: Operand): Condition {
    if (isUnknown(left) || isUnknown(right)) return ALWAYS;
    if (isNull(left) || isNull(right)) return NEVER;
    if (left.kind === 'name')
      return right.kind === 'name'
        ? pair(left, comparator, right)
        : { kind: 'compare', comparator, ...place(left, right) };
    if (right.kind === 'name') return compare(right, MIRRORED[comparator], left);
    if (left.kind !== right.kind)
      throw wrongAt(
        text,
        left.at,
        'this is a value, where a column is needed. A name goes bare or in "double quotes".',
      );
    return HOLDS[comparator](order(plainValue(left), plainValue(right))) ? ALWAYS : NEVER;
  }

  /** The literals that are read alike become one set. */
  function among(left: Operand, list: readonly Operand[], isNegated: boolean): Condition {
    const sets = new Map<Subject['as'], Set<Bound['value']>>();
    const terms: Condition[] = [];
    for (const item of list) {
      const term = compare(left, isNegated ? '!=' : '=', item);
      if (term.kind !== 'compare' || left.kind !== 'name') terms.push(term);
      else {
        const values = sets.get(term.as) ?? new Set();
        sets.set(term.as, term.bound.isAbove ? values : values.add(term.bound.value));
      }
    }
    for (const [as, values] of sets) terms.push({ kind: 'in', column: indexOf(left), as, values, isNegated });
    return { kind: isNegated ? 'and' : 'or', terms };
  }

  function visit(node: Expression, isNegated: boolean): Condition {
    switch (node.kind) {
      case 'not':
        return visit(node.term, !isNegated);
      case 'compare':
        return compare(node.left, isNegated ? OPPOSITE[node.comparator] : node.comparator, node.right);
      case 'in':
        return among(node.left, node.list, isNegated);
      case 'null':
        if (node.left.kind !== 'name') return isNull(node.left) === isNegated ? NEVER : ALWAYS;
        return isUnknown(node.left) ? ALWAYS : { kind: 'null', column: indexOf(node.left), isNegated };
      default:
        return {
          kind: (node.kind === 'and') === isNegated ? 'or' : 'and',
          terms: node.terms.map((term) => visit(term, isNegated)),
        };
    }
  }
  return visit(root, false);
}

function plainValue({ kind, text }: Operand): Bound['value'] {
  return kind === 'number' ? (numberOfText(text) as number) : kind === 'boolean' ? text === 'true' : text;
}
