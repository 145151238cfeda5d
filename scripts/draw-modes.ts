// Draws docs/modes.svg from the built command's own output: `npx tsx scripts/draw-modes.ts`.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

type Ring = readonly (readonly number[])[];

interface CellFeature {
  readonly geometry: { readonly coordinates: readonly Ring[] };
  readonly properties: { readonly fraction?: number };
}

const SHELL: Ring = [
  [8.32, 47.33],
  [8.47, 47.26],
  [8.56, 47.32],
  [8.7, 47.29],
  [8.73, 47.44],
  [8.6, 47.53],
  [8.38, 47.5],
  [8.32, 47.33],
];
const HOLE: Ring = [
  [8.55, 47.39],
  [8.62, 47.38],
  [8.6, 47.44],
  [8.55, 47.39],
];
const PANELS = ['--mode full', '--mode center', '--mode overlap', '--mode bbox', '--fraction', '--compact'];
const PANEL_SIZE = 280;
const COLUMNS = 3;
const PIXELS_PER_DEGREE = 680;
const [MIDDLE_LNG, MIDDLE_LAT] = [8.525, 47.4];

const inRepository = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

function cellsFor(flags: string): CellFeature[] {
  const command = [inRepository('dist/cli.js'), ...`fill - --res 7 --format geojson --quiet ${flags}`.split(' ')];
  const input = JSON.stringify({ type: 'Polygon', coordinates: [SHELL, HOLE] });
  return JSON.parse(execFileSync(process.execPath, command, { input, encoding: 'utf8' })).features;
}

function pathOf(rings: readonly Ring[]): string {
  const narrowing = Math.cos((MIDDLE_LAT * Math.PI) / 180);
  const pixel = ([lng, lat]: readonly number[]): string =>
    [(lng - MIDDLE_LNG) * narrowing, MIDDLE_LAT - lat]
      .map((degrees) => (degrees * PIXELS_PER_DEGREE).toFixed(1))
      .join(' ');
  return rings.map((ring) => `M${ring.slice(1).map(pixel).join('L')}Z`).join('');
}

function panel(flags: string, index: number): string {
  const cells = cellsFor(flags);
  const shapes = cells.map(({ geometry, properties: { fraction = 1 } }) => {
    const shade = fraction < 1 ? ` fill-opacity="${fraction.toFixed(2)}" stroke="#b9d9d6"` : '';
    return `<path d="${pathOf(geometry.coordinates)}"${shade}/>`;
  });
  const [x, y] = [index % COLUMNS, Math.floor(index / COLUMNS)].map((step) => (step + 0.5) * PANEL_SIZE);
  return `<g transform="translate(${x} ${y})">
<g fill="#5fb3ab" stroke="#fff">${shapes.join('')}</g>
<path d="${pathOf([SHELL, HOLE])}" fill="none" stroke="#222" stroke-width="1.5"/>
<text y="${20 - PANEL_SIZE / 2}" text-anchor="middle">${flags}: ${cells.length} cells</text>
</g>`;
}

const [width, height] = [COLUMNS, PANELS.length / COLUMNS].map((count) => count * PANEL_SIZE);
writeFileSync(
  inRepository('docs/modes.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="monospace" font-size="14">
<title>One polygon with a hole, filled in each mode</title>
<rect width="${width}" height="${height}" fill="#fff"/>
${PANELS.map(panel).join('\n')}
</svg>
`,
);
