import { resolutionOf } from '../grid/cell-id.js';
import { cellToLngLat } from '../grid/centre.js';
import { NearEdges } from '../outline/near-edges.js';
import { PointLocator } from '../outline/point-locator.js';
import type { FillSpec } from './fill-spec.js';
import { Seeds } from './seeds.js';
import type { Shape } from './shape.js';
import { Radii } from './tolerances.js';

/** What filling and planning both ask about the top of the cell tree, answered on the globe from a shape's box tree. */
export class Survey {
  readonly near = new NearEdges();
  readonly radii: Radii;
  /** The longitude and latitude of the cell that was last looked at. */
  readonly centre = new Float64Array(2);
  private readonly seeds: Seeds;
  private readonly locator = new PointLocator();

  constructor(spec: FillSpec) {
    this.radii = new Radii(spec);
    this.seeds = new Seeds(spec.res);
  }

  seedsOf(shape: Shape): readonly number[] {
    return this.seeds.find(shape, this.radii.of(shape));
  }

  /** Lists in `near` the edges that can matter to a cell's descendants, and counts them; past `enough` it may stop. */
  lookAt(shape: Shape, high: number, low: number, enough = Number.POSITIVE_INFINITY): number {
    const { centre, near } = this;
    cellToLngLat(high, low, centre);
    near.findAround(shape, centre[0], centre[1], this.radii.of(shape)[resolutionOf(high)], enough);
    return near.count;
  }

  hasCentre(shape: Shape): boolean {
    return this.locator.contains(shape, this.centre[0], this.centre[1]);
  }
}
