// Decides which column of a table of cells a map is coloured by.
import { HexmillError } from '@hexmill/core/errors';
import type { Field } from '../batch/types.js';
import { listNames, quote } from '../problems.js';
import { type CellChoice, type CellOptions, cellRole } from '../scan/cells.js';
import type { Keep } from '../scan/fields.js';
import type { Role } from '../scan/role.js';
import type { Measure } from './summary.js';

/** The names that `aggregate` gives. */
const STATISTIC = /^(count|coverage|length_m|.+_(sum|mean|min|max|majority))$/;

function isProperty(color: string | undefined): color is string {
  return color !== undefined && color !== 'feature' && color !== 'fraction';
}

/** The column that was asked for. By default, where rows come from no feature: the first statistic, or a lone column. */
function candidateOf(names: readonly string[], color: string | undefined, isFill: boolean): string | undefined {
  if (isProperty(color)) return color;
  if (color !== undefined || isFill) return undefined;
  return names.length === 1 ? names[0] : names.find((name) => STATISTIC.test(name));
}

/** How to scan a table so that the column of the colours is read. A still has no tooltip, so it reads no other. */
export function colourRole(
  options: CellOptions & { readonly color?: string },
  isStill: boolean,
): { role: Role<CellChoice>; keep: Keep } {
  const { color, keep } = options;
  const cells = cellRole(options);
  const choose: Role<CellChoice>['choose'] = async (table) => {
    const choice = await cells.choose(table);
    const { feature, fraction } = choice.meaning;
    const names = table.names.filter((name) => !choice.hidden.includes(name));
    if (isProperty(color) && !names.includes(color)) {
      const choices = listNames([...names, 'feature', ...(fraction ? ['fraction'] : [])]);
      const problem = `there is no column ${quote(color)} to colour by. Give --color one of ${choices}.`;
      throw new HexmillError('INVALID_OPTION', `${table.name}: ${problem}`);
    }
    if (!isStill) return choice;
    const wanted = candidateOf(keep?.filter((name) => names.includes(name)) ?? names, color, feature || fraction);
    return { ...choice, hidden: [...choice.hidden, ...names.filter((name) => name !== wanted)] };
  };
  const kept = isStill || !keep ? 'all' : isProperty(color) ? [...keep, color] : keep;
  return { role: { ...cells, choose }, keep: kept };
}

/** Undefined if the map is coloured by feature or by fraction. */
export function measureOf(fields: readonly Field[], color: string | undefined, isFill: boolean): Measure | undefined {
  const names = fields.map(({ name }) => name);
  const wanted = candidateOf(names, color, isFill);
  if (wanted === undefined) return undefined;
  const column = names.indexOf(wanted);
  // The majority of codes is a code, whose mean means nothing.
  const isNumber = ['int', 'float', 'decimal'].includes(fields[column].type.kind) && !wanted.endsWith('_majority');
  if (isNumber) return { column, kind: 'number' };
  return color !== undefined || STATISTIC.test(wanted) ? { column, kind: 'category' } : undefined;
}
