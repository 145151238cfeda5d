// Trigonometry in degrees, from small tables and short series. It is good to the last bit or two, like Math.sin and
// Math.atan2, at a fraction of their cost: whole degrees reduce exactly, and a sine and its cosine share the work.

export const RADIANS_PER_DEGREE = Math.PI / 180;
export const DEGREES_PER_RADIAN = 180 / Math.PI;

/** The sine of each whole degree from -360 to 450, so that a cosine is 90 entries on. */
const SINES = new Float64Array(811);
for (let degree = 0; degree <= 90; degree++) {
  const sine = degree <= 45 ? Math.sin(degree * RADIANS_PER_DEGREE) : Math.cos((90 - degree) * RADIANS_PER_DEGREE);
  for (let turn = 0; turn <= 720; turn += 360) {
    SINES[turn + degree] = sine;
    if (turn === 720) break;
    SINES[turn + 180 - degree] = sine;
    SINES[turn + 180 + degree] = 0 - sine;
    SINES[turn + 360 - degree] = 0 - sine;
  }
}

/** Writes the sine, then the cosine, of a finite angle. */
export function sinCosDegrees(angle: number, out: Float64Array, at: number): void {
  const reduced = Math.abs(angle) <= 360 ? angle : angle % 360;
  const entry = (reduced + 360.5) | 0;
  const rest = (reduced - (entry - 360)) * (Math.PI / 180);
  const square = rest * rest;
  const sine = rest - rest * square * (1 / 6 - square * (1 / 120));
  const versine = square * (1 / 2 - square * (1 / 24 - square * (1 / 720)));
  const wholeSine = SINES[entry];
  const wholeCosine = SINES[entry + 90];
  out[at] = wholeSine + (wholeCosine * sine - wholeSine * versine);
  out[at + 1] = wholeCosine - (wholeSine * sine + wholeCosine * versine);
}

/** The arctangent of each 64th from 0 to 1. */
const ARCTANGENTS = Float64Array.from({ length: 65 }, (_, step) => Math.atan(step / 64) * DEGREES_PER_RADIAN);

/** By octant (steep, then x < 0, then y < 0 as bits), the angle of its nearer axis, and the way it turns from there. */
const OCTANTS = Float64Array.of(0, 1, 90, -1, 180, -1, 90, 1, 0, -1, -90, 1, -180, 1, -90, -1);

/**
 * Replaces the first number of each of `count` pairs (y, x) by the angle of that direction. Octants are looked up, not
 * branched on, because scattered points would mispredict half of the branches.
 */
export function atan2DegreesInPlace(pairs: Float64Array, count: number): void {
  const arctangents = ARCTANGENTS;
  const octants = OCTANTS;
  for (let at = 0; at < 2 * count; at += 2) {
    const y = pairs[at];
    const x = pairs[at + 1];
    const steep = +(Math.abs(y) > Math.abs(x));
    const octant = 2 * (steep | (+(x < 0) << 1) | (+(y < 0) << 2));
    const short = Math.abs(pairs[at + steep]);
    // The least normal number changes no length that matters, and gives (0, 0) an angle of 0.
    const long = Math.abs(pairs[at + 1 - steep]) + 2.3e-308;
    const step = ((short / long) * 64 + 0.5) | 0;
    const slope = step * (1 / 64);
    const rest = (short - slope * long) / (long + slope * short);
    const square = rest * rest;
    const series = rest - rest * square * (1 / 3 - square * (1 / 5 - square * (1 / 7)));
    pairs[at] = octants[octant] + octants[octant + 1] * (arctangents[step] + series * (180 / Math.PI));
  }
}
