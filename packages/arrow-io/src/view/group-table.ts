import type { CellBlock } from '../cell-block.js';
import type { TableLayout } from '../write/table-format.js';
import { valueText } from '../write/text/value-text.js';
import type { Group } from './scene.js';

/** More would not fit a tooltip. */
const MAX_VALUE_LENGTH = 200;

/** Numbers the distinct groups of a table's runs. */
export class GroupTable {
  /** The length of all groups as JSON. */
  textLength = 0;
  private readonly layout: TableLayout;
  private numbers = new Map<string, number>();

  constructor(layout: TableLayout) {
    this.layout = layout;
  }

  get size(): number {
    return this.numbers.size;
  }

  numberOf(block: CellBlock, run: number): number {
    const values = this.layout.properties.map(({ type }, column) => {
      const value = block.runProperties[column][run];
      const text = value === null ? null : valueText(type, value);
      return text && text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
    });
    const group: Group = { feature: this.layout.feature ? block.runFeatures[run] : null, values };
    return this.intern(JSON.stringify(group));
  }

  /** Forgets all groups but those in `used`, and rewrites their numbers there. */
  keepOnly(used: Int32Array): void {
    const texts = [...this.numbers.keys()];
    this.numbers = new Map();
    this.textLength = 0;
    for (let index = 0; index < used.length; index++) used[index] = this.intern(texts[used[index]]);
  }

  toGroups(): Group[] {
    return Array.from(this.numbers.keys(), (text) => JSON.parse(text));
  }

  private intern(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.numbers.size;
      this.numbers.set(text, number);
      this.textLength += text.length;
    }
    return number;
  }
}
