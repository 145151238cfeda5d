import { type FlatRing, worldRing } from '../geometry/flat-rings.js';

/** A shell, then its holes. */
export type FlatPolygon = FlatRing[];

/**
 * Gives each hole to its shell. Just west of a hole is the inside of its polygon, so the first ring in that direction
 * is either its shell or another of that shell's holes. If there is none, the shell is the edge of the map.
 */
export function nestRings(rings: readonly FlatRing[]): FlatPolygon[] {
  const polygons: FlatPolygon[] = [];
  const polygonOf = new Map<FlatRing | null, FlatPolygon>();
  const addPolygon = (key: FlatRing | null): FlatPolygon => {
    const polygon = [key ?? worldRing()];
    polygons.push(polygon);
    polygonOf.set(key, polygon);
    return polygon;
  };
  const holes: FlatRing[] = [];
  for (const ring of rings) {
    if (isAnticlockwise(ring.coordinates)) addPolygon(ring);
    else holes.push(ring);
  }
  if (holes.length === 0) return polygons;

  const shores = new WestShores(rings);
  const tips = holes.map((hole) => ({ hole, ...westernTip(hole.coordinates) })).sort((a, b) => a.lng - b.lng);
  for (const { hole, lng, lat } of tips) {
    const polygon = polygonOf.get(shores.firstWestOf(lng, lat, hole)) ?? addPolygon(null);
    polygon.push(hole);
    polygonOf.set(hole, polygon);
  }
  return polygons;
}

function isAnticlockwise(ring: readonly number[]): boolean {
  let area = 0;
  // Measured from the first vertex, or rounding would swamp the area of a small cell.
  for (let at = 2; at < ring.length; at += 2) {
    area += (ring[at - 2] - ring[at]) * (ring[at - 1] - ring[1] + (ring[at + 1] - ring[1]));
  }
  return area > 0;
}

function westernTip(ring: readonly number[]): { lng: number; lat: number } {
  let tip = 0;
  for (let at = 2; at < ring.length; at += 2) if (ring[at] < ring[tip]) tip = at;
  return { lng: ring[tip], lat: ring[tip + 1] };
}

/** A few cells' worth, so that a search looks at few sides that miss its latitude. */
const SIDES_IN_BAND_HEIGHT = 4;

interface Band {
  /** Ascending by their western end. */
  readonly sides: Side[];
  widest: number;
}

interface Side {
  readonly ring: FlatRing;
  /** Where its northern end is in the ring's coordinates. */
  readonly at: number;
  readonly west: number;
}

/** The sides that run south, and so have the inside to their east, in bands of latitude. */
class WestShores {
  private readonly bands = new Map<number, Band>();
  private readonly bandHeight: number;

  constructor(rings: readonly FlatRing[]) {
    const sides: Side[] = [];
    let totalHeight = 0;
    for (const ring of rings) {
      const { coordinates } = ring;
      for (let at = 0; at + 2 < coordinates.length; at += 2) {
        if (coordinates[at + 3] >= coordinates[at + 1]) continue;
        sides.push({ ring, at, west: Math.min(coordinates[at], coordinates[at + 2]) });
        totalHeight += coordinates[at + 1] - coordinates[at + 3];
      }
    }
    this.bandHeight = (SIDES_IN_BAND_HEIGHT * totalHeight) / sides.length;
    for (const side of sides) this.add(side);
    for (const band of this.bands.values()) band.sides.sort((a, b) => a.west - b.west);
  }

  /** The first ring, other than `own`, on the way west from a point. */
  firstWestOf(lng: number, lat: number, own: FlatRing): FlatRing | null {
    const band = this.bands.get(Math.floor(lat / this.bandHeight));
    if (!band) return null;
    let first: FlatRing | null = null;
    let firstLng = -Infinity;
    for (let index = countWestOf(band.sides, lng) - 1; index >= 0; index--) {
      const { ring, at, west } = band.sides[index];
      if (west + band.widest < firstLng) break;
      const { coordinates } = ring;
      const north = coordinates[at + 1];
      const south = coordinates[at + 3];
      if (ring === own || lat > north || lat < south) continue;
      const sideLng = coordinates[at] + ((coordinates[at + 2] - coordinates[at]) * (north - lat)) / (north - south);
      if (sideLng < lng && sideLng > firstLng) {
        first = ring;
        firstLng = sideLng;
      }
    }
    return first;
  }

  private add(side: Side): void {
    const { at } = side;
    const { coordinates } = side.ring;
    const last = Math.floor(coordinates[at + 1] / this.bandHeight);
    for (let key = Math.floor(coordinates[at + 3] / this.bandHeight); key <= last; key++) {
      const band = this.bands.get(key) ?? { sides: [], widest: 0 };
      this.bands.set(key, band);
      band.sides.push(side);
      band.widest = Math.max(band.widest, Math.abs(coordinates[at + 2] - coordinates[at]));
    }
  }
}

function countWestOf(sides: readonly Side[], lng: number): number {
  let from = 0;
  for (let to = sides.length; from < to; ) {
    const middle = (from + to) >>> 1;
    if (sides[middle].west < lng) from = middle + 1;
    else to = middle;
  }
  return from;
}
