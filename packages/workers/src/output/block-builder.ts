import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import type { PropertyColumn, PropertyValue } from '@hexmill/arrow-io/batch/types';
import { CoverBuilder } from '@hexmill/core/cells/cover';

/** Add a feature's entries to `cover`, then end its run. */
export class BlockBuilder {
  readonly cover: CoverBuilder;
  private readonly runOffsets = [0];
  private readonly runFeatures: number[] = [];
  private readonly runProperties: PropertyValue[][] = [];

  constructor(
    private readonly expandTo: number | null,
    withFractions: boolean,
  ) {
    this.cover = new CoverBuilder(withFractions);
  }

  /** The run's properties are at `row` of the columns. Does nothing if no entry has been added since the last run. */
  endRun(feature: number, properties: readonly PropertyColumn[], row: number): void {
    if (this.cover.length === this.runOffsets[this.runFeatures.length]) return;
    this.runOffsets.push(this.cover.length);
    this.runFeatures.push(feature);
    for (let field = 0; field < properties.length; field++) {
      this.runProperties[field] ??= [];
      this.runProperties[field].push(properties[field][row]);
    }
  }

  finish(): CellBlock {
    const { length, ids, fractions } = this.cover;
    return {
      cover: { length, ids, fractions },
      expandTo: this.expandTo,
      runOffsets: Int32Array.from(this.runOffsets),
      runFeatures: Float64Array.from(this.runFeatures),
      runProperties: this.runProperties,
    };
  }
}
