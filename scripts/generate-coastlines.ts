// Writes the table of coastlines that maps show, from Natural Earth's 1:50m land as world-atlas packs it.
//   npx tsx scripts/generate-coastlines.ts
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { brotliCompressSync } from 'node:zlib';
import { mesh } from 'topojson-client';

/** A step is about 550 m, well within the error of the source. */
const STEPS_PER_DEGREE = 200;
/** The land is closed along the edges of a flat map, which are no coast. */
const isCut = ([lng, lat]: number[], [lastLng, lastLat]: number[]): boolean =>
  Math.min(Math.abs(lng), Math.abs(lastLng)) > 179.999 || Math.min(lat, lastLat) < -89;

const atlas = JSON.parse(readFileSync(createRequire(import.meta.url).resolve('world-atlas/land-50m.json'), 'utf8'));
const lines: number[][] = [];
for (const ring of mesh(atlas, atlas.objects.land).coordinates) {
  let last = [0, 0];
  ring.forEach((vertex, at) => {
    if (at === 0 || isCut(vertex, ring[at - 1])) {
      lines.push([]);
      last = [0, 0];
    }
    const steps = vertex.map((degrees) => Math.round(degrees * STEPS_PER_DEGREE));
    lines[lines.length - 1].push(steps[0] - last[0], steps[1] - last[1]);
    last = steps;
  });
}
const packed = brotliCompressSync(JSON.stringify(lines.filter(({ length }) => length > 2))).toString('base64');
writeFileSync(
  new URL('../packages/arrow-io/src/view/coastlines.generated.ts', import.meta.url),
  `// Written by scripts/generate-coastlines.ts. From Natural Earth, which is in the public domain.

export const STEPS_PER_DEGREE = ${STEPS_PER_DEGREE};

/** Base64 of Brotli of JSON: lines of longitudes and latitudes in steps, each vertex counted from the one before. */
export const PACKED_COASTLINES: string =
  '${packed}';
`,
);
