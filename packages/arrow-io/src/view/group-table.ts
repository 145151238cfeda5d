import type { Batch } from '../batch/batch.js';
import { flatten } from '../batch/column.js';
import type { TableLayout } from '../batch/layout.js';
import { valueText } from '../batch/value-text.js';
import { valueReader } from '../batch/values.js';
import type { Group } from './scene.js';

/** More would not fit a tooltip. */
const MAX_VALUE_LENGTH = 200;

/** Numbers the distinct groups of a table's runs. */
export class GroupTable {
  /** The length of all groups as JSON. */
  textLength = 0;
  private readonly layout: Pick<TableLayout, 'feature' | 'properties'>;
  private texts: string[] = [];
  /** The inverse of `texts`. It is costly, so it is made only when a group is next looked up. */
  private numbers: Map<string, number> | null = null;

  constructor(layout: Pick<TableLayout, 'feature' | 'properties'>) {
    this.layout = layout;
  }

  /** Gives the number of each row's group. */
  numbering({ columns, features }: Batch): (row: number) => number {
    const readers = columns.map((column) => valueReader(flatten(column)));
    return (row) => {
      const values = this.layout.properties.map(({ type }, column) => {
        const value = readers[column](row);
        const text = value === null ? null : valueText(type, value);
        return text && text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
      });
      return this.numberOf(values, this.layout.feature && features ? features[row] : null);
    };
  }

  numberOf(values: Group['values'], feature: Group['feature'] = null): number {
    return this.intern(JSON.stringify({ feature, values }));
  }

  /** Forgets all groups but those in `used`, and rewrites their numbers there. */
  keepOnly(used: Int32Array): void {
    const { texts } = this;
    const newNumbers = new Int32Array(texts.length).fill(-1);
    this.texts = [];
    this.textLength = 0;
    this.numbers = null;
    used.forEach((old, index) => {
      if (newNumbers[old] < 0) newNumbers[old] = this.append(texts[old]);
      used[index] = newNumbers[old];
    });
  }

  toGroups(): Group[] {
    return this.texts.map((text) => JSON.parse(text));
  }

  private intern(text: string): number {
    this.numbers ??= new Map(this.texts.map((known, number) => [known, number]));
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.append(text);
      this.numbers.set(text, number);
    }
    return number;
  }

  private append(text: string): number {
    this.textLength += text.length;
    return this.texts.push(text) - 1;
  }
}
