// Most small disks lie wholly inside the origin's ancestor four resolutions up. If that is a hexagon, their cells differ
// from the origin only in the last four digits, which a map of the ancestor's 2,401 descendants gives directly.
import { ancestorHigh, ancestorLow, isPentagon, MAX_RES, resolutionOf } from '../grid/cell-id.js';
import { GROUP_A, GROUP_B, GROUP_OF_REMAINDERS } from '../grid/digits.js';
import { DIRECTION_A, DIRECTION_B } from '../grid/lattice.js';

const DEPTH = 4;
/** Beyond this radius too few disks fit to be worth the attempt. */
const MAX_RADIUS = 8;
/** The map's width, which leaves more than `MAX_RADIUS` empty places around the descendants. */
const WIDTH = 96;
const MIDDLE = (WIDTH / 2) * (WIDTH + 1);
const OUTSIDE = -1;

/** The step across the map in each direction, in the order in which a ring is walked. */
const RING_MOVES = Int32Array.from(
  { length: 6 },
  (_, side) => DIRECTION_A[(side + 2) % 6] * WIDTH + DIRECTION_B[(side + 2) % 6],
);

interface DescendantMap {
  readonly placeOfDigits: Int16Array;
  readonly digitsAtPlace: Int16Array;
}

/** For even and for odd resolutions. Each is drawn when first needed. */
const maps: (DescendantMap | undefined)[] = [undefined, undefined];

function drawMap(isOdd: boolean): DescendantMap {
  const placeOfDigits = new Int16Array(GROUP_A.length);
  const digitsAtPlace = new Int16Array(WIDTH * WIDTH).fill(OUTSIDE);
  for (const entry of GROUP_OF_REMAINDERS) {
    const digits = entry & 0xfff;
    // An odd resolution's lattice is the mirror image, in the i axis, of an even one's.
    const source = isOdd ? mirrorDigits(digits) : digits;
    const a = isOdd ? GROUP_A[source] - GROUP_B[source] : GROUP_A[source];
    const b = isOdd ? -GROUP_B[source] : GROUP_B[source];
    placeOfDigits[digits] = MIDDLE + a * WIDTH + b;
    digitsAtPlace[placeOfDigits[digits]] = digits;
  }
  return { placeOfDigits, digitsAtPlace };
}

/** Swaps the j and k bits of four digits. */
function mirrorDigits(digits: number): number {
  return (digits & 0o4444) | ((digits & 0o2222) >> 1) | ((digits & 0o1111) << 1);
}

/** As `writeRings`, or -1 if the rings leave the ancestor. */
export function writeNearRings(
  high: number,
  low: number,
  from: number,
  to: number,
  out: Uint32Array,
  at: number,
  distances?: Int32Array,
): number {
  const res = resolutionOf(high);
  if (res < DEPTH || to > MAX_RADIUS) return -1;
  if (isPentagon(ancestorHigh(high, res - DEPTH), ancestorLow(low, res - DEPTH) | 0)) return -1;
  const map = maps[res & 1] ?? drawMap(res % 2 === 1);
  maps[res & 1] = map;
  const { placeOfDigits, digitsAtPlace } = map;
  // The four digits may be in either half or in both.
  const shift = 3 * (MAX_RES - res);
  const intoLow = shift < 32 ? 1 << shift : 0;
  const upIntoHigh = Math.max(shift - 32, 0);
  const downIntoHigh = Math.min(Math.max(32 - shift, 0), 31);
  const own = ((shift < 32 ? low >>> shift : 0) | ((high >>> upIntoHigh) << downIntoHigh)) & 0xfff;
  const moves = RING_MOVES;
  let next = at;
  if (from === 0) {
    if (distances) distances[next] = 0;
    out[2 * next] = low;
    out[2 * next++ + 1] = high;
  }
  for (let ring = 1; ring <= to; ring++) {
    let place = placeOfDigits[own] + ring * WIDTH;
    for (let side = 0; side < 6; side++) {
      for (let step = 0; step < ring; step++) {
        place += moves[side];
        const digits = digitsAtPlace[place];
        if (digits === OUTSIDE) return -1;
        if (ring < from) continue;
        if (distances) distances[next] = ring;
        out[2 * next] = low ^ Math.imul(digits ^ own, intoLow);
        out[2 * next++ + 1] = high ^ (((digits ^ own) >>> downIntoHigh) << upIntoHigh);
      }
    }
  }
  return next;
}
