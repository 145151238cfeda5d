// The grammar of --where: a part of SQL's conditions. It is only ever parsed, and never run as code.
import { HexmillError } from '@hexmill/core/errors';

export type Comparator = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** A column's name or a literal. `at` is where it starts in the expression. */
export interface Operand {
  readonly kind: 'name' | 'number' | 'text' | 'boolean' | 'null';
  readonly text: string;
  readonly at: number;
}

export type Expression =
  | { readonly kind: 'and' | 'or'; readonly terms: readonly Expression[] }
  | { readonly kind: 'not'; readonly term: Expression }
  | { readonly kind: 'compare'; readonly left: Operand; readonly comparator: Comparator; readonly right: Operand }
  | { readonly kind: 'in'; readonly left: Operand; readonly list: readonly Operand[] }
  | { readonly kind: 'null'; readonly left: Operand };

export interface Where {
  readonly text: string;
  readonly root: Expression;
  /** Every mention of a column. */
  readonly names: readonly Operand[];
}

interface Token {
  readonly kind: 'number' | 'word' | 'quoted' | 'text' | 'symbol' | 'end';
  readonly text: string;
  readonly at: number;
}

const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['number', /[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(?![\p{L}\p{N}_.])/iuy],
  ['word', /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy],
  ['quoted', /"[^"]*(""[^"]*)*"/y],
  ['text', /'[^']*(''[^']*)*'/y],
  ['symbol', /<=|>=|<>|!=|==|[=<>(),.]/y],
];
const COMPARATORS = new Map<string, Comparator>([
  ...(['=', '!=', '<', '<=', '>', '>='] as const).map((sign) => [sign, sign] as const),
  ['<>', '!='],
  ['==', '='],
]);
const RESERVED = /^(and|or|not|in|is|between)$/i;
const MAX_DEPTH = 200;
/** How much of a long expression an error shows on either side of the place. */
const SHOWN = 40;

/** An error that shows the expression, with a mark under the place. */
export function wrongAt(text: string, at: number, problem: string): HexmillError {
  const before = `${at > SHOWN ? '...' : ''}${text.slice(Math.max(0, at - SHOWN), at)}`;
  const line = `${before}${text.slice(at, at + SHOWN)}${text.length > at + SHOWN ? '...' : ''}`.replace(/\s/g, ' ');
  const mark = `${' '.repeat([...before].length)}^`;
  return new HexmillError('INVALID_OPTION', `--where, at character ${at + 1}: ${problem}\n  ${line}\n  ${mark}`);
}

function tokenAt(source: string, at: number): { token: Token; end: number } {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = at;
    const [found] = pattern.exec(source) ?? [];
    if (found === undefined) continue;
    const isQuoted = kind === 'quoted' || kind === 'text';
    const text = isQuoted ? found.slice(1, -1).replaceAll(found[0] + found[0], found[0]) : found;
    return { token: { kind, text, at }, end: at + found.length };
  }
  const sign = String.fromCodePoint(source.codePointAt(at) as number);
  if (`'"`.includes(sign)) throw wrongAt(source, at, `this quote is never closed. End it with ${sign}.`);
  const problem = /\d/.test(sign) ? 'this is no number' : `${sign} has no meaning here`;
  const remedy = '&|!'.includes(sign) ? 'Write AND, OR or NOT' : `Put text in 'single quotes', and a name in "double"`;
  throw wrongAt(source, at, `${problem}. ${remedy}.`);
}

function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < source.length; ) {
    if (/\s/.test(source[at])) at++;
    else {
      const { token, end } = tokenAt(source, at);
      tokens.push(token);
      at = end;
    }
  }
  return [...tokens, { kind: 'end', text: '', at: source.length }];
}

