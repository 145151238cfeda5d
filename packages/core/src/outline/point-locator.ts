import { withRoom } from '../grow.js';
import { CHAIN_SIZE, type Shape } from '../tiler/shape.js';
import { ChainSearch } from './box-tree.js';
import { edgeLatitudeAt } from './edge.js';

/**
 * Which rings of a shape hold a moving point. Crossing an edge updates it in constant time, and crossings can be
 * taken back, so a walk down the cell tree needs only one of these.
 */
export class PointLocator {
  /** How many crossings have been made. Pass an earlier value to `rewind`. */
  mark = 0;
  private crossed: Int32Array = new Int32Array(64);
  private inRing: Uint8Array = new Uint8Array(16);
  /** The slot that each ring had when it was crossed. A shape's own list is overwritten by the next shape's. */
  private slotOfRing: Int32Array = new Int32Array(16);
  /** Per slot (see `Shape.ringSlots`), how many of its rings hold the point. */
  private ringsInSlot: Int32Array = new Int32Array(16);
  private ringSlots: Int32Array = new Int32Array(0);
  private polygonsHolding = 0;
  private readonly search = new ChainSearch();

  get inside(): boolean {
    return this.polygonsHolding > 0;
  }

  /** Whether the point is in the shell of the polygon that a ring belongs to. */
  isInShellOf(ring: number): boolean {
    return this.ringsInSlot[this.ringSlots[ring] & ~1] > 0;
  }

  /** Whether the point would be inside if it crossed a ring. */
  isInsideBeyond(ring: number): boolean {
    this.cross(ring);
    const { inside } = this;
    this.rewind(this.mark - 1);
    return inside;
  }

  /** Starts afresh at a point of a shape. */
  start(shape: Shape, lng: number, lat: number): void {
    this.rewind(0);
    this.ringSlots = shape.ringSlots;
    this.inRing = withRoom(this.inRing, shape.ringCount);
    this.slotOfRing = withRoom(this.slotOfRing, shape.ringCount);
    this.ringsInSlot = withRoom(this.ringsInSlot, 2 * shape.polygonCount);
    this.moveTo(shape, lng, lat);
  }

  /** The one exact test of a point. A point on an edge belongs to the polygon north of it, or east of a meridian. */
  contains(shape: Shape, lng: number, lat: number): boolean {
    if (shape.ringCount === 0) return false;
    this.start(shape, lng, lat);
    return this.inside;
  }

  /** Jumps to a point by the exact test: it leaves every ring, and comes down the point's meridian from the north. */
  moveTo(shape: Shape, givenLng: number, lat: number): void {
    for (let item = this.mark - 1; item >= 0; item--) {
      if (this.inRing[this.crossed[item]] === 1) this.cross(this.crossed[item]);
    }
    for (const ring of shape.northRings) this.cross(ring);
    const { search } = this;
    const { chains, vertices, geodesic } = shape;
    const lng = givenLng === 180 ? -180 : givenLng;
    search.box[0] = search.box[2] = lng;
    search.box[1] = lat;
    search.box[3] = 90;
    search.run(shape);
    for (let item = 0; item < search.count; item++) {
      const at = CHAIN_SIZE * search.found[item];
      const ring = chains[at + 2];
      if (ring < 0) continue;
      for (let edge = chains[at]; edge < chains[at] + chains[at + 1]; edge++) {
        if (vertices[2 * edge] <= lng === vertices[2 * edge + 2] <= lng) continue;
        if (edgeLatitudeAt(geodesic, vertices, edge, lng) > lat) this.cross(ring);
      }
    }
  }

  cross(ring: number): void {
    if (this.mark === this.crossed.length) this.crossed = withRoom(this.crossed, this.mark + 1);
    this.crossed[this.mark++] = ring;
    this.slotOfRing[ring] = this.ringSlots[ring];
    this.flip(ring);
  }

  rewind(mark: number): void {
    while (this.mark > mark) this.flip(this.crossed[--this.mark]);
  }

  private flip(ring: number): void {
    const { ringsInSlot } = this;
    const slot = this.slotOfRing[ring];
    const shells = slot & ~1;
    if (ringsInSlot[shells] > 0 && ringsInSlot[shells + 1] === 0) this.polygonsHolding--;
    this.inRing[ring] ^= 1;
    ringsInSlot[slot] += 2 * this.inRing[ring] - 1;
    if (ringsInSlot[shells] > 0 && ringsInSlot[shells + 1] === 0) this.polygonsHolding++;
  }
}
