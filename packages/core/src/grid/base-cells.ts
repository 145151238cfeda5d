import { BASE_CELL_COUNT, isPentagonBase } from './cell-id.js';
import { BASE_CELL_HOMES } from './constants.js';
import { FacePoint, reachTowards } from './face-point.js';
import { FACE_COUNT } from './faces.js';
import { DIGIT_OF_DIRECTION, DIRECTION_OF_DIGIT, wrapTurns } from './lattice.js';

/** Per base cell, the face in whose axes its digits are written, and its position there in base-cell steps. */
export const HOME_FACE = Uint8Array.from(BASE_CELL_HOMES, (home) => home[0]);
export const HOME_A = Int8Array.from(BASE_CELL_HOMES, (home) => home[1] - home[3]);
export const HOME_B = Int8Array.from(BASE_CELL_HOMES, (home) => home[2] - home[3]);

/** The digits of a pentagon's five sectors, anticlockwise from the one on its home face. */
export const PENTAGON_SECTORS: readonly number[] = [3, 5, 4, 6, 2];

/** A number for a base-cell position on or beside a face. */
export function siteOf(face: number, a: number, b: number): number {
  return 25 * face + 5 * a + b + 12;
}

export const BASE_CELL_AT_SITE = new Uint8Array(25 * FACE_COUNT);

/**
 * By `8 * site + leading digit`, the turns that take digits from the face's axes to the base cell's own. The leading
 * digit matters only at a pentagon, where five sectors share a full circle.
 */
export const TURNS_AT_SITE = new Uint8Array(8 * BASE_CELL_AT_SITE.length);

function enterHexagon(baseCell: number, point: FacePoint): void {
  const site = siteOf(point.face, point.a, point.b);
  BASE_CELL_AT_SITE[site] = baseCell;
  TURNS_AT_SITE.fill(wrapTurns(-point.turns), 8 * site, 8 * site + 8);
}

function enterPentagon(baseCell: number, point: FacePoint): void {
  for (let sector = 0; sector < 5; sector++) {
    const site = siteOf(point.face, point.a, point.b);
    const corner = point.a > 0 ? 0 : point.b > 0 ? 1 : 2;
    BASE_CELL_AT_SITE[site] = baseCell;
    for (let aside = -2; aside <= 2; aside++) {
      const direction = (2 * corner + 3 + aside) % 6;
      const ownDirection = DIRECTION_OF_DIGIT[PENTAGON_SECTORS[(sector + aside + 5) % 5]];
      TURNS_AT_SITE[8 * site + DIGIT_OF_DIRECTION[direction]] = wrapTurns(ownDirection - direction);
    }
    point.cross((corner + 2) % 3, 1);
  }
}

function enterBaseCells(): void {
  const point = new FacePoint();
  for (let baseCell = 0; baseCell < BASE_CELL_COUNT; baseCell++) {
    const face = HOME_FACE[baseCell];
    const a = HOME_A[baseCell];
    const b = HOME_B[baseCell];
    if (isPentagonBase(baseCell)) {
      enterPentagon(baseCell, point.set(face, a, b));
      continue;
    }
    enterHexagon(baseCell, point.set(face, a, b));
    for (let edge = 0; edge < 3; edge++) {
      if (reachTowards(edge, a, b) < 1) continue;
      point.set(face, a, b).cross(edge, 1);
      enterHexagon(baseCell, point);
    }
  }
}
enterBaseCells();