export function parseWhere(source: string): Where {
  const tokens = tokensOf(source);
  const names: Operand[] = [];
  let next = 0;

  function take(wanted: string): boolean {
    const { kind, text } = tokens[next];
    const isThere = (kind === 'word' || kind === 'symbol') && text.toUpperCase() === wanted;
    if (isThere) next++;
    return isThere;
  }
  function expected(what: string): HexmillError {
    const { kind, text, at } = tokens[next];
    return wrongAt(source, at, `expected ${what}, but ${kind === 'end' ? 'the expression ends' : `found ${text}`}.`);
  }
  function need(wanted: string, what = wanted): void {
    if (!take(wanted)) throw expected(what);
  }

  function operand(): Operand {
    const { kind, text, at } = tokens[next];
    if (kind === 'number' || kind === 'text') return { kind, text: tokens[next++].text, at };
    if (take('NULL')) return { kind: 'null', text, at };
    if (take('TRUE') || take('FALSE')) return { kind: 'boolean', text: text.toLowerCase(), at };
    if (tokens[next + 1]?.kind === 'text' && ['DATE', 'TIME', 'TIMESTAMP', 'TIMESTAMPTZ'].some(take)) return operand();
    if (kind !== 'quoted' && (kind !== 'word' || RESERVED.test(text))) throw expected('a column or a value');
    const steps = [tokens[next++].text];
    while (take('.')) {
      if (tokens[next].kind !== 'word' && tokens[next].kind !== 'quoted') throw expected('the name of a field');
      steps.push(tokens[next++].text);
    }
    const name: Operand = { kind: 'name', text: steps.join('.'), at };
    names.push(name);
    return name;
  }

  function listAfter(left: Operand): Expression {
    need('(', 'a list in brackets');
    const list = [operand()];
    while (take(',')) list.push(operand());
    need(')', 'a comma or )');
    return { kind: 'in', left, list };
  }

  function rangeAfter(left: Operand): Expression {
    const low: Expression = { kind: 'compare', left, comparator: '>=', right: operand() };
    need('AND');
    return { kind: 'and', terms: [low, { kind: 'compare', left, comparator: '<=', right: operand() }] };
  }

  function test(): Expression {
    const left = operand();
    const comparator = tokens[next].kind === 'symbol' && COMPARATORS.get(tokens[next].text);
    if (comparator) {
      next++;
      return { kind: 'compare', left, comparator, right: operand() };
    }
    const asksNull = take('IS');
    const isNegated = take('NOT');
    const signed = (term: Expression): Expression => (isNegated ? { kind: 'not', term } : term);
    if (asksNull) {
      need('NULL');
      return signed({ kind: 'null', left });
    }
    if (take('IN')) return signed(listAfter(left));
    if (take('BETWEEN')) return signed(rangeAfter(left));
    if (isNegated) throw expected('IN or BETWEEN');
    if (tokens[next].kind !== 'end' && !/^(and|or|\))$/i.test(tokens[next].text))
      throw expected('one of = != <> < <= > >=, IN, BETWEEN or IS NULL');
    return { kind: 'compare', left, comparator: '=', right: { kind: 'boolean', text: 'true', at: left.at } };
  }

  function factor(depth: number): Expression {
    if (depth > MAX_DEPTH) throw wrongAt(source, tokens[next].at, `it nests over ${MAX_DEPTH} deep. Simplify it.`);
    if (take('NOT')) return { kind: 'not', term: factor(depth + 1) };
    if (!take('(')) return test();
    const inner = series('or', depth + 1);
    need(')', 'AND, OR or )');
    return inner;
  }

  function series(kind: 'and' | 'or', depth: number): Expression {
    const terms: Expression[] = [];
    do terms.push(kind === 'or' ? series('and', depth) : factor(depth));
    while (take(kind.toUpperCase()));
    return terms.length === 1 ? terms[0] : { kind, terms };
  }

  const root = series('or', 0);
  if (tokens[next].kind !== 'end') throw expected('AND, OR or the end');
  return { text: source, root, names };
}
