import type { Area, Ring } from './area.js';
import { seededRandom } from './random.js';

const METRES_PER_DEGREE = 111_320;
const BUILDINGS_PER_TOWN = 5000;
const USES = ['house', 'house', 'house', 'flats', 'shop', 'garage', 'school'];
/** Footprints in a square of side 2. */
const RECTANGLE = [-1, -1, 1, -1, 1, 1, -1, 1];
const L_SHAPE = [-1, -1, 1, -1, 1, 0, 0, 0, 0, 1, -1, 1];

/** To a centimetre, as published data has it. */
function position(lng: number, lat: number): number[] {
  return [Math.round(lng * 1e7) / 1e7, Math.round(lat * 1e7) / 1e7];
}

function ring(vertices: number, vertex: (index: number) => number[]): Ring {
  const open = Array.from({ length: vertices }, (_, index) => vertex(index));
  return [...open, open[0]];
}

/** Footprints with sides of 8 to 30 m, town by town. A shorter list is the start of a longer one. */
export function* buildings(count: number): Generator<Area> {
  const random = seededRandom(1);
  let [townLng, townLat] = [0, 0];
  for (let index = 0; index < count; index++) {
    if (index % BUILDINGS_PER_TOWN === 0) [townLng, townLat] = [random() * 340 - 170, random() * 110 - 50];
    const lng = townLng + (random() + random()) * 0.03;
    const lat = townLat + (random() + random()) * 0.03;
    const [halfWidth, halfDepth] = [random(), random()].map((share) => (4 + 11 * share) / METRES_PER_DEGREE);
    const turn = random() * Math.PI;
    const [cos, sin, stretch] = [Math.cos(turn), Math.sin(turn), 1 / Math.cos((lat * Math.PI) / 180)];
    const plan = random() < 0.7 ? RECTANGLE : L_SHAPE;
    const shell = ring(plan.length / 2, (corner) => {
      const [x, y] = [plan[2 * corner] * halfWidth, plan[2 * corner + 1] * halfDepth];
      return position(lng + (x * cos - y * sin) * stretch, lat + x * sin + y * cos);
    });
    const properties = { use: USES[Math.floor(random() * USES.length)], floors: 1 + Math.floor(random() * 8) };
    yield { properties, polygons: [[shell]] };
  }
}

/**
 * Blocks 30 to 90 m across, with ragged walls of 16 to 80 vertices and up to three courtyards. One in ten has an annex,
 * which is a second part. Each stands where the same building of `buildings` does.
 */
export function* courtyards(count: number): Generator<Area> {
  const random = seededRandom(7);
  for (const { properties, polygons } of buildings(count)) {
    const [lng, lat] = polygons[0][0][0];
    const radius = (15 + 30 * random()) / METRES_PER_DEGREE;
    const stretch = 1 / Math.cos((lat * Math.PI) / 180);
    // In units of the radius. A wall stays between 0.75 and 1 of its size from its middle, so no two rings meet.
    const wall = (x: number, y: number, size: number, vertices: number): Ring =>
      ring(vertices, (index) => {
        const [angle, reach] = [(2 * Math.PI * index) / vertices, size * (0.75 + random() / 4)];
        return position(
          lng + (x + reach * Math.cos(angle)) * radius * stretch,
          lat + (y + reach * Math.sin(angle)) * radius,
        );
      });
    const shell = wall(0, 0, 1, 16 + Math.floor(65 * random()));
    const holes = Array.from({ length: Math.floor(4 * random()) }, (_, index) => {
      const angle = (2 * Math.PI * index) / 3;
      return wall(0.38 * Math.cos(angle), 0.38 * Math.sin(angle), 0.3, 8).reverse();
    });
    yield { properties, polygons: [[shell, ...holes], ...(random() < 0.1 ? [[wall(1.4, 0, 0.3, 6)]] : [])] };
  }
}

/**
 * An island about 450 km across. Its radius is a sum of waves, down to the shortest that the vertices can show, so
 * more vertices give a longer, rougher shore and not just a denser one.
 */
export function coastline(vertices: number): Area {
  const random = seededRandom(2);
  const waves: { frequency: number; phase: number; height: number }[] = [];
  for (let frequency = 3; frequency < vertices / 3; frequency = Math.ceil(frequency * 1.7)) {
    waves.push({ frequency, phase: random() * 2 * Math.PI, height: 0.6 * frequency ** -0.8 });
  }
  const shell = ring(vertices, (index) => {
    const angle = (index / vertices) * 2 * Math.PI;
    const radius = waves.reduce((sum, wave) => sum + wave.height * Math.sin(wave.frequency * angle + wave.phase), 2);
    return position(-30 + radius * Math.cos(angle), 30 + radius * Math.sin(angle));
  });
  return { properties: { name: 'coastline' }, polygons: [[shell]] };
}

/** A square of 4 degrees with twelve-sided lakes of 200 to 500 m across, which never touch. */
export function lakeland(holes: number): Area {
  const random = seededRandom(3);
  const perSide = Math.ceil(Math.sqrt(holes));
  const spacing = 4 / perSide;
  const shell = ring(4, (corner) => [22 + 2 * RECTANGLE[2 * corner], 12 + 2 * RECTANGLE[2 * corner + 1]]);
  const lakes = Array.from({ length: holes }, (_, index) => {
    const lng = 20 + ((index % perSide) + 0.25 + random() / 2) * spacing;
    const lat = 10 + (Math.floor(index / perSide) + 0.25 + random() / 2) * spacing;
    const radius = Math.min((100 + 150 * random()) / METRES_PER_DEGREE, spacing / 4.1);
    return ring(12, (corner) => {
      const angle = (-corner * Math.PI) / 6;
      return position(lng + radius * Math.cos(angle), lat + radius * Math.sin(angle));
    });
  });
  return { properties: { name: 'lakeland' }, polygons: [[shell, ...lakes]] };
}

/** Points spread evenly over the globe, in no order. */
export function points(count: number): { lngs: Float64Array; lats: Float64Array } {
  const random = seededRandom(4);
  const [lngs, lats] = [new Float64Array(count), new Float64Array(count)];
  for (let index = 0; index < count; index++) {
    lngs[index] = random() * 360 - 180;
    lats[index] = (Math.asin(2 * random() - 1) * 180) / Math.PI;
  }
  return { lngs, lats };
}
